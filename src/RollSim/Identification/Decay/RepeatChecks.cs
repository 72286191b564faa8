namespace RollSim.Identification;

/// <summary>Decides when several decays are not, or may not be, repeats of one test.</summary>
internal static class RepeatChecks
{
    /// <summary>Repeats of one test differ in period by less, even from different angles.</summary>
    private const double MaxSpreadOfPeriods = 1.15;

    /// <summary>Natural periods this far apart mean 4 % in GM or inertia, which is more than a tank's error.</summary>
    private const double UsualSpreadOfPeriods = 1.02;

    /// <summary>Careful repeats agree in damping within this factor.</summary>
    private const double UsualSpreadOfDamping = 1.1;

    public static void RequireOnePeriod(IReadOnlyList<DecayEquation> fits)
    {
        DecayEquation slowest = fits.MaxBy(fit => fit.NaturalPeriod)!;
        double shortest = fits.Min(fit => fit.NaturalPeriod);
        if (slowest.NaturalPeriod <= MaxSpreadOfPeriods * shortest)
            return;
        throw slowest.Decay.Record.Unusable(
            Invariant($"has a period of {slowest.NaturalPeriod:G3} s, and another {shortest:G3} s, ")
                + "so they are not repeats of one test. Analyse them apart."
        );
    }

    public static IEnumerable<Warning> Disagreements(IReadOnlyList<DecayEquation> fits)
    {
        DecayEquation quickest = fits.MinBy(fit => fit.NaturalPeriod)!;
        DecayEquation slowest = fits.MaxBy(fit => fit.NaturalPeriod)!;
        if (slowest.NaturalPeriod > UsualSpreadOfPeriods * quickest.NaturalPeriod)
            yield return new Warning(
                "decay_periods_disagree",
                $"The natural period is {Plain(quickest.NaturalPeriod, 4)} s in {quickest.Decay.Record.Label}, "
                    + $"but {Plain(slowest.NaturalPeriod, 4)} s in {slowest.Decay.Record.Label}. "
                    + "They may not be repeats: check their loading and speed, or analyse them apart.",
                ("shortest_s", quickest.NaturalPeriod),
                ("longest_s", slowest.NaturalPeriod)
            );

        IEnumerable<Comparison> all = fits.SelectMany(low => fits.SelectMany(high => Comparisons(low, high)));
        if (all.Where(each => each.IsNotable).MaxBy(each => each.HighRatio - each.LowRatio) is { } worst)
            yield return RecordsDisagreeWarning(worst);
    }

    /// <summary>Over the amplitudes that both records cover.</summary>
    private static IEnumerable<Comparison> Comparisons(DecayEquation low, DecayEquation high)
    {
        double from = Math.Max(low.Decay.Range.From, high.Decay.Range.From);
        double to = Math.Min(low.Decay.Range.To, high.Decay.Range.To);
        if (from >= to)
            return [];
        double[] amplitudes = Numeric.Linspace(from, to, FreeDecay.ComparedAmplitudeCount);
        return amplitudes.Select(amplitude => new Comparison(low, high, amplitude));
    }

    private static Warning RecordsDisagreeWarning(Comparison worst)
    {
        double degrees = Angle.ToDegrees(worst.Amplitude);
        return new Warning(
            "decay_records_disagree",
            Invariant($"The records disagree: at {degrees:0.##}° the damping ratio is ")
                + $"{Plain(worst.LowRatio)} in {worst.Low.Decay.Record.Label}, "
                + $"but {Plain(worst.HighRatio)} in {worst.High.Decay.Record.Label}. The result lies between. "
                + "If they differ in speed, loading or appendages, analyse them apart.",
            ("amplitude_deg", degrees),
            ("low_ratio", worst.LowRatio),
            ("high_ratio", worst.HighRatio)
        );
    }

    /// <summary>How far one record's damping exceeds another's at an amplitude.</summary>
    private sealed record Comparison(DecayEquation Low, DecayEquation High, double Amplitude)
    {
        public double LowRatio => Low.Ratio(Amplitude);

        public double HighRatio => High.Ratio(Amplitude);

        /// <summary>Whether the excess is unusual, and more than their own errors explain.</summary>
        public bool IsNotable =>
            HighRatio > UsualSpreadOfDamping * LowRatio
            && HighRatio - High.HalfWidth(Amplitude) > LowRatio + Low.HalfWidth(Amplitude);
    }
}
