namespace RollSim.Damping.Kernels;

/// <summary>
/// Compares the data's added inertia at infinite frequency with what their damping implies (Ogilvie 1964).
/// </summary>
internal static class InfiniteFrequencyCheck
{
    private const string InfiniteRowIsUnused =
        "The simulation rests on the added inertia at the natural frequency and on the damping, not on that row.";

    /// <summary>Fewer frequencies than this describe B(ω) too coarsely to integrate it.</summary>
    private const int MinFrequencies = 8;

    /// <summary>The relative difference that the estimate's own error can explain.</summary>
    private const double Tolerance = 0.05;

    /// <summary>A44 at infinite frequency: the median of A44 less what B44 explains; null if unknown.</summary>
    public static double? Estimate(Hydrodynamics data)
    {
        Curve damping = RollDamping(data.Radiation);
        var inertia = new Curve(damping.Xs, data.Radiation.Select(row => row.A44));

        // The data alone do not give the draft, so any frequency may be irregular.
        IEnumerable<double> spikes = new Spikes(damping, inertia, lowestIrregular: 0).False;
        Radiation[] rows = [.. data.Radiation.ExceptBy(spikes, row => row.Frequency)];
        if (rows.Length < MinFrequencies || rows.Max(row => row.B44) <= 0)
            return null;

        // The top third of the band depends too much on the tail that is assumed beyond it.
        IEnumerable<Radiation> trusted = rows.Take(rows.Length * 2 / 3);
        var curve = new RadiationCurve(RollDamping(rows), atInfinity: 0);
        double[] estimates = [.. trusted.Select(row => row.A44 - curve.AddedInertia(row.Frequency)).Order()];
        return estimates[estimates.Length / 2];
    }

    /// <summary>The doubt about data whose infinite-frequency row is missing or wrong; otherwise null.</summary>
    public static Warning? Warning(Hydrodynamics data)
    {
        if (!data.IsImported || Estimate(data) is not { } implied)
            return null;
        if (data.InfiniteA44 is not { } stated)
            return data.HasNoPlaceForLimits ? null : InfiniteRowMissingWarning(implied);
        if (Agree(stated, implied))
            return null;
        bool seemsSwapped = data.ZeroA44 is { } atZero && Agree(atZero, implied);
        var (kind, advice) = seemsSwapped
            ? ("infinite_frequency_row_swapped", "the zero and infinite rows seem to be swapped")
            : ("infinite_frequency_row_inconsistent", "check first_column and the range of frequencies");
        return new Warning(
            kind,
            $"The infinite-frequency added inertia (A44) of the data, {NumberText.Inertia(stated)}, "
                + $"is inconsistent with the {NumberText.Inertia(implied)} that their damping implies; {advice}. "
                + InfiniteRowIsUnused,
            ("stated_a44_kg_m2", stated),
            ("implied_a44_kg_m2", implied)
        );
    }

    private static Curve RollDamping(IReadOnlyList<Radiation> rows) =>
        new(rows.Select(row => row.Frequency), rows.Select(row => row.B44));

    private static bool Agree(double stated, double implied) =>
        Math.Abs(stated - implied) <= Tolerance * Math.Abs(implied);

    private static Warning InfiniteRowMissingWarning(double impliedA44) =>
        new Warning(
            "infinite_frequency_row_missing",
            "The hydrodynamic data have no infinite-frequency row; "
                + $"their damping implies an added inertia (A44) of {NumberText.Inertia(impliedA44)} there. "
                + InfiniteRowIsUnused,
            ("implied_a44_kg_m2", impliedA44)
        );
}
