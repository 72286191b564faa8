using System.Diagnostics;
using System.Globalization;

namespace RollSim.Benchmarks;

/// <summary>One finished process.</summary>
internal sealed record Timed(double Seconds, double PeakMegabytes, string Output);

/// <summary>Measures time and memory.</summary>
internal static class Timing
{
    private const int PollMilliseconds = 20;

    /// <summary>The median seconds of each. They take turns, so that all see the same machine.</summary>
    public static double[] Alternate(int rounds, params Action[] contenders)
    {
        foreach (Action warmUp in contenders)
            warmUp();

        double[][] seconds = Array.ConvertAll(contenders, _ => new double[rounds]);
        for (int round = 0; round < rounds; round++)
        {
            for (int i = 0; i < contenders.Length; i++)
                seconds[i][round] = Seconds(contenders[i]);
        }
        return Array.ConvertAll(seconds, Median);
    }

    /// <summary>Runs a program, which must succeed.</summary>
    public static Timed Run(string program, string[] arguments, Dictionary<string, string>? environment = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in environment ?? [])
            start.Environment[name] = value;

        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        double peak = 0;
        while (!process.WaitForExit(PollMilliseconds))
            peak = Math.Max(peak, PeakMegabytes(process.Id));

        if (process.ExitCode != 0)
            throw new InvalidOperationException($"{program} failed: {output.Result}{errors.Result}");
        return new(clock.Elapsed.TotalSeconds, peak, output.Result);
    }

    private static double Median(double[] values) => values.Order().ElementAt(values.Length / 2);

    private static double Seconds(Action action)
    {
        var clock = Stopwatch.StartNew();
        action();
        return clock.Elapsed.TotalSeconds;
    }

    /// <summary>Read from a line of Linux's process table, such as "VmHWM: 1234 kB"; 0 where there is none.</summary>
    private static double PeakMegabytes(int processId)
    {
        const string label = "VmHWM:";
        const string unit = "kB";
        try
        {
            IEnumerable<string> status = File.ReadLines($"/proc/{processId}/status");
            string? line = status.FirstOrDefault(each => each.StartsWith(label, StringComparison.Ordinal));
            if (line is null)
                return 0;
            double kibibytes = double.Parse(line[label.Length..^unit.Length], CultureInfo.InvariantCulture);
            return kibibytes * 1024 / 1e6;
        }
        catch (IOException)
        {
            return 0;
        }
    }
}
