namespace RollSim.Numerics;

/// <summary>The coefficients of a piecewise cubic, laid out both ways that the lane types read fastest.</summary>
internal readonly unsafe struct CubicCells
{
    /// <summary>How many leading cells two AVX-512 registers hold.</summary>
    public const int NearCells = 16;

    /// <summary>Four coefficients per cell, lowest power first.</summary>
    public readonly double* ByCell;

    /// <summary>The first <see cref="NearCells"/> cells again, one power after another.</summary>
    public readonly double* ByPower;

    public CubicCells(LaneMemory memory, double[] coefficients)
    {
        ByCell = memory.Allocate<double>(coefficients.Length);
        ByPower = memory.Allocate<double>(4 * NearCells);
        for (int i = 0; i < coefficients.Length; i++)
        {
            ByCell[i] = coefficients[i];
            if (i < 4 * NearCells)
                ByPower[i % 4 * NearCells + i / 4] = coefficients[i];
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static T Horner<T>(T c0, T c1, T c2, T c3, T t)
        where T : unmanaged, ILanes<T> => T.Fma(T.Fma(T.Fma(c3, t, c2), t, c1), t, c0);
}
