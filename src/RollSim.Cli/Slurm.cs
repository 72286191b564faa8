using System.ComponentModel;
using System.Diagnostics;
using RollSim.IO.Text;

namespace RollSim.Cli;

/// <summary>Slurm's commands, which are run without a shell.</summary>
internal static class Slurm
{
    /// <summary>Sends a script from the folder in which its log is to be, and returns the job's number.</summary>
    public static string Submit(string script, string folder, params string[] options)
    {
        Reply reply = Call("sbatch", ["--parsable", .. options], script, folder);

        // A site's wrapper may print notices first, and a cluster's name may follow the number.
        string lastLine = reply.Output.Trim().Split('\n')[^1];
        string job = lastLine.Split(';')[0].Trim();
        if (reply.ExitCode == 0 && job.Length > 0 && job.All(char.IsAsciiDigit))
            return job;

        string reason = (reply.Errors + reply.Output).Trim().ReplaceLineEndings(" ").TrimEnd('.');
        throw new InputException(
            new("sbatch"),
            $"Slurm refused the job: {reason}. Check the partition, time, account and number of shards."
        );
    }

    /// <summary>Whether a job is waiting or running. Slurm forgets a job some time after it ends.</summary>
    public static bool IsActive(string job)
    {
        Reply reply = Call("squeue", ["--noheader", "--format=%i", $"--jobs={job}"], input: "", folder: "");
        return reply.ExitCode == 0 && reply.Output.Trim() != "";
    }

    private static Reply Call(string program, string[] arguments, string input, string folder)
    {
        using Process process = Start(program, arguments, folder);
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

    private static Process Start(string program, string[] arguments, string folder)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new InputException(
                new(program),
                "This command of Slurm is not on the PATH. "
                    + "Submit from the cluster's login node, or see the scripts with --dry-run."
            );
        }
    }

    private sealed record Reply(int ExitCode, string Output, string Errors);
}
