using System.Security.Cryptography;
using RollSim.IO.Results;
using RollSim.Numerics;
using RollSim.Reports.Charts;
using RollSim.Statistics;

namespace RollSim.Cli;

/// <summary>Loading the plotting and writing libraries takes longer than a short run, so a spare core does it while the input is read.</summary>
internal static class Preload
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(Exercise) { IsBackground = true }.Start();
    }

    private static void Exercise()
    {
        double[] x = Numeric.Spaced(1, 2, 128);
        SHA256.HashData([]);
        var chart = new Chart("", "", "x", "y");
        chart.Line("line", Pen.Ink, x, x);
        chart.Dots("dots", Pen.Ink, [(1, 1)]);
        chart.Rule("rule", Pen.Guide, vertical: true, 1.5);
        _ = chart.FromZero().Svg;
        new Fields { { "estimate", Intervals.PoissonMean(1) } }.WriteJson(Stream.Null);
        CsvFile.Write(
            Stream.Null,
            ["x"],
            [
                [1.5],
            ]
        );
        Periodogram.Welch(x, 1, 64, 1);
    }
}
