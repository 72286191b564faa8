namespace RollSim.Cli;

/// <summary>Expands <c>*</c> and <c>?</c> in paths, which the shells of Windows leave to the program.</summary>
internal static class Wildcards
{
    /// <summary>The paths in their order, each pattern replaced by the files that match it, sorted by name.</summary>
    public static string[] Files(string[] paths) => [.. paths.SelectMany(path => Expand(path, "file", File.Exists))];

    /// <summary>As <see cref="Files"/>, for folders.</summary>
    public static string[] Folders(string[] paths) =>
        [.. paths.SelectMany(path => Expand(path, "folder", Directory.Exists))];

    private static string[] Expand(string path, string kind, Func<string, bool> isOfKind)
    {
        if (!IsPattern(path))
            return [path];
        string[] found = [.. Matches(Path.TrimEndingDirectorySeparator(path)).Where(isOfKind)];
        if (found.Length == 0)
            throw new InputException(new(path), $"No {kind} matches this pattern. Check its spelling and folder.");
        return found;
    }

    /// <summary>The root of a long Windows path holds a question mark, and elsewhere a real name may.</summary>
    private static bool IsPattern(string path)
    {
        ReadOnlySpan<char> afterRoot = path.AsSpan(Path.GetPathRoot(path.AsSpan()).Length);
        return afterRoot.ContainsAny('*', '?') && !Path.Exists(path);
    }

    /// <summary>The files and folders that a path stands for, with wildcards in any of its parts.</summary>
    private static IEnumerable<string> Matches(string path)
    {
        if (!IsPattern(path))
            return [path];
        string name = Path.GetFileName(path);
        return Matches(Path.GetDirectoryName(path)!).SelectMany(folder => MatchesIn(folder, name));
    }

    private static IEnumerable<string> MatchesIn(string folder, string name)
    {
        if (!name.AsSpan().ContainsAny('*', '?'))
            return [Path.Combine(folder, name)];
        var searched = new DirectoryInfo(folder == "" ? "." : folder);
        if (!searched.Exists)
            return [];

        // These options pass over hidden files, such as Excel's locks. Names with a leading dot are hidden on Unix.
        return searched
            .EnumerateFileSystemInfos(name, new EnumerationOptions { IgnoreInaccessible = false })
            .Where(entry => !entry.Name.StartsWith('.'))
            .Select(entry => Path.Combine(folder, entry.Name))
            .Order(StringComparer.Ordinal);
    }
}
