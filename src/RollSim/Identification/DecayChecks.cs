using RollSim.Numerics;

namespace RollSim.Identification;

/// <summary>Decides when decays cannot be analysed together, and when their result is in doubt.</summary>
internal static class DecayChecks
{
    /// <summary>Repeats of one test differ in period by less, even from different angles.</summary>
    private const double MostSpreadOfPeriods = 1.15;

    /// <summary>A residual above this share of the largest roll is more than noise.</summary>
    private const double MostResidual = 0.03;

    /// <summary>Four cycles.</summary>
    private const int AmplePeaks = 8;

    /// <summary>With fewer samples the peaks, on which the classical methods rest, are poorly placed.</summary>
    private const int AmpleSamplesPerCycle = 8;

    // An amplitude within a thousandth of the range counts as inside it.
    private const double LowerMargin = 0.999;
    private const double UpperMargin = 1.001;

    private static readonly double KeelMayEmerge = Angle.FromDegrees(25);

    public static void RequireValid(DecayOptions options)
    {
        ModelException.Positive(options.Scale, nameof(options.Scale));
        foreach (double amplitude in options.Amplitudes ?? [])
            ModelException.Positive(amplitude, nameof(options.Amplitudes));
    }

    public static void RequireOnePeriod(FreeDecay[] decays)
    {
        double[] periods = Array.ConvertAll(decays, decay => Math.Tau / decay.MiddleFrequency);
        double longest = periods.Max();
        double shortest = periods.Min();
        if (longest <= MostSpreadOfPeriods * shortest)
            return;
        RollRecord slowest = decays[Array.IndexOf(periods, longest)].Record;
        throw slowest.Unusable(
            Invariant($"has a period of {longest:G3} s, and another {shortest:G3} s, ")
                + "so they are not repeats of one test. Analyse them apart."
        );
    }

    /// <summary>Doubts about the records and how well the equation follows them.</summary>
    public static IEnumerable<Warning> OfFit(DecayEquation fit, AmplitudeRange range)
    {
        IReadOnlyList<FreeDecay> decays = fit.Model.Decays;
        if (fit.Rms > MostResidual * range.To)
            yield return DecayWarnings.PoorFit(fit.Rms);
        if (decays.Sum(decay => decay.Peaks.Count) < AmplePeaks)
            yield return DecayWarnings.FewCycles();
        foreach (FreeDecay decay in decays.Where(decay => decay.Smooth.SamplesPerCycle < AmpleSamplesPerCycle))
            yield return DecayWarnings.SparseSamples(decay.Record.Name, decay.Smooth.SamplesPerCycle);
        if (range.To > KeelMayEmerge)
            yield return DecayWarnings.KeelMayEmerge(range.To);
    }

    /// <summary>Doubts about carrying the result to other amplitudes, or to another scale.</summary>
    public static IEnumerable<Warning> OfUse(IEnumerable<double> amplitudes, AmplitudeRange range, double scale)
    {
        if (amplitudes.Any(amplitude => amplitude > UpperMargin * range.To || amplitude < LowerMargin * range.From))
            yield return DecayWarnings.Extrapolated(range.From, range.To);
        if (scale != 1)
            yield return DecayWarnings.FrictionNotScaled(scale);
    }
}
