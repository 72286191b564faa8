using System.Diagnostics;
using System.Globalization;

namespace RollSim.Benchmarks;

/// <summary>One finished process.</summary>
internal sealed record Timed(double Seconds, double PeakMegabytes, string Output);

/// <summary>Times things side by side, and runs the published tool in a scratch folder.</summary>
internal sealed class Bench : IDisposable
{
    public const string Peers = "tests/RollSim.Benchmarks/peers",
        Storm = Peers + "/storm.yaml";
    private readonly string folder = Directory.CreateTempSubdirectory("rollsim-bench").FullName;

    public string Results => Scratch("results");

    public string Scratch(string name) => Path.Combine(folder, name);

    /// <summary>The median time of each, taken in turns after one round to warm up, so that all see the same machine.</summary>
    public static double[] Alternate(int rounds, params Action[] contenders)
    {
        double[][] times = [.. Enumerable.Range(0, rounds + 1).Select(_ => Array.ConvertAll(contenders, Seconds))];
        return [.. contenders.Select((_, i) => times.Skip(1).Select(round => round[i]).Order().ElementAt(rounds / 2))];
    }

    /// <summary>Peak memory is read from Linux's process table, and is 0 elsewhere.</summary>
    public static Timed Run(
        string program,
        string[] arguments,
        int exitCode = 0,
        params (string Name, string Value)[] environment
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(),
            errors = process.StandardError.ReadToEndAsync();
        double peak = 0;
        while (!process.WaitForExit(20))
            peak = Math.Max(peak, PeakMegabytes(process.Id));
        return process.ExitCode == exitCode
            ? new(clock.Elapsed.TotalSeconds, peak, output.Result)
            : throw new InvalidOperationException($"{program} failed: {output.Result}{errors.Result}");
    }

    public Timed Tool(string[] arguments, int exitCode = 0, params (string Name, string Value)[] environment)
    {
        string tool = Scratch("tool/RollSim.Cli.dll");
        if (!File.Exists(tool))
            Run("dotnet", ["publish", "src/RollSim.Cli", "-o", Scratch("tool"), "--disable-build-servers"]);
        return Run("dotnet", [tool, .. arguments, "-q", "-o", Results], exitCode, environment);
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private static double Seconds(Action action)
    {
        var clock = Stopwatch.StartNew();
        action();
        return clock.Elapsed.TotalSeconds;
    }

    private static double PeakMegabytes(int process)
    {
        try
        {
            string? line = File.ReadLines($"/proc/{process}/status")
                .FirstOrDefault(each => each.StartsWith("VmHWM", StringComparison.Ordinal));
            return line is null ? 0 : double.Parse(line[6..^2], CultureInfo.InvariantCulture) * 1024 / 1e6;
        }
        catch (IOException)
        {
            return 0;
        }
    }
}
