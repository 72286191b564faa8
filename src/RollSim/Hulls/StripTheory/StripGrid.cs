namespace RollSim.Hulls;

/// <summary>
/// The frequencies and headings of strip theory. A section's forces change slowly with frequency, and are solved at
/// few. Their sum along the ship changes fast in oblique seas, and is taken at many.
/// </summary>
internal sealed class StripGrid
{
    /// <summary>Steps of 5° from following to beam seas.</summary>
    public const int BeamSea = 18;

    /// <summary>A cubic passes through four points.</summary>
    private const int StencilSize = 4;

    public StripGrid(double beam, double gravity)
    {
        // In ω·√(B/2g). Roll resonates below about 1, and at 4 a wave is only eight panels long.
        double[] solved = [0.02, .. Numeric.Linspace(0.1, 1.6, 16), .. Numeric.Linspace(1.8, 4, 12)];
        double[] summed = [.. Numeric.Linspace(0.02, 1.5, 75), .. Numeric.Linspace(1.55, 4, 50)];

        double unit = Math.Sqrt(2 * gravity / beam);
        Solved = Array.ConvertAll(solved, frequency => frequency * unit);
        Summed = Array.ConvertAll(summed, frequency => frequency * unit);
    }

    /// <summary>From following to head seas.</summary>
    public static double[] Headings { get; } = Numeric.Linspace(0, Math.PI, 2 * BeamSea + 1);

    /// <summary>From following to beam seas. A section cannot tell waves from ahead from those from astern.</summary>
    public static double[] SectionHeadings { get; } = Headings[..(BeamSea + 1)];

    /// <summary>The frequencies at which each section is solved, rad/s.</summary>
    public double[] Solved { get; }

    /// <summary>The frequencies at which the ship's coefficients are given, rad/s.</summary>
    public double[] Summed { get; }

    /// <summary>The place in <see cref="SectionHeadings"/> that serves a place in <see cref="Headings"/>.</summary>
    public static int SectionHeading(int heading) => Math.Min(heading, 2 * BeamSea - heading);

    /// <summary>Lagrange's cubic through the nearest solved frequencies.</summary>
    public Stencil StencilAt(double frequency)
    {
        int below = Curve.Locate(Solved, frequency).Index;
        int first = Math.Clamp(below - 1, 0, Solved.Length - StencilSize);
        var weights = new double[StencilSize];
        for (int i = 0; i < StencilSize; i++)
        {
            weights[i] = 1;
            for (int j = 0; j < StencilSize; j++)
            {
                if (j != i)
                    weights[i] *= (frequency - Solved[first + j]) / (Solved[first + i] - Solved[first + j]);
            }
        }
        return new(frequency, first, weights);
    }

    /// <summary>The weights of the solved frequencies, from the first one on, that give a value between them.</summary>
    public sealed record Stencil(double Frequency, int First, double[] Weights);
}
