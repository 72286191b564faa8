using System.Collections.Concurrent;

namespace RollSim.Reports.Runs;

/// <summary>Lays out a run's report: the whole study, then its worst point or a stabiliser's best tuning.</summary>
internal sealed class RunPage
{
    /// <summary>How far down the list of worst realizations to look for one that can be plotted.</summary>
    private const int MaxCandidates = 50;

    private readonly StudyResult study;
    private readonly int shownCase;
    private readonly bool showsBest;
    private readonly ShownCase[] cases;
    private readonly ShownResult[] results;

    public RunPage(StudyResult study)
    {
        this.study = study;
        int? bestTuning = study.Results.Any(result => result.Stabilisers.Count > 0) ? Tuning.Best(study) : null;
        showsBest = bestTuning is not null;
        shownCase = bestTuning ?? Ranking.RollsMost(study.Results);
        cases = ShownCase.Around(study.Scenario, shownCase);
        if (study.Found.Count > 0)
        {
            // Each variant has its own boundary, so they cannot be set side by side.
            int[] tightest = new FoundAnswer(study).Tightest.Cases;
            shownCase = tightest[Ranking.RollsMost(study.ResultsAt(tightest))];
            ScenarioCase only = study.Scenario.Cases[shownCase];
            cases = [new(shownCase, only.Variant, Pen.Of(0), only.Setup)];
        }
        results = [.. cases.Select(each => new ShownResult(each, study.Results[each.Index]))];
        Replays = new(study, cases);
        Comparison = new(study.Scenario, Replays);
        Failure = FailureSection.Of(study);
    }

    public WindowComparison Comparison { get; }

    public Replays Replays { get; }

    public FailureSection? Failure { get; }

    public Page Build(string resolvedScenario)
    {
        string subject = study.IsPartial ? "PARTIAL results of a roll simulation" : "Roll simulation";
        Findings findings = RunFindings.Of(study, Comparison);
        var page = new Page(study.Scenario.Name, subject, findings, Describe.Assumptions(cases))
        {
            Threads = study.Threads,
        };
        string ofSeaStates = study.IsAboutOperability() ? "operability" : "long-term-failures";
        string[] ofOneCase = cases.Length == 1 ? ["failing-roll"] : [];
        page.LeadWith(["found", ofSeaStates, "sweep-", "compare-rate", .. ofOneCase]);
        bool showsRates = !study.IsHandPicked();
        if (study.Found.Count > 0)
            AddFound(page);
        if (showsRates && study.LongTerm.Count > 0)
        {
            page.Section("Operability", OperabilityMap.Of(study));
            new LongTermSection(study).AddTo(page);
        }
        Comparison.AddTo(page);
        AddSweep(page);

        page.Section("Variants side by side", ComparisonCharts.Of(results, showsRates));
        Failure?.AddTo(page);

        page.Section("Motion", [.. WorstMotion(), RollSpectrum()]);

        page.Section("Statistics");
        page.Table(StatisticsTable.Of(results, showsRates));
        page.Figures(StatisticsCharts.Peaks(results), StatisticsCharts.Maxima(results), WaveSpectrum());

        page.Section("Ship and damping");
        page.Table(InputsTable.Of(cases));
        page.Figures(ShipCharts.All(cases));
        Describe.Appendix(page, study.Scenario, cases, resolvedScenario);
        return page;
    }

    /// <summary>The worst that outlasts the warm-up, since one that does not has no motion to show.</summary>
    private static int RealizationToShow(CaseResult result)
    {
        var outlastingFirst = result.Worst(MaxCandidates).OrderBy(run => run.CapsizeTime < 0);
        return outlastingFirst.Select(run => run.Number).FirstOrDefault(1);
    }

    private static string NameOfRealization(CaseResult result, int number)
    {
        if (Risk.Of(result) is { IsUnderstated: true, Outcome: not RateOutcome.AllLost })
            return Invariant($"the worst realization that outlasts the warm-up, number {number}");
        if (result.RealizationCount > 1)
            return Invariant($"the worst realization, number {number}");
        return result.Setup.IsRandom ? Invariant($"realization {number}") : "the run";
    }

    private void AddFound(Page page)
    {
        var answer = new FoundAnswer(study);
        page.Section("The limit", new FoundCharts(study).All());
        string where = study.Scenario.Cases.Count > 1 ? $": {Prose.Place(study.Scenario.Cases[shownCase])}" : "";
        string value = answer.Value(answer.Tightest.Search.Final.Value);
        page.Note($"The rest of this report shows the run at {answer.Name} {value}{where}.");
    }

    private void AddSweep(Page page)
    {
        IReadOnlyList<Parameter> swept = study.Scenario.Cases[shownCase].Parameters;
        if (swept.Count == 0 || study.Found.Count > 0)
            return;
        bool sweepsOnlySeaStates = study.LongTerm is [{ Parameters.Count: 0 }, ..];
        if (!sweepsOnlySeaStates || study.IsHandPicked())
            page.Section("Across the sweep");
        page.Figures([.. new SweepCharts(study, shownCase).All(), DifferenceChart.Of(study)]);
        string extreme = showsBest ? "least" : "most";
        page.Note($"The rest of this report shows the point at which the ship rolls {extreme}: {Prose.Place(swept)}.");
    }

    /// <summary>The worst realization of the variant that rolls furthest, and the others in the same waves.</summary>
    private IEnumerable<Chart> WorstMotion()
    {
        ShownResult lead = results.MaxBy(each => each.Result.RollMax)!;
        int realization = RealizationToShow(lead.Result);
        ShownRun[] runs = [.. cases.Select(each => new ShownRun(each, Replays.Of(each.Index, realization)))];
        ShownRun leadRun = runs.First(run => run.Shown == lead.Shown);
        return new MotionCharts(leadRun, runs).All(NameOfRealization(lead.Result, realization));
    }

    private IEnumerable<ShownRun> TypicalRandomRuns() =>
        cases.Where(each => each.Setup.IsRandom).Select(each => new ShownRun(each, Replays.Typical(each.Index)));

    private Chart? RollSpectrum()
    {
        bool isStill = results.All(each => each.Result.RollMax < Conversions.MinAngle);
        return isStill ? null : SpectrumCharts.Roll(TypicalRandomRuns());
    }

    private Chart? WaveSpectrum() =>
        TypicalRandomRuns().FirstOrDefault() is { } run ? SpectrumCharts.Waves(run.Shown, run.Series) : null;
}

/// <summary>
/// Replays realizations for the plots and for timeseries.csv, from any thread. Those of the cases shown in detail are
/// wanted more than once, and are kept; to keep those of a whole sweep would take too much memory.
/// </summary>
internal sealed class Replays(StudyResult study, ShownCase[] shown)
{
    private readonly ConcurrentDictionary<(int Case, int Realization), Lazy<TimeSeries>> kept = new();

    /// <summary>A case's first realization or, if the study ran only one on request, that one.</summary>
    public TimeSeries Typical(int caseIndex) => Of(caseIndex, study.Replayed ?? 1);

    public TimeSeries Of(int caseIndex, int realization)
    {
        TimeSeries Replay() => study.Scenario.Cases[caseIndex].Setup.Replay(realization);
        if (!shown.Any(each => each.Index == caseIndex))
            return Replay();
        return kept.GetOrAdd((caseIndex, realization), new Lazy<TimeSeries>(Replay)).Value;
    }
}
