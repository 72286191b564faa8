namespace RollSim.Waves;

/// <summary>A one-sided variance spectrum against frequency in rad/s.</summary>
public abstract record Spectrum
{
    /// <summary>Enough to tell whether a hundredth of the variance lies outside a band.</summary>
    private const int ShareSamples = 800;

    private protected Spectrum() { }

    /// <summary>The frequency above which the spectrum is zero, rad/s.</summary>
    public abstract double MaxFrequency { get; }

    /// <summary>Four standard deviations of elevation, m.</summary>
    public abstract double SignificantHeight { get; }

    /// <summary>The period of greatest density, s.</summary>
    public abstract double PeakPeriod { get; }

    /// <summary>
    /// The period of a usual peak as narrow as the spectrum's finest feature. It sets how much sea is made at once.
    /// </summary>
    internal virtual double FinestPeriod => PeakPeriod;

    /// <summary>
    /// A JONSWAP spectrum, scaled so that the band kept has the stated height. The cut-off defaults to six times the
    /// peak frequency.
    /// </summary>
    public static Spectrum Jonswap(
        double significantHeight,
        double peakPeriod,
        double gamma = 3.3,
        double? maxFrequency = null
    ) => new ParametricSpectrum([new SpectralPeak(significantHeight, peakPeriod, Shape: 1, gamma)], maxFrequency);

    /// <summary>The two-parameter Bretschneider (Pierson–Moskowitz, ITTC) spectrum.</summary>
    public static Spectrum Bretschneider(double significantHeight, double peakPeriod, double? maxFrequency = null) =>
        Jonswap(significantHeight, peakPeriod, gamma: 1, maxFrequency);

    /// <summary>
    /// Ochi and Hubble's sum of parts, usually swell and wind sea; a shape λ of 1 is a Bretschneider part.
    /// </summary>
    public static Spectrum OchiHubble(
        IEnumerable<(double SignificantHeight, double PeakPeriod, double Shape)> parts,
        double? maxFrequency = null
    )
    {
        IEnumerable<SpectralPeak> peaks = parts.Select(part => new SpectralPeak(
            part.SignificantHeight,
            part.PeakPeriod,
            part.Shape,
            Gamma: 1
        ));
        return new ParametricSpectrum(peaks, maxFrequency);
    }

    /// <summary>Density in m²·s/rad against rad/s: straight between the points and zero outside them.</summary>
    public static Spectrum Table(Curve density) => new TableSpectrum(density);

    /// <summary>The peak period of the uncut JONSWAP spectrum with this zero-crossing period.</summary>
    public static double PeakFromZeroCrossingPeriod(double period, double gamma) =>
        period * Math.Sqrt(SpectralPeak.Moment(2, gamma) / SpectralPeak.Moment(0, gamma));

    /// <summary>The peak period of the uncut JONSWAP spectrum with this mean period, 2π·m₀/m₁.</summary>
    public static double PeakFromMeanPeriod(double period, double gamma) =>
        period * SpectralPeak.Moment(1, gamma) / SpectralPeak.Moment(0, gamma);

    /// <summary>The peak period of the uncut JONSWAP spectrum with this energy period, 2π·m₋₁/m₀.</summary>
    public static double PeakFromEnergyPeriod(double period, double gamma) =>
        period * SpectralPeak.Moment(0, gamma) / SpectralPeak.Moment(-1, gamma);

    /// <summary>Variance per rad/s.</summary>
    public abstract double Density(double frequency);

    /// <summary>The share of the variance outside a band.</summary>
    internal double ShareOutside(double from, double to)
    {
        double outside = 0;
        double total = 0;
        foreach (double frequency in Numeric.Linspace(0, MaxFrequency, ShareSamples))
        {
            double density = Density(frequency);
            total += density;
            if (frequency < from || frequency > to)
                outside += density;
        }
        return total > 0 ? outside / total : 0;
    }
}

/// <summary>A spectrum that is straight between given points and zero outside them.</summary>
internal sealed record TableSpectrum : Spectrum
{
    /// <summary>A JONSWAP peak's frequency is about this many times its width.</summary>
    private const double JonswapSharpness = 3;

    public TableSpectrum(Curve points)
    {
        Points = points;
        bool hasNegatives = points.Xs[0] < 0 || points.Ys.Min() < 0;
        if (hasNegatives || points.Ys[PeakIndex] == 0)
            throw new ModelException(
                "sea",
                "A spectrum cannot have a negative frequency or density, and needs some density above zero frequency. "
                    + "Check the table."
            );
    }

    public Curve Points { get; }

    public override double MaxFrequency
    {
        get
        {
            int lastWithWaves = Array.FindLastIndex(Points.Ys, density => density > 0);
            return Points.Xs[Math.Min(lastWithWaves + 1, Points.Xs.Length - 1)];
        }
    }

    public override double SignificantHeight
    {
        get
        {
            double variance = 0;
            for (int i = 1; i < Points.Xs.Length; i++)
                variance += (Points.Xs[i] - Points.Xs[i - 1]) * (Points.Ys[i] + Points.Ys[i - 1]) / 2;
            return 4 * Math.Sqrt(variance);
        }
    }

    public override double PeakPeriod => Math.Tau / Points.Xs[PeakIndex];

    internal override double FinestPeriod
    {
        get
        {
            // Variance over peak density is the peak's width. This is the period of a JONSWAP peak that is as narrow.
            double variance = Math.Pow(SignificantHeight / 4, 2);
            double equallyNarrow = Math.Tau * Points.Ys.Max() / (JonswapSharpness * variance);
            return Math.Max(PeakPeriod, equallyNarrow);
        }
    }

    /// <summary>The point of greatest density, leaving out zero frequency, which has no period.</summary>
    private int PeakIndex =>
        Enumerable.Range(0, Points.Xs.Length).Where(i => Points.Xs[i] > 0).MaxBy(i => Points.Ys[i]);

    public override double Density(double frequency)
    {
        if (frequency < Points.Xs[0] || frequency > Points.Xs[^1])
            return 0;
        return Points.At(frequency);
    }
}
