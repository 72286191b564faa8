using RollSim.Damping;
using RollSim.Ships;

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

    /// <summary>The body at the scale of the records, for damping ratios, inertia and GZ.</summary>
    public Ship? Ship { get; init; }

    /// <summary>Its roll inertia in air about G, kg·m², which the added inertia under a driving moment needs.</summary>
    public double? DryInertia { get; init; }

    /// <summary>Angles, rad, beyond each of which the damping is found apart. The default is none.</summary>
    public IReadOnlyList<double> Thresholds { get; init; } = [];

    /// <summary>The damping inside the first threshold. The default is a fit to the records well inside it.</summary>
    public PolynomialDamping? InnerDamping { get; init; }
}
