using System.CommandLine;
using System.Diagnostics;
using RollSim.Ensembles;
using RollSim.IO.Campaigns;
using RollSim.IO.Results;
using RollSim.IO.Scenarios;
using RollSim.IO.Text;
using RollSim.Reports.Runs;

namespace RollSim.Cli;

internal sealed class RunCommand : ScenarioCommand
{
    private readonly Option<string> threads,
        replay,
        shard;
    private readonly Option<bool> timeSeries;

    public RunCommand()
        : base(
            "run",
            "Simulate a scenario, or carry on with one that was stopped",
            "rollsim run scenario.yaml --set sea.heading=60 --set ensemble.realizations=5000"
        )
    {
        threads = Text("--threads", "N", "How many threads to use [default: one per core]");
        replay = Text("--replay", "N", "Run only this realization, numbered from 1, and show it in full");
        shard = Text("--shard", "i/n", "Run only share i of n, for 'rollsim merge'");
        timeSeries = Added(new Option<bool>("--timeseries") { Description = "Write timeseries.csv for a sweep too" });
    }

    protected override int Execute()
    {
        var clock = Stopwatch.StartNew();
        var options = new RunOptions { Threads = Counting(threads, 4096) };
        (int? replayed, Shard? part) = (Counting(replay), ReadShard());
        Scenario scenario = Load(options, needsDuration: true);
        if (part is not null)
            SavedShard.RequireFixedSize(scenario);
        string usual = Folder(scenario.Name);
        using OutputFolder folder = part is { } which
            ? new(GivenFolder ?? SavedShard.FolderIn(usual, which), SavedShard.FileName, ResolvedScenario.FileName)
            : new(GivenFolder ?? usual + (replayed is null ? "" : Invariant($"-replay-{replayed}")), RunFiles.Names);
        Campaign campaign = scenario.NewCampaign();
        var resolved = new ResolvedScenario(scenario);
        string inputs = Fingerprint.Of(resolved);
        RefuseToDisplace(folder.Path, part, inputs);
        using Journal? journal = replayed is null ? new(folder, inputs, part, campaign) : null;
        if (campaign.Finished > 0)
            Terminal.Notice(Invariant($"Carrying on from {campaign.Finished:N0} saved realizations."));
        else if (journal is { HasOtherProgress: true })
            Terminal.Notice(
                "The progress saved here is for another scenario, data or version. It is kept, and this run starts afresh."
            );

        bool whole = Simulate(
            campaign,
            replayed is { } number
                ? [.. scenario.Cases.Select((_, i) => new Share(i, number, 1))]
                : part?.Work(campaign.Cases),
            options,
            journal
        );
        if (part is not null && whole)
        {
            var saved = new SavedShard(
                folder.Path,
                part.Value,
                Fields.Version,
                inputs,
                [.. scenario.GatherWarnings(i => campaign.Cases[i].Warnings)],
                [.. campaign.Tallies.SelectMany(tally => tally.Batches)]
            );
            saved.Write(folder, resolved);
            Show(ShardReport.Save(scenario, saved, folder), folder);
        }
        else if (part is null && campaign.Finished > 0)
        {
            var study = new StudyResult(scenario, campaign.Results(options))
            {
                Replayed = replayed,
                Elapsed = clock.Elapsed,
                IsPartial = !whole,
            };
            if (!whole)
                study = study.WithNotice(
                    Invariant(
                        $"These results are partial: the run was stopped after {campaign.Finished:N0} realizations, and some cases may have few or none."
                    )
                );
            Show(
                RunReport.Save(
                    study,
                    folder,
                    scenario.WritesTimeSeries || replayed is not null || Parsed.GetValue(timeSeries),
                    resolved
                ),
                folder
            );
        }
        if (whole)
            journal?.Delete(folder);
        else
            Terminal.Error("The run was stopped. The same command carries on from here.");
        return whole ? Application.Done : Application.Failed;
    }

    /// <summary>Runs the given work, or else the whole study. False if it was stopped.</summary>
    private bool Simulate(Campaign campaign, Share[]? work, RunOptions options, Journal? journal)
    {
        using var interruption = new Interruption();
        using var progress = new ProgressLine(Terminal, TimeProvider.System);
        options = options with { Progress = progress, Cancellation = interruption.Token };
        try
        {
            if (work is null)
                campaign.Complete(options, batches => journal?.Add(batches));
            else
                campaign.Run(work, options, batches => journal?.Add(batches));
            return true;
        }
        catch (OperationCanceledException) when (interruption.Token.IsCancellationRequested)
        {
            journal?.SaveNow();
            return false;
        }
    }

    /// <summary>Forgetting to change -o must not cost a finished shard, or the results that shards were merged into.</summary>
    private static void RefuseToDisplace(string folder, Shard? part, string inputs)
    {
        string? held =
            !SavedShard.IsIn(folder)
                ? (part is not null && SavedSummary.CommandIn(folder) == "run" ? "the results of a whole run" : null)
            : SavedShard.Read(folder) is var saved && saved.Shard != part && (saved.Inputs == inputs || part is null)
                ? $"shard {saved.Shard}"
            : null;
        if (held is not null)
            throw new InputException(
                new(folder),
                $"This folder holds {held}, which would be lost. Choose another with -o."
            );
    }

    private Shard? ReadShard()
    {
        if (Parsed.GetValue(shard) is not { } text)
            return null;
        if (Parsed.GetValue(replay) is not null || Parsed.GetValue(timeSeries))
            throw new InputException(
                new(shard.Name),
                "A shard has no time series. Leave out --replay and --timeseries; merge takes the latter."
            );
        return
            text.Split('/') is [var first, var second]
            && int.TryParse(first, InvariantCulture, out int index)
            && int.TryParse(second, InvariantCulture, out int count)
            && index >= 1
            && index <= count
            && count <= Shard.Most
            ? new(index, count)
            : throw new InputException(
                new(shard.Name),
                Invariant(
                    $"{Spelling.Quote(text)} must be i/n, such as 2/8, with i from 1 to n and n at most {Shard.Most}."
                )
            );
    }
}
