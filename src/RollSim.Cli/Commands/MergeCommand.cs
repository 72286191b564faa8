using RollSim.IO.Campaigns;
using RollSim.Reports.Runs;

namespace RollSim.Cli;

/// <summary><c>rollsim merge</c>: joins saved shards into the results of the whole study.</summary>
internal sealed class MergeCommand : ToolCommand
{
    private readonly Argument<string[]> folders;
    private readonly Option<bool> timeSeries;

    public MergeCommand()
        : base("merge", "Join the shards of a run into one result", "rollsim merge shard1 shard2 shard3 -o results")
    {
        const string description = "The shards' folders in any order, or the folder that holds them";
        folders = Positional<string[]>("DIR", ArgumentArity.OneOrMore, description);
        timeSeries = Flag("--timeseries", "Write timeseries.csv for a sweep too");
    }

    protected override int Execute()
    {
        StudyResult study = Merge();
        Show(StudyRun.SaveResults(study, Folder(study.Scenario.Name), Parsed.GetValue(timeSeries)));
        return Application.Done;
    }

    private StudyResult Merge()
    {
        using var progress = new ProgressLine(Terminal, TimeProvider.System);
        return Shards.Merge(Wildcards.Folders(Parsed.GetValue(folders)!), new() { Progress = progress });
    }
}
