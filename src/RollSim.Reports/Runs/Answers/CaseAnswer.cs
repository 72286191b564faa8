namespace RollSim.Reports.Runs;

/// <summary>Says how the ship rolls and fails in a study without a sweep: in its only case, or its first.</summary>
internal static class CaseAnswer
{
    public static IEnumerable<string> Of(StudyResult study)
    {
        CaseResult result = study.Results[0];
        var risk = Risk.Of(result);
        string where = study.Results.Count == 1 ? "In" : $"For {Spelling.Quote(study.Scenario.Cases[0].Name)}, in";
        string opening = $"{where} {Forcing.InWords(result.Setup)}";
        if (!result.Setup.IsRandom && result.RealizationCount > 0)
        {
            yield return $"{opening}, {SingleRun(result)}.";
            if (result.Failures > result.Capsizes)
                yield return $"It exceeds the limit of {Limit(result)} after {Show.Number(result.Exposure)} s.";
        }
        else if (result.RollStd is { } deviation)
        {
            yield return $"{opening}, {Ensemble(result, deviation)}.";
            if (risk.IsUnderstated)
                yield return Losses(risk);
            yield return Failures(result, risk);
            string method = result.FailureRateMethod == RateMethod.Rare ? ", by counting," : "";
            if (result.CapsizeRate is { Value: > 0 } capsizeRate)
                yield return $"The capsize rate{method} is {Show.RateInWords(capsizeRate)}.";
        }
        else
        {
            yield return risk.Outcome == RateOutcome.AllLost
                ? $"{opening}, the ship capsizes before the warm-up ends in every realization."
                : $"{opening}, no realization was finished.";
        }
    }

    private static string SingleRun(CaseResult result)
    {
        if (Risk.Of(result).IsUnderstated)
            return "the ship capsizes before the warm-up ends";
        if (result.CapsizeTime is { } time)
            return $"the ship capsizes after {Show.Number(time)} s";
        string largest = $"the ship rolls to at most {Show.Roll(result.RollMax)}";
        double heel = result.Setup.StaticHeel;
        string about = heel == 0 ? "" : $" about a static heel of {Show.Degrees(heel)}°";
        if (result.SteadyAmplitude is { } steady)
            return $"{largest} and ends at an amplitude of {Show.Roll(steady)}{about}";
        return largest;
    }

    private static string Ensemble(CaseResult result, Estimate deviation)
    {
        string spread = Show.Roll(deviation);
        string mean = result.Setup.StaticHeel == 0 ? "" : $" about a mean heel of {Show.Degrees(result.RollMean)}°";
        string reaches = result.Capsizes > 0 ? "is cut off by capsize at" : "reaches";
        return $"roll has a standard deviation of {spread}{mean} and {reaches} {Show.Roll(result.RollMax)} "
            + $"in {Show.Count(result.RealizationCount, "realization")} of {Show.Time(result.Case.Duration)}";
    }

    private static string Losses(Risk risk) =>
        $"Of these, {HowMany(risk.Lost, "capsizes", "capsize")} in the warm-up. "
        + "The statistics and rates cover only the rest, so they understate the risk.";

    private static string Failures(CaseResult result, Risk risk)
    {
        if (risk.FailsAtOnce)
            return $"The ship exceeds the limit of {Limit(result)} from the start.";
        Estimate rate = risk.Rate!.Value;
        if (result.FailureRateMethod == RateMethod.Rare)
            return RareFailures(result, rate);
        if (risk.HasNoBound)
            return "With no failure counted after the warm-up, the failure rate cannot be told.";
        if (risk.Outcome == RateOutcome.Bound)
        {
            return $"None exceeds the limit of {Limit(result)} in {Show.Time(result.Exposure)} at sea, "
                + $"so the failure rate is below {Show.RateBound(rate)} per hour.";
        }
        string among = risk.IsUnderstated ? "Of the rest" : "Of these";
        string counts = $"{among}, {HowMany(result.Failures, "exceeds", "exceed")} the limit of {Limit(result)}";
        long laterCapsizes = result.Capsizes - risk.Lost;
        if (laterCapsizes > 0)
            counts += $", and {HowMany(laterCapsizes, "capsizes", "capsize")}";
        string chance = Show.Chance(result.FailureProbability, " %");
        string exposure = Show.Time(result.Case.Limits.Exposure ?? result.Case.Duration);
        return $"{counts}: a failure rate of {Show.RateInWords(rate)}, or a chance of {chance} in {exposure}.";
    }

    private static string RareFailures(CaseResult result, Estimate rate)
    {
        string opening = $"By the rare-event method, the ship exceeds the limit of {Limit(result)} at a rate";
        if (rate.Value == 0)
            return $"{opening} below {Show.RateBound(rate)} per hour, where the search stops.";
        return $"{opening} of {Show.RateInWords(rate)}.";
    }

    /// <summary>A count and the form of a verb that agrees with it.</summary>
    private static string HowMany(long count, string singular, string plural) =>
        count == 1 ? $"1 {singular}" : $"{Show.Count(count)} {plural}";

    public static string Limit(CaseResult result)
    {
        string roll = $"{Show.GivenDegrees(result.Case.Limits.Roll, 2)}°";
        return Spelling.List([roll, .. CriteriaAnswer.AccelerationLimits(result.Case)]);
    }
}
