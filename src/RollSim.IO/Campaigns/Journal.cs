using System.Collections.Concurrent;
using RollSim.Ensembles;
using RollSim.IO.Results;
using RollSim.Statistics;

namespace RollSim.IO.Campaigns;

/// <summary>A run's finished realizations, appended to a file once a second. The file's name holds a hash of all that decides them.</summary>
internal sealed class Journal : IDisposable
{
    private const string Prefix = "progress-";
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);
    private readonly ConcurrentQueue<RunBatch> waiting = new();
    private readonly Lock gate = new();
    private readonly string path;
    private readonly Timer timer;
    private FileStream? file;
    private Exception? failure;
    private bool closed;

    /// <summary>Adds whatever was saved of this very work to <paramref name="campaign"/>.</summary>
    public Journal(OutputFolder folder, string fingerprint, Shard? shard, Campaign campaign)
    {
        // Builds that share a version number may still differ in their numbers.
        string builds = $"{typeof(Campaign).Module.ModuleVersionId} {typeof(Journal).Module.ModuleVersionId}";
        path = Path.Combine(
            folder.PrivateFolder,
            Prefix + Fingerprint.Of($"{fingerprint} {Fields.Version} {builds} {shard}")
        );
        HasOtherProgress = Directory
            .EnumerateFiles(folder.PrivateFolder, Prefix + "*")
            .Any(other => Path.GetFileName(other) != Path.GetFileName(path));
        if (File.Exists(path))
        {
            file = Open();
            foreach (RunBatch batch in Frames.ReadBatches(file))
                campaign.Add(batch);
            file.SetLength(file.Position);
        }
        timer = new(_ => Save(), null, Interval, Interval);
    }

    public bool HasOtherProgress { get; }

    /// <summary>Throws if saving has failed, so that a full disk stops the run at once.</summary>
    public void Add(RunBatch[] batches)
    {
        ThrowIfFailed();
        foreach (RunBatch batch in batches)
            waiting.Enqueue(batch);
    }

    public void SaveNow()
    {
        Save();
        ThrowIfFailed();
    }

    /// <summary>For when the results are in place.</summary>
    public void Delete(OutputFolder folder)
    {
        Close();
        if (file is not null)
            folder.FlushToDisk();
        File.Delete(path);
    }

    public void Dispose()
    {
        Save();
        Close();
    }

    // Unbuffered, so that closing cannot fail on a full disk.
    private FileStream Open() => new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0);

    private void ThrowIfFailed()
    {
        if (failure is not null)
            throw new IOException($"Progress cannot be saved: {failure.Message}", failure);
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

    private void Save()
    {
        lock (gate)
        {
            if (closed || failure is not null || waiting.IsEmpty)
                return;
            try
            {
                file ??= Open();
                for (int count = waiting.Count; count > 0 && waiting.TryDequeue(out RunBatch? batch); count--)
                    Frames.Write(file, batch);
                file.Flush(flushToDisk: true);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                failure = error;
            }
        }
    }
}
