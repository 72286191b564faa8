namespace RollSim.Identification;

/// <summary>Finds, among all the peaks of a record, those between which the ship swings freely.</summary>
/// <remarks>Swing i runs from peak i to peak i + 1.</remarks>
internal sealed class FreeSwingSearch(SmoothSignal signal, double frequency)
{
    /// <summary>Two cycles, counting the quarter before the first peak.</summary>
    public const int MinPeaks = 4;

    /// <summary>More cycles would cost time without improving the fit.</summary>
    private const int MaxCycles = 150;

    // A smaller swing, against the noise or against the record's range, is only a ripple.
    private const double MinSwingPerNoise = 6;
    private const double MinSwingPerRange = 0.008;

    // A swing's duration over half the main period. The room is for a GZ curve that is far from straight.
    private const double ShortestSwing = 0.6;
    private const double LongestSwing = 1.7;

    /// <summary>Beyond this many swings, a run is preferred only for being larger.</summary>
    private const int AmpleSwings = 12;

    /// <summary>The largest ratio of noise to swing. Above it the decay is lost in the noise.</summary>
    private const double MaxRelativeNoise = 0.05;

    // How much one free swing may differ from the last, as logarithms, and how much more per unit of relative noise.
    private const double MaxChangeOfDuration = 0.15;
    private const double ChangeOfDurationPerNoise = 12;
    private const double MaxGrowth = 0.03;
    private const double MaxExtraLoss = 0.06;
    private const double LossPerNoise = 5;

    /// <summary>The usual loss is the mean over this many swings before.</summary>
    private const int RecentSwings = 4;

    private readonly List<Peak> peaks = signal.Peaks(
        Math.Max(MinSwingPerNoise * signal.Noise, MinSwingPerRange * signal.Range)
    );
    private readonly double halfPeriod = Math.PI / frequency;

    /// <summary>The resting angle that three peaks in a row suggest.</summary>
    public static double Centre(IReadOnlyList<Peak> peaks, int first) =>
        (peaks[first].Value + 2 * peaks[first + 1].Value + peaks[first + 2].Value) / 4;

    /// <summary>How much a run of swings can tell about the damping.</summary>
    public static double Merit(double firstSize, int swings) => firstSize * Math.Sqrt(Math.Min(swings, AmpleSwings));

    /// <summary>The peaks of the best run of free swings; none if there is no such run.</summary>
    public List<Peak> FreePeaks()
    {
        Run? best = Runs().Where(run => run.Swings >= MinPeaks - 1).MaxBy(run => Merit(Size(run.First), run.Swings));
        if (best is null)
            return [];
        int first = StartsAtRelease(best) ? best.First + 1 : best.First;
        int last = best.Last;

        // A disturbance may have begun during the last swing before it showed.
        bool wasCutShort = last < peaks.Count - 1;
        if (wasCutShort && last - first > 2 * MinPeaks)
            last--;
        last = Math.Min(last, first + 2 * MaxCycles);
        return peaks[first..(last + 1)];
    }

    /// <summary>A run starts at the release, unless a larger peak, held too long for a swing, comes before.</summary>
    private bool StartsAtRelease(Run run)
    {
        if (run.First == 0)
            return true;
        double centre = Centre(peaks, run.First + 1);
        return Math.Abs(peaks[run.First - 1].Value - centre) < Math.Abs(peaks[run.First].Value - centre);
    }

    /// <summary>Stretches of swings that keep their time and shrink steadily, each from its largest swing.</summary>
    private IEnumerable<Run> Runs()
    {
        int first = 0;
        while (first + 1 < peaks.Count)
        {
            if (!LastsAboutHalfAPeriod(first))
            {
                first++;
                continue;
            }
            int last = first + 1;
            while (last + 1 < peaks.Count && ContinuesRun(first, last))
                last++;
            yield return new(first, last);
            first = last;
        }
    }

    /// <summary>Whether a swing follows on from those since <paramref name="first"/> as a free one would.</summary>
    private bool ContinuesRun(int first, int swing)
    {
        double relativeNoise = signal.Noise / Size(swing);
        double changeOfDuration = Math.Abs(Math.Log(Duration(swing) / Duration(swing - 1)));
        bool keepsTime = changeOfDuration < MaxChangeOfDuration + ChangeOfDurationPerNoise * relativeNoise;

        // The second swing must be the smaller, and has no earlier loss to be judged by.
        bool isSecond = swing == first + 1;
        double allowedGrowth = isSecond ? 0 : MaxGrowth;
        double usualLoss = isSecond ? 1 : RecentLoss(first, swing);
        double minLoss = -allowedGrowth - LossPerNoise * relativeNoise;
        double maxLoss = 2 * Math.Max(usualLoss, 0) + MaxExtraLoss + LossPerNoise * relativeNoise;
        bool shrinksSteadily = Loss(swing) > minLoss && Loss(swing) < maxLoss;

        return keepsTime && LastsAboutHalfAPeriod(swing) && shrinksSteadily && relativeNoise < MaxRelativeNoise;
    }

    private double RecentLoss(int first, int swing)
    {
        int earliest = Math.Max(first + 1, swing - RecentSwings);
        return Enumerable.Range(earliest, swing - earliest).Average(Loss);
    }

    private bool LastsAboutHalfAPeriod(int swing) => Duration(swing) / halfPeriod is > ShortestSwing and < LongestSwing;

    private double Size(int swing) => Math.Abs(peaks[swing + 1].Value - peaks[swing].Value);

    private double Duration(int swing) => peaks[swing + 1].Time - peaks[swing].Time;

    /// <summary>The logarithm of the swing before over this one.</summary>
    private double Loss(int swing) => Math.Log(Size(swing - 1) / Size(swing));

    /// <summary>The swings from one peak to a later one.</summary>
    private sealed record Run(int First, int Last)
    {
        public int Swings => Last - First;
    }
}
