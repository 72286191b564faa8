using RollSim.Statistics;

namespace RollSim.Identification;

/// <summary>The damping inside and beyond the thresholds at one tested frequency, at full scale.</summary>
public sealed class RegionsAtFrequency
{
    /// <summary>A size and a phase for each harmonic that a record is read with.</summary>
    private const int IndependentValuesPerRecord = 2 * SteadyCycle.MaxHarmonics;

    /// <summary>A smaller error, as a share of the damping moment, leaves nothing for re-entry to explain.</summary>
    private const double NegligibleError = 0.005;

    /// <summary>Chance lets a width and a lag explain this many times the variance of a sample only rarely.</summary>
    private const double ClearGain = 25;

    /// <summary>Noise in the roll moves the miss of a sound fit by about this much.</summary>
    private const double MissByChance = 0.02;

    internal RegionsAtFrequency(FrequencyGroup group, double[] thresholds, InnerDamping inner)
    {
        Group = group;
        Inner = inner;
        ForcedCycle[] passing = [.. group.Cycles.Where(cycle => cycle.Amplitude > thresholds[0])];
        var traces = group.Cycles.ToDictionary(cycle => cycle, cycle => new DampingTrace(cycle));
        var fitter = new RegionFitter([.. passing.Select(cycle => traces[cycle])], inner.Polynomial, thresholds);

        (Fit, IsShapeKnown) = Choose(fitter, passing.Length);
        Miss = new RegionFitter([.. traces.Values], inner.Polynomial, thresholds).WorstMiss(Fit);
        Outer = OuterIntervals(passing, thresholds);
    }

    /// <summary>The frequency, rad/s.</summary>
    public double Frequency => Group.Frequency;

    /// <summary>Whether the damping inside the first threshold was given, and not fitted to records.</summary>
    public bool IsInnerGiven => Inner.IsGiven;

    /// <summary>B₁ inside the first threshold, N·m·s, with its 95 % interval unless it was given.</summary>
    public Estimate InnerLinear => Inner.Parts[0];

    /// <summary>B₂ there, N·m·s², likewise; null if only one amplitude shows the inner damping.</summary>
    public Estimate? InnerQuadratic => Inner.Parts.Length > 1 ? Inner.Parts[1] : null;

    /// <summary>The linear damping beyond each threshold, N·m·s, with its 95 % interval.</summary>
    public IReadOnlyList<Estimate> Outer { get; }

    /// <summary>How far inside the threshold a late re-entry is centred, rad; null unless one clearly shows.</summary>
    public double? ReentryLag => Fit.Blend.Back is null ? null : Fit.Blend.Lag;

    /// <summary>The greatest share by which the fit misses a record's damping moment, noise apart.</summary>
    public double Miss { get; }

    internal FrequencyGroup Group { get; }

    internal InnerDamping Inner { get; }

    internal RegionFit Fit { get; }

    internal bool IsShapeKnown { get; }

    /// <summary>The same path both ways, unless a late re-entry explains the records clearly better.</summary>
    private static ShapeChoice Choose(RegionFitter fitter, int recordCount)
    {
        ShapeChoice plain = ChooseShape(fitter.Fit(new(Transition.Step)), fitter.FitSmoothShapes(null), recordCount);
        if (fitter.RelativeError(plain.Fit) < NegligibleError)
            return plain;

        RegionFit lateStep = fitter.FitLateStep();
        ShapeChoice late = ChooseShape(lateStep, fitter.FitSmoothShapes(lateStep.Blend.Lag), recordCount);
        double gain = late.Fit.Errors.Length * (plain.Fit.Misfit / late.Fit.Misfit - 1);
        if (late.Fit.Blend.Lag < RegionFitter.Resolution || gain < ClearGain)
            return plain;

        // An error in the restoring, or a threshold that is set too high, would otherwise pass for a lag.
        bool spoilsDamping = fitter.WorstMiss(late.Fit) > fitter.WorstMiss(plain.Fit) + MissByChance;
        Transition[] rivals = [Transition.Step, late.Fit.Blend.Out, plain.Fit.Blend.Out];
        bool isThresholdLower = rivals.Distinct().Any(shape => fitter.FitLowered(shape).Misfit < late.Fit.Misfit);
        return spoilsDamping || isThresholdLower ? plain : late;
    }

    private static ShapeChoice ChooseShape(RegionFit step, RegionFit[] smooth, int recordCount)
    {
        // Whether the better fit is worth one more parameter, by the criterion of Schwarz 1978.
        int values = IndependentValuesPerRecord * recordCount;
        bool Beats(RegionFit rival) => values * Math.Log(rival.Misfit / smooth[0].Misfit) > Math.Log(values);
        return Beats(step) ? new(smooth[0], Beats(smooth[1])) : new(step, IsShapeKnown: false);
    }

    /// <summary>
    /// Student's t over stretches of the records. Each repeats the whole fit, so the doubt in the inner damping, the
    /// widths and the lag is carried along.
    /// </summary>
    private Estimate[] OuterIntervals(ForcedCycle[] passing, double[] thresholds)
    {
        int count = passing.Concat(Inner.Records).Min(cycle => ForcedIntervals.StretchCount(cycle.Steady));
        if (count < 2)
            return [.. Fit.Linear.Select(linear => ForcedIntervals.Around(linear, null))];

        double[] FitStretch(int index)
        {
            ForcedCycle[] inside = [.. Inner.Records.Select(cycle => cycle.Stretch(index, count))];
            DampingTrace[] traces = [.. passing.Select(cycle => new DampingTrace(cycle.Stretch(index, count)))];
            PolynomialDamping inner = IsInnerGiven ? Inner.Polynomial : Inner.FitTo(inside);
            return new RegionFitter(traces, inner, thresholds).Refine(Fit.Blend).Linear;
        }
        double[][] repeats = [.. Enumerable.Range(0, count).Select(FitStretch)];
        Estimate Interval(double linear, int region)
        {
            double mean = repeats.Average(repeat => repeat[region]);
            double[] shifts = Array.ConvertAll(repeats, repeat => (repeat[region] - mean) / count);
            double halfWidth = Intervals.StudentFactor(count - 1) * Intervals.StandardError(shifts);
            return ForcedIntervals.Around(linear, halfWidth).Map(value => Math.Max(value, 0));
        }
        return [.. Fit.Linear.Select(Interval)];
    }

    private sealed record ShapeChoice(RegionFit Fit, bool IsShapeKnown);
}
