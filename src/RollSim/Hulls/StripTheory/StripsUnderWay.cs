using static RollSim.Hulls.SectionFlow;

namespace RollSim.Hulls;

/// <summary>The means of e^(−iks) and of s·e^(−iks) across a strip, with s from its middle.</summary>
internal readonly record struct StripMeans(double Mean, Complex Lever)
{
    /// <summary>Below this phase across half a strip, rad, a series is more exact than the closed form.</summary>
    private const double SmallPhase = 1e-3;

    public static StripMeans Of(double wavenumberAlong, double width)
    {
        double phase = wavenumberAlong * width / 2;
        bool isSmall = Math.Abs(phase) < SmallPhase;
        double mean = isSmall ? 1 - phase * phase / 6 : Math.Sin(phase) / phase;
        double slopeOfMean = isSmall ? -phase / 3 : (Math.Cos(phase) - mean) / phase;
        return new(mean, new(0, width / 2 * slopeOfMean));
    }
}

/// <summary>
/// Sums the sections' wave loads with their potentials at the encounter frequency (Salvesen, Tuck and Faltinsen 1970).
/// </summary>
internal sealed class StripsUnderWay(
    StripTheory.Strip[] strips,
    StripGrid grid,
    double width,
    double density,
    double gravity
) : IStrips
{
    /// <summary>A section with this share of the middle one's draft counts as of full depth.</summary>
    private const double FullDepth = 0.9;

    private readonly int stern = Array.FindIndex(strips, strip =>
        strip.Section.Draft >= FullDepth * strips[strips.Length / 2].Section.Draft
    );

    public double[] Frequencies => grid.Summed;

    public double[] Headings => StripGrid.Headings;

    public double SternX => strips[stern].X - width / 2;

    public IReadOnlyList<Radiation> Stern =>
        LazyInitializer.EnsureInitialized(ref field, () => Array.ConvertAll(Frequencies, SternAt));

    public StripLoad[] Loads(int heading, double[] encounters, SetupCache cache)
    {
        // The waves at the sections serve every speed, and both bow and quartering seas.
        int column = StripGrid.SectionHeading(heading);
        IncidentWave[][] waves = cache.Get((this, column), () => Incident(StripGrid.SectionHeadings[column])).Waves;
        return [.. Frequencies.Select((frequency, i) => LoadAt(frequency, Headings[heading], encounters[i], waves[i]))];
    }

    private IncidentWaves Incident(double heading) =>
        new(
            Array.ConvertAll(Frequencies, frequency =>
                Array.ConvertAll(strips, strip => strip.Section.Flow.Incident(frequency, gravity, heading))
            )
        );

    private StripLoad LoadAt(double frequency, double heading, double encounter, IncidentWave[] waves)
    {
        double wavenumberAlong = frequency * frequency / gravity * Math.Cos(heading);
        var (mean, meanLever) = StripMeans.Of(wavenumberAlong, width);
        StripGrid.Stencil stencil = grid.StencilAt(Math.Clamp(Math.Abs(encounter), grid.Solved[0], grid.Solved[^1]));
        Complex WaveAt(double x) =>
            new Complex(0, density * frequency) * Complex.FromPolarCoordinates(1, -wavenumberAlong * x);
        Complex Diffraction(int strip, int mode)
        {
            Complex load = strips[strip].Section.Diffraction(waves[strip], stencil, mode);
            return encounter < 0 ? Complex.Conjugate(load) : load;
        }

        Modes froudeKrylov = default;
        Modes diffraction = default;
        for (int i = 0; i < strips.Length; i++)
        {
            double x = strips[i].X;
            Complex wave = width * WaveAt(x);
            Modes OverStrip(Complex sway, Complex roll) =>
                wave * new Modes(mean * sway, mean * roll, (mean * x + meanLever) * sway);
            froudeKrylov += OverStrip(waves[i].Sway, waves[i].Roll);
            diffraction += OverStrip(Diffraction(i, Sway), Diffraction(i, Roll));
        }

        Complex swayAtStern = Diffraction(stern, Sway);
        return new(
            froudeKrylov,
            diffraction,
            WaveAt(SternX) * new Modes(swayAtStern, Diffraction(stern, Roll), SternX * swayAtStern)
        );
    }

    private Radiation SternAt(double frequency)
    {
        Complex[,] forces = strips[stern].Section.At(grid.StencilAt(frequency)).Radiation;
        StripTheory.Coefficient Of(int force, int motion, double lever) =>
            new(
                -density * lever * forces[force, motion].Real,
                density * lever * frequency * forces[force, motion].Imaginary
            );

        return StripTheory.Symmetric(
            frequency,
            roll: Of(Roll, Roll, 1),
            sway: Of(Sway, Sway, 1),
            yaw: Of(Sway, Sway, SternX * SternX),
            swayRoll: Of(Sway, Roll, 1),
            swayYaw: Of(Sway, Sway, SternX),
            rollYaw: Of(Sway, Roll, SternX)
        );
    }

    /// <summary>By frequency and strip.</summary>
    private sealed record IncidentWaves(IncidentWave[][] Waves) : ISized
    {
        public long Bytes => Waves.Length * Waves[0].Sum(wave => (long)sizeof(float) * wave.NormalVelocities.Length);
    }
}
