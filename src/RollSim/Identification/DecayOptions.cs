using RollSim.Ships;

namespace RollSim.Identification;

/// <summary>What is known about a decay test besides its records, and what is wanted from it.</summary>
public sealed record DecayOptions
{
    /// <summary>
    /// The model or the ship, for dimensional coefficients; its period tells which. The energy methods use the shape
    /// of its GZ curve.
    /// </summary>
    public Ship? Ship { get; init; }

    /// <summary>The ship's length over the model's. The default is 1.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>The amplitudes to report, rad. The default is round ones within the records.</summary>
    public IReadOnlyList<double>? Amplitudes { get; init; }
}
