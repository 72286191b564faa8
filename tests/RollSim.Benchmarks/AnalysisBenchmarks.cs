namespace RollSim.Benchmarks;

/// <summary>The commands other than run, as whole processes on made-up inputs.</summary>
internal static class AnalysisBenchmarks
{
    /// <summary>Quadrilaterals from keel to deck. Each is two triangles, on each side of the ship.</summary>
    private const int PanelsUp = 100;

    public static void Decay(Bench bench)
    {
        // A small run first, to warm up.
        bench.Tool(["decay", WriteDecay(bench, 2000)]);
        foreach (int samples in new[] { 20_000, 200_000, 2_000_000 })
        {
            Timed run = bench.Tool(["decay", WriteDecay(bench, samples)]);
            Console.WriteLine($"{samples} samples: {run.Seconds:0.00} s, {run.PeakMegabytes:0} MB");
        }
    }

    public static void Hull(Bench bench)
    {
        // A small run first, to warm up.
        CheckHull(bench, panelsAlong: 10);
        Timed usual = CheckHull(bench, panelsAlong: 250);
        Timed large = CheckHull(bench, panelsAlong: 2500);
        Console.WriteLine(
            $"GZ for 100,000 triangles: {usual.Seconds:0.0} s, {usual.PeakMegabytes:0} MB; "
                + $"for ten times as many: {large.Seconds:0.0} s, {large.PeakMegabytes:0} MB"
        );
    }

    /// <summary>What strip theory adds to the time of <c>check</c>, on a stand-in and on a hull.</summary>
    public static void Strip(Bench bench)
    {
        WriteWigleyHull(bench.Scratch("hull.obj"), panelsAlong: 40);
        TimeStrip(
            bench,
            "from particulars",
            "length: 175, beam: 25.4, draft: 9.5, displacement: 24742 t, kg: 9.5, gm: 1"
        );
        TimeStrip(bench, "on a hull", "hull: {file: hull.obj}, draft: 5, kg: 5");
    }

    /// <summary>What the table of GZ in waves adds to the time of <c>check</c>, for 20,000 triangles.</summary>
    public static void Waves(Bench bench)
    {
        const string ship = "hull: {file: hull.obj}, draft: 5, kg: 5, roll_period: 9";
        const string sea = "sea: {type: regular, height: 2, period: 8, heading: 180}";
        WriteWigleyHull(bench.Scratch("hull.obj"), panelsAlong: 50);
        string without = bench.Scratch("without.yaml");
        string with = bench.Scratch("with.yaml");
        File.WriteAllText(without, $"ship: {{{ship}}}\n{sea}");
        File.WriteAllText(with, $"ship: {{{ship}, gz_in_waves: {{method: hull}}}}\n{sea}");
        double[] seconds = Timing.Alternate(5, () => bench.Tool(["check", without]), () => bench.Tool(["check", with]));
        Console.WriteLine($"GZ in waves: check takes {seconds[1]:0.00} s, and {seconds[0]:0.00} s without it");
    }

    private static void TimeStrip(Bench bench, string name, string ship)
    {
        string without = bench.Scratch("without.yaml");
        string with = bench.Scratch("with.yaml");
        File.WriteAllText(without, $"ship: {{{ship}, roll_period: 12}}");
        File.WriteAllText(with, $"ship: {{{ship}, roll_period: 12, hydrodynamics: {{method: strip}}}}");
        double[] seconds = Timing.Alternate(5, () => bench.Tool(["check", without]), () => bench.Tool(["check", with]));
        Console.WriteLine($"strip theory {name}: check takes {seconds[1]:0.00} s, and {seconds[0]:0.00} s without it");
    }

    private static Timed CheckHull(Bench bench, int panelsAlong)
    {
        WriteWigleyHull(bench.Scratch("hull.obj"), panelsAlong);
        string scenario = bench.Scratch("hull.yaml");
        File.WriteAllText(scenario, $"ship: {{hull: {{file: hull.obj}}, draft: 5, kg: 5, roll_period: 9}}");
        return bench.Tool(["check", scenario]);
    }

    /// <summary>One side of a Wigley hull with upright topsides and no deck, as an OBJ file.</summary>
    private static void WriteWigleyHull(string path, int panelsAlong)
    {
        const double halfLength = 50;
        const double halfBeam = 8;
        const double draft = 5;
        const int verticesUp = PanelsUp + 1;

        using var mesh = new StreamWriter(path);
        for (int station = 0; station <= panelsAlong; station++)
        {
            for (int level = 0; level <= PanelsUp; level++)
            {
                // Both run from −1 to 1, and the waterline is at 0.
                double along = 2.0 * station / panelsAlong - 1;
                double up = 2.0 * level / PanelsUp - 1;
                double submerged = Math.Min(up, 0);
                double halfBreadth = halfBeam * (1 - along * along) * (1 - Math.Pow(submerged, 2));
                mesh.WriteLine($"v {halfLength * along} {halfBreadth} {draft * up}");
            }
        }
        for (int station = 0; station < panelsAlong; station++)
        {
            for (int level = 0; level < PanelsUp; level++)
            {
                // OBJ counts vertices from 1.
                int aft = station * verticesUp + level + 1;
                int fore = aft + verticesUp;
                mesh.WriteLine($"f {aft} {aft + 1} {fore + 1} {fore}");
            }
        }
    }

    /// <summary>Forty cycles of 2 s from 15°, with noise.</summary>
    private static string WriteDecay(Bench bench, int samples)
    {
        const double duration = 80;
        var random = new Random(1);
        string path = bench.Scratch("decay.csv");
        using var file = new StreamWriter(path);
        file.WriteLine("time [s],roll [deg]");
        for (int i = 0; i < samples; i++)
        {
            double time = duration * i / samples;
            double roll = 15 * Math.Cos(Math.PI * time) * Math.Exp(-0.02 * time) / (1 + 0.02 * time);
            double noise = 0.05 * (random.NextDouble() - 0.5);
            file.WriteLine($"{time:0.000000},{roll + noise:0.0000}");
        }
        return path;
    }
}
