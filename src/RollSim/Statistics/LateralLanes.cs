using RollSim.Numerics;
using RollSim.Solvers;

namespace RollSim.Statistics;

/// <summary>The sideways acceleration felt on deck at a height above the roll axis: g·sin φ − height·φ″.</summary>
internal sealed unsafe class LateralLanes<T>(LaneBlock<T> block, IReadOnlyList<Watch> watches)
    where T : unmanaged, ILanes<T>
{
    private readonly T* heights = block.Row(lane => watches[lane].Height!.Value),
        gravity = block.Row(lane => watches[lane].Gravity);
    private readonly T* before = block.Row(_ => double.PositiveInfinity);

    /// <summary>The value at each sample of the chunk last scanned.</summary>
    public T* Values { get; } = block.Rows(Samples<T>.MostSteps + 1);

    /// <summary>The greatest size reached by each sample, with a peak just before it taken from a parabola.</summary>
    public T* Sizes { get; } = block.Rows(Samples<T>.MostSteps + 1);

    public T* Largest { get; } = block.Rows();

    [MethodImpl(AggressiveInlining)]
    public static T At(T roll, T acceleration, T height, T gravity)
    {
        LaneMath.SinCosTurns(roll * (1 / Math.Tau), out T sin, out _);
        return T.Fnma(height, acceleration, gravity * sin);
    }

    [MethodImpl(AggressiveOptimization)]
    public void Scan(Samples<T> samples)
    {
        for (int v = 0, vectors = block.Vectors; v < vectors; v++)
        {
            T a = before[v],
                b = 0.0,
                largest = 0.0;
            for (int k = 0; k <= samples.Steps; k++)
            {
                T value = Values[k * vectors + v] = At(
                    samples.Row(k)[v],
                    samples.Row(k, SampleField.Acceleration)[v],
                    heights[v],
                    gravity[v]
                );
                T c = T.Abs(value),
                    size = c;
                if (k > 0)
                {
                    size = T.IfLess(T.Max(a, c), b, b + (a - c) * (a - c) / ((b + b - a - c) * 8.0), c);
                    a = b;
                }
                largest = T.Max(largest, Sizes[k * vectors + v] = size);
                b = c;
            }
            before[v] = a;
            Largest[v] = largest;
        }
    }
}
