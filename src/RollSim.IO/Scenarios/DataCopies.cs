namespace RollSim.IO.Scenarios;

/// <summary>Chooses where a saved scenario keeps the copies of its data files.</summary>
/// <remarks>Files keep their names, since a name may say the format, so each source folder gets its own.</remarks>
internal sealed class DataCopies
{
    private readonly Dictionary<string, string> bySource = [];
    private readonly List<string?> sourceFolders = [];

    /// <summary>The full path of each file, and the path of its copy from the saved scenario.</summary>
    public IReadOnlyDictionary<string, string> BySource => bySource;

    /// <summary>Gives a file its place, and returns the path of the copy.</summary>
    public string Add(string file)
    {
        string source = Path.GetFullPath(file);
        string? folder = Path.GetDirectoryName(source);
        if (!sourceFolders.Contains(folder))
            sourceFolders.Add(folder);
        bySource[source] = CopyIn(folder, source);
        return bySource[source];
    }

    /// <summary>Puts a file that the scenario does not name beside the copy of the one that led to it.</summary>
    public void AddBeside(string companion, string leader)
    {
        string source = Path.GetFullPath(leader);
        if (!bySource.TryGetValue(source, out string? copy))
            return;
        string folder = copy[..copy.LastIndexOf('/')];
        bySource[Path.GetFullPath(companion)] = $"{folder}/{Path.GetFileName(companion)}";
    }

    /// <summary>The first source folder is copied to <c>data</c>, the second to <c>data/2</c>, and so on.</summary>
    private string CopyIn(string? sourceFolder, string file)
    {
        int number = sourceFolders.IndexOf(sourceFolder) + 1;
        string name = Path.GetFileName(file);
        return number == 1 ? $"data/{name}" : Invariant($"data/{number}/{name}");
    }
}
