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

    internal double MomentPerSpeedSquared => 0.5 * AirDensity * Drag * Area * Lever;
}

/// <summary>Davenport's gust spectrum for a surface drag of 0.003, cut at 4 rad/s.</summary>
internal sealed record DavenportSpectrum(double Speed) : Spectrum
{
    private const double SurfaceDrag = 0.003;

    public override double MaxFrequency => 4;

    public override double SignificantHeight =>
        4 * Speed * Math.Sqrt(6 * SurfaceDrag * (1 - Math.Pow(1 + Math.Pow(Reduced(MaxFrequency), 2), -1.0 / 3)));

    public override double PeakPeriod => Math.Tau * Reduced(1) / Math.Sqrt(0.6);

    // The peak is broad, so it needs far less resolution than a wave spectrum of the same period.
    internal override double FinestPeriod => PeakPeriod / 5;

    public override double Density(double frequency)
    {
        if (frequency <= 0 || frequency > MaxFrequency)
            return 0;
        double square = Math.Pow(Reduced(frequency), 2);
        return 4 * SurfaceDrag * Speed * Speed / frequency * square / Math.Pow(1 + square, 4.0 / 3);
    }

    private double Reduced(double frequency) => 600 * frequency / (Math.PI * Speed);
}
