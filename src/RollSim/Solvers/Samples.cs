using RollSim.Numerics;

namespace RollSim.Solvers;

/// <summary>A few evenly spaced samples of a block's solution: all that is ever kept of it. Sample 0 is the last of the chunk before.</summary>
internal sealed unsafe class Samples<T>
    where T : unmanaged, ILanes<T>
{
    public const int MostSteps = 16;

    public Samples(LaneBlock<T> block, int fields)
    {
        (Vectors, Fields, Stride) = (block.Vectors, fields, fields * block.Vectors);
        First = block.Rows((MostSteps + 1) * fields);
    }

    public T* First { get; }

    public int Vectors { get; }

    public int Fields { get; }

    /// <summary>The distance from one sample to the next.</summary>
    public nint Stride { get; }

    /// <summary>The time of the grid's origin.</summary>
    public double Origin { get; set; }

    /// <summary>The time between samples.</summary>
    public double Step { get; set; }

    /// <summary>The place of sample 0 on the grid.</summary>
    public long Index { get; set; }

    /// <summary>How many samples follow sample 0.</summary>
    public int Steps { get; set; }

    public double Time(int sample) => Origin + (Index + sample) * Step;

    public T* Row(int sample, int field = 0) => First + sample * Stride + field * Vectors;

    public ref double Value(int sample, int field, int lane) => ref ((double*)Row(sample, field))[lane];

    /// <summary>One lane's motion from a sample to the next.</summary>
    public Arc Between(int sample, int lane)
    {
        (double, double, double) At(int k) =>
            (
                Value(k, SampleField.Roll, lane),
                Value(k, SampleField.Rate, lane),
                Value(k, SampleField.Acceleration, lane)
            );
        return new(At(sample), At(sample + 1), Step);
    }

    /// <summary>Makes the last sample the first of the next chunk.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Carry()
    {
        LaneBlock<T>.Copy(Row(Steps), First, Stride);
        Index += Steps;
    }
}
