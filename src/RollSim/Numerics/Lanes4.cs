using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace RollSim.Numerics;

/// <summary>Four lanes: AVX2.</summary>
internal readonly unsafe struct Lanes4(Vector256<double> value) : ILanes<Lanes4>
{
    private readonly Vector256<double> value = value;

    public static int Count => 4;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes4(double value) => new(Vector256.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator +(Lanes4 a, Lanes4 b) => new(a.value + b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator -(Lanes4 a, Lanes4 b) => new(a.value - b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator *(Lanes4 a, Lanes4 b) => new(a.value * b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator /(Lanes4 a, Lanes4 b) => new(a.value / b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator &(Lanes4 a, Lanes4 b) => new(a.value & b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator |(Lanes4 a, Lanes4 b) => new(a.value | b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator ^(Lanes4 a, Lanes4 b) => new(a.value ^ b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Fma(Lanes4 a, Lanes4 b, Lanes4 c) =>
        new(Vector256.FusedMultiplyAdd(a.value, b.value, c.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Fnma(Lanes4 a, Lanes4 b, Lanes4 c) =>
        new(System.Runtime.Intrinsics.X86.Fma.MultiplyAddNegated(a.value, b.value, c.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Abs(Lanes4 a) => new(Vector256.Abs(a.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Sqrt(Lanes4 a) => new(Vector256.Sqrt(a.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Min(Lanes4 a, Lanes4 b) => new(Vector256.MinNative(a.value, b.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Max(Lanes4 a, Lanes4 b) => new(Vector256.MaxNative(a.value, b.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 IfLess(Lanes4 a, Lanes4 b, Lanes4 x, Lanes4 y) =>
        new(Vector256.ConditionalSelect(Vector256.LessThan(a.value, b.value), x.value, y.value));

    [MethodImpl(AggressiveInlining)]
    public static uint LessBits(Lanes4 a, Lanes4 b) =>
        Vector256.LessThan(a.value, b.value).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator <<(Lanes4 a, int bits) => new((a.value.AsUInt64() << bits).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator >>>(Lanes4 a, int bits) => new((a.value.AsUInt64() >>> bits).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 AddBits(Lanes4 a, Lanes4 b) => new((a.value.AsUInt64() + b.value.AsUInt64()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Cubic(in CubicCells table, Lanes4 cell, Lanes4 t)
    {
        Vector256<uint> index = cell.value.AsUInt32();
        double* a = table.ByCell + 4 * index[0],
            b = table.ByCell + 4 * index[2],
            c = table.ByCell + 4 * index[4],
            d = table.ByCell + 4 * index[6];
        Vector256<double> lowAC = Pair(a, c),
            lowBD = Pair(b, d),
            highAC = Pair(a + 2, c + 2),
            highBD = Pair(b + 2, d + 2);
        return CubicCells.Horner<Lanes4>(
            new(Avx.UnpackLow(lowAC, lowBD)),
            new(Avx.UnpackHigh(lowAC, lowBD)),
            new(Avx.UnpackLow(highAC, highBD)),
            new(Avx.UnpackHigh(highAC, highBD)),
            t
        );
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector256<double> Pair(double* a, double* b) =>
        Vector256.Create(Vector128.Load(a), Vector128.Load(b));
}
