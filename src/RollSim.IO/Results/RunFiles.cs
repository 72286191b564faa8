using RollSim.IO.Scenarios;

namespace RollSim.IO.Results;

/// <summary>The data files of a run.</summary>
internal static class RunFiles
{
    private const string CasesFile = "cases.csv";
    private const string RealizationsFile = "realizations.csv";
    private const string TimeSeriesFile = "timeseries.csv";

    public static string[] Names { get; } = [CasesFile, RealizationsFile, TimeSeriesFile, ResolvedScenario.FileName];

    /// <summary>Writes everything but the report and the summary, which is returned.</summary>
    /// <param name="folder">Where to write.</param>
    /// <param name="study">The results.</param>
    /// <param name="resolved">The scenario to save beside them.</param>
    /// <param name="series">Gives the time series of a case by its index; null if none are wanted.</param>
    public static Fields Write(
        OutputFolder folder,
        StudyResult study,
        ResolvedScenario resolved,
        Func<int, TimeSeries>? series
    )
    {
        Fields[] cases = Scheduler.Map(study.Results.Count, new() { Threads = study.Threads }, index =>
            CaseFields.Of(study, index)
        );
        WriteScenario(folder, resolved);
        folder.Write(CasesFile, stream => RunTables.WriteCases(stream, study, cases));
        folder.Write(RealizationsFile, stream => RunTables.WriteRealizations(stream, study));
        if (series is not null)
            folder.Write(TimeSeriesFile, stream => RunTables.WriteTimeSeries(stream, study.Scenario.Cases, series));
        return Summary(study, cases);
    }

    /// <summary>Refuses, before the work, a run whose files would replace its own input.</summary>
    public static void RefuseChangingInputs(OutputFolder folder, ResolvedScenario resolved)
    {
        folder.RefuseChangingInput(ResolvedScenario.FileName, HashedFile.HashOfText(resolved.Text));
        folder.RefuseChangingInput(CasesFile);
        folder.RefuseChangingInput(RealizationsFile);
        folder.RefuseChangingInput(TimeSeriesFile);
    }

    /// <summary>Writes the scenario and copies its data files.</summary>
    public static void WriteScenario(OutputFolder folder, ResolvedScenario resolved)
    {
        folder.Write(ResolvedScenario.FileName, resolved.Text);
        foreach (var (source, name) in resolved.Files)
            folder.Copy(name, source);
    }

    private static Fields Summary(StudyResult study, Fields[] cases)
    {
        Scenario scenario = study.Scenario;
        Fields summary = Fields.Summary("run", scenario.Name, study.WarningDetails, scenario.Context.Sources);
        summary.Add("assumed", scenario.Assumed);
        summary.Add("partial", study.IsPartial);
        summary.Add("replay", study.Replayed);
        summary.Add("elapsed_s", study.Elapsed?.TotalSeconds);
        summary.Add("cases", cases);
        if (study.LongTerm.Count > 0)
            summary.Add("long_term", study.LongTerm.Select(rate => CaseFields.Of(rate)));
        if (study.Found.Count > 0)
            summary.Add("found", study.Found.Select(found => CaseFields.Of(found, scenario.Sought!)));
        return summary;
    }
}
