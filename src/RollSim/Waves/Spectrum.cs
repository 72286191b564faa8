using RollSim.Numerics;

namespace RollSim.Waves;

/// <summary>A one-sided variance spectrum against frequency in rad/s.</summary>
public abstract record Spectrum
{
    /// <summary>The default cut-off as a multiple of the peak frequency; it keeps 99.9 % of a Bretschneider spectrum.</summary>
    private protected const double DefaultBand = 6;

    private protected Spectrum() { }

    /// <summary>The frequency above which the spectrum is zero, rad/s.</summary>
    public abstract double MaxFrequency { get; }

    /// <summary>Four standard deviations of elevation, m.</summary>
    public abstract double SignificantHeight { get; }

    /// <summary>The period of greatest density, s.</summary>
    public abstract double PeakPeriod { get; }

    /// <summary>The frequency scale of the spectrum's finest feature, which sets how long a stretch of sea is made at once.</summary>
    internal virtual double FinestPeriod => PeakPeriod;

    /// <summary>A JONSWAP spectrum, scaled so that the band kept has the stated height. The cut-off defaults to six times the peak frequency.</summary>
    public static Spectrum Jonswap(
        double significantHeight,
        double peakPeriod,
        double gamma = 3.3,
        double? maxFrequency = null
    ) => new ParametricSpectrum(new([new(significantHeight, peakPeriod, 1, gamma)]), maxFrequency);

    /// <summary>The two-parameter Bretschneider (Pierson–Moskowitz, ITTC) spectrum.</summary>
    public static Spectrum Bretschneider(double significantHeight, double peakPeriod, double? maxFrequency = null) =>
        Jonswap(significantHeight, peakPeriod, 1, maxFrequency);

    /// <summary>Ochi and Hubble's sum of parts, usually swell and wind sea; a shape λ of 1 is a Bretschneider part.</summary>
    public static Spectrum OchiHubble(
        IEnumerable<(double SignificantHeight, double PeakPeriod, double Shape)> parts,
        double? maxFrequency = null
    ) =>
        new ParametricSpectrum(
            new(parts.Select(part => new SpectralPeak(part.SignificantHeight, part.PeakPeriod, part.Shape, 1))),
            maxFrequency
        );

    /// <summary>Density in m²·s/rad against rad/s: straight between the points and zero outside them.</summary>
    public static Spectrum Table(Curve density) => new TableSpectrum(density);

    /// <summary>The peak period of the uncut JONSWAP spectrum with this zero-crossing period.</summary>
    public static double PeakFromZeroCrossingPeriod(double period, double gamma) =>
        period * Math.Sqrt(SpectralPeak.Moment(2, gamma) / SpectralPeak.Moment(0, gamma));

    /// <summary>The peak period of the uncut JONSWAP spectrum with this mean period, 2π·m₀/m₁.</summary>
    public static double PeakFromMeanPeriod(double period, double gamma) =>
        period * SpectralPeak.Moment(1, gamma) / SpectralPeak.Moment(0, gamma);

    /// <summary>Variance per rad/s.</summary>
    public abstract double Density(double frequency);

    /// <summary>The share of the variance outside a band.</summary>
    internal double ShareOutside(double from, double to)
    {
        double outside = 0,
            total = 0;
        foreach (double frequency in Numeric.Spaced(0, MaxFrequency, 800))
        {
            double density = Density(frequency);
            total += density;
            if (frequency < from || frequency > to)
                outside += density;
        }
        return total > 0 ? outside / total : 0;
    }
}

internal sealed record TableSpectrum : Spectrum
{
    public TableSpectrum(Curve points)
    {
        if (points.Xs[0] < 0 || points.Ys.Min() < 0 || points.Ys.Skip(points.Xs[0] == 0 ? 1 : 0).Max() == 0)
            throw new ModelException(
                "sea",
                "A spectrum cannot have a negative frequency or density, and needs some density above zero frequency. Check the table."
            );
        Points = points;
    }

    public Curve Points { get; }

    public override double MaxFrequency =>
        Points.Xs[Math.Min(Array.FindLastIndex(Points.Ys, density => density > 0) + 1, Points.Xs.Length - 1)];

    public override double SignificantHeight =>
        4
        * Math.Sqrt(
            Enumerable
                .Range(1, Points.Xs.Length - 1)
                .Sum(i => (Points.Xs[i] - Points.Xs[i - 1]) * (Points.Ys[i] + Points.Ys[i - 1]) / 2)
        );

    public override double PeakPeriod =>
        Math.Tau / Points.Xs.Zip(Points.Ys).Where(point => point.First > 0).MaxBy(point => point.Second).First;

    // Variance over peak density is the width of the peak; a JONSWAP peak is a third of its frequency wide.
    internal override double FinestPeriod =>
        Math.Max(PeakPeriod, Math.Tau * Points.Ys.Max() / (3 * Math.Pow(SignificantHeight / 4, 2)));

    public override double Density(double frequency) =>
        frequency < Points.Xs[0] || frequency > Points.Xs[^1] ? 0 : Points.At(frequency);
}
