using RollSim.IO.Scenarios;
using RollSim.Reports.Pages;

namespace RollSim.Reports.Runs;

/// <summary>The answer of a run in a few short paragraphs, the chief news first, and one table.</summary>
internal static class RunFindings
{
    public static Findings Of(StudyResult study, WindowComparison measured)
    {
        LongTermSection? longTerm = study.LongTerm.Count > 0 ? new(study) : null;

        // Variants that stand for measured runs are not rivals, and the first is no more important than the rest.
        bool standForRuns = !measured.IsEmpty && study.Scenario.VariantCount > 1;
        IEnumerable<string>[] paragraphs =
        [
            study.IsPartial ? ["The run was stopped early, so this is only a partial answer."] : [],
            study.Replayed is { } number ? [Invariant($"This is realization {number} alone.")] : [],
            measured.Answer(),
            standForRuns ? [] : Comparison(study, longTerm),
            VerdictAnswer.Of(study),
            standForRuns ? [] : [.. Outcome(study, longTerm), .. StabiliserFigures.Answer(study)],
            .. Guidance.Of(study).Chunk(1),
            Screening.Answer(study.Results),
        ];
        TextTable table = longTerm?.Rates() ?? new CaseTable(study, showsChange: !standForRuns).Build();
        return Findings.InParagraphs(paragraphs, table, study.WarningDetails);
    }

    public static bool HasSweep(this StudyResult study) => study.Scenario.Document.Axes.Count > 0;

    private static IEnumerable<string> Comparison(StudyResult study, LongTermSection? longTerm)
    {
        if (study.Scenario.VariantCount == 1)
            return [];
        if (longTerm is not null)
            return longTerm.Comparison();
        return study.HasSweep() ? new SweptVariantAnswer(study).Sentences() : VariantAnswer.Of(study);
    }

    private static IEnumerable<string> Outcome(StudyResult study, LongTermSection? longTerm)
    {
        if (longTerm is not null)
            return longTerm.Answer();
        return study.HasSweep() ? SweepAnswer.Of(study) : CaseAnswer.Of(study);
    }
}
