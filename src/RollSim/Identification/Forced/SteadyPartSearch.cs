namespace RollSim.Identification;

/// <summary>The whole cycles of a forced record that are used, and whether at least two of them agree.</summary>
internal sealed record SteadyPart(HarmonicWindow Window, bool IsSteady, DampingDrift? Drift = null);

/// <summary>The first and last period that were judged, where the damping still drifts at the end.</summary>
internal sealed record DampingDrift(PeriodDamping First, PeriodDamping Last);

/// <summary>
/// Finds the longest run of cycles over which roll and moment keep their size and relative phase. Inertia and restoring
/// may hide a drift of the damping in that, so the damping is then followed to the end of the forcing.
/// </summary>
/// <remarks>Cycles are numbered backwards, from 0 at the record's end.</remarks>
internal sealed class SteadyPartSearch
{
    // More cycles would cost time without improving the estimate.
    private const int MaxCyclesSearched = 2000;
    private const int MaxCyclesUsed = 60;

    /// <summary>A cycle that lacks no more than this share counts as whole.</summary>
    private const double MissingShare = 0.02;

    /// <summary>Cycles that differ by this share agree, however clean the record.</summary>
    private const double MinTolerance = 0.004;

    /// <summary>The tolerance for noise, as a multiple of the lower quartile of the cycle-to-cycle changes.</summary>
    private const double TolerancePerQuartile = 3.5;

    /// <summary>A record that needs this large a tolerance is not steady.</summary>
    private const double MaxTolerance = 0.1;

    /// <summary>A cycle whose moment is below this share of the strongest lies before or after the forcing.</summary>
    private const double MinDrive = 0.3;

    private readonly RollRecord record;
    private readonly SampledSignal moment;
    private readonly double period;
    private readonly Cycle[] cycles;
    private readonly double tolerance;

    public SteadyPartSearch(RollRecord record, SampledSignal moment, double frequency)
    {
        this.record = record;
        this.moment = moment;
        period = Math.Tau / frequency;
        int count = Math.Min((int)(moment.Span / period + MissingShare), MaxCyclesSearched);
        if (count < 2)
            throw record.Unusable("holds fewer than two cycles. Record more.");
        cycles = new Cycle[count];
        for (int k = 0; k < count; k++)
        {
            var window = new HarmonicWindow(record, EndOf(k + 1), EndOf(k));
            Complex roll = window.Fit(record.RollSignal, frequency).Series.FirstHarmonic;
            Complex drive = window.Fit(moment, frequency).Series.FirstHarmonic;
            cycles[k] = new(roll.Magnitude, drive.Magnitude, roll / drive);
        }
        tolerance = MinTolerance + Math.Min(MaxTolerance, TolerancePerQuartile * LowerQuartileOfChanges());
    }

    public SteadyPart Find()
    {
        double strongest = cycles.Max(cycle => cycle.Drive);
        IEnumerable<int> driven = Enumerable.Range(0, cycles.Length).Where(k => cycles[k].Drive > MinDrive * strongest);
        int last = driven.DefaultIfEmpty(0).MaxBy(RunLength);
        int length = Math.Max(RunLength(last), 1);

        // The earliest quarter is the most likely to hold the tail of the start-up.
        int kept = length - length / 4;
        bool isSteady = length >= 2 && tolerance < MaxTolerance;

        int end = last;
        while (end > 0 && IsForcedAlike(end - 1, last))
            end--;
        double frequency = Math.Tau / period;
        PeriodDamping DampingOf(int cycle) => PeriodDamping.Ending(EndOf(cycle), record, moment, frequency);
        PeriodDamping[] periods = [.. Enumerable.Range(end, last + kept - end).Select(DampingOf)];
        double negligible = SteadyCycle.NegligibleShare / (cycles[last].Gain.Magnitude * frequency);
        int? settled = new DampingTrend(Array.ConvertAll(periods, each => each.Damping), negligible).SettledCount();
        if (settled == periods.Length)
            return new(Window(last, kept), isSteady);
        if (settled is { } count)
            return new(Window(end, Math.Min(count, MaxCyclesUsed)), isSteady);

        // The last two are the nearest to settled that still give an interval.
        return new(Window(end, 2), isSteady, new(First: periods[^1], Last: periods[0]));
    }

    private HarmonicWindow Window(int last, int count) =>
        new(record, Math.Max(record.Time[0], EndOf(last + count)), EndOf(last));

    /// <summary>Whether the roll or the moment, either of which may be the imposed one, has the same size.</summary>
    private bool IsForcedAlike(int cycle, int reference) =>
        Math.Abs(cycles[cycle].Roll / cycles[reference].Roll - 1) <= tolerance
        || Math.Abs(cycles[cycle].Drive / cycles[reference].Drive - 1) <= tolerance;

    private double EndOf(int cycle) => record.Time[^1] - cycle * period;

    /// <summary>How many cycles in a row, back from this one and counting it, agree with it.</summary>
    private int RunLength(int last)
    {
        int most = Math.Min(cycles.Length - last, MaxCyclesUsed);
        int length = 0;
        while (length < most && Difference(last + length, last) <= tolerance)
            length++;
        return length;
    }

    /// <summary>The scatter of the quietest cycles, which a start-up does not raise.</summary>
    private double LowerQuartileOfChanges()
    {
        double[] changes = [.. Enumerable.Range(1, cycles.Length - 1).Select(k => Difference(k, k - 1)).Order()];
        return changes[changes.Length / 4];
    }

    /// <summary>The share by which a cycle differs from another, in roll or in gain.</summary>
    private double Difference(int cycle, int reference)
    {
        double ofRoll = Math.Abs(cycles[cycle].Roll / cycles[reference].Roll - 1);
        double ofGain = (cycles[cycle].Gain / cycles[reference].Gain - 1).Magnitude;
        return Math.Max(ofRoll, ofGain);
    }

    /// <summary>One cycle's amplitudes of roll and moment, and the first over the second with its phase.</summary>
    private readonly record struct Cycle(double Roll, double Drive, Complex Gain);
}
