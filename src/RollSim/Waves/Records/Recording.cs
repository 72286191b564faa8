using MathNet.Numerics.Interpolation;

namespace RollSim.Waves;

/// <summary>A measured record as smooth signals of time.</summary>
internal sealed class Recording(Curve record, CubicSpline[] signals, double bandEdge)
{
    /// <summary>The share of a measured moment's variance that the solver's step must resolve.</summary>
    private const double ResolvedShare = 0.999;

    /// <summary>The default cut-off over the median frequency. Slope grows as ω², so noise would swamp it.</summary>
    private const double DefaultBand = 6;

    /// <summary>A cut-off that keeps less than this fraction of the variance gives a warning.</summary>
    private const double ExpectedShareKept = 0.98;

    /// <summary>A mean level above this fraction of the record's range gives a warning.</summary>
    private const double NoticeableMean = 0.05;

    /// <summary>Times this close, in seconds, differ only by rounding.</summary>
    private const double SameTime = 1e-9;

    /// <summary>A run of only a few periods still needs this many samples for its variance.</summary>
    private const int MinVarianceSamples = 100;

    /// <summary>Steps and ramps are sampled at their shortest step, but at no more points than this.</summary>
    private const int MaxCornerSamples = 1 << 18;

    /// <summary>The record's first time.</summary>
    public double First { get; } = record.Xs[0];

    /// <summary>The record's last time.</summary>
    public double Last { get; } = record.Xs[^1];

    /// <summary>The frequency below which nearly all of the record's variance lies.</summary>
    public double BandEdge => bandEdge;

    /// <summary>For an applied moment, its mean over the record; 0 for a sea.</summary>
    public double MeanMoment { get; private init; }

    /// <summary>What was taken out of the record.</summary>
    public List<Warning> Notes { get; private init; } = [];

    /// <summary>For a sea, its elevation as simulated.</summary>
    private CubicSpline? Elevation { get; init; }

    /// <summary>A measured moment, which drives the first signal only.</summary>
    public static Recording OfMoment(Curve moment)
    {
        var mended = MendedRecord.OfMoment(moment);
        mended.RequireWhole("moment");
        Curve record = mended.Curve;
        bool isSmooth = MomentShape.IsSmooth(record);
        CubicSpline signal = isSmooth ? Numeric.Spline(record.Xs, record.Ys) : MomentShape.Straight(record);
        var spectrum = new RecordSpectrum(isSmooth ? record : FinelySampled(record));
        return new(record, [signal], spectrum.FrequencyHolding(ResolvedShare))
        {
            MeanMoment = SlowPart.Mean(record),
            Notes = [.. mended.Warnings, .. mended.StillStretchDoubts(), .. MomentDoubts(record, isSmooth)],
        };
    }

    /// <summary>Each signal is the elevation passed through its transfer, frequency by frequency.</summary>
    public static Recording OfSea(RecordedSea sea, IReadOnlyList<WaveSignal> signals, double gravity)
    {
        var spectrum = new RecordSpectrum(sea.Elevation);
        double wantedCutOff = sea.MaxFrequency ?? DefaultBand * spectrum.MedianWaveFrequency();
        double cutOff = Math.Min(wantedCutOff, spectrum.NyquistFrequency);
        Complex Transfer(WaveSignal signal, double encounter) =>
            signal.Transfer(sea.WaveFrequency(encounter), sea.Heading, sea.EffectiveSlope!, gravity);
        CubicSpline Filtered(WaveSignal signal) => spectrum.Filter(encounter => Transfer(signal, encounter), cutOff);

        return new(sea.Elevation, [.. signals.Select(Filtered)], cutOff)
        {
            Elevation = Filtered(new ElevationSignal()),
            Notes = [.. sea.Repairs, .. SeaDoubts(sea, spectrum, cutOff)],
        };
    }

    /// <summary>
    /// What to add to a run's time: nothing if the record covers the run as it stands, else enough to start both
    /// together.
    /// </summary>
    public double Offset(RunSpan span)
    {
        bool coversRun = First <= -span.Warmup + SameTime && Last >= span.Duration - SameTime;
        return coversRun ? 0 : First + span.Warmup;
    }

    /// <summary>The mean square elevation over a run; zero for a measured moment.</summary>
    public double ElevationVariance(RunSpan span)
    {
        if (Elevation is null)
            return 0;

        // One sample for each radian of the fastest wave.
        int count = (int)Math.Clamp(span.Duration * BandEdge, MinVarianceSamples, RecordSpectrum.MaxSamples);
        double offset = Offset(span);
        double[] times = Numeric.Linspace(0, span.Duration, count);
        return times.Average(time => Math.Pow(Elevation.Interpolate(time + offset), 2));
    }

    /// <summary>A signal's value at a time in the record; zero for a signal that the record does not drive.</summary>
    public double At(int signal, double time) => signal < signals.Length ? signals[signal].Interpolate(time) : 0;

    /// <summary>Even samples of straight lines, close enough to show their shortest feature.</summary>
    private static Curve FinelySampled(Curve corners)
    {
        double duration = corners.Xs[^1] - corners.Xs[0];
        double wanted = Math.Round(duration / RecordGaps.Steps(corners.Xs).Min()) + 1;
        int count = (int)Math.Max(Math.Clamp(wanted, MinVarianceSamples, MaxCornerSamples), corners.Xs.Length);
        double[] times = Numeric.Linspace(0, duration, count);
        return new(times, times.Select(time => corners.At(corners.Xs[0] + time)));
    }

    private static IEnumerable<Warning> MomentDoubts(Curve moment, bool isSmooth)
    {
        if (!isSmooth && MomentShape.MayOscillate(moment))
            yield return new Warning(
                "moment_record_joined_straight",
                "The moment record's rows are too few or uneven for a curve, so straight lines join them. "
                    + "If they sample an oscillation, give at least eight even steps to its period."
            );
        if (!MomentShape.IsLogged(moment))
            yield break;

        int[] odd = [.. FalseSamples.Wild(moment.Ys).Union(FalseSamples.Outliers(moment))];
        if (odd.Length == 0)
            yield break;
        double first = moment.Xs[odd.Min()];
        yield return new Warning(
            "moment_record_outliers",
            Invariant($"The moment record has values far off their neighbours: {odd.Length} in all, ")
                + Invariant($"the first at {first:0.###} s. They act as blows. If they are faults, remove their rows."),
            ("samples", odd.Length),
            ("first_s", first)
        );
    }

    private static IEnumerable<Warning> SeaDoubts(RecordedSea sea, RecordSpectrum spectrum, double cutOff)
    {
        if (sea.Doppler > 0)
            yield return new Warning(
                "record_taken_as_met",
                "The wave record is taken as the moving ship meets it. If it was measured at a fixed point, "
                    + "give its spectrum as a table instead."
            );
        if (spectrum.FrequencyHolding(ExpectedShareKept) > cutOff)
            yield return new Warning(
                "wave_record_filtered",
                Invariant($"More than 2 % of the wave record's variance lies above {cutOff:0.##} rad/s ")
                    + "and is left out. If it is not noise, raise sea.max_frequency.",
                ("cut_off_rad_s", cutOff)
            );

        double range = sea.Elevation.Ys.Max() - sea.Elevation.Ys.Min();
        if (Math.Abs(spectrum.Mean) > NoticeableMean * range)
            yield return new Warning(
                "wave_record_mean_removed",
                Invariant($"The wave record's mean level, {spectrum.Mean:0.###} m, is taken away."),
                ("mean_m", spectrum.Mean)
            );
    }
}
