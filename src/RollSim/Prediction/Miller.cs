using RollSim.Ships;

namespace RollSim.Prediction;

/// <summary>Miller's regression, as in Saad (2014) §2.2.7 but with the amplitude in radians and both keels' area.</summary>
internal sealed class Miller : Predictor
{
    public Miller(Ship ship, double speed, double frequency)
        : base(PredictionMethod.Miller, ship, speed, frequency, ("bilge_distance", ship.Particulars.BilgeDistance))
    {
        if (Block > 0.65)
            Warnings.Add(
                Invariant(
                    $"miller comes from slender, round-bilged warships; a block coefficient of {Block:0.###} is fuller than the 0.65 or less that is usual for those."
                )
            );
    }

    protected override DampingParts Parts(double amplitude)
    {
        double d = Known.BilgeDistance!.Value,
            f = Froude / Block;
        double perArea =
            Ship.CriticalDamping
            * 19.25
            * d
            * d
            * Math.Sqrt(d * amplitude)
            / (Block * Length * Math.Pow(Beam, 3) * Draft);
        return new(
            BilgeKeel: perArea * 2 * KeelSpan * KeelLength * Math.Sqrt(KeelSpan),
            Rest: perArea * 0.0024 * Length * Beam * Math.Sqrt(d)
                + Ship.CriticalDamping * 0.00085 * Length / Beam * Math.Sqrt(Length / Ship.Gm) * f * (1 + f + 2 * f * f)
        );
    }
}
