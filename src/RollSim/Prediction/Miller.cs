namespace RollSim.Prediction;

/// <summary>The regression of Miller et al. 1974 (Saad 2014, §2.2.7), with roll in radians and both keels.</summary>
internal sealed class Miller : Predictor
{
    /// <summary>The source gives no range, so this is the largest Cb that is usual for slender warships.</summary>
    private const double FullestBlock = 0.65;

    public Miller(Ship ship, double speed, double frequency)
        : base(PredictionMethod.Miller, ship, speed, frequency, ("bilge_distance", ship.Particulars.BilgeDistance))
    {
        if (BlockCoefficient > FullestBlock)
            Warn(TooFullWarning());
    }

    protected override DampingParts RawParts(double amplitude)
    {
        // Saad 2014, eq. 56: the damping ratio at rest, as the sum of the keels' term and the hull's.
        double distance = Known.BilgeDistance!.Value;
        double ofMotion = Ship.CriticalDamping * 19.25 * distance * distance * Math.Sqrt(distance * amplitude);
        double scale = ofMotion / (BlockCoefficient * Length * Math.Pow(Beam, 3) * Draft);
        double keels = scale * 2 * KeelSpan * KeelLength * Math.Sqrt(KeelSpan);
        double hull = scale * 0.0024 * Length * Beam * Math.Sqrt(distance);
        return new() { BilgeKeel = keels, Rest = hull + AddedBySpeed() };
    }

    /// <summary>The damping that forward speed adds (Saad 2014, eq. 57).</summary>
    private double AddedBySpeed()
    {
        double f = FroudeNumber / BlockCoefficient;
        double scale = Ship.CriticalDamping * 0.00085 * Length / Beam * Math.Sqrt(Length / Ship.Gm);
        return scale * f * (1 + f + 2 * f * f);
    }

    private Warning TooFullWarning() =>
        new Warning(
            "miller_hull_too_full",
            "Miller's method comes from slender, round-bilged warships; "
                + $"a block coefficient of {Rounded(BlockCoefficient, 3)} is fuller than the "
                + Invariant($"{FullestBlock} or less that is usual for those."),
            ("block_coefficient", BlockCoefficient),
            ("most", FullestBlock)
        );
}
