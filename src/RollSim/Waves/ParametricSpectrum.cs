using RollSim.Numerics;

namespace RollSim.Waves;

/// <summary>One peak: the Ochi–Hubble form of shape λ with JONSWAP's enhancement γ. Both at 1 give Bretschneider's.</summary>
internal readonly record struct SpectralPeak(double Height, double Period, double Shape, double Gamma)
{
    private static readonly Memo Integrals = new();

    /// <summary>The unscaled density at <paramref name="x"/> times the peak frequency; 1 at the peak before enhancement.</summary>
    public static double Form(double x, double shape, double gamma)
    {
        if (x < 0.1)
            return 0;
        double offset = (x - 1) / (x <= 1 ? 0.07 : 0.09);
        double enhancement = gamma == 1 || offset * offset > 70 ? 0 : Math.Log(gamma) * Math.Exp(-offset * offset / 2);
        return Math.Exp(enhancement - (4 * shape + 1) * (Math.Log(x) + (1 / (x * x * x * x) - 1) / 4));
    }

    /// <summary>A moment of the uncut JONSWAP form. Beyond the band integrated, the form is a pure power.</summary>
    public static double Moment(int order, double gamma) =>
        Integral(order, 1, gamma, 40) + Math.Exp(1.25) * Math.Pow(40, order - 4) / (4 - order);

    /// <summary>Simpson's rule on a logarithmic axis, from where the form is negligible.</summary>
    public static double Integral(int order, double shape, double gamma, double to) =>
        Integrals.Get((order, shape, gamma, to), () =>
        {
            const int intervals = 1200;
            double start = Math.Log(0.2),
                step = (Math.Log(to) - start) / intervals,
                sum = 0;
            for (int i = 0; i <= intervals; i++)
            {
                double log = start + i * step;
                sum +=
                    (i % intervals == 0 ? 1 : 2 + 2 * (i % 2))
                    * Math.Exp((order + 1) * log)
                    * Form(Math.Exp(log), shape, gamma);
            }
            return sum * step / 3;
        });
}

internal sealed record ParametricSpectrum : Spectrum
{
    private readonly ValueList<SpectralPeak> peaks;
    private readonly ValueList<double> scales;

    public ParametricSpectrum(ValueList<SpectralPeak> peaks, double? maxFrequency)
    {
        if (peaks.Count == 0)
            throw new ModelException("sea", "A spectrum needs at least one part.");
        foreach (SpectralPeak peak in peaks)
        {
            ModelException.NotNegative(peak.Height, "sea.significant_height");
            ModelException.Positive(peak.Period, "sea.peak_period");
            ModelException.Positive(peak.Shape, "sea.shape");
            if (!(peak.Gamma >= 1))
                throw new ModelException("sea.gamma", "gamma must be 1 or more.");
        }
        double highestPeak = Math.Tau / peaks.Min(peak => peak.Period),
            top = maxFrequency ?? DefaultBand * highestPeak;
        if (!(top >= 1.1 * highestPeak))
            throw new ModelException(
                "sea.max_frequency",
                Invariant(
                    $"max_frequency, {top:0.###} rad/s, cuts the spectrum at or below its peak of {highestPeak:0.###} rad/s. Raise it (a bare number is rad/s, not Hz) or leave it out."
                )
            );
        this.peaks = peaks;
        MaxFrequency = top;
        scales = new(
            peaks.Select(peak =>
                peak.Height
                * peak.Height
                / 16
                * peak.Period
                / Math.Tau
                / SpectralPeak.Integral(0, peak.Shape, peak.Gamma, top * peak.Period / Math.Tau)
            )
        );
    }

    public override double MaxFrequency { get; }

    public override double SignificantHeight => Math.Sqrt(peaks.Sum(peak => peak.Height * peak.Height));

    public override double PeakPeriod => peaks.MaxBy(peak => Density(Math.Tau / peak.Period)).Period;

    internal override double FinestPeriod => peaks.Max(peak => peak.Period);

    public override double Density(double frequency)
    {
        double sum = 0;
        for (int i = 0; i < peaks.Count && frequency <= MaxFrequency; i++)
            sum +=
                scales[i] * SpectralPeak.Form(frequency * peaks[i].Period / Math.Tau, peaks[i].Shape, peaks[i].Gamma);
        return sum;
    }
}
