namespace RollSim.Reports.Runs;

/// <summary>Says how each variant differs from the first where nothing is swept: in failures, then in roll.</summary>
internal static class VariantAnswer
{
    /// <summary>Of more variants than this, the first included, all but the two ends are left to the table.</summary>
    public const int MaxVariants = 5;

    /// <summary>Up to this factor either way, a ratio reads best as a percentage.</summary>
    private const double LargestAsPercentage = 2;

    public static IEnumerable<string> Of(StudyResult study)
    {
        int[] variants = study.Variants()[1..];
        if (variants.Length >= MaxVariants)
        {
            CaseResult[] rivals = [.. study.Results.Skip(1)];
            IReadOnlyList<int> byDanger = Ranking.ByDanger(rivals);
            if (byDanger.Count < 2)
                yield break;
            int? clearlyBest = Ranking.ClearlyBest(rivals);
            int best = clearlyBest ?? byDanger[^1];
            variants = [1 + best, 1 + byDanger.First(rival => rival != best)];
            string doubt = clearlyBest is null ? ", though not clearly better than all the others," : "";
            yield return $"Of the {Show.Count(rivals.Length, "variant")} compared with {study.NameOfVariant(0)}, "
                + $"{study.NameOfVariant(variants[0])} does best{doubt} and {study.NameOfVariant(variants[1])} worst.";

            IEnumerable<int> others = Enumerable.Range(1, rivals.Length).Except(variants);
            int[] losing = [.. others.Where(other => Risk.Of(study.Results[other]).IsUnderstated)];
            if (losing.Length > 0)
                yield return $"{Spelling.List(losing.Select(study.NameOfVariant), "and")} may be worse, "
                    + "since capsizes in the warm-up leave no rate to trust.";
        }
        // A report opens with the first of these, and the live page shows no other.
        foreach (
            Pair pair in variants.Select(variant => new Pair(study, variant)).OrderByDescending(pair => pair.Weight)
        )
            yield return $"{pair.InWords()}.";
    }

    /// <summary>A ratio of rates, such as "18 % more often with 'b' than with 'a' (12 to 25 %)".</summary>
    private static string HowOften(Estimate ratio, string name, string baseline)
    {
        double low = ratio.Low!.Value;
        double high = ratio.High!.Value;
        if (ratio.Value >= LargestAsPercentage)
        {
            string range = Show.RoughRange(low, high);
            return $"{Show.Rough(ratio.Value)} times as often with {name} as with {baseline} ({range})";
        }
        if (ratio.Value <= 1 / LargestAsPercentage)
        {
            string factors = Show.RoughRange(1 / high, 1 / low);
            return $"{Show.Rough(1 / ratio.Value)} times less often with {name} than with {baseline} ({factors})";
        }
        double change = ratio.Value - 1;
        string percentages = Show.PercentRange(Math.Abs(low - 1), Math.Abs(high - 1));
        return $"{Prose.Change(change)} often with {name} than with {baseline} ({percentages})";
    }

    /// <summary>One variant and the first.</summary>
    private sealed class Pair(StudyResult study, int variant)
    {
        private readonly CaseResult first = study.Results[0];
        private readonly CaseResult result = study.Results[variant];
        private readonly CaseComparison comparison = CaseComparison.Of(study.Results[0], study.Results[variant]);
        private readonly string baseline = study.NameOfVariant(0);
        private readonly string name = study.NameOfVariant(variant);

        /// <summary>More failures matter most, then fewer, and then the size of the change in roll.</summary>
        public (bool FailsMore, bool FailsLess, double Roll) Weight =>
            (
                comparison.Failures == ComparisonOutcome.More,
                comparison.Failures == ComparisonOutcome.Less,
                Math.Abs(comparison.RollChange ?? double.PositiveInfinity)
            );

        /// <summary>Such as "exceeds the 40° limit", if that is what failing means for both.</summary>
        private string Exceeds =>
            Conditions.Shared([first, result], CaseAnswer.Limit) is { } limit
                ? $"exceeds the {limit} limit"
                : "exceeds its limits";

        private bool BothFailAtOnce => comparison.Baseline.FailsAtOnce && comparison.Other.FailsAtOnce;

