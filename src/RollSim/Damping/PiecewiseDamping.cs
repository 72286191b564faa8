using RollSim.Numerics;

namespace RollSim.Damping;

/// <summary>Damping that holds from an angle outwards.</summary>
/// <param name="From">The threshold, rad.</param>
/// <param name="Damping">A polynomial, table or custom term.</param>
public sealed record DampingRegion(double From, DampingTerm Damping);

/// <summary>Separate damping for ranges of angle (Bassler 2013, §6.3). Each region in turn is blended in: D ← D + w·(Dᵢ − D).</summary>
/// <param name="Inner">The damping near upright.</param>
/// <param name="Regions">The later regions, in order of rising threshold.</param>
public sealed record PiecewiseDamping(DampingTerm Inner, IReadOnlyList<DampingRegion> Regions) : ThresholdDamping
{
    internal override string Kind => "piecewise";

    /// <summary>
    /// Bassler's rule of thumb (§6.3.3.5): the keels give <paramref name="keelShare"/> of the damping, and half of that goes while one
    /// is out. He suggests 0.5 to 0.6 for warships and 0.3 to 0.4 for merchant ships.
    /// </summary>
    public static PiecewiseDamping FromKeelShare(PolynomialDamping damping, double keelShare, double emergesAt)
    {
        double left = keelShare is >= 0 and <= 1
            ? 1 - keelShare / 2
            : throw new ModelException(
                "damping.keel_share",
                "The keels' share of the damping must lie between 0 and 1."
            );
        return new(
            damping,
            [
                new(
                    emergesAt,
                    new PolynomialDamping(left * damping.Linear, left * damping.Quadratic, left * damping.Cubic)
                ),
            ]
        );
    }

    internal override DampingModel Prepare(DampingContext context)
    {
        double[] thresholds = [.. Regions.Select(region => region.From)];
        if (thresholds.Where((threshold, i) => !(threshold > (i == 0 ? 0 : thresholds[i - 1]))).Any())
            throw new ModelException(
                "damping",
                "Each region must start at a larger angle than the one before, and the second above zero. Put the regions in order."
            );
        DampingTerm[] parts = [Inner, .. Regions.Select(region => region.Damping)];
        if (parts.Any(part => part is ThresholdDamping or KernelDamping))
            throw new ModelException(
                "damping",
                "A region takes polynomial, table or custom damping. Add other kinds as terms of their own."
            );
        return new Model(this, thresholds, [.. parts.Select(part => part.Prepare(context))]);
    }

    private sealed class Model(PiecewiseDamping term, double[] thresholds, DampingModel[] regions)
        : ThresholdModel(term, thresholds)
    {
        public DampingModel[] Regions => regions;

        public override object Shape => (RuleShape, new ValueList<object>(regions.Select(region => region.Shape)));

        // Inner regions act through the middle of every swing, so each must be known for the largest amplitude.
        public override (double From, double To) KnownAmplitudes =>
            (regions[0].KnownAmplitudes.From, regions.Min(region => region.KnownAmplitudes.To));

        public override double Stiffness(double rate) => regions.Max(region => region.Stiffness(rate));

        public override DampingLanes<T> CreateLanes<T>(TermBlock<T> block) => new Lanes<T>(block, regions.Length);
    }

    private sealed unsafe class Lanes<T>(TermBlock<T> block, int count) : DampingLanes<T>(block.Block)
        where T : unmanaged, ILanes<T>
    {
        private readonly ThresholdLanes<T>[] thresholds =
        [
            .. Enumerable.Range(0, count - 1).Select(i => new ThresholdLanes<T>(block, i)),
        ];
        private readonly DampingLanes<T>[] regions =
        [
            .. Enumerable
                .Range(0, count)
                .Select(i =>
                    ((Model)block.Model(0))
                        .Regions[i]
                        .CreateLanes(block with { Model = lane => ((Model)block.Model(lane)).Regions[i] })
                ),
        ];

        [MethodImpl(AggressiveOptimization)]
        public override void Evaluate(in Stage<T> stage)
        {
            int next = 1;
            T* blended = Moment;
            if (
                regions is [PolynomialLanes<T> inner, PolynomialLanes<T> outer, ..]
                && thresholds[0] is { IsPlain: true, Shape: <= TransitionShape.Sigmoid } first
            )
            {
                // The usual forms take a single pass.
                if (first.Shape == TransitionShape.Step)
                    Blend(inner.At(stage), outer.At(stage), new TransitionLanes.Step<T>(first.Leaving, stage.SideRoll));
                else
                    Blend(inner.At(stage), outer.At(stage), new TransitionLanes.Sigmoid<T>(first.Leaving, stage.Roll));
                next = 2;
            }
            else
            {
                regions[0].Evaluate(stage);
                LaneBlock<T>.Copy(regions[0].Moment, blended, Vectors);
            }
            for (; next < regions.Length; next++)
            {
                regions[next].Evaluate(stage);
                Blend(
                    new Stored<T>(blended),
                    new Stored<T>(regions[next].Moment),
                    new Stored<T>(thresholds[next - 1].Weigh(stage))
                );
            }
        }

        [MethodImpl(AggressiveOptimization | NoInlining)]
        private void Blend<TInner, TOuter, TWeight>(TInner inner, TOuter outer, TWeight weight)
            where TInner : struct, ILaneSource<T>
            where TOuter : struct, ILaneSource<T>
            where TWeight : struct, ILaneSource<T>
        {
            T* moment = Moment;
            for (nint v = 0, vectors = Vectors; v < vectors; v++)
            {
                T before = inner.At(v);
                moment[v] = T.Fma(weight.At(v), outer.At(v) - before, before);
            }
        }
    }
}
