using System.Security.Cryptography;
using System.Text;
using RollSim.IO.Text;

namespace RollSim.IO.Results;

/// <summary>
/// A folder of results, held by one run at a time. Files are written aside and moved in together. A list of their hashes tells
/// RollSim's own files from everyone else's, and only its own are ever replaced or removed.
/// </summary>
internal sealed class OutputFolder : IDisposable
{
    public const string Summary = "summary.json";
    private const string Private = ".rollsim";
    private readonly FileStream hold;
    private readonly string staging,
        manifest;
    private readonly List<string> staged = [];
    private readonly HashSet<(string Hash, string Name)> written;

    /// <summary>Claims the folder, and refuses now if it cannot be written or any of the <paramref name="expected"/> files is someone else's.</summary>
    public OutputFolder(string path, params string[] expected)
    {
        Path = path;
        (staging, manifest) = (
            System.IO.Path.Combine(PrivateFolder, "new"),
            System.IO.Path.Combine(PrivateFolder, "files")
        );
        try
        {
            RefuseLinks(Private + "/new");
            Directory.CreateDirectory(PrivateFolder);
            hold = Lock();
            if (Directory.Exists(staging))
                Directory.Delete(staging, recursive: true);
            written = File.Exists(manifest)
                ?
                [
                    .. File.ReadAllLines(manifest)
                        .Select(line => line.Split(' ', 2))
                        .Where(parts => parts.Length == 2 && IsInside(parts[1]))
                        .Select(parts => (parts[0], parts[1])),
                ]
                : [];
            foreach (string name in expected.Append(Summary).Append("report.html"))
                RefuseForeign(name);

            // A trial write finds a full disk before the work, not after it.
            Directory.CreateDirectory(staging);
            using var trial = new FileStream(
                System.IO.Path.Combine(staging, ".trial"),
                new FileStreamOptions
                {
                    Mode = FileMode.Create,
                    Access = FileAccess.Write,
                    Options = FileOptions.DeleteOnClose,
                }
            );
            trial.Write(new byte[1 << 18]);
            trial.Flush();
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentException or InputException)
        {
            hold?.Dispose();
            if (error is InputException)
                throw;
            throw new InputException(
                new(path),
                $"Results cannot be written here ({error.Message.TrimEnd('.')}). Choose another folder with -o."
            );
        }
    }

    public string Path { get; }

    /// <summary>Where RollSim keeps its own records of this folder.</summary>
    public string PrivateFolder => PrivateFolderOf(Path);

    public static string PrivateFolderOf(string folder) => System.IO.Path.Combine(folder, Private);

    /// <summary>A name that is safe as one part of a path on any system.</summary>
    public static string Slug(string name)
    {
        string slug = string.Join(
                '-',
                string.Concat(name.Select(c => char.IsLetterOrDigit(c) || c == '_' ? c : ' '))
                    .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            )
            .ToLowerInvariant();
        slug = slug[..Math.Min(slug.Length, 60)].TrimEnd('-');
        return
            slug
                is ""
                    or "con"
                    or "prn"
                    or "aux"
                    or "nul"
                    or ['c', 'o', 'm', >= '0' and <= '9']
                    or ['l', 'p', 't', >= '0' and <= '9']
            ? $"{slug}-results".TrimStart('-')
            : slug;
    }

    public static string Hash(string path)
    {
        using FileStream stream = File.OpenRead(path);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    public void Write(string name, string text) => Write(name, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    public void Copy(string name, string source) => Write(name, stream =>
        {
            using FileStream from = File.OpenRead(source);
            from.CopyTo(stream);
        });

    public void Write(string name, Action<Stream> write)
    {
        if (!IsInside(name))
            throw new ArgumentException($"{name} is not inside the output folder.", nameof(name));
        string path = System.IO.Path.Combine(staging, name);
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(path)!);
        using (FileStream stream = File.Create(path, 1 << 16))
            write(stream);
        lock (staged)
            staged.Add(name);
    }

    /// <summary>Makes the results outlast a power cut, before the progress that they replace is removed.</summary>
    public void FlushToDisk()
    {
        foreach (string path in written.Select(file => Full(file.Name)).Append(manifest))
        {
            using var handle = File.OpenHandle(path, access: FileAccess.ReadWrite, share: FileShare.ReadWrite);
            RandomAccess.FlushToDisk(handle);
        }
    }

    /// <summary>Moves the new files in. The summary goes out first and comes in last, so its presence means that a set is whole.</summary>
    public void Commit()
    {
        (string Hash, string Name)[] fresh =
        [
            .. staged.Distinct().Select(name => (Hash(System.IO.Path.Combine(staging, name)), name)),
        ];

        // Someone else's file with the very content that is wanted, such as a data file already in place, is left alone.
        fresh = Array.FindAll(fresh, file =>
            !File.Exists(Full(file.Name)) || IsOurs(file.Name) || Hash(Full(file.Name)) != file.Hash
        );
        foreach (var (_, name) in fresh)
            RefuseForeign(name);
        string[] stale = [.. written.Select(file => file.Name).Distinct().Except(staged).Where(IsOurs)];
        SaveManifest([.. written, .. fresh]);
        if (IsOurs(Summary))
            File.Delete(Full(Summary));
        foreach (string name in stale)
            File.Delete(Full(name));
        foreach (var (_, name) in fresh.OrderBy(file => file.Name == Summary))
        {
            Directory.CreateDirectory(System.IO.Path.GetDirectoryName(Full(name))!);
            File.Move(System.IO.Path.Combine(staging, name), Full(name), overwrite: true);
        }
        SaveManifest(fresh);
        written.Clear();
        written.UnionWith(fresh);
        staged.Clear();
    }

    public void Dispose()
    {
        try
        {
            Directory.Delete(staging, recursive: true);
        }
        catch (IOException)
        {
            // The next run clears it.
        }
        hold.Dispose();
    }

    private static bool IsInside(string name) =>
        !System.IO.Path.IsPathRooted(name) && name.Split('/', '\\').All(part => part is not ("" or "." or ".."));

    private FileStream Lock()
    {
        string path = System.IO.Path.Combine(PrivateFolder, "lock");
        try
        {
            return new(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            throw new InputException(
                new(Path),
                "Another rollsim is writing to this folder. Wait for it, or choose another folder with -o."
            );
        }
    }

    private string Full(string name) => System.IO.Path.Combine(Path, name);

    private bool IsOurs(string name) =>
        File.Exists(Full(name)) && !HasLink(name) && written.Contains((Hash(Full(name)), name));

    private bool HasLink(string name) =>
        new FileInfo(Full(name)).LinkTarget is not null
        || (System.IO.Path.GetDirectoryName(name) is { Length: > 0 } parent && HasLink(parent));

    private void RefuseLinks(string name)
    {
        if (HasLink(name))
            throw new InputException(
                new(Full(name)),
                "This path passes through a link, which could lead outside the output folder. Remove the link, or choose another folder with -o."
            );
    }

    private void RefuseForeign(string name)
    {
        RefuseLinks(name);
        if (System.IO.Path.Exists(Full(name)) && !IsOurs(name))
            throw new InputException(
                new(Full(name)),
                "RollSim did not write this file, or it has been changed since, so it will not be replaced. Move it, or choose another folder with -o."
            );
    }

    private void SaveManifest(IEnumerable<(string Hash, string Name)> files)
    {
        File.WriteAllLines(manifest + ".new", files.Select(file => $"{file.Hash} {file.Name}"));
        File.Move(manifest + ".new", manifest, overwrite: true);
    }
}
