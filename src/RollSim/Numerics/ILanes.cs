namespace RollSim.Numerics;

/// <summary>
/// A few doubles worked on at once, one per realization. Every operation is exactly rounded and looks at its own lane
/// only, so a formula gives the same bits at any width. Multiply-add is fused where <see cref="Fma"/> says so and
/// nowhere else.
/// </summary>
internal interface ILanes<T>
    where T : unmanaged, ILanes<T>
{
    static abstract int Count { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    /// <summary>a·b + c with one rounding.</summary>
    static abstract T Fma(T a, T b, T c);

    /// <summary>c − a·b with one rounding.</summary>
    static abstract T Fnma(T a, T b, T c);
    static abstract T Abs(T a);
    static abstract T Min(T a, T b);
    static abstract T Max(T a, T b);
    static abstract T Sqrt(T a);

    /// <summary>a &lt; b ? x : y in each lane.</summary>
    static abstract T IfLess(T a, T b, T x, T y);

    /// <summary>One bit per lane, set where a &lt; b.</summary>
    static abstract uint LessBits(T a, T b);

    // The next six treat each lane as a 64-bit integer.
    static abstract T operator &(T a, T b);

    static abstract T operator |(T a, T b);

    static abstract T operator ^(T a, T b);

    static abstract T operator <<(T a, int bits);

    static abstract T operator >>>(T a, int bits);

    static abstract T AddBits(T a, T b);

    /// <summary>
    /// Each lane's cubic from <paramref name="table"/> at <paramref name="t"/>. The cell's number is in the low 32 bits
    /// of <paramref name="cell"/>.
    /// </summary>
    static abstract T Cubic(in CubicCells table, T cell, T t);
}
