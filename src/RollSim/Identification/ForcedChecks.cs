using RollSim.Damping;
using RollSim.Numerics;

namespace RollSim.Identification;

/// <summary>Decides when the options of a forced-roll analysis are wrong, and when its result is in doubt.</summary>
internal static class ForcedChecks
{
    /// <summary>Up to this roll, rad, GM·φ is close to most ships' GZ.</summary>
    private const double SmallRoll = 0.2;

    public static void RequireValid(ForcedOptions options)
    {
        if (!Enum.IsDefined(options.Moment))
            throw new ModelException(nameof(options.Moment), "The moment must be Driving, Fluid or Dynamic.");
        if (options.DryInertia is { } dryInertia)
            ModelException.Positive(dryInertia, nameof(options.DryInertia));
        foreach (double threshold in options.Thresholds)
            ModelException.Positive(threshold, nameof(options.Thresholds));
    }

    /// <summary>Doubts about what single records show.</summary>
    public static IEnumerable<Warning> OfCycles(ForcedCycle[] cycles, ForcedOptions options)
    {
        if (cycles.Any(cycle => cycle.Ratio is > 1))
            yield return ForcedWarnings.AboveCritical();
        if (cycles.Any(cycle => cycle.AddedInertia is < 0))
            yield return ForcedWarnings.NegativeAddedInertia();
        foreach (ForcedCycle cycle in cycles.Where(cycle => !cycle.Steady.IsSteady))
            yield return ForcedWarnings.NeverSteady(cycle.Record.Name);
        if (cycles.Any(cycle => cycle.AddedInertia is null))
            yield return ForcedWarnings.AddedInertiaUnknown();

        bool usesLinearGz = options.Ship is { HasGzCurve: false } && options.Moment != MomentKind.Dynamic;
        if (usesLinearGz && cycles.Any(cycle => cycle.Amplitude > SmallRoll && cycle.AddedInertia is not null))
            yield return ForcedWarnings.AddedInertiaFromGm();
    }

    /// <summary>The fits allow no negative part, so one that is exactly zero was held there.</summary>
    public static IEnumerable<Warning> OfFits(IEnumerable<FrequencyGroup> groups, OuterRegions? outer)
    {
        if (groups.Any(group => group is { Quadratic: 0 } or { Quadratic: not null, Linear: 0 }))
            yield return ForcedWarnings.PartSetToZero();
        if (outer is null)
            yield break;
        if (outer.Damping.Regions.Any(region => region.Damping is PolynomialDamping { Linear: 0 }))
            yield return ForcedWarnings.RegionSetToZero();
    }
}
