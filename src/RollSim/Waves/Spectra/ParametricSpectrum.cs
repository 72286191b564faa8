namespace RollSim.Waves;

/// <summary>A sum of peaks, each scaled so that the band that is kept has its stated height.</summary>
internal sealed record ParametricSpectrum : Spectrum
{
    /// <summary>The default cut-off over the peak frequency; it keeps 99.9 % of a Bretschneider spectrum.</summary>
    private const double DefaultBand = 6;

    /// <summary>A cut-off closer than this to the peak frequency is most likely a mistake of units.</summary>
    private const double NarrowestBand = 1.1;

    private readonly ValueList<SpectralPeak> peaks;
    private readonly ValueList<double> scales;

    public ParametricSpectrum(IEnumerable<SpectralPeak> parts, double? maxFrequency)
    {
        peaks = new(parts);
        if (peaks.Count == 0)
            throw new ModelException("sea", "A spectrum needs at least one part.");
        foreach (SpectralPeak peak in peaks)
            Validate(peak);

        double highestPeak = Math.Tau / peaks.Min(peak => peak.Period);
        double cutOff = maxFrequency ?? DefaultBand * highestPeak;
        bool keepsThePeak = cutOff >= NarrowestBand * highestPeak;
        if (!keepsThePeak)
            throw new ModelException(
                "sea.max_frequency",
                Invariant($"max_frequency, {cutOff:0.###} rad/s, ")
                    + Invariant($"cuts the spectrum at or below its peak of {highestPeak:0.###} rad/s. ")
                    + "Raise it (a bare number is rad/s, not Hz) or leave it out."
            );
        MaxFrequency = cutOff;
        scales = new(peaks.Select(peak => peak.Scale(cutOff)));
    }

    public override double MaxFrequency { get; }

    public override double SignificantHeight => Math.Sqrt(peaks.Sum(peak => peak.Height * peak.Height));

    public override double PeakPeriod => peaks.MaxBy(peak => Density(Math.Tau / peak.Period)).Period;

    internal override double FinestPeriod => peaks.Max(peak => peak.Period);

    public override double Density(double frequency)
    {
        bool isInBand = frequency <= MaxFrequency;
        if (!isInBand)
            return 0;

        double sum = 0;
        for (int i = 0; i < peaks.Count; i++)
        {
            SpectralPeak peak = peaks[i];
            double overPeakFrequency = frequency * peak.Period / Math.Tau;
            sum += scales[i] * SpectralPeak.Form(overPeakFrequency, peak.Shape, peak.Gamma);
        }
        return sum;
    }

    private static void Validate(SpectralPeak peak)
    {
        ModelException.NotNegative(peak.Height, "sea.significant_height");
        ModelException.Positive(peak.Period, "sea.peak_period");
        ModelException.Positive(peak.Shape, "sea.shape");
        if (peak.Gamma is < 1 or double.NaN)
            throw new ModelException("sea.gamma", "gamma must be 1 or more.");
    }
}
