using RollSim.Numerics;

namespace RollSim.Identification;

/// <summary>The part of a record in which the ship swings freely: after any lead-in, hold or push, and before noise or a disturbance takes over.</summary>
internal sealed class FreeDecay
{
    private const int FewestPeaks = 4,
        FitSamplesPerCycle = 20,
        MostCycles = 150;

    public FreeDecay(RollRecord record)
    {
        Record = record;
        const string none =
            "shows no free decay: at least two regular, shrinking cycles are needed. Check the column with --column, or choose the part with --from and --to.";
        double frequency = record.MainFrequency(record.Roll) ?? throw record.Unusable(none);
        Smooth = new(record, record.Roll, frequency);
        List<Peak> all = Smooth.Peaks(Math.Max(6 * Smooth.Noise, 0.008 * Smooth.Range));
        var (first, last) = Runs(all, Math.PI / frequency)
            .Where(run => run.Last - run.First >= FewestPeaks - 1)
            .OrderByDescending(run => Swing(all, run.First) * Math.Sqrt(Math.Min(run.Last - run.First, 12)))
            .FirstOrDefault();
        if (last == 0)
            throw record.Unusable(none);

        // The largest peak is the release itself unless a larger one, held too long to count as a swing, comes just before.
        double centre = (all[first + 1].Value + 2 * all[first + 2].Value + all[first + 3].Value) / 4;
        if (first == 0 || Math.Abs(all[first - 1].Value - centre) < Math.Abs(all[first].Value - centre))
            first++;

        // A disturbance may have begun during the last swing before it showed.
        if (last < all.Count - 1 && last - first > 2 * FewestPeaks)
            last--;
        Peaks = all[first..(Math.Min(last, first + 2 * MostCycles) + 1)];
        if (Peaks.Count < FewestPeaks || Amplitude(Peaks.Count - 2) > 0.98 * Amplitude(0))
            throw record.Unusable(none);
        (From, To) = (Math.Max(record.Time[0], Peaks[0].Time - (Peaks[1].Time - Peaks[0].Time) / 2), Peaks[^1].Time);
        Offset = Enumerable
            .Range(0, Peaks.Count - 2)
            .Select(i => (Peaks[i].Value + 2 * Peaks[i + 1].Value + Peaks[i + 2].Value) / 4)
            .Average();
        RollRecord free = record.Between(From, To);
        bool dense = Smooth.SamplesPerCycle > FitSamplesPerCycle;
        Times = dense ? Numeric.Spaced(From, To, Peaks.Count * FitSamplesPerCycle / 2) : free.Time;
        Rolls = dense ? Array.ConvertAll(Times, Smooth.At) : free.Roll;
    }

    public RollRecord Record { get; }

    public SmoothSignal Smooth { get; }

    public List<Peak> Peaks { get; }

    public double From { get; }

    public double To { get; }

    /// <summary>The resting angle, roughly; the fit of the equation finds it better.</summary>
    public double Offset { get; }

    /// <summary>The samples that the equation is fitted to: the record's own if they are sparse, else the filtered signal's.</summary>
    public double[] Times { get; }

    public double[] Rolls { get; }

    /// <summary>Half the swing from a peak to the next, which no offset can affect.</summary>
    public double Amplitude(int swing) => Swing(Peaks, swing) / 2;

    /// <summary>The frequency over the cycle that starts at a peak.</summary>
    public double Frequency(int swing) => Math.Tau / (Peaks[swing + 2].Time - Peaks[swing].Time);

    private static double Swing(List<Peak> peaks, int i) => Math.Abs(peaks[i + 1].Value - peaks[i].Value);

    /// <summary>Stretches of swings that keep their time and shrink steadily, each from its largest swing.</summary>
    private IEnumerable<(int First, int Last)> Runs(List<Peak> peaks, double halfPeriod)
    {
        double Duration(int i) => peaks[i + 1].Time - peaks[i].Time;
        double Loss(int i) => Math.Log(Swing(peaks, i - 1) / Swing(peaks, i));
        for (int first = 0; first + 1 < peaks.Count; first++)
        {
            if (Duration(first) / halfPeriod is < 0.6 or > 1.7)
                continue;
            int last = first + 1;
            for (; last + 1 < peaks.Count; last++)
            {
                double blur = Smooth.Noise / Swing(peaks, last),
                    usual = last - first < 2
                        ? 1
                        : Enumerable.Range(first + 1, last - first - 1).TakeLast(4).Average(Loss);
                bool steady =
                    Math.Abs(Math.Log(Duration(last) / Duration(last - 1))) < 0.15 + 12 * blur
                    && Duration(last) / halfPeriod is > 0.6 and < 1.7
                    && Loss(last) > (last == first + 1 ? 0 : -0.03) - 5 * blur
                    && Loss(last) < 2 * Math.Max(usual, 0) + 0.06 + 5 * blur
                    && blur < 0.05;
                if (!steady)
                    break;
            }
            yield return (first, last);
            first = last - 1;
        }
    }
}
