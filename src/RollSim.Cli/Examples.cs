using RollSim.IO.Schema;

namespace RollSim.Cli;

/// <summary>The files of the scenarios folder, which are built into the tool.</summary>
internal static class Examples
{
    public const string Default = "dtmb5415-storm",
        Main = "scenario.yaml";
    private const string Prefix = "scenarios/";

    private static readonly Dictionary<string, string> Resources = typeof(Examples)
        .Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        .ToDictionary(name => name[Prefix.Length..].Replace('\\', '/'));

    public static string[] Names { get; } =
    [
        .. Resources
            .Keys.Where(name =>
                !name.Contains('/', StringComparison.Ordinal) && name.EndsWith(".yaml", StringComparison.Ordinal)
            )
            .Select(name => name[..^5])
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>An example's first comment.</summary>
    public static string Summary(string name) => Read(name + ".yaml").Split('\n')[0].TrimStart('#', ' ');

    /// <summary>The scenario, its schema, and every file that it or they mention, by path.</summary>
    public static Dictionary<string, string> Files(string name)
    {
        Dictionary<string, string> files = new()
        {
            [Main] = $"# yaml-language-server: $schema={JsonSchemaWriter.FileName}\n{Read(name + ".yaml")}",
            [JsonSchemaWriter.FileName] = JsonSchemaWriter.Write(),
        };
        while (
            Resources.Keys.FirstOrDefault(path =>
                path.Contains('/', StringComparison.Ordinal) && !files.ContainsKey(path) && IsMentioned(path, files)
            )
                is { } needed
        )
            files[needed] = Read(needed);
        return files;
    }

    private static bool IsMentioned(string path, Dictionary<string, string> files) =>
        files.Any(file =>
            file.Key.EndsWith(".yaml", StringComparison.Ordinal)
            && file.Value.Contains(Path.GetFileName(path), StringComparison.Ordinal)
        );

    private static string Read(string path)
    {
        using var reader = new StreamReader(typeof(Examples).Assembly.GetManifestResourceStream(Resources[path])!);
        return reader.ReadToEnd();
    }
}
