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

    /// <summary>
    /// The form of damping to use: "linear", "quadratic", "linear + quadratic", "linear + cubic" or
    /// "linear + quadratic + cubic". By default the simplest sound one that the records support is chosen.
    /// </summary>
    public string? Form { get; init; }

    /// <summary>The speed in the test, m/s at the records' scale. The default is <see cref="ShipSpeed"/>.</summary>
    public double? Speed { get; init; }

    /// <summary>The speed of <see cref="Ship"/>, m/s at its own scale. The default is at rest.</summary>
    public double ShipSpeed { get; init; }
}
