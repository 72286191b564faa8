using RollSim.Numerics;
using RollSim.Terms;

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
/// Equivalent linear damping against amplitude, straight between the entries. The table is read at the case's speed,
/// and at the frequency of periodic forcing or else the natural frequency. Beyond its ends it holds, with a warning.
/// </summary>
/// <param name="Samples">The entries, in any order.</param>
public sealed record TableDamping(IReadOnlyList<DampingSample> Samples) : DampingTerm
{
    /// <summary>
    /// A speed or frequency this near an end of the table counts as inside it, since tables are rounded.
    /// </summary>
    private const double EdgeTolerance = 0.005;

    private static readonly Axis BySpeed = new("speed", "m/s", sample => sample.Speed);
    private static readonly Axis ByFrequency = new("frequency", "rad/s", sample => sample.Frequency);

    /// <summary>A law of the rate that misses the table by more than this share draws a warning.</summary>
    private const double NotableMiss = 0.03;

    /// <summary>
    /// Whether the moment is the function of roll rate alone that has the table's damping at each amplitude. Otherwise
    /// the table is read at the envelope √((φ − static heel)² + (φ′/ω₀)²), which is generous just before a capsize.
    /// </summary>
    public bool FollowsRate { get; init; }

    internal override string Kind => "table";

    internal override TermModel Prepare(DampingContext context)
    {
        RequireSoundEntries();
        List<WeightedLine> lines = [];
        foreach (Neighbour atSpeed in Neighbours(Samples, BySpeed, context.Speed, context))
        {
            foreach (Neighbour atBoth in Neighbours(atSpeed.Samples, ByFrequency, context.Frequency, context))
                lines.Add(new(AgainstAmplitude(atBoth.Samples), atSpeed.Weight * atBoth.Weight));
        }

        double DampingAt(double amplitude) =>
            context.Ship.CriticalDamping * lines.Sum(line => line.Weight * line.Ratios.At(amplitude));
        double[] amplitudes = [.. lines.SelectMany(line => line.Ratios.Xs).Distinct().Order()];
        var known = new AmplitudeRange(lines.Max(line => line.Ratios.Xs[0]), lines.Min(line => line.Ratios.Xs[^1]));
        var equivalent = new Curve(amplitudes, amplitudes.Select(DampingAt));
        if (FollowsRate)
            return AsLawOfRate(equivalent, known, context);
        return new TableModel(equivalent, context.Ship.NaturalFrequency, context.Rest, known);
    }

    private TableModel AsLawOfRate(Curve equivalent, AmplitudeRange known, DampingContext context)
    {
        RateLaw law = context.Memo.Get(equivalent, () => new RateLaw(equivalent));
        if (law.WorstMiss > NotableMiss)
            context.Warnings.Add(DampingWarnings.RateLawMissesTable(law.WorstMiss));

        // A table that does not say at which frequency it holds is for the natural one.
        bool statesFrequency = Samples.Any(sample => sample.Frequency is not null);
        double frequency = statesFrequency ? context.Frequency : context.Ship.NaturalFrequency;
        return new(law.Coefficient, frequency, rest: null, known);
    }

    private static Curve AgainstAmplitude(DampingSample[] samples)
    {
        if (samples.Length < 2)
        {
            throw new ModelException(
                "damping",
                "A damping table needs at least two amplitudes at each speed and frequency."
            );
        }
        DampingSample[] sorted = [.. samples.OrderBy(sample => sample.Amplitude)];
        return new(sorted.Select(sample => sample.Amplitude), sorted.Select(sample => sample.Ratio));
    }

    /// <summary>The one or two groups of entries between which a speed or frequency lies, with their weights.</summary>
    private static List<Neighbour> Neighbours(
        IEnumerable<DampingSample> samples,
        Axis axis,
        double wanted,
        DampingContext context
    )
    {
        var groups = samples.GroupBy(sample => axis.Of(sample) ?? wanted).OrderBy(group => group.Key).ToArray();
        double[] levels = [.. groups.Select(group => group.Key)];
        if (wanted < levels[0] * (1 - EdgeTolerance) || wanted > levels[^1] * (1 + EdgeTolerance))
            context.Warnings.Add(DampingWarnings.OutsideTable(axis.Name, axis.Unit, wanted, levels[0], levels[^1]));
        if (levels.Length == 1)
            return [new([.. groups[0]], 1)];

        var (below, share) = Curve.Locate(levels, wanted);
        List<Neighbour> both = [new([.. groups[below]], 1 - share), new([.. groups[below + 1]], share)];
        return both.FindAll(neighbour => neighbour.Weight > 0);
    }

    private void RequireSoundEntries()
    {
        if (Samples.Count == 0 || !Samples.All(sample => sample.Ratio >= 0 && sample.Amplitude >= 0))
        {
            throw new ModelException(
                "damping",
                "A damping table needs entries, and none may have a negative amplitude or damping."
            );
        }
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
    }

    private sealed record Axis(string Name, string Unit, Func<DampingSample, double?> Of);

    private sealed record Neighbour(DampingSample[] Samples, double Weight);

    private sealed record WeightedLine(Curve Ratios, double Weight);
}
