namespace RollSim.Waves;

/// <summary>A wind whose moment is ½·ρ·drag·area·lever·u² on the beam.</summary>
/// <param name="Speed">Mean speed, m/s.</param>
/// <param name="Area">Lateral windage area, m².</param>
/// <param name="Lever">Heeling lever, m. A negative one heels the ship to the other side.</param>
public sealed record Wind(double Speed, double Area, double Lever)
{
    /// <summary>A fully grown sea has a significant height of this many metres times (U in m/s)^1.5.</summary>
    private const double HeightPerSpeed = 0.06717;

    /// <summary>Drag coefficient.</summary>
    public double Drag { get; init; } = 1.22;

    /// <summary>Air density, kg/m³.</summary>
    public double AirDensity { get; init; } = 1.222;

    /// <summary>Whether the speed fluctuates with Davenport's spectrum.</summary>
    public bool Gusts { get; init; }

    /// <summary>
    /// Radians, as for a <see cref="Sea"/>. Once it is set, the moment is multiplied by −sin χ·|sin χ|, and heels the
    /// ship to leeward. Until then it reads π/2, and the wind is on the beam and heels the ship to starboard.
    /// </summary>
    public double Heading
    {
        get => StatedHeading ?? Math.PI / 2;
        init => StatedHeading = value;
    }

    /// <summary>Null if the wind was left on the beam.</summary>
    internal double? StatedHeading { get; private init; }

    /// <summary>The heeling moment over u².</summary>
    internal double MomentPerSpeedSquared
    {
        get
        {
            double across = StatedHeading is { } heading ? -WaveSignal.Across(heading) : 1;
            return 0.5 * AirDensity * Drag * Area * Lever * (across * Math.Abs(across));
        }
    }

    /// <summary>The mean wind speed, m/s, that goes with a significant wave height, m.</summary>
    public static double SpeedForWaves(double significantHeight) =>
        Math.Pow(significantHeight / HeightPerSpeed, 2.0 / 3);
}
