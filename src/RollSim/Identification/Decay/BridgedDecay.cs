namespace RollSim.Identification;

/// <summary>The roll of a decay with its short gaps bridged, in the parts that its other gaps leave.</summary>
internal sealed class BridgedDecay
{
    private readonly RollRecord record;
    private readonly List<Gap> bridged = [];
    private readonly List<Gap> breaks = [];

    public BridgedDecay(RollRecord record)
    {
        this.record = record;
        Parts = record.Gaps.Count == 0 ? [record.RollSignal] : Mend();
    }

    public IReadOnlyList<SampledSignal> Parts { get; }

    public bool IsBroken => breaks.Count > 0;

    /// <summary>What was done about the gaps, given the times between which the record was used.</summary>
    public IEnumerable<Warning> Warnings(double from, double to, double period)
    {
        // A gap just outside may be why the swings seemed to start or stop there.
        double margin = 2 * period;
        Gap[] used = [.. bridged.Where(gap => gap.To > from - margin && gap.From < to + margin)];
        if (used.Length > 0)
        {
            Gap longest = used.MaxBy(gap => gap.Length);
            string gaps = used.Length == 1 ? "a short gap" : Invariant($"{used.Length} short gaps");
            yield return new Warning(
                "decay_gaps_bridged",
                $"{record.Label} has {gaps} where samples are missing, frozen or clipped; "
                    + Invariant($"the longest is {Plain(longest.Length)} s from {longest.From:G6} s. ")
                    + "The equation is fitted to the rest. For the classical methods, a sinusoid bridges each gap.",
                ("gaps", used.Length),
                ("longest_s", longest.Length)
            ).About(record.Label);
        }
        if (IsBroken)
        {
            Gap nearest = breaks.MinBy(gap => Math.Max(gap.From - to, from - gap.To));
            yield return new Warning(
                "decay_cut_at_gap",
                Invariant($"{record.Label} has a gap of {Plain(nearest.Length)} s from {nearest.From:G6} s, ")
                    + "where samples are missing or frozen. "
                    + Invariant($"It cannot be bridged, so only the decay from {from:G6} to {to:G6} s is used."),
                ("gap_from_s", nearest.From),
                ("gap_s", nearest.Length)
            ).About(record.Label);
        }
    }

    private List<SampledSignal> Mend()
    {
        SampledSignal good = record.RollSignal.Outside(record.Gaps);
        double? frequency = GapSearch.RoughFrequency(good);
        List<SampledSignal> pieces = [good];
        foreach (Gap gap in record.Gaps)
        {
            if (frequency is not null && GapBridge.Across(gap, good, frequency.Value) is { } bridge)
            {
                pieces.Add(bridge);
                bridged.Add(gap);
            }
            else
                breaks.Add(gap);
        }
        double[] times = [.. pieces.SelectMany(piece => piece.Times)];
        double[] rolls = [.. pieces.SelectMany(piece => piece.Values)];
        Array.Sort(times, rolls);
        RollRecord mended = record.WithSamples(times, rolls, null);
        return mended.PartsBetween(breaks).ConvertAll(part => part.RollSignal);
    }
}

/// <summary>Samples for a short gap in a decay, from a changing sinusoid fitted to those on both sides.</summary>
internal static class GapBridge
{
    /// <summary>In cycles. A longer gap could hide a whole swing.</summary>
    private const double LongestGap = 0.5;

    /// <summary>In cycles, on each side: enough to show a crest and a trough.</summary>
    private const double Reach = 0.75;

    private const int MinSamplesOnASide = 4;

    /// <summary>A greater share of the amplitude means that the motion, or the clock, did not run on evenly.</summary>
    private const double MaxMisfit = 0.05;

    /// <summary>Null if the gap is too long, or if its two sides do not join up.</summary>
    /// <param name="gap">What to bridge.</param>
    /// <param name="good">The record's samples outside its gaps.</param>
    /// <param name="frequency">Roughly that of the roll, rad/s.</param>
    public static SampledSignal? Across(Gap gap, SampledSignal good, double frequency)
    {
        double period = Math.Tau / frequency;
        if (gap.Length > LongestGap * period)
            return null;
        int afterGap = Array.BinarySearch(good.Times, gap.To);
        int first = Array.FindIndex(good.Times, time => time >= gap.From - Reach * period);
        int end = Array.FindLastIndex(good.Times, time => time <= gap.To + Reach * period) + 1;
        if (Math.Min(afterGap - first, end - afterGap) < MinSamplesOnASide)
            return null;

        double[] Terms(double time)
        {
            double phase = frequency * (time - gap.From);
            return [1, Math.Cos(phase), Math.Sin(phase), phase * Math.Cos(phase), phase * Math.Sin(phase)];
        }
        double[] times = good.Times[first..end];
        double[] values = good.Values[first..end];
        double[] sizes = LeastSquares.Solve(Array.ConvertAll(times, Terms), values);
        double Fitted(double time) => LeastSquares.Dot(Terms(time), sizes);

        double misfit = Math.Sqrt(times.Zip(values, (time, value) => Math.Pow(Fitted(time) - value, 2)).Average());
        double amplitude = (values.Max() - values.Min()) / 2;
        if (misfit > MaxMisfit * amplitude)
            return null;
        int steps = (int)Math.Ceiling(gap.Length / GapSearch.UpperQuartileStep(times));
        double[] inside = Numeric.Linspace(gap.From, gap.To, steps + 1)[1..^1];
        return new(inside, Array.ConvertAll(inside, Fitted));
    }
}
