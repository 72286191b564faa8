namespace RollSim.Reports.Runs;

/// <summary>Says where in a sweep the ship rolls and fails most.</summary>
internal static class SweepAnswer
{
    public static IEnumerable<string> Of(StudyResult study)
    {
        IReadOnlyList<CaseResult> results = study.Results;
        int worstCase = Ranking.RollsMost(results);
        string Where(int index) => $"at {Prose.Place(study.Scenario.Cases[index])}, {HowMuch(results[index])}";
        if (results[worstCase].RollMax < Conversions.MinAngle && results.All(result => result.Capsizes == 0))
        {
            yield return $"Of {CasesRun(study)}, the ship rolls in none.";
        }
        else if (Tuning.Best(study) is { } best && best != worstCase)
        {
            bool ranksAll = Ranking.Calmest(results).Length == results.Count;
            string leftOut = ranksAll ? "" : "leaving out those that capsize or always fail, ";
            yield return $"Of {CasesRun(study)}, {leftOut}the ship rolls least {Where(best)}.";
            if (Tuning.AtEdge(study, best) is { } edge)
                yield return edge;
            yield return $"It rolls most {Where(worstCase)}.";
        }
        else
        {
            yield return $"Of {CasesRun(study)}, the ship rolls most {Where(worstCase)}.";
        }
        yield return Failures(results);

        int losing = results.Count(result => Risk.Of(result).IsUnderstated);
        if (losing > 0)
        {
            yield return $"In {Show.Count(losing, "case")} it capsizes in the warm-up, "
                + "so the figures there are missing or understate the risk.";
        }
        bool AlwaysFails(int index) => Risk.Of(results[index]).Outcome == RateOutcome.AlwaysFails;
        int[] hopeless = [.. Ranking.ByDanger(results).Where(AlwaysFails)];
        if (hopeless is [var worst, ..])
        {
            string where = hopeless.Length == 1 ? "At" : $"In {Show.Count(hopeless.Length, "case")}, such as at";
            yield return $"{where} {Prose.Place(study.Scenario.Cases[worst])}, "
                + "it exceeds its limits from the start, which is worse than any rate.";
        }
        if (HighestRate(study, worstCase, result => result.FailureRate) is { } failures)
            yield return $"{(hopeless.Length > 0 ? "Elsewhere, the" : "The")} highest failure rate {failures}.";
        if (HighestRate(study, worstCase, result => result.CapsizeRate) is { } capsizes)
            yield return $"The highest capsize rate {capsizes}.";
    }

    /// <summary>How high a rate gets and where, as the end of a sentence; null if it is nowhere above zero.</summary>
    private static string? HighestRate(StudyResult study, int worstCase, Func<CaseResult, Estimate?> rateOf)
    {
        IReadOnlyList<CaseResult> results = study.Results;
        if (Ranking.Highest(results, result => rateOf(result)?.Value) is not { } riskiest)
            return null;
        string name = Prose.Place(study.Scenario.Cases[riskiest]);
        string place = riskiest == worstCase ? "where it rolls most" : $"at {name}";
        string found = results.Any(result => Risk.Of(result).IsUnderstated) ? "found is" : "is";
        return $"{found} {Show.RateInWords(rateOf(results[riskiest])!.Value)}, {place}";
    }

    private static string CasesRun(StudyResult study)
    {
        string begun = Show.Count(study.Results.Count(result => result.RealizationCount > 0), "case");
        return study.IsPartial ? $"{begun} begun, out of {Show.Count(study.Results.Count)}" : begun;
    }

    private static string HowMuch(CaseResult result)
    {
        bool isRandom = result.Setup.IsRandom;
        if (result.RollStd is null || (!isRandom && result.Capsizes > 0))
            return "where it capsizes";
        if (isRandom)
            return $"with a standard deviation of {Show.Roll(result.RollStd.Value)}";
        if (result.SteadyAmplitude is { } steady)
            return $"with a steady amplitude of {Show.Roll(steady)}";
        return $"reaching {Show.Roll(result.RollMax)}";
    }

    private static string Failures(IReadOnlyList<CaseResult> results)
    {
        int failing = results.Count(result => Risk.Of(result).HasFailures);
        int capsizing = results.Count(result => result.Capsizes > 0);
        int rare = results.Count(result => result.FailureRateMethod == RateMethod.Rare);
        if (rare == results.Count)
            return "The failure rates come from the rare-event method.";
        if (rare > 0)
            return $"In {Show.Count(rare, "case")} the failure rate is by the rare-event method; the rest are counted.";
        // Beside a verdict on the criteria, "its limits" would read as theirs.
        bool hasCriteria = results.Any(result => Criteria.Of(result).Verdict is not null);
        if (failing == 0)
            return hasCriteria ? "No realization fails in any of them." : "It exceeds its limits in none of them.";

        string fails = hasCriteria ? "At least one realization fails" : "It exceeds its limits";
        string capsizes = capsizing == 0 ? "" : $", and capsizes in {Show.Count(capsizing)}";
        return $"{fails} in {Show.Count(failing, "case")}{capsizes}.";
    }
}
