namespace RollSim.Identification;

/// <summary>
/// The part of a record in which the ship swings freely: after any lead-in, hold or push, and before noise or a
/// disturbance takes over.
/// </summary>
internal sealed class FreeDecay
{
    /// <summary>Enough to follow a cubic over the range.</summary>
    public const int ComparedAmplitudeCount = 9;

    /// <summary>The filter passes five harmonics, so more samples would add only time.</summary>
    private const int FitSamplesPerCycle = 20;

    /// <summary>A motion that keeps more of its amplitude than this is not decaying.</summary>
    private const double MaxAmplitudeKept = 0.98;

    private readonly BridgedDecay mended;

    private FreeDecay(RollRecord record, BridgedDecay mended, SmoothSignal smooth, List<Peak> peaks)
    {
        Record = record;
        this.mended = mended;
        Smooth = smooth;
        Peaks = peaks;
        double quarterCycle = (Peaks[1].Time - Peaks[0].Time) / 2;
        From = Math.Max(smooth.Start, Peaks[0].Time - quarterCycle);
        To = Peaks[^1].Time;
        Offset = Enumerable.Range(0, CycleCount).Average(cycle => FreeSwingSearch.Centre(Peaks, cycle));
    }

    public RollRecord Record { get; }

    public SmoothSignal Smooth { get; }

    public IReadOnlyList<Peak> Peaks { get; }

    public double From { get; }

    public double To { get; }

    /// <summary>The resting angle, roughly; the fit of the equation finds it better.</summary>
    public double Offset { get; }

    /// <summary>What the equation is fitted to. A bridge over a gap serves only to find the peaks.</summary>
    public SampledSignal Samples => field ??= SamplesToFit().Outside(Record.Gaps);

    /// <summary>How many peaks start a whole cycle. Those cycles overlap by a swing.</summary>
    public int CycleCount => Peaks.Count - 2;

    /// <summary>How far the first peak lies from rest.</summary>
    public double LargestRoll => Math.Abs(Peaks[0].Value - Offset);

    public double LastAmplitude => Amplitude(Peaks.Count - 2);

    public AmplitudeRange Range => new(LastAmplitude, LargestRoll);

    /// <summary>What was done about any gaps.</summary>
    public IEnumerable<Warning> Warnings => mended.Warnings(From, To, Math.Tau / MiddleFrequency);

    /// <summary>The frequency halfway through the decay.</summary>
    public double MiddleFrequency => Frequency((CycleCount - 1) / 2);

    private double Merit => FreeSwingSearch.Merit(Amplitude(0), Peaks.Count - 1);

    /// <summary>Evenly spaced amplitudes over <see cref="Range"/>, at which fits are compared.</summary>
    public double[] ComparedAmplitudes => Numeric.Linspace(Range.From, Range.To, ComparedAmplitudeCount);

    /// <summary>The decay in a record or, if gaps break that, in its best part.</summary>
    public static FreeDecay In(RollRecord record)
    {
        var mended = new BridgedDecay(record);
        List<FreeDecay> found = [];
        foreach (SampledSignal part in mended.Parts)
        {
            if (part.MainFrequency() is not { } frequency)
                continue;
            var smooth = new SmoothSignal(part, frequency);
            List<Peak> peaks = new FreeSwingSearch(smooth, frequency).FreePeaks();
            if (peaks.Count < FreeSwingSearch.MinPeaks)
                continue;
            var decay = new FreeDecay(record, mended, smooth, peaks);
            if (decay.LastAmplitude <= MaxAmplitudeKept * decay.Amplitude(0))
                found.Add(decay);
        }
        return found.MaxBy(decay => decay.Merit) ?? throw NoDecay(record, mended);
    }

    /// <summary>Half the swing from a peak to the next, which no offset can affect.</summary>
    public double Amplitude(int peak) => Math.Abs(Peaks[peak + 1].Value - Peaks[peak].Value) / 2;

    /// <summary>The frequency over the cycle that starts at a peak.</summary>
    public double Frequency(int peak) => Math.Tau / (Peaks[peak + 2].Time - Peaks[peak].Time);

    private static ModelException NoDecay(RollRecord record, BridgedDecay mended)
    {
        const string need = "at least two regular, shrinking cycles are needed.";
        if (!mended.IsBroken)
        {
            return record.Unusable(
                $"shows no free decay: {need} Check the column with --column, or choose the part with --from and --to."
            );
        }
        Gap longest = record.Gaps.MaxBy(gap => gap.Length);
        return record.Unusable(
            $"shows no free decay between its gaps: {need} "
                + Invariant($"The longest dropout or frozen stretch is from {longest.From:G6} to {longest.To:G6} s. ")
                + "Use another record."
        );
    }

    /// <summary>The record's own samples if they are sparse, else even ones of the filtered signal.</summary>
    private SampledSignal SamplesToFit()
    {
        if (Smooth.SamplesPerCycle <= FitSamplesPerCycle)
            return Record.Between(From, To).RollSignal;
        double[] times = Numeric.Linspace(From, To, Peaks.Count * FitSamplesPerCycle / 2);
        return new(times, Array.ConvertAll(times, Smooth.At));
    }
}
