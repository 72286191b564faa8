namespace RollSim.Reports.Runs;

/// <summary>Saves a study as <c>rollsim run</c> does.</summary>
public static class RunReport
{
    /// <summary>
    /// Writes the report, plots, summary and tables into a folder, replacing only files that RollSim wrote there.
    /// </summary>
    public static void Save(this StudyResult study, string folder)
    {
        using var output = new OutputFolder(folder, "run", RunFiles.Names);
        Save(study, output, study.Scenario.WritesTimeSeries, new(study.Scenario));
    }

    /// <summary>The report alone, as one page of HTML. The files that it mentions are not written.</summary>
    public static string ToHtml(this StudyResult study) =>
        new RunPage(study).Build(new ResolvedScenario(study.Scenario).Text).ToHtml();

    internal static Findings Save(
        StudyResult study,
        OutputFolder folder,
        bool withTimeSeries,
        ResolvedScenario resolved
    )
    {
        if (withTimeSeries && study.Scenario.Cases.Any(HasTooManyRows))
            study = study.WithNotice(TimeSeriesCutWarning(TimeSeries.MostRows));
        var runPage = new RunPage(study);
        runPage.Failure?.WriteFiles(folder, resolved);
        Func<int, TimeSeries>? seriesOfCase = withTimeSeries ? runPage.Replays.Typical : null;

        // The tables and the page take about as long as each other.
        Task<Fields> tables = Task.Run(() => RunFiles.Write(folder, study, resolved, seriesOfCase));
        try
        {
            if (study.Threads == 1)
                Task.WaitAny(tables);
            Page page = runPage.Build(resolved.Text);
            page.Draw();
            Fields summary = tables.GetAwaiter().GetResult();
            runPage.Comparison.AddTo(summary);
            page.Save(folder, summary);
            return page.Findings;
        }
        finally
        {
            // If the page fails, nothing may still be writing when the folder is given up. WaitAny throws no error.
            Task.WaitAny(tables);
        }
    }

    private static bool HasTooManyRows(ScenarioCase each) =>
        each.Case.Duration / each.Setup.OutputStep >= TimeSeries.MostRows;

    private static Warning TimeSeriesCutWarning(int maxRows) =>
        new Warning(
            "time_series_cut",
            Invariant($"timeseries.csv stops after {maxRows:N0} rows of a case; the statistics cover the whole run. ")
                + "Lengthen time.output_step to see all of it.",
            ("limit_rows", maxRows)
        );
}
