using RollSim.Solvers;

namespace RollSim.Statistics;

/// <summary>
/// The sideways acceleration felt at a height above the roll axis: the waves' sway there − height·φ″ + g·sin φ.
/// </summary>
internal sealed class LateralLanes<T>(LaneBlock<T> block, IReadOnlyList<Thresholds> laneThresholds, int gauge)
    where T : unmanaged, ILanes<T>
{
    private readonly int swayField = laneThresholds[0].Gauges[gauge].SwayField;
    private readonly Buffer<T> heights = block.Row(lane => laneThresholds[lane].Gauges[gauge].Height);
    private readonly Buffer<T> gravity = block.Row(lane => laneThresholds[lane].Gravity);

    /// <summary>The size one sample before the chunk; infinite at first, so that the start is no peak.</summary>
    private readonly Buffer<T> sizeBeforeChunk = block.Row(_ => double.PositiveInfinity);

    /// <summary>The value at each sample of the chunk last scanned.</summary>
    public Rows<T> Values { get; } = block.NewRows(Samples<T>.MaxSteps + 1);

    /// <summary>The size at each sample, or that of a peak at the sample before, taken from a parabola.</summary>
    public Rows<T> Sizes { get; } = block.NewRows(Samples<T>.MaxSteps + 1);

    /// <summary>The greatest of the sizes.</summary>
    public Buffer<T> Largest { get; } = block.NewRow();

    /// <summary>One for each gauge.</summary>
    public static LateralLanes<T>[] AllOf(LaneBlock<T> block, IReadOnlyList<Thresholds> laneThresholds) =>
        [.. laneThresholds[0].Gauges.Select((_, gauge) => new LateralLanes<T>(block, laneThresholds, gauge))];

    [MethodImpl(AggressiveInlining)]
    public static T At(T roll, T acceleration, T sway, T height, T gravity)
    {
        LaneMath.SinCosTurns(roll * (1 / Math.Tau), out T sin, out _);
        return T.Fnma(height, acceleration, T.Fma(gravity, sin, sway));
    }

    [MethodImpl(AggressiveOptimization)]
    public void Scan(Samples<T> samples)
    {
        for (nint v = 0; v < block.Vectors; v++)
        {
            T twoBack = sizeBeforeChunk[v];
            T oneBack = 0.0;
            T largest = 0.0;
            for (int k = 0; k <= samples.Steps; k++)
            {
                Rows<T> sample = samples[k];
                T sway = sample[swayField][v];
                T value = At(
                    sample[SampleField.Roll][v],
                    sample[SampleField.Acceleration][v],
                    sway,
                    heights[v],
                    gravity[v]
                );
                T current = T.Abs(value);
                T size = current;
                if (k > 0)
                {
                    size = T.IfLess(T.Max(twoBack, current), oneBack, Vertex(twoBack, oneBack, current), current);
                    twoBack = oneBack;
                }
                oneBack = current;
                Values[k][v] = value;
                Sizes[k][v] = size;
                largest = T.Max(largest, size);
            }
            sizeBeforeChunk[v] = twoBack;
            Largest[v] = largest;
        }
    }

    /// <summary>Discards a lane's accelerations after a given step of this chunk.</summary>
    public void Drop(int lane, int lastStep, int steps)
    {
        for (int k = lastStep + 1; k <= steps; k++)
            Values[k].SetLane(lane, 0);
        Largest.SetLane(lane, Enumerable.Range(0, lastStep + 1).Max(k => Sizes[k].Lane(lane)));
    }

    /// <summary>The top of the parabola through three evenly spaced values.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T Vertex(T before, T middle, T after) =>
        middle + (before - after) * (before - after) / ((middle + middle - before - after) * 8.0);
}
