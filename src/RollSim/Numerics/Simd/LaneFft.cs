using System.Collections.Concurrent;

namespace RollSim.Numerics;

/// <summary>
/// An unscaled inverse Fourier transform of radix 4, with a separate signal in each lane. Library transforms use SIMD
/// within one signal, so their rounding follows the machine and their output would need transposing into lanes.
/// </summary>
internal sealed class LaneFft
{
    private static readonly ConcurrentDictionary<int, LaneFft> Plans = new();

    /// <summary>For each level of the recursion, from the top, the rotations of each of its butterflies.</summary>
    private readonly Twiddles[] twiddles;
    private readonly int size;

    private LaneFft(int size)
    {
        this.size = size;
        List<Twiddles> all = [];
        for (int length = size; length >= 4; length /= 4)
        {
            for (int j = 0; j < length / 4; j++)
                all.Add(new(Rotation(j, length), Rotation(2 * j, length), Rotation(3 * j, length)));
        }
        twiddles = [.. all];

        Position = new int[size];
        for (int k = 1; k < size; k++)
        {
            int topBit = (k & 1) * (size >> 1);
            Position[k] = (Position[k >> 1] >> 1) | topBit;
        }
    }

    /// <summary>Where each frequency goes in the input: its index with the bits reversed.</summary>
    public int[] Position { get; }

    /// <summary>The transform of a size that is a power of two, and at least 8.</summary>
    public static LaneFft OfSize(int size) => Plans.GetOrAdd(size, wanted => new LaneFft(wanted));

    /// <summary>Turns a spectrum placed by <see cref="Position"/> into the signal in time order.</summary>
    public void Inverse<T>(Buffer<LaneComplex<T>> data)
        where T : unmanaged, ILanes<T> => Transform(data, size, twiddles);

    private static LaneComplex<LaneConstant> Rotation(int steps, int stepsPerTurn)
    {
        LaneMath.SinCosTurns<Lanes1>((double)steps / stepsPerTurn, out Lanes1 sin, out Lanes1 cos);
        return new() { Real = new(cos.Value), Imaginary = new(sin.Value) };
    }

    /// <summary>Works depth first, so that most passes find their data in the first-level cache.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void Transform<T>(Buffer<LaneComplex<T>> data, int length, ReadOnlySpan<Twiddles> twiddles)
        where T : unmanaged, ILanes<T>
    {
        int quarter = length / 4;
        if (quarter > 4)
        {
            for (int part = 0; part < 4; part++)
                Transform(data.From(part * quarter), quarter, twiddles[quarter..]);
        }
        else if (quarter == 4)
        {
            TransformFours(data);
        }
        else
        {
            TransformPairs(data);
        }
        JoinQuarters(data, twiddles[..quarter]);
    }

    /// <summary>Four transforms of length 4, which need no rotations.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void TransformFours<T>(Buffer<LaneComplex<T>> data)
        where T : unmanaged, ILanes<T>
    {
        for (nint start = 0; start < 16; start += 4)
        {
            Buffer<LaneComplex<T>> four = data.From(start);
            Butterfly(four, 1, four[2], four[1], four[3]);
        }
    }

    /// <summary>Four transforms of length 2.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void TransformPairs<T>(Buffer<LaneComplex<T>> data)
        where T : unmanaged, ILanes<T>
    {
        for (nint start = 0; start < 8; start += 2)
        {
            LaneComplex<T> first = data[start];
            LaneComplex<T> second = data[start + 1];
            data[start].Real = first.Real + second.Real;
            data[start].Imaginary = first.Imaginary + second.Imaginary;
            data[start + 1].Real = first.Real - second.Real;
            data[start + 1].Imaginary = first.Imaginary - second.Imaginary;
        }
    }

    /// <summary>Makes one transform from four. Bit reversal has left the middle two quarters swapped.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void JoinQuarters<T>(Buffer<LaneComplex<T>> data, ReadOnlySpan<Twiddles> twiddles)
        where T : unmanaged, ILanes<T>
    {
        nint quarter = twiddles.Length;
        foreach (ref readonly Twiddles twiddle in twiddles)
        {
            LaneComplex<T> b = Rotate(data[2 * quarter], twiddle.Once);
            LaneComplex<T> c = Rotate(data[quarter], twiddle.Twice);
            LaneComplex<T> d = Rotate(data[3 * quarter], twiddle.Thrice);
            Butterfly(data, quarter, b, c, d);
            data = data.From(1);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static LaneComplex<T> Rotate<T>(in LaneComplex<T> value, in LaneComplex<LaneConstant> rotation)
        where T : unmanaged, ILanes<T>
    {
        T cos = T.Of(rotation.Real);
        T sin = T.Of(rotation.Imaginary);
        T x = value.Real;
        T y = value.Imaginary;
        return new() { Real = T.Fnma(y, sin, x * cos), Imaginary = T.Fma(y, cos, x * sin) };
    }

    /// <summary>The transform of the values data[0], b, c and d, written <paramref name="stride"/> apart.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Butterfly<T>(
        Buffer<LaneComplex<T>> data,
        nint stride,
        LaneComplex<T> b,
        LaneComplex<T> c,
        LaneComplex<T> d
    )
        where T : unmanaged, ILanes<T>
    {
        ref LaneComplex<T> a = ref data[0];
        T evenSumReal = a.Real + c.Real;
        T evenSumImaginary = a.Imaginary + c.Imaginary;
        T evenGapReal = a.Real - c.Real;
        T evenGapImaginary = a.Imaginary - c.Imaginary;
        T oddSumReal = b.Real + d.Real;
        T oddSumImaginary = b.Imaginary + d.Imaginary;

        // i·(b − d)
        T turnedReal = d.Imaginary - b.Imaginary;
        T turnedImaginary = b.Real - d.Real;

        a.Real = evenSumReal + oddSumReal;
        a.Imaginary = evenSumImaginary + oddSumImaginary;
        data[stride].Real = evenGapReal + turnedReal;
        data[stride].Imaginary = evenGapImaginary + turnedImaginary;
        data[2 * stride].Real = evenSumReal - oddSumReal;
        data[2 * stride].Imaginary = evenSumImaginary - oddSumImaginary;
        data[3 * stride].Real = evenGapReal - turnedReal;
        data[3 * stride].Imaginary = evenGapImaginary - turnedImaginary;
    }

    /// <summary>One butterfly's angle taken once, twice and three times, as unit complex numbers.</summary>
    private readonly struct Twiddles(
        LaneComplex<LaneConstant> once,
        LaneComplex<LaneConstant> twice,
        LaneComplex<LaneConstant> thrice
    )
    {
        public readonly LaneComplex<LaneConstant> Once = once;
        public readonly LaneComplex<LaneConstant> Twice = twice;
        public readonly LaneComplex<LaneConstant> Thrice = thrice;
    }
}

/// <summary>A complex number in each lane, or a pair of real ones that are transformed together.</summary>
internal struct LaneComplex<T>
    where T : unmanaged
{
    public T Real;
    public T Imaginary;
}
