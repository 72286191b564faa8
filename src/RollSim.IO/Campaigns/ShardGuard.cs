using RollSim.Ensembles;
using RollSim.IO.Results;
using RollSim.IO.Scenarios;
using RollSim.IO.Text;

namespace RollSim.IO.Campaigns;

/// <summary>Refuses what cannot be sharded, and any slip in naming a folder that would cost finished work.</summary>
internal static class ShardGuard
{
    /// <summary>Refuses a scenario whose size is not known beforehand.</summary>
    public static void RequireFixedSize(Scenario scenario)
    {
        if (scenario.Cases.All(each => each.Case.Until is null))
            return;
        throw scenario
            .Settings.Nearest("ensemble.until")
            .Error(
                "ensemble.until must see all realizations to decide when to stop, so it cannot be sharded. "
                    + "Give ensemble.realizations alone."
            );
    }

    /// <summary>A whole run or a replay may replace no shard.</summary>
    public static void BeforeRun(string folder)
    {
        if (SavedShard.IsIn(folder))
            throw WouldLose(folder, $"shard {SavedShard.ReadHeading(folder).Shard}");
    }

    /// <summary>A shard may replace itself or a shard of other inputs, but not its siblings or a whole run.</summary>
    public static void BeforeShard(string folder, Shard shard, string inputs)
    {
        if (SavedShard.IsIn(folder))
        {
            ShardHeading held = SavedShard.ReadHeading(folder);
            if (held.Shard != shard && held.Inputs == inputs)
                throw WouldLose(folder, $"shard {held.Shard}");
        }
        else if (SavedSummary.CommandIn(folder) == "run")
        {
            throw WouldLose(folder, "the results of a whole run");
        }
    }

    /// <summary>Finished results, such as those of a merge, may replace no shard.</summary>
    public static void BeforeResults(string folder)
    {
        if (SavedShard.IsIn(folder))
            throw new InputException(
                new(folder),
                "This folder holds a shard, which the results would replace. Choose another with -o."
            );
    }

    private static InputException WouldLose(string folder, string held) =>
        new(new(folder), $"This folder holds {held}, which would be lost. Choose another with -o.");
}
