using RollSim.Ensembles;
using RollSim.IO.Scenarios;
using RollSim.IO.Text;
using RollSim.Numerics;
using RollSim.Reports.Pages;
using RollSim.Reports.Ships;
using RollSim.Statistics;

namespace RollSim.Reports.Runs;

/// <summary>The answer of a run in a few sentences and one table.</summary>
internal sealed class RunFindings(StudyResult study)
{
    private const int MostRows = 24;
    private static readonly double Degree = Angle.ToDegrees(1);

    private IReadOnlyList<CaseResult> Results => study.Results;

    private bool IsSweep => study.Scenario.Document.Axes.Count > 0;

    /// <summary>The case that rolls most.</summary>
    public int Worst =>
        Enumerable
            .Range(0, Results.Count)
            .MaxBy(i =>
                (
                    Results[i].RollStd is null && Results[i].Capsizes > 0,
                    Results[i].Prepared.IsRandom
                        ? Results[i].RollStd?.Value
                        : Results[i].SteadyAmplitude ?? Results[i].RollMax
                )
            );

    public Findings Build()
    {
        LongTermSection? longTerm = study.LongTerm.Count > 0 ? new(study) : null;
        string[] caveat = study.IsPartial ? ["The run was stopped early, so this is only a partial answer."] : [];
        return new(
            [.. caveat, .. longTerm?.Answer() ?? (IsSweep ? SweepAnswer() : Answer()), .. Comparison()],
            longTerm?.Rates() ?? Table(),
            study.WarningDetails
        );
    }

    private static string Limit(CaseResult result) =>
        $"{Show.Given(Math.Round(Angle.ToDegrees(result.Case.Limits.Roll), 2))}°"
        + (result.Case.Limits.Acceleration is { } a ? $" or {Show.Given(a)} m/s² sideways" : "");

    private IEnumerable<string> Answer()
    {
        CaseResult first = Results[0];
        string subject = Results.Count > 1 ? $"For {Spelling.Quote(study.Scenario.Cases[0].Name)}, in" : "In",
            forcing = Describe.Forcing(first.Case);
        if (study.Replayed is { } number)
            yield return Invariant($"This is realization {number} alone.");
        if (!first.Prepared.IsRandom && first.RealizationCount > 0)
        {
            yield return $"{subject} {forcing}, the ship "
                + (
                    first.CapsizeTime is { } time
                        ? $"capsizes after {Show.Number(time)} s."
                        : $"rolls to at most {Show.Degrees(first.RollMax)}°"
                            + (
                                first.SteadyAmplitude is { } steady
                                    ? $" and ends at an amplitude of {Show.Degrees(steady)}°."
                                    : "."
                            )
                );
            if (first.Failures > first.Capsizes)
                yield return $"It passes the limit of {Limit(first)} after {Show.Number(first.Exposure)} s.";
            yield break;
        }
        if (first.RollStd is null)
        {
            yield return $"{subject} {forcing}, "
                + (
                    first.Capsizes > 0
                        ? "the ship capsizes before the warm-up ends in every realization."
                        : "no realization was finished."
                );
            yield break;
        }
        yield return $"{subject} {forcing}, roll has a standard deviation of {Show.Interval(first.RollStd, Degree, "°")} and reaches {Show.Degrees(first.RollMax)}° in {Show.Count(first.RealizationCount, "realization")} of {Show.Time(first.Case.Duration)}.";
        yield return Failures(first);
    }

    private static string Failures(CaseResult result)
    {
        if (result.FailureRate is not { } rate)
            return $"The ship is past the limit of {Limit(result)} from the start.";
        if (result.Failures == 0)
            return $"None passes {Limit(result)} in {Show.Time(result.Exposure)} at sea, so the failure rate is below {Show.Number(rate.High * 3600, 2)} per hour.";
        return $"{Show.Count(result.Failures)} {(result.Failures == 1 ? "passes" : "pass")} {Limit(result)}"
            + (
                result.Capsizes > 0
                    ? $", and {Show.Count(result.Capsizes)} capsize{(result.Capsizes == 1 ? "s" : "")}"
                    : ""
            )
            + $": a failure rate of {Show.Interval(rate, 3600, " per hour")}, or a chance of {Show.Interval(result.FailureProbability, 100, " %")} in {Show.Time(result.Case.Limits.Exposure ?? result.Case.Duration)}.";
    }

    private IEnumerable<string> SweepAnswer()
    {
        CaseResult worst = Results[Worst];
        string size =
            worst.RollStd is null || (!worst.Prepared.IsRandom && worst.Capsizes > 0) ? "where it capsizes"
            : worst.Prepared.IsRandom ? $"with a standard deviation of {Show.Interval(worst.RollStd, Degree, "°")}"
            : worst.SteadyAmplitude is { } steady ? $"with a steady amplitude of {Show.Degrees(steady)}°"
            : $"reaching {Show.Degrees(worst.RollMax)}°";
        yield return $"Of {Show.Count(Results.Count(result => result.RealizationCount > 0), "case")}{(study.IsPartial ? $" begun, out of {Show.Count(Results.Count)}" : "")}, the ship rolls most at {study.Scenario.Cases[Worst].Name}, {size}.";
        int failing = Results.Count(result => result.Failures > 0),
            capsizing = Results.Count(result => result.Capsizes > 0);
        yield return failing == 0
            ? "It passes its limits in none of them."
            : $"It passes its limits in {Show.Count(failing, "case")}"
                + (capsizing > 0 ? $", and capsizes in {Show.Count(capsizing)}." : ".");
        int riskiest = Enumerable.Range(0, Results.Count).MaxBy(i => Results[i].FailureRate?.Value);
        if (Results[riskiest].FailureRate is { Value: > 0 } rate)
            yield return $"The highest failure rate is {Show.Interval(rate, 3600, " per hour")}, at {(riskiest == Worst ? "that same case" : study.Scenario.Cases[riskiest].Name)}.";
    }

