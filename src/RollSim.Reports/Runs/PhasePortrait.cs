using MathNet.Numerics;

namespace RollSim.Reports.Runs;

/// <summary>Roll rate against roll.</summary>
internal static class PhasePortrait
{
    /// <summary>Few enough that the chart does not thin them, which would cut across the loops.</summary>
    private const int MaxPoints = 1200;

    /// <summary>With rows some twenty to a period, this many points from each make a loop look round.</summary>
    private const int MaxPointsPerRow = 3;

    public static Chart Of(IEnumerable<ShownRun> runs, TimeWindow window, string caption)
    {
        var chart = new Chart("phase-portrait", "Phase portrait", "Roll (deg)", "Roll rate (deg/s)")
        {
            Caption = caption,
        };
        chart.X.Pad(0.04);
        foreach (var (shown, series) in runs)
        {
            int[] rows = [.. Thinning.AtMost(MaxPoints, window.RowsOf(series.Time))];
            IEnumerable<double> roll = Smoothed(rows, series.Time, series.Roll, series.Rate);
            IEnumerable<double> rate = Smoothed(rows, series.Time, series.Rate, series.Acceleration);
            chart.Line(shown.Label, shown.Pen.Thin, roll.Select(Angle.ToDegrees), rate.Select(Angle.ToDegrees));
        }
        return chart;
    }

    /// <summary>The values at some rows, with points added between them from their slopes.</summary>
    private static IEnumerable<double> Smoothed(
        int[] rows,
        IReadOnlyList<double> times,
        IReadOnlyList<double> values,
        IReadOnlyList<double> slopes
    )
    {
        int parts = Math.Clamp(MaxPoints / Math.Max(rows.Length, 1), 1, MaxPointsPerRow);
        foreach (var (row, next) in rows.Zip(rows.Skip(1)))
        {
            double step = times[next] - times[row];
            double[] cubic = Numeric.HermiteCubic(values[row], slopes[row] * step, values[next], slopes[next] * step);
            for (int part = 0; part < parts; part++)
                yield return Polynomial.Evaluate((double)part / parts, cubic);
        }
    }
}
