namespace RollSim.Ensembles;

/// <summary>Realizations that run together, and their type of lanes.</summary>
internal sealed record Block(RealizationRange[] Ranges, LaneKind Lanes);

/// <summary>Packs realizations into blocks, mixing cases of the same shape.</summary>
internal sealed class BlockPacker(IReadOnlyList<PreparedCase> cases, RunOptions options, bool isSmallJob)
{
    /// <summary>Without SIMD, a few independent lanes are enough to hide instruction latency.</summary>
    private const int ScalarLanes = 8;

    /// <summary>The blocks, longest first, so that no thread is left with a long one at the end.</summary>
    public List<Block> Pack(IReadOnlyList<RealizationRange> work)
    {
        List<Block> blocks = [];
        foreach (var alike in work.GroupBy(range => cases[range.Case].Shape))
        {
            PreparedCase lead = cases[alike.First().Case];
            long lanes = alike.Sum(range => (long)range.Count);
            LaneKind kind = KindFor(lead, lanes);
            foreach (RealizationRange[] ranges in Cut(alike, BlockSize(lead, lanes, kind)))
                blocks.Add(new(ranges, kind));
        }
        return [.. blocks.OrderByDescending(block => block.Ranges.Sum(range => range.Count * cases[range.Case].Cost))];
    }

    /// <summary>Large blocks spread the cost of calls, but a block's stages should stay in the L1 cache.</summary>
    private static int DoublesThatFitCache(PreparedCase prepared) =>
        prepared.Equation.Rows.Oscillators switch
        {
            1 => 128,
            <= 3 => 64,
            _ => 48,
        };

    /// <summary>Joins the ranges, and cuts them into groups of <paramref name="size"/> realizations.</summary>
    private static IEnumerable<RealizationRange[]> Cut(IEnumerable<RealizationRange> ranges, int size)
    {
        List<RealizationRange> open = [];
        int room = size;
        foreach (RealizationRange range in ranges)
        {
            RealizationRange left = range;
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

    private int BlockSize(PreparedCase lead, long lanes, LaneKind kind)
    {
        if (lead.Case.Solver.IsAdaptive)
            return 1;
        int fitting = (kind.IsSingle ? 2 : 1) * DoublesThatFitCache(lead);
        int largest = options.BlockLanes ?? (kind.Count == 1 ? ScalarLanes : fitting);

        // Blocks are made alike, and as many as the threads can share evenly.
        static long Covering(long whole, long part) => (whole + part - 1) / part;
        long blocks = options.ThreadCount * Covering(lanes, (long)largest * options.ThreadCount);
        return (int)Math.Min(largest, kind.Count * Covering(lanes, blocks * kind.Count));
    }

    /// <summary>Floats have no scalar lane type, so narrower vectors save nothing for a small block.</summary>
    private LaneKind KindFor(PreparedCase lead, long lanes)
    {
        if (lead.Case.Solver.IsAdaptive)
            return new(Width: 1, IsSingle: false);
        bool isScalar = !lead.IsSingle && (isSmallJob || lanes == 1);
        return new(options.LaneWidth ?? (isScalar ? 1 : LaneKind.Widest), lead.IsSingle);
    }
}
