using RollSim.IO.Scenarios;
using RollSim.Reports.Pages;

namespace RollSim.Reports.Runs;

/// <summary>The answer of a run in a few sentences and one table.</summary>
internal static class RunFindings
{
    public static Findings Of(StudyResult study, int worstCase, WindowComparison comparison)
    {
        LongTermSection? longTerm = study.LongTerm.Count > 0 ? new(study) : null;
        List<string> answer = [];
        if (study.IsPartial)
            answer.Add("The run was stopped early, so this is only a partial answer.");
        answer.AddRange(comparison.Answer());
        if (longTerm is not null)
            answer.AddRange(longTerm.Answer());
        else if (study.HasSweep())
            answer.AddRange(SweepAnswer.Of(study, worstCase));
        else
            answer.AddRange(CaseAnswer.Of(study));
        answer.AddRange(VerdictAnswer.Of(study));
        answer.AddRange(Guidance.Of(study));
        answer.AddRange(StabiliserFigures.Answer(study));
        answer.AddRange(Screening.Answer(study.Results));

        // Variants that stand for measured runs are not rivals.
        if (comparison.IsEmpty)
            answer.AddRange(VariantAnswer.Of(study));

        TextTable table = longTerm?.Rates() ?? new CaseTable(study).Build();
        return new(answer, table, study.WarningDetails);
    }

    public static bool HasSweep(this StudyResult study) => study.Scenario.Document.Axes.Count > 0;
}
