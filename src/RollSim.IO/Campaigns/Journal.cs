using System.Collections.Concurrent;
using RollSim.IO.Results;

namespace RollSim.IO.Campaigns;

/// <summary>A run's finished work, appended to a file once a second so that the run can carry on.</summary>
internal sealed class Journal : IDisposable
{
    private const string Prefix = "progress-";

    /// <summary>The most finished work that a crash can lose.</summary>
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private readonly ConcurrentQueue<SavedWork> waiting = new();
    private readonly Lock gate = new();
    private readonly OutputFolder folder;
    private readonly string name;
    private readonly string path;
    private readonly Timer timer;
    private FileStream? file;
    private Exception? failure;
    private bool closed;

    /// <summary>
    /// Adds whatever was saved of this very work to <paramref name="campaign"/>. Each round of a search has its own
    /// file.
    /// </summary>
    public Journal(OutputFolder folder, string fingerprint, Shard? shard, Campaign campaign, int round = 0)
    {
        this.folder = folder;
        name = FileName(fingerprint, shard);
        path = Path.Combine(folder.PrivateFolder, round == 0 ? name : Invariant($"{name}-{round}"));
        HasOtherProgress = Directory.EnumerateFiles(folder.PrivateFolder, Prefix + "*").Except(OfAllRounds).Any();
        if (File.Exists(path))
            Restore(campaign);
        timer = new(_ => Save(), null, Interval, Interval);
    }

    /// <summary>Whether the folder holds the progress of some other work, which is left alone.</summary>
    public bool HasOtherProgress { get; }

    private string[] OfAllRounds => Directory.GetFiles(folder.PrivateFolder, name + "*");

    /// <summary>Throws if saving has failed, so that a full disk stops the run at once.</summary>
    public void Add(SavedWork work)
    {
        ThrowIfFailed();
        waiting.Enqueue(work);
    }

    public void SaveNow()
    {
        Save();
        ThrowIfFailed();
    }

    /// <summary>For when the results are in place.</summary>
    public void Delete()
    {
        Close();

        // The results are saved whatever happens here, and progress that is left over does no harm.
        DiskFault.Ignore(() =>
        {
            if (file is not null)
                folder.FlushToDisk();
            Array.ForEach(OfAllRounds, File.Delete);
        });
    }

    public void Dispose()
    {
        Save();
        Close();
    }

    /// <summary>The name holds a hash of all that decides the realizations, so no others are mixed in.</summary>
    private static string FileName(string fingerprint, Shard? shard)
    {
        // Builds that share a version number may still differ in their numbers.
        string builds = $"{typeof(Campaign).Module.ModuleVersionId} {typeof(Journal).Module.ModuleVersionId}";
        return Prefix + Fingerprint.Of($"{fingerprint} {Release.Version} {builds} {shard}");
    }

    private void Restore(Campaign campaign)
    {
        file = Open();
        SavedWork.Read(file).AddTo(campaign);

        // Cuts off a frame that was torn by a crash.
        file.SetLength(file.Position);
    }

    // Unbuffered, so that closing cannot fail on a full disk.
    private FileStream Open() => new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0);

    private void ThrowIfFailed()
    {
        if (failure is null)
            return;
        string cause = DiskFault.Cause(failure);
        throw new IOException($"Progress cannot be saved ({cause}). {OutputFolder.NothingLost}", failure);
    }

    private void Close()
    {
        lock (gate)
        {
            closed = true;
            timer.Dispose();
            file?.Dispose();
        }
    }

    /// <summary>Runs on the timer's thread too, so a failure is kept for the run to throw.</summary>
    private void Save()
    {
        lock (gate)
        {
            if (closed || failure is not null || waiting.IsEmpty)
                return;
            try
            {
                AppendWaiting();
            }
            catch (Exception error) when (DiskFault.Is(error))
            {
                failure = error;
            }
        }
    }

    private void AppendWaiting()
    {
        file ??= Open();

        // Work that arrives meanwhile waits its turn, or a fast run would put off the flush for ever.
        int due = waiting.Count;
        for (int i = 0; i < due && waiting.TryDequeue(out SavedWork? work); i++)
            work.Write(file);
        file.Flush(flushToDisk: true);
    }
}
