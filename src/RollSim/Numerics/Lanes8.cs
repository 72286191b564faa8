using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace RollSim.Numerics;

/// <summary>Eight lanes: AVX-512.</summary>
internal readonly struct Lanes8(Vector512<double> value) : ILanes<Lanes8>
{
    private readonly Vector512<double> value = value;

    public static int Count => 8;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes8(double value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator +(Lanes8 a, Lanes8 b) => new(a.value + b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator -(Lanes8 a, Lanes8 b) => new(a.value - b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator *(Lanes8 a, Lanes8 b) => new(a.value * b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator /(Lanes8 a, Lanes8 b) => new(a.value / b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator &(Lanes8 a, Lanes8 b) => new(a.value & b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator |(Lanes8 a, Lanes8 b) => new(a.value | b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator ^(Lanes8 a, Lanes8 b) => new(a.value ^ b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Fma(Lanes8 a, Lanes8 b, Lanes8 c) =>
        new(Vector512.FusedMultiplyAdd(a.value, b.value, c.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Fnma(Lanes8 a, Lanes8 b, Lanes8 c) =>
        new(Avx512F.FusedMultiplyAddNegated(a.value, b.value, c.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Abs(Lanes8 a) => new(Vector512.Abs(a.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Sqrt(Lanes8 a) => new(Vector512.Sqrt(a.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Min(Lanes8 a, Lanes8 b) => new(Vector512.MinNative(a.value, b.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Max(Lanes8 a, Lanes8 b) => new(Vector512.MaxNative(a.value, b.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 IfLess(Lanes8 a, Lanes8 b, Lanes8 x, Lanes8 y) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(a.value, b.value), x.value, y.value));

    [MethodImpl(AggressiveInlining)]
    public static uint LessBits(Lanes8 a, Lanes8 b) =>
        (uint)Vector512.LessThan(a.value, b.value).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator <<(Lanes8 a, int bits) => new((a.value.AsUInt64() << bits).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator >>>(Lanes8 a, int bits) => new((a.value.AsUInt64() >>> bits).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 AddBits(Lanes8 a, Lanes8 b) => new((a.value.AsUInt64() + b.value.AsUInt64()).AsDouble());

    /// <remarks>
    /// While every lane is in one of the leading cells, their coefficients are picked from registers.
    /// </remarks>
    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Cubic(in CubicCells table, Lanes8 cell, Lanes8 t)
    {
        const ulong bitsOfFarCells = uint.MaxValue - (CubicCells.NearCells - 1);
        Vector512<ulong> cells = cell.value.AsUInt64();
        if (Vector512.EqualsAll(cells & Vector512.Create(bitsOfFarCells), Vector512<ulong>.Zero))
        {
            return CubicCells.Horner(
                Pick(table.OfNearCells(0), cells),
                Pick(table.OfNearCells(1), cells),
                Pick(table.OfNearCells(2), cells),
                Pick(table.OfNearCells(3), cells),
                t
            );
        }
        Lanes4 lower = Lanes4.Cubic(table, new(cell.value.GetLower()), new(t.value.GetLower()));
        Lanes4 upper = Lanes4.Cubic(table, new(cell.value.GetUpper()), new(t.value.GetUpper()));
        return new(
            Vector512.Create(
                Unsafe.BitCast<Lanes4, Vector256<double>>(lower),
                Unsafe.BitCast<Lanes4, Vector256<double>>(upper)
            )
        );
    }

    [MethodImpl(AggressiveInlining)]
    private static Lanes8 Pick(Buffer<double> sixteen, Vector512<ulong> index)
    {
        Buffer<Vector512<double>> registers = sixteen.As<Vector512<double>>();
        return new(Avx512F.PermuteVar8x64x2(registers[0], index.AsInt64(), registers[1]));
    }
}
