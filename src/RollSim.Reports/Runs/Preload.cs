using RollSim.IO.Results;
using RollSim.Reports.Charts;

namespace RollSim.Reports.Runs;

/// <summary>
/// Loading the plotting and writing libraries takes longer than a short run. A short-lived program can have a spare
/// core do it while the input is read.
/// </summary>
public static class Preload
{
    /// <summary>Starts the loading in the background, if there is a spare core. It changes no result.</summary>
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(Exercise) { IsBackground = true }.Start();
    }

    /// <summary>In the order in which a run needs them.</summary>
    private static void Exercise()
    {
        DrawChart();
        ResultWarmup.Exercise();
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
