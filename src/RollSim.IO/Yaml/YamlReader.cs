using RollSim.IO.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace RollSim.IO.Yaml;

/// <summary>Builds nodes from YAML text, within the input limits. Duplicate keys are added to the problems, so that reading can go on.</summary>
internal sealed class YamlReader
{
    private readonly Parser parser;
    private readonly string file,
        folder;
    private readonly bool hasLines;
    private readonly ICollection<InputProblem> problems;
    private readonly Dictionary<string, Node> anchors = [];
    private long count;

    private YamlReader(string text, string file, string folder, bool hasLines, ICollection<InputProblem> problems) =>
        (parser, this.file, this.folder, this.hasLines, this.problems) = (
            new(new StringReader(text)),
            file,
            folder,
            hasLines,
            problems
        );

    private Location Here => new(file, hasLines ? (int)(parser.Current?.Start.Line ?? 1) : 0);

    public static Node? Read(
        string text,
        string file,
        string folder,
        ICollection<InputProblem> problems,
        bool hasLines = true
    )
    {
        var reader = new YamlReader(text, file, folder, hasLines, problems);
        reader.CheckLines(text);
        try
        {
            return reader.ReadDocument();
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            int line = error is YamlException { Start.Line: > 0 } yaml ? (int)yaml.Start.Line : reader.Here.Line;
            string[] lines = text.Split('\n');
            string near = string.Join('\n', lines.Skip(Math.Max(line - 2, 0)).Take(3));
            string remedy =
                near.Contains('\\', StringComparison.Ordinal) && near.Contains('"', StringComparison.Ordinal)
                    ? "Inside double quotes a backslash is special; put a Windows path in single quotes."
                    : "Check the indentation, that each colon has a space after it, and that brackets and quotes are closed.";
            throw new InputException(
                new(file, hasLines ? Math.Min(line, lines.Length) : 0),
                $"This is not valid YAML ({(error is YamlException ? error.Message.TrimEnd('.') : "it cannot be parsed")}). {remedy}"
            );
        }
    }

    /// <summary>Catches what the parser would explain badly, or slowly.</summary>
    private void CheckLines(string text)
    {
        int line = 0,
            open = 0;
        foreach (ReadOnlySpan<char> content in text.AsSpan().EnumerateLines())
        {
            var place = new Location(file, hasLines ? ++line : 0);
            ReadOnlySpan<char> words = content.TrimStart();
            if (words is [] or ['#', ..])
                continue;
            if (open == 0 && content[..^words.Length].Contains('\t'))
                throw new InputException(
                    place,
                    "The line is indented with a tab, which YAML does not allow. Indent with spaces."
                );
            foreach (char c in words)
            {
                open = Math.Max(
                    0,
                    open
                        + (
                            c is '[' or '{' ? 1
                            : c is ']' or '}' ? -1
                            : 0
                        )
                );
                if (open > 10 * InputLimits.Nesting)
                    throw TooDeep(place);
            }
        }
    }

    private static InputException TooDeep(Location place) =>
        new(
            place,
            Invariant(
                $"Lists and maps are nested more than {InputLimits.Nesting} deep. Look for brackets that are not closed."
            )
        );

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
        parser.Accept<ParsingEvent>(out _);
        Location here = Here;
        if (depth > InputLimits.Nesting)
            throw TooDeep(here);
        Node node;
        if (parser.TryConsume<AnchorAlias>(out AnchorAlias? alias))
        {
            node = anchors.GetValueOrDefault(alias.Value.Value)
                ?? throw new InputException(
                    here,
                    $"The alias {Spelling.Quote("*" + alias.Value.Value)} has no anchor above it. Define it first with &."
                );
            if (depth + node.Depth > InputLimits.Nesting)
                throw TooDeep(here);
            count += node.Size;
        }
        else
        {
            NodeEvent start = parser.Consume<NodeEvent>();
            node = start switch
            {
                Scalar scalar => new ScalarNode(here, scalar.Value, folder)
                {
                    IsQuoted = scalar.Style != ScalarStyle.Plain,
                },
                SequenceStart => ReadList(here, depth),
                _ => ReadMap(here, depth),
            };
            if (!start.Anchor.IsEmpty)
                anchors[start.Anchor.Value] = node;
        }
        return ++count <= InputLimits.Nodes
            ? node
            : throw new InputException(
                here,
                Invariant(
                    $"The file expands to more than {InputLimits.Nodes:N0} values. Use fewer aliases, and keep long tables in files of their own."
                )
            );
    }

    private ListNode ReadList(Location start, int depth)
    {
        List<Node> items = [];
        while (!parser.TryConsume<SequenceEnd>(out _))
            items.Add(ReadNode(depth + 1));
        return new(start, items);
    }

    private MapNode ReadMap(Location start, int depth)
    {
        OrderedDictionary<string, Pair> pairs = [];
        List<Pair> inherited = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            Node key = ReadNode(depth + 1),
                value = ReadNode(depth + 1);
            if (key is not ScalarNode { Text: var text })
                throw new InputException(
                    key.Location,
                    "A key must be a plain name. Look for a stray bracket or colon."
                );
            var pair = new Pair(text, key.Location, value);
            if (
                text == "<<"
                && (value is ListNode list ? list.Items : [value]) is var sources
                && sources.All(source => source is MapNode)
            )
                inherited.AddRange(sources.SelectMany(source => ((MapNode)source).Pairs));
            else if (!pairs.TryAdd(pair.Name, pair))
                problems.Add(
                    new(
                        key.Location,
                        Invariant(
                            $"{Spelling.Quote(text)} is given twice, here and on line {pairs[pair.Name].Location.Line}. Remove one."
                        )
                    )
                );
        }
        foreach (Pair pair in inherited)
            pairs.TryAdd(pair.Name, pair);
        return new(start, [.. pairs.Values]);
    }
}
