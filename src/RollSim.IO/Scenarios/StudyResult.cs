namespace RollSim.IO.Scenarios;

/// <summary>The results of a scenario.</summary>
public sealed class StudyResult
{
    internal StudyResult(
        Scenario scenario,
        IReadOnlyList<CaseResult> results,
        Func<int, IEnumerable<Warning>>? warningsOfCase = null
    )
    {
        Scenario = scenario;
        Results = results;
        LongTerm = LongTermRate.All(scenario, results);
        WarningDetails = scenario.GatherWarnings(warningsOfCase ?? (index => results[index].WarningDetails));

        if (LongTerm.Any(rate => rate.Risk.FailsAtOnce))
            WarningDetails = WarningKinds.OncePerCause([.. WarningDetails, NoLongTermRateWarning()]);
    }

    /// <summary>The scenario that was run.</summary>
    public Scenario Scenario { get; }

    /// <summary>One for each of the scenario's cases, in the same order.</summary>
    public IReadOnlyList<CaseResult> Results { get; }

    /// <summary>One for each variant at each sweep point; empty if the scenario has no scatter table.</summary>
    public IReadOnlyList<LongTermRate> LongTerm { get; }

    /// <summary>
    /// With <c>find</c>, one for each variant at each sweep point; otherwise empty. The scenario and the results are
    /// then those at the boundaries, or else at the nearer end of the range.
    /// </summary>
    public IReadOnlyList<FoundLimit> Found { get; internal init; } = [];

    /// <summary>Every assumption and doubt, each said once.</summary>
    public IReadOnlyList<string> Warnings => [.. WarningDetails.Select(warning => warning.Text)];

    /// <summary>The <see cref="Warnings"/> with their kinds and numbers.</summary>
    public IReadOnlyList<Warning> WarningDetails { get; private set; }

    /// <summary>The one realization that was run, if this is a replay.</summary>
    internal int? Replayed { get; init; }

    /// <summary>Whether the run stopped before all its realizations were done.</summary>
    internal bool IsPartial { get; init; }

    internal TimeSpan? Elapsed { get; set; }

    /// <summary>How many threads may be used to save the results.</summary>
    internal int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>A copy with warnings about the run as a whole put first.</summary>
    internal StudyResult WithNotice(params Warning[] notices)
    {
        var copy = (StudyResult)MemberwiseClone();
        copy.WarningDetails = [.. notices, .. WarningDetails];
        return copy;
    }

    /// <summary>The first variant at the same sweep point; null for that variant itself, and at boundaries.</summary>
    internal CaseResult? Baseline(int index)
    {
        int variant = index % Scenario.VariantCount;
        return variant == 0 || Found.Count > 0 ? null : Results[index - variant];
    }

    private static Warning NoLongTermRateWarning() =>
        new Warning(
            "no_long_term_rate",
            "A long-term rate is absent, because a sea state has no time before failure. "
                + "If the ship fails at once there, take that cell out of the table and count it apart."
        );
}
