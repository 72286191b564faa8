using RollSim.Damping;
using RollSim.Numerics;

namespace RollSim.Identification;

/// <summary>Decides when the options of a forced-roll analysis are wrong, and when its result is in doubt.</summary>
internal static class ForcedChecks
{
    /// <summary>Up to this roll, rad, GM·φ is close to most ships' GZ.</summary>
    private const double SmallRoll = 0.2;

    /// <summary>A polynomial that misses a record by a greater share does not stand for it.</summary>
    private const double NotableMiss = 0.1;

    public static void RequireValid(ForcedOptions options)
    {
        if (!Enum.IsDefined(options.Moment))
            throw new ModelException(nameof(options.Moment), "The moment must be Driving, Fluid or Dynamic.");
        RequireValid(options.Scale, options.Speed, options.ShipSpeed);
        if (options.DryInertia is { } dryInertia)
            ModelException.Positive(dryInertia, nameof(options.DryInertia));
        foreach (double threshold in options.Thresholds)
            ModelException.Positive(threshold, nameof(options.Thresholds));
    }

    public static void RequireValid(double scale, double? speed, double shipSpeed)
    {
        ModelException.Positive(scale, nameof(ForcedOptions.Scale));
        ModelException.NotNegative(speed ?? 0, nameof(ForcedOptions.Speed));
        ModelException.NotNegative(shipSpeed, nameof(ForcedOptions.ShipSpeed));
    }

    /// <summary>Doubts about what single records show.</summary>
    public static IEnumerable<Warning> OfCycles(ForcedCycle[] cycles, ForcedOptions options)
    {
        if (cycles.Any(cycle => cycle.AddedInertia is < 0))
            yield return ForcedWarnings.NegativeAddedInertia();
        foreach (ForcedCycle cycle in cycles.Where(cycle => !cycle.Steady.IsSteady))
            yield return ForcedWarnings.NeverSteady(cycle.Record.Name);
        if (cycles.Any(cycle => cycle.AddedInertia is null))
            yield return ForcedWarnings.AddedInertiaUnknown();

        bool usesLinearGz = options.Ship is { HasGzCurve: false } && options.Moment != MomentKind.Dynamic;
        if (usesLinearGz && cycles.Any(cycle => cycle.Amplitude > SmallRoll && cycle.AddedInertia is not null))
            yield return ForcedWarnings.AddedInertiaFromGm();
        if (options.Scale != 1)
            yield return ForcedWarnings.FrictionNotScaled(options.Scale);
    }

    /// <summary>Doubts about the fits, which allow no negative part.</summary>
    public static IEnumerable<Warning> OfFits(ForcedAnalysis analysis)
    {
        IReadOnlyList<FrequencyGroup> groups = analysis.ByFrequency;
        double quadratic = FrequencyGroup.MeanQuadratic(groups);
        if (groups.Any(group => group.Cycles.HasNegativePart() || group.LinearBeside(quadratic) < 0))
            yield return ForcedWarnings.PartSetToZero();
        if (analysis.Restoring.Any(point => point.Moment <= 0))
            yield return ForcedWarnings.NoRestoring();

        bool polynomialIsResult = analysis.Outer is null && !analysis.FillsTable;
        if (polynomialIsResult && groups.Count > 1 && analysis.Cycles.HasNegativePart())
            yield return ForcedWarnings.PooledPartSetToZero();
        double miss = analysis.Cycles.WorstMiss(analysis.Polynomial);
        if (polynomialIsResult && miss > NotableMiss)
            yield return ForcedWarnings.PolynomialMissesRecords(miss);

        if (analysis.Outer is not { } outer)
            yield break;
        if (outer.Damping.Regions.Any(region => region.Damping is PolynomialDamping { Linear: 0 }))
            yield return ForcedWarnings.RegionSetToZero();
    }
}
