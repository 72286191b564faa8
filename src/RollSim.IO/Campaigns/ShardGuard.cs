using RollSim.IO.Results;
using RollSim.IO.Scenarios;

namespace RollSim.IO.Campaigns;

/// <summary>Refuses what cannot be sharded, and any slip in naming a folder that would cost finished work.</summary>
internal static class ShardGuard
{
    /// <summary>Refuses a scenario whose size is not known beforehand.</summary>
    public static void RequireFixedSize(Scenario scenario)
    {
        if (scenario.Sought is { } sought)
            throw new InputException(
                sought.Location,
                "find chooses each step from the last, so it cannot be sharded. "
                    + "Run it on one machine, or give each a part of the sweep with --set."
            );

        static bool HasFixedSize(ScenarioCase each) =>
            each.Setup.Prepared.GoalOfRealizations is null or { RollStd: null, FailureRate: null };
        if (scenario.Cases.All(HasFixedSize))
            return;
        throw scenario
            .Settings.Nearest("ensemble.until")
            .Error(
                "ensemble.until must see all realizations to decide when to stop, so it cannot be sharded. "
                    + "Give ensemble.realizations alone, or only failure_rate with method: rare."
            );
    }

    /// <summary>A replay may replace another, but not the study that it is one realization of.</summary>
    public static void BeforeReplay(string folder)
    {
        if (SavedSummary.In(folder) is { Command: "run", IsReplay: false })
            throw OutputFolder.WouldLose(folder, "the results of a whole run");
    }

    /// <summary>A shard may replace itself or a shard of other inputs, but not its siblings.</summary>
    public static void BeforeShard(string folder, Shard shard, string inputs)
    {
        if (SavedShard.ReadHeading(folder) is { } held && held.Shard != shard && held.Inputs == inputs)
            throw OutputFolder.WouldLose(folder, $"shard {held.Shard}");
    }
}
