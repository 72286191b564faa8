namespace RollSim.Reports.Runs;

/// <summary>Says which variant is best across a sweep, by how much, and where each exceeds its limits.</summary>
internal sealed class SweptVariantAnswer
{
    /// <summary>Where all variants roll less than this share of the largest roll, ratios are of no interest.</summary>
    private const double MinShareOfRoll = 0.1;

    private readonly StudyResult study;
    private readonly int[] variants;
    private readonly int[] points;

    /// <summary>Null unless the sweep has a single axis, whose values can then be named.</summary>
    private readonly SweptKey? onlyKey;

    /// <summary>The points at which the ship rolls enough to matter.</summary>
    private readonly int[] rolling;

    public SweptVariantAnswer(StudyResult study)
    {
        this.study = study;
        variants = study.Variants();
        points = [.. Enumerable.Range(0, study.Results.Count / variants.Length)];
        onlyKey = SweepPoint.OfCase(study.Scenario, 0).SweptKeys() is [var key] ? key : null;
        double? least = MinShareOfRoll * study.Results.Max(Ranking.SizeOfRoll);
        bool Rolls(CaseResult result) => Ranking.SizeOfRoll(result) >= least && result.RollMax > Conversions.MinAngle;
        rolling = [.. points.Where(point => variants.Any(variant => Rolls(At(point, variant))))];
    }

    public IEnumerable<string> Sentences()
    {
        if (Best() is { } best)
            yield return best;
        if (Amounts() is { } amounts)
            yield return amounts;
        int spoilt = points.Count(point => variants.Any(variant => Risk.Of(At(point, variant)).IsRollSpoilt));
        if (spoilt > 0)
            yield return $"At {Show.Count(spoilt, "point")} of the sweep, capsizes prevent a full comparison.";
        if (Failures() is { } failures)
            yield return failures;
    }

    /// <summary>Such as "20 to 35 % less", or "from 2 % less to 9 % more".</summary>
    private static string Span(double lowest, double highest)
    {
        const double slight = CaseComparison.SlightChange;
        if (Math.Max(-lowest, highest) < slight)
            return $"the same to within {Show.Percent(slight, 1)}";
        if (Math.Abs(lowest) < slight)
            return $"up to {Prose.Change(highest)}";
        if (Math.Abs(highest) < slight)
            return $"up to {Prose.Change(lowest)}";
        if (lowest < 0 && highest > 0)
            return $"from {Prose.Change(lowest)} to {Prose.Change(highest)}";
        return $"{Show.PercentRange(Math.Abs(lowest), Math.Abs(highest))} {(highest > 0 ? "more" : "less")}";
    }

    private static bool MayFail(CaseResult result) => Risk.Of(result) is { HasFailures: true } or { Rate.Value: > 0 };

    private static bool Exceeds(CaseResult result) =>
        Risk.Of(result).HasFailures
        || Criteria.Of(result).All.Any(each => each.Key != Criterion.RateKey && each.Utilisation.Value > 1);

    private CaseResult At(int point, int variant) => study.Results[point * variants.Length + variant];

    /// <summary>Null if no variant leads at most points, since the amounts then say all that there is.</summary>
    private string? Best()
    {
        var leads = rolling
            .GroupBy(point => Ranking.ClearlyBest([.. variants.Select(variant => At(point, variant))]))
            .Where(led => led.Key is not null)
            .OrderByDescending(led => led.Count());
        if (2 * leads.Sum(led => led.Count()) <= rolling.Length)
            return null;
        string verb = study.Results.Any(MayFail) ? " does best" : " rolls least";
        IEnumerable<string> parts = leads
            .Take(VariantAnswer.MaxVariants)
            .Select((led, rank) => $"{study.NameOfVariant(led.Key!.Value)}{(rank == 0 ? verb : "")} {Where([.. led])}");
        return $"{string.Join("; ", parts)}.";
    }

    private string? Amounts()
    {
        List<string> parts = [];
        string measure = "";
        foreach (int variant in variants.Take(VariantAnswer.MaxVariants).Skip(1))
        {
            var comparisons = rolling.Select(point => CaseComparison.Of(At(point, 0), At(point, variant)));
            CaseComparison[] changes = [.. comparisons.Where(each => each.RollChange is not null)];
            if (changes.Length == 0)
                continue;
            measure = Prose.Measure(changes[0]);
            string verb = parts.Count == 0 ? " rolls" : "";
            parts.Add($"{study.NameOfVariant(variant)}{verb} {Amount(changes)}");
        }
        if (parts.Count == 0)
            return null;
        string where = rolling.Length < points.Length ? ", leaving out the points of little roll" : "";
        return $"Compared with {study.NameOfVariant(0)}, {Spelling.List(parts, "and")}, in {measure}{where}.";
    }

    private static string Amount(CaseComparison[] changes)
    {
        double[] shares = [.. changes.Select(change => change.RollChange!.Value)];
        double[] bounded = Array.FindAll(shares, share => share < CaseComparison.BoundlessChange);
        bool isBoundless = shares.Any(share => share >= CaseComparison.BoundlessChange);
        if (bounded.Length == 0)
            return isBoundless ? "far more, since the first hardly rolls" : "no more";

        double lowest = bounded.Min();
        double highest = bounded.Max();
        if (isBoundless)
            return $"{Span(lowest, highest)} (and far more where the first hardly rolls)";
        bool isSlight = Math.Max(-lowest, highest) < CaseComparison.SlightChange;
        if (!isSlight && changes.All(change => change.Roll is not (ComparisonOutcome.Less or ComparisonOutcome.More)))
            return "the same as far as this run can tell";
        return Span(lowest, highest);
    }

    /// <summary>Null if the variants fail at the same points, or are too many to list.</summary>
    private string? Failures()
    {
        string WhereFails(int variant) => Where([.. points.Where(point => Exceeds(At(point, variant)))]);
        var alike = variants.GroupBy(WhereFails).ToArray();
        if (alike.Length == 1 || variants.Length > VariantAnswer.MaxVariants)
            return null;
        IEnumerable<string> parts = alike.Select(group =>
            $"by {Spelling.List(group.Select(study.NameOfVariant), "and")} {group.Key}"
        );
        return $"In this run the limits are exceeded {string.Join("; ", parts)}.";
    }

    /// <summary>Such as "at 10 kn to 25 kn", "at heading 60°" or "at 12 of the 40 points".</summary>
    private string Where(int[] some)
    {
        string noun = onlyKey?.Name ?? "point of the sweep";
        if (some.Length == 0)
            return $"at no {noun}";
        if (some.Length == points.Length)
            return $"at every {noun}";
        if (onlyKey is not { IsNumeric: true })
            return $"at {Show.Count(some.Length)} of the {Show.Count(points.Length)} points";
        int[] ranks = [.. some.Select(point => Array.IndexOf(onlyKey.RisingPlaces, point)).Order()];
        string values = Prose.Values(onlyKey, ranks);
        return onlyKey.IsSpeed ? $"at {values}" : $"at {noun} {values}";
    }
}
