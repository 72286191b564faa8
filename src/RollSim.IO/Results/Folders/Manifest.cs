namespace RollSim.IO.Results;

/// <summary>
/// The list of what RollSim wrote in a folder. Its hashes tell RollSim's own files from everyone else's, and only its
/// own are ever replaced or removed.
/// </summary>
internal sealed class Manifest
{
    private readonly string folder;
    private readonly string listPath;
    private HashSet<HashedFile> files = [];

    /// <summary>Reads the list, if there is one. Each line is a hash, a space and a name.</summary>
    public Manifest(string folder, string listPath)
    {
        this.folder = folder;
        this.listPath = listPath;
        if (!File.Exists(listPath))
            return;
        foreach (string line in File.ReadAllLines(listPath))
        {
            if (line.Split(' ', 2) is [var hash, var name] && IsInside(name))
                files.Add(new HashedFile(name, hash));
        }
    }

    public IEnumerable<string> Names => files.Select(file => file.Name).Distinct();

    /// <summary>Whether a name cannot lead out of the folder that it is joined to.</summary>
    public static bool IsInside(string name) =>
        !Path.IsPathRooted(name) && name.Split('/', '\\').All(part => part is not ("" or "." or ".."));

    /// <summary>Refuses a name that is a link, or lies in a folder that is one.</summary>
    public static void RefuseLinks(string folder, string name)
    {
        if (PassesThroughLink(folder, name))
            throw new InputException(
                new(Path.Combine(folder, name)),
                "This path passes through a link, which could lead outside the output folder. "
                    + "Remove the link, or choose another folder with -o."
            );
    }

    /// <summary>Whether the file is there just as RollSim wrote it.</summary>
    public bool Owns(string name) =>
        File.Exists(Path.Combine(folder, name))
        && !PassesThroughLink(folder, name)
        && files.Contains(HashedFile.In(folder, name));

    /// <summary>Refuses a name that someone else's file has taken.</summary>
    public void RefuseForeign(string name)
    {
        RefuseLinks(folder, name);
        string path = Path.Combine(folder, name);
        if (Path.Exists(path) && !Owns(name))
            throw new InputException(
                new(path),
                "RollSim did not write this file, or it has been changed since, so it will not be replaced. "
                    + "Move it, or choose another folder with -o."
            );
    }

    /// <summary>Lists new files before they are moved in, so that a crash leaves none of ours unlisted.</summary>
    public void Announce(IEnumerable<HashedFile> coming) => Save([.. files, .. coming]);

    /// <summary>Lists these files and no others.</summary>
    public void Replace(IReadOnlyList<HashedFile> present)
    {
        Save(present);
        files = [.. present];
    }

    /// <summary>Makes the list and its files outlast a power cut.</summary>
    public void FlushToDisk()
    {
        foreach (string path in Names.Select(name => Path.Combine(folder, name)).Append(listPath))
        {
            using var handle = File.OpenHandle(path, access: FileAccess.ReadWrite, share: FileShare.ReadWrite);
            RandomAccess.FlushToDisk(handle);
        }
    }

    private static bool PassesThroughLink(string folder, string name)
    {
        if (new FileInfo(Path.Combine(folder, name)).LinkTarget is not null)
            return true;
        string? parent = Path.GetDirectoryName(name);
        return !string.IsNullOrEmpty(parent) && PassesThroughLink(folder, parent);
    }

    private void Save(IEnumerable<HashedFile> listed)
    {
        string draft = listPath + ".new";
        File.WriteAllLines(draft, listed.Select(file => $"{file.Hash} {file.Name}"));
        File.Move(draft, listPath, overwrite: true);
    }
}
