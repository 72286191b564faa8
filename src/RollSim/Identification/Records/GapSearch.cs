namespace RollSim.Identification;

/// <summary>Finds the gaps in a record of an oscillation that are too long to interpolate across.</summary>
internal static class GapSearch
{
    /// <summary>A chord across this share of a cycle misses a crest by about 1 %.</summary>
    private const double HarmlessShareOfCycle = 0.05;

    /// <summary>A logger's jitter, or one lost sample, lengthens a step by less than this factor.</summary>
    private const double MaxUnevenness = 2.5;

    /// <summary>Rounding can flatten a crest over three samples, and still leave it steeply.</summary>
    private const int MinFrozenSamples = 4;

    /// <summary>A reading that only rounding has kept level moves on by fewer steps of its resolution.</summary>
    private const double MinJumpInResolutions = 4.5;

    /// <summary>After a release from rest, the first step is at most a third of the second.</summary>
    private const double MaxFirstStepFromRest = 0.5;

    /// <summary>Enough to show the main frequency of any test.</summary>
    private const int MaxRoughSamples = 1 << 15;

    /// <summary>The gaps in order, with any that overlap joined. The signals share their times.</summary>
    public static List<Gap> Find(SampledSignal roll, SampledSignal? moment)
    {
        List<Gap> found = [.. Dropouts(roll.Times), .. Frozen(roll)];
        if (moment is not null)
            found.AddRange(Frozen(moment));
        if (found.Count == 0)
            return found;

        double harmless = RoughFrequency(roll) is { } frequency ? HarmlessShareOfCycle * Math.Tau / frequency : 0;
        return Joined(found.Where(gap => gap.Length > harmless));
    }

    /// <summary>The main frequency, rad/s, with chords across any gaps, where a spline would swing wildly.</summary>
    public static double? RoughFrequency(SampledSignal signal)
    {
        int count = (int)Math.Clamp(signal.Span / UpperQuartileStep(signal.Times), signal.Times.Length, int.MaxValue);
        double[] times = Numeric.Linspace(signal.Start, signal.End, Math.Min(count, MaxRoughSamples));
        var chords = new Curve(signal.Times, signal.Values);
        return new SampledSignal(times, Array.ConvertAll(times, chords.At)).MainFrequency();
    }

    /// <summary>The usual step. A record with stretches of short steps is judged by its longer ones.</summary>
    public static double UpperQuartileStep(double[] times)
    {
        double[] steps = [.. RecordGaps.Steps(times).Order()];
        return steps[steps.Length * 3 / 4];
    }

    private static IEnumerable<Gap> Dropouts(double[] times)
    {
        double usual = UpperQuartileStep(times);
        double StepTo(int i) => i > 0 && i < times.Length ? times[i] - times[i - 1] : usual;
        for (int i = 1; i < times.Length; i++)
        {
            // A stretch that is logged more slowly throughout is not a string of gaps.
            double expected = Math.Max(usual, Math.Min(StepTo(i - 1), StepTo(i + 1)));
            if (StepTo(i) > MaxUnevenness * expected)
                yield return new(times[i - 1], times[i]);
        }
    }

    /// <summary>Level stretches that end abruptly, unlike a hold or a rounded crest. Clipping is one kind.</summary>
    private static IEnumerable<Gap> Frozen(SampledSignal signal)
    {
        double[] values = signal.Values;
        int[] changes = [.. Enumerable.Range(1, values.Length - 1).Where(i => values[i] != values[i - 1])];
        if (changes.Length < MinFrozenSamples)
            yield break;
        double Step(int change) => Math.Abs(values[change] - values[change - 1]);
        double resolution = changes.Min(Step);

        // A slow sensor that is logged quickly repeats every reading.
        double usualRepeats = UpperQuartileStep(Array.ConvertAll(changes, change => (double)change));
        double minSamples = Math.Max(MinFrozenSamples, MaxUnevenness * usualRepeats);
        for (int k = 1; k + 1 < changes.Length; k++)
        {
            int first = changes[k - 1];
            int next = changes[k];
            bool jumps = Step(next) > MinJumpInResolutions * resolution;
            bool startsFromRest = Step(next) < MaxFirstStepFromRest * Step(changes[k + 1]);
            if (next - first >= minSamples && jumps && !startsFromRest)
                yield return new(signal.Times[first - 1], signal.Times[next]);
        }
    }

    private static List<Gap> Joined(IEnumerable<Gap> gaps)
    {
        List<Gap> joined = [];
        foreach (Gap gap in gaps.OrderBy(gap => gap.From))
        {
            if (joined.Count > 0 && gap.From < joined[^1].To)
                joined[^1] = joined[^1] with { To = Math.Max(joined[^1].To, gap.To) };
            else
                joined.Add(gap);
        }
        return joined;
    }
}
