using RollSim.Ensembles;
using RollSim.IO.Schema;
using RollSim.IO.Text;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>A scenario with its includes merged, its defaults written out and its files beside it, which gives the same numbers wherever it is run.</summary>
internal sealed class ResolvedScenario
{
    public const string FileName = "scenario.yaml";
    private readonly Scenario scenario;
    private readonly Dictionary<string, string> copies = [];

    public ResolvedScenario(Scenario scenario)
    {
        this.scenario = scenario;
        MapNode given = scenario.Document.Root.With("name", new ScalarNode(default, scenario.Name) { IsQuoted = true });
        var root = (MapNode)Fill(given, ScenarioKeys.Root, null, "");
        if (given["compare"] is MapNode compare)
            root = root.With(
                "compare",
                new MapNode(
                    default,
                    [
                        .. compare.Pairs.Select(pair =>
                            pair with
                            {
                                Value = Fill(pair.Value, ScenarioKeys.Root, given, ""),
                            }
                        ),
                    ]
                )
            );
        root = WithCommon(root, "time", "warmup", prepared => prepared.Span.Warmup);
        root = WithCommon(root, "time", "output_step", prepared => prepared.OutputStep);
        root = WithCommon(root, "solver", "step", prepared => prepared.LongestStep);
        root = WithCommon(root, "limits", "exposure", prepared =>
            prepared.Case.Limits.Exposure ?? prepared.Case.Duration
        );
        Text =
            "# The scenario as it was run, with its defaults written out. auto is worked out for each case; summary.json has the values.\n"
            + YamlWriter.Write(Relocate(root));
        foreach (
            var (companion, leader) in scenario.Reading.Companions.OrderBy(each => each.Key, StringComparer.Ordinal)
        )
        {
            if (copies.TryGetValue(Path.GetFullPath(leader), out string? copy))
                copies[Path.GetFullPath(companion)] = $"{copy[..copy.LastIndexOf('/')]}/{Path.GetFileName(companion)}";
        }
    }

    public string Text { get; }

    /// <summary>Each data file, and where the resolved scenario expects it.</summary>
    public IReadOnlyDictionary<string, string> Files => copies;

    /// <summary>Adds defaults. A map that is merged over <paramref name="under"/> gets none, since they would override what it inherits.</summary>
    private static Node Fill(Node node, Shape shape, Node? under, string name)
    {
        if (shape is EitherShape either)
            return node is MapNode && either.Map is { } inner ? Fill(node, inner, under, name) : node;
        if (shape is ListShape list)
            return node is ListNode items
                ? new ListNode(default, [.. items.Items.Select(item => Fill(item, list.Item, null, ""))])
                : Fill(node, list.Item, under, name);
        if (node is not MapNode map)
            return node;
        MapNode? below = under is MapNode inherited && !Merge.ChangesKind(inherited, map, name) ? inherited : null;
        if (
            shape is TypedShape typed
            && typed.Find(((map[typed.Selector] ?? below?[typed.Selector]) as ScalarNode)?.Text) is { } kind
        )
            shape = new MapShape([new Key(typed.Selector, new TextShape(), "").Or(kind.Names[0]), .. kind.Keys.Keys]);
        if (shape is not MapShape keys)
            return map;
        List<Pair> pairs = [];
        foreach (Key key in keys.Keys)
        {
            Node? value = below is null
                ? map[key.Name]
                : map.Pairs.FirstOrDefault(pair => pair.Name == key.Name)?.Value;
            if (value is null && below is null && key.Default is { } text)
                value = text == "{}" ? new MapNode(default, []) : new ScalarNode(default, text);
            Node? beneath = below is null
                ? null
                : below[key.Name] ?? (key.Default == "{}" ? new MapNode(default, []) : null);
            if (value is not null)
                pairs.Add(new(key.Name, default, Fill(value, key.Shape, beneath, key.Name)));
        }
        return new MapNode(default, pairs);
    }

    /// <summary>Replaces <c>auto</c> by the value, if every case has the same one.</summary>
    private MapNode WithCommon(MapNode root, string section, string key, Func<PreparedCase, double> value) =>
        root[section] is MapNode map
        && map[key] is ScalarNode { Text: Key.Auto }
        && scenario.Cases.Select(each => value(each.Prepared)).Distinct().ToArray() is [var common]
            ? root.With(section, map.With(key, new ScalarNode(default, Numbers.Exact(common) + " s")))
            : root;

    private Node Relocate(Node node) =>
        node switch
        {
            MapNode map => new MapNode(
                default,
                [.. map.Pairs.Select(pair => pair with { Value = Relocate(pair.Value) })]
            ),
            ListNode list => new ListNode(default, [.. list.Items.Select(Relocate)]),
            _ => scenario.Reading.Validator.Files.TryGetValue(node, out string? file)
                ? new ScalarNode(default, CopyOf(Path.GetFullPath(file)))
                : node,
        };

    /// <summary>Files keep their names, since a name may say the format; each source folder gets a folder of its own.</summary>
    private string CopyOf(string file)
    {
        if (copies.TryGetValue(file, out string? known))
            return known;
        int folder = copies
            .Keys.Append(file)
            .Select(Path.GetDirectoryName)
            .Distinct()
            .ToList()
            .IndexOf(Path.GetDirectoryName(file));
        return copies[file] = Invariant($"data/{(folder == 0 ? "" : $"{folder + 1}/")}{Path.GetFileName(file)}");
    }
}
