using RollSim.Ensembles;
using RollSim.Statistics;

namespace RollSim.IO.Scenarios;

/// <summary>The results of a scenario.</summary>
public sealed class StudyResult
{
    internal StudyResult(Scenario scenario, IReadOnlyList<CaseResult> results)
    {
        (Scenario, Results) = (scenario, results);
        WarningDetails = scenario.GatherWarnings(i => results[i].WarningDetails);
        LongTerm = LongTermRate.All(scenario, results);
        if (LongTerm.Count > 0 && results.Any(result => result is { RealizationCount: > 0, FailureRate: null }))
            WarningDetails =
            [
                .. WarningDetails,
                "A long-term rate is absent, because a sea state has no time before failure. If the ship fails at once there, take that cell out of the table and count it apart.",
            ];
    }

    /// <summary>The scenario that was run.</summary>
    public Scenario Scenario { get; }

    /// <summary>One for each of the scenario's cases, in the same order.</summary>
    public IReadOnlyList<CaseResult> Results { get; }

    /// <summary>One for each variant at each sweep point if the scenario has a scatter table; otherwise empty.</summary>
    public IReadOnlyList<LongTermRate> LongTerm { get; }

    /// <summary>Every assumption and doubt, each said once.</summary>
    public IReadOnlyList<string> Warnings => [.. WarningDetails.Select(warning => warning.Text)];

    /// <summary>The <see cref="Warnings"/> with their kinds and numbers.</summary>
    public IReadOnlyList<Warning> WarningDetails { get; private set; }

    /// <summary>The one realization that was run, if this is a replay.</summary>
    internal int? Replayed { get; init; }

    /// <summary>Whether the run stopped before all its realizations were done.</summary>
    internal bool IsPartial { get; init; }

    internal TimeSpan? Elapsed { get; init; }

    /// <summary>A copy with a warning about the run as a whole put first.</summary>
    internal StudyResult WithNotice(Warning notice)
    {
        var copy = (StudyResult)MemberwiseClone();
        copy.WarningDetails = [notice, .. WarningDetails];
        return copy;
    }

    /// <summary>The first variant at the same sweep point; null for that variant itself.</summary>
    internal CaseResult? Baseline(int index) =>
        index % Scenario.VariantCount == 0 ? null : Results[index - index % Scenario.VariantCount];

    internal Estimate? StdChange(int index) =>
        Baseline(index) is { } baseline ? Results[index].RollStdChangeFrom(baseline) : null;

    internal Estimate? RateChange(int index) =>
        Baseline(index) is { } baseline ? Results[index].FailureRateChangeFrom(baseline) : null;
}
