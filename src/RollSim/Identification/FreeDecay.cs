using RollSim.Numerics;

namespace RollSim.Identification;

/// <summary>
/// The part of a record in which the ship swings freely: after any lead-in, hold or push, and before noise or a
/// disturbance takes over.
/// </summary>
internal sealed class FreeDecay
{
    /// <summary>The filter passes five harmonics, so more samples would add only time.</summary>
    private const int FitSamplesPerCycle = 20;

    /// <summary>A motion that keeps more of its amplitude than this is not decaying.</summary>
    private const double MostAmplitudeKept = 0.98;

    public FreeDecay(RollRecord record)
    {
        Record = record;
        double frequency = record.RollSignal.MainFrequency() ?? throw NoDecay();
        Smooth = new(record.RollSignal, frequency);
        Peaks = new FreeSwingSearch(Smooth, frequency).FreePeaks();
        if (Peaks.Count < FreeSwingSearch.FewestPeaks || LastAmplitude > MostAmplitudeKept * Amplitude(0))
            throw NoDecay();

        double quarterCycle = (Peaks[1].Time - Peaks[0].Time) / 2;
        From = Math.Max(record.Time[0], Peaks[0].Time - quarterCycle);
        To = Peaks[^1].Time;
        Offset = Enumerable.Range(0, CycleCount).Average(cycle => FreeSwingSearch.Centre(Peaks, cycle));
        Samples = SamplesToFit();
    }

    public RollRecord Record { get; }

    public SmoothSignal Smooth { get; }

    public IReadOnlyList<Peak> Peaks { get; }

    public double From { get; }

    public double To { get; }

    /// <summary>The resting angle, roughly; the fit of the equation finds it better.</summary>
    public double Offset { get; }

    /// <summary>What the equation is fitted to.</summary>
    public SampledSignal Samples { get; }

    /// <summary>How many peaks start a whole cycle. Those cycles overlap by a swing.</summary>
    public int CycleCount => Peaks.Count - 2;

    /// <summary>How far the first peak lies from rest.</summary>
    public double LargestRoll => Math.Abs(Peaks[0].Value - Offset);

    public double LastAmplitude => Amplitude(Peaks.Count - 2);

    /// <summary>The frequency halfway through the decay.</summary>
    public double MiddleFrequency => Frequency((CycleCount - 1) / 2);

    /// <summary>Half the swing from a peak to the next, which no offset can affect.</summary>
    public double Amplitude(int peak) => Math.Abs(Peaks[peak + 1].Value - Peaks[peak].Value) / 2;

    /// <summary>The frequency over the cycle that starts at a peak.</summary>
    public double Frequency(int peak) => Math.Tau / (Peaks[peak + 2].Time - Peaks[peak].Time);

    /// <summary>The record's own samples if they are sparse, else even ones of the filtered signal.</summary>
    private SampledSignal SamplesToFit()
    {
        RollRecord free = Record.Between(From, To);
        if (Smooth.SamplesPerCycle <= FitSamplesPerCycle)
            return free.RollSignal;
        double[] times = Numeric.Spaced(From, To, Peaks.Count * FitSamplesPerCycle / 2);
        return new(times, Array.ConvertAll(times, Smooth.At));
    }

    private ModelException NoDecay() =>
        Record.Unusable(
            "shows no free decay: at least two regular, shrinking cycles are needed. "
                + "Check the column with --column, or choose the part with --from and --to."
        );
}
