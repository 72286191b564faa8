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

    /// <summary>A Wigley hull with topsides and no deck.</summary>
    public static void Hull(Bench bench)
    {
        string scenario = bench.Scratch("hull.yaml");
        Timed Check(int along, string more)
        {
            const int up = 100;
            using (var mesh = new StreamWriter(bench.Scratch("hull.obj")))
            {
                foreach (
                    var (i, j) in Enumerable
                        .Range(0, along + 1)
                        .SelectMany(_ => Enumerable.Range(0, up + 1), (i, j) => (2.0 * i / along - 1, 2.0 * j / up - 1))
                )
                    mesh.WriteLine($"v {50 * i} {8 * (1 - i * i) * (1 - Math.Pow(Math.Min(j, 0), 2))} {5 * j}");
                foreach (
                    int corner in Enumerable
                        .Range(0, along)
                        .SelectMany(_ => Enumerable.Range(1, up), (i, j) => i * (up + 1) + j)
                )
                    mesh.WriteLine($"f {corner} {corner + 1} {corner + up + 2} {corner + up + 1}");
            }
            File.WriteAllText(scenario, $"ship: {{hull: {{file: hull.obj}}, draft: 5, kg: 5, roll_period: 9{more}}}");
            return bench.Tool(["check", scenario]);
        }
        Check(10, "");
        Timed usual = Check(250, ""),
            large = Check(2500, "");
        Console.WriteLine(
            $"GZ for 100,000 triangles: {usual.Seconds:0.0} s, {usual.PeakMegabytes:0} MB; for ten times as many: {large.Seconds:0.0} s, {large.PeakMegabytes:0} MB"
        );
        Console.WriteLine(
            $"strip theory for 21 sections at 50 frequencies, with GZ for 16,000 triangles: {Check(40, ", hydrodynamics: {method: strip}").Seconds:0.0} s"
        );
    }

    /// <summary>Forty cycles with noise.</summary>
    private static string WriteDecay(Bench bench, int samples)
    {
        var random = new Random(1);
        string path = bench.Scratch("decay.csv");
        File.WriteAllLines(
            path,
            Enumerable
                .Range(0, samples)
                .Select(i => 80.0 * i / samples)
                .Select(t =>
                    $"{t:0.000000},{15 * Math.Cos(Math.PI * t) * Math.Exp(-0.02 * t) / (1 + 0.02 * t) + 0.05 * (random.NextDouble() - 0.5):0.0000}"
                )
                .Prepend("time [s],roll [deg]")
        );
        return path;
    }
}
