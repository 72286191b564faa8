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

    /// <summary>A fit that misses the damping moment by a greater share does not describe it.</summary>
    private const double NotableMiss = 0.05;

    internal OuterRegions(ForcedAnalysis analysis, ForcedOptions options, FroudeScale enlargement)
    {
        double[] thresholds = [.. options.Thresholds.Distinct().Order()];
        FrequencyGroup[] passing = Passing(analysis.ByFrequency, thresholds[^1]);

        // A frequency with small records only still tells the inner damping.
        bool HasInner(FrequencyGroup group) =>
            passing.Contains(group) || InnerDamping.Inside(group, options).Length > 0;
        InnerDamping InnerAt(FrequencyGroup group) => new(group, analysis, options, enlargement);
        InnerDamping[] inners = [.. analysis.ByFrequency.Where(HasInner).Select(InnerAt)];
        InnerDamping InnerOf(FrequencyGroup group) => inners.First(each => each.Frequency == group.Frequency);
        ByFrequency = [.. passing.Select(group => new RegionsAtFrequency(group, thresholds, InnerOf(group)))];

        double? natural = analysis.NaturalFrequency;
        double wanted = natural ?? NearestResonance(options.Moment).Frequency;
        var outer = new Bracket<RegionsAtFrequency>(ByFrequency, fit => fit.Frequency, wanted);
        IsInterpolated = outer.Below != outer.Above;
        Frequency = outer.Frequency;
        Outer = [.. thresholds.Select((_, region) => Between(outer, region))];

        var inner = new Bracket<InnerDamping>(inners, each => each.Frequency, wanted);
        InnerFrequency = inner.Frequency;
        IsInnerGiven = inner.Below.IsGiven && inner.Above.IsGiven;

        Blend blend = outer.Nearest.Fit.Blend;
        Damping = analysis.Conditions.At(InnerFrequency).AppliedTo(Interpolate(inner, thresholds)) with
        {
            Transition = blend.Out,
            Reentry = blend.Back,
            ReentryLag = blend.Lag,
            ValidFrom = Math.Max(inner.Below.KnownFrom, inner.Above.KnownFrom) is > 0 and var least ? least : null,
            ValidUpTo = Math.Min(outer.Below.Group.Cycles.Amplitudes().To, outer.Above.Group.Cycles.Amplitudes().To),
        };
        IsShapeKnown = outer.Nearest.IsShapeKnown;
        IEnumerable<Warning> doubts = Doubts(natural, analysis.ByFrequency.Except(passing));
        Warnings = [.. inners.SelectMany(each => each.Warnings).Concat(doubts).Distinct()];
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

    /// <summary>That at which the inner damping holds, which may be nearer the natural one, rad/s.</summary>
    internal double InnerFrequency { get; }

    internal IReadOnlyList<Warning> Warnings { get; }

    private static Estimate Between(Bracket<RegionsAtFrequency> fits, int region)
    {
        double? Bound(Func<Estimate, double?> of) =>
            fits.Between(fit => of(fit.Outer[region]) ?? double.NaN) is var bound and not double.NaN ? bound : null;
        return new(fits.Between(fit => fit.Outer[region].Value), Bound(each => each.Low), Bound(each => each.High));
    }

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

    private PiecewiseDamping Interpolate(Bracket<InnerDamping> inners, double[] thresholds)
    {
        var inner = new PolynomialDamping(
            inners.Between(each => each.Polynomial.Linear),
            inners.Between(each => each.Polynomial.Quadratic),
            inners.Between(each => each.Polynomial.Cubic)
        );
        DampingRegion Region(double from, Estimate linear) => new(from, new PolynomialDamping(linear.Value));
        return new(inner, [.. thresholds.Zip(Outer, Region)]);
    }

    private IEnumerable<Warning> Doubts(double? natural, IEnumerable<FrequencyGroup> leftOut)
    {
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
            { } own when !DampingConditions.IsNear(Frequency, own) =>
                $"Test past the threshold near its {Plain(own)} rad/s too.",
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
