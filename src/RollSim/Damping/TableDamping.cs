using RollSim.Numerics;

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
/// Equivalent linear damping looked up at the envelope √(φ² + (φ′/ω₀)²), straight between the entries. The table is read at the
/// case's speed, and at the frequency of periodic forcing or else the natural frequency. Beyond its ends it holds, with a warning.
/// </summary>
/// <param name="Samples">The entries, in any order.</param>
public sealed record TableDamping(IReadOnlyList<DampingSample> Samples) : DampingTerm
{
    internal override string Kind => "table";

    internal override DampingModel Prepare(DampingContext context)
    {
        if (Samples.Count == 0 || Samples.Any(sample => !(sample.Ratio >= 0 && sample.Amplitude >= 0)))
            throw new ModelException(
                "damping",
                "A damping table needs entries, and none may have a negative amplitude or damping."
            );
        if (
            Samples.CountBy(sample => sample with { Ratio = 0 }).FirstOrDefault(count => count.Value > 1) is
            { Value: > 1 } repeated
        )
            throw new ModelException(
                "damping",
                Invariant(
                    $"The damping table has {Angle.ToDegrees(repeated.Key.Amplitude):0.##}° more than once. Remove the repeat, or head the column that tells the rows apart speed or frequency."
                )
            );
        (Curve Line, double Weight)[] lines =
        [
            .. from bySpeed in Nearest(Samples, sample => sample.Speed, context.Speed, "speed", "m/s", context)
            from byFrequency in Nearest(
                bySpeed.Samples,
                sample => sample.Frequency,
                context.Frequency,
                "frequency",
                "rad/s",
                context
            )
            select (Line(byFrequency.Samples), bySpeed.Weight * byFrequency.Weight),
        ];
        double[] amplitudes = [.. lines.SelectMany(each => each.Line.Xs).Distinct().Order()];
        var blend = new Curve(
            amplitudes,
            amplitudes.Select(amplitude =>
                context.Ship.CriticalDamping * lines.Sum(each => each.Weight * each.Line.At(amplitude))
            )
        );
        return new Model(
            blend,
            context.Ship.NaturalFrequency,
            (lines.Max(each => each.Line.Xs[0]), lines.Min(each => each.Line.Xs[^1]))
        );
    }

    private static Curve Line(DampingSample[] samples)
    {
        if (samples.Length < 2)
            throw new ModelException(
                "damping",
                "A damping table needs at least two amplitudes at each speed and frequency."
            );
        DampingSample[] sorted = [.. samples.OrderBy(sample => sample.Amplitude)];
        return new(sorted.Select(sample => sample.Amplitude), sorted.Select(sample => sample.Ratio));
    }

    /// <summary>The one or two groups of entries between which a value lies, with their weights.</summary>
    private static IEnumerable<(DampingSample[] Samples, double Weight)> Nearest(
        IEnumerable<DampingSample> samples,
        Func<DampingSample, double?> key,
        double wanted,
        string name,
        string unit,
        DampingContext context
    )
    {
        var groups = samples.GroupBy(sample => key(sample) ?? wanted).OrderBy(group => group.Key).ToArray();
        double[] levels = [.. groups.Select(group => group.Key)];
        if (wanted < levels[0] * 0.995 || wanted > levels[^1] * 1.005)
            context.Warnings.Add(
                Invariant(
                    $"The {name}, {wanted:0.###} {unit}, is outside the damping table ({levels[0]:0.###} to {levels[^1]:0.###} {unit}); its nearest entries are used."
                )
            );
        var (index, share) = levels.Length == 1 ? (0, 0) : Curve.Locate(levels, wanted);
        return new[] { (Index: index, Weight: 1 - share), (Index: index + 1, Weight: share) }
            .Where(each => each.Weight > 0)
            .Select(each => (groups[each.Index].ToArray(), each.Weight));
    }

    /// <summary>The broken line is a constant plus a ramp from each point, which lanes can add up without looking anything up.</summary>
    private sealed class Model(Curve damping, double naturalFrequency, (double From, double To) known) : DampingModel
    {
        public override object Shape => (typeof(Model), damping.Xs.Length);

        public override double[] Coefficients { get; } =
        [
            1 / naturalFrequency,
            damping.Ys[0],
            .. damping.Xs.Zip(damping.Bends(), (x, bend) => new[] { x, bend }).SelectMany(pair => pair),
        ];

        public override (double From, double To) KnownAmplitudes => known;

        public override double Stiffness(double rate) => 3 * damping.Ys.Max();

        public override DampingLanes<T> CreateLanes<T>(TermBlock<T> block) => new Lanes<T>(block, damping.Xs.Length);
    }

    private sealed unsafe class Lanes<T>(TermBlock<T> block, int points) : DampingLanes<T>(block.Block)
        where T : unmanaged, ILanes<T>
    {
        private readonly T* coefficients = block.Coefficients();

        [MethodImpl(AggressiveOptimization)]
        public override void Evaluate(in Stage<T> stage)
        {
            T* c = coefficients;
            for (nint v = 0; v < Vectors; v++)
            {
                T roll = stage.Roll[v],
                    rate = stage.Rate[v],
                    swing = rate * c[0],
                    envelope = T.Sqrt(T.Fma(swing, swing, roll * roll)),
                    damping = c[1];
                c += 2;
                for (int i = 0; i < points; i++, c += 2)
                    damping = T.Fma(T.Max(envelope - c[0], 0.0), c[1], damping);
                Moment[v] = damping * rate;
            }
        }
    }
}