    private IEnumerable<string> Comparison()
    {
        int variants = study.Scenario.VariantCount;
        string Variant(int index) => Spelling.Quote(study.Scenario.Cases[index].Variant!);
        for (int variant = 1; variant < Math.Min(variants, 5); variant++)
        {
            if (!IsSweep)
            {
                yield return $"{Variant(variant)} {Verdict(variant, Variant(0))}.";
                continue;
            }
            Estimate?[] changes =
            [
                .. Enumerable
                    .Range(0, Results.Count / variants)
                    .Select(point => study.StdChange(point * variants + variant)),
            ];
            int more = changes.Count(change => change?.Low > 0),
                less = changes.Count(change => change?.High < 0);
            yield return Invariant(
                $"{Variant(variant)} rolls more than {Variant(0)} at {more} of {changes.Length} points, and less at {less}"
            ) + (more + less < changes.Length ? "; at the rest no difference shows." : ".");
        }
    }

    private string Verdict(int index, string baseline)
    {
        if (study.StdChange(index) is not { } change)
            return $"cannot be compared with {baseline}, since one of them has no counted time";
        if (change is { Value: 0, Low: 0, High: 0 })
            return $"rolls exactly as {baseline} does";
        string size = Show.Percent(
                Math.Abs(change.Value) / Results[0].RollStd!.Value.Value is var share && double.IsFinite(share)
                    ? share
                    : null
            ),
            way = change.Value > 0 ? "more" : "less";
        string roll =
            change.Low is null ? $"rolls {size} {way} than {baseline}, in too short a run to tell that from chance"
            : !change.ExcludesZero ? $"cannot be told from {baseline} in roll"
            : $"rolls {(size == Show.Absent ? "" : size + " ")}{way} than {baseline}"
                + (Results[index].Prepared.IsRandom ? ", which is more than chance" : " in standard deviation");
        return study.RateChange(index) is not { Low: not null } rate
            ? roll
            : roll
                + (
                    rate.ExcludesZero
                        ? $", and fails {(rate.Value > 0 ? "more" : "less")} often"
                        : "; no difference in failures shows"
                );
    }

    private TextTable Table()
    {
        int[] rows =
        [
            .. Results.Count <= MostRows
                ? Enumerable.Range(0, Results.Count)
                : Enumerable
                    .Range(0, Results.Count)
                    .OrderByDescending(i =>
                        Results[i].Prepared.IsRandom
                            ? Results[i].RollStd?.Value ?? (Results[i].Capsizes > 0 ? double.MaxValue : 0)
                            : Results[i].SteadyAmplitude ?? Results[i].RollMax
                    )
                    .Take(10),
        ];
        IReadOnlyList<ScenarioCase> cases = study.Scenario.Cases;
        bool capsizes = rows.Any(i => Results[i].Capsizes > 0),
            random = rows.Any(i => Results[i].Prepared.IsRandom),
            failures = random || rows.Any(i => Results[i].Failures > 0);
        (string, Func<int, string>)[] names =
            IsSweep && study.Scenario.VariantCount == 1
                ? []
                : [("Case", i => Show.Short(cases[i].Variant ?? cases[i].Name))];
        TextTable table = TextTable.Of(
            rows,
            [
                .. names,
                .. cases[0]
                    .Parameters.Select(
                        (parameter, axis) =>
                            (
                                parameter.Key,
                                (Func<int, string>)(
                                    i => Show.Short(Spelling.Printable(cases[i].Parameters[axis].Text), 24)
                                )
                            )
                    ),
                ("Roll std (deg)", i => Show.Interval(Results[i].RollStd, Degree)),
                ("Change (deg)", i => Show.Interval(study.StdChange(i), Degree)),
                ("Steady (deg)", i => Show.Degrees(Results[i].SteadyAmplitude, 4)),
                ("Max (deg)", i => Show.Degrees(Results[i].RollMax)),
                ("Failures", i =>
                    failures && Results[i].RealizationCount > 0 ? Show.Count(Results[i].Failures) : Show.Absent
                ),
                ("Rate (1/h)", i => Show.Rate(Results[i].FailureRate)),
                ("Capsizes", i => capsizes && random ? Show.Count(Results[i].Capsizes) : Show.Absent),
                ("Capsize (s)", i => random ? Show.Absent : Show.Number(Results[i].CapsizeTime)),
            ]
        );
        return new(table.Header, table.Rows)
        {
            Note =
                rows.Length < Results.Count
                    ? $"These ten cases roll most; cases.csv has all {Show.Count(Results.Count)}."
                    : null,
        };
    }
}
