namespace RollSim.Reports.Ships;

/// <summary>Plots of each memory kernel as it is simulated, over the data that it stands for.</summary>
internal static class KernelCharts
{
    /// <summary>Broad and pale, so that a good fit shows as a line within it.</summary>
    private static readonly Pen DataPen = Pen.Faint with { Width = 6 };

    public static Chart[] Of(ShownCase[] cases)
    {
        // Variants that differ in something else have the very same fit, which is drawn once.
        ShownFit[] fits =
        [
            .. cases.SelectMany(FitsOf).DistinctBy(each => (each.Fit.SimulatedDamping, each.Fit.ResponseError)),
        ];
        if (fits.Length == 0)
            return [];
        ShownUnit Prefixed(string unit) => ShownUnit.Prefixed(unit, fits.Select(each => each.Fit.Peak));
        return [Damping(fits, Prefixed("N·m·s")), Memory(fits, Prefixed("N·m"))];
    }

    private static IEnumerable<ShownFit> FitsOf(ShownCase shown) =>
        shown.Setup.InspectKernels().Select(fit => new ShownFit(shown, fit));

    private static Chart Damping(ShownFit[] fits, ShownUnit unit)
    {
        string axis = $"Damping B ({unit.Name})";
        var chart = new Chart("kernel-damping", "Kernel damping and its fit", "Frequency (rad/s)", axis);
        foreach (var (shown, fit) in fits)
        {
            chart.Line("data", DataPen, fit.Damping, unit);
            chart.Line(shown.Named("as simulated"), shown.Pen, fit.SimulatedDamping, unit);
            chart.Caption +=
                $"The {fit.Description} is within {Show.Percent(fit.ResponseError)} in roll response, "
                + $"and {Show.Percent(fit.CurveError)} of the peak (root mean square) in the curve. ";
        }
        Marks.NaturalFrequency(chart, fits[0].Shown.Ship);
        return chart.FromZero();
    }

    private static Chart Memory(ShownFit[] fits, ShownUnit unit)
    {
        var chart = new Chart("kernel", "Memory kernel", "Time (s)", $"Kernel K ({unit.Name})")
        {
            Caption = "The moment that follows a unit step in roll.",
        };
        foreach (var (shown, fit) in fits)
        {
            chart.Line("from the data", DataPen, fit.Kernel, unit);
            chart.Line(shown.Named("as simulated"), shown.Pen, fit.SimulatedKernel, unit);
        }
        return chart;
    }

    private sealed record ShownFit(ShownCase Shown, KernelFit Fit);
}
