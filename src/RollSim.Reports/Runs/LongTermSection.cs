using RollSim.IO.Scenarios;
using RollSim.Reports.Charts;
using RollSim.Reports.Pages;

namespace RollSim.Reports.Runs;

/// <summary>The long-term failure rates of a study with a scatter table, and where the highest comes from.</summary>
internal sealed class LongTermSection(StudyResult study)
{
    private const int MostRows = 24,
        MostStates = 8;
    private readonly LongTermRate highest = study.LongTerm.MaxBy(each =>
        (each.FailureRate is null, each.FailureRate?.Value)
    )!;

    private string Where => study.LongTerm.Count > 1 ? $", at its highest ({highest.Name})," : "";

    public IEnumerable<string> Answer()
    {
        string subject = $"Over {Show.Count(highest.SeaStates.Count, "sea state")}, the long-term failure rate{Where}";
        yield return highest.FailureRate switch
        {
            null =>
                $"{subject} cannot be told, because some {(study.IsPartial ? "are not run yet" : "have no time before failure")}.",
            { Value: 0 } none =>
                $"{subject} is below {Show.Number(none.High * 3600, 2)} per hour; no realization fails.",
            { } rate =>
                $"{subject} is {Show.Interval(rate, 3600, " per hour")}, or one failure in {Show.Number(1 / rate.Value / 86400, 2)} days at sea.",
        };
        if (highest.SeaStates[0] is var top && highest.ShareOf(top) is { } share)
            yield return $"The largest part, {Show.Percent(share)}, comes from seas of {Show.Given(top.Height)} m and {Show.Given(top.Period)} s.";
    }

    public TextTable Rates()
    {
        IEnumerable<LongTermRate> rows =
            study.LongTerm.Count <= MostRows
                ? study.LongTerm
                : study.LongTerm.OrderByDescending(each => each.FailureRate?.Value ?? double.MaxValue).Take(10);
        TextTable table = TextTable.Of(
            rows,
            ("Case", each => Show.Short(each.Name == "" ? study.Scenario.Name : each.Name, 50)),
            ("Failures", each => Show.Count(each.SeaStates.Sum(state => state.Result.Failures))),
            ("Long-term rate (1/h)", each => Show.Rate(each.FailureRate))
        );
        return new(table.Header, table.Rows)
        {
            Note =
                study.LongTerm.Count > MostRows
                    ? $"These ten fail most; summary.json has all {Show.Count(study.LongTerm.Count)}."
                    : null,
        };
    }

    public void AddTo(Page page)
    {
        SeaState[] failing = [.. highest.SeaStates.Where(state => highest.ShareOf(state) > 0)];
        if (failing.Length == 0)
            return;
        page.Section("Where the long-term rate comes from");
        if (study.LongTerm.Count > 1)
            page.Note($"For {highest.Name}, which fails most.");
        page.Table(
            TextTable.Of(
                failing.Take(MostStates),
                ("Height (m)", state => Show.Given(state.Height)),
                ("Period (s)", state => Show.Given(state.Period)),
                ("Share of time", state => Show.Percent(state.Probability)),
                ("Rate (1/h)", state => Show.Rate(state.Result.FailureRate)),
                ("Share of failures", state => Show.Percent(highest.ShareOf(state)))
            )
        );
        page.Figures(
            Map("time", "Time in each sea state", state => state.Probability),
            Map("failures", "Failures from each sea state", state => highest.ShareOf(state) ?? 0)
        );
    }

    private Chart? Map(string name, string title, Func<SeaState, double> share)
    {
        var shares = highest.SeaStates.ToDictionary(state => (state.Period, state.Height), state => 100 * share(state));
        double[] periods = [.. shares.Keys.Select(cell => cell.Period).Distinct()],
            heights = [.. shares.Keys.Select(cell => cell.Height).Distinct()];
        if (periods.Length < 2 || heights.Length < 2)
            return null;
        var chart = new Chart(
            $"long-term-{name}",
            title,
            $"{study.Scenario.Document.Scatter!.PeriodKey.Replace('_', ' ')} (s)",
            "significant height (m)"
        )
        {
            Caption = "Blank cells do not occur.",
        };
        ColourMaps.Heat(chart, "Share (%)", (0, shares.Values.Max()), periods, heights, (i, j) =>
            shares.GetValueOrDefault((periods[i], heights[j]), double.NaN)
        );
        return chart;
    }
}
