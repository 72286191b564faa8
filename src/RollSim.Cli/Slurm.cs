using System.ComponentModel;
using System.Diagnostics;

namespace RollSim.Cli;

/// <summary>Slurm's commands, which are run without a shell.</summary>
internal static class Slurm
{
    /// <summary>
    /// Variables that would turn the merge into an array, make sbatch wait, or send its logs elsewhere. Others, such as
    /// SBATCH_PARTITION, stay as the defaults that the site or the user meant them to be.
    /// </summary>
    private static readonly string[] UpsetSubmission = ["SBATCH_ARRAY_INX", "SBATCH_WAIT", "SBATCH_ERROR"];

    /// <summary>Sends a script, with its log in a folder.</summary>
    public static SlurmJob Submit(SlurmScript script, string logFolder, params string[] options)
    {
        // A variable such as SBATCH_PARTITION beats a directive in the script, but not the command line.
        string log = Path.Combine(AsFilePattern(logFolder), script.LogName);
        ProcessStartInfo start = Command("sbatch", ["--parsable", .. script.Directives, $"--output={log}", .. options]);
        start.WorkingDirectory = logFolder;
        foreach (string name in UpsetSubmission)
            start.Environment.Remove(name);
        Reply reply = Call(start, script.Text);

        // A site's wrapper may print notices first.
        string lastLine = reply.Output.Trim().Split('\n')[^1];
        if (reply.ExitCode == 0 && SlurmJob.Parse(lastLine) is { } job)
            return job;
        throw new InputException(
            new("sbatch"),
            $"Slurm refused the job: {reply.Reason}. Check the partition, time, account and number of shards."
        );
    }

    /// <summary>Whether a job is waiting or running.</summary>
    /// <param name="job">The job.</param>
    /// <param name="listedIn">The file that names it, for the remedy if Slurm cannot tell.</param>
    public static bool IsActive(SlurmJob job, string listedIn)
    {
        string[] arguments = ["--noheader", "--all", "--format=%i", $"--jobs={job.Id}", .. job.OnItsCluster];
        ProcessStartInfo start = Command("squeue", arguments);
        foreach (string name in start.Environment.Keys.Where(HidesJobs).ToArray())
            start.Environment.Remove(name);
        Reply reply = Call(start, input: "");

        // Asked about a cluster, it prints that cluster's name even when no job follows.
        if (reply.ExitCode == 0)
            return reply.Output.Split('\n').Any(line => line.TrimStart().StartsWith(job.Id, StringComparison.Ordinal));

        // Slurm forgets a job some time after it ends.
        if (reply.Errors.Contains("Invalid job id", StringComparison.OrdinalIgnoreCase))
            return false;
        throw new InputException(
            new("squeue"),
            $"Slurm cannot say whether job {job.Id} is still running, so nothing was sent: {reply.Reason}. "
                + $"Try again, or delete {listedIn} if its jobs have ended."
        );
    }

    private static bool HidesJobs(string variable) =>
        variable.StartsWith("SQUEUE_", StringComparison.Ordinal) || variable == "SLURM_CLUSTERS";

    /// <summary>In a log's path Slurm replaces what follows a %, and drops a backslash, which has no escape.</summary>
    private static string AsFilePattern(string folder)
    {
        if (folder.Contains('\\', StringComparison.Ordinal))
            throw new InputException(
                new(folder),
                "Slurm cannot write its logs to a path with a backslash. Choose another folder with -o."
            );
        return folder.Replace("%", "%%", StringComparison.Ordinal);
    }

    private static ProcessStartInfo Command(string program, string[] arguments) =>
        new(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

    private static Reply Call(ProcessStartInfo start, string input)
    {
        using Process process = Start(start);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        try
        {
            using StreamWriter writer = process.StandardInput;
            writer.Write(input);
        }
        catch (IOException)
        {
            // It ended without reading, and its own message says why.
        }
        process.WaitForExit();
        return new Reply(process.ExitCode, output.Result, errors.Result);
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new InputException(
                new(start.FileName),
                "This command of Slurm is not on the PATH. "
                    + "Submit from the cluster's login node, or see the scripts with --dry-run."
            );
        }
    }

    private sealed record Reply(int ExitCode, string Output, string Errors)
    {
        public string Reason => (Errors + Output).Trim().ReplaceLineEndings(" ").TrimEnd('.');
    }
}

/// <summary>A job that Slurm has taken.</summary>
/// <param name="Id">Its number, which is unique only within a cluster.</param>
/// <param name="Cluster">The cluster, if Slurm named one.</param>
internal sealed record SlurmJob(string Id, string? Cluster)
{
    /// <summary>The options that send another of Slurm's commands to this job's cluster.</summary>
    public string[] OnItsCluster => Cluster is null ? [] : [$"--clusters={Cluster}"];

    /// <summary>Reads <c>id</c> or <c>id;cluster</c>, as sbatch prints it; null for any other text.</summary>
    public static SlurmJob? Parse(string line)
    {
        string[] parts = line.Split(';', 2, StringSplitOptions.TrimEntries);
        if (parts[0] == "" || !parts[0].All(char.IsAsciiDigit))
            return null;
        return new(parts[0], parts is [_, { Length: > 0 } cluster] ? cluster : null);
    }

    public override string ToString() => Cluster is null ? Id : $"{Id};{Cluster}";
}
