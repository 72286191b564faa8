using RollSim.Ensembles;
using RollSim.Statistics;

namespace RollSim.Assessment;

/// <summary>How a figure of one case stands against that of another.</summary>
public enum ComparisonOutcome
{
    /// <summary>One of them lacks the figure, or capsizes make it look too good.</summary>
    NotComparable,

    /// <summary>The run is too short, or its failures too few, to tell a difference from chance.</summary>
    TooLittleData,

    /// <summary>Any difference is within the 95 % interval of chance.</summary>
    NoDifference,

    /// <summary>It is less, by more than chance.</summary>
    Less,

    /// <summary>It is more, by more than chance.</summary>
    More,
}

/// <summary>How a case stands against a baseline. Realizations are paired by number, so meet the same waves.</summary>
public sealed class CaseComparison
{
    /// <summary>A smaller change of roll hardly shows in a table, and matters to no design.</summary>
    internal const double SlightChange = 0.01;

    /// <summary>A larger change only shows that the baseline hardly rolls, so its size means nothing.</summary>
    internal const double BoundlessChange = 100;

    private CaseComparison(CaseResult baseline, CaseResult other)
    {
        Baseline = Risk.Of(baseline);
        Other = Risk.Of(other);
        if (!Baseline.IsRollSpoilt && !Other.IsRollSpoilt)
            (Roll, RollChange) = CompareRoll(baseline, other);
        if (Baseline.Rate is not null && Other.Rate is not null && !Baseline.IsUnderstated && !Other.IsUnderstated)
        {
            bool areCounted = baseline.IsOnlyCounted && other.IsOnlyCounted;
            FailureRatio = areCounted ? Paired.FailureRatio(baseline, other) : other.FailureRateRatioTo(baseline);
            Failures = CompareRates(other.FailureRateChangeFrom(baseline));
        }
        else
        {
            Failures = CompareWithoutRates();
        }
    }

    /// <summary>How often the case fails, beside the baseline. Always failing is more than any rate.</summary>
    public ComparisonOutcome Failures { get; }

    /// <summary>The case's failure rate over the baseline's; null unless both are above zero.</summary>
    public Estimate? FailureRatio { get; }

    /// <summary>How much it rolls: in steady amplitude if both have one, and else in standard deviation.</summary>
    public ComparisonOutcome Roll { get; }

    /// <summary>The change of roll as a share of the baseline's; null if they cannot be compared.</summary>
    public double? RollChange { get; }

    /// <summary>Whether it fails less or, with no sign of failing more, rolls at least 1 % less.</summary>
    public bool IsClearlyBetter
    {
        get
        {
            if (Failures is ComparisonOutcome.Less or ComparisonOutcome.More)
                return Failures == ComparisonOutcome.Less;
            if (Baseline.IsRollSpoilt && !Other.IsRollSpoilt)
                return Ranking.DangerOf(Other).CompareTo(Ranking.DangerOf(Baseline)) < 0;
            bool seemsToFailMore = Other.Rate?.Value > Baseline.Rate?.High;
            return Roll == ComparisonOutcome.Less && !IsRollChangeSlight && !seemsToFailMore;
        }
    }

    internal Risk Baseline { get; }

    internal Risk Other { get; }

    internal bool IsRollChangeSlight => RollChange is > -SlightChange and < SlightChange;

    internal bool ComparesAmplitudes =>
        Baseline.Cases.Concat(Other.Cases).All(each => each.SteadyAmplitude is not null);

    /// <summary>Compares <paramref name="other"/> with <paramref name="baseline"/>.</summary>
    public static CaseComparison Of(CaseResult baseline, CaseResult other) => new(baseline, other);

    /// <summary>Compares two independent rates by whether their intervals overlap.</summary>
    internal static ComparisonOutcome ByIntervals(Risk baseline, Risk other)
    {
        if (other.Rate?.High < baseline.Rate?.Low)
            return ComparisonOutcome.Less;
        return other.Rate?.Low > baseline.Rate?.High ? ComparisonOutcome.More : ComparisonOutcome.TooLittleData;
    }

    private static (ComparisonOutcome Outcome, double? Change) CompareRoll(CaseResult baseline, CaseResult other)
    {
        if (baseline.SteadyAmplitude is { } before && other.SteadyAmplitude is { } after)
            return (Against(0, Estimate.Exact(after - before)), (after - before) / before);
        if (other.RollStdChangeFrom(baseline) is not { } change)
            return (ComparisonOutcome.NotComparable, null);
        return (Against(0, change), change.Value / baseline.RollStd!.Value.Value);
    }

    /// <summary>Where an interval lies from the value that means no change.</summary>
    private static ComparisonOutcome Against(double unchanged, Estimate estimate)
    {
        if (estimate.Low is null)
            return ComparisonOutcome.TooLittleData;
        if (estimate.High < unchanged)
            return ComparisonOutcome.Less;
        return estimate.Low > unchanged ? ComparisonOutcome.More : ComparisonOutcome.NoDifference;
    }

    /// <summary>Where the intervals overlap, a difference must show in both the paired change and the ratio.</summary>
    private ComparisonOutcome CompareRates(Estimate? pairedChange)
    {
        ComparisonOutcome unpaired = ByIntervals(Baseline, Other);
        if (unpaired != ComparisonOutcome.TooLittleData)
            return unpaired;
        if (pairedChange is { ExcludesZero: false } change)
            return Against(0, change);
        if (FailureRatio is { Low: not null } ratio)
            return Against(1, ratio);
        return pairedChange is { } clear ? Against(0, clear) : unpaired;
    }

    private ComparisonOutcome CompareWithoutRates()
    {
        RateOutcome[] outcomes = [Baseline.Outcome, Other.Outcome];
        int notRandom = outcomes.Count(outcome => outcome == RateOutcome.NotRandom);
        if (notRandom == 1 || Baseline.Cases.Concat(Other.Cases).Any(result => result.RealizationCount == 0))
            return ComparisonOutcome.NotComparable;

        int before = Ranking.DangerOf(Baseline).Certainty;
        int after = Ranking.DangerOf(Other).Certainty;
        if (before != after)
            return after > before ? ComparisonOutcome.More : ComparisonOutcome.Less;
        return before > 0 || notRandom == 2 ? ComparisonOutcome.NoDifference : ComparisonOutcome.NotComparable;
    }
}
