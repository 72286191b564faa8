using System.Runtime.Intrinsics;

namespace RollSim.Numerics;

/// <summary>Two lanes: Arm, and x86 without AVX2.</summary>
internal readonly struct Lanes2(Vector128<double> value) : ILanes<Lanes2>
{
    private readonly Vector128<double> value = value;

    public static int Count => 2;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes2(double value) => new(Vector128.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator +(Lanes2 a, Lanes2 b) => new(a.value + b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator -(Lanes2 a, Lanes2 b) => new(a.value - b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator *(Lanes2 a, Lanes2 b) => new(a.value * b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator /(Lanes2 a, Lanes2 b) => new(a.value / b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator &(Lanes2 a, Lanes2 b) => new(a.value & b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator |(Lanes2 a, Lanes2 b) => new(a.value | b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator ^(Lanes2 a, Lanes2 b) => new(a.value ^ b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Fma(Lanes2 a, Lanes2 b, Lanes2 c) =>
        new(Vector128.FusedMultiplyAdd(a.value, b.value, c.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Fnma(Lanes2 a, Lanes2 b, Lanes2 c) =>
        new(Vector128.FusedMultiplyAdd(-a.value, b.value, c.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Abs(Lanes2 a) => new(Vector128.Abs(a.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Sqrt(Lanes2 a) => new(Vector128.Sqrt(a.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Min(Lanes2 a, Lanes2 b) => new(Vector128.MinNative(a.value, b.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Max(Lanes2 a, Lanes2 b) => new(Vector128.MaxNative(a.value, b.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 IfLess(Lanes2 a, Lanes2 b, Lanes2 x, Lanes2 y) =>
        new(Vector128.ConditionalSelect(Vector128.LessThan(a.value, b.value), x.value, y.value));

    [MethodImpl(AggressiveInlining)]
    public static uint LessBits(Lanes2 a, Lanes2 b) =>
        Vector128.LessThan(a.value, b.value).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator <<(Lanes2 a, int bits) => new((a.value.AsUInt64() << bits).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator >>>(Lanes2 a, int bits) => new((a.value.AsUInt64() >>> bits).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 AddBits(Lanes2 a, Lanes2 b) => new((a.value.AsUInt64() + b.value.AsUInt64()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Cubic(in CubicCells table, Lanes2 cell, Lanes2 t)
    {
        Vector128<ulong> cells = cell.value.AsUInt64();
        Buffer<double> first = table.OfCell((uint)cells[0]);
        Buffer<double> second = table.OfCell((uint)cells[1]);
        return CubicCells.Horner<Lanes2>(
            new(Vector128.Create(first[0], second[0])),
            new(Vector128.Create(first[1], second[1])),
            new(Vector128.Create(first[2], second[2])),
            new(Vector128.Create(first[3], second[3])),
            t
        );
    }
}
