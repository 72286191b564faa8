using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.Damping.Kernels;

/// <summary>Compares the data's added inertia at infinite frequency with what their damping implies (Ogilvie's relation).</summary>
internal static class InfiniteFrequencyCheck
{
    /// <summary>The median, over the lower half of the band, of A44 less the part that B44 explains; null for too few frequencies.</summary>
    public static double? Estimate(Hydrodynamics data)
    {
        var raw = new Curve(data.Radiation.Select(row => row.Frequency), data.Radiation.Select(row => row.B44));
        Radiation[] rows = [.. data.Radiation.ExceptBy(Spikes.Find(raw), row => row.Frequency)];
        if (rows.Length < 8 || rows.Max(row => row.B44) <= 0)
            return null;
        var curve = new RadiationCurve(new(rows.Select(row => row.Frequency), rows.Select(row => row.B44)), 0);
        double[] estimates =
        [
            .. rows.Take(rows.Length * 2 / 3).Select(row => row.A44 - curve.AddedInertia(row.Frequency)).Order(),
        ];
        return estimates[estimates.Length / 2];
    }

    public static Warning? Warning(Hydrodynamics data)
    {
        if (!data.IsImported || Estimate(data) is not { } estimate)
            return null;
        const string harmless =
            "The simulation rests on the added inertia at the natural frequency and on B(ω), not on that row.";
        static bool Agree(double? stated, double estimate) =>
            Math.Abs(stated - estimate ?? double.NaN) <= 0.05 * Math.Abs(estimate);
        return data.InfiniteA44 is not { } stated
                ? Invariant(
                    $"The hydrodynamic data have no infinite-frequency row; their damping implies A44 = {estimate:0.###e0} kg m² there. {harmless}"
                )
            : Agree(stated, estimate) ? null
            : (Warning)(
                Invariant(
                    $"The infinite-frequency A44 of the data, {stated:0.###e0} kg m², is inconsistent with the {estimate:0.###e0} that their damping implies"
                )
                + (
                    Agree(data.ZeroA44, estimate)
                        ? "; the zero and infinite rows seem to be swapped. "
                        : "; check first_column and the range of frequencies. "
                )
                + harmless
            );
    }
}
