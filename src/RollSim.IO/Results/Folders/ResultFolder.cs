namespace RollSim.IO.Results;

/// <summary>Names and readies the folders that results are written to.</summary>
public static class ResultFolder
{
    /// <summary>The folder, within a study's, that holds its shards.</summary>
    internal const string ShardsName = "shards";

    /// <summary>Enough hexadecimal digits that names which look alike do not also share them.</summary>
    private const int TagLength = 6;

    /// <summary>Leaves room in a path for the folders above and the files within.</summary>
    private const int MaxNameLength = 60;

    /// <summary>
    /// Where a command, such as <c>run</c> or <c>predict</c>, writes unless told otherwise: <c>outputs/name</c>, or
    /// <c>outputs/name-command</c> if the former holds results of another kind. If a folder belongs to another name
    /// that is spelt the same in a path, a tag made from the exact name is added.
    /// </summary>
    public static string Default(string name, string command) => DefaultIn("outputs", name, command);

    /// <summary>
    /// Until the result is disposed, saving never removes or changes a file that the calling code has had RollSim read
    /// since this call. A save that would have to is refused. Every command works within such a scope.
    /// </summary>
    public static IDisposable ProtectInputs() => new FilesRead();

    /// <summary>A name in lower case and with hyphens, which is safe as one part of a path on any system.</summary>
    public static string SafeName(string name)
    {
        string spaced = string.Concat(name.Select(c => char.IsLetterOrDigit(c) || c == '_' ? c : ' '));
        string[] words = spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string safe = string.Join('-', words).ToLowerInvariant();
        if (safe.Length > MaxNameLength)
            safe = safe[..MaxNameLength].TrimEnd('-');
        if (safe == "")
            return "results";
        return IsWindowsDevice(safe) ? $"{safe}-results" : safe;
    }

    /// <summary>Makes a folder for a run that another process will save, and refuses now if that would fail.</summary>
    /// <returns>The hidden folder within it, where the caller may keep notes such as the numbers of its jobs.</returns>
    /// <exception cref="InputException">The folder is in use, unwritable, or has files in the way.</exception>
    public static string PrepareForRun(string folder)
    {
        using var claimed = new OutputFolder(folder, "run", RunFiles.Names);
        return claimed.PrivateFolder;
    }

    internal static string DefaultIn(string parent, string name, string command)
    {
        string usual = OwnFolder(Path.Combine(parent, SafeName(name)), name);
        string kind = command is "merge" or "submit" ? "run" : command;
        return MayReplace(Occupant(usual)?.Command, kind) ? usual : OwnFolder($"{usual}-{command}", name);
    }

    /// <summary>A command may replace its own results. Any may replace a check's, which are cheap to redo.</summary>
    internal static bool MayReplace(string? earlier, string command) =>
        earlier is null or "check" || earlier == command;

    /// <summary>The folder without a tag, unless another name owns it or this name already has a tagged one.</summary>
    private static string OwnFolder(string plain, string name)
    {
        string tagged = $"{plain}-{HashedFile.HashOfText(name)[..TagLength]}";
        bool isTaken = Occupant(plain)?.Name is { } owner && owner != name;
        return isTaken || Directory.Exists(tagged) ? tagged : plain;
    }

    /// <summary>Whose results a folder holds. Shards that await their merge count as a run.</summary>
    private static SavedSummary? Occupant(string folder)
    {
        SavedSummary? summary = SavedSummary.In(folder);
        string shards = Path.Combine(folder, ShardsName);
        if (summary is { Command: not "check" } || !Directory.Exists(shards))
            return summary;
        foreach (string shard in Directory.GetDirectories(shards).Order(StringComparer.Ordinal))
        {
            if (SavedSummary.In(shard) is { } ofShard)
                return ofShard with { Command = "run" };
        }
        return summary;
    }

    private static bool IsWindowsDevice(string name)
    {
        if (name is "con" or "prn" or "aux" or "nul")
            return true;
        return name.Length == 4 && (name[..3] is "com" or "lpt") && char.IsAsciiDigit(name[3]);
    }
}
