using MathNet.Numerics.Interpolation;
using MathNet.Numerics.Statistics;

namespace RollSim.Waves;

/// <summary>A stretch of a record with no true samples: none were logged, or the sensor stuck at one value.</summary>
/// <param name="From">The time of the last good sample before it, s.</param>
/// <param name="To">The time of the first good sample after it, s.</param>
internal readonly record struct Gap(double From, double To)
{
    public double Length => To - From;

    public bool Contains(double time) => time > From && time < To;
}

/// <summary>Finds the gaps between the samples of a record, and bridges the short ones.</summary>
internal static class RecordGaps
{
    /// <summary>A step this many times those around it has lost a sample; a logger's jitter is less.</summary>
    public const double StepsInGap = 1.75;

    /// <summary>A step is compared with the median of this many on each side, as the rate may change.</summary>
    private const int StepsCompared = 5;

    /// <summary>A level stretch longer than this many samples is cut short in finding a record's period.</summary>
    private const int LongestLevel = 20;

    /// <summary>A bridge gets no more samples than this, which is plenty for part of one wave.</summary>
    private const int MaxSamplesInBridge = 64;

    public static double UsualStep(double[] times) => Steps(times).Median();

    public static double[] Steps(double[] times) => [.. times.Zip(times.Skip(1), (from, to) => to - from)];

    /// <summary>The median period of the measured samples, with the gaps closed up to avoid bias.</summary>
    public static double Period(Curve record)
    {
        double[] steps = Steps(record.Xs);
        List<double> times = [0];
        List<double> values = [record.Ys[0]];
        int level = 0;
        for (int i = 0; i < steps.Length; i++)
        {
            level = record.Ys[i + 1] == record.Ys[i] ? level + 1 : 0;
            if (level > LongestLevel)
                continue;
            times.Add(times[^1] + Math.Min(steps[i], StepsInGap * StepAround(steps, i)));
            values.Add(record.Ys[i + 1]);
        }
        return Math.Tau / new RecordSpectrum(new(times, values)).MedianWaveFrequency();
    }

    /// <summary>The steps that are long beside those around them, by the index of the sample before.</summary>
    public static List<int> Find(double[] times)
    {
        double[] steps = Steps(times);
        return [.. Enumerable.Range(0, steps.Length).Where(i => steps[i] > StepsInGap * StepAround(steps, i))];
    }

    /// <summary>The record with new samples across each gap, at about its usual step.</summary>
    public static Curve Bridge(Curve record, HashSet<int> gaps)
    {
        if (gaps.Count == 0)
            return record;
        double usual = UsualStep(record.Xs);
        List<double> times = [];
        List<double> values = [];
        for (int i = 0; i < record.Xs.Length; i++)
        {
            times.Add(record.Xs[i]);
            values.Add(record.Ys[i]);
            if (!gaps.Contains(i))
                continue;

            double length = record.Xs[i + 1] - record.Xs[i];
            int parts = (int)Math.Clamp(Math.Round(length / usual), 2, MaxSamplesInBridge);
            NevillePolynomialInterpolation bridge = PolynomialAcross(record, i);
            foreach (double time in Numeric.Linspace(record.Xs[i], record.Xs[i + 1], parts + 1)[1..^1])
            {
                times.Add(time);
                values.Add(bridge.Interpolate(time));
            }
        }
        return new(times, values);
    }

    /// <summary>
    /// The polynomial through up to three samples on each side of a gap, a third of its length apart. Through adjacent
    /// samples, as a spline goes, it would take their noise for a slope and throw up a hump.
    /// </summary>
    private static NevillePolynomialInterpolation PolynomialAcross(Curve record, int before)
    {
        const int samplesOnEachSide = 3;
        double[] times = record.Xs;
        double spacing = (times[before + 1] - times[before]) / samplesOnEachSide;

        IEnumerable<int> Outwards(int edge, int direction)
        {
            yield return edge;
            int last = edge;
            for (int i = edge; i >= 0 && i < times.Length; i += direction)
            {
                if (Math.Abs(times[i] - times[last]) < spacing)
                    continue;
                last = i;
                yield return i;
            }
        }

        int[] supports =
        [
            .. Outwards(before, -1).Take(samplesOnEachSide).Reverse(),
            .. Outwards(before + 1, 1).Take(samplesOnEachSide),
        ];
        return new([.. supports.Select(i => times[i])], [.. supports.Select(i => record.Ys[i])]);
    }

    /// <summary>The longer of the median steps before and after one.</summary>
    private static double StepAround(double[] steps, int i)
    {
        static double Median(double[] some) => some.Length == 0 ? 0 : ArrayStatistics.MedianInplace(some);

        if (steps.Length == 1)
            return steps[0];
        double before = Median(steps[Math.Max(i - StepsCompared, 0)..i]);
        double after = Median(steps[(i + 1)..Math.Min(i + 1 + StepsCompared, steps.Length)]);

        // Near an end there are too few steps on one side to tell a rate from a second gap.
        if (i < StepsCompared && after > 0)
            return after;
        return i + StepsCompared >= steps.Length ? before : Math.Max(before, after);
    }
}
