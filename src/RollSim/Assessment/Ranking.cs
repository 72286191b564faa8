using RollSim.Ensembles;

namespace RollSim.Assessment;

/// <summary>Orders results by danger and roll. Each method gives places in its list; ties keep their order.</summary>
public static class Ranking
{
    /// <summary>
    /// From the most dangerous: cases that capsize before any time is counted, those that always fail, the rest by
    /// failure rate with capsizes in the warm-up counted, and equals by their roll. A run that is not random ranks as
    /// always failing if it fails. Cases that were not run are left out.
    /// </summary>
    public static IReadOnlyList<int> ByDanger(IReadOnlyList<CaseResult> results) =>
        ByDanger([.. results.Select(Risk.Of)]);

    /// <summary>The same for risks, such as those of long-term rates.</summary>
    public static IReadOnlyList<int> ByDanger(IReadOnlyList<Risk> risks) =>
        [
            .. Enumerable
                .Range(0, risks.Count)
                .Where(place => risks[place].Cases.Any(result => result.RealizationCount > 0))
                .OrderByDescending(place => DangerOf(risks[place])),
        ];

    /// <summary>The case that does clearly better than each of the others; null if none does.</summary>
    public static int? ClearlyBest(IReadOnlyList<CaseResult> results)
    {
        IReadOnlyList<int> byDanger = ByDanger(results);
        if (byDanger.Count < Math.Max(2, results.Count))
            return null;

        bool BeatsAll(int best) =>
            byDanger.All(other => other == best || CaseComparison.Of(results[other], results[best]).IsClearlyBetter);

        // A chance failure or two may push the best case down the order of danger, but not down that of roll.
        int[] candidates = [byDanger[^1], .. Calmest(results).Take(1)];
        bool IsRuledOut(int place) => Criteria.Of(results[place]).Verdict == Verdict.NotAcceptable;
        bool MayBeBest(int place) => !IsRuledOut(place) || byDanger.All(IsRuledOut);
        return candidates.Distinct().Where(MayBeBest).Where(BeatsAll).Cast<int?>().FirstOrDefault();
    }

    /// <summary>The case that rolls most. One that capsizes before any time is counted comes before all.</summary>
    internal static int RollsMost(IReadOnlyList<CaseResult> results) =>
        results.Index().MaxBy(each => (each.Item is { RollStd: null, Capsizes: > 0 }, SizeOfRoll(each.Item))).Index;

    /// <summary>The cases that neither capsize nor always fail, from the one that rolls least.</summary>
    internal static int[] Calmest(IReadOnlyList<CaseResult> results) =>
        [
            .. Enumerable
                .Range(0, results.Count)
                .Where(place => results[place].Capsizes == 0 && !Risk.Of(results[place]).FailsAtOnce)
                .OrderBy(place => SizeOfRoll(results[place])),
        ];

    /// <summary>The case with the highest value of a rate; null if it is nowhere above zero.</summary>
    internal static int? Highest(IReadOnlyList<CaseResult> results, Func<CaseResult, double?> rateOf)
    {
        int highest = Enumerable.Range(0, results.Count).MaxBy(place => rateOf(results[place]));
        return rateOf(results[highest]) > 0 ? highest : null;
    }

    /// <summary>The standard deviation under random forcing, and else the steady or largest amplitude.</summary>
    internal static double? SizeOfRoll(CaseResult result) =>
        result.Setup.IsRandom ? result.RollStd?.Value : result.SteadyAmplitude ?? result.RollMax;

    /// <summary>What the order of danger goes by, the weightiest first.</summary>
    internal static (int Certainty, double Rate, double ShareCapsized, double Roll) DangerOf(Risk risk)
    {
        int certainty = risk.Outcome switch
        {
            RateOutcome.AllLost => 2,
            RateOutcome.AlwaysFails => 1,
            RateOutcome.NotRandom when risk.HasFailures => risk.IsRollSpoilt ? 2 : 1,
            _ => 0,
        };
        double rate = risk.Outcome == RateOutcome.NotRandom ? 0 : risk.RateWithLosses;
        double capsized = risk.Cases.Average(result => (double)result.Capsizes / Math.Max(result.RealizationCount, 1));
        return (certainty, rate, capsized, risk.Cases.Max(SizeOfRoll) ?? 0);
    }
}
