namespace RollSim.Ships;

/// <summary>GZ = tcg·cos φ + c₁φ + c₃φ³ + c₅φ⁵ + ….</summary>
internal sealed class PolynomialGz : GzCurve
{
    /// <summary>This many terms of its series give the sine to 1e-6 as far as 180°.</summary>
    private const int SineTerms = 8;

    private readonly double[] coefficients;

    private readonly double tcg;

    public PolynomialGz(double[] coefficients, double tcg = 0)
    {
        if (coefficients.Length == 0 || !coefficients.All(double.IsFinite))
            throw new ModelException(
                "ship.gz.polynomial",
                "The GZ polynomial needs at least one coefficient, and all must be numbers."
            );
        this.coefficients = coefficients;
        this.tcg = tcg;
    }

    internal override LaneShape Shape => new Form(coefficients.Length, IsOdd);

    internal override bool IsOdd => tcg == 0;

    public override double Lever(double heel) => heel * EvenSeries(heel, _ => 1) + tcg * Math.Cos(heel);

    public override double Slope(double heel) => EvenSeries(heel, power => power) - tcg * Math.Sin(heel);

    public override double Area(double heel) =>
        heel * heel * EvenSeries(heel, power => 1.0 / (power + 1)) + tcg * Math.Sin(heel);

    public override GzCurve WithGRaised(double rise)
    {
        var raised = new double[Math.Max(coefficients.Length, SineTerms)];
        coefficients.CopyTo(raised, 0);
        double ofSine = 1;
        for (int i = 0; i < SineTerms; i++)
        {
            raised[i] -= rise * ofSine;
            ofSine /= -(2 * i + 2) * (2 * i + 3);
        }
        return new PolynomialGz(raised, tcg);
    }

    internal override GzCurve WithGToPort(double tcg) => new PolynomialGz(coefficients, this.tcg + tcg);

    internal override Restoring<T> CreateLanes<T>(LaneBlock<T> block, Func<int, Ship> shipOfLane)
    {
        PolynomialGz OfLane(int lane) => (PolynomialGz)shipOfLane(lane).Gz;
        var odd = new Levers<T>(new Rows<T>(block.Gather(lane => OfLane(lane).coefficients), coefficients.Length));
        if (IsOdd)
            return new Restoring<T, Levers<T>>(block, shipOfLane, odd);

        return new Restoring<T, ListedLevers<T>>(block, shipOfLane, new(odd, block.Row(lane => OfLane(lane).tcg)));
    }

    /// <summary>c₁·f(1) + c₃·f(3)·φ² + c₅·f(5)·φ⁴ + …, by Horner's rule.</summary>
    private double EvenSeries(double heel, Func<int, double> factorOfPower)
    {
        double sum = 0;
        for (int i = coefficients.Length - 1; i >= 0; i--)
            sum = sum * heel * heel + coefficients[i] * factorOfPower(2 * i + 1);
        return sum;
    }

    private sealed record Form(int Terms, bool IsOdd) : LaneShape;

    /// <summary>Has a row of coefficients for each vector.</summary>
    private readonly struct Levers<T>(Rows<T> coefficients) : ILevers<T>
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(AggressiveInlining)]
        public T At(nint vector, T heel)
        {
            Buffer<T> own = coefficients[vector];
            nint last = coefficients.Width - 1;
            T square = heel * heel;
            T sum = own[last];
            for (nint i = last - 1; i >= 0; i--)
                sum = T.Fma(sum, square, own[i]);
            return sum * heel;
        }
    }

    private readonly struct ListedLevers<T>(Levers<T> odd, Buffer<T> tcg) : ILevers<T>
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(AggressiveInlining)]
        public T At(nint vector, T heel)
        {
            LaneMath.SinCosTurns(heel * (1 / Math.Tau), out _, out T cos);
            return T.Fma(tcg[vector], cos, odd.At(vector, heel));
        }
    }
}
