namespace RollSim.Numerics;

/// <summary>The size and memory of a block of lanes. Lanes may come from different cases, so every parameter is held per lane.</summary>
internal sealed unsafe class LaneBlock<T>(LaneMemory memory, int lanes)
    where T : unmanaged, ILanes<T>
{
    public LaneMemory Memory { get; } = memory;

    /// <summary>The lanes in use; the last vector is padded with copies of the last of them.</summary>
    public int Lanes { get; } = lanes;

    public int Vectors { get; } = (lanes + T.Count - 1) / T.Count;

    /// <summary>Room for <paramref name="rows"/> values per lane, one row after another.</summary>
    public T* Rows(long rows = 1) => Memory.Allocate<T>(rows * Vectors);

    public T* Row(Func<int, double> valueOfLane) => Gather(1, (lane, _) => valueOfLane(lane));

    /// <summary>The <paramref name="count"/> values of each vector side by side, so they can be read as a struct of lanes.</summary>
    public T* Gather(int count, Func<int, int, double> valueOfLane)
    {
        T* values = Rows(count);
        for (int lane = 0; lane < Vectors * T.Count; lane++)
        {
            for (int i = 0; i < count; i++)
                ((double*)(values + lane / T.Count * count + i))[lane % T.Count] = valueOfLane(
                    Math.Min(lane, Lanes - 1),
                    i
                );
        }
        return values;
    }

    [MethodImpl(AggressiveInlining)]
    public static void Copy(T* from, T* to, nint count)
    {
        for (nint i = 0; i < count; i++)
            to[i] = from[i];
    }
}
