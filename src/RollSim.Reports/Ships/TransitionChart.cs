namespace RollSim.Reports.Ships;

/// <summary>How the damping changes over at each threshold that the ship can reach.</summary>
internal static class TransitionChart
{
    private const int MaxThresholds = 24;
    private const int Points = 400;

    /// <summary>This many widths from its threshold, a transition is all but complete.</summary>
    private const double WidthsShown = 1.3;

    /// <summary>About 3°, which gives even a step some room on each side.</summary>
    private const double MinMargin = 0.05;

    public static Chart? Of(ShownCase[] cases)
    {
        ShownThreshold[] thresholds = [.. cases.SelectMany(BeforeCapsize).Take(MaxThresholds)];
        if (thresholds.Length == 0)
            return null;
        var chart = new Chart("transitions", "Transitions", "Angle (deg)", "Share of large-angle damping (–)")
        {
            Caption = "How the damping changes over, from 0 at small angles to 1 at large. It is ½ at the threshold.",
        };
        double[] angles = AnglesAround([.. thresholds.Select(each => each.Threshold)]);
        foreach (var (shown, threshold) in thresholds)
            Draw(chart, shown, threshold, angles);
        return chart;
    }

    private static IEnumerable<ShownThreshold> BeforeCapsize(ShownCase shown)
    {
        double capsize = shown.Setup.Prepared.Thresholds.Capsize.Farthest;
        IEnumerable<DampingThreshold> reached = shown.Setup.InspectThresholds().Where(each => each.Angle < capsize);
        return reached.Select(threshold => new ShownThreshold(shown, threshold));
    }

    private static double[] AnglesAround(DampingThreshold[] thresholds)
    {
        double widest = thresholds.Max(each => WidthsShown * each.Width + Math.Abs(each.Term.ReentryLag));
        double margin = widest + MinMargin;
        double from = Math.Max(0, thresholds.Min(each => each.Angle) - margin);
        double to = thresholds.Max(each => each.Angle) + margin;
        return Numeric.Linspace(from, to, Points);
    }

    private static void Draw(Chart chart, ShownCase shown, DampingThreshold threshold, double[] angles)
    {
        ThresholdDamping term = threshold.Term;
        double[] degrees = [.. angles.Select(Angle.ToDegrees)];
        IEnumerable<double> leaving = angles.Select(angle => term.Transition.Weight(angle - threshold.Angle));
        if (term.Reentry is not { } reentry)
        {
            chart.Line(shown.Label, shown.Pen, degrees, leaving);
            return;
        }
        var returning = angles.Select(angle => reentry.Weight(angle - threshold.Angle + term.ReentryLag));
        chart.Line(shown.Named("leaving"), shown.Pen, degrees, leaving);
        chart.Line(shown.Named("returning"), shown.Pen.Dashed, degrees, returning);
    }

    private sealed record ShownThreshold(ShownCase Shown, DampingThreshold Threshold);
}
