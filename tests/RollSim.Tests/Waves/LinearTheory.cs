namespace RollSim.Tests.Waves;

/// <summary>A linear ship, and the answers that the frequency domain gives for it.</summary>
internal static class LinearTheory
{
    /// <summary>The effective slope that <see cref="Fixtures.Beam"/> gives a sea.</summary>
    public const double Slope = 0.8;

    public const double Gravity = 9.81;

    private const double DampingRatio = 0.06;

    /// <summary>The ship in calm water, with enough realizations for intervals of about one per cent.</summary>
    public static RollCase LinearCase { get; } =
        new(LinearShip, 1800)
        {
            Damping = [Ratio(DampingRatio)],
            Realizations = 600,
            Limits = new() { Capsize = Math.PI },
        };

    /// <summary>Roll over the static heel that the same moment would give.</summary>
    public static double Magnification(double frequency)
    {
        double tuning = frequency / Omega;
        return 1 / double.Hypot(1 - tuning * tuning, 2 * DampingRatio * tuning);
    }

    /// <summary>Roll per metre of wave amplitude.</summary>
    public static double RollPerAmplitude(double frequency, double headingDegrees, double speed)
    {
        double heading = Deg(headingDegrees);
        double wavenumber = frequency * frequency / Gravity;
        double encounter = frequency - wavenumber * speed * Math.Cos(heading);
        return Slope * wavenumber * Math.Abs(Math.Sin(heading)) * Magnification(encounter);
    }

    /// <summary>The variance of roll in a long-crested sea.</summary>
    public static double RollVariance(Spectrum spectrum, double headingDegrees, double speed)
    {
        double RollDensity(double w) => spectrum.Density(w) * Math.Pow(RollPerAmplitude(w, headingDegrees, speed), 2);
        return Integrate(RollDensity, 0, spectrum.MaxFrequency, 4000);
    }
}
