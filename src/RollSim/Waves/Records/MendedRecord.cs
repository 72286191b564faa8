namespace RollSim.Waves;

/// <summary>A record of waves or moment without its false samples, and with its short gaps bridged.</summary>
internal sealed class MendedRecord(Curve given, string name)
{
    /// <summary>The longest gap filled, in median periods. Its error is a few per cent of the wave.</summary>
    private const double LongestBridge = 1.0 / 3;

    /// <summary>In a coarse record one lost sample is bridged up to this share of the period.</summary>
    private const double LongestSingleLoss = 0.5;

    /// <summary>A spline through fewer samples to the period than this loses height and slope.</summary>
    private const double MinSamplesPerPeriod = 4;

    /// <summary>A flat stretch at an end gives a warning if it lasts this many periods.</summary>
    private const double LongestLevelEnd = 2;

    private readonly List<double> dropped = [];

    /// <summary>The median period, s; zero for a typed table, which has none.</summary>
    private double period;

    /// <summary>The record as it is to be used, unless there is an <see cref="Unbridged"/> gap.</summary>
    public Curve Curve { get; private set; } = given;

    /// <summary>The gaps that were filled.</summary>
    public List<Gap> Bridged { get; } = [];

    /// <summary>The first gap that is too long to fill; null if there is none.</summary>
    public Gap? Unbridged { get; private set; }

    /// <summary>The other repairs and doubts.</summary>
    public List<Warning> Notes { get; } = [];

    /// <summary>Every note, with one for the bridged gaps.</summary>
    public IEnumerable<Warning> Warnings => Bridged.Count == 0 ? Notes : [.. Notes, GapsBridgedWarning(Bridged.Count)];

    public static MendedRecord OfSea(Curve elevation, string name = "The wave record")
    {
        var record = new MendedRecord(elevation, name);
        record.Drop(FalseSamples.Wild(record.Curve.Ys));
        record.Drop(FalseSamples.Marks(record.Curve.Ys));
        record.Drop(FalseSamples.ZeroFills(record.Curve.Ys));
        record.Drop(FalseSamples.Outliers(record.Curve));
        record.period = RecordGaps.Period(record.Curve);
        record.DropFrozen();
        record.BridgeGaps(isHeld: _ => false);
        record.NoteCoarseSampling();
        record.Notes.AddRange(record.StillStretchDoubts());
        return record;
    }

    /// <summary>A moment may truly jump, peak or stand still, so only a logger's marks are dropped.</summary>
    public static MendedRecord OfMoment(Curve moment, string name = "The moment record")
    {
        var record = new MendedRecord(moment, name);
        if (!MomentShape.IsLogged(moment))
            return record;
        record.Drop(FalseSamples.Marks(moment.Ys));
        record.period = RecordGaps.Period(record.Curve);
        record.BridgeGaps(isHeld: i => MomentShape.IsHeld(record.Curve, i));
        return record;
    }

    /// <summary>Why a gap cannot be bridged, without a remedy.</summary>
    public string Complaint(Gap gap)
    {
        int falseCount = dropped.Count(gap.Contains);
        string cause = falseCount == 0 ? "" : ", where its values are frozen, zero or marks such as 999";
        return Invariant($"{name} has a gap from {gap.From:0.###} to {gap.To:0.###} s{cause}. ")
            + Invariant($"Beside its period of {period:G3} s, only {LongestBridge * period:G2} s can be bridged.");
    }

    /// <summary>Refuses a record with a gap that is too long, naming the key that it came from.</summary>
    public void RequireWhole(string key)
    {
        if (Unbridged is { } gap)
            throw new ModelException(key, Complaint(gap) + " Use the part before or after the gap.");
    }

    /// <summary>Mending leaves these stretches in, so a record mended twice should be asked only once.</summary>
    public IEnumerable<Warning> StillStretchDoubts() =>
        StillStretches.In(Curve, period).Select(still => StillStretchWarning(still.From, still.To));

