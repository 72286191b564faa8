using RollSim.Numerics;

namespace RollSim.Statistics;

/// <summary>A block's largest roll and lateral acceleration, and under periodic forcing its range of roll in the last two windows.</summary>
internal sealed unsafe class ExtremeLanes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly int vectors;
    private readonly T* roll,
        lateral,
        windows,
        ranges;

    public ExtremeLanes(LaneBlock<T> block, IReadOnlyList<Watch> watches, double chunkTime)
    {
        vectors = block.Vectors;
        roll = block.Rows();
        lateral = block.Rows();
        if (watches[0].ForcingPeriod is null)
            return;

        // Two periods, to catch a subharmonic; the windows start and end between chunks.
        windows = block.Row(lane => 2 * watches[lane].ForcingPeriod!.Value + chunkTime);
        ranges = block.Gather(4, (_, i) => i % 2 == 0 ? double.NegativeInfinity : double.PositiveInfinity);
    }

    [MethodImpl(AggressiveOptimization)]
    public void Add(T* highest, T* lowest, T* largestLateral, double timeLeft)
    {
        for (int v = 0; v < vectors; v++)
        {
            roll[v] = T.Max(roll[v], T.Max(T.Abs(highest[v]), T.Abs(lowest[v])));
            if (largestLateral is not null)
                lateral[v] = T.Max(lateral[v], largestLateral[v]);
            if (windows is null)
                continue;
            T* range = ranges + 4 * v;
            T window = windows[v],
                fromMiddleOfEarlier = T.Abs(T.Fnma(window, 1.5, timeLeft));
            range[0] = T.IfLess(timeLeft, window, T.Max(range[0], highest[v]), range[0]);
            range[1] = T.IfLess(timeLeft, window, T.Min(range[1], lowest[v]), range[1]);
            range[2] = T.IfLess(fromMiddleOfEarlier, window * 0.5, T.Max(range[2], highest[v]), range[2]);
            range[3] = T.IfLess(fromMiddleOfEarlier, window * 0.5, T.Min(range[3], lowest[v]), range[3]);
        }
    }

    public void Write(int lane, ref RunRecord record)
    {
        double Range(int i) => ((double*)(ranges + lane / T.Count * 4 + i))[lane % T.Count];
        (record.RollMax, record.LateralMax) = (((double*)roll)[lane], ((double*)lateral)[lane]);
        (record.FinalAmplitude, record.EarlierAmplitude) = ranges is null
            ? (double.NaN, double.NaN)
            : ((Range(0) - Range(1)) / 2, (Range(2) - Range(3)) / 2);
    }
}
