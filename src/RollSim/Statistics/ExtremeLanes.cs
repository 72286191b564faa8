namespace RollSim.Statistics;

/// <summary>
/// A block's largest roll and lateral acceleration and, under periodic forcing, its range of roll in the last two
/// windows of time.
/// </summary>
internal sealed class ExtremeLanes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly nint vectors;
    private readonly Buffer<T> highestRoll;
    private readonly Buffer<T> lowestRoll;
    private readonly Rows<T> largestLaterals;

    /// <summary>The length of each lane's windows; empty if the forcing is not periodic.</summary>
    private readonly Buffer<T> windows;
    private readonly RollRange? final;
    private readonly RollRange? earlier;

    public ExtremeLanes(LaneBlock<T> block, IReadOnlyList<Thresholds> laneThresholds, double chunkTime)
    {
        vectors = block.Vectors;
        highestRoll = block.Row(_ => double.NegativeInfinity);
        lowestRoll = block.Row(_ => double.PositiveInfinity);
        largestLaterals = block.NewRows(laneThresholds[0].Gauges.Count);
        if (laneThresholds[0].ForcingPeriod is null)
            return;

        // Two periods, to catch a subharmonic; the windows start and end between chunks.
        windows = block.Row(lane => 2 * laneThresholds[lane].ForcingPeriod!.Value + chunkTime);
        final = new(block);
        earlier = new(block);
    }

    /// <summary>Adds the chunk last scanned, which ends <paramref name="timeLeft"/> before the run does.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Add(SwingLanes<T> swings, LateralLanes<T>[] laterals, double timeLeft)
    {
        for (nint v = 0; v < vectors; v++)
        {
            T highest = swings.Highest[v];
            T lowest = swings.Lowest[v];
            highestRoll[v] = T.Max(highestRoll[v], highest);
            lowestRoll[v] = T.Min(lowestRoll[v], lowest);
            for (int gauge = 0; gauge < laterals.Length; gauge++)
                largestLaterals[gauge][v] = T.Max(largestLaterals[gauge][v], laterals[gauge].Largest[v]);
            if (final is null || earlier is null)
                continue;

            // The final window is the last of the run; the earlier one lies between one and two windows from the end.
            T window = windows[v];
            T fromMiddleOfEarlier = T.Abs(T.Fnma(window, 1.5, timeLeft));
            final.WidenIfLess(timeLeft, window, v, highest, lowest);
            earlier.WidenIfLess(fromMiddleOfEarlier, window * 0.5, v, highest, lowest);
        }
    }

    public double LargestLateral(int gauge, int lane) => largestLaterals[gauge].Lane(lane);

    /// <summary>An angle of capsize is written as it is given, since the lanes may have rounded it.</summary>
    public void Write(int lane, double? capsizeAngle, ref RunRecord record)
    {
        record.RollHighest = capsizeAngle > 0 ? capsizeAngle.Value : highestRoll.Lane(lane);
        record.RollLowest = capsizeAngle < 0 ? capsizeAngle.Value : lowestRoll.Lane(lane);
        record.RollMax = Math.Max(Math.Abs(record.RollHighest), Math.Abs(record.RollLowest));
        record.FinalAmplitude = final?.Amplitude(lane) ?? double.NaN;
        record.EarlierAmplitude = earlier?.Amplitude(lane) ?? double.NaN;
    }

    /// <summary>The greatest and least roll in one window.</summary>
    private sealed class RollRange(LaneBlock<T> block)
    {
        private readonly Buffer<T> top = block.Row(_ => double.NegativeInfinity);
        private readonly Buffer<T> bottom = block.Row(_ => double.PositiveInfinity);

        /// <summary>Takes in a chunk's extremes in those lanes where a distance in time is under its limit.</summary>
        [MethodImpl(AggressiveInlining)]
        public void WidenIfLess(T distance, T limit, nint v, T highest, T lowest)
        {
            top[v] = T.IfLess(distance, limit, T.Max(top[v], highest), top[v]);
            bottom[v] = T.IfLess(distance, limit, T.Min(bottom[v], lowest), bottom[v]);
        }

        public double Amplitude(int lane) => (top.Lane(lane) - bottom.Lane(lane)) / 2;
    }
}
