using RollSim.Ensembles;
using RollSim.IO.Results;
using RollSim.IO.Scenarios;
using RollSim.IO.Text;

namespace RollSim.IO.Campaigns;

/// <summary>Joins the shards of one study, or lists all that is wrong with them.</summary>
internal static class ShardSet
{
    /// <summary>Each folder is a shard, or holds shards.</summary>
    public static StudyResult Merge(IEnumerable<string> folders, RunOptions options)
    {
        SavedShard[] shards = ReadAll([.. folders.SelectMany(Expand)]);
        Scenario scenario = Scenario.Load(shards[0].ScenarioPath, [], options, needsDuration: true);
        Campaign campaign = scenario.NewCampaign();
        foreach (var batch in shards.SelectMany(shard => shard.Batches))
            campaign.Add(batch);
        if (
            campaign.Finished != scenario.Cases.Sum(each => each.Prepared.Realizations)
            || campaign.Missing(new Shard(1, 1).Work(campaign.Cases)).Any()
        )
            throw new InputException(
                new(shards[0].Folder),
                "The shards do not add up to the scenario's realizations. Run them all again with one installation of RollSim."
            );
        var study = new StudyResult(scenario, campaign.Results(options));
        Warning[] notices =
            shards[0].Version == Fields.Version
                ? []
                :
                [
                    $"The shards were run by RollSim {shards[0].Version}; the time series and settings shown are worked out again by {Fields.Version}.",
                ];
        return notices
            .Concat(shards[0].Warnings)
            .ExceptBy(study.Warnings, warning => warning.Text)
            .Reverse()
            .Aggregate(study, (so, warning) => so.WithNotice(warning));
    }

    /// <summary>Numbers as runs, such as 1-3,7, which is also how Slurm takes them.</summary>
    public static string Ranges(IEnumerable<int> rising) =>
        string.Join(
            ',',
            rising
                .Index()
                .GroupBy(each => each.Item - each.Index, each => each.Item)
                .Select(run =>
                    run.Count() == 1 ? Invariant($"{run.First()}") : Invariant($"{run.First()}-{run.Last()}")
                )
        );

    private static string[] Expand(string folder) =>
        SavedShard.IsIn(folder) || !Directory.Exists(folder) ? [folder]
        : Directory.GetDirectories(folder).Where(SavedShard.IsIn).Order(StringComparer.Ordinal).ToArray()
            is { Length: > 0 } inside
            ? inside
        : SavedShard.ParentIn(folder) is var usual && Directory.Exists(usual) ? Expand(usual)
        : [folder];

    private static SavedShard[] ReadAll(string[] folders)
    {
        List<InputProblem> problems = [];
        List<SavedShard> read = [];
        foreach (string folder in folders)
        {
            try
            {
                read.Add(SavedShard.Read(folder));
            }
            catch (InputException error)
            {
                problems.AddRange(error.Problems);
            }
        }
        SavedShard[] kin =
        [
            .. read.GroupBy(each => (each.Inputs, each.Version, each.Shard.Count)).MaxBy(group => group.Count())
                ?? throw new InputException(problems),
        ];
        SavedShard lead = kin[0];
        foreach (SavedShard other in read.Except(kin))
        {
            string how =
                other.Inputs != lead.Inputs ? "scenario or data"
                : other.Version != lead.Version ? "version of RollSim"
                : "number of shards";
            problems.Add(
                new(
                    new(other.Folder),
                    $"Shard {other.Shard} is foreign: its {how} differs from that of {lead.Folder}. Leave it out, or run it again."
                )
            );
        }
        foreach (var same in kin.GroupBy(each => each.Shard).Where(same => same.Count() > 1))
            problems.Add(
                new(
                    new(same.Last().Folder),
                    $"Shard {same.Key} is given twice, here and as {same.First().Folder}. Leave one out."
                )
            );
        int[] missing = [.. Enumerable.Range(1, lead.Shard.Count).Except(kin.Select(each => each.Shard.Index))];
        if (missing.Length > 0)
            problems.Add(
                new(
                    new("merge"),
                    Invariant(
                        $"{(missing.Length == 1 ? "Shard" : "Shards")} {Ranges(missing)} of {lead.Shard.Count} {(missing.Length == 1 ? "is" : "are")} missing. Add the folders, or run what is missing, as with --shard {missing[0]}/{lead.Shard.Count}."
                    )
                )
            );
        return problems.Count == 0 ? kin : throw new InputException(problems);
    }
}
