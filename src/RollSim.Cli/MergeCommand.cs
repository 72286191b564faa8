using System.CommandLine;
using RollSim.IO.Campaigns;
using RollSim.IO.Results;
using RollSim.IO.Scenarios;
using RollSim.IO.Text;
using RollSim.Reports.Runs;

namespace RollSim.Cli;

internal sealed class MergeCommand : ToolCommand
{
    private readonly Argument<string[]> folders;
    private readonly Option<bool> timeSeries;

    public MergeCommand()
        : base("merge", "Join the shards of a run into one result", "rollsim merge shard1 shard2 shard3 -o results")
    {
        folders = Added(
            new Argument<string[]>("DIR")
            {
                Description = "The shards' folders in any order, or the folder that holds them",
                Arity = ArgumentArity.OneOrMore,
            }
        );
        timeSeries = Added(new Option<bool>("--timeseries") { Description = "Write timeseries.csv for a sweep too" });
    }

    protected override string ResultKind => "run";

    protected override int Execute()
    {
        StudyResult study = ShardSet.Merge(Parsed.GetValue(folders)!, new());
        string path = Folder(study.Scenario.Name);
        if (SavedShard.IsIn(path))
            throw new InputException(
                new(path),
                "This folder holds a shard, which the results would replace. Choose another with -o."
            );
        using var folder = new OutputFolder(path, RunFiles.Names);
        Show(
            RunReport.Save(
                study,
                folder,
                study.Scenario.WritesTimeSeries || Parsed.GetValue(timeSeries),
                new(study.Scenario)
            ),
            folder
        );
        return Application.Done;
    }
}