    private void Drop(IEnumerable<int> indices)
    {
        HashSet<int> unwanted = [.. indices];
        int[] kept = [.. Enumerable.Range(0, Curve.Xs.Length).Where(i => !unwanted.Contains(i))];
        if (unwanted.Count == 0 || kept.Length < 2)
            return;
        dropped.AddRange(unwanted.Select(i => Curve.Xs[i]));
        Curve = new(kept.Select(i => Curve.Xs[i]), kept.Select(i => Curve.Ys[i]));
    }

    /// <summary>Still water before or after the waves may be real, so it is kept.</summary>
    private void DropFrozen()
    {
        List<int> frozen = [];
        foreach (FalseSamples.Stretch stretch in FalseSamples.Frozen(Curve, period))
        {
            double from = Curve.Xs[stretch.First];
            double to = Curve.Xs[stretch.Last];
            bool isAtAnEnd = stretch.First == 0 || stretch.Last == Curve.Xs.Length - 1;
            if (!isAtAnEnd)
                frozen.AddRange(stretch.Indices);
            else if (to - from > LongestLevelEnd * period)
                Notes.Add(LevelEndWarning(from, to));
        }
        Drop(frozen);
    }

    private void BridgeGaps(Func<int, bool> isHeld)
    {
        if (dropped.Count > 0)
            Notes.Add(SamplesDroppedWarning(dropped.Count, dropped.Min()));

        double[] times = Curve.Xs;
        double usual = RecordGaps.UsualStep(times);
        double singleLoss = Math.Min((1 + RecordGaps.StepsInGap) * usual, LongestSingleLoss * period);
        double longest = Math.Max(Math.Max(LongestBridge * period, singleLoss), RecordGaps.StepsInGap * usual);
        for (int i = 0; i + 1 < times.Length; i++)
        {
            if (times[i + 1] - times[i] <= longest || isHeld(i))
                continue;
            Unbridged = new(times[i], times[i + 1]);
            return;
        }

        List<int> gaps = [.. RecordGaps.Find(times).Where(i => !isHeld(i))];
        Bridged.AddRange(gaps.Select(i => new Gap(times[i], times[i + 1])));
        Curve = RecordGaps.Bridge(Curve, [.. gaps]);
    }

    private void NoteCoarseSampling()
    {
        double step = RecordGaps.Steps(Curve.Xs).Max();
        bool isCoarse = step * MinSamplesPerPeriod > period;
        if (!isCoarse)
            return;
        string text =
            $"{name} has steps of up to {Plain(step)} s in waves of {Plain(period)} s, "
            + "so the shorter waves lose height and slope. Use a record with more samples.";
        Notes.Add(new Warning("record_coarse", text, ("step_s", step), ("period_s", period)).About(name));
    }

    private Warning GapsBridgedWarning(int count)
    {
        Gap longest = Bridged.MaxBy(gap => gap.Length);
        string text =
            Invariant($"{name} has short gaps, which are bridged: {count} in all, ")
            + Invariant($"the longest from {longest.From:0.###} to {longest.To:0.###} s.");
        return new Warning("record_gaps_bridged", text, ("gaps", count), ("longest_s", longest.Length)).About(name);
    }

    private Warning SamplesDroppedWarning(int count, double first)
    {
        string text =
            $"{name} has values that are wild, frozen, zero-filled or marks such as 999. They are left out: "
            + Invariant($"{count} in all, the first at {first:0.###} s.");
        return new Warning("record_samples_dropped", text, ("samples", count), ("first_s", first)).About(name);
    }

    private Warning LevelEndWarning(double from, double to)
    {
        string text =
            Invariant($"{name} stands still from {from:0.###} to {to:0.###} s, which counts as calm water. ")
            + "If the sensor was off, leave that part out with sea.from or sea.to.";
        return new Warning("record_level_at_end", text, ("from_s", from), ("to_s", to)).About(name);
    }

    private Warning StillStretchWarning(double from, double to)
    {
        string text =
            Invariant($"{name} stops oscillating from about {from:0.#} to {to:0.#} s, and is used as it stands. ")
            + "If readings were lost there, the roll is understated: choose a part with from or to, beside file.";
        return new Warning("record_still_stretch", text, ("from_s", from), ("to_s", to)).About(name);
    }
}
