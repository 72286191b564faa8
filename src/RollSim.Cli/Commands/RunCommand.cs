using System.Runtime.InteropServices;
using RollSim.IO.Campaigns;
using RollSim.Reports.Runs;
using RollSim.Reports.Ships;

namespace RollSim.Cli;

/// <summary><c>rollsim run</c>: simulates a study, one shard of it, or one realization.</summary>
internal sealed class RunCommand : ScenarioCommand
{
    /// <summary>More than any machine has cores, so that only a slip is refused.</summary>
    public const int MaxThreads = 4096;

    private readonly Option<string> threads;
    private readonly Option<string> replay;
    private readonly Option<string> shard;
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
        timeSeries = Flag("--timeseries", "Write timeseries.csv for a sweep too");
    }

    protected override int Execute()
    {
        var options = new RunOptions { Threads = Counting(threads, MaxThreads) };
        int? realization = Counting(replay);
        Shard? chosenShard = ReadShard();
        Scenario scenario = Load(options, needsDuration: true);

        using StudyRun run = Open(scenario, chosenShard, realization);
        Warn(scenario.Check());
        TellOfSavedProgress(run);
        SimulateUntilInterrupted(run, options);
        if (run.Save(Parsed.GetValue(timeSeries)) is { } report)
            Show(report);
        if (run.IsComplete)
            return Application.Done;
        Terminal.Error("The run was stopped. The same command carries on from here.");
        return Application.Failed;
    }

    /// <summary>Null unless the text is i/n and there is such a shard.</summary>
    private static Shard? ParseShard(string text)
    {
        if (text.Split('/') is not [var indexText, var countText])
            return null;
        if (ParseCount(countText, Shard.MostShards) is not { } count)
            return null;
        return ParseCount(indexText, count) is { } index ? new Shard(index, count) : null;
    }

    private Shard? ReadShard()
    {
        if (Parsed.GetValue(shard) is not { } text)
            return null;
        if (Parsed.GetValue(replay) is not null || Parsed.GetValue(timeSeries))
            throw Refusal(
                shard,
                "A shard has no time series. Leave out --replay and --timeseries; merge takes the latter."
            );
        if (ParseShard(text) is { } parsed)
            return parsed;
        throw Refusal(
            shard,
            $"{Spelling.Quote(text)} must be i/n, such as 2/8, "
                + Invariant($"with i from 1 to n and n at most {Shard.MostShards}.")
        );
    }

    /// <summary>Unless a folder is given, a shard or a replay keeps clear of the study's own results.</summary>
    private StudyRun Open(Scenario scenario, Shard? chosenShard, int? realization)
    {
        string results = Folder(scenario.Name);
        if (chosenShard is not null)
            return OpenShard(scenario, chosenShard, GivenFolder ?? Shards.FolderOf(results, chosenShard));
        if (realization is { } number)
            return StudyRun.OpenReplay(scenario, number, GivenFolder ?? Invariant($"{results}-replay-{number}"));
        return StudyRun.Open(scenario, results);
    }

    private StudyRun OpenShard(Scenario scenario, Shard chosenShard, string folder)
    {
        StudyRun run = StudyRun.OpenShard(scenario, chosenShard, folder);
        Warn(Shards.CheckCount(scenario, folder, chosenShard.Count));
        return run;
    }

    private void TellOfSavedProgress(StudyRun run)
    {
        if (run.FinishedRealizations > 0)
            Terminal.Notice(Invariant($"Carrying on from {run.FinishedRealizations:N0} saved realizations."));
        else if (run.HasOtherProgress)
            Terminal.Notice(
                "The progress saved here is for another scenario, data or version. "
                    + "It is kept, and this run starts afresh."
            );
    }

    private void SimulateUntilInterrupted(StudyRun run, RunOptions options)
    {
        using var interruption = new Interruption();
        using var progress = new ProgressLine(Terminal, TimeProvider.System);
        try
        {
            run.Simulate(options with { Progress = progress, Cancellation = interruption.Token });
        }
        catch (OperationCanceledException) when (interruption.Token.IsCancellationRequested)
        {
            // The run is left incomplete, and what it finished is still worth a report.
        }
    }
}

/// <summary>Turns the first Ctrl-C or SIGTERM into a request to stop. A second one ends the process as usual.</summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;

    public Interruption() =>
        registrations = [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop),
        ];

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        foreach (PosixSignalRegistration registration in registrations)
            registration.Dispose();
        source.Dispose();
    }

    private void Stop(PosixSignalContext signal)
    {
        // Cancelling the signal keeps the process alive.
        bool isFirst = !source.IsCancellationRequested;
        signal.Cancel = isFirst;
        source.Cancel();
    }
}
