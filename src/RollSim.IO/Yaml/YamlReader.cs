using RollSim.IO.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace RollSim.IO.Yaml;

/// <summary>Builds nodes from YAML text, within the input limits.</summary>
internal sealed class YamlReader
{
    private readonly Parser parser;
    private readonly string text;
    private readonly YamlSource source;
    private readonly string folder;
    private readonly ICollection<InputProblem> problems;
    private readonly Dictionary<string, Node> anchors = [];

    /// <summary>The nodes so far, with each alias counted as all that it stands for.</summary>
    private long nodeCount;

    private YamlReader(string text, YamlSource source, string folder, ICollection<InputProblem> problems)
    {
        parser = new(new StringReader(text));
        this.text = text;
        this.source = source;
        this.folder = folder;
        this.problems = problems;
    }

    private Action<Warning>? Warn { get; init; }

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
        var reader = new YamlReader(text, source, folder, problems) { Warn = warn };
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
        var commas = new ListCommas(text);
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            parser.Accept<Scalar>(out Scalar? scalar);
            Node item = ReadNode(depth + 1);
            items.Add(item);
            commas.Add(item, (int?)scalar?.Start.Index, (int?)scalar?.End.Index);
        }
        commas.Check(problems, Warn);
        return new(start, items);
    }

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
