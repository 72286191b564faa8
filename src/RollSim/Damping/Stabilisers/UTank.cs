namespace RollSim.Damping;

/// <summary>
/// A passive anti-roll tank: two reservoirs joined by a duct (Holden, Perez and Fossen 2011). The ship's displacement,
/// GM and period are those with the fluid frozen.
/// </summary>
/// <param name="Width">Between the reservoirs' centres, m.</param>
/// <param name="ReservoirWidth">Of each reservoir, across the ship, m.</param>
/// <param name="Length">Along the ship, m.</param>
/// <param name="DuctHeight">Inside the duct, m.</param>
/// <param name="Level">Of the fluid at rest, above the duct's centre, m.</param>
/// <param name="DuctBelowG">How far the duct's centre lies below G, m; negative above.</param>
public sealed record UTank(
    double Width,
    double ReservoirWidth,
    double Length,
    double DuctHeight,
    double Level,
    double DuctBelowG
) : DampingTerm
{
    /// <summary>With less of the ship's inertia left beside the fluid's, a unit must be wrong.</summary>
    private const double MinInertiaShare = 0.3;

    /// <summary>A measured period is usually within a tenth of that of the geometry, and hardly this far off.</summary>
    private const double PeriodFactor = 1.5;

    /// <summary>Of the fluid, kg/m³; fresh water by default.</summary>
    public double Density { get; init; } = 1000;

    /// <summary>The fluid's linear damping as a fraction of its critical.</summary>
    public double Ratio { get; init; }

    /// <summary>The fluid's quadratic damping, as force over the square of the level's rate, kg/m.</summary>
    public double Quadratic { get; init; }

    /// <summary>The fluid's measured natural period, s; null to take it from the geometry.</summary>
    public double? Period { get; init; }

    /// <summary>The reservoirs' top above the duct's centre, m; null if the fluid never reaches it.</summary>
    public double? Height { get; init; }

    /// <summary>The fluid's mass, kg.</summary>
    public double Mass => Density * Length * (2 * ReservoirWidth * Level + Width * DuctHeight);

    internal override string Kind => "u_tank";

    /// <summary>How far the level may move before it uncovers the duct or meets the top.</summary>
    internal double Room => Math.Min(Level - DuctHeight / 2, (Height ?? double.PositiveInfinity) - Level);

    /// <summary>The mass in each metre of one reservoir.</summary>
    internal double MassPerLevel => Density * ReservoirWidth * Length;

    /// <summary>The fluid's natural period on this ship, s: <see cref="Period"/>, or that of the geometry.</summary>
    public double NaturalPeriod(Ship ship)
    {
        double pathLength = 2 * Level + Width * ReservoirWidth / DuctHeight;
        return Period ?? Math.Tau * Math.Sqrt(pathLength / (2 * ship.Gravity));
    }

    /// <summary>What the free surfaces take from the ship's static GM, m.</summary>
    public double GmLost(Ship ship) => MassPerLevel * Width * Width / (2 * ship.Displacement);

    internal override TermModel Prepare(DampingContext context)
    {
        RequirePossibleShape();
        Ship ship = context.Ship;
        var model = new UTankModel(this, ship);
        if (-model.InertiaShift > (1 - MinInertiaShare) * ship.Inertia)
            throw Refusal("", "The tank's fluid would hold most of the ship's inertia. Check its sizes and period.");
        if (Ratio == 0 && Quadratic == 0)
            context.Warnings.Add(
                new Warning(
                    "tank_undamped",
                    "The tank's fluid has no damping, so it only splits the resonance in two. "
                        + "Give its ratio or quadratic."
                )
            );

        double overall = Width + ReservoirWidth;
        if (overall > ship.Particulars.Beam * (1 + 1e-9))
            context.Warnings.Add(
                new Warning(
                    "tank_wider_than_ship",
                    Invariant($"The tank is {overall:0.###} m wide overall, which is more than the beam. ")
                        + "Its width is that between the reservoirs' centres.",
                    ("overall_width_m", overall)
                )
            );

        double ofGeometry = (this with { Period = null }).NaturalPeriod(ship);
        if (Period > PeriodFactor * ofGeometry || Period < ofGeometry / PeriodFactor)
            context.Warnings.Add(
                new Warning(
                    "tank_period_unlike_geometry",
                    $"The tank's period is far from the {Plain(ofGeometry)} s that its geometry gives. Check both.",
                    ("geometry_period_s", ofGeometry)
                )
            );
        return model;
    }

    private static ModelException Refusal(string key, string message) => new("damping" + key, message);

    private void RequirePossibleShape()
    {
        ModelException.Positive(ReservoirWidth, "damping.reservoir_width");
        ModelException.Positive(Length, "damping.length");
        ModelException.Positive(DuctHeight, "damping.duct_height");
        ModelException.Positive(Density, "damping.density");
        ModelException.NotNegative(Ratio, "damping.ratio");
        ModelException.NotNegative(Quadratic, "damping.quadratic");
        if (Period is { } period)
            ModelException.Positive(period, "damping.period");
        if (!double.IsFinite(DuctBelowG))
            throw Refusal(".duct_below_g", "The duct's place must be a finite number.");
        if (!(Width > ReservoirWidth))
            throw Refusal(".width", "The reservoirs would overlap. Give the width between their centres.");
        if (!(Level > DuctHeight / 2))
            throw Refusal(".level", "The fluid does not fill the duct. Give its level above the duct's centre.");
        if (!(Room > 0))
            throw Refusal(".height", "The tank is full. Give the reservoirs' top above the duct's centre.");
    }
}
