namespace RollSim.Ensembles;

/// <summary>One of several equal shares of a study's work, which can be run apart and merged.</summary>
public sealed record Shard
{
    /// <summary>Share <paramref name="index"/> of <paramref name="count"/>, numbered from 1.</summary>
    /// <exception cref="ModelException">There is no such share, or more than <see cref="MostShards"/>.</exception>
    public Shard(int index, int count)
    {
        if (index < 1 || index > count || count > MostShards)
            throw new ModelException(
                "shard",
                Invariant($"There is no shard {index}/{count}. Give i/n with i from 1 to n and n at most {MostShards}.")
            );
        Index = index;
        Count = count;
    }

    /// <summary>The most shards into which a study can be cut.</summary>
    public static int MostShards => 100_000;

    /// <summary>Which share this is, from 1 to <see cref="Count"/>.</summary>
    public int Index { get; }

    /// <summary>How many shares there are.</summary>
    public int Count { get; }

    /// <summary>As <c>2/8</c>.</summary>
    public override string ToString() => Invariant($"{Index}/{Count}");

    /// <summary>All realizations are laid end to end by their cost, and the line is cut into equal lengths.</summary>
    internal RealizationRange[] Work(IReadOnlyList<PreparedCase> cases)
    {
        Int128 total = 0;
        foreach (PreparedCase prepared in cases)
            total += CostOfAll(prepared);
        Int128 start = total * (Index - 1) / Count;
        Int128 end = total * Index / Count;

        List<RealizationRange> work = [];
        Int128 caseStart = 0;
        foreach (var (index, prepared) in cases.Index())
        {
            int skipped = RealizationsBefore(start - caseStart, prepared);
            int last = RealizationsBefore(end - caseStart, prepared);
            if (last > skipped)
                work.Add(new RealizationRange(index, skipped + 1, last - skipped));
            caseStart += CostOfAll(prepared);
        }
        return [.. work];
    }

    private static Int128 CostOfAll(PreparedCase prepared) => (Int128)prepared.Cost * prepared.Realizations;

    /// <summary>How many of a case's realizations lie mostly before a cut, measured from the case's start.</summary>
    private static int RealizationsBefore(Int128 cut, PreparedCase prepared)
    {
        Int128 nearest = (cut + prepared.Cost / 2) / prepared.Cost;
        return (int)Int128.Clamp(nearest, 0, prepared.Realizations);
    }
}
