using System.Diagnostics;
using RollSim.IO.Results;
using RollSim.IO.Scenarios;

namespace RollSim.IO.Campaigns;

/// <summary>Simulates a study, a shard or a replay in a folder that it holds, and saves its progress there.</summary>
internal sealed class ResumableRun : IDisposable
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private Campaign campaign;
    private readonly FindRun? search;
    private readonly string inputs;
    private readonly int? replayed;

    /// <summary>Null for a replay, which is too short to need one.</summary>
    private Journal? journal;

    /// <summary>The results of <c>find</c>, which has none until it ends.</summary>
    private StudyResult? found;

    private RunOptions lastOptions = new();

    private ResumableRun(Scenario scenario, OutputFolder folder, Shard? shard, int? replayed)
    {
        Scenario = scenario;
        Folder = folder;
        Shard = shard;
        this.replayed = replayed;
        try
        {
            search = scenario.Sought is null ? null : new(scenario);
            campaign = search?.Current ?? scenario.NewCampaign();
            Resolved = new ResolvedScenario(scenario);
            inputs = Fingerprint.Of(Resolved);
            RunFiles.RefuseChangingInputs(folder, Resolved);
            if (shard is not null)
                ShardGuard.BeforeShard(folder.Path, shard, inputs);
            if (replayed is null)
                journal = new Journal(folder, inputs, shard, campaign);
            else
                ShardGuard.BeforeReplay(folder.Path);
        }
        catch
        {
            folder.Dispose();
            throw;
        }
    }

    public Scenario Scenario { get; }

    public ResolvedScenario Resolved { get; }

    public OutputFolder Folder { get; }

    /// <summary>Null unless only a shard is run.</summary>
    public Shard? Shard { get; }

    public bool IsReplay => replayed is not null;

    /// <summary>The realizations finished so far, with those that an earlier run saved.</summary>
    public int Finished => campaign.Finished;

    public bool HasResults => search is null ? Finished > 0 : found is not null;

    /// <summary>How many cases have a finished realization.</summary>
    public int CasesBegun => campaign.Batches.DistinctBy(batch => batch.Case).Count();

    public bool HasOtherProgress => journal is { HasOtherProgress: true };

    /// <summary>Whether <see cref="Simulate"/> has run to its end.</summary>
    public bool IsComplete { get; private set; }

    public static ResumableRun OfStudy(Scenario scenario, string folder) =>
        new(scenario, new OutputFolder(folder, "run", RunFiles.Names), shard: null, replayed: null);

    public static ResumableRun OfShard(Scenario scenario, Shard shard, string folder)
    {
        ShardGuard.RequireFixedSize(scenario);
        var claimed = new OutputFolder(folder, "shard", SavedShard.FileName, ResolvedScenario.FileName);
        return new(scenario, claimed, shard, replayed: null);
    }

    public static ResumableRun OfReplay(Scenario scenario, int realization, string folder)
    {
        ModelException.Positive(realization, nameof(realization));
        if (scenario.Sought is { } sought)
            throw new InputException(
                sought.Location,
                $"A replay needs one value of {sought.Name}. Add --set find=null --set {sought.Name}=VALUE."
            );
        return new(scenario, new OutputFolder(folder, "run", RunFiles.Names), shard: null, realization);
    }

    /// <summary>Runs what is missing. If it is cancelled, all that was finished is saved before it throws.</summary>
    public void Simulate(RunOptions options)
    {
        lastOptions = options;
        campaign.SubsetRuns.Added = Record;
        try
        {
            if (search is not null)
                found = search.Run(options, CompleteRound);
            else if (FixedWork() is { } work)
                campaign.Run(work, options, Record);
            else
                campaign.Complete(options, Record);
            if (Shard is not null)
                ShardOfRepeats.Run(campaign, Shard, options);
            IsComplete = true;
        }
        catch (OperationCanceledException) when (options.Cancellation.IsCancellationRequested)
        {
            journal?.SaveNow();
            throw;
        }
    }

    /// <summary>The results so far, marked as partial unless the run is complete.</summary>
    public StudyResult Results()
    {
        if (found is not null)
        {
            found.Elapsed = clock.Elapsed;
            return found;
        }

        var study = new StudyResult(Scenario, campaign.Results(lastOptions))
        {
            Replayed = replayed,
            Threads = lastOptions.ThreadCount,
            Elapsed = clock.Elapsed,
            IsPartial = !IsComplete,
        };
        return IsComplete ? study : study.WithNotice(PartialResultsWarning(Finished));
    }

    /// <summary>Writes what a merge needs of this finished shard, for the folder's next commit.</summary>
    public ShardHeading WriteShard()
    {
        var work = new SavedWork([.. campaign.Batches], [.. campaign.SubsetRuns.All]);
        IReadOnlyList<Warning> warnings = Scenario.GatherWarnings(i => Scenario.Cases[i].Setup.Warnings);
        string[] dataFiles = [.. Resolved.Files.Values];
        var heading = new ShardHeading(Shard!, Release.Version, inputs, warnings, dataFiles, work.FrameCount);
        new SavedShard(Folder.Path, heading, work).Write(Folder, Resolved);
        return heading;
    }

    /// <summary>For when the complete results are in place.</summary>
    public void DeleteProgress() => journal?.Delete();

    public void Dispose()
    {
        journal?.Dispose();
        Folder.Dispose();
    }

    /// <summary>The realizations of a replay or a shard; null for a whole study, which may grow as it runs.</summary>
    private RealizationRange[]? FixedWork()
    {
        if (replayed is { } realization)
            return [.. Scenario.Cases.Select((_, index) => new RealizationRange(index, realization, 1))];
        return Shard?.Work(campaign.Cases);
    }

    private void Record(RunBatch[] batches) => journal?.Add(new SavedWork(batches, []));

    private void Record(SubsetRun subsetRun) => journal?.Add(new SavedWork([], [subsetRun]));

    private void CompleteRound(Campaign ofRound, int round, RunOptions options)
    {
        if (ofRound != campaign)
        {
            journal!.SaveNow();
            journal.Dispose();
            campaign = ofRound;
            journal = new Journal(Folder, inputs, shard: null, campaign, round);
            campaign.SubsetRuns.Added = Record;
        }
        campaign.Complete(options, Record);
    }

    private static Warning PartialResultsWarning(int realizations) =>
        new Warning(
            "partial_results",
            Invariant($"These results are partial: the run was stopped after {realizations:N0} realizations, ")
                + "and some cases may have few or none.",
            ("realizations", realizations)
        );
}
