namespace RollSim.Solvers;

/// <summary>The leading rows of a sample.</summary>
internal static class SampleField
{
    public const int Roll = 0;
    public const int Rate = 1;
    public const int Acceleration = 2;

    /// <summary>The heeling moment.</summary>
    public const int Driving = 3;

    /// <summary>The first term's moment. Its outputs follow it, and then the next term's.</summary>
    public const int FirstTerm = 4;
}

/// <summary>
/// A chunk of a few evenly spaced samples of a block's solution: all that is ever kept of it. Sample 0 is the last of
/// the chunk before.
/// </summary>
internal sealed class Samples<T>(LaneBlock<T> block, int fields)
    where T : unmanaged, ILanes<T>
{
    public const int MaxSteps = 16;

    private readonly Rows<T> rows = new(
        block.Memory.Allocate<T>((MaxSteps + 1) * StrideOf(block, fields)),
        block.Vectors
    );

    /// <summary>The values in each sample.</summary>
    public int Fields { get; } = fields;

    /// <summary>The distance from a vector in one sample to the same in the next.</summary>
    public nint Stride { get; } = StrideOf(block, fields);

    /// <summary>The time between samples.</summary>
    public double Step { get; private set; }

    /// <summary>The place of sample 0 on the grid.</summary>
    public long Index { get; private set; }

    /// <summary>How many samples follow sample 0.</summary>
    public int Steps { get; set; }

    /// <summary>The place of the chunk's last sample on the grid.</summary>
    public long LastIndex => Index + Steps;

    /// <summary>The time of the grid's origin.</summary>
    private double Origin { get; set; }

    /// <summary>A sample, with a row for each field.</summary>
    public Rows<T> this[int sample]
    {
        [MethodImpl(AggressiveInlining)]
        get => new(rows.All.From(sample * Stride), rows.Width);
    }

    /// <summary>Starts a new grid at sample 0.</summary>
    public void StartGrid(double origin, double step)
    {
        Origin = origin;
        Step = step;
        Index = 0;
        Steps = 0;
    }

    public double Time(int sample) => Origin + (Index + sample) * Step;

    /// <summary>One field of one vector through the chunk: its values lie <see cref="Stride"/> apart.</summary>
    [MethodImpl(AggressiveInlining)]
    public Buffer<T> Column(nint field, nint vector) => rows.From(field).All.From(vector);

    public double Value(int sample, int field, int lane) => this[sample][field].Lane(lane);

    /// <summary>One lane's motion from a sample to the next.</summary>
    public Arc Between(int sample, int lane) => new(MotionAt(sample, lane), MotionAt(sample + 1, lane), Step);

    /// <summary>Makes the last sample the first of the next chunk.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Carry()
    {
        this[Steps].All.CopyTo(rows.All, Stride);
        Index += Steps;
    }

    /// <summary>With an even stride, a column's values would compete for the same few places in the cache.</summary>
    private static int StrideOf(LaneBlock<T> block, int fields) => (fields * block.Vectors) | 1;

    private Motion MotionAt(int sample, int lane) =>
        new(
            Value(sample, SampleField.Roll, lane),
            Value(sample, SampleField.Rate, lane),
            Value(sample, SampleField.Acceleration, lane)
        );
}
