using static System.IO.Path;

namespace RollSim.IO.Results;

/// <summary>A folder of results, held by one run at a time. Files are written aside and moved in together.</summary>
internal sealed class OutputFolder : IDisposable
{
    public const string Summary = "summary.json";
    public const string ShardFile = "shard.bin";
    public const string NothingLost = "Earlier results are as they were.";
    private const string Report = "report.html";
    private const string PrivateName = ".rollsim";
    private const string StagingName = "new";
    private const string AsideName = "old";
    private const int BufferBytes = 64 * 1024;

    /// <summary>About the size of a small report.</summary>
    private const int TrialBytes = 256 * 1024;

    private readonly FolderLock folderLock;
    private readonly Manifest manifest;
    private readonly FileSwap swap;
    private readonly List<string> staged = [];

    /// <summary>
    /// Claims the folder for a <paramref name="command"/>, as its summary names it. Refuses now if it cannot be
    /// written, if it holds another command's results, or if an <paramref name="expected"/> file is someone else's.
    /// </summary>
    public OutputFolder(string path, string command, params string[] expected)
    {
        Path = path;
        try
        {
            Manifest.RefuseLinks(path, $"{PrivateName}/{StagingName}");
            Manifest.RefuseLinks(path, $"{PrivateName}/{AsideName}");
            Directory.CreateDirectory(PrivateFolder);
            folderLock = new FolderLock(path, PrivateFolder);
            ClearStaging();
            manifest = new Manifest(path, Combine(PrivateFolder, "files"));
            swap = new FileSwap(path, Staging, Combine(PrivateFolder, AsideName), manifest);
            swap.Recover();
            manifest.RefuseForeign(Summary);
            RefuseOthersResults(command);
            foreach (string name in expected.Append(Report))
                manifest.RefuseForeign(name);
            TryWriting();
        }
        catch (InputException)
        {
            folderLock?.Dispose();
            throw;
        }
        catch (Exception error) when (DiskFault.Is(error) || error is ArgumentException)
        {
            folderLock?.Dispose();
            throw new InputException(
                new(path),
                $"Results cannot be written here ({DiskFault.Cause(error)}). Choose another folder with -o."
            );
        }
    }

    public string Path { get; }

    /// <summary>Where RollSim keeps its own records of this folder.</summary>
    public string PrivateFolder => Combine(Path, PrivateName);

    /// <summary>Where new files wait for <see cref="Commit"/>.</summary>
    private string Staging => Combine(PrivateFolder, StagingName);

    /// <summary>The refusal of a folder whose contents, such as "a shard", must stay.</summary>
    public static InputException WouldLose(string folder, string held) =>
        new(new(folder), $"This folder holds {held}, which would be lost. Choose another with -o.");

    public void Write(string name, string text) => Write(name, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    public void Copy(string name, string source)
    {
        Write(name, stream =>
        {
            using FileStream original = InputFile.OpenShared(source);
            original.CopyTo(stream);
        });
    }

    /// <summary>Writes a file aside. Several threads may do so at once.</summary>
    public void Write(string name, Action<Stream> write)
    {
        if (!Manifest.IsInside(name))
            throw new ArgumentException($"{name} is not inside the output folder.", nameof(name));
        string path = Combine(Staging, name);
        try
        {
            Directory.CreateDirectory(GetDirectoryName(path)!);
            using FileStream stream = File.Create(path, BufferBytes);
            write(stream);
        }
        catch (Exception error) when (DiskFault.Is(error))
        {
            string target = Combine(Path, name);
            throw new IOException($"{target} cannot be written ({DiskFault.Cause(error)}). {NothingLost}", error);
        }
        lock (staged)
            staged.Add(name);
    }

    /// <summary>Refuses to change a file that this command has read.</summary>
    /// <param name="name">The file, within the folder.</param>
    /// <param name="newHash">That of its new content; null if it is not known yet.</param>
    public void RefuseChangingInput(string name, string? newHash = null)
    {
        if (IsInput(name) && HashedFile.In(Path, name).Hash != newHash)
            throw new InputException(
                new(Combine(Path, name)),
                "This file is an input, and the results would replace it. "
                    + "Choose another folder with -o, or work from a copy."
            );
    }

    /// <summary>Moves the new files in, and removes the earlier results but for any that were read as input.</summary>
    public void Commit()
    {
        HashedFile[] written = [.. staged.Distinct().Select(name => HashedFile.In(Staging, name))];
        HashedFile[] fresh = [.. written.Where(file => !IsAlreadySupplied(file))];
        foreach (HashedFile file in fresh)
        {
            manifest.RefuseForeign(file.Name);
            RefuseChangingInput(file.Name, file.Hash);
        }
        string[] earlier = [.. manifest.Names.Where(manifest.Owns)];
        string[] kept = [.. earlier.Except(staged).Where(IsInput)];
        swap.Exchange(earlier.Except(kept), fresh, [.. kept.Select(name => HashedFile.In(Path, name))]);
        staged.Clear();
    }

    /// <summary>Makes the results outlast a power cut, before the progress that they replace is removed.</summary>
    public void FlushToDisk() => manifest.FlushToDisk();

    public void Dispose()
    {
        DiskFault.Ignore(ClearStaging);
        folderLock.Dispose();
    }

    private static void TryWritingIn(string folder, int bytes)
    {
        string path = Combine(folder, $"{PrivateName}-{GetRandomFileName()}");
        using FileStream trial = File.Create(path, BufferBytes, FileOptions.DeleteOnClose);
        trial.Write(new byte[bytes]);
        trial.Flush();
    }

    private void ClearStaging()
    {
        if (Directory.Exists(Staging))
            Directory.Delete(Staging, recursive: true);
    }

    private void RefuseOthersResults(string command)
    {
        if (command != "shard" && File.Exists(Combine(Path, ShardFile)))
            throw WouldLose(Path, "a shard");
        string? earlier = SavedSummary.In(Path)?.Command;
        if (ResultFolder.MayReplace(earlier, command))
            return;
        throw WouldLose(Path, earlier == "run" ? "the results of a whole run" : $"the results of 'rollsim {earlier}'");
    }

    /// <summary>Finds a full disk or a read-only folder before the work, not after it.</summary>
    private void TryWriting()
    {
        Directory.CreateDirectory(Staging);
        TryWritingIn(Staging, TrialBytes);
        IEnumerable<string> present = manifest.Names.Where(name => File.Exists(Combine(Path, name)));
        foreach (string name in present.Append(Summary).DistinctBy(name => GetDirectoryName(name)))
        {
            if (name == Summary || manifest.Owns(name))
                TryWritingIn(GetDirectoryName(GetFullPath(Combine(Path, name)))!, bytes: 0);
        }
    }

    private bool IsInput(string name) => FilesRead.Contains(Combine(Path, name));

    /// <summary>Whether someone else's file, such as their data, is in place with the very content wanted.</summary>
    private bool IsAlreadySupplied(HashedFile wanted) =>
        File.Exists(Combine(Path, wanted.Name))
        && !manifest.Owns(wanted.Name)
        && HashedFile.In(Path, wanted.Name) == wanted;
}
