namespace RollSim.Waves;

/// <summary>The time grid on which a random sea is made. It depends on the sea and the speed alone.</summary>
/// <param name="Step">The time between samples.</param>
/// <param name="Size">The samples in one segment of sea; a power of two.</param>
internal readonly record struct SeaGrid(double Step, int Size)
{
    /// <summary>
    /// Samples per half period of the fastest wave. The spline's false images are then under 1.6 % of that wave, and
    /// 1e-5 at a quarter of its frequency.
    /// </summary>
    private const double Oversampling = 1.5;

    /// <summary>A segment this long has as many bins below the peak frequency, which resolves the peak.</summary>
    private const double PeriodsPerSegment = 250;

    /// <summary>A segment that is made short on purpose still has a few bins across the peak.</summary>
    private const double MinPeriodsPerSegment = 40;

    private const int SmallestSize = 1024;

    /// <summary>Bounds the memory that each lane takes.</summary>
    private const int LargestSize = 1 << 18;

    /// <summary>To keep within the largest size, a segment may be up to this many times shorter than wanted.</summary>
    private const double MaxShortening = 4;

    /// <summary>The width of one bin of frequency.</summary>
    public double FrequencyStep => Math.Tau / (Size * Step);

    /// <summary>The grid that resolves both the fastest wave that the ship meets and the narrowest peak.</summary>
    public static SeaGrid For(double maxFrequency, double finestPeriod, double? shortSegment = null)
    {
        double step = Numeric.RoundDown(Math.PI / (Oversampling * maxFrequency));
        double segment = PeriodsPerSegment * finestPeriod;
        if (shortSegment is { } wanted)
            segment = Math.Max(wanted, MinPeriodsPerSegment * finestPeriod);
        double wantedSize = segment / step;
        if (wantedSize > MaxShortening * LargestSize)
            throw new ModelException(
                "sea",
                Invariant($"The ship meets waves of up to {maxFrequency:0.#} rad/s, ")
                    + "too wide a band beside the spectrum's peak to resolve both. Lower sea.max_frequency."
            );
        uint size = (uint)Math.Clamp(wantedSize, SmallestSize, LargestSize);
        return new(step, (int)BitOperations.RoundUpToPowerOf2(size));
    }
}
