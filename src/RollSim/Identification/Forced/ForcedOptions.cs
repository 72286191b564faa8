namespace RollSim.Identification;

/// <summary>What a record's moment is.</summary>
public enum MomentKind
{
    /// <summary>Applied to the body, by weights or a mechanism.</summary>
    Driving,

    /// <summary>The water's on the body about G, hydrostatics included, as CFD gives it.</summary>
    Fluid,

    /// <summary>The water's, with the hydrostatic part already taken out.</summary>
    Dynamic,
}

/// <summary>What is known about a forced-roll test besides its records, and what is wanted from it.</summary>
public sealed record ForcedOptions
{
    /// <summary>What the records' moment is. The default is a driving moment.</summary>
    public MomentKind Moment { get; init; } = MomentKind.Driving;

    /// <summary>The model or the ship, for damping ratios, inertia and GZ; the records tell which.</summary>
    public Ship? Ship { get; init; }

    /// <summary>Its roll inertia in air about G, kg·m², which the added inertia under a driving moment needs.</summary>
    public double? DryInertia { get; init; }

    /// <summary>The ship's length over the model's. The default is 1.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>The test's speed at the records' scale, m/s. By default it follows <see cref="ShipSpeed"/>.</summary>
    public double? Speed { get; init; }

    /// <summary>The speed at the scale of <see cref="Ship"/>, m/s. The default is 0.</summary>
    public double ShipSpeed { get; init; }

    /// <summary>Angles, rad, beyond each of which the damping is found apart. The default is none.</summary>
    public IReadOnlyList<double> Thresholds { get; init; } = [];

    /// <summary>
    /// The damping inside the first threshold, at the scale of <see cref="Ship"/> or else of the records. The default
    /// is the sum of <see cref="ShipDamping"/>, or else a fit to the records well inside it.
    /// </summary>
    public PolynomialDamping? InnerDamping { get; init; }

    /// <summary>
    /// The ship's own terms. They serve inside the first threshold if all are polynomials. In a test at several
    /// frequencies they serve only at those with no record inside it.
    /// </summary>
    public IReadOnlyList<DampingTerm> ShipDamping { get; init; } = [];
}
