using System.CommandLine;
using System.Diagnostics;
using RollSim.Ensembles;
using RollSim.IO.Results;
using RollSim.IO.Scenarios;
using RollSim.Reports.Runs;

namespace RollSim.Cli;

internal sealed class RunCommand : ScenarioCommand
{
    private readonly Option<string> threads, replay;
    private readonly Option<bool> timeSeries;

    public RunCommand() : base("run", "Simulate a scenario", "rollsim run scenario.yaml --set sea.heading=60 --set ensemble.realizations=5000")
    {
        threads = Text("--threads", "N", "How many threads to use [default: one per core]");
        replay = Text("--replay", "N", "Run only this realization, numbered from 1, and show it in full");
        timeSeries = Added(new Option<bool>("--timeseries") { Description = "Write timeseries.csv for a sweep too" });
    }

    protected override int Execute()
    {
        var clock = Stopwatch.StartNew();
        var options = new RunOptions { Threads = Counting(threads, 4096) };
        int? replayed = Counting(replay);
        Scenario scenario = Load(options, needsDuration: true);
        using var folder = new OutputFolder(GivenFolder ?? Folder(scenario.Name) + (replayed is null ? "" : Invariant($"-replay-{replayed}")), RunFiles.Names);
        Campaign campaign = scenario.NewCampaign();
        using (var progress = new ProgressLine(Terminal, TimeProvider.System))
        {
            options = options with { Progress = progress };
            if (replayed is { } number) campaign.Run([.. scenario.Cases.Select((_, i) => new Share(i, number, 1))], options);
            else campaign.Complete(options);
        }
        var study = new StudyResult(scenario, campaign.Results(options)) { Replayed = replayed, Elapsed = clock.Elapsed };
        Show(RunReport.Save(study, folder, scenario.WritesTimeSeries || replayed is not null || Parsed.GetValue(timeSeries)), folder);
        return Application.Done;
    }
}
