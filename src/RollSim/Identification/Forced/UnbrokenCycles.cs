namespace RollSim.Identification;

/// <summary>Finds the steady cycles of a forced record clear of its gaps, so that nothing is made up.</summary>
internal static class UnbrokenCycles
{
    /// <summary>A gap within this share of a cycle leaves enough around it to fix the harmonics.</summary>
    private const double ShortGap = 0.1;

    /// <summary>A stretch with this share of the most steady cycles that any has is long enough.</summary>
    private const double LongEnough = 0.5;

    /// <summary>The cycles of the latest stretch that is long enough, as that is furthest from the start-up.</summary>
    public static SteadyCycle Find(RollRecord record, MomentKind kind, ICollection<Warning> warnings)
    {
        if (record.Gaps.Count == 0)
            return new(record, kind);
        double frequency = GapSearch.RoughFrequency(record.RollSignal)
            ?? throw record.Unusable("shows no regular roll between its gaps. Check its columns.");
        double period = Math.Tau / frequency;
        IEnumerable<Gap> longGaps = record.Gaps.Where(gap => gap.Length > ShortGap * period);
        IEnumerable<RollRecord> parts = record.PartsBetween(longGaps).Where(part => part.RollSignal.Span > 2 * period);
        List<SteadyCycle> found = OfEach(parts.Select(part => WithoutStuckSamples(part, record.Gaps)), kind);

        Gap longest = record.Gaps.MaxBy(gap => gap.Length);
        if (found.Count == 0)
            throw record.Unusable(
                Invariant($"has gaps or stuck readings, the longest from {longest.From:G6} to {longest.To:G6} s, ")
                    + "and fewer than two whole cycles between them. Record it again."
            );
        if (found.Exists(cycle => cycle.IsSteady))
            found.RemoveAll(cycle => !cycle.IsSteady);
        static double Duration(SteadyCycle cycle) => cycle.Window.To - cycle.Window.From;
        double most = found.Max(Duration);
        SteadyCycle chosen = found.Last(cycle => Duration(cycle) >= LongEnough * most);
        warnings.Add(GapsWarning(record.Label, longest, chosen.Window));
        return chosen;
    }

    /// <summary>A part may lie before or after the forcing, so its refusal counts only if all are refused.</summary>
    private static List<SteadyCycle> OfEach(IEnumerable<RollRecord> parts, MomentKind kind)
    {
        List<SteadyCycle> found = [];
        ModelException? refusal = null;
        foreach (RollRecord part in parts)
        {
            try
            {
                found.Add(new(part, kind));
            }
            catch (ModelException error)
            {
                refusal = error;
            }
        }
        if (found.Count == 0 && refusal is not null)
            throw refusal;
        return found;
    }

    private static RollRecord WithoutStuckSamples(RollRecord part, IReadOnlyList<Gap> gaps)
    {
        SampledSignal roll = part.RollSignal.Outside(gaps);
        return part.WithSamples(roll.Times, roll.Values, part.MomentSignal?.Outside(gaps).Values);
    }

    private static Warning GapsWarning(string file, Gap longest, HarmonicWindow used)
    {
        string text =
            Invariant($"{file} has gaps or stuck readings, the longest from {longest.From:G6} to {longest.To:G6} s. ")
            + Invariant($"Only the sound samples from {used.From:G6} to {used.To:G6} s are used.");
        return new Warning("forced_gaps", text, ("gap_from_s", longest.From), ("gap_to_s", longest.To)).About(file);
    }
}
