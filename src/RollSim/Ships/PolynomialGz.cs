using RollSim.Numerics;

namespace RollSim.Ships;

/// <summary>GZ = c₁φ + c₃φ³ + c₅φ⁵ + ….</summary>
internal sealed class PolynomialGz : GzCurve
{
    /// <summary>This many terms of its series give the sine to 1e-6 as far as 180°.</summary>
    private const int SineTerms = 8;

    private readonly double[] coefficients;

    public PolynomialGz(double[] coefficients)
    {
        if (coefficients.Length == 0 || !coefficients.All(double.IsFinite))
        {
            throw new ModelException(
                "ship.gz.polynomial",
                "The GZ polynomial needs at least one coefficient, and all must be numbers."
            );
        }
        this.coefficients = coefficients;
    }

    internal override LaneShape Shape => new Form(coefficients.Length);

    public override double Lever(double heel) => heel * EvenSeries(heel, _ => 1);

    public override double Slope(double heel) => EvenSeries(heel, power => power);

    public override double Area(double heel) => heel * heel * EvenSeries(heel, power => 1.0 / (power + 1));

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
        return new PolynomialGz(raised);
    }

    internal override Restoring<T> CreateLanes<T>(LaneBlock<T> block, Func<int, Ship> shipOfLane)
    {
        Buffer<T> gathered = block.Gather(lane => ((PolynomialGz)shipOfLane(lane).Gz).coefficients);
        return new Restoring<T, Levers<T>>(block, shipOfLane, new(new Rows<T>(gathered, coefficients.Length)));
    }

    /// <summary>c₁·f(1) + c₃·f(3)·φ² + c₅·f(5)·φ⁴ + …, by Horner's rule.</summary>
    private double EvenSeries(double heel, Func<int, double> factorOfPower)
    {
        double sum = 0;
        for (int i = coefficients.Length - 1; i >= 0; i--)
            sum = sum * heel * heel + coefficients[i] * factorOfPower(2 * i + 1);
        return sum;
    }

    private sealed record Form(int Terms) : LaneShape;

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
}
