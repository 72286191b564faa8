namespace RollSim.Waves;

/// <summary>A beam wind whose moment is ½·ρ·drag·area·lever·u².</summary>
/// <param name="Speed">Mean speed, m/s.</param>
/// <param name="Area">Lateral windage area, m².</param>
/// <param name="Lever">Heeling lever, m. A negative one heels the ship to port.</param>
public sealed record Wind(double Speed, double Area, double Lever)
{
    /// <summary>Drag coefficient.</summary>
    public double Drag { get; init; } = 1.22;

    /// <summary>Air density, kg/m³.</summary>
    public double AirDensity { get; init; } = 1.222;

    /// <summary>Whether the speed fluctuates with Davenport's spectrum.</summary>
    public bool Gusts { get; init; }

    /// <summary>The heeling moment over u².</summary>
    internal double MomentPerSpeedSquared => 0.5 * AirDensity * Drag * Area * Lever;
}
