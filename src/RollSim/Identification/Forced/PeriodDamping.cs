namespace RollSim.Identification;

/// <summary>What one period of a forced record shows.</summary>
/// <param name="From">When it starts, s on the record's clock.</param>
/// <param name="To">When it ends.</param>
/// <param name="Damping">The equivalent linear damping, N·m·s.</param>
internal readonly record struct PeriodDamping(double From, double To, double Damping)
{
    /// <summary>Higher harmonics would leak into the first, since a period holds no whole number of samples.</summary>
    private const int MaxHarmonics = 5;

    /// <summary>The period that ends at a time, at the record's own scale.</summary>
    public static PeriodDamping Ending(double to, RollRecord record, SampledSignal moment, double frequency)
    {
        var window = new HarmonicWindow(record, to - Math.Tau / frequency, to);
        int samples = window.Rows(4 * MaxHarmonics).Length;
        int harmonics = Math.Max(samples / 4, 1);
        Complex roll = window.Fit(record.RollSignal, frequency, harmonics).Series.FirstHarmonic;
        Complex drive = window.Fit(moment, frequency, harmonics).Series.FirstHarmonic;
        return new(window.From, to, (drive / roll).Imaginary / frequency);
    }
}
