namespace RollSim.Reports.Ships;

/// <summary>Plots of a ship's panel-code or strip data, as read and as repaired.</summary>
internal sealed class HydrodynamicCharts(ShownCase shown, HydrodynamicCurves curves)
{
    private const string Frequency = "Frequency (rad/s)";
    private const int MaxDots = 500;
    private const double VisibleShare = 0.02;
    private const double Reach = 1.25;
    private const double BeamSeas = Math.PI / 2;

    private string Motion => curves.SwayIsEliminated ? "About G, with the ship free to sway." : "In pure roll.";

    public static IEnumerable<Chart?> Of(ShownCase shown)
    {
        if (shown.Ship.InspectHydrodynamics() is not { } curves)
            return [];
        var charts = new HydrodynamicCharts(shown, curves);
        return [charts.Damping(), charts.AddedInertia(), charts.WaveMoment()];
    }

    private Chart Damping()
    {
        var unit = ShownUnit.Prefixed("N·m·s", curves.Damping.Y);
        Chart chart = Coefficient("radiation-damping", "Wave damping", unit, curves.Damping);
        if (curves.RepairedDamping is { } repaired)
            chart.Line("as a kernel takes it", Pen.Ink, repaired, unit);
        if (!shown.Case.Damping.Any(term => term is KernelDamping))
            chart.Caption += " This curve does not damp the ship here: only a kernel term would use it.";
        Marks.NaturalFrequency(chart, shown.Ship);
        return chart;
    }

    private Chart AddedInertia()
    {
        // A large ship's inertia in tonnes would still crowd an axis.
        const double largeInertia = 1e8;
        IReadOnlyList<double> values = curves.AddedInertia.Y;
        ShownUnit unit = values.Max(Math.Abs) < largeInertia ? ShownUnit.OfInertia(values) : new(1e6, "1,000 t·m²");
        Chart chart = Coefficient("added-inertia", "Added inertia", unit, curves.AddedInertia);
        if (curves.ImpliedAddedInertia is { } implied)
            chart.Line("implied by the damping", Pen.Ink, implied, unit);
        Marks.NaturalFrequency(chart, shown.Ship);
        return chart;
    }

    /// <summary>A plot of the data as dots.</summary>
    private Chart Coefficient(string name, string title, ShownUnit unit, Curve read)
    {
        var chart = new Chart(name, title, Frequency, $"{title} ({unit.Name})") { Caption = Motion };
        string source = curves.IsImported ? "as read" : "by strip theory";
        var points = read.X.Zip(read.Y.Select(value => value / unit.Size)).ToArray();
        chart.Dots(source, Pen.Faint, Thinning.AtMost(MaxDots, points), size: 2.5);
        chart.X.Maximum = Math.Min(read.X[^1], Reach * Math.Max(EndOfDamping(), shown.Ship.NaturalFrequency));
        return chart;
    }

    /// <summary>The last frequency at which the damping is still to be seen beside its peak.</summary>
    private double EndOfDamping()
    {
        Curve damping = curves.Damping;
        double least = VisibleShare * damping.Y.Max(Math.Abs);
        return damping.X.Where((_, i) => Math.Abs(damping.Y[i]) >= least).Last();
    }

    /// <summary>At the first heading that the data cover, of the case's seas, beam seas and the data's own.</summary>
    private Chart? WaveMoment()
    {
        double[] headings = [.. shown.Case.Seas.Select(sea => sea.Heading), BeamSeas, .. curves.Headings];
        foreach (double heading in headings)
        {
            if (curves.WaveMoment(heading) is { } moment)
                return WaveMoment(moment, heading);
        }
        return null;
    }

    private Chart WaveMoment(Curve moment, double heading)
    {
        var unit = ShownUnit.Prefixed("N·m/m", moment.Y);
        var chart = new Chart("wave-moment", "Wave moment", Frequency, $"Moment per amplitude ({unit.Name})")
        {
            Caption = $"{Motion} At a heading of {Show.GivenDegrees(heading, 1)}°.",
        };
        chart.Line(null, Pen.Ink, moment, unit);
        Marks.NaturalFrequency(chart, shown.Ship);
        return chart.FromZero();
    }
}
