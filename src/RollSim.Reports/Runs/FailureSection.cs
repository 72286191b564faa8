namespace RollSim.Reports.Runs;

/// <summary>Shows a typical failure of the case that brings the most risk.</summary>
internal sealed class FailureSection(Scenario scenario, int index, FailingSea sea)
{
    // The view, in roll periods.
    private const double PeriodsBefore = 14;
    private const double PeriodsAfter = 5;

    private readonly ScenarioCase shown = scenario.Cases[index];

    private double Period => shown.Case.Ship.NaturalPeriod;

    private TimeWindow Window =>
        new(Math.Max(0, sea.FailureTime - PeriodsBefore * Period), sea.FailureTime + PeriodsAfter * Period);

    /// <summary>Null unless a whole run with the rare-event method found a failure.</summary>
    public static FailureSection? Of(StudyResult study)
    {
        if (study.IsPartial || study.Replayed is not null || Riskiest(study) is not { } result)
            return null;
        if (result.Setup.FindFailingSea() is not { } sea)
            return null;
        return new(study.Scenario, study.Results.ToList().IndexOf(result), sea);
    }

    public void WriteFiles(OutputFolder folder, ResolvedScenario resolved) =>
        FailingSeaFiles.Write(folder, resolved, scenario, index, sea);

    public void AddTo(Page page)
    {
        page.Section("How the ship fails");
        string where = scenario.Cases.Count > 1 ? $", where the risk is greatest: {Prose.Place(shown)}" : "";
        page.Note($"This is a typical one of the failures found{where}.{Cause()}");
        page.Figures(Waves(), Roll(), Acceleration());
        page.Note(
            $"{FailingSeaFiles.Record} holds the whole record, with the waves as the ship meets them. {HowToReplay()}"
        );
    }

    private static CaseResult? Riskiest(StudyResult study)
    {
        static bool Fails(CaseResult result) => result is { Case.Method: RateMethod.Rare, FailureRate.Value: > 0 };
        if (study.LongTerm.Count > 0)
            return LongTermSection.Highest(study).SeaStates.Select(state => state.Result).FirstOrDefault(Fails);
        return study.ResultsAt(Ranking.ByDanger(study.Results)).FirstOrDefault(Fails);
    }

    private string HowToReplay() =>
        sea.Replay switch
        {
            FailureReplay.Waves => $"Run {FailingSeaFiles.Replay} to replay these waves.",
            FailureReplay.Moment => $"Run {FailingSeaFiles.Replay} to replay its heeling moment.",
            _ => "It cannot be replayed: the waves come from several directions, or from astern of a moving ship, "
                + "so one record does not fix all that they do.",
        };

    private string Cause()
    {
        if (sea.FailedGauge is { } gauge)
            return $" It comes by the lateral acceleration{AtPoint(gauge)}.";
        return CriteriaAnswer.AccelerationLimits(shown.Case).Any() ? " It comes by roll." : "";
    }

    private string AtPoint(int gauge)
    {
        int place = shown.Case.Limits.Height is null ? gauge : gauge - 1;
        return place < 0 ? "" : $" at {Spelling.Quote(shown.Case.Points[place].Name)}";
    }

    private Chart? Waves()
    {
        if (shown.Case.Seas.Count == 0)
            return null;
        Chart chart = Plot("failing-waves", "The wave group", "Elevation (m)", sea.Wave, Pen.Ink, height: 220);
        chart.Caption = $"At the ship. The significant height is {Show.Number(shown.Setup.RequestedWaveHeight)} m.";
        return chart;
    }

    private Chart Roll()
    {
        double[] degrees = [.. sea.Roll.Select(Angle.ToDegrees)];
        Chart chart = Plot("failing-roll", "The roll that it causes", "Roll (deg)", degrees, Pen.Of(0), height: 300);
        double largest = 1.1 * sea.Roll.Where(double.IsFinite).Max(Math.Abs);
        Marks.AnglesToBothSides(chart, shown.Setup, largest);
        chart.Y.Fix(-Angle.ToDegrees(largest), Angle.ToDegrees(largest));

        int row = sea.Time.TakeWhile(time => time < sea.FailureTime).Count();
        chart.Dots("failure", Pen.Ink, [(sea.FailureTime, degrees[row])], MarkerType.Cross, size: 6);
        return chart;
    }

    private Chart? Acceleration()
    {
        IReadOnlyList<Gauge> gauges = shown.Setup.Prepared.Thresholds.Gauges;
        int gauge = sea.FailedGauge ?? gauges.TakeWhile(each => each.Limit is null).Count();
        if (gauges.ElementAtOrDefault(gauge)?.Limit is not { } limit)
            return null;

        string title = $"The lateral acceleration{AtPoint(gauge)}";
        Chart chart = Plot("failing-acceleration", title, "Acceleration (m/s²)", sea.Gauges[gauge], Pen.Of(0), 260);
        chart.Rule("limit", Pen.Guide, vertical: false, -limit, limit);
        return chart;
    }

    private Chart Plot(string name, string title, string axis, IReadOnlyList<double> values, Pen pen, int height)
    {
        Chart chart = Window.NewChart(name, title, axis, height);
        Window.Draw(chart, null, pen, sea.Time, values);
        return chart;
    }
}
