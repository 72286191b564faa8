using RollSim.Ensembles;
using RollSim.Statistics;

namespace RollSim.Assessment;

/// <summary>What is known of a failure rate.</summary>
public enum RateOutcome
{
    /// <summary>The forcing is not random, so it has no rate.</summary>
    NotRandom,

    /// <summary>No failure was found, so there is only an upper bound.</summary>
    Bound,

    /// <summary>A rate was found by counting.</summary>
    Counted,

    /// <summary>A rate was found by the rare-event method.</summary>
    Rare,

    /// <summary>The run was stopped before any realization of the case had finished.</summary>
    NotRun,

    /// <summary>There is no time before failure, which is worse than any rate.</summary>
    AlwaysFails,

    /// <summary>Every realization capsized in the warm-up, which is worse still.</summary>
    AllLost,
}

/// <summary>How a result stands against what is acceptable, from best to worst.</summary>
public enum Verdict
{
    /// <summary>The whole 95 % interval lies below the limit, and no known danger is left out.</summary>
    Acceptable,

    /// <summary>The interval holds the limit, or there is no upper bound to trust.</summary>
    Undecided,

    /// <summary>The whole interval lies above the limit.</summary>
    NotAcceptable,
}

/// <summary>What the failures of a case mean, or those of several that share the time at sea.</summary>
public sealed class Risk
{
    private readonly IReadOnlyList<WeightedResult> parts;

    /// <summary>The risk over sea states that each take a share of the time.</summary>
    internal Risk(IReadOnlyList<WeightedResult> parts)
    {
        this.parts = parts;
        Rate = parts is [{ Weight: 1 } only] ? only.Result.FailureRate : WeightedRate(parts);
        Outcome = Cases.Max(OutcomeOf);
        Lost = Cases.Sum(result => (long)result.LostInWarmup);
    }

    /// <summary>What is known of the rate. Over several sea states, the worst of their outcomes.</summary>
    public RateOutcome Outcome { get; }

    /// <summary>Failures per second; null unless the outcome is a rate or a bound.</summary>
    public Estimate? Rate { get; }

    /// <summary>The rate against <see cref="Limits.Rate"/>; null without that limit or random forcing.</summary>
    public Verdict? Verdict
    {
        get
        {
            if (Limit is not { } limit || Outcome == RateOutcome.NotRandom)
                return null;
            if (parts.Count == 1 && FailsAtOnce)
                return Assessment.Verdict.NotAcceptable;

            if (Rate is { } whole && !IsUnderstated && !LeavesOutDanger)
                return Judge(whole.Low ?? 0, whole.High, limit);

            // One sea state may be too much by itself, even where another leaves the sum unknown.
            double lowestOfOne = parts.Max(part => part.Weight * (WithLosses(part.Result).Low ?? 0));
            return Judge(Math.Max(lowestOfOne, Rate?.Low ?? 0), highest: null, limit);
        }
    }

    /// <summary>Whether realizations capsized in the warm-up, which the rates and statistics leave out.</summary>
    public bool IsUnderstated => Lost > 0;

    /// <summary>Whether parametric roll, loss of stability on a crest or steering may matter but is left out.</summary>
    public bool LeavesOutDanger => DangersLeftOut.Any();

    /// <summary>Whether any realization exceeded a limit or capsized.</summary>
    public bool HasFailures => Cases.Any(result => result.Failures + result.Capsizes > 0);

    /// <summary>The strictest acceptable rate of the cases, 1/s.</summary>
    internal double? Limit => Cases.Min(result => result.Case.Limits.Rate);

    /// <summary>How many realizations capsized in the warm-up.</summary>
    internal long Lost { get; }

    internal bool FailsAtOnce => Outcome is RateOutcome.AlwaysFails or RateOutcome.AllLost;

    /// <summary>Whether every failure came in the warm-up, so that a count of none bounds nothing.</summary>
    internal bool HasNoBound => IsUnderstated && Rate is not { Value: > 0 };

    /// <summary>Whether some case lost more in the warm-up than it counted, so its figures look too safe.</summary>
    internal bool IsMostlyLost => Cases.Any(result => result.LostInWarmup > result.Failures);

    /// <summary>Whether the rate is too high to be told, and so lies above any scale of rates.</summary>
    internal bool IsOffScale => FailsAtOnce || IsMostlyLost;

