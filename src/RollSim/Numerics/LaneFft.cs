using System.Collections.Concurrent;

namespace RollSim.Numerics;

/// <summary>
/// An unscaled inverse Fourier transform with a separate signal in each lane. Library transforms use SIMD within one
/// signal, so their rounding follows the machine and their output would need transposing into lanes.
/// </summary>
internal sealed unsafe class LaneFft
{
    private static readonly ConcurrentDictionary<int, LaneFft> Plans = new();

    /// <summary>For each level of the recursion, the cosine and sine of its three twiddle angles per butterfly.</summary>
    private readonly double[] twiddles;
    private readonly int size;

    private LaneFft(int size)
    {
        this.size = size;
        twiddles = new double[2 * size];
        int next = 0;
        for (int n = size; n >= 4; n /= 4)
        {
            for (int j = 0; j < 3 * (n / 4); j++)
            {
                LaneMath.SinCosTurns<Lanes1>((double)(j / 3 * (j % 3 + 1)) / n, out Lanes1 sin, out Lanes1 cos);
                twiddles[next++] = cos.Value;
                twiddles[next++] = sin.Value;
            }
        }
        Position = new int[size];
        for (int k = 1; k < size; k++)
            Position[k] = (Position[k >> 1] >> 1) | ((k & 1) * (size >> 1));
    }

    /// <summary>Where each frequency goes in the input: its index with the bits reversed.</summary>
    public int[] Position { get; }

    /// <summary>The transform of a size that is a power of two.</summary>
    public static LaneFft OfSize(int size) => Plans.GetOrAdd(size, n => new LaneFft(n));

    /// <summary>Turns interleaved real and imaginary parts, placed by <see cref="Position"/>, into the signal in time order.</summary>
    public void Inverse<T>(T* data)
        where T : unmanaged, ILanes<T>
    {
        fixed (double* table = twiddles)
            Transform(data, size, table);
    }

    // Depth first, so that most passes work on data that is already in the first-level cache.
    [MethodImpl(AggressiveOptimization)]
    private static void Transform<T>(T* data, nint n, double* twiddle)
        where T : unmanaged, ILanes<T>
    {
        nint quarter = n / 4,
            stride = 2 * quarter;
        if (n > 16)
        {
            for (nint part = 0; part < 4; part++)
                Transform(data + part * stride, quarter, twiddle + 6 * quarter);
        }
        else if (n == 16)
        {
            for (T* p = data; p < data + 32; p += 8)
                Butterfly(p, 2, p[4], p[5], p[2], p[3], p[6], p[7]);
        }
        else
        {
            for (T* p = data; p < data + 16; p += 4)
                (p[0], p[1], p[2], p[3]) = (p[0] + p[2], p[1] + p[3], p[0] - p[2], p[1] - p[3]);
        }
        for (T* p = data; p < data + stride; p += 2, twiddle += 6)
        {
            Rotate(p + 2 * stride, twiddle, out T br, out T bi);
            Rotate(p + stride, twiddle + 2, out T cr, out T ci);
            Rotate(p + 3 * stride, twiddle + 4, out T dr, out T di);
            Butterfly(p, stride, br, bi, cr, ci, dr, di);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Rotate<T>(T* value, double* twiddle, out T real, out T imaginary)
        where T : unmanaged, ILanes<T>
    {
        T cos = twiddle[0],
            sin = twiddle[1],
            x = value[0],
            y = value[1];
        real = T.Fnma(y, sin, x * cos);
        imaginary = T.Fma(y, cos, x * sin);
    }

    [MethodImpl(AggressiveInlining)]
    private static void Butterfly<T>(T* p, nint stride, T br, T bi, T cr, T ci, T dr, T di)
        where T : unmanaged, ILanes<T>
    {
        T sumR = p[0] + cr,
            sumI = p[1] + ci,
            differenceR = p[0] - cr,
            differenceI = p[1] - ci;
        T oddR = br + dr,
            oddI = bi + di,
            turnedR = di - bi,
            turnedI = br - dr;
        p[0] = sumR + oddR;
        p[1] = sumI + oddI;
        p[stride] = differenceR + turnedR;
        p[stride + 1] = differenceI + turnedI;
        p[2 * stride] = sumR - oddR;
        p[2 * stride + 1] = sumI - oddI;
        p[3 * stride] = differenceR - turnedR;
        p[3 * stride + 1] = differenceI - turnedI;
    }
}
