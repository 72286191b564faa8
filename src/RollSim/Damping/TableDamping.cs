namespace RollSim.Damping;

/// <summary>One entry of a <see cref="TableDamping"/>.</summary>
/// <param name="Amplitude">Roll amplitude, rad.</param>
/// <param name="Ratio">Equivalent linear damping as a fraction of critical.</param>
/// <param name="Speed">The speed at which it holds, m/s; null for any.</param>
/// <param name="Frequency">The roll frequency at which it holds, rad/s; null for any.</param>
public readonly record struct DampingSample(
    double Amplitude,
    double Ratio,
    double? Speed = null,
    double? Frequency = null
);

/// <summary>
/// Equivalent linear damping against amplitude, interpolated linearly (Bassler 2013, §6.3.4.3). The table is read at
/// the case's speed, and at the frequency of periodic forcing or else the natural frequency. Beyond its ends it holds,
/// with a warning.
/// </summary>
/// <param name="Samples">The entries, in any order.</param>
public sealed record TableDamping(IReadOnlyList<DampingSample> Samples) : DampingTerm
{
    /// <summary>A speed or frequency this near an end of the table counts as inside, as tables are rounded.</summary>
    private const double EdgeTolerance = 0.005;

    /// <summary>A speed or frequency that counts for less does not narrow the amplitudes known.</summary>
    private const double NegligibleWeight = 0.05;

    /// <summary>Up to this many points, adding a ramp for each is as quick as looking the value up.</summary>
    private const int MaxRamps = 48;

    private static readonly Axis BySpeed = new("speed", "m/s", sample => sample.Speed);
    private static readonly Axis ByFrequency = new("frequency", "rad/s", sample => sample.Frequency);

    /// <summary>A law of the rate that misses the table by more than this share draws a warning.</summary>
    private const double NotableMiss = 0.03;

    /// <summary>
    /// Whether the moment is the function of roll rate alone that has the table's damping at each amplitude. Otherwise
    /// the table is read at the envelope √((φ − static heel)² + (φ′/ω)²), with ω the frequency at which it holds. That
    /// is generous just before a capsize.
    /// </summary>
    public bool FollowsRate { get; init; }

    internal override string Kind => "table";

    internal override TermModel Prepare(DampingContext context)
    {
        // The cases of a sweep share one reading of the table, unless it varies with what they sweep.
        Columns columns = context.Cache.Get(Samples, CheckEntries);
        double speed = columns.HasSpeed ? context.Speed : 0;
        double frequency = columns.HasFrequency ? context.Frequency : 0;
        Slice slice = context.Cache.Get((Samples, speed, frequency), () => SliceAt(speed, frequency));
        foreach (Warning warning in slice.Warnings)
            context.Warnings.Add(warning);

        Ship ship = context.Ship;
        Curve ratios = slice.Ratios.Curve;

        // A table that does not say at which frequency it holds is for the natural one.
        double holdsAt = columns.HasFrequency ? context.Frequency : ship.NaturalFrequency;
        if (!FollowsRate && ratios.Xs.Length > MaxRamps)
            return new LongTableModel(slice.Ratios, ship, holdsAt, context.Rest, slice.Known) { HoldsAt = holdsAt };

        Curve Equivalent() => new(ratios.Xs, ratios.Ys.Select(ratio => ship.CriticalDamping * ratio));
        if (!FollowsRate)
            return new TableModel(Equivalent(), holdsAt, context.Rest, slice.Known) { HoldsAt = holdsAt };

        RateLaw law = context.Cache.Get((ratios, ship.CriticalDamping), () => new RateLaw(Equivalent()));
        if (law.WorstMiss > NotableMiss)
            context.Warnings.Add(RateLawMissesTableWarning(law.WorstMiss));
        return new RateLawModel(law.Coefficient, holdsAt, slice.Known) { HoldsAt = holdsAt };
    }

    private Slice SliceAt(double speed, double frequency)
    {
        List<Warning> warnings = [];
        List<WeightedLine> lines = [];
        foreach (Neighbour atSpeed in Neighbours(Samples, BySpeed, speed, warnings))
        {
            foreach (Neighbour atBoth in Neighbours(atSpeed.Samples, ByFrequency, frequency, warnings))
                lines.Add(new(AgainstAmplitude(atBoth.Samples), atSpeed.Weight * atBoth.Weight));
        }

        double RatioAt(double amplitude) => lines.Sum(line => line.Weight * line.Ratios.At(amplitude));
        double[] amplitudes = [.. lines.SelectMany(line => line.Ratios.Xs).Distinct().Order()];
        Curve[] weighty = [.. lines.Where(line => line.Weight > NegligibleWeight).Select(line => line.Ratios)];
        var known = new AmplitudeRange(weighty.Max(line => line.Xs[0]), weighty.Min(line => line.Xs[^1]));
        var ratios = new Curve(amplitudes, amplitudes.Select(RatioAt));
        return new(new IndexedCurve(ratios), known, warnings);
    }

