using System.Collections.Concurrent;

namespace RollSim.IO.Text;

/// <summary>Remembers the files that one command reads, on any of its threads, so that saving spares them.</summary>
internal sealed class FilesRead : IDisposable
{
    private static readonly AsyncLocal<FilesRead?> Current = new();

    private readonly FilesRead? outer = Current.Value;

    // A set. Some file systems ignore letter case, and sparing a file too many does no harm.
    private readonly ConcurrentDictionary<string, bool> paths = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Starts remembering, until disposed.</summary>
    public FilesRead() => Current.Value = this;

    public static void Add(string path) => Current.Value?.paths.TryAdd(WithoutLinks(path), true);

    public static bool Contains(string path) =>
        Current.Value is { } read && File.Exists(path) && read.paths.ContainsKey(WithoutLinks(path));

    public void Dispose() => Current.Value = outer;

    /// <summary>The one path of a file that may be reached by several.</summary>
    private static string WithoutLinks(string path)
    {
        // Linux follows no more than this, so a longer chain is a loop.
        int linksLeft = 40;
        return Follow(Path.GetFullPath(path));

        string Follow(string fullPath)
        {
            if (Path.GetDirectoryName(fullPath) is not { } parent)
                return fullPath;
            string realParent = Follow(parent);
            string entry = Path.Combine(realParent, Path.GetFileName(fullPath));
            if (linksLeft == 0 || new FileInfo(entry).LinkTarget is not { } target)
                return entry;
            linksLeft--;
            return Follow(Path.TrimEndingDirectorySeparator(Path.GetFullPath(target, realParent)));
        }
    }
}
