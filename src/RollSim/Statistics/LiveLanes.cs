namespace RollSim.Statistics;

/// <summary>Which lanes of a block have not capsized, as a bit for each.</summary>
internal sealed class LiveLanes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly ushort[] masks;

    public LiveLanes(LaneBlock<T> block)
    {
        masks = new ushort[block.Vectors];
        Count = block.Lanes;
        for (int lane = 0; lane < block.Lanes; lane++)
            masks[lane / T.Count] |= Bit(lane);
    }

    public int Count { get; private set; }

    /// <summary>A lane's bit in the mask of its vector.</summary>
    public static ushort Bit(int lane) => (ushort)(1 << (lane % T.Count));

    [MethodImpl(AggressiveInlining)]
    public ushort MaskOf(nint vector) => masks[vector];

    /// <summary>False too for the lanes that only pad the last vector.</summary>
    public bool Contains(int lane) => (masks[lane / T.Count] & Bit(lane)) != 0;

    public void Remove(int lane)
    {
        masks[lane / T.Count] &= (ushort)~Bit(lane);
        Count--;
    }
}
