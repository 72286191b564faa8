namespace RollSim.IO.Formats;

/// <summary>A file and those that a program wrote beside it. If it is gzipped, so are they.</summary>
internal sealed class FileFamily(string mainPath)
{
    public string MainPath => mainPath;

    /// <summary>The main file's name without any <c>.gz</c>.</summary>
    public string MainName => InputFile.UnzippedName(mainPath);

    /// <summary>The paths that <see cref="Find"/> has given.</summary>
    public List<string> Found { get; } = [];

    private string ZipSuffix => Path.GetFileName(mainPath)[MainName.Length..];

    /// <summary>The path of another file in the main one's folder; null if there is none.</summary>
    public string? Find(string name) => name == MainName ? null : Existing(name + ZipSuffix);

    /// <summary>Likewise for a file of settings, which may be left unzipped beside zipped results.</summary>
    public string? FindSettings(string name) => Find(name) ?? Existing(name);

    /// <summary>Also looks in the program's own folder of settings, if the results are in theirs.</summary>
    public string? FindSettings(string name, string resultsFolder, string settingsFromThere)
    {
        string? folder = Path.GetFileName(Path.GetDirectoryName(Path.GetFullPath(mainPath)));
        bool isInResults = resultsFolder.Equals(folder, StringComparison.OrdinalIgnoreCase);
        return FindSettings(name) ?? (isInResults ? FindSettings($"{settingsFromThere}/{name}") : null);
    }

    private string? Existing(string name)
    {
        string path = InputFile.Resolve(name, Path.GetDirectoryName(mainPath) ?? "");
        if (!File.Exists(path))
            return null;
        Found.Add(path);
        return path;
    }
}
