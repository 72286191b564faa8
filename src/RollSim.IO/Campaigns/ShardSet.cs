using RollSim.IO.Text;

namespace RollSim.IO.Campaigns;

/// <summary>Reads all the shards of one study, or lists all that is wrong with them.</summary>
internal static class ShardSet
{
    public static SavedShard[] Read(IEnumerable<string> folders)
    {
        List<InputProblem> problems = [];
        List<SavedShard> sound = ReadSound(folders, problems);
        if (sound.Count == 0)
            throw new InputException(problems);

        // The study meant is taken to be the one that most of the shards belong to.
        SavedShard[] members = [.. sound.GroupBy(StudyOf).MaxBy(study => study.Count())!];
        SavedShard lead = members[0];
        foreach (SavedShard stranger in sound.Where(shard => StudyOf(shard) != StudyOf(lead)))
            problems.Add(Foreign(stranger, lead));
        foreach (var copies in members.GroupBy(shard => shard.Heading.Shard).Where(copies => copies.Count() > 1))
            problems.Add(GivenTwice(copies.First(), copies.Last()));

        int count = lead.Heading.Shard.Count;
        int[] missing = [.. Enumerable.Range(1, count).Except(members.Select(shard => shard.Heading.Shard.Index))];
        if (missing.Length > 0)
            problems.Add(Missing(missing, count));
        return problems.Count == 0 ? members : throw new InputException(problems);
    }

    private static List<SavedShard> ReadSound(IEnumerable<string> folders, List<InputProblem> problems)
    {
        List<SavedShard> sound = [];
        foreach (string folder in folders)
        {
            try
            {
                sound.Add(SavedShard.Read(folder));
            }
            catch (InputException error)
            {
                problems.AddRange(error.Problems);
            }
        }
        return sound;
    }

    private static Study StudyOf(SavedShard shard) =>
        new(shard.Heading.Inputs, shard.Heading.Version, shard.Heading.Shard.Count);

    private static InputProblem Foreign(SavedShard stranger, SavedShard lead)
    {
        string difference = StudyOf(stranger).DifferenceFrom(StudyOf(lead));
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

    /// <summary>What shards must share to be merged.</summary>
    private sealed record Study(string Inputs, string Version, int ShardCount)
    {
        public string DifferenceFrom(Study other)
        {
            if (Inputs != other.Inputs)
                return "scenario or data";
            return Version != other.Version ? "version of RollSim" : "number of shards";
        }
    }
}
