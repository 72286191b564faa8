namespace RollSim.Benchmarks;

/// <summary>The commands other than run, as whole processes on made-up inputs.</summary>
internal static class AnalysisBenchmarks
{
    public static void Decay(Bench bench)
    {
        bench.Tool(["decay", WriteDecay(bench, 2000)]);
        foreach (int samples in new[] { 20_000, 200_000, 2_000_000 })
        {
            Timed run = bench.Tool(["decay", WriteDecay(bench, samples)]);
            Console.WriteLine($"{samples} samples: {run.Seconds:0.00} s, {run.PeakMegabytes:0} MB");
        }
    }

    /// <summary>Forty cycles with noise.</summary>
    private static string WriteDecay(Bench bench, int samples)
    {
        var random = new Random(1);
        string path = bench.Scratch("decay.csv");
        File.WriteAllLines(path, Enumerable.Range(0, samples).Select(i => 80.0 * i / samples)
            .Select(t => $"{t:0.000000},{15 * Math.Cos(Math.PI * t) * Math.Exp(-0.02 * t) / (1 + 0.02 * t) + 0.05 * (random.NextDouble() - 0.5):0.0000}").Prepend("time [s],roll [deg]"));
        return path;
    }
}
