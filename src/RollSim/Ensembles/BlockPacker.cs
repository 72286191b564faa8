namespace RollSim.Ensembles;

/// <summary>Realizations that run together, and how many lanes each of their vectors has.</summary>
internal sealed record Block(Share[] Shares, int Width);

/// <summary>Packs realizations into blocks, mixing cases of the same shape.</summary>
internal sealed class BlockPacker(IReadOnlyList<PreparedCase> cases, RunOptions options, int width)
{
    /// <summary>Without SIMD, a few lanes already hide the wait for each result.</summary>
    private const int ScalarLanes = 8;

    /// <summary>The blocks, longest first, so that no thread is left with a long one at the end.</summary>
    public List<Block> Pack(IReadOnlyList<Share> work)
    {
        List<Block> blocks = [];
        foreach (var alike in work.GroupBy(share => cases[share.Case].Shape))
        {
            PreparedCase lead = cases[alike.First().Case];
            long lanes = alike.Sum(share => (long)share.Count);
            foreach (Share[] shares in Cut(alike, BlockSize(lead, lanes)))
                blocks.Add(new(shares, WidthFor(lead, shares)));
        }
        return [.. blocks.OrderByDescending(block => block.Shares.Sum(share => share.Count * cases[share.Case].Cost))];
    }

    /// <summary>
    /// Large blocks spread the cost of calls, but a block's stages should stay in the first-level cache.
    /// </summary>
    private static int LanesThatFitCache(PreparedCase prepared) =>
        prepared.Equation.Rows.Oscillators switch
        {
            1 => 128,
            <= 3 => 64,
            _ => 48,
        };

    /// <summary>
    /// Lays the shares end to end, and cuts them into groups of <paramref name="size"/> realizations.
    /// </summary>
    private static IEnumerable<Share[]> Cut(IEnumerable<Share> shares, int size)
    {
        List<Share> open = [];
        int room = size;
        foreach (Share share in shares)
        {
            Share left = share;
            while (left.Count > 0)
            {
                int taken = Math.Min(room, left.Count);
                open.Add(left with { Count = taken });
                left = left with { First = left.First + taken, Count = left.Count - taken };
                room -= taken;
                if (room > 0)
                    continue;
                yield return [.. open];
                open.Clear();
                room = size;
            }
        }
        if (open.Count > 0)
            yield return [.. open];
    }

    private int BlockSize(PreparedCase lead, long lanes)
    {
        if (lead.Case.Solver.IsAdaptive)
            return 1;
        int largest = options.BlockLanes ?? (width == 1 ? ScalarLanes : LanesThatFitCache(lead));

        // A small group is split so that every thread gets some of it.
        long lanesAtOnce = width * options.ThreadCount;
        long vectorsPerThread = (lanes + lanesAtOnce - 1) / lanesAtOnce;
        return (int)Math.Min(largest, vectorsPerThread * width);
    }

    private int WidthFor(PreparedCase lead, Share[] shares)
    {
        bool isLoneRealization = shares is [{ Count: 1 }] && options.LaneWidth is null;
        return isLoneRealization || lead.Case.Solver.IsAdaptive ? 1 : width;
    }
}
