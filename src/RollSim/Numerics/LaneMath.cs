namespace RollSim.Numerics;

/// <summary>Elementary functions built from exactly rounded operations, because the platform's differ with the instruction set.</summary>
internal static class LaneMath
{
    /// <summary>Adding this rounds to a whole number and leaves it in the low bits.</summary>
    public const double Rounder = 6755399441055744.0;

    private const double Ln2 = 0.6931471805599453;

    /// <summary>The cubic on 0..1 with these end values and end slopes, at <paramref name="s"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Hermite<T>(T y0, T slope0, T y1, T slope1, T s)
        where T : unmanaged, ILanes<T>
    {
        T bow = y1 - y0 - slope0,
            twist = T.Fnma(bow, 2.0, slope1 - slope0);
        return T.Fma(T.Fma(T.Fma(twist, s, bow - twist), s, slope0), s, y0);
    }

    /// <summary>e^x to a relative 1e-11, saturating beyond ±170.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Exp<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        PowerOfTwo(x * (1 / Ln2), out T scale, out T numerator, out T denominator);
        return scale * numerator / denominator;
    }

    /// <summary>1/(1 + 2^x), sharing one division with the power.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T FallingLogistic<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        PowerOfTwo(x, out T scale, out T numerator, out T denominator);
        return denominator / T.Fma(scale, numerator, denominator);
    }

    /// <summary>The natural logarithm of a positive normal number, to an absolute 1e-12.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Log<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        T biased = (x * 1.4142135623730951) >>> 52;
        T exponent = (biased | Rounder) - (Rounder + 1023);
        T mantissa = x * (((Rounder + 1023) - exponent) << 52);
        T s = (mantissa - 1.0) / (mantissa + 1.0),
            z = s * s;
        T series = T.Fma(T.Fma(T.Fma(z, 2.0 / 13, 2.0 / 11), z, 2.0 / 9), z, 2.0 / 7);
        series = T.Fma(T.Fma(T.Fma(series, z, 2.0 / 5), z, 2.0 / 3), z, 2.0);
        return T.Fma(exponent, Ln2, s * series);
    }

    /// <summary>Sine and cosine of an angle given in whole turns, to an absolute 1e-11.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void SinCosTurns<T>(T turns, out T sin, out T cos)
        where T : unmanaged, ILanes<T>
    {
        // Taylor series of a quarter of the angle, doubled twice: no lane needs a branch.
        T x = (turns - (turns + Rounder - Rounder)) * (Math.PI / 2),
            z = x * x;
        T s = T.Fma(T.Fma(T.Fma(z, 1.0 / 6227020800, -1.0 / 39916800), z, 1.0 / 362880), z, -1.0 / 5040);
        s = x * T.Fma(T.Fma(T.Fma(s, z, 1.0 / 120), z, -1.0 / 6), z, 1.0);
        T c = T.Fma(T.Fma(T.Fma(z, 1.0 / 479001600, -1.0 / 3628800), z, 1.0 / 40320), z, -1.0 / 720);
        c = T.Fma(T.Fma(T.Fma(c, z, 1.0 / 24), z, -0.5), z, 1.0);
        T halfSin = (s + s) * c,
            halfCos = T.Fnma(s + s, s, 1.0);
        sin = (halfSin + halfSin) * halfCos;
        cos = T.Fnma(halfSin + halfSin, halfSin, 1.0);
    }

    /// <summary>2^x = scale·numerator/denominator, by the [4/4] Padé approximant of the fractional part.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void PowerOfTwo<T>(T x, out T scale, out T numerator, out T denominator)
        where T : unmanaged, ILanes<T>
    {
        // The bound keeps products of the result clear of subnormal numbers, which are slow.
        x = T.Min(T.Max(x, -250.0), 250.0);
        T shifted = x + (Rounder + 1023);
        T r = x - (shifted - (Rounder + 1023)),
            z = r * r;
        T even = T.Fma(T.Fma(z, Ln2 * Ln2 * Ln2 * Ln2 / 1680, Ln2 * Ln2 * 3 / 28), z, 1.0);
        T odd = T.Fma(z, Ln2 * Ln2 * Ln2 / 84, Ln2 / 2);
        scale = shifted << 52;
        numerator = T.Fma(odd, r, even);
        denominator = T.Fnma(odd, r, even);
    }
}
