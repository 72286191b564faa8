namespace RollSim.Numerics;

/// <summary>
/// One broken line, read in every lane of a block. It is a constant plus slope·max(x, start) for each of its points,
/// which lanes can add up without looking anything up.
/// </summary>
internal sealed class BrokenLineLanes<T>
    where T : unmanaged, ILanes<T>
{
    private const int RampsPerPass = 6;

    private readonly nint vectors;
    private readonly nint passes;
    private readonly T constant;

    /// <summary>The last pass is filled up with ramps of no slope.</summary>
    private readonly Buffer<Ramp> ramps;

    public BrokenLineLanes(LaneBlock<T> block, Curve line)
    {
        vectors = block.Vectors;
        passes = (line.Xs.Length + RampsPerPass - 1) / RampsPerPass;
        ramps = block.Memory.Allocate<Ramp>(passes * RampsPerPass);
        double offset = line.Ys[0];
        foreach (var (point, bend) in line.Bends().Index())
        {
            ramps[point] = new(line.Xs[point], bend);
            offset -= line.Xs[point] * bend;
        }
        constant = offset;
    }

    [MethodImpl(AggressiveInlining)]
    public void Evaluate(Buffer<T> arguments, Buffer<T> values)
    {
        for (nint v = 0; v < vectors; v++)
            values[v] = constant;
        for (nint pass = 0; pass < passes; pass++)
            Add(ramps.From(pass * RampsPerPass), arguments, values, vectors);
    }

    /// <summary>As many ramps as the registers hold, in two sums so that neither waits for the other.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Add(Buffer<Ramp> six, Buffer<T> arguments, Buffer<T> values, nint vectors)
    {
        Ramp first = six[0];
        Ramp second = six[1];
        Ramp third = six[2];
        Ramp fourth = six[3];
        Ramp fifth = six[4];
        Ramp sixth = six[5];
        for (nint v = 0; v < vectors; v++)
        {
            T x = arguments[v];
            T some = first.AddTo(second.AddTo(third.AddTo(values[v], x), x), x);
            T others = fourth.AddTo(fifth.AddTo(sixth.AddTo(0.0, x), x), x);
            values[v] = some + others;
        }
    }

    private readonly struct Ramp(T start, T slope)
    {
        [MethodImpl(AggressiveInlining)]
        public T AddTo(T sum, T x) => T.Fma(T.Max(x, start), slope, sum);
    }
}
