namespace RollSim.Numerics;

/// <summary>The coefficients of a piecewise cubic, laid out both ways that the lane types read fastest.</summary>
internal readonly struct CubicCells
{
    public const int Powers = 4;

    /// <summary>How many leading cells two AVX-512 registers hold.</summary>
    public const int NearCells = 16;

    private readonly Buffer<double> byCell;
    private readonly Buffer<double> byPower;

    /// <summary>Takes four coefficients for each cell, lowest power first.</summary>
    public CubicCells(LaneMemory memory, double[] coefficients)
    {
        byCell = memory.Allocate<double>(coefficients.Length);
        byPower = memory.Allocate<double>(Powers * NearCells);
        for (int i = 0; i < coefficients.Length; i++)
            byCell[i] = coefficients[i];
        for (int i = 0; i < Math.Min(coefficients.Length, Powers * NearCells); i++)
            OfNearCells(i % Powers)[i / Powers] = coefficients[i];
    }

    /// <summary>c0 + c1·t + c2·t² + c3·t³.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Horner<T>(T c0, T c1, T c2, T c3, T t)
        where T : unmanaged, ILanes<T> => T.Fma(T.Fma(T.Fma(c3, t, c2), t, c1), t, c0);

    /// <summary>The four coefficients of one cell.</summary>
    [MethodImpl(AggressiveInlining)]
    public Buffer<double> OfCell(uint cell) => byCell.Slice((nint)(Powers * cell), Powers);

    /// <summary>One power's coefficient in each of the first <see cref="NearCells"/> cells.</summary>
    [MethodImpl(AggressiveInlining)]
    public Buffer<double> OfNearCells(int power) => byPower.Slice(power * NearCells, NearCells);
}