    /// <summary>Whether capsizes make the roll look too small: they took the worst runs, or the only one.</summary>
    internal bool IsRollSpoilt => IsUnderstated || Cases.Any(result => !result.Setup.IsRandom && result.Capsizes > 0);

    internal IEnumerable<Danger> DangersLeftOut => Danger.All.Where(danger => Warns(danger.Kind));

    internal IEnumerable<CaseResult> Cases => parts.Select(part => part.Result);

    /// <summary>Failures per second, with capsizes in the warm-up counted among them.</summary>
    internal double RateWithLosses => parts.Sum(part => part.Weight * WithLosses(part.Result).Value);

    /// <summary>The risk of one case.</summary>
    public static Risk Of(CaseResult result) => new([new(result, Weight: 1)]);

    /// <summary>Judges a figure by its bounds. Without an upper one it is never acceptable.</summary>
    internal static Verdict Judge(double lowest, double? highest, double limit)
    {
        if (lowest > limit)
            return Assessment.Verdict.NotAcceptable;
        return highest <= limit ? Assessment.Verdict.Acceptable : Assessment.Verdict.Undecided;
    }

    private static RateOutcome OutcomeOf(CaseResult result) =>
        result switch
        {
            { Setup.IsRandom: false } => RateOutcome.NotRandom,
            { RealizationCount: 0 } => RateOutcome.NotRun,
            _ when result.LostInWarmup == result.RealizationCount => RateOutcome.AllLost,
            { FailureRate: null } => RateOutcome.AlwaysFails,
            { FailureRate.Value: 0 } => RateOutcome.Bound,
            { FailureRateMethod: RateMethod.Rare } => RateOutcome.Rare,
            _ => RateOutcome.Counted,
        };

    /// <summary>The sum over sea states of their share of time × failures ÷ time before failure.</summary>
    private static Estimate? WeightedRate(IReadOnlyList<WeightedResult> parts)
    {
        if (parts.Any(part => part.Result.FailureRate is null))
            return null;
        if (parts.Any(part => part.Result.RarePart is not null))
            return RatePart.Sum(parts.Select(part => RatePart.Of(part.Result).Times(part.Weight))).Interval;
        WeightedCount CountOf(WeightedResult part) => new(part.Weight / part.Result.Exposure, part.Result.Failures);
        return Intervals.WeightedPoisson([.. parts.Select(CountOf)]);
    }

    /// <summary>The rate as stated, or if higher that of failures and losses over the most time they took.</summary>
    private static Estimate WithLosses(CaseResult result)
    {
        Estimate stated = result.FailureRate ?? Estimate.Exact(0);
        int events = result.Failures + result.LostInWarmup;
        if (events == 0 || result is { FailureRate: not null, LostInWarmup: 0 })
            return stated;
        double longestTime = result.Exposure + result.RealizationCount * result.Setup.Warmup;
        Estimate withLosses = Intervals.PoissonMean(events).Map(mean => mean / longestTime);
        return new(Math.Max(stated.Value, withLosses.Value), Math.Max(stated.Low!.Value, withLosses.Low!.Value), null);
    }

    private bool Warns(string kind) => Cases.Any(result => result.WarningDetails.Any(warning => warning.Kind == kind));
}

/// <summary>A case's result, and its share of the time at sea.</summary>
internal readonly record struct WeightedResult(CaseResult Result, double Weight);

/// <summary>Something that can roll a ship far more than a case shows, if the case leaves it out.</summary>
/// <param name="Kind">That of the warning which says so.</param>
/// <param name="Name">To follow "leaves out".</param>
/// <param name="ShortName">For a table.</param>
/// <param name="Key">The key that adds it.</param>
internal sealed record Danger(string Kind, string Name, string ShortName, string Key)
{
    public static Danger[] All { get; } =
    [
        new(StabilityScreen.ParametricRollKind, "parametric roll", "parametric roll", "ship.gz_in_waves"),
        new(StabilityScreen.LossOnCrestKind, "loss of stability on a crest", "loss on a crest", "ship.gz_in_waves"),
        new(SpeedChecks.SteeringLeftOutKind, "the effect of steering", "steering", "ship.steering"),
    ];
}
