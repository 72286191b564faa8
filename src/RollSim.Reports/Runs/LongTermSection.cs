using RollSim.Ensembles;
using RollSim.IO.Scenarios;
using RollSim.Reports.Charts;
using RollSim.Reports.Pages;

namespace RollSim.Reports.Runs;

/// <summary>The long-term failure rates of a study with a scatter table, and where the highest comes from.</summary>
internal sealed class LongTermSection(StudyResult study)
{
    private const int MostSeaStates = 8;
    private const int LongestName = 50;
    private const double SecondsPerDay = 86400;

    private readonly LongTermRate highest = study.LongTerm.MaxBy(Severity)!;

    public IEnumerable<string> Answer()
    {
        string subject = $"Over {Show.Count(highest.SeaStates.Count, "sea state")}, the long-term failure rate";
        if (study.LongTerm.Count > 1)
            subject += $", at its highest ({highest.Name}),";
        yield return $"{subject} {Verdict()}.";

        int lost = study.Results.Sum(result => result.LostInWarmup);
        if (lost > 0)
        {
            int losing = study.Results.Count(result => result.LostInWarmup > 0);
            yield return $"The ship capsizes in the warm-up in {Show.Count(lost, "realization")} "
                + $"of {Show.Count(losing, "case")}. The rates leave those out, so they understate the risk.";
        }

        SeaState chief = highest.SeaStates[0];
        if (highest.ShareOf(chief) is { } share)
        {
            yield return $"The largest part, {Show.Percent(share)}, "
                + $"comes from seas of {Show.Given(chief.Height)} m and {Show.Given(chief.Period)} s.";
        }
    }

    /// <summary>The main table: a row for each long-term rate or, if there are many, for the highest.</summary>
    public TextTable Rates()
    {
        IReadOnlyList<LongTermRate> all = study.LongTerm;
        if (all.Count <= CaseTable.MostRows)
            return TableOf(all).WithFootnote();
        TextTable table = TableOf(all.OrderByDescending(Severity).Take(CaseTable.RowsKept));
        return table.WithNote($"These ten fail most; summary.json has all {Show.Count(all.Count)}.").WithFootnote();
    }

    /// <summary>Shows which sea states give the highest rate, if any realization fails.</summary>
    public void AddTo(Page page)
    {
        SeaState[] failing =
        [
            .. highest
                .SeaStates.Where(state => state.Result.Failures + state.Result.LostInWarmup > 0)
                .OrderByDescending(state => state.Result.LossesOutnumberFailures()),
        ];
        bool anyCapsizes = failing.Any(state => state.Result.Capsizes > 0);
        string CapsizeRate(CaseResult result) => anyCapsizes ? Losses.Rate(result, result.CapsizeRate) : Show.Absent;
        if (failing.Length == 0)
            return;
        page.Section("Where the long-term rate comes from");
        if (study.LongTerm.Count > 1)
            page.Note($"For {highest.Name}, which fails most.");
        page.Table(
            TextTable
                .Of(
                    failing.Take(MostSeaStates),
                    ("Height (m)", state => Show.Given(state.Height)),
                    ("Period (s)", state => Show.Given(state.Period)),
                    ("Share of time", state => Show.Percent(state.Probability)),
                    ("Failures", state => Losses.FailureCount(state.Result.Failures, state.Result.LostInWarmup)),
                    ("Rate (1/h)", state => Losses.Rate(state.Result, state.Result.FailureRate)),
                    ("Capsize rate (1/h)", state => CapsizeRate(state.Result)),
                    ("Share of failures", ShareOfFailures)
                )
                .WithFootnote()
        );
        page.Figures(Map("time", "Time in each sea state", state => state.Probability), MapOfFailures());
    }

    /// <summary>A rate that cannot be told ranks highest, since the ship may fail at once in some sea state.</summary>
    private static double Severity(LongTermRate each)
    {
        if (each.FailureRate is not { } rate || (rate.Value == 0 && Lost(each) > 0))
            return double.MaxValue;
        return rate.Value;
    }

    private static int Lost(LongTermRate each) => each.SeaStates.Sum(state => state.Result.LostInWarmup);

    private static string Failures(LongTermRate each) =>
        Losses.FailureCount(each.SeaStates.Sum(state => state.Result.Failures), Lost(each));

    private string ShareOfFailures(SeaState state) =>
        state.Result.Failures == 0 ? Show.Absent : Show.Percent(highest.ShareOf(state));

    private string Capsizes(LongTermRate each)
    {
        if (study.Results.All(result => result.Capsizes == 0))
            return Show.Absent;
        return Show.Count(each.SeaStates.Sum(state => state.Result.Capsizes));
    }

    /// <summary>Null if there is no rate to share out.</summary>
    private Chart? MapOfFailures()
    {
        if (highest.FailureRate is not { Value: > 0 })
            return null;
        double Share(SeaState state) =>
            state.Result.LossesOutnumberFailures() ? ValueGrid.Capsized : highest.ShareOf(state)!.Value;
        return Map("failures", "Failures from each sea state", Share);
    }

    private string Verdict()
    {
        int hopeless = highest.SeaStates.Count(state => state.Result.AreAllLost());
        if (hopeless > 0)
            return $"cannot be told, because in {Show.Count(hopeless)} of them no realization outlives the warm-up";
        if (highest.FailureRate is not { } rate)
        {
            string cause = study.IsPartial ? "are not run yet" : "have no time before failure";
            return $"cannot be told, because some {cause}";
        }
        if (rate.Value == 0 && Lost(highest) > 0)
            return "cannot be told, because every failure comes in the warm-up";
        if (rate.Value == 0)
            return $"is below {Show.RateBound(rate)} per hour; no realization fails";
        double daysBetweenFailures = 1 / rate.Value / SecondsPerDay;
        return $"is {Show.RateInWords(rate)}, or one failure in {Show.Number(daysBetweenFailures, 2)} days at sea";
    }

    private TextTable TableOf(IEnumerable<LongTermRate> rates) =>
        TextTable.Of(
            rates,
            ("Case", each => Show.Short(each.Name == "" ? study.Scenario.Name : each.Name, LongestName)),
            ("Failures", Failures),
            ("Long-term rate (1/h)", each => Losses.Rate(each.FailureRate, Lost(each))),
            ("Capsizes", Capsizes)
        );

    /// <summary>A share by period and height; null if the scatter table has only one row or column.</summary>
    private Chart? Map(string name, string title, Func<SeaState, double> share)
    {
        IReadOnlyList<SeaState> states = highest.SeaStates;
        double[] periods = [.. states.Select(state => state.Period).Distinct()];
        double[] heights = [.. states.Select(state => state.Height).Distinct()];
        if (periods.Length < 2 || heights.Length < 2)
            return null;

        var percentages = states.ToDictionary(state => (state.Period, state.Height), state => 100 * share(state));
        double PercentageAt(int i, int j) => percentages.GetValueOrDefault((periods[i], heights[j]), double.NaN);
        var grid = new ValueGrid(periods, heights, PercentageAt);

        string kindOfPeriod = study.Scenario.Document.Scatter!.PeriodKey.Replace('_', ' ');
        var chart = new Chart($"long-term-{name}", title, $"{kindOfPeriod} (s)", "significant height (m)")
        {
            Caption = "Blank cells do not occur." + ColourScale.KeyTo(grid),
        };
        HeatMap.Draw(chart, grid, new ColourScale("Share (%)", grid.Largest));
        return chart;
    }
}
