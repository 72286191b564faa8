using RollSim.IO.Results;
using RollSim.IO.Scenarios;

namespace RollSim.IO.Campaigns;

/// <summary>Finds the saved shards of a study, and merges them.</summary>
public static class Shards
{
    /// <summary>A shard's usual folder within that of the study's results: <c>results/shards/2-of-8</c>.</summary>
    public static string FolderOf(string results, Shard shard) =>
        Path.Combine(results, ResultFolder.ShardsName, Invariant($"{shard.Index}-of-{shard.Count}"));

    /// <summary>
    /// Which of <paramref name="count"/> shards are still to be run: those whose <see cref="FolderOf"/> does not hold
    /// them finished, for this scenario, data and version of RollSim.
    /// </summary>
    /// <exception cref="InputException">The scenario cannot be sharded, or a shard is damaged.</exception>
    public static IReadOnlyList<Shard> Missing(Scenario scenario, string results, int count)
    {
        ModelException.Positive(count, nameof(count));
        ShardGuard.RequireFixedSize(scenario);
        string inputs = Fingerprint.Of(new ResolvedScenario(scenario));
        IEnumerable<Shard> all = Enumerable.Range(1, count).Select(index => new Shard(index, count));
        return [.. all.Where(shard => !IsDone(FolderOf(results, shard), shard, inputs))];
    }

    /// <summary>Warns of finished shards beside a shard's folder that split the study another way.</summary>
    /// <param name="scenario">The study.</param>
    /// <param name="shardFolder">Where one of the shards is to be saved.</param>
    /// <param name="count">How many shards the study is now split into.</param>
    public static IReadOnlyList<Warning> CheckCount(Scenario scenario, string shardFolder, int count)
    {
        string? parent = Path.GetDirectoryName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(shardFolder)));
        if (!Directory.Exists(parent))
            return [];
        SortedSet<int> otherCounts = [];
        foreach (string folder in Directory.EnumerateDirectories(parent, "*", new EnumerationOptions()))
        {
            SavedSummary? saved = SavedShard.IsIn(folder) ? SavedSummary.In(folder) : null;
            if (saved is { ShardCount: { } theirs } && theirs != count && saved.Name == scenario.Name)
                otherCounts.Add(theirs);
        }
        return [.. otherCounts.Select(theirs => ShardsOfOtherCountWarning(parent, theirs, count))];
    }

    /// <summary>
    /// Joins shards into the very results that a single run gives. With the rare-event method it also runs whatever
    /// the precision still needs.
    /// </summary>
    /// <param name="folders">In any order. Each is a shard, or holds shards, or is the folder of the results.</param>
    /// <param name="options">How to use the machine.</param>
    /// <exception cref="InputException">Shards are missing, doubled, damaged or of another study.</exception>
    public static StudyResult Merge(IEnumerable<string> folders, RunOptions? options = null)
    {
        options ??= new();
        string[] shardFolders = [.. folders.SelectMany(ShardFoldersIn)];
        if (shardFolders.Length == 0)
            throw new InputException(
                new("merge"),
                "No folder is given. Name the shards, or the folder that holds them."
            );
        SavedShard[] shards = ShardSet.Read(shardFolders);
        SavedShard lead = shards[0];

        Scenario scenario = Scenario.Load(lead.ScenarioPath, [], options, needsDuration: true);
        Campaign campaign = scenario.NewCampaign();
        foreach (SavedShard shard in shards)
            shard.Work.AddTo(campaign);
        if (!campaign.IsExactlyFilled())
            throw new InputException(
                new(lead.Folder),
                "The shards do not add up to the scenario's realizations. "
                    + "Run them all again with one installation of RollSim."
            );
        campaign.Complete(options);
        var study = new StudyResult(scenario, campaign.Results(options));
        return WithSavedWarnings(study, lead.Heading);
    }

    private static bool IsDone(string folder, Shard shard, string inputs) =>
        SavedShard.ReadHeading(folder) is { } held
        && held.Shard == shard
        && held.Inputs == inputs
        && held.Version == Release.Version;

    /// <summary>A folder with no shard in or below it is given back, so that reading it says what is wrong.</summary>
    private static string[] ShardFoldersIn(string folder)
    {
        if (SavedShard.IsIn(folder) || !Directory.Exists(folder))
            return [folder];
        string[] inside = [.. Directory.GetDirectories(folder).Where(SavedShard.IsIn).Order(StringComparer.Ordinal)];
        if (inside.Length > 0)
            return inside;
        string usualParent = Path.Combine(folder, ResultFolder.ShardsName);
        return Directory.Exists(usualParent) ? ShardFoldersIn(usualParent) : [folder];
    }

    /// <summary>Puts first whatever the shards warned of and the merged study does not.</summary>
    private static StudyResult WithSavedWarnings(StudyResult study, ShardHeading heading)
    {
        List<Warning> saved = [.. heading.Warnings];
        if (heading.Version != Release.Version)
            saved.Insert(0, ShardsOfOtherVersionWarning(heading.Version, Release.Version));
        bool IsSaid(Warning old) =>
            study.WarningDetails.Any(said =>
                said.Text == old.Text || WarningDigest.Topic(said) == WarningDigest.Topic(old)
            );
        return study.WithNotice([.. saved.Where(old => !IsSaid(old))]);
    }

    private static Warning ShardsOfOtherVersionWarning(string theirs, string ours) =>
        new Warning(
            "shards_of_other_version",
            $"The shards were run by RollSim {theirs}; "
                + $"the time series and settings shown are worked out again by {ours}."
        );

    private static Warning ShardsOfOtherCountWarning(string folder, int theirs, int ours) =>
        new Warning(
            "shards_of_other_count",
            Invariant($"{folder} holds shards of a split into {theirs}, which cannot be merged with those of {ours}. ")
                + Invariant($"Carry on with {theirs} shards to use them, or move them away before merging the folder."),
            ("earlier_shards", theirs),
            ("shards", ours)
        );
}
