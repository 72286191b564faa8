using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace RollSim.Numerics;

/// <summary>Sixteen lanes of floats: AVX-512.</summary>
internal readonly struct Singles16(Vector512<float> value) : ISingleLanes<Singles16, Lanes8>
{
    private readonly Vector512<float> value = value;

    public static int Count => 16;

    public static bool IsSingle => true;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Singles16(double value) => new(Vector512.Create((float)value));

    [MethodImpl(AggressiveInlining)]
    public static Singles16 Of(in LaneConstant constant) => new(Vector512.Create(constant.Rounded));

    [MethodImpl(AggressiveInlining)]
    public static Singles16 Narrow(Lanes8 lower, Lanes8 upper) => new(Vector512.Narrow(lower.Value, upper.Value));

    [MethodImpl(AggressiveInlining)]
    public static Singles16 operator +(Singles16 a, Singles16 b) => new(a.value + b.value);

    [MethodImpl(AggressiveInlining)]
    public static Singles16 operator -(Singles16 a, Singles16 b) => new(a.value - b.value);

    [MethodImpl(AggressiveInlining)]
    public static Singles16 operator *(Singles16 a, Singles16 b) => new(a.value * b.value);

    [MethodImpl(AggressiveInlining)]
    public static Singles16 operator /(Singles16 a, Singles16 b) => new(a.value / b.value);

    [MethodImpl(AggressiveInlining)]
    public static Singles16 operator &(Singles16 a, Singles16 b) => new(a.value & b.value);

    [MethodImpl(AggressiveInlining)]
    public static Singles16 operator |(Singles16 a, Singles16 b) => new(a.value | b.value);

    [MethodImpl(AggressiveInlining)]
    public static Singles16 operator ^(Singles16 a, Singles16 b) => new(a.value ^ b.value);

    [MethodImpl(AggressiveInlining)]
    public static Singles16 Fma(Singles16 a, Singles16 b, Singles16 c) =>
        new(Vector512.FusedMultiplyAdd(a.value, b.value, c.value));

    [MethodImpl(AggressiveInlining)]
    public static Singles16 Fnma(Singles16 a, Singles16 b, Singles16 c) =>
        new(Avx512F.FusedMultiplyAddNegated(a.value, b.value, c.value));

    [MethodImpl(AggressiveInlining)]
    public static Singles16 Abs(Singles16 a) => new(Vector512.Abs(a.value));

    [MethodImpl(AggressiveInlining)]
    public static Singles16 Sqrt(Singles16 a) => new(Vector512.Sqrt(a.value));

    [MethodImpl(AggressiveInlining)]
    public static Singles16 Min(Singles16 a, Singles16 b) => new(Vector512.MinNative(a.value, b.value));

    [MethodImpl(AggressiveInlining)]
    public static Singles16 Max(Singles16 a, Singles16 b) => new(Vector512.MaxNative(a.value, b.value));

    [MethodImpl(AggressiveInlining)]
    public static Singles16 IfLess(Singles16 a, Singles16 b, Singles16 x, Singles16 y) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(a.value, b.value), x.value, y.value));

    [MethodImpl(AggressiveInlining)]
    public static uint LessBits(Singles16 a, Singles16 b) =>
        (uint)Vector512.LessThan(a.value, b.value).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Singles16 operator <<(Singles16 a, int bits) => new((a.value.AsUInt32() << bits).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Singles16 operator >>>(Singles16 a, int bits) => new((a.value.AsUInt32() >>> bits).AsSingle());

    public static void FillUniform(ReadOnlySpan<ulong> keys, Buffer<LaneComplex<Singles16>> pairs, nint count) =>
        LaneRandom.FillNarrowed<Singles16, Lanes8>(keys, pairs, count);

    /// <remarks>
    /// While every lane is in one of the leading cells, their coefficients are picked from registers.
    /// </remarks>
    [MethodImpl(AggressiveInlining)]
    public static LaneCubic<Singles16> LookUp(in CubicCells table, Singles16 cell)
    {
        const uint bitsOfFarCells = CubicCells.SingleCellBits - (CubicCells.NearSingles - 1);
        Vector512<uint> cells = cell.value.AsUInt32();
        if (!table.AreAllNear && !Vector512.EqualsAll(cells & Vector512.Create(bitsOfFarCells), Vector512<uint>.Zero))
            return LookUpFar(table, cell);
        return new(
            Pick(table.OfNearCells<float>(0), cells),
            Pick(table.OfNearCells<float>(1), cells),
            Pick(table.OfNearCells<float>(2), cells),
            Pick(table.OfNearCells<float>(3), cells)
        );
    }

    /// <summary>Each register takes the four coefficients of four lanes, and the four are transposed.</summary>
    [MethodImpl(AggressiveInlining)]
    private static LaneCubic<Singles16> LookUpFar(in CubicCells table, Singles16 cell)
    {
        Vector512<uint> cells = cell.value.AsUInt32() & Vector512.Create(CubicCells.SingleCellBits);
        Buffer<Vector128<float>> all = table.SingleCells;
        Vector512<float> a = FourCells(all, cells[0], cells[4], cells[8], cells[12]);
        Vector512<float> b = FourCells(all, cells[1], cells[5], cells[9], cells[13]);
        Vector512<float> c = FourCells(all, cells[2], cells[6], cells[10], cells[14]);
        Vector512<float> d = FourCells(all, cells[3], cells[7], cells[11], cells[15]);
        Vector512<double> lowPowersOfAB = Avx512F.UnpackLow(a, b).AsDouble();
        Vector512<double> lowPowersOfCD = Avx512F.UnpackLow(c, d).AsDouble();
        Vector512<double> highPowersOfAB = Avx512F.UnpackHigh(a, b).AsDouble();
        Vector512<double> highPowersOfCD = Avx512F.UnpackHigh(c, d).AsDouble();
        return new(
            new(Avx512F.UnpackLow(lowPowersOfAB, lowPowersOfCD).AsSingle()),
            new(Avx512F.UnpackHigh(lowPowersOfAB, lowPowersOfCD).AsSingle()),
            new(Avx512F.UnpackLow(highPowersOfAB, highPowersOfCD).AsSingle()),
            new(Avx512F.UnpackHigh(highPowersOfAB, highPowersOfCD).AsSingle())
        );
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector512<float> FourCells(Buffer<Vector128<float>> all, uint a, uint b, uint c, uint d) =>
        Vector512.Create(Vector256.Create(all[(nint)a], all[(nint)b]), Vector256.Create(all[(nint)c], all[(nint)d]));

    [MethodImpl(AggressiveInlining)]
    private static Singles16 Pick(Buffer<float> thirtyTwo, Vector512<uint> index)
    {
        Buffer<Vector512<float>> registers = thirtyTwo.As<Vector512<float>>();
        return new(Avx512F.PermuteVar16x32x2(registers[0], index.AsInt32(), registers[1]));
    }
}
