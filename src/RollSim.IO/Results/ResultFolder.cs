namespace RollSim.IO.Results;

/// <summary>Names and readies the folders that results are written to.</summary>
public static class ResultFolder
{
    /// <summary>Leaves room in a path for the folders above and the files within.</summary>
    private const int LongestName = 60;

    /// <summary>
    /// Where a command, such as <c>run</c> or <c>predict</c>, writes unless told otherwise: <c>outputs/name</c>, or
    /// <c>outputs/name-command</c> if the former holds results of another kind.
    /// </summary>
    public static string Default(string name, string command)
    {
        string usual = Path.Combine("outputs", SafeName(name));
        string kind = command is "merge" or "submit" ? "run" : command;
        string? earlier = SavedSummary.CommandIn(usual);

        // A check takes no work, so anything may replace it.
        bool mayReplace = earlier is null or "check" || earlier == kind;
        return mayReplace ? usual : $"{usual}-{command}";
    }

    /// <summary>A name in lower case and with hyphens, which is safe as one part of a path on any system.</summary>
    public static string SafeName(string name)
    {
        string spaced = string.Concat(name.Select(c => char.IsLetterOrDigit(c) || c == '_' ? c : ' '));
        string[] words = spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string safe = string.Join('-', words).ToLowerInvariant();
        if (safe.Length > LongestName)
            safe = safe[..LongestName].TrimEnd('-');
        if (safe == "")
            return "results";
        return IsWindowsDevice(safe) ? $"{safe}-results" : safe;
    }

    /// <summary>
    /// Makes a folder for a run that another process will save, and refuses now if that would fail.
    /// </summary>
    /// <returns>The hidden folder within it, where the caller may keep notes such as the numbers of its jobs.</returns>
    /// <exception cref="Text.InputException">The folder is in use, unwritable, or has files in the way.</exception>
    public static string PrepareForRun(string folder)
    {
        using var claimed = new OutputFolder(folder, RunFiles.Names);
        return claimed.PrivateFolder;
    }

    private static bool IsWindowsDevice(string name)
    {
        if (name is "con" or "prn" or "aux" or "nul")
            return true;
        return name.Length == 4 && (name[..3] is "com" or "lpt") && char.IsAsciiDigit(name[3]);
    }
}
