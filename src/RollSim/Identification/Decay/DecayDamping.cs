namespace RollSim.Identification;

/// <summary>A polynomial damping as a, b and c of the extinction curve, which suit any inertia and scale.</summary>
internal sealed record DecayDamping(double Linear, double Quadratic, double Cubic)
{
    /// <summary>A placeholder ship: only damping ratios are computed, and they do not depend on the ship.</summary>
    private static readonly Ship AnyShip = UnitShip(frequency: 1);

    /// <summary>With no negative term it rises steadily with the rate, however far it is extrapolated.</summary>
    public bool HasNoNegativeTerm => Linear >= 0 && Quadratic >= 0 && Cubic >= 0;

    /// <summary>The least amplitude at which it feeds energy in during a cycle; null if none does up to 180°.</summary>
    public double? NegativeFrom => new PolynomialModel(Of(AnyShip), AnyShip.NaturalFrequency).NegativeFrom(0, Math.PI);

    /// <summary>From coefficients per unit inertia, for a ship of this natural frequency.</summary>
    public static DecayDamping From(PolynomialDamping perInertia, double frequency)
    {
        var unit = PolynomialDamping.FromExtinction(UnitShip(frequency), 1, 1, 1);
        return new(
            perInertia.Linear / unit.Linear,
            perInertia.Quadratic / unit.Quadratic,
            perInertia.Cubic / unit.Cubic
        );
    }

    public PolynomialDamping Of(Ship ship) => PolynomialDamping.FromExtinction(ship, Linear, Quadratic, Cubic);

    /// <summary>The equivalent linear damping as a fraction of critical.</summary>
    public double Ratio(double amplitude) =>
        Of(AnyShip).EquivalentLinear(amplitude, AnyShip.NaturalFrequency) / AnyShip.CriticalDamping;

    /// <summary>Of unit mass, inertia and gravity, so that its GM is ω².</summary>
    private static Ship UnitShip(double frequency) =>
        Ship.FromInertia(displacement: 1, gm: frequency * frequency, inertia: 1, gravity: 1);
}
