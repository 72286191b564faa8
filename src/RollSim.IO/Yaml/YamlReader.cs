using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace RollSim.IO.Yaml;

/// <summary>Builds nodes from YAML text, within the input limits.</summary>
internal sealed class YamlReader(
    YamlSource source,
    string folder,
    ICollection<InputProblem> problems,
    Action<Warning>? warn
)
{
    private readonly Parser parser = new(new StringReader(source.Text));
    private readonly Dictionary<string, Node> anchors = [];

    /// <summary>The nodes so far, with each alias counted as all that it stands for.</summary>
    private long nodeCount;

    private Location Here => source.At((int)(parser.Current?.Start.Line ?? 1));

    /// <summary>The root of the text's one document; null if there is none.</summary>
    /// <param name="text">The YAML.</param>
    /// <param name="file">The file as the user would name it, or the option.</param>
    /// <param name="folder">The folder from which paths in the text lead.</param>
    /// <param name="problems">Takes the faults after which reading can go on. Others are thrown.</param>
    /// <param name="hasLines">False for an option's value, where a line number would mean nothing.</param>
    /// <param name="warn">Takes doubts about how the text was typed.</param>
    public static Node? Read(
        string text,
        string file,
        string folder,
        ICollection<InputProblem> problems,
        bool hasLines = true,
        Action<Warning>? warn = null
    )
    {
        var source = new YamlSource(text, file, hasLines);
        source.CheckLines();
        var reader = new YamlReader(source, folder, problems, warn);
        try
        {
            return reader.ReadDocument();
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            throw source.Explain(error, reader.Here.Line);
        }
    }

    /// <summary>The pairs that YAML's merge key brings in from a map or a list of maps; otherwise null.</summary>
    private static Pair[]? InheritedBy(Pair pair)
    {
        if (pair.Key != "<<")
            return null;
        IReadOnlyList<Node> parents = pair.Value is ListNode list ? list.Items : [pair.Value];
        if (!parents.All(parent => parent is MapNode))
            return null;
        return [.. parents.Cast<MapNode>().SelectMany(parent => parent.Pairs)];
    }

    private static InputProblem Duplicate(Pair first, Pair second)
    {
        string key = Spelling.Quote(second.Key);
        int firstLine = first.Location.Line;
        return new(second.Location, Invariant($"{key} is given twice, here and on line {firstLine}. Remove one."));
    }

    private Node? ReadDocument()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
            return null;
        Node root = ReadNode(1);
        parser.Consume<DocumentEnd>();
        if (parser.TryConsume<DocumentStart>(out _) && ReadNode(1) is { IsNull: false } second)
            throw new InputException(
                second.Location,
                "A second YAML document starts here. Remove the --- line above it, or use compare for variants."
            );
        return root;
    }

    private Node ReadNode(int depth)
    {
        // Look ahead, so that the parser stands on this node's line.
        parser.Accept<ParsingEvent>(out _);
        Location start = Here;
        if (depth > InputLimits.Nesting)
            throw YamlSource.TooDeep(start);

        Node node = parser.TryConsume<AnchorAlias>(out AnchorAlias? alias)
            ? FollowAlias(alias.Value.Value, start, depth)
            : ReadWrittenNode(start, depth);
        nodeCount++;
        if (nodeCount > InputLimits.Nodes)
            throw new InputException(
                start,
                Invariant($"The file expands to more than {InputLimits.Nodes:N0} values. ")
                    + "Use fewer aliases, and keep long tables in files of their own."
            );
        return node;
    }

    private Node FollowAlias(string name, Location start, int depth)
    {
        if (!anchors.TryGetValue(name, out Node? node))
        {
            string alias = Spelling.Quote("*" + name);
            throw new InputException(start, $"The alias {alias} has no anchor above it. Define it first with &.");
        }
        if (depth + node.Depth > InputLimits.Nesting)
            throw YamlSource.TooDeep(start);
        nodeCount += node.Size;
        return node;
    }

    /// <summary>Reads a node that is not an alias, and remembers it if it has an anchor.</summary>
    private Node ReadWrittenNode(Location start, int depth)
    {
        NodeEvent opening = parser.Consume<NodeEvent>();
        Node node = opening switch
        {
            Scalar scalar => new ScalarNode(start, scalar.Value, folder)
            {
                IsQuoted = scalar.Style != ScalarStyle.Plain,
            },
            SequenceStart => ReadList(start, depth),
            _ => ReadMap(start, depth),
        };
        if (!opening.Anchor.IsEmpty)
            anchors[opening.Anchor.Value] = node;
        return node;
    }

    private ListNode ReadList(Location start, int depth)
    {
        List<Node> items = [];
        List<string> gaps = [];
        Scalar? previous = null;
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            parser.Accept<Scalar>(out Scalar? scalar);
            items.Add(ReadNode(depth + 1));
            if (items.Count > 1)
                gaps.Add(TextBetween(previous, scalar));
            previous = scalar;
        }
        ListCommas.Check(items, gaps, problems, warn);
        return new(start, items);
    }

    /// <summary>What is written between two items of a list; empty unless both are single values.</summary>
    private string TextBetween(Scalar? first, Scalar? second) =>
        first is null || second is null ? "" : source.Text[(int)first.End.Index..(int)second.Start.Index];

    private MapNode ReadMap(Location start, int depth)
    {
        OrderedDictionary<string, Pair> pairs = [];
        List<Pair> inherited = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            bool isQuoted = parser.Accept<Scalar>(out Scalar? key) && key.Style != ScalarStyle.Plain;
            Pair pair = ReadPair(depth + 1);
            if (!isQuoted && InheritedBy(pair) is { } more)
                inherited.AddRange(more);
            else if (!pairs.TryAdd(pair.Name, pair))
                problems.Add(Duplicate(pairs[pair.Name], pair));
        }

        // The map's own keys win over those that it inherits.
        foreach (Pair pair in inherited)
            pairs.TryAdd(pair.Name, pair);
        return new(start, [.. pairs.Values]);
    }

    private Pair ReadPair(int depth)
    {
        Node key = ReadNode(depth);
        Node value = ReadNode(depth);
        if (key is not ScalarNode name)
            throw new InputException(key.Location, "A key must be a plain name. Look for a stray bracket or colon.");
        return new(name.Text, key.Location, value);
    }
}

