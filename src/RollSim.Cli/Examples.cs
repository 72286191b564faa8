using RollSim.IO.Schema;

namespace RollSim.Cli;

/// <summary>The files of the scenarios folder, which are built into the tool.</summary>
internal static class Examples
{
    public const string Default = "dtmb5415-storm";

    /// <summary>The name under which an example's scenario is written.</summary>
    public const string Main = "scenario.yaml";

    private const string ResourcePrefix = "scenarios/";
    private const string Extension = ".yaml";

    /// <summary>The name of each resource, by its path within the scenarios folder.</summary>
    private static readonly Dictionary<string, string> Resources = typeof(Examples)
        .Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(ResourcePrefix, StringComparison.Ordinal))
        .ToDictionary(name => name[ResourcePrefix.Length..].Replace('\\', '/'));

    public static string[] Names { get; } = FindNames();

    /// <summary>An example's first comment.</summary>
    public static string Summary(string name)
    {
        string firstLine = Read(name + Extension).Split('\n')[0];
        return firstLine.TrimStart('#', ' ');
    }

    /// <summary>The scenario, its schema, and every file that it or they mention, by path.</summary>
    public static Dictionary<string, string> Files(string name)
    {
        string editorHint = $"# yaml-language-server: $schema={ScenarioSchema.FileName}\n";
        Dictionary<string, string> files = new()
        {
            [Main] = editorHint + Read(name + Extension),
            [ScenarioSchema.FileName] = ScenarioSchema.ToJson(),
        };
        while (NextNeeded(files) is { } path)
            files[path] = Read(path);
        return files;
    }

    private static string[] FindNames()
    {
        IEnumerable<string> scenarios = Resources.Keys.Where(path => IsYaml(path) && !IsSupporting(path));
        return [.. scenarios.Select(path => path[..^Extension.Length]).Order(StringComparer.Ordinal)];
    }

    /// <summary>A supporting file that those gathered so far mention; null if there is no more.</summary>
    private static string? NextNeeded(Dictionary<string, string> gathered)
    {
        IEnumerable<string> others = Resources.Keys.Where(path => IsSupporting(path) && !gathered.ContainsKey(path));
        return others.FirstOrDefault(path => IsMentioned(Path.GetFileName(path), gathered));
    }

    private static bool IsMentioned(string fileName, Dictionary<string, string> files) =>
        files.Any(file => IsYaml(file.Key) && file.Value.Contains(fileName, StringComparison.Ordinal));

    private static bool IsYaml(string path) => path.EndsWith(Extension, StringComparison.Ordinal);

    /// <summary>Ships and data lie in subfolders; the examples themselves do not.</summary>
    private static bool IsSupporting(string path) => path.Contains('/', StringComparison.Ordinal);

    private static string Read(string path)
    {
        using var reader = new StreamReader(typeof(Examples).Assembly.GetManifestResourceStream(Resources[path])!);
        return reader.ReadToEnd();
    }
}
