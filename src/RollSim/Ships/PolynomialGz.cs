using RollSim.Numerics;

namespace RollSim.Ships;

internal sealed class PolynomialGz(double[] coefficients) : GzCurve
{
    private readonly double[] coefficients =
        coefficients.Length > 0 && coefficients.All(double.IsFinite)
            ? coefficients
            : throw new ModelException(
                "ship.gz.polynomial",
                "The GZ polynomial needs at least one coefficient, and all must be numbers."
            );

    internal override object Shape => coefficients.Length;

    public override double Lever(double heel) => heel * EvenSeries(heel, _ => 1);

    public override double Slope(double heel) => EvenSeries(heel, power => power);

    public override double Area(double heel) => heel * heel * EvenSeries(heel, power => 1.0 / (power + 1));

    internal override unsafe Restoring<T> CreateLanes<T>(LaneBlock<T> block, Func<int, Ship> shipOfLane)
    {
        T* values = block.Gather(coefficients.Length, (lane, i) => ((PolynomialGz)shipOfLane(lane).Gz).coefficients[i]);
        return new Restoring<T, Levers<T>>(block, shipOfLane, new(values, coefficients.Length));
    }

    private double EvenSeries(double heel, Func<int, double> factorOfPower)
    {
        double sum = 0;
        for (int i = coefficients.Length - 1; i >= 0; i--)
            sum = sum * heel * heel + coefficients[i] * factorOfPower(2 * i + 1);
        return sum;
    }

    private readonly unsafe struct Levers<T>(T* values, nint count) : ILevers<T>
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(AggressiveInlining)]
        public T At(nint vector, T heel)
        {
            T* first = values + vector * count,
                c = first + count - 1;
            T square = heel * heel,
                sum = *c;
            while (c > first)
                sum = T.Fma(sum, square, *--c);
            return sum * heel;
        }
    }
}