        public string InWords()
        {
            string? failures = DifferenceInFailures();
            bool oneAlwaysFails = Either(risk => risk.Outcome == RateOutcome.AlwaysFails) && !BothFailAtOnce;
            if (Either(risk => risk.IsRollSpoilt))
                return oneAlwaysFails && failures is not null ? $"The ship {failures}" : $"{name} {Capsizes()}";
            if (comparison.RollChange is not { } change)
                return $"{name} cannot be compared with {baseline}, since one of them has no counted time";
            if (result.RollStdChangeFrom(first) is { Value: 0, Low: 0 or null, High: 0 or null })
                return $"{name} rolls exactly as {baseline} does"
                    + (failures is null ? "" : $", but the ship {failures}");
            return failures is null
                ? $"{name} {InRoll(change)}{NoDifferenceInFailures()}"
                : $"The ship {failures}{AndInRoll(change)}";
        }

        private static string CountOf(long some, CaseResult among) =>
            $"{Show.Count(some)} of {Show.Count(among.RealizationCount)}";

        private bool Either(Func<Risk, bool> holds) => holds(comparison.Baseline) || holds(comparison.Other);

        private string Capsizes()
        {
            bool isRandom = first.Setup.IsRandom || result.Setup.IsRandom;
            if (isRandom && Either(risk => risk.IsUnderstated))
                return $"capsizes in the warm-up in {CountOf(comparison.Other.Lost, result)} realizations, "
                    + $"and {baseline} in {CountOf(comparison.Baseline.Lost, first)}, "
                    + "so their roll and rates cannot be compared";
            if (isRandom)
                return $"cannot be compared with {baseline}, since a capsize cuts one of them short";
            if (result.Capsizes == 0)
                return $"stays upright, where {baseline} capsizes";
            return first.Capsizes == 0 ? $"capsizes, where {baseline} does not" : $"capsizes, as {baseline} does";
        }

        /// <summary>Null unless the failures differ by more than chance.</summary>
        private string? DifferenceInFailures()
        {
            if (comparison.Failures is not (ComparisonOutcome.Less or ComparisonOutcome.More))
                return null;
            bool isMore = comparison.Failures == ComparisonOutcome.More;
            var (worse, better) = isMore ? (name, baseline) : (baseline, name);
            if (!result.Setup.IsRandom)
                return $"{Exceeds} with {worse} and not with {better}";
            if (Either(risk => risk.FailsAtOnce))
                return $"{Exceeds} from the start with {worse}, which is worse than any rate with {better}";
            if (comparison.FailureRatio is { } ratio && (ratio.Low > 1 || ratio.High < 1))
                return $"{Exceeds} {HowOften(ratio, name, baseline)}";
            if (result.FailureRateChangeFrom(first) is null || comparison.FailureRatio is not null)
                return $"{Exceeds} {(isMore ? "more" : "less")} often with {name} than with {baseline}";
            return $"{Exceeds} in {CountOf(result.Failures, result)} realizations with {name}, "
                + $"against {CountOf(first.Failures, first)} with {baseline}";
        }

        private string NoDifferenceInFailures()
        {
            if (BothFailAtOnce)
                return $"; with either, the ship {Exceeds} from the start";
            if (comparison.FailureRatio is { Low: { } low, High: { } high })
                return $"; no difference in failures shows ({Show.RoughRange(low, high)} times as often)";
            bool someFail = Either(risk => risk.HasFailures);
            return someFail && comparison.Failures != ComparisonOutcome.NotComparable && result.Setup.IsRandom
                ? "; failures are too few to compare"
                : "";
        }

        private string AndInRoll(double change)
        {
            if (comparison.Roll is not (ComparisonOutcome.Less or ComparisonOutcome.More))
                return "";
            if (comparison.IsRollChangeSlight)
                return ", but rolls practically the same";
            string joint = comparison.FailureRatio is null ? $"; with {name} it" : ", and";
            return $"{joint} rolls {Prose.Change(change)} in {Prose.Measure(comparison)}";
        }

        private string InRoll(double change) =>
            (comparison.Roll, comparison.IsRollChangeSlight) switch
            {
                (ComparisonOutcome.NoDifference, _) => $"cannot be told from {baseline} in roll",
                (ComparisonOutcome.TooLittleData, true) =>
                    $"rolls practically the same as {baseline} in this short run",
                (ComparisonOutcome.TooLittleData, false) =>
                    $"rolls {Prose.Change(change)} than {baseline}, in too short a run to tell that from chance",
                (_, true) => $"rolls practically the same as {baseline}",
                _ => $"rolls {Prose.Change(change)} than {baseline} in {Prose.Measure(comparison)}",
            };
    }
}
