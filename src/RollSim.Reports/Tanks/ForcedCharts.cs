namespace RollSim.Reports.Tanks;

/// <summary>The plots of a forced-roll test.</summary>
internal static class ForcedCharts
{
    // More would crowd the chart.
    private const int MaxFrequenciesInLegend = 8;
    private const int MaxLoops = 30;

    private const int PointsPerLoop = 120;

    /// <summary>Keeps an axis open when there is no damping at all.</summary>
    private const double MinAxisLength = 1e-12;

    public static ShownUnit DampingUnit(ForcedAnalysis analysis) =>
        ShownUnit.Prefixed("N·m·s", analysis.Cycles.Select(cycle => cycle.Damping));

    public static Chart AgainstAmplitude(ForcedAnalysis analysis)
    {
        ShownUnit unit = DampingUnit(analysis);
        var chart = new Chart("damping", "Damping against amplitude", "Roll amplitude (deg)", $"Damping ({unit.Name})")
        {
            Caption =
                "Dots are the damping over a whole cycle, with a bar for its 95 % interval. "
                + "The other marks are checks.",
        };
        foreach (var (i, group) in analysis.ByFrequency.Index())
        {
            DrawFrequency(chart, group, LabelOf(group, i), Pen.Of(i), unit);
            if (analysis.Outer is null)
                DrawLine(chart, group, Pen.Of(i), unit);
        }
        double highest = analysis.Cycles.Max(cycle => Math.Max(cycle.Damping, cycle.DampingByPhase)) / unit.Size;
        chart.X.Fix(0, 1.1 * Angle.ToDegrees(analysis.Range.To));
        chart.Y.Maximum = 1.2 * highest + MinAxisLength;
        return chart.FromZero();
    }

    /// <summary>Null if there is only one frequency.</summary>
    public static Chart? AgainstFrequency(ForcedAnalysis analysis)
    {
        IReadOnlyList<FrequencyGroup> groups = analysis.ByFrequency;
        if (groups.Count < 2)
            return null;
        ShownUnit unit = DampingUnit(analysis);
        string axis = $"Damping ({unit.Name})";
        var chart = new Chart("damping-by-frequency", "Damping against frequency", "Frequency (rad/s)", axis)
        {
            Caption = "Any line is the linear part: the damping of a very small roll, from several amplitudes.",
        };
        chart.Dots("records", Pen.Guide, analysis.Cycles.Select(cycle => (cycle.Frequency, cycle.Damping / unit.Size)));
        IEnumerable<double> frequencies = groups.Select(group => group.Frequency);
        if (analysis.Outer is null)
            chart.Line(
                "linear part",
                Pen.Ink,
                frequencies,
                groups.Select(group => group.Linear / unit.Size),
                marked: true
            );
        chart.X.Pad(0.05);
        return chart.FromZero();
    }

    public static Chart Loops(ForcedAnalysis analysis)
    {
        var unit = ShownUnit.Prefixed("N·m", analysis.Cycles.SelectMany(cycle => cycle.Record.Moment!));
        var chart = new Chart("loops", "Moment against roll", "Roll (deg)", $"Moment as recorded ({unit.Name})")
        {
            Caption = "The fitted cycle of each record. A loop's area is the energy lost in a cycle.",
        };
        var cycles = analysis.ByFrequency.SelectMany((group, i) => group.Cycles.Select(cycle => (i, cycle)));
        foreach (var (i, cycle) in cycles.Take(MaxLoops))
        {
            double recordedPeriod = Math.Tau / cycle.Frequency / Math.Sqrt(analysis.Scale);
            double[] times = Numeric.Linspace(0, recordedPeriod, PointsPerLoop);
            IEnumerable<double> degrees = times.Select(cycle.RollAt).Select(Angle.ToDegrees);
            IEnumerable<double> moments = times.Select(time => cycle.MomentAt(time) / unit.Size);
            chart.Line(LabelOf(analysis.ByFrequency[i], i), Pen.Of(i).Thin, degrees, moments);
        }
        chart.X.Pad(0.04);
        return chart;
    }

    /// <summary>Moment and roll, and the residual of the one that answers the other.</summary>
    public static Chart[] Record(ForcedCycle cycle, MomentKind kind)
    {
        RecordCharts Of(RecordedQuantity quantity, Converter<double, double> steady)
        {
            var fit = new FittedCurve("fitted cycle", cycle.From, cycle.To, times => Array.ConvertAll(times, steady));
            return new(cycle.Record, quantity, fit);
        }
        RecordCharts moment = Of(RecordedQuantity.MomentOf(cycle.Record), cycle.MomentAt);
        RecordCharts roll = Of(RecordedQuantity.Roll, cycle.RollAt);
        if (kind == MomentKind.Driving)
            return [moment.WithFit("forcing"), roll.WithFit(), roll.Residual()];
        return [roll.WithFit("forcing"), moment.WithFit(), moment.Residual()];
    }

    private static string? LabelOf(FrequencyGroup group, int place) =>
        place < MaxFrequenciesInLegend ? $"{Show.Number(group.Frequency)} rad/s" : null;

    /// <summary>One frequency's damping by each method.</summary>
    private static void DrawFrequency(Chart chart, FrequencyGroup group, string? label, Pen pen, ShownUnit unit)
    {
        IEnumerable<(double X, double Y)> Dots(Func<ForcedCycle, double> damping) =>
            group.Cycles.Select(cycle => (Angle.ToDegrees(cycle.Amplitude), damping(cycle) / unit.Size));
        chart.Dots("by phase", Pen.Faint, Dots(cycle => cycle.DampingByPhase), MarkerType.Triangle, size: 5);
        chart.Dots("by area", Pen.Guide, Dots(cycle => cycle.DampingByArea), MarkerType.Cross, size: 4);
        chart.Dots(label, pen, Dots(cycle => cycle.Damping));
        foreach (ForcedCycle cycle in group.Cycles)
        {
            double amplitude = Angle.ToDegrees(cycle.Amplitude);
            if (cycle.DampingInterval.Times(1 / unit.Size) is { Low: { } low, High: { } high })
                chart.Stroke(pen, [new(amplitude, low), new(amplitude, high)]);
        }
    }

    /// <summary>The straight line through several amplitudes, which a threshold would bend.</summary>
    private static void DrawLine(Chart chart, FrequencyGroup group, Pen pen, ShownUnit unit)
    {
        if (group.Quadratic is not { } quadratic)
            return;
        var line = new PolynomialDamping(group.Linear, quadratic);
        double DampingAt(double degrees) => line.EquivalentLinear(Angle.FromDegrees(degrees), group.Frequency);
        double[] ends = [0, Angle.ToDegrees(group.Cycles.Max(cycle => cycle.Amplitude))];
        chart.Line(null, pen.Thin, ends, ends.Select(end => DampingAt(end) / unit.Size));
    }
}
