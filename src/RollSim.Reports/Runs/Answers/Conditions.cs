namespace RollSim.Reports.Runs;

/// <summary>What the cases of a study have in common, without which their figures cannot be read.</summary>
internal static class Conditions
{
    /// <summary>One sentence on the length of the runs, the sea and the limit, as far as all share them.</summary>
    public static IEnumerable<string> Of(IReadOnlyList<CaseResult> results)
    {
        string? runs = Shared(results, Runs);
        string? sea = Sea(results);
        List<string> clauses = [];
        if (runs is not null)
            clauses.Add(sea is null ? $"each case is {runs}" : $"each case is {runs} in {sea}");
        else if (sea is not null)
            clauses.Add($"each case is in {sea}");
        if (Shared(results, Failure) is { } failure)
            clauses.Add($"a failure is {failure}");
        if (clauses.Count > 0)
            yield return $"{Prose.Capitalised(string.Join("; ", clauses))}.";
    }

    /// <summary>What the cases without a failure show: the weakest of their bounds on the rate.</summary>
    public static IEnumerable<string> WhereNoneFails(IReadOnlyList<CaseResult> results)
    {
        static bool IsClear(CaseResult result) =>
            !Risk.Of(result).HasFailures && result.FailureRate is { Value: 0, High: not null };
        CaseResult[] clear = [.. results.Where(IsClear)];
        if (clear.MaxBy(result => result.FailureRate!.Value.High) is not { FailureRate: { } rate } weakest)
            return [];
        string bound = $"the rate is below {Show.RateBound(rate)} per hour";
        if (clear.Any(result => result.FailureRateMethod == RateMethod.Rare))
            return [$"Where a case has only a bound, {bound}."];
        string time = Shared(clear, result => Show.Time(result.Exposure)) ?? $"{Show.Time(weakest.Exposure)} or more";
        return [$"Seeing no failure in a case's {time} at sea shows only that {bound}."];
    }

    /// <summary>The words that every case gives; null if they differ.</summary>
    public static string? Shared(IEnumerable<CaseResult> results, Func<CaseResult, string?> words) =>
        results.Select(words).Distinct().ToArray() is [var only] ? only : null;

    private static string Runs(CaseResult result)
    {
        string runs = result.Setup.IsRandom ? Show.Count(result.RealizationCount, "realization") : "one run";
        return $"{runs} of {Show.Time(result.Case.Duration)}";
    }

    private static string Failure(CaseResult result)
    {
        string roll = $"a roll beyond {Show.GivenDegrees(result.Case.Limits.Roll, 2)}°";
        IEnumerable<string> others = CriteriaAnswer.AccelerationLimits(result.Case).Select(limit => $"over {limit}");
        return Spelling.List([roll, .. others]);
    }

    private static string? Sea(IReadOnlyList<CaseResult> results)
    {
        string? SharedSize(Func<WaveSystem?, string?> size) => Shared(results, result => size(OnlySea(result)));
        string?[] sizes = [SharedSize(Forcing.Height), SharedSize(Forcing.Period)];
        string[] shared = [.. sizes.OfType<string>()];
        return shared.Length == 0 ? null : $"waves of {Spelling.List(shared, "and")}";
    }

    private static WaveSystem? OnlySea(CaseResult result) =>
        result.Case.Seas.Count == 1 ? result.Setup.InspectSeas()[0] : null;
}