/// <summary>Looks for decimal commas in a list in brackets, where YAML takes each to start another value.</summary>
internal static partial class ListCommas
{
    /// <summary>Reports what can only be a decimal comma as a problem, and warns of what may be one.</summary>
    /// <remarks>Each gap is the text between the item of the same index and the next.</remarks>
    public static void Check(
        List<Node> items,
        List<string> gaps,
        ICollection<InputProblem> problems,
        Action<Warning>? warn
    )
    {
        bool IsTight(int gap) => gaps.ElementAtOrDefault(gap) == ",";
        bool hasSpacedComma = gaps.Exists(gap => gap != "," && gap.TrimEnd(' ') == ",");
        for (int i = 0; i < gaps.Count; i++)
        {
            if (!IsTight(i) || items[i] is not ScalarNode whole || items[i + 1] is not ScalarNode fraction)
                continue;
            if (!DecimalWithComma().IsMatch($"{whole.Text},{fraction.Text}") || whole.IsQuoted || fraction.IsQuoted)
                continue;

            bool standsApart = hasSpacedComma && !IsTight(i - 1) && !IsTight(i + 1);
            bool hasLeadingZero = fraction.Text is ['0', >= '0' and <= '9', ..] && whole.Text is not ['0', _, ..];
            if (whole.Text == "-0")
                problems.Add(DecimalCommaProblem(whole, fraction));
            else if (standsApart || hasLeadingZero)
                warn?.Invoke(CommaInListWarning(whole.Location.ToString(), whole.Text, fraction.Text));
        }
    }

    private static InputProblem DecimalCommaProblem(ScalarNode whole, ScalarNode fraction)
    {
        string written = Spelling.Quote($"{whole.Text},{fraction.Text}");
        return new(
            whole.Location,
            $"{written} has a decimal comma, which in a list starts another value. Write {whole.Text}.{fraction.Text}."
        );
    }

    /// <summary>A number with a decimal comma, and perhaps an exponent or a unit.</summary>
    [GeneratedRegex("^[-+]?[0-9]+,[0-9]+([^.0-9].*)?$")]
    private static partial Regex DecimalWithComma();

    private static Warning CommaInListWarning(string place, string whole, string fraction)
    {
        string written = Spelling.Quote($"{whole},{fraction}");
        return new Warning(
            "comma_in_list",
            $"{place}: {written} is read as two values. If that is a decimal comma, write {whole}.{fraction}; "
                + "if not, put a space after it."
        ).About($"{place} {written}");
    }
}
