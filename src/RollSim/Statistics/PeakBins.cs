namespace RollSim.Statistics;

/// <summary>Bins of amplitude read straight from a double's bits: 32 to the octave, from 0.014° to 229°.</summary>
internal static class PeakBins
{
    public const int Count = Octaves * PerOctave;

    private const int Octaves = 14;
    private const int BitsPerOctave = 5;
    private const int PerOctave = 1 << BitsPerOctave;

    /// <summary>The bits of the mantissa that are finer than a bin.</summary>
    private const int IgnoredBits = 52 - BitsPerOctave;

    /// <summary>What the remaining bits read for 2⁻¹² rad.</summary>
    private const int Lowest = (1023 - 12) * PerOctave;

    /// <summary>At or above <see cref="Count"/> for an infinite amplitude.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long Of(double amplitude) =>
        Math.Max((long)(BitConverter.DoubleToUInt64Bits(amplitude) >> IgnoredBits) - Lowest, 0);

    public static double LowerEdge(int bin) =>
        bin == 0 ? 0 : BitConverter.Int64BitsToDouble((long)(bin + Lowest) << IgnoredBits);
}
