namespace RollSim.Identification;

/// <summary>What a damping holds for, at full scale and as far as it is known, in SI units.</summary>
/// <param name="Speed">Forward speed.</param>
internal sealed record DampingConditions(double Speed)
{
    /// <summary>A test within this share of the natural frequency stands for it.</summary>
    private const double NearFrequency = 0.1;

    public double? Period { get; init; }

    public double? Displacement { get; init; }

    /// <summary>The test's moment per radian of roll, which tells its scale when no ship does.</summary>
    public double? Stiffness { get; init; }

    /// <summary>At the test's speed if that is given, or else at that of the ship's description.</summary>
    public static DampingConditions AtSpeed(double? ofTest, FroudeScale scale, double ofShip, TestedShip? ship)
    {
        if (ofTest is { } speed)
            return new(speed * scale.Speed);
        FroudeScale enlargement = ship?.Enlargement ?? scale;
        return new(ofShip * enlargement.Speed);
    }

    public static bool IsNear(double tested, double natural) => Math.Abs(tested / natural - 1) <= NearFrequency;

    /// <summary>Damping that was found at another frequency than the ship's holds for that one's period.</summary>
    public DampingConditions At(double frequency)
    {
        bool isOwn = Period is not { } period || IsNear(frequency, Math.Tau / period);
        return isOwn ? this : this with { Period = Math.Tau / frequency };
    }

    public TTerm AppliedTo<TTerm>(TTerm term)
        where TTerm : DampingTerm =>
        term with
        {
            ValidSpeed = Speed,
            ValidPeriod = Period,
            ValidDisplacement = Displacement,
            ValidStiffness = Stiffness,
        };
}
