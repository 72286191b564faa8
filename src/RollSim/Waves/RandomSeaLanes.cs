using RollSim.Numerics;

namespace RollSim.Waves;

/// <summary>
/// An endless Gaussian sea in fixed memory. Independent segments are joined by a sine and cosine cross-fade, which keeps the
/// variance, and read through a quintic B-spline. Segments are tied to absolute time, so the waves at a given time do not
/// depend on the solver, the warm-up or the length of the run.
/// </summary>
internal sealed unsafe class RandomSeaLanes<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Samples kept from the segment before, for a solver that steps back.</summary>
    public const int History = 64;
    private readonly SeaSegments<T> segments;
    private readonly int vectors,
        signals,
        fade,
        hop,
        origin;
    private readonly nint rowSize;
    private readonly double inverseStep;
    private readonly long lastMeasured,
        lastNeeded;
    private readonly T* rows,
        tails,
        elevationSquares;
    private readonly double* fadeIn;
    private long segment,
        measured;

    public RandomSeaLanes(LaneBlock<T> block, SeaIdentity[] lanes, double start, double end)
    {
        SeaGrid grid = lanes[0].Plan.Grid;
        segments = new(block, lanes);
        (vectors, signals, inverseStep) = (block.Vectors, lanes[0].Plan.Channels - 1, 1 / grid.Step);

        // Time zero lies far enough into a segment that a usual warm-up needs no other.
        (fade, hop, origin) = (grid.Size / 8, grid.Size - grid.Size / 8, grid.Size * 5 / 16);
        rowSize = signals * vectors;
        rows = block.Rows((long)(History + hop) * signals);
        tails = block.Rows((long)fade * (signals + 1));
        elevationSquares = block.Rows();
        fadeIn = block.Memory.Allocate<double>(fade);
        for (int i = 0; i < fade; i++)
        {
            LaneMath.SinCosTurns<Lanes1>((i + 0.5) / (4 * fade), out Lanes1 sin, out _);
            fadeIn[i] = sin.Value;
        }
        lastMeasured = (long)(end * inverseStep);
        lastNeeded = lastMeasured + History;
        segment = (long)Math.Floor((Math.Floor(start * inverseStep) - 3 + origin - fade) / hop) - 1;
    }

    /// <summary>The mean square elevation from time zero to the end of the run, or of the segment in which the run stopped.</summary>
    public double ElevationMeanSquare(int lane) =>
        measured == 0 ? double.NaN : ((double*)elevationSquares)[lane] / measured;

    /// <summary>Writes every signal at a time, which may be at most <see cref="History"/> − 6 samples before the latest asked for.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Evaluate(double time, T* values)
    {
        double place = time * inverseStep,
            floor = Math.Floor(place),
            f = place - floor,
            g = 1 - f;
        long index = (long)floor + origin;
        while (index + 3 >= (segment + 1) * hop)
            Advance();
        nint stride = rowSize;
        T* r0 = rows + (index - 2 - segment * hop + History) * stride,
            r2 = r0 + 2 * stride,
            r4 = r2 + 2 * stride;
        T* r1 = r0 + stride,
            r3 = r2 + stride,
            r5 = r4 + stride;
        T w0 = Outer(g),
            w1 = Middle(g),
            w2 = Inner(g),
            w3 = Inner(f),
            w4 = Middle(f),
            w5 = Outer(f);
        for (nint i = 0; i < stride; i++)
            values[i] = T.Fma(w2, r2[i], T.Fma(w1, r1[i], w0 * r0[i])) + T.Fma(w3, r3[i], T.Fma(w4, r4[i], w5 * r5[i]));
    }

    [MethodImpl(AggressiveInlining)]
    private static double Outer(double f) => f * f * (f * f) * (f * (1.0 / 120));

    [MethodImpl(AggressiveInlining)]
    private static double Middle(double f) => (1 + 5 * f + f * f * (10 + 10 * f + f * f * (5 - 5 * f))) * (1.0 / 120);

    [MethodImpl(AggressiveInlining)]
    private static double Inner(double f) =>
        (26 + 50 * f + f * f * (20 - 20 * f + f * f * (10 * f - 20))) * (1.0 / 120);

    private void Advance()
    {
        segment++;
        LaneBlock<T>.Copy(rows + hop * rowSize, rows, History * rowSize);
        long first = segment * hop - origin;
        int count = (int)Math.Clamp(lastNeeded + 1 - first, 0, hop);
        int from = (int)Math.Clamp(-first, 0, hop),
            to = (int)Math.Clamp(lastMeasured + 1 - first, from, hop);
        measured += to - from;
        for (int v = 0; v < vectors; v++)
        {
            segments.Draw(v, segment);
            T* pair = null;
            for (int channel = 0; channel <= signals; channel++)
            {
                if (channel % 2 == 0)
                    pair = segments.Transform(v, channel);
                T* samples = pair + channel % 2;
                CrossFade(samples, tails + ((long)v * (signals + 1) + channel) * fade);
                if (channel == 0)
                    elevationSquares[v] = AddSquares(elevationSquares[v], samples, from, to);
                else
                    Store(samples, rows + History * rowSize + (channel - 1) * vectors + v, count);
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void CrossFade(T* samples, T* tail)
    {
        for (int i = 0; i < fade; i++)
        {
            samples[2 * i] = T.Fma(samples[2 * i], fadeIn[i], tail[i] * fadeIn[fade - 1 - i]);
            tail[i] = samples[2 * (hop + i)];
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static T AddSquares(T sum, T* samples, int from, int to)
    {
        for (int i = from; i < to; i++)
            sum = T.Fma(samples[2 * i], samples[2 * i], sum);
        return sum;
    }

    [MethodImpl(AggressiveOptimization)]
    private void Store(T* samples, T* column, int count)
    {
        for (int i = 0; i < count; i++, column += rowSize)
            *column = samples[2 * i];
    }
}
