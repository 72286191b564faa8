namespace RollSim.Reports.Runs;

/// <summary>What kind of study a report is of, and which cases are whose. Variants change fastest.</summary>
internal static class Studies
{
    public static bool HasSweep(this StudyResult study) => study.Scenario.Document.Axes.Count > 0;

    /// <summary>Whether this is a replay in random forcing, from which no rate or chance can be told.</summary>
    public static bool IsHandPicked(this StudyResult study) => study.Replayed is not null && study.IsRandom();

    public static bool IsRandom(this StudyResult study) => study.Results.Any(result => result.Setup.IsRandom);

    public static bool HasLimitOnSpread(this StudyResult study) =>
        study.Results.Any(result => Criteria.HasLimitOnSpread(result.Case));

    /// <summary>Whether it has a scatter table, and criteria that its long-term rate does not cover.</summary>
    public static bool IsAboutOperability(this StudyResult study) =>
        study.LongTerm.Any(rate => rate.Operability is not null) && study.HasLimitOnSpread();

    /// <summary>The numbers of the first variants, from 0.</summary>
    public static int[] Variants(this StudyResult study, int most = int.MaxValue) =>
        [.. Enumerable.Range(0, Math.Min(study.Scenario.VariantCount, most))];

    /// <summary>The indices of a variant's cases.</summary>
    public static int[] CasesOf(this StudyResult study, int variant) =>
        [.. Enumerable.Range(0, study.Results.Count).Where(index => index % study.Scenario.VariantCount == variant)];

    public static CaseResult[] ResultsAt(this StudyResult study, IEnumerable<int> cases) =>
        [.. cases.Select(index => study.Results[index])];

    /// <summary>In quotes, since a name such as "keels emerge" would otherwise read as part of the sentence.</summary>
    public static string NameOfVariant(this StudyResult study, int variant) =>
        Spelling.Quote(study.Scenario.Cases[variant].Variant!);

    /// <summary>The title of a plot of one variant, with its name if it has one.</summary>
    public static string TitleFor(this StudyResult study, int variant, string subject) =>
        study.Scenario.Cases[variant].Variant is { } name ? $"{subject}, {name}" : subject;
}
