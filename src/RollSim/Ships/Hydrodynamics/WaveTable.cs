namespace RollSim.Ships;

/// <summary>What a wave of unit amplitude gives, at one frequency and heading.</summary>
internal readonly record struct WaveValue(double Frequency, double Heading, Complex Value);

/// <summary>
/// A sideways effect of the waves, such as the roll moment, against frequency and heading, straight between the data.
/// Headings that the data lack are mirrored from the other side.
/// </summary>
internal sealed class WaveTable
{
    /// <summary>Headings closer than this, rad, are one heading that files round differently.</summary>
    private const double SameHeading = 1e-3;

    /// <summary>The widest gap between headings that is bridged.</summary>
    private const double WidestGap = Math.PI / 4 + SameHeading;

    /// <summary>A frequency this close, relatively, to the highest is still within the data.</summary>
    private const double FrequencyRounding = 1e-6;

    // These go once round the circle and one entry further each way, so that every heading lies between two.
    private readonly double[] headings;
    private readonly HeadingCurve[] curves;

    public WaveTable(IEnumerable<WaveValue> loads)
    {
        HeadingCurve[] given = ByHeading(loads);
        if (given.Length == 0)
            throw new ModelException(
                "ship.hydrodynamics",
                "The excitation shares fewer than two frequencies with the added mass and damping. "
                    + "Check that the files belong together, or set excitation: none."
            );
        Given = [.. given.Select(curve => curve.Heading).Order()];

        IEnumerable<HeadingCurve> mirrored = given
            .Where(curve => !IsGiven(-curve.Heading))
            .Select(curve => curve.Mirrored());
        HeadingCurve[] circle = [.. given.Concat(mirrored).OrderBy(curve => curve.Heading)];
        HeadingCurve beforeFirst = circle[^1] with { Heading = circle[^1].Heading - Math.Tau };
        HeadingCurve afterLast = circle[0] with { Heading = circle[0].Heading + Math.Tau };
        curves = [beforeFirst, .. circle, afterLast];
        headings = [.. curves.Select(curve => curve.Heading)];

        Lowest = curves.Max(curve => curve.Real.Xs[0]);
        Highest = curves.Min(curve => curve.Real.Xs[^1]);
    }

    /// <summary>The headings in the data themselves.</summary>
    public double[] Given { get; }

    /// <summary>The lowest frequency that every heading has.</summary>
    public double Lowest { get; }

    /// <summary>The highest frequency that every heading has.</summary>
    public double Highest { get; }

    /// <summary>Whether a heading is known, or lies between two that are close enough to bridge.</summary>
    public bool Covers(double heading)
    {
        var (below, share) = Curve.Locate(headings, Wrapped(heading));
        double gap = headings[below + 1] - headings[below];
        double toNearest = gap * Math.Min(share, 1 - share);
        return gap <= WidestGap || toNearest < SameHeading;
    }

    /// <summary>Per metre of amplitude. Below the data it falls with the wave slope; above them it is zero.</summary>
    public Complex At(double frequency, double heading)
    {
        if (frequency > Highest * (1 + FrequencyRounding))
            return 0;
        var (below, share) = Curve.Locate(headings, Wrapped(heading));
        Complex value = curves[below].At(frequency) * (1 - share) + curves[below + 1].At(frequency) * share;
        double slopeRatio = Math.Min(1, frequency * frequency / (Lowest * Lowest));
        return value * slopeRatio;
    }

    /// <summary>A curve for each heading that has at least two frequencies.</summary>
    private static HeadingCurve[] ByHeading(IEnumerable<WaveValue> loads)
    {
        List<HeadingCurve> found = [];
        foreach (var atHeading in loads.GroupBy(load => Math.Round(Wrapped(load.Heading), 6)))
        {
            WaveValue[] sorted = [.. atHeading.DistinctBy(load => load.Frequency).OrderBy(load => load.Frequency)];
            if (sorted.Length < 2)
                continue;
            double[] frequencies = [.. sorted.Select(load => load.Frequency)];
            var real = new Curve(frequencies, sorted.Select(load => load.Value.Real));
            var imaginary = new Curve(frequencies, sorted.Select(load => load.Value.Imaginary));
            found.Add(new(atHeading.Key, real, imaginary));
        }
        return [.. found];
    }

    /// <summary>The heading from 0 to 2π. One that only rounding keeps from a full turn goes to the start.</summary>
    private static double Wrapped(double heading) => heading - Math.Tau * Math.Floor(heading / Math.Tau + 1e-7);

    private bool IsGiven(double heading) =>
        Given.Any(given => Math.Abs(Math.IEEERemainder(given - heading, Math.Tau)) <= SameHeading);

    /// <summary>The effect against frequency at one heading.</summary>
    private sealed record HeadingCurve(double Heading, Curve Real, Curve Imaginary)
    {
        public Complex At(double frequency) => new(Real.At(frequency), Imaginary.At(frequency));

        /// <summary>The same waves from the other side, which move a symmetric hull the other way.</summary>
        public HeadingCurve Mirrored() => new(Wrapped(-Heading), Negated(Real), Negated(Imaginary));

        private static Curve Negated(Curve curve) => new(curve.Xs, curve.Ys.Select(value => -value));
    }
}
