namespace RollSim.Ensembles;

/// <summary>One of <paramref name="Count"/> shares of a study, numbered from 1.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    public const int Most = 100_000;

    /// <summary>All realizations are laid end to end by their cost, and the line is cut into equal lengths.</summary>
    public Share[] Work(IReadOnlyList<PreparedCase> cases)
    {
        Int128 total = cases.Aggregate(Int128.Zero, (sum, each) => sum + (Int128)each.Cost * each.Realizations),
            start = 0;
        List<Share> work = [];
        foreach (var (index, each) in cases.Index())
        {
            int Before(Int128 cut) =>
                (int)Int128.Clamp((cut - start + each.Cost / 2) / each.Cost, 0, each.Realizations);
            int skipped = Before(total * (Index - 1) / Count),
                last = Before(total * Index / Count);
            if (last > skipped)
                work.Add(new(index, skipped + 1, last - skipped));
            start += (Int128)each.Cost * each.Realizations;
        }
        return [.. work];
    }

    public override string ToString() => Invariant($"{Index}/{Count}");
}
