using System.ComponentModel;
using System.Diagnostics;

namespace RollSim.IO.Results;

/// <summary>
/// Locks a folder for one process. Many cluster file systems ignore the operating system's lock, or honour it only
/// within a node, so the holder also writes a lock file that names it, and touches that file as a heartbeat.
/// </summary>
internal sealed class FolderLock : IDisposable
{
    private static readonly TimeSpan HeartbeatInterval = TimeSpan.FromSeconds(5);

    /// <summary>A holder on another machine counts as dead after this long without a heartbeat.</summary>
    private static readonly TimeSpan MaxSilence = TimeSpan.FromMinutes(1);

    /// <summary>The time at which a process started is known only roughly.</summary>
    private static readonly TimeSpan StartTolerance = TimeSpan.FromSeconds(2);

    private readonly string folder;
    private readonly string lockPath;
    private readonly string notePath;
    private readonly FileStream systemLock;
    private readonly Timer heartbeat;

    public FolderLock(string folder, string privateFolder)
    {
        this.folder = folder;
        lockPath = Path.Combine(privateFolder, "lock");
        notePath = Path.Combine(privateFolder, "holder");
        systemLock = TrySystemLock() ?? throw InUse();
        try
        {
            if (File.Exists(notePath))
                RemoveNoteOfDeadHolder();
            LeaveNote();
        }
        catch
        {
            systemLock.Dispose();
            throw;
        }
        heartbeat = new(_ => DiskFault.Ignore(Touch), null, HeartbeatInterval, HeartbeatInterval);
    }

    public void Dispose()
    {
        heartbeat.Dispose();
        DiskFault.Ignore(() => File.Delete(notePath));
        systemLock.Dispose();
    }

    /// <summary>A process that started after the lock was taken has only reused the holder's process ID.</summary>
    private static bool IsRunning(int processId, DateTime claimed)
    {
        try
        {
            using var process = Process.GetProcessById(processId);
            return process.StartTime.ToUniversalTime() <= claimed + StartTolerance;
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException or Win32Exception)
        {
            return false;
        }
    }

    private FileStream? TrySystemLock()
    {
        try
        {
            return new(lockPath, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException) when (File.Exists(lockPath))
        {
            return null;
        }
    }

    private bool SystemLockWorks()
    {
        using FileStream? second = TrySystemLock();
        return second is null;
    }

    private void RemoveNoteOfDeadHolder()
    {
        if (Holder.Parse(File.ReadAllText(notePath)) is { } holder && holder.Machine == Environment.MachineName)
        {
            if (!SystemLockWorks() && IsRunning(holder.ProcessId, holder.Claimed))
                throw InUse();
        }
        else if (DateTime.UtcNow - File.GetLastWriteTimeUtc(notePath) < MaxSilence)
            throw new InputException(
                new(folder),
                "Another rollsim is writing to this folder, or was within the last minute. "
                    + "Wait for it, or choose another folder with -o."
            );
        File.Delete(notePath);
    }

    private void LeaveNote()
    {
        var holder = new Holder(Environment.MachineName, Environment.ProcessId, DateTime.UtcNow);
        using FileStream note = CreateNote();
        try
        {
            note.Write(Encoding.UTF8.GetBytes(holder.Text));
        }
        catch
        {
            File.Delete(notePath);
            throw;
        }
    }

    /// <summary>Of several that create a file at once only one succeeds, on any file system.</summary>
    private FileStream CreateNote()
    {
        try
        {
            return new(notePath, FileMode.CreateNew, FileAccess.Write, FileShare.Read | FileShare.Delete, 0);
        }
        catch (IOException) when (File.Exists(notePath))
        {
            throw InUse();
        }
    }

    private void Touch() => File.SetLastWriteTimeUtc(notePath, DateTime.UtcNow);

    private InputException InUse() =>
        new(new(folder), "Another rollsim is writing to this folder. Wait for it, or choose another folder with -o.");

    /// <summary>The contents of the lock file.</summary>
    private sealed record Holder(string Machine, int ProcessId, DateTime Claimed)
    {
        public string Text => Invariant($"{Machine}\n{ProcessId}\n{Claimed:O}");

        /// <summary>Null if the note is not whole, as while it is being written.</summary>
        public static Holder? Parse(string text)
        {
            if (text.Split('\n') is not [var machine, var number, var time])
                return null;
            if (!int.TryParse(number, InvariantCulture, out int processId))
                return null;
            if (!DateTimeOffset.TryParse(time, InvariantCulture, out DateTimeOffset claimed))
                return null;
            return new(machine, processId, claimed.UtcDateTime);
        }
    }
}
