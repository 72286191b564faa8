using RollSim.Ensembles;
using RollSim.IO.Scenarios;

namespace RollSim.Reports.Runs;

/// <summary>Says where in a sweep the ship rolls and fails most.</summary>
internal static class SweepAnswer
{
    public static IEnumerable<string> Of(StudyResult study, int worstCase)
    {
        IReadOnlyList<CaseResult> results = study.Results;
        IReadOnlyList<ScenarioCase> cases = study.Scenario.Cases;
        yield return $"Of {CasesRun(study)}, the ship rolls most at {cases[worstCase].Name}, "
            + $"{HowMuch(results[worstCase])}.";
        yield return Failures(results);

        int riskiest = Enumerable.Range(0, results.Count).MaxBy(index => results[index].FailureRate?.Value);
        if (results[riskiest].FailureRate is { Value: > 0 } rate)
        {
            string place = riskiest == worstCase ? "that same case" : cases[riskiest].Name;
            yield return $"The highest failure rate is {Show.RateInWords(rate)}, at {place}.";
        }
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
            return $"with a standard deviation of {Show.Interval(result.RollStd, Conversions.DegreesPerRadian, "°")}";
        if (result.SteadyAmplitude is { } steady)
            return $"with a steady amplitude of {Show.Degrees(steady)}°";
        return $"reaching {Show.Degrees(result.RollMax)}°";
    }

    private static string Failures(IReadOnlyList<CaseResult> results)
    {
        int failing = results.Count(result => result.Failures > 0);
        int capsizing = results.Count(result => result.Capsizes > 0);
        if (failing == 0)
            return "It passes its limits in none of them.";
        if (capsizing == 0)
            return $"It passes its limits in {Show.Count(failing, "case")}.";
        return $"It passes its limits in {Show.Count(failing, "case")}, and capsizes in {Show.Count(capsizing)}.";
    }
}
