using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.Prediction;

/// <summary>Watanabe, Inoue and Takahashi's formula, as in Saad (2014) §2.2.3 but with a speed factor that is 1 at rest.</summary>
internal sealed class Watanabe(Ship ship, double speed, double frequency)
    : Predictor(
        PredictionMethod.Watanabe,
        ship,
        speed,
        frequency,
        ("kg", ship.Particulars.Kg),
        ("waterplane_coefficient", ship.Particulars.WaterplaneCoefficient),
        ("bilge_keels.efficiency", ship.Particulars.BilgeKeels is { } keels ? keels.Efficiency : 0)
    )
{
    protected override DampingParts Parts(double amplitude)
    {
        double fullness = Math.Min(Known.WaterplaneCoefficient!.Value, 1 - 1e-9),
            m = fullness / (1 - fullness),
            lever = Known.Kg!.Value - Draft / 2;
        double f = 1 - 4 / (m + 1) + 6 / (2 * m + 1) - 4 / (3 * m + 1) + 1 / (4 * m + 1);

        // The formula is in metres and tonnes of sea water.
        double form =
            (lever * (lever * lever + Draft * Draft / 4) + f * Math.Pow(Beam, 4) / (64 * Draft))
            * Length
            * Draft
            / (1.025 * Ship.Volume * Ship.Gm * Math.Pow(Ship.NaturalPeriod, 2));
        double tuning = Frequency / Ship.NaturalFrequency,
            bySpeed = 1 + 0.8 * (1 - Math.Exp(-10 * Froude)) / (tuning * tuning);

        // Bertin's N at 10° and 20° fixes the extinction coefficients.
        double Damping(double n10, double n20) =>
            Ship.CriticalDamping
            / Math.PI
            * form
            * bySpeed
            * (20 * (n10 - n20) + tuning * (2 * n20 - n10) * Angle.ToDegrees(amplitude));
        double hull = Block * Draft / Length,
            keel = KeelSpan * KeelLength * (Known.BilgeKeels?.Efficiency ?? 0) / (Length * Length);
        return new(BilgeKeel: Damping(1.5 * keel, keel), Rest: Damping(0.78 * hull + 0.03, 1.1 * hull + 0.02));
    }
}
