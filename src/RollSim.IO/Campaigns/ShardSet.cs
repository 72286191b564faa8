namespace RollSim.IO.Campaigns;

/// <summary>Reads all the shards of one study, or lists all that is wrong with them.</summary>
internal static class ShardSet
{
    public static SavedShard[] Read(IEnumerable<string> folders)
    {
        List<InputProblem> problems = [];
        List<SavedShard> intact = ReadIntact(folders, problems);
        if (intact.Count == 0)
            throw new InputException(problems);

        // The study meant is taken to be the one that most of the shards belong to.
        var studies = intact.GroupBy(shard => (shard.Heading.Inputs, shard.Heading.Version, shard.Heading.Shard.Count));
        SavedShard[] members = [.. studies.MaxBy(study => study.Count())!];
        SavedShard lead = members[0];
        problems.AddRange(intact.Except(members).Select(stranger => Foreign(stranger, lead)));
        foreach (var copies in members.GroupBy(shard => shard.Heading.Shard).Where(copies => copies.Count() > 1))
            problems.Add(GivenTwice(copies.First(), copies.Last()));

        int count = lead.Heading.Shard.Count;
        int[] missing = [.. Enumerable.Range(1, count).Except(members.Select(shard => shard.Heading.Shard.Index))];
        if (missing.Length > 0)
            problems.Add(Missing(missing, count));
        return problems.Count == 0 ? members : throw new InputException(problems);
    }

    private static List<SavedShard> ReadIntact(IEnumerable<string> folders, List<InputProblem> problems)
    {
        List<SavedShard> intact = [];
        foreach (string folder in folders)
        {
            try
            {
                intact.Add(SavedShard.Read(folder));
            }
            catch (InputException error)
            {
                problems.AddRange(error.Problems);
            }
        }
        return intact;
    }

    private static InputProblem Foreign(SavedShard stranger, SavedShard lead)
    {
        string difference =
            stranger.Heading.Inputs != lead.Heading.Inputs ? "scenario or data"
            : stranger.Heading.Version != lead.Heading.Version ? "version of RollSim"
            : "number of shards";
        return new InputProblem(
            new(stranger.Folder),
            $"Shard {stranger.Heading.Shard} is foreign: its {difference} differs from that of {lead.Folder}. "
                + "Leave it out, or run it again."
        );
    }

    private static InputProblem GivenTwice(SavedShard first, SavedShard again) =>
        new(
            new(again.Folder),
            $"Shard {again.Heading.Shard} is given twice, here and as {first.Folder}. Leave one out."
        );

    private static InputProblem Missing(int[] indices, int count)
    {
        string runs = NumberRuns.Of(indices);
        string cause =
            indices.Length == 1
                ? Invariant($"Shard {runs} of {count} is missing.")
                : Invariant($"Shards {runs} of {count} are missing.");
        return new InputProblem(
            new("merge"),
            Invariant($"{cause} Add the folders, or run what is missing, as with --shard {indices[0]}/{count}.")
        );
    }
}
