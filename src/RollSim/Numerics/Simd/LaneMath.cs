namespace RollSim.Numerics;

/// <summary>
/// Elementary functions built from exactly rounded operations, because the platform's differ with the instruction set.
/// The errors given are those in doubles; in floats they are a few roundings.
/// </summary>
internal static class LaneMath
{
    /// <summary>A number with only its sign bit set.</summary>
    public const double SignBit = -0.0;

    private const double Ln2 = 0.6931471805599453;
    private const double Sqrt2 = 1.4142135623730951;

    /// <summary>1.5·2⁵², or 1.5·2²³. Adding this rounds to a whole number and leaves it in the low bits.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Rounder<T>()
        where T : unmanaged, ILanes<T> => T.IsSingle ? 12582912.0 : 6755399441055744.0;

    [MethodImpl(AggressiveInlining)]
    public static T Negate<T>(T x)
        where T : unmanaged, ILanes<T> => x ^ SignBit;

    /// <summary>The cubic on 0..1 with these end values and end slopes, at <paramref name="s"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Hermite<T>(T y0, T slope0, T y1, T slope1, T s)
        where T : unmanaged, ILanes<T>
    {
        T offTangent = y1 - y0 - slope0;
        T cubic = T.Fnma(offTangent, 2.0, slope1 - slope0);
        T quadratic = offTangent - cubic;
        return new LaneCubic<T>(y0, slope0, quadratic, cubic).At(s);
    }

    /// <summary>e^x to a relative 1e-11, saturating beyond ±170, or ±41 in floats.</summary>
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
        // x = mantissa·2^exponent, with the mantissa between 1/√2 and √2.
        T biasedExponent = T.IsSingle ? (x * Sqrt2) >>> 23 : (x * Sqrt2) >>> 52;
        T exponent = (biasedExponent | Rounder<T>()) - ExponentRounder<T>();
        T mantissa = x * AsExponent(ExponentRounder<T>() - exponent);

        // ln(mantissa) = 2·artanh(s), by its series.
        T s = (mantissa - 1.0) / (mantissa + 1.0);
        T square = s * s;
        T series = T.Fma(T.Fma(T.Fma(square, 2.0 / 13, 2.0 / 11), square, 2.0 / 9), square, 2.0 / 7);
        series = T.Fma(T.Fma(T.Fma(series, square, 2.0 / 5), square, 2.0 / 3), square, 2.0);
        return T.Fma(exponent, Ln2, s * series);
    }

    /// <summary>Sine and cosine of an angle given in whole turns, to an absolute 1e-11.</summary>
    /// <remarks>The Taylor series of a quarter of the angle, doubled twice, so that no lane needs a branch.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static void SinCosTurns<T>(T turns, out T sin, out T cos)
        where T : unmanaged, ILanes<T>
    {
        T wholeTurns = turns + Rounder<T>() - Rounder<T>();
        T quarter = (turns - wholeTurns) * (Math.PI / 2);
        T z = quarter * quarter;

        T sinSeries = T.Fma(T.Fma(T.Fma(z, 1.0 / 6227020800, -1.0 / 39916800), z, 1.0 / 362880), z, -1.0 / 5040);
        T quarterSin = quarter * T.Fma(T.Fma(T.Fma(sinSeries, z, 1.0 / 120), z, -1.0 / 6), z, 1.0);
        T cosSeries = T.Fma(T.Fma(T.Fma(z, 1.0 / 479001600, -1.0 / 3628800), z, 1.0 / 40320), z, -1.0 / 720);
        T quarterCos = T.Fma(T.Fma(T.Fma(cosSeries, z, 1.0 / 24), z, -0.5), z, 1.0);

        T halfSin = (quarterSin + quarterSin) * quarterCos;
        T halfCos = T.Fnma(quarterSin + quarterSin, quarterSin, 1.0);
        sin = (halfSin + halfSin) * halfCos;
        cos = T.Fnma(halfSin + halfSin, halfSin, 1.0);
    }

    /// <summary>
    /// 2^x = scale·numerator/denominator, by the [4/4] Padé approximant of the fractional part. Floats take the [2/2]
    /// with its coefficients moved to give the least greatest error, 5e-7.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static void PowerOfTwo<T>(T x, out T scale, out T numerator, out T denominator)
        where T : unmanaged, ILanes<T>
    {
        x = T.Min(T.Max(x, -LargestPower<T>()), LargestPower<T>());
        T rounded = x + ExponentRounder<T>();
        T fraction = x - (rounded - ExponentRounder<T>());
        T even = T.Fma(fraction, fraction, 25.0391067);
        T odd = 8.6778388;
        if (!T.IsSingle)
        {
            T square = fraction * fraction;
            even = T.Fma(T.Fma(square, Ln2 * Ln2 * Ln2 * Ln2 / 1680, Ln2 * Ln2 * 3 / 28), square, 1.0);
            odd = T.Fma(square, Ln2 * Ln2 * Ln2 / 84, Ln2 / 2);
        }
        scale = AsExponent(rounded);
        numerator = T.Fma(odd, fraction, even);
        denominator = T.Fnma(odd, fraction, even);
    }

    /// <summary>Moves the low bits past the mantissa. A literal count compiles to a quicker shift.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T AsExponent<T>(T x)
        where T : unmanaged, ILanes<T> => T.IsSingle ? x << 23 : x << 52;

    /// <summary>Adding this to a power of two's exponent leaves that exponent, biased, in the low bits.</summary>
    [MethodImpl(AggressiveInlining)]
    private static double ExponentRounder<T>()
        where T : unmanaged, ILanes<T> => Rounder<T>() + (T.IsSingle ? 127 : 1023);

    /// <summary>The largest power of two used. It keeps products clear of subnormal numbers, which are slow.</summary>
    [MethodImpl(AggressiveInlining)]
    private static double LargestPower<T>()
        where T : unmanaged, ILanes<T> => T.IsSingle ? 60 : 250;
}
