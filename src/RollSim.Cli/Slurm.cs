using System.ComponentModel;
using System.Diagnostics;
using RollSim.IO.Text;

namespace RollSim.Cli;

/// <summary>Slurm's commands, which are run without a shell.</summary>
internal static class Slurm
{
    /// <summary>One word of a shell script, whatever it holds.</summary>
    public static string Quote(string text) => $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>Sends a script from the folder in which its log is to be, and returns the job's number.</summary>
    public static string Submit(string script, string folder, params string[] options)
    {
        var (code, output, errors) = Call("sbatch", ["--parsable", .. options], script, folder);

        // A site's wrapper may print notices first, and a cluster's name may follow the number.
        string job = output.Trim().Split('\n')[^1].Split(';')[0].Trim();
        return code == 0 && job.Length > 0 && job.All(char.IsAsciiDigit)
            ? job
            : throw new InputException(
                new("sbatch"),
                $"Slurm refused the job: {(errors + output).Trim().ReplaceLineEndings(" ").TrimEnd('.')}. Check the partition, time, account and number of shards."
            );
    }

    /// <summary>Whether a job is waiting or running. Slurm forgets a job some time after it ends.</summary>
    public static bool IsActive(string job) =>
        Call("squeue", ["--noheader", "--format=%i", $"--jobs={job}"], "", "") is (0, var output, _)
        && output.Trim() != "";

    private static (int Code, string Output, string Errors) Call(
        string program,
        string[] arguments,
        string input,
        string folder
    )
    {
        try
        {
            using Process process = Process.Start(
                new ProcessStartInfo(program, arguments)
                {
                    WorkingDirectory = folder,
                    RedirectStandardInput = true,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                }
            )!;
            Task<string> output = process.StandardOutput.ReadToEndAsync(),
                errors = process.StandardError.ReadToEndAsync();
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
            return (process.ExitCode, output.Result, errors.Result);
        }
        catch (Win32Exception)
        {
            throw new InputException(
                new(program),
                "This command of Slurm is not on the PATH. Submit from the cluster's login node, or see the scripts with --dry-run."
            );
        }
    }
}
