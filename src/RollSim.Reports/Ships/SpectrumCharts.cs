namespace RollSim.Reports.Ships;

/// <summary>Plots of the spectra of the waves and of roll.</summary>
internal static class SpectrumCharts
{
    /// <summary>The wave spectrum is drawn until this share of its variance is passed.</summary>
    private const double VarianceShown = 0.99;

    // As multiples of the natural frequency: how far the plots reach at least, so that the resonance is in them.
    private const double WaveReach = 1.3;
    private const double RollReach = 2.5;

    /// <summary>A window of this many natural periods resolves a resonance, and leaves enough to average.</summary>
    private const double PeriodsPerWindow = 25;

    /// <summary>The spectrum asked for and that of any one realization; null without an irregular sea.</summary>
    public static Chart? Waves(ShownCase shown, TimeSeries? series)
    {
        if (shown.Setup.EncounterSpectrum() is not { } requested)
            return null;
        string axis = shown.Case.Speed == 0 ? "Frequency (rad/s)" : "Encounter frequency (rad/s)";
        var chart = new Chart("wave-spectrum", "Wave spectrum", axis, "Density (m²·s/rad)");
        double reach = Math.Max(EndOfBulk(requested), WaveReach * shown.Ship.NaturalFrequency);
        int count = requested.X.Count(frequency => frequency <= reach);
        chart.Line("as specified", Pen.Ink, requested.X.Take(count), requested.Y.Take(count));
        if (series is not null && SpectrumOf(series.Wave, shown, reach) is { } realized)
        {
            chart.Line(Invariant($"realization {series.Realization}"), shown.Pen.Thin, realized);
            chart.Caption = "One realization scatters about the specified spectrum, as a real sea does.";
        }
        Marks.NaturalFrequency(chart, shown.Ship);
        return chart.FromZero();
    }

    /// <summary>The spectrum of roll in one random realization of each variant.</summary>
    public static Chart Roll(IEnumerable<ShownRun> runs)
    {
        var chart = new Chart("roll-spectrum", "Roll spectrum", "Frequency (rad/s)", "Density (deg²·s/rad)")
        {
            Caption = "From one realization, by Welch's method.",
        };
        double toSquareDegrees = Math.Pow(Conversions.DegreesPerRadian, 2);
        foreach (var (shown, series) in runs)
        {
            if (SpectrumOf(series.Roll, shown, RollReach * shown.Ship.NaturalFrequency) is { } spectrum)
                chart.Line(shown.Label, shown.Pen, spectrum.X, spectrum.Y.Select(density => density * toSquareDegrees));
        }
        return chart.FromZero();
    }

    /// <summary>The frequency below which nearly all of an evenly spaced spectrum's variance lies.</summary>
    private static double EndOfBulk(Curve spectrum)
    {
        double remaining = VarianceShown * spectrum.Y.Sum();
        foreach (var (frequency, density) in spectrum.X.Zip(spectrum.Y))
        {
            remaining -= density;
            if (remaining <= 0)
                return frequency;
        }
        return spectrum.X[^1];
    }

    /// <summary>Null if the series is too short, or too coarse to show frequencies up to the reach.</summary>
    private static Curve? SpectrumOf(IReadOnlyList<double> values, ShownCase shown, double reach)
    {
        double step = shown.Setup.OutputStep;
        double nyquist = Math.PI / step;
        if (nyquist < reach)
            return null;
        return Periodogram.Welch(values, step, PeriodsPerWindow * shown.Ship.NaturalPeriod, reach);
    }
}
