using RollSim.IO.Schema;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>
/// A scenario with its includes merged, its defaults written out and its files beside it, which gives the same numbers
/// wherever it is run.
/// </summary>
internal sealed class ResolvedScenario
{
    public const string FileName = "scenario.yaml";

    private const string Heading =
        "# The scenario as it was run, with its defaults written out. "
        + "auto is worked out for each case; summary.json has the values.\n";

    private readonly Scenario scenario;
    private readonly Dictionary<string, string> copies = [];
    private readonly List<string?> sourceFolders = [];

    public ResolvedScenario(Scenario scenario)
    {
        this.scenario = scenario;
        var name = new ScalarNode(default, scenario.Name) { IsQuoted = true };
        MapNode root = ScenarioDefaults.WriteOut(scenario.Document.Root.With("name", name));
        root = WithCommonTime(root, "time", "warmup", setup => setup.Warmup);
        root = WithCommonTime(root, "time", "output_step", setup => setup.OutputStep);
        root = WithCommonTime(root, "solver", "step", setup => setup.LongestStep);
        root = WithCommonTime(root, "limits", "exposure", setup => setup.Case.Limits.Exposure ?? setup.Case.Duration);
        Text = Heading + YamlWriter.Write(Relocate(root));

        var companions = scenario.Context.Companions.OrderBy(each => each.Key, StringComparer.Ordinal);
        foreach (var (companion, leader) in companions)
            PlaceBeside(companion, leader);
    }

    public string Text { get; }

    /// <summary>The full path of each data file, and the path of its copy from the saved scenario.</summary>
    public IReadOnlyDictionary<string, string> Files => copies;

    /// <summary>Other keys of the same study, as YAML that finds its files from the same folder.</summary>
    public string TextOf(MapNode keys) => YamlWriter.Write(Relocate(keys));

    /// <summary>Replaces <c>auto</c> by the time in seconds, if every case has the same one.</summary>
    private MapNode WithCommonTime(MapNode root, string section, string key, Func<CaseSetup, double> timeOf)
    {
        // The time that suits one end of a search need not suit the other.
        if (scenario.Sought is not null)
            return root;
        if (root[section] is not MapNode map || map[key] is not ScalarNode { Text: Key.Auto })
            return root;
        double[] times = [.. scenario.Cases.Select(each => timeOf(each.Setup)).Distinct()];
        if (times.Length != 1)
            return root;
        var common = new ScalarNode(default, Numbers.Exact(times[0]) + " s");
        return root.With(section, map.With(key, common));
    }

    /// <summary>Replaces the path of every data file by that of its copy.</summary>
    private Node Relocate(Node node)
    {
        if (node is MapNode map)
            return new MapNode(default, [.. map.Pairs.Select(pair => pair with { Value = Relocate(pair.Value) })]);
        if (node is ListNode list)
            return new ListNode(default, [.. list.Items.Select(Relocate)]);
        if (scenario.Context.Validator.Files.TryGetValue(node, out string? file))
            return new ScalarNode(default, PlaceCopy(file));
        return node;
    }

    /// <summary>Chooses where the copy of a data file goes: in <c>data</c>, <c>data/2</c> and so on.</summary>
    /// <remarks>Files keep their names, since a name may say the format, so each source folder gets its own.</remarks>
    private string PlaceCopy(string file)
    {
        string source = Path.GetFullPath(file);
        string? folder = Path.GetDirectoryName(source);
        if (!sourceFolders.Contains(folder))
            sourceFolders.Add(folder);

        int number = sourceFolders.IndexOf(folder) + 1;
        string name = Path.GetFileName(source);
        copies[source] = number == 1 ? $"data/{name}" : Invariant($"data/{number}/{name}");
        return copies[source];
    }

    /// <summary>Puts a file that the scenario does not name beside the copy of the one that led to it.</summary>
    private void PlaceBeside(string companion, string leader)
    {
        if (!copies.TryGetValue(Path.GetFullPath(leader), out string? copy))
            return;
        string folder = copy[..copy.LastIndexOf('/')];
        copies[Path.GetFullPath(companion)] = $"{folder}/{Path.GetFileName(companion)}";
    }
}
