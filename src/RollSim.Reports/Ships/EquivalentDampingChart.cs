namespace RollSim.Reports.Ships;

/// <summary>Each variant's damping ratio against roll amplitude.</summary>
internal static class EquivalentDampingChart
{
    /// <summary>The first variant is drawn wider, so that it still shows where others lie on top of it.</summary>
    private const double WidthOfFirst = 2.8;

    public static Chart? Of(ShownCase[] cases)
    {
        if (cases.All(each => each.Case.Damping.Count == 0))
            return null;
        var chart = Chart.OfDampingRatio("equivalent-damping", "Equivalent linear damping");
        chart.Caption =
            "From the energy lost in one cycle about the static heel at the natural frequency, in calm water. "
            + "Curves that coincide hide each other.";
        foreach (ShownCase each in cases)
        {
            double[] amplitudes = Amplitudes(each);
            Pen pen = each == cases[0] ? each.Pen with { Width = WidthOfFirst } : each.Pen;
            chart.Line(each.Label, pen, amplitudes.Select(Angle.ToDegrees), each.Setup.EquivalentDamping(amplitudes));
        }
        Marks.AmplitudesAcross(chart, cases[0].Setup, Amplitudes(cases[0])[^1]);
        return chart.FromZero();
    }

    /// <summary>Every whole degree from the static heel to the capsize limit, in radians.</summary>
    private static double[] Amplitudes(ShownCase shown)
    {
        double[] fromUpright = CheckFiles.Amplitudes(shown.Setup, spacing: 1);
        if (shown.Setup.StaticHeel == 0)
            return [0, .. fromUpright];
        return [0, .. fromUpright.Where(amplitude => amplitude <= shown.AmplitudeAtCapsize)];
    }
}
