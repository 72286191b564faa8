using RollSim.Waves;

namespace RollSim.Reports.Runs;

/// <summary>
/// Loading the plotting and writing libraries takes longer than a short run. A short-lived program can have a spare
/// core do it while the input is read.
/// </summary>
public static class Preload
{
    /// <summary>Starts the loading in the background, if there is a spare core. It changes no result.</summary>
    public static void Start() => InBackground(LoadReporting);

    /// <summary>The same, and then the solver's compiling for a random sea, for a program that will simulate.</summary>
    public static void StartWithSolver() => InBackground(LoadReporting, RunSmallStorm);

    private static void InBackground(params Action[] steps)
    {
        if (Environment.ProcessorCount > 1)
            new Thread(() => Array.ForEach(steps, step => step())) { IsBackground = true }.Start();
    }

    private static void LoadReporting()
    {
        DrawChart();
        ResultWarmup.Exercise();
    }

    private static void RunSmallStorm()
    {
        var ship = Ship.FromPeriod(displacement: 1e7, gm: 2, period: 10);
        var storm = new RollCase(ship, Duration: 10)
        {
            Damping = [PolynomialDamping.FromRatio(ship, 0.2)],
            Seas = [Sea.Irregular(Spectrum.Jonswap(2, 10))],
        };
        CaseSetup.Of(storm).Replay();
    }

    private static void DrawChart()
    {
        var x = new double[128];
        for (int i = 0; i < x.Length; i++)
            x[i] = 1 + (double)i / x.Length;
        var chart = new Chart("", "", "x", "y");
        chart.Line("line", Pen.Ink, x, x);
        chart.Dots("dots", Pen.Ink, [(1, 1)]);
        chart.Rule("rule", Pen.Guide, vertical: true, 1.5);
        _ = chart.FromZero().Svg;
    }
}
