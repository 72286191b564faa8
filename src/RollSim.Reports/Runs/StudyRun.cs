using RollSim.IO.Campaigns;

namespace RollSim.Reports.Runs;

/// <summary>
/// A scenario run into a folder, as by <c>rollsim run</c>: open it, <see cref="Simulate"/>, then <see cref="Save"/>.
/// Progress is kept in the folder, so a run that is stopped or killed carries on when it is opened again.
/// </summary>
/// <remarks>
/// The folder is held until this is disposed. Opening throws an <see cref="InputException"/> if the folder is in use,
/// cannot be written, or holds a shard, another command's results or someone else's file that would be lost.
/// </remarks>
public sealed class StudyRun : IDisposable
{
    private readonly ResumableRun run;
    private bool disposed;

    private StudyRun(ResumableRun run) => this.run = run;

    /// <summary>The realizations finished so far over all cases, with those that an earlier run saved.</summary>
    public int FinishedRealizations => run.Finished;

    /// <summary>Whether the folder holds progress of another scenario, data or version. That is kept, unused.</summary>
    public bool HasOtherProgress => run.HasOtherProgress;

    /// <summary>Whether <see cref="Simulate"/> has run to its end.</summary>
    public bool IsComplete => run.IsComplete;

    /// <summary>Opens a run of the whole study.</summary>
    public static StudyRun Open(Scenario scenario, string folder) => new(ResumableRun.OfStudy(scenario, folder));

    /// <summary>Opens a run of one shard, for <see cref="Shards.Merge"/>. Each shard needs its own folder.</summary>
    public static StudyRun OpenShard(Scenario scenario, Shard shard, string folder) =>
        new(ResumableRun.OfShard(scenario, shard, folder));

    /// <summary>Opens a run of one realization of each case, numbered from 1. It keeps no progress.</summary>
    public static StudyRun OpenReplay(Scenario scenario, int realization, string folder) =>
        new(ResumableRun.OfReplay(scenario, realization, folder));

    /// <summary>Saves finished results, such as those of <see cref="Shards.Merge"/>, but never over a shard.</summary>
    /// <param name="study">The results.</param>
    /// <param name="folder">Where to write them.</param>
    /// <param name="forceTimeSeries">Write timeseries.csv even if the scenario would not, as for a sweep.</param>
    public static SavedReport SaveResults(StudyResult study, string folder, bool forceTimeSeries = false)
    {
        using var claimed = new OutputFolder(folder, "run", RunFiles.Names);
        return Report(study, claimed, forceTimeSeries, new ResolvedScenario(study.Scenario));
    }

    /// <summary>Runs the realizations that are not finished yet.</summary>
    /// <exception cref="OperationCanceledException">The options' token stopped it. The progress is saved.</exception>
    public void Simulate(RunOptions? options = null)
    {
        ObjectDisposedException.ThrowIf(disposed, this);
        run.Simulate(options ?? new());
    }

    /// <summary>Writes the results and the report. Unless the run is complete, they are marked as partial.</summary>
    /// <param name="forceTimeSeries">Write timeseries.csv even if the scenario would not. A shard has none.</param>
    /// <returns>Null, with nothing written, if no realization is finished or a shard or a search is
    /// incomplete.</returns>
    public SavedReport? Save(bool forceTimeSeries = false)
    {
        ObjectDisposedException.ThrowIf(disposed, this);
        SavedReport? report = run.Shard is null ? SaveStudy(forceTimeSeries) : SaveShard();
        if (run.IsComplete)
            run.DeleteProgress();
        return report;
    }

    /// <summary>Saves any progress, and lets go of the folder.</summary>
    public void Dispose()
    {
        if (disposed)
            return;
        disposed = true;
        run.Dispose();
    }

    private static SavedReport Report(
        StudyResult study,
        OutputFolder folder,
        bool forceTimeSeries,
        ResolvedScenario resolved
    )
    {
        bool withTimeSeries = forceTimeSeries || study.Scenario.WritesTimeSeries;
        return new SavedReport(folder.Path, RunReport.Save(study, folder, withTimeSeries, resolved));
    }

    private SavedReport? SaveStudy(bool forceTimeSeries)
    {
        if (!run.HasResults)
            return null;
        return Report(run.Results(), run.Folder, forceTimeSeries || run.IsReplay, run.Resolved);
    }

    private SavedReport? SaveShard() => run.IsComplete ? ShardReport.Save(run) : null;
}

/// <summary>Says what a shard holds. It gives no statistics, which could be mistaken for the study's.</summary>
internal static class ShardReport
{
    /// <summary>Saves a finished shard together with its page and summary.</summary>
    public static SavedReport Save(ResumableRun run)
    {
        ShardHeading heading = run.WriteShard();
        Findings findings = FindingsOf(run, heading);
        var page = new Page(run.Scenario.Name, "One shard of a roll simulation", findings, []);
        page.Save(run.Folder, SummaryOf(run, heading));
        return new SavedReport(run.Folder.Path, findings);
    }

    private static Findings FindingsOf(ResumableRun run, ShardHeading heading)
    {
        Shard shard = heading.Shard;
        string answer = $"Shard {shard} is done. When all are, 'rollsim merge' on their folders gives the results.";
        string[] row = [shard.ToString(), Show.Count(run.CasesBegun), Show.Count(run.Finished)];
        var table = new TextTable(["Shard", "Cases", "Realizations"], [row]);
        return new Findings([answer], table, heading.Warnings);
    }

    private static Fields SummaryOf(ResumableRun run, ShardHeading heading)
    {
        var shard = new Fields
        {
            { "index", heading.Shard.Index },
            { "count", heading.Shard.Count },
            { "realizations", run.Finished },
        };
        Fields summary = Fields.Summary("shard", run.Scenario.Name, heading.Warnings, run.Scenario.Context.Sources);
        summary.Add("shard", shard);
        return summary;
    }
}
