namespace RollSim.Statistics;

/// <summary>All that is kept of one realization. Sums are integrals over time; an event that did not happen is NaN.</summary>
internal struct RunRecord
{
    public double Time,
        RollSum,
        RollSquares,
        RateSquares,
        AccelerationSquares,
        LateralSquares,
        KeelTime,
        DeckTime,
        Work;
    public double RollMax,
        RateMax,
        AccelerationMax,
        LateralMax,
        Crossings,
        WaveMeanSquare;

    /// <summary>Half the range of roll in the last few periods, and in those before them.</summary>
    public double FinalAmplitude,
        EarlierAmplitude;

    /// <summary>A capsize in the warm-up has a negative time, and is a failure at time zero.</summary>
    public double FailureTime,
        CapsizeTime;

    public readonly bool Failed => !double.IsNaN(FailureTime);

    public readonly bool Capsized => !double.IsNaN(CapsizeTime);
}

/// <summary>The time covered by part of a record, with its integrals of roll and roll squared.</summary>
internal readonly record struct RollSums(double Time, double Sum, double Squares)
{
    public static RollSums operator -(RollSums a, RollSums b) =>
        new(a.Time - b.Time, a.Sum - b.Sum, a.Squares - b.Squares);

    public static RollSums operator +(RollSums a, RollSums b) =>
        new(a.Time + b.Time, a.Sum + b.Sum, a.Squares + b.Squares);
}

/// <summary>The outcome of consecutive realizations of one case.</summary>
/// <param name="Case">The case's place in its study.</param>
/// <param name="First">The number of the first realization, from 1.</param>
/// <param name="Records">One for each realization.</param>
/// <param name="Energy">For each realization, the energy taken by each term.</param>
/// <param name="Marks">For each realization of a small ensemble, the running sums at <see cref="MarkCount"/> even times; otherwise empty.</param>
/// <param name="Peaks">Counts of half-cycle peaks by <see cref="PeakBins"/>; empty when the forcing is not random.</param>
internal sealed record RunBatch(
    int Case,
    int First,
    RunRecord[] Records,
    double[] Energy,
    RollSums[] Marks,
    int[] Peaks
)
{
    public const int MarkCount = 24;

    /// <summary>Ensembles smaller than this have their records cut into parts to get an interval.</summary>
    public const int SmallEnsemble = 12;
}

/// <summary>Bins of amplitude read straight from a double's bits: 32 to the octave, from 0.014° to 229°.</summary>
internal static class PeakBins
{
    public const int Count = 14 * 32;
    private const int Shift = 52 - 5,
        Lowest = (1023 - 12) * 32;

    /// <summary>At or above <see cref="Count"/> for an infinite amplitude.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long Of(double amplitude) =>
        Math.Max((long)(BitConverter.DoubleToUInt64Bits(amplitude) >> Shift) - Lowest, 0);

    public static double LowerEdge(int bin) =>
        bin == 0 ? 0 : BitConverter.Int64BitsToDouble((long)(bin + Lowest) << Shift);
}
