using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace RollSim.Numerics;

/// <summary>Four lanes: AVX2.</summary>
internal readonly struct Lanes4(Vector256<double> value) : ILanes<Lanes4>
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

    /// <remarks>Loading each lane's cell and transposing is quicker than the gather instruction.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Cubic(in CubicCells table, Lanes4 cell, Lanes4 t)
    {
        Vector256<uint> halves = cell.value.AsUInt32();
        Buffer<Vector128<double>> a = table.OfCell(halves[0]).As<Vector128<double>>();
        Buffer<Vector128<double>> b = table.OfCell(halves[2]).As<Vector128<double>>();
        Buffer<Vector128<double>> c = table.OfCell(halves[4]).As<Vector128<double>>();
        Buffer<Vector128<double>> d = table.OfCell(halves[6]).As<Vector128<double>>();
        Vector256<double> lowPowersOfAC = Vector256.Create(a[0], c[0]);
        Vector256<double> lowPowersOfBD = Vector256.Create(b[0], d[0]);
        Vector256<double> highPowersOfAC = Vector256.Create(a[1], c[1]);
        Vector256<double> highPowersOfBD = Vector256.Create(b[1], d[1]);
        return CubicCells.Horner<Lanes4>(
            new(Avx.UnpackLow(lowPowersOfAC, lowPowersOfBD)),
            new(Avx.UnpackHigh(lowPowersOfAC, lowPowersOfBD)),
            new(Avx.UnpackLow(highPowersOfAC, highPowersOfBD)),
            new(Avx.UnpackHigh(highPowersOfAC, highPowersOfBD)),
            t
        );
    }
}
