using RollSim.Damping;

namespace RollSim.Identification;

/// <summary>What a damping holds for, at full scale and as far as it is known, in SI units.</summary>
/// <param name="Speed">Forward speed.</param>
internal sealed record DampingConditions(double Speed)
{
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
