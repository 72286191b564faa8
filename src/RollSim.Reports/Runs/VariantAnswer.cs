using RollSim.Ensembles;
using RollSim.IO.Scenarios;
using RollSim.IO.Text;
using RollSim.Statistics;

namespace RollSim.Reports.Runs;

/// <summary>Says how each variant differs from the first, and whether that is more than chance.</summary>
internal static class VariantAnswer
{
    /// <summary>Variants beyond this many, the first included, are left to the table.</summary>
    private const int MostVariants = 5;

    public static IEnumerable<string> Of(StudyResult study)
    {
        int count = Math.Min(study.Scenario.VariantCount, MostVariants);
        for (int variant = 1; variant < count; variant++)
        {
            string verdict = study.HasSweep() ? OverSweep(study, variant) : AtOnePoint(study, variant);
            yield return $"{NameOf(study, variant)} {verdict}.";
        }
    }

    private static string NameOf(StudyResult study, int variant) =>
        Spelling.Quote(study.Scenario.Cases[variant].Variant!);

    private static string OverSweep(StudyResult study, int variant)
    {
        int variants = study.Scenario.VariantCount;
        int points = study.Results.Count / variants;
        int more = 0;
        int less = 0;
        int withLosses = 0;
        for (int point = 0; point < points; point++)
        {
            int index = point * variants + variant;
            if (EitherLoses(study, index))
            {
                withLosses++;
                continue;
            }
            Estimate? change = study.StdChange(index);
            if (change is { Low: > 0 })
                more++;
            if (change is { High: < 0 })
                less++;
        }
        string baseline = NameOf(study, 0);
        string verdict = Invariant($"rolls more than {baseline} at {more} of {points} points, and less at {less}");
        if (withLosses > 0)
            verdict += Invariant($"; at {withLosses}, capsizes in the warm-up prevent a comparison");
        return more + less + withLosses < points ? $"{verdict}; at the rest no difference shows" : verdict;
    }

    /// <summary>Those that outlive the warm-up are the luckier ones, so their figures cannot be compared.</summary>
    private static bool EitherLoses(StudyResult study, int index) =>
        study.Results[index].LostInWarmup > 0 || study.Baseline(index)!.LostInWarmup > 0;

    private static string LostOf(CaseResult result) =>
        $"{Show.Count(result.LostInWarmup)} of {Show.Count(result.RealizationCount)}";

    private static string AtOnePoint(StudyResult study, int variant)
    {
        string baseline = NameOf(study, 0);
        if (EitherLoses(study, variant))
        {
            return $"capsizes in the warm-up in {LostOf(study.Results[variant])} realizations, "
                + $"and {baseline} in {LostOf(study.Results[0])}, so their roll and rates cannot be compared";
        }
        if (study.StdChange(variant) is not { } change)
            return $"cannot be compared with {baseline}, since one of them has no counted time";
        if (change is { Value: 0, Low: 0 or null, High: 0 or null })
            return $"rolls exactly as {baseline} does";

        string roll = InRoll(study, variant, change);
        if (study.RateRatio(variant) is { Low: { } low, High: { } high } ratio)
        {
            string bounds = $"{Show.Number(low, 2)} to {Show.Number(high, 2)}";
            return $"{roll}, and fails {Show.Number(ratio.Value, 2)} times as often ({bounds})";
        }
        if (study.RateChange(variant) is not { Low: not null } rateChange)
            return roll;
        if (!rateChange.ExcludesZero)
            return $"{roll}; no difference in failures shows";
        return $"{roll}, and fails {MoreOrLess(rateChange)} often";
    }

    private static string InRoll(StudyResult study, int variant, Estimate change)
    {
        string baseline = NameOf(study, 0);
        string way = MoreOrLess(change);

        // If the first variant does not roll at all, the change is no share of it.
        double share = Math.Abs(change.Value) / study.Results[0].RollStd!.Value.Value;
        string amount = double.IsFinite(share) ? $"{Show.Percent(share)} {way}" : way;
        if (change.Low is null)
            return $"rolls {amount} than {baseline}, in too short a run to tell that from chance";
        if (!change.ExcludesZero)
            return $"cannot be told from {baseline} in roll";
        if (study.Results[variant].Setup.IsRandom)
            return $"rolls {amount} than {baseline}, which is more than chance";
        return $"rolls {amount} than {baseline} in standard deviation";
    }

    private static string MoreOrLess(Estimate change) => change.Value > 0 ? "more" : "less";
}
