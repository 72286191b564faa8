using RollSim.Ensembles;
using RollSim.Numerics;
using RollSim.Reports.Charts;
using RollSim.Statistics;
using RollSim.Waves;

namespace RollSim.Reports.Ships;

internal static class SpectrumCharts
{
    public static Chart? Waves(ShownCase shown, TimeSeries? series)
    {
        if (shown.Prepared.Equation.Excitation.Waves is not { } plan)
            return null;
        string axis = shown.Case.Speed == 0 ? "Frequency (rad/s)" : "Encounter frequency (rad/s)";
        var chart = new Chart("wave-spectrum", "Wave spectrum", axis, "Density (m²·s/rad)");
        double width = plan.Grid.FrequencyStep,
            top = Reach(plan, shown);
        int[] bins = [.. Enumerable.Range(0, plan.Bins).Where(bin => bin * width <= top)];
        chart.Line(
            "requested",
            Pen.Ink,
            bins.Select(bin => bin * width),
            bins.Select(bin => plan.ElevationVariance[bin] / width)
        );
        if (series is not null && Estimate(series.Wave, shown, top) is { } realized)
        {
            chart.Line(Invariant($"realization {series.Realization}"), shown.Pen.Thin, realized.X, realized.Y);
            chart.Caption = "One realization scatters about the requested spectrum, as a real sea does.";
        }
        chart.Rule("natural frequency", Pen.Guide, true, shown.Case.Ship.NaturalFrequency);
        return chart.FromZero();
    }

    public static Chart Roll(IEnumerable<(ShownCase Case, TimeSeries Series)> runs)
    {
        var chart = new Chart("roll-spectrum", "Roll spectrum", "Frequency (rad/s)", "Density (deg²·s/rad)")
        {
            Caption = "From one realization, by Welch's method.",
        };
        foreach (var (each, series) in runs.Where(run => run.Case.Prepared.IsRandom))
        {
            if (Estimate(series.Roll, each, 2.5 * each.Case.Ship.NaturalFrequency) is { } spectrum)
                chart.Line(
                    each.Label,
                    each.Pen,
                    spectrum.X,
                    spectrum.Y.Select(density => density * Math.Pow(Angle.ToDegrees(1), 2))
                );
        }
        return chart.FromZero();
    }

    /// <summary>The frequency below which 99 % of the variance lies, or enough to show the resonance.</summary>
    private static double Reach(SeaPlan plan, ShownCase shown)
    {
        double left = 0.99 * plan.ElevationVariance.Sum();
        return Math.Max(
            plan.ElevationVariance.TakeWhile(variance => (left -= variance) > 0).Count() * plan.Grid.FrequencyStep,
            1.3 * shown.Case.Ship.NaturalFrequency
        );
    }

    /// <summary>Null if the series is too short or too coarse to show frequencies up to <paramref name="top"/>.</summary>
    private static Curve? Estimate(IReadOnlyList<double> values, ShownCase shown, double top) =>
        Math.PI / shown.Prepared.OutputStep < top
            ? null
            : Periodogram.Welch(values, shown.Prepared.OutputStep, 25 * shown.Case.Ship.NaturalPeriod, top);
}
