using RollSim.Damping;
using RollSim.Statistics;

namespace RollSim.Identification;

/// <summary>
/// Bassler's inverse problem (2013, §6.3.3 and §6.3.4.3.1): given the damping inside the first threshold, the linear
/// damping of each region beyond it and the transition between them, at each frequency apart.
/// </summary>
public sealed class OuterRegions
{
    /// <summary>A record must pass the last threshold by this factor to spend some time beyond it.</summary>
    private const double ClearlyPast = 1.03;

    /// <summary>A test within this share of the natural frequency stands for it.</summary>
    private const double NearFrequency = 0.1;

    /// <summary>A fit that misses the damping moment by a greater share does not describe it.</summary>
    private const double NotableMiss = 0.05;

    internal OuterRegions(ForcedAnalysis analysis, ForcedOptions options, FroudeScale enlargement)
    {
        double[] thresholds = [.. options.Thresholds.Distinct().Order()];
        FrequencyGroup[] passing = Passing(analysis.ByFrequency, thresholds[^1]);
        InnerDamping InnerAt(FrequencyGroup group) => new(group, analysis.ByFrequency, options, enlargement);
        ByFrequency = [.. passing.Select(group => new RegionsAtFrequency(group, thresholds, InnerAt(group)))];

        // Outside the tested frequencies the two neighbours are one and the same.
        double? natural = analysis.NaturalFrequency;
        double wanted = natural ?? NearestResonance(options.Moment).Frequency;
        RegionsAtFrequency below = ByFrequency.LastOrDefault(fit => fit.Frequency <= wanted) ?? ByFrequency[0];
        RegionsAtFrequency above = ByFrequency.FirstOrDefault(fit => fit.Frequency >= wanted) ?? ByFrequency[^1];
        RegionsAtFrequency nearest = ByFrequency.MinBy(fit => Math.Abs(fit.Frequency - wanted))!;
        if (Math.Abs(nearest.Frequency / wanted - 1) < FrequencyGroup.SameFrequency)
            below = above = nearest;
        IsInterpolated = below != above;
        Frequency = IsInterpolated ? wanted : nearest.Frequency;

        Blend blend = nearest.Fit.Blend;
        Damping = analysis.Conditions.AppliedTo(Interpolate(below, above, thresholds)) with
        {
            Transition = blend.Out,
            Reentry = blend.Back,
            ReentryLag = blend.Lag,
            ValidFrom = Math.Max(below.Inner.KnownFrom, above.Inner.KnownFrom) is > 0 and var least ? least : null,
            ValidUpTo = Math.Min(below.Group.Cycles.Amplitudes().To, above.Group.Cycles.Amplitudes().To),
        };
        Outer = [.. below.Outer.Zip(above.Outer, (one, other) => Between(one, other, ShareAbove(below, above)))];
        IsInnerGiven = below.IsInnerGiven && above.IsInnerGiven;
        IsShapeKnown = nearest.IsShapeKnown;
        Warnings = [.. Doubts(natural, analysis.ByFrequency.Except(passing)).Distinct()];
    }

    /// <summary>
    /// The damping at all angles, at <see cref="Frequency"/>. Each outer region's is a linear
    /// <see cref="PolynomialDamping"/>. The transition and re-entry are those of the nearest tested frequency.
    /// </summary>
    public PiecewiseDamping Damping { get; }

    /// <summary>
    /// The frequency at which <see cref="Damping"/> holds, rad/s: the ship's natural one, or else a tested one.
    /// </summary>
    public double Frequency { get; }

    /// <summary>Whether that lies between two tested frequencies.</summary>
    public bool IsInterpolated { get; }

    /// <summary>The fit at each frequency that has a record beyond the last threshold, from the lowest.</summary>
    public IReadOnlyList<RegionsAtFrequency> ByFrequency { get; }

    /// <summary>Whether the damping inside the first threshold was given, and not fitted to records.</summary>
    public bool IsInnerGiven { get; }

    /// <summary>The transition's shape as a scenario names it: step, sigmoid, gompertz or richards.</summary>
    public string TransitionShape => Damping.Transition.Shape.ToString().ToLowerInvariant();

    /// <summary>The transition's width, rad; zero for a step.</summary>
    public double TransitionWidth => Damping.Transition.Width;

