using RollSim.Ships;

namespace RollSim.Prediction;

/// <summary>What Ikeda's two methods share: lift, and the effect of speed (ITTC procedure 7.5-02-07-04.5).</summary>
internal abstract class IkedaMethod(
    PredictionMethod method,
    Ship ship,
    double speed,
    double frequency,
    params (string Key, double? Value)[] needs
)
    : Predictor(
        method,
        ship,
        speed,
        frequency,
        [("kg", ship.Particulars.Kg), ("midship_coefficient", ship.Particulars.MidshipCoefficient), .. needs]
    )
{
    /// <summary>OG, which is positive when G is below the waterline.</summary>
    protected double AxisDepth => Draft - Known.Kg!.Value;

    protected double Midship => Known.MidshipCoefficient!.Value;

    /// <summary>Kato's equivalent radius.</summary>
    protected double FrictionRadius =>
        ((0.887 + 0.145 * Block) * (1.7 * Draft + Block * Beam) - 2 * AxisDepth) / Math.PI;

    protected DampingParts AtSpeed(double friction, double eddy, double keels)
    {
        double reduced = Speed / (Frequency * Length),
            tau = Speed * Frequency / Ship.Gravity,
            xi = Frequency * Frequency * Draft / Ship.Gravity;
        double a1 = 1 + Math.Pow(xi, -1.2) * Math.Exp(-2 * xi),
            a2 = 0.5 + Math.Exp(-2 * xi) / xi;
        double waveFactor =
            Speed == 0
                ? 1
                : (
                    a2
                    + 1
                    + (a2 - 1) * Math.Tanh(20 * (tau - 0.3))
                    + (2 * a1 - a2 - 1) * Math.Exp(-150 * Math.Pow(tau - 0.25, 2))
                ) / 2;
        if (waveFactor > 12)
            Warnings.Add(
                Invariant(
                    $"{Name(Method)} multiplies the wave damping by {waveFactor:0} for speed, which is far beyond the tests behind that factor."
                )
            );
        double slope =
                Math.Tau * Draft / Length
                + (
                    Midship <= 0.92 ? 0
                    : Midship <= 0.97 ? 0.1
                    : 0.3
                ) * (4.1 * Beam / Length - 0.045),
            flowLever = 0.3 * Draft,
            forceLever = 0.5 * Draft;
        double lift =
            0.5
            * Known.WaterDensity
            * Speed
            * Length
            * Draft
            * slope
            * (flowLever * forceLever - 1.4 * AxisDepth * flowLever + 0.7 * AxisDepth * AxisDepth);
        return new(
            friction * (1 + 4.1 * reduced),
            WaveAtRest * waveFactor,
            eddy / (1 + Math.Pow(reduced / 0.04, 2)),
            keels,
            lift
        );
    }
}
