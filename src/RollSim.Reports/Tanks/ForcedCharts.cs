using OxyPlot;
using RollSim.Damping;
using RollSim.Identification;
using RollSim.Numerics;
using RollSim.Reports.Charts;

namespace RollSim.Reports.Tanks;

/// <summary>The plots of a forced-roll test.</summary>
internal static class ForcedCharts
{
    // More would crowd the chart.
    private const int MostFrequenciesInLegend = 8;
    private const int MostLoops = 30;

    private const int PointsPerLoop = 120;

    /// <summary>Keeps an axis open when there is no damping at all.</summary>
    private const double LeastAxisLength = 1e-12;

    public static Chart AgainstAmplitude(ForcedAnalysis analysis)
    {
        var chart = new Chart("damping", "Damping against amplitude", "Roll amplitude (deg)", "Damping (N·m·s)")
        {
            Caption =
                "Triangles are the phase method, crosses the loop's area, and dots the Fourier method, "
                + "through which the lines are fitted.",
        };
        foreach (var (i, group) in analysis.ByFrequency.Index())
        {
            string? label = i < MostFrequenciesInLegend ? $"{Show.Number(group.Frequency)} rad/s" : null;
            DrawFrequency(chart, group, label, Pen.Of(i));
        }
        double highest = analysis.Cycles.Max(cycle => Math.Max(cycle.Damping, cycle.DampingByPhase));
        chart.X.Minimum = 0;
        chart.X.Maximum = 1.1 * Angle.ToDegrees(analysis.Range.To);
        chart.Y.Maximum = 1.2 * highest + LeastAxisLength;
        return chart.FromZero();
    }

    /// <summary>Null if there is only one frequency.</summary>
    public static Chart? AgainstFrequency(ForcedAnalysis analysis)
    {
        IReadOnlyList<FrequencyGroup> groups = analysis.ByFrequency;
        if (groups.Count < 2)
            return null;
        var chart = new Chart(
            "damping-by-frequency",
            "Damping against frequency",
            "Frequency (rad/s)",
            "Damping (N·m·s)"
        );
        chart.Dots("records", Pen.Guide, analysis.Cycles.Select(cycle => (cycle.Frequency, cycle.Damping)));
        IEnumerable<double> frequencies = groups.Select(group => group.Frequency);
        chart.Line("linear part", Pen.Ink, frequencies, groups.Select(group => group.Linear), marked: true);
        chart.X.MinimumPadding = 0.05;
        chart.X.MaximumPadding = 0.05;
        return chart.FromZero();
    }

    public static Chart Loops(ForcedAnalysis analysis)
    {
        var chart = new Chart("loops", "Moment against roll", "Roll (deg)", "Moment as recorded (N·m)")
        {
            Caption = "One steady cycle of each record. A loop's area is the energy lost.",
        };
        int drawn = 0;
        foreach (var (i, group) in analysis.ByFrequency.Index())
        {
            foreach (ForcedCycle cycle in group.Cycles.Take(MostLoops - drawn))
            {
                double recordedPeriod = Math.Tau / cycle.Frequency / Math.Sqrt(analysis.Scale);
                double[] times = Spacing.Even(0, recordedPeriod, PointsPerLoop);
                IEnumerable<double> degrees = times.Select(cycle.RollAt).Select(Angle.ToDegrees);
                chart.Line(null, Pen.Of(i).Thin, degrees, times.Select(cycle.MomentAt));
                drawn++;
            }
        }
        chart.X.MinimumPadding = 0.04;
        chart.X.MaximumPadding = 0.04;
        return chart;
    }

    /// <summary>Shows the signal that answers the other: roll under a driving moment, else the moment.</summary>
    public static Chart[] Record(ForcedCycle cycle, MomentKind kind)
    {
        bool showsRoll = kind == MomentKind.Driving;
        RecordedQuantity quantity = showsRoll ? RecordedQuantity.Roll : RecordedQuantity.Moment;
        Converter<double, double> steady = showsRoll ? cycle.RollAt : cycle.MomentAt;
        var fit = new FittedCurve("steady cycle", cycle.From, cycle.To, times => Array.ConvertAll(times, steady));
        return new RecordCharts(cycle.Record, quantity, fit).Draw();
    }

    /// <summary>One frequency's damping by each method, and its line if it has several amplitudes.</summary>
    private static void DrawFrequency(Chart chart, FrequencyGroup group, string? label, Pen pen)
    {
        IEnumerable<(double X, double Y)> Dots(Func<ForcedCycle, double> damping) =>
            group.Cycles.Select(cycle => (Angle.ToDegrees(cycle.Amplitude), damping(cycle)));
        chart.Dots(null, Pen.Faint, Dots(cycle => cycle.DampingByPhase), MarkerType.Triangle, size: 5);
        chart.Dots(null, Pen.Guide, Dots(cycle => cycle.DampingByArea), MarkerType.Cross, size: 4);
        chart.Dots(label, pen, Dots(cycle => cycle.Damping));
        if (group.Quadratic is not { } quadratic)
            return;
        var line = new PolynomialDamping(group.Linear, quadratic);
        double DampingAt(double degrees) => line.EquivalentLinear(Angle.FromDegrees(degrees), group.Frequency);
        double[] ends = [0, Angle.ToDegrees(group.Cycles.Max(cycle => cycle.Amplitude))];
        chart.Line(null, pen.Thin, ends, ends.Select(DampingAt));
    }
}