    /// <summary>Whether a smooth transition fits clearly better than a step. If not, a step is taken.</summary>
    public bool IsWidthKnown => TransitionWidth > 0;

    /// <summary>Whether one smooth shape fits clearly better than the others.</summary>
    public bool IsShapeKnown { get; }

    /// <summary>The linear damping beyond each threshold at <see cref="Frequency"/>, with its interval.</summary>
    internal IReadOnlyList<Estimate> Outer { get; }

    internal IReadOnlyList<Warning> Warnings { get; }

    private static Estimate Between(Estimate one, Estimate other, double share) =>
        new(
            double.Lerp(one.Value, other.Value, share),
            one.Low + share * (other.Low - one.Low),
            one.High + share * (other.High - one.High)
        );

    /// <summary>The frequencies at which some record clearly passes the last threshold.</summary>
    private static FrequencyGroup[] Passing(IEnumerable<FrequencyGroup> groups, double last)
    {
        FrequencyGroup[] passing = [.. groups.Where(group => group.Cycles.Amplitudes().To >= ClearlyPast * last)];
        if (passing.Length > 0)
            return passing;
        throw new ModelException(
            "--threshold",
            Invariant($"No record goes clearly past {Angle.ToDegrees(last):0.#}°, so nothing is known beyond it. ")
                + "Add a larger record, or lower the threshold."
        );
    }

    /// <summary>At resonance a driving moment leads the roll by 90°. Other moments do not show where that is.</summary>
    private RegionsAtFrequency NearestResonance(MomentKind kind) =>
        kind == MomentKind.Driving
            ? ByFrequency.MaxBy(fit => fit.Group.Cycles.Average(cycle => Math.Sin(cycle.Stiffness.Phase)))!
            : ByFrequency.MaxBy(fit => fit.Group.Cycles.Count)!;

    private double ShareAbove(RegionsAtFrequency below, RegionsAtFrequency above) =>
        IsInterpolated ? (Frequency - below.Frequency) / (above.Frequency - below.Frequency) : 0;

    private PiecewiseDamping Interpolate(RegionsAtFrequency below, RegionsAtFrequency above, double[] thresholds)
    {
        double share = ShareAbove(below, above);
        double Between(Func<RegionsAtFrequency, double> part) => double.Lerp(part(below), part(above), share);
        var inner = new PolynomialDamping(
            Between(fit => fit.Inner.Polynomial.Linear),
            Between(fit => fit.Inner.Polynomial.Quadratic),
            Between(fit => fit.Inner.Polynomial.Cubic)
        );
        DampingRegion Region(double from, int i) =>
            new(from, new PolynomialDamping(Between(fit => fit.Outer[i].Value)));
        return new(inner, [.. thresholds.Select(Region)]);
    }

    private IEnumerable<Warning> Doubts(double? natural, IEnumerable<FrequencyGroup> leftOut)
    {
        foreach (Warning warning in ByFrequency.SelectMany(fit => fit.Inner.Warnings))
            yield return warning;
        foreach (FrequencyGroup group in leftOut)
            yield return new Warning(
                "forced_frequency_left_out",
                $"No record at {Plain(group.Frequency)} rad/s clearly passes the last threshold, so it has no regions.",
                ("frequency_rad_s", group.Frequency)
            );
        foreach (RegionsAtFrequency fit in ByFrequency.Where(fit => fit.Miss > NotableMiss))
            yield return new Warning(
                "forced_regions_miss_moment",
                $"At {Plain(fit.Frequency)} rad/s the regions miss the damping moment "
                    + Invariant($"by {100 * fit.Miss:0} %, so the damping on either side may be far out. ")
                    + fit.Inner.Remedy,
                ("frequency_rad_s", fit.Frequency),
                ("miss", fit.Miss)
            );

        string? remedy = natural switch
        {
            null when ByFrequency.Count > 1 => "Give a --ship that fits the records, to have them at its own.",
            { } own when Math.Abs(Frequency / own - 1) > NearFrequency => $"Test near its {Plain(own)} rad/s too.",
            _ => null,
        };
        if (remedy is not null)
            yield return new Warning(
                "forced_regions_at_other_frequency",
                $"The regions saved are those at {Plain(Frequency)} rad/s, and may not hold at the ship's natural "
                    + $"frequency. {remedy}",
                ("frequency_rad_s", Frequency)
            );
    }
}
