using System.Text;
using RollSim.IO.Text;
using static System.IO.Path;

namespace RollSim.IO.Results;

/// <summary>A folder of results, held by one run at a time. Files are written aside and moved in together.</summary>
internal sealed class OutputFolder : IDisposable
{
    public const string Summary = "summary.json";
    private const string Report = "report.html";
    private const string PrivateName = ".rollsim";
    private const string StagingName = "new";
    private const int BufferBytes = 64 * 1024;

    /// <summary>About the size of a small report.</summary>
    private const int TrialBytes = 256 * 1024;

    private readonly FileStream hold;
    private readonly Manifest manifest;
    private readonly List<string> staged = [];

    /// <summary>
    /// Claims the folder. Refuses now if it cannot be written, or if an <paramref name="expected"/> file is someone
    /// else's.
    /// </summary>
    public OutputFolder(string path, params string[] expected)
    {
        Path = path;
        try
        {
            Manifest.RefuseLinks(path, $"{PrivateName}/{StagingName}");
            Directory.CreateDirectory(PrivateFolder);
            hold = Lock();
            if (Directory.Exists(Staging))
                Directory.Delete(Staging, recursive: true);
            manifest = new Manifest(path, Combine(PrivateFolder, "files"));
            foreach (string name in expected.Append(Summary).Append(Report))
                manifest.RefuseForeign(name);
            TryWriting();
        }
        catch (InputException)
        {
            hold?.Dispose();
            throw;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            hold?.Dispose();
            string cause = error.Message.TrimEnd('.');
            throw new InputException(
                new(path),
                $"Results cannot be written here ({cause}). Choose another folder with -o."
            );
        }
    }

    public string Path { get; }

    /// <summary>Where RollSim keeps its own records of this folder.</summary>
    public string PrivateFolder => Combine(Path, PrivateName);

    /// <summary>Where new files wait for <see cref="Commit"/>.</summary>
    private string Staging => Combine(PrivateFolder, StagingName);

    public void Write(string name, string text) => Write(name, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    public void Copy(string name, string source)
    {
        Write(name, stream =>
        {
            using FileStream original = File.OpenRead(source);
            original.CopyTo(stream);
        });
    }

    /// <summary>Writes a file aside. Several threads may do so at once.</summary>
    public void Write(string name, Action<Stream> write)
    {
        if (!Manifest.IsInside(name))
            throw new ArgumentException($"{name} is not inside the output folder.", nameof(name));
        string path = Combine(Staging, name);
        Directory.CreateDirectory(GetDirectoryName(path)!);
        using (FileStream stream = File.Create(path, BufferBytes))
            write(stream);
        lock (staged)
            staged.Add(name);
    }

    /// <summary>Moves the new files in, and removes the earlier results.</summary>
    public void Commit()
    {
        HashedFile[] written = [.. staged.Distinct().Select(name => HashedFile.In(Staging, name))];
        HashedFile[] fresh = [.. written.Where(file => !IsAlreadySupplied(file))];
        foreach (HashedFile file in fresh)
            manifest.RefuseForeign(file.Name);
        string[] stale = [.. manifest.Names.Except(staged).Where(manifest.Owns)];
        manifest.Announce(fresh);

        // The summary goes out first and comes in last, so its presence means that a set is whole.
        if (manifest.Owns(Summary))
            File.Delete(Combine(Path, Summary));
        foreach (string name in stale)
            File.Delete(Combine(Path, name));
        foreach (HashedFile file in fresh.OrderBy(file => file.Name == Summary))
            MoveIn(file.Name);

        manifest.Replace(fresh);
        staged.Clear();
    }

    /// <summary>Makes the results outlast a power cut, before the progress that they replace is removed.</summary>
    public void FlushToDisk() => manifest.FlushToDisk();

    public void Dispose()
    {
        try
        {
            Directory.Delete(Staging, recursive: true);
        }
        catch (IOException)
        {
            // The next run clears it.
        }
        hold.Dispose();
    }

    private FileStream Lock()
    {
        string path = Combine(PrivateFolder, "lock");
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

    /// <summary>Finds a full disk before the work, not after it.</summary>
    private void TryWriting()
    {
        Directory.CreateDirectory(Staging);
        var options = new FileStreamOptions
        {
            Mode = FileMode.Create,
            Access = FileAccess.Write,
            Options = FileOptions.DeleteOnClose,
        };
        using var trial = new FileStream(Combine(Staging, ".trial"), options);
        trial.Write(new byte[TrialBytes]);
        trial.Flush();
    }

    /// <summary>Whether someone else's file, such as their data, is in place with the very content wanted.</summary>
    private bool IsAlreadySupplied(HashedFile wanted) =>
        File.Exists(Combine(Path, wanted.Name))
        && !manifest.Owns(wanted.Name)
        && HashedFile.In(Path, wanted.Name) == wanted;

    private void MoveIn(string name)
    {
        string target = Combine(Path, name);
        Directory.CreateDirectory(GetDirectoryName(target)!);
        File.Move(Combine(Staging, name), target, overwrite: true);
    }
}
