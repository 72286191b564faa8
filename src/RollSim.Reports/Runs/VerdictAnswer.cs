using RollSim.Ensembles;
using RollSim.IO.Scenarios;
using RollSim.IO.Text;

namespace RollSim.Reports.Runs;

/// <summary>Says how a study's failure rates stand against the acceptable one, if that is given.</summary>
internal static class VerdictAnswer
{
    /// <summary>Up to this many variants are judged by name.</summary>
    private const int MostNamed = 5;

    public static IEnumerable<string> Of(StudyResult study)
    {
        Judged[] judged = [.. RatesOf(study).Where(each => each.Verdict is not null)];
        if (judged.Length == 0)
            yield break;
        yield return $"Against the {MeasureLimit.Rate.NameAmong(study.Results)}, {Verdicts(study, judged)}.";
        if (judged.Any(each => each.Verdict == RateVerdict.Undecided))
            yield return $"Undecided means that the rate may lie on either side of the limit{Remedy(study)}.";
    }

    private static IEnumerable<Judged> RatesOf(StudyResult study)
    {
        if (study.LongTerm.Count > 0)
            return study.LongTerm.Select(rate => new Judged(rate.Variant, rate.Parameters.Count > 0, rate.Verdict()));
        return study.Scenario.Cases.Zip(study.Results, (each, result) =>
            new Judged(each.Variant, study.HasSweep(), result.Verdict())
        );
    }

    private static string Verdicts(StudyResult study, Judged[] judged)
    {
        string subject = study.LongTerm.Count > 0 ? "the long-term rate" : "the failure rate";
        if (judged is [{ Variant: null, IsSwept: false } only])
            return $"{subject} is {Prose.Of(only.Verdict)}";

        List<string> parts = [];
        bool namesVariants = !judged[0].IsSwept && judged.Length <= MostNamed;
        foreach (var alike in judged.GroupBy(each => each.Verdict).OrderByDescending(group => group.Key))
        {
            string where = namesVariants
                ? $"for {Spelling.List(alike.Select(each => Spelling.Quote(each.Variant!)), "and")}"
                : $"in {Show.Count(alike.Count(), "case")}";
            parts.Add($"{Prose.Of(alike.Key)} {where}");
        }
        return $"{subject} is {Spelling.List(parts, "and")}";
    }

    private static string Remedy(StudyResult study)
    {
        CaseResult[] undecided = [.. study.Results.Where(result => result.Verdict() == RateVerdict.Undecided)];
        if (study.IsPartial || undecided.Any(result => result.LostInWarmup > 0))
            return "";
        if (undecided.Length > 0 && undecided.All(LeftOutDanger.LeavesOutDanger))
            return ", because a danger is left out";
        bool isCounted = study.Results.All(result => result.Case.Method == RateMethod.Count);
        if (isCounted)
            return "; more realizations, or the rare-event method, may settle it";
        return "; asking for a more precise rate may settle it";
    }

    /// <summary>The verdict on a case or on a long-term rate.</summary>
    private sealed record Judged(string? Variant, bool IsSwept, RateVerdict? Verdict);
}
