using System.Collections.Concurrent;
using RollSim.Ensembles;
using RollSim.IO.Results;
using RollSim.IO.Scenarios;
using RollSim.Reports.Pages;
using RollSim.Reports.Ships;

namespace RollSim.Reports.Runs;

/// <summary>Saves a study as <c>rollsim run</c> does.</summary>
public static class RunReport
{
    /// <summary>Writes the report, plots, summary and tables into a folder, replacing only files that RollSim wrote there.</summary>
    public static void Save(this StudyResult study, string folder)
    {
        using var output = new OutputFolder(folder, RunFiles.Names);
        Save(study, output, study.Scenario.WritesTimeSeries, new(study.Scenario));
    }

    internal static Findings Save(
        StudyResult study,
        OutputFolder folder,
        bool withTimeSeries,
        ResolvedScenario resolved
    )
    {
        Scenario scenario = study.Scenario;
        if (
            withTimeSeries
            && scenario.Cases.Any(each => each.Case.Duration / each.Prepared.OutputStep >= TimeSeries.MostRows)
        )
            study = study.WithNotice(
                $"timeseries.csv stops after {Show.Count(TimeSeries.MostRows)} rows of a case; the statistics cover the whole run. Lengthen time.output_step to see all of it."
            );
        var findings = new RunFindings(study);
        int worst = findings.Worst;
        ShownCase[] shown = ShownCase.Around(scenario, worst);
        var kept = new ConcurrentDictionary<(int, int), Lazy<TimeSeries>>();
        TimeSeries Series(int index, int realization) =>
            shown.Any(each => each.Index == index)
                ? kept.GetOrAdd(
                    (index, realization),
                    new Lazy<TimeSeries>(() => Recorder.Replay(scenario.Cases[index].Prepared, realization))
                ).Value
                : Recorder.Replay(scenario.Cases[index].Prepared, realization);

        // The tables and the page take about as long as each other.
        Task<Fields> summary = Task.Run(() =>
            RunFiles.Write(folder, study, resolved, withTimeSeries ? index => Series(index, study.Replayed ?? 1) : null)
        );
        try
        {
            var page = new Page(
                scenario.Name,
                study.IsPartial ? "PARTIAL results of a roll simulation" : "Roll simulation",
                findings.Build(),
                Describe.Assumptions(shown)
            );
            AddResults(page, study, worst, shown, Series);
            page.Section("Ship and damping");
            page.Table(Describe.Inputs(shown));
            page.Figures(ShipCharts.All(shown));
            Describe.Appendix(page, scenario, shown, resolved.Text);
            page.Draw();
            page.Save(folder, summary.GetAwaiter().GetResult());
            return page.Findings;
        }
        finally
        {
            ((IAsyncResult)summary).AsyncWaitHandle.WaitOne();
        }
    }

    private static void AddResults(
        Page page,
        StudyResult study,
        int worst,
        ShownCase[] shown,
        Func<int, int, TimeSeries> series
    )
    {
        var statistics = new StatisticsCharts([.. shown.Select(each => (each, study.Results[each.Index]))]);
        string point = string.Join(
            ", ",
            study.Scenario.Cases[worst].Parameters.Select(parameter => $"{parameter.Key} = {parameter.Text}")
        );
        if (study.LongTerm.Count > 0)
            new LongTermSection(study).AddTo(page);
        if (point != "")
        {
            if (study.LongTerm.Count == 0 || study.LongTerm[0].Parameters.Count > 0)
                page.Section("Across the sweep");
            page.Figures(new SweepCharts(study, worst).All());
            page.Note($"The rest of this report shows the point at which the ship rolls most: {point}.");
        }
        page.Section("Variants side by side");
        page.Figures(statistics.SideBySide());

        ShownCase lead = shown.MaxBy(each => study.Results[each.Index].RollMax)!;
        CaseResult leading = study.Results[lead.Index];
        int realization = leading
            .Worst(50)
            .OrderBy(run => run.CapsizeTime < 0)
            .Select(run => run.Number)
            .FirstOrDefault(1);
        string which =
            leading.RealizationCount > 1 ? Invariant($"the worst realization, number {realization}")
            : lead.Prepared.IsRandom ? Invariant($"realization {realization}")
            : "the run";
        page.Section("Motion");
        Charts.Chart?[] motion =
        [
            .. new MotionCharts([
                .. shown.OrderBy(each => each != lead).Select(each => (each, series(each.Index, realization))),
            ]).All(which),
        ];
        int typical = study.Replayed ?? 1;
        ShownCase[] random = Array.FindAll(shown, each => each.Prepared.IsRandom);
        page.Figures([.. motion, SpectrumCharts.Roll(random.Select(each => (each, series(each.Index, typical))))]);
        page.Section("Statistics");
        page.Table(statistics.Details());
        page.Figures(
            statistics.Peaks(),
            statistics.Maxima(),
            random.Length > 0 ? SpectrumCharts.Waves(random[0], series(random[0].Index, typical)) : null
        );
    }
}