    private static Curve AgainstAmplitude(DampingSample[] samples)
    {
        if (samples.Length < 2)
            throw new ModelException(
                "damping",
                "A damping table needs at least two amplitudes at each speed and frequency."
            );
        DampingSample[] sorted = [.. samples.OrderBy(sample => sample.Amplitude)];
        return new(sorted.Select(sample => sample.Amplitude), sorted.Select(sample => sample.Ratio));
    }

    /// <summary>The one or two groups of entries between which a speed or frequency lies, with their weights.</summary>
    private static List<Neighbour> Neighbours(
        IEnumerable<DampingSample> samples,
        Axis axis,
        double wanted,
        List<Warning> warnings
    )
    {
        var groups = samples.GroupBy(sample => axis.Of(sample) ?? wanted).OrderBy(group => group.Key).ToArray();
        double[] levels = [.. groups.Select(group => group.Key)];
        if (wanted < levels[0] * (1 - EdgeTolerance) || wanted > levels[^1] * (1 + EdgeTolerance))
            warnings.Add(OutsideTableWarning(axis, wanted, levels[0], levels[^1]));
        if (levels.Length == 1)
            return [new([.. groups[0]], 1)];

        var (below, share) = Curve.Locate(levels, wanted);
        List<Neighbour> both = [new([.. groups[below]], 1 - share), new([.. groups[below + 1]], share)];
        return both.FindAll(neighbour => neighbour.Weight > 0);
    }

    private Columns CheckEntries()
    {
        if (Samples.Count == 0 || !Samples.All(sample => sample.Ratio >= 0 && sample.Amplitude >= 0))
            throw new ModelException(
                "damping",
                "A damping table needs entries, and none may have a negative amplitude or damping."
            );
        if (Samples.DistinctBy(sample => (sample.Speed is null, sample.Frequency is null)).Count() > 1)
            throw new ModelException("damping", "Give a speed or frequency for all of a table's entries, or for none.");

        foreach (var (conditions, count) in Samples.CountBy(sample => sample with { Ratio = 0 }))
        {
            if (count == 1)
                continue;
            double degrees = Angle.ToDegrees(conditions.Amplitude);
            throw new ModelException(
                "damping",
                Invariant($"The damping table has {degrees:0.##}° more than once. ")
                    + "Remove the repeat, or head the column that tells the rows apart speed or frequency."
            );
        }
        return new(
            HasSpeed: Samples.Any(sample => sample.Speed is not null),
            HasFrequency: Samples.Any(sample => sample.Frequency is not null)
        );
    }

    private static Warning OutsideTableWarning(Axis axis, double wanted, double from, double to)
    {
        string suffix = axis.Unit.Replace('/', '_');
        return new Warning(
            "outside_damping_table",
            $"The {axis.Name}, {Rounded(wanted, 3)} {axis.Unit}, is outside the damping table "
                + $"({Rounded(from, 3)} to {Rounded(to, 3)} {axis.Unit}); its nearest entries are used.",
            ($"{axis.Name}_{suffix}", wanted),
            ($"from_{suffix}", from),
            ($"to_{suffix}", to)
        ).About(axis.Name);
    }

    private static Warning RateLawMissesTableWarning(double miss) =>
        new Warning(
            "rate_law_misses_table",
            Invariant($"The damping, as a function of roll rate, misses its table by up to {100 * miss:0} %: ")
                + "the table bends or falls too sharply for such a function. Smooth it, or use piecewise damping.",
            ("miss", miss)
        );

    /// <summary>What the table varies with, beside the amplitude.</summary>
    private sealed record Columns(bool HasSpeed, bool HasFrequency);

    /// <summary>The table against amplitude alone, at one speed and frequency.</summary>
    private sealed record Slice(IndexedCurve Ratios, AmplitudeRange Known, List<Warning> Warnings);

    private sealed record Axis(string Name, string Unit, Func<DampingSample, double?> Of);

    private sealed record Neighbour(DampingSample[] Samples, double Weight);

    private sealed record WeightedLine(Curve Ratios, double Weight);
}
