namespace RollSim.Ensembles;

/// <summary>
/// A shard's part of the rare-event method. The work that the whole study needs is not known in advance, so each shard
/// runs its own cases, or its own repeats of one, assuming that the other shards do as much. The merge then makes the
/// same decisions as a single run, and runs any repeats that are missing.
/// </summary>
internal static class ShardOfRepeats
{
    public static void Run(Campaign campaign, Shard shard, RunOptions options)
    {
        IReadOnlyList<PreparedCase> cases = campaign.Cases;
        bool IsSearched(int place) => cases[place].SeeksRareRate && SubsetWindow.Obstacle(cases[place]) is null;
        int[] searched = [.. Enumerable.Range(0, cases.Count).Where(IsSearched)];
        if (searched.Length == 0)
            return;

        // With more shards than cases, each case has a team of several shards.
        int teams = Math.Min(shard.Count, searched.Length);
        int team = (shard.Index - 1) % teams;
        var share = new RepeatShare(First: (shard.Index - 1) / teams, Stride: (shard.Count - team - 1) / teams + 1);
        var efforts = new RateEffort?[cases.Count];
        for (int i = team; i < searched.Length; i += teams)
            efforts[searched[i]] = new(cases[searched[i]], share, isAlone: campaign.Groups.Count == 0);

        RateGroup WithSlack(RateGroup group)
        {
            int own = Math.Max(1, group.Cases.Count(each => efforts[each.Case] is not null));
            double sharers = (double)share.Stride * group.Cases.Length / own;
            return group with { Slack = Math.Sqrt(sharers) };
        }
        var search = new RateSearch(efforts, campaign.WantedRates.Select(WithSlack), campaign.SubsetRuns, options);
        search.Run(count: () => { });
    }
}
