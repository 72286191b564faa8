using RollSim.Damping;
using RollSim.Ships;

namespace RollSim.Identification;

/// <summary>The ship at full scale with the measured period, which gives a decay's damping its dimensions.</summary>
internal sealed class FullScaleShip
{
    /// <summary>Periods that differ by a greater share are unlikely to be those of one ship.</summary>
    private const double PeriodTolerance = 0.05;

    private readonly Ship ship;

    /// <param name="given">The model or the ship; whichever its period is nearer to.</param>
    /// <param name="measuredPeriod">The natural period in the records.</param>
    /// <param name="scale">The ship's length over the model's.</param>
    public FullScaleShip(Ship given, double measuredPeriod, double scale)
    {
        double period = measuredPeriod * Math.Sqrt(scale);
        double mismatchAsModel = Math.Abs(Math.Log(given.NaturalPeriod / measuredPeriod));
        double mismatchAsShip = Math.Abs(Math.Log(given.NaturalPeriod / period));
        double enlargement = mismatchAsModel < mismatchAsShip ? scale : 1;

        double expectedPeriod = given.NaturalPeriod * Math.Sqrt(enlargement);
        if (Math.Abs(expectedPeriod / period - 1) > PeriodTolerance)
            Warnings = [DecayWarnings.PeriodMismatch(given.NaturalPeriod, measuredPeriod)];

        double displacement = given.Displacement * Math.Pow(enlargement, 3);
        ship = Ship.FromPeriod(displacement, given.Gm * enlargement, period, gravity: given.Gravity);
        if (given.Particulars.Beam is { } beam)
            ship = ship with { Particulars = new() { Beam = beam * enlargement } };
    }

    public IReadOnlyList<Warning> Warnings { get; } = [];

    public PolynomialDamping Damping(IReadOnlyList<double> extinction) =>
        PolynomialDamping.FromExtinction(ship, extinction[0], extinction[1], extinction[2]);

    /// <summary>The ITTC coefficients; null if the beam is not known.</summary>
    public double[]? Nondimensional(PolynomialDamping damping)
    {
        if (ship.Particulars.Beam is null)
            return null;
        var unit = PolynomialDamping.FromNondimensional(ship, 1, 1, 1);
        return [damping.Linear / unit.Linear, damping.Quadratic / unit.Quadratic, damping.Cubic / unit.Cubic];
    }
}
