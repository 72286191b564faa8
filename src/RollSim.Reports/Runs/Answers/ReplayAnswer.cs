namespace RollSim.Reports.Runs;

/// <summary>Says whether and when the ship fails in a realization that was picked by hand.</summary>
internal static class ReplayAnswer
{
    /// <summary>When the only realization first exceeds a limit, s.</summary>
    public static double? FailureTime(CaseResult result) => result.Realizations.FirstOrDefault().FailureTime;

    /// <summary>When the only realization capsizes, s.</summary>
    public static double? CapsizeTime(CaseResult result) => result.Realizations.FirstOrDefault().CapsizeTime;

    public static IEnumerable<string> Of(StudyResult study)
    {
        IReadOnlyList<CaseResult> results = study.Results;
        if (results is [var only])
            return [$"In {Forcing.InWords(only.Setup)}, the ship {Fate(only)}."];
        if (results.Count <= VariantAnswer.MaxVariants)
            return study.Scenario.Cases.Zip(results, (each, result) => $"{Where(each)}, the ship {Fate(result)}.");
        string failing = Show.Count(results.Count(result => Risk.Of(result).HasFailures));
        int worst = Ranking.RollsMost(results);
        return
        [
            $"The ship exceeds its limits in {failing} of {Show.Count(results.Count, "case")}.",
            $"{Where(study.Scenario.Cases[worst])}, where it rolls most, it {Fate(results[worst])}.",
        ];
    }

    private static string Where(ScenarioCase each) =>
        each.Parameters.Count == 0 ? $"For {Prose.Place(each)}" : $"At {Prose.Place(each)}";

    private static string Fate(CaseResult result)
    {
        if (result.RealizationCount == 0)
            return "was not run";
        if (Risk.Of(result).IsUnderstated)
            return "capsizes before the warm-up ends";
        string limit = $"the limit of {CaseAnswer.Limit(result)}";
        string end = CapsizeTime(result) is { } capsize
            ? $"capsizes after {Show.Number(capsize)} s"
            : $"rolls to at most {Show.Roll(result.RollMax)}";
        if (FailureTime(result) is { } failure)
            return $"exceeds {limit} after {Show.Number(failure)} s and {end}";
        return $"stays within {limit} for {Show.Time(result.Exposure)} and {end}";
    }
}
