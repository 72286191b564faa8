namespace RollSim.Reports.Runs;

/// <summary>Says how a study's failure rates stand against the acceptable one, if that is given.</summary>
internal static class VerdictAnswer
{
    public static IEnumerable<string> Of(StudyResult study)
    {
        Judged[] judged = [.. RatesOf(study).Where(each => each.Verdict is not null)];
        if (judged.Length == 0)
            yield break;
        yield return $"Against the {SweepMeasure.Rate.NameOfLimit(study.Results)}, {Verdicts(study, judged)}.";
        Judged[] undecided = [.. judged.Where(each => each.Verdict == Verdict.Undecided)];
        Judged[] lacking = [.. undecided.Where(each => each.Risk.LeavesOutDanger)];
        Judged[] imprecise = [.. undecided.Except(lacking)];
        if (lacking.Length > 0)
        {
            string where = imprecise.Length > 0 ? $"In {Show.Count(lacking.Length, "case")} it" : "It";
            CaseResult[] cases = [.. lacking.SelectMany(each => each.Risk.Cases)];
            string danger = Screening.NameOfDanger(cases);
            yield return $"{where} is undecided because {danger} is left out; "
                + $"give {Screening.Remedy(cases)} to settle that.";
        }
        if (imprecise.Length > 0)
        {
            string opening = lacking.Length > 0 ? "Elsewhere, undecided" : "Undecided";
            string remedy = Remedy(study, imprecise);
            yield return $"{opening} means that the rate may lie on either side of the limit{remedy}.";
        }
    }

    private static IEnumerable<Judged> RatesOf(StudyResult study)
    {
        if (study.LongTerm.Count > 0)
            return study.LongTerm.Select(rate => new Judged(rate.Variant, rate.Parameters.Count > 0, rate.Risk));
        return study.Scenario.Cases.Zip(study.Results, (each, result) =>
            new Judged(each.Variant, study.HasSweep(), Risk.Of(result))
        );
    }

    private static string Verdicts(StudyResult study, Judged[] judged)
    {
        string subject = study.LongTerm.Count > 0 ? "the long-term rate" : "the failure rate";
        if (judged is [{ Variant: null, IsSwept: false } only])
            return $"{subject} is {Prose.Of(only.Verdict)}";

        List<string> parts = [];
        bool namesVariants = !judged[0].IsSwept && judged.Length <= VariantAnswer.MaxVariants;
        foreach (var alike in judged.GroupBy(each => each.Verdict).OrderByDescending(group => group.Key))
        {
            string where = namesVariants
                ? $"for {Spelling.List(alike.Select(each => Spelling.Quote(each.Variant!)), "and")}"
                : $"in {Show.Count(alike.Count(), "case")}";
            parts.Add($"{Prose.Of(alike.Key)} {where}");
        }
        return $"{subject} is {Spelling.List(parts, "and")}";
    }

    private static string Remedy(StudyResult study, Judged[] undecided)
    {
        if (study.IsPartial || undecided.Any(each => each.Risk.IsUnderstated))
            return "";
        bool isCounted = study.Results.All(result => result.Case.Method == RateMethod.Count);
        if (isCounted)
            return "; more realizations, or the rare-event method, may settle it";
        return "; asking for a more precise rate may settle it";
    }

    /// <summary>The verdict on a case or on a long-term rate.</summary>
    private sealed record Judged(string? Variant, bool IsSwept, Risk Risk)
    {
        public Verdict? Verdict { get; } = Risk.Verdict;
    }
}
