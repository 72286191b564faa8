namespace RollSim.IO.Warnings;

/// <summary>Warnings about a run that was stopped, or put together from shards.</summary>
internal static class CampaignWarnings
{
    public static Warning PartialResults(int realizations) =>
        new(
            "partial_results",
            Invariant($"These results are partial: the run was stopped after {realizations:N0} realizations, ")
                + "and some cases may have few or none.",
            ("realizations", realizations)
        );

    public static Warning ShardsOfOtherVersion(string theirs, string ours) =>
        new(
            "shards_of_other_version",
            $"The shards were run by RollSim {theirs}; "
                + $"the time series and settings shown are worked out again by {ours}."
        );

    public static Warning ShardsOfOtherCount(string folder, int theirs, int ours) =>
        new(
            "shards_of_other_count",
            Invariant($"{folder} holds shards of a split into {theirs}, which cannot be merged with those of {ours}. ")
                + Invariant($"Carry on with {theirs} shards to use them, or move them away before merging the folder."),
            ("earlier_shards", theirs),
            ("shards", ours)
        );

    /// <summary>A warning from a shard of the first release, which saved only the text.</summary>
    public static Warning SavedWithShard(string text) => new("saved_with_shard", text);
}
