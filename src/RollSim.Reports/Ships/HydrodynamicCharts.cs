using RollSim.Inspection;
using RollSim.Numerics;
using RollSim.Reports.Charts;

namespace RollSim.Reports.Ships;

/// <summary>Plots of a ship's panel-code or strip data, as read and as repaired.</summary>
internal sealed class HydrodynamicCharts
{
    private const string Frequency = "Frequency (rad/s)";
    private const int MostDots = 500;
    private const double VisibleShare = 0.02;
    private const double Reach = 1.25;
    private const double BeamSeas = Math.PI / 2;

    private readonly ShownCase shown;
    private readonly HydrodynamicCurves curves;

    private HydrodynamicCharts(ShownCase shown, HydrodynamicCurves curves)
    {
        this.shown = shown;
        this.curves = curves;
    }

    private string Motion => curves.SwayIsEliminated ? "About G, with sway and any yaw eliminated." : "In pure roll.";

    public static IEnumerable<Chart?> Of(ShownCase shown)
    {
        if (shown.Ship.InspectHydrodynamics() is not { } curves)
            return [];
        var charts = new HydrodynamicCharts(shown, curves);
        return [charts.Damping(), charts.AddedInertia(), charts.WaveMoment()];
    }

    private Chart Damping() =>
        Coefficient(
            "radiation-damping",
            "Wave damping",
            "N·m·s",
            curves.Damping,
            "after repair",
            curves.RepairedDamping
        );

    private Chart AddedInertia() =>
        Coefficient(
            "added-inertia",
            "Added inertia",
            "kg·m²",
            curves.AddedInertia,
            "from the repaired damping",
            curves.ImpliedAddedInertia
        );

    /// <summary>The data as dots, and the curve that is used in their place as a line.</summary>
    private Chart Coefficient(string name, string title, string unit, Curve read, string usedLabel, Curve? used)
    {
        // Kilograms take no further prefix, so the multiple is written as a power of ten.
        var prefix = SiPrefix.For(read.Y.Max(Math.Abs));
        string multiple = prefix.Size == 1 ? "" : Invariant($"1e{Math.Log10(prefix.Size):0} ");
        var chart = new Chart(name, title, Frequency, $"{title} ({multiple}{unit})") { Caption = Motion };

        var points = read.X.Zip(read.Y.Select(value => value / prefix.Size)).ToArray();
        chart.Dots("as read", Pen.Guide, Spacing.AtMost(MostDots, points), size: 2.5);
        if (used is not null)
            chart.Line(usedLabel, Pen.Ink, used, prefix);
        Marks.NaturalFrequency(chart, shown.Ship);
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
        var prefix = SiPrefix.For(moment.Y.Max());
        var chart = new Chart("wave-moment", "Wave moment", Frequency, $"Moment per amplitude ({prefix.Symbol}N·m/m)")
        {
            Caption = $"{Motion} At a heading of {Show.GivenDegrees(heading, 1)}°.",
        };
        chart.Line(null, Pen.Ink, moment, prefix);
        Marks.NaturalFrequency(chart, shown.Ship);
        return chart.FromZero();
    }
}
