using RollSim.Numerics;
using RollSim.Terms;

namespace RollSim.Damping;

/// <summary>A <see cref="PiecewiseDamping"/> fitted to a case. It has one more region than thresholds.</summary>
internal sealed class PiecewiseModel(PiecewiseDamping term, double[] thresholds, TermModel[] regions)
    : ThresholdModel(term, thresholds)
{
    public IReadOnlyList<TermModel> Regions => regions;

    public override LaneShape Shape => new Form(RuleShape, new(regions.Select(region => region.Shape)));

    public override IEnumerable<double[]> Fingerprint =>
        base.Fingerprint.Concat(regions.SelectMany(region => region.Fingerprint));

    /// <summary>Inner regions act through the middle of every swing, so each must be known for the largest.</summary>
    public override AmplitudeRange KnownAmplitudes =>
        new(regions[0].KnownAmplitudes.From, regions.Min(region => region.KnownAmplitudes.To));

    public override double? KeelEmergesAt { get; } = term.KeelEmergesAt;

    public override bool NeedsDoubles => regions.Any(region => region.NeedsDoubles);

    public override bool GrowsWithEnvelope => regions.Any(region => region.GrowsWithEnvelope);

    public override double? NegativeFrom(double staticHeel, double largestAmplitude)
    {
        double? InRegion(int region)
        {
            if (regions[region].NegativeFrom(staticHeel, largestAmplitude) is not { } amplitude)
                return null;
            double toEnter = region == 0 ? 0 : Thresholds[region - 1] - Math.Abs(staticHeel);
            return toEnter > largestAmplitude ? null : Math.Max(amplitude, toEnter);
        }

        return Enumerable.Range(0, regions.Length).Min(InRegion);
    }

    public override double Stiffness(double rate) => regions.Max(region => region.Stiffness(rate));

    public override TermLanes<T> CreateLanes<T>(TermBlock<T> block) => new Lanes<T>(block, regions.Length);

    private sealed record Form(ThresholdShape Thresholds, ValueList<LaneShape> Regions) : LaneShape;

    private sealed class Lanes<T> : TermLanes<T>
        where T : unmanaged, ILanes<T>
    {
        private readonly ThresholdLanes<T>[] thresholds;
        private readonly TermLanes<T>[] regions;

        public Lanes(TermBlock<T> block, int count)
            : base(block.Block)
        {
            TermLanes<T> CreateRegion(int region)
            {
                TermModel OfLane(int lane) => ((PiecewiseModel)block.Model(lane)).Regions[region];
                return OfLane(0).CreateLanes(block with { Model = OfLane });
            }

            thresholds = [.. Enumerable.Range(0, count - 1).Select(place => new ThresholdLanes<T>(block, place))];
            regions = [.. Enumerable.Range(0, count).Select(CreateRegion)];
        }

        [MethodImpl(AggressiveOptimization)]
        public override void Evaluate(Stage<T> stage)
        {
            int regionsDone = 2;
            if (!TryBlendFirstTwo(stage))
            {
                regions[0].Evaluate(stage);
                regions[0].Moment.CopyTo(Moment, Vectors);
                regionsDone = 1;
            }
            for (int next = regionsDone; next < regions.Length; next++)
            {
                regions[next].Evaluate(stage);
                Buffer<T> weights = thresholds[next - 1].Weigh(stage);
                Blend(new Stored<T>(Moment), new Stored<T>(regions[next].Moment), new Stored<T>(weights));
            }
        }

        /// <summary>The usual form, two polynomials joined by a step or a sigmoid, takes a single pass.</summary>
        [MethodImpl(AggressiveInlining)]
        private bool TryBlendFirstTwo(Stage<T> stage)
        {
            if (regions is not [PolynomialLanes<T> inner, PolynomialLanes<T> outer, ..] || !thresholds[0].IsPlain)
                return false;

            ThresholdLanes<T> first = thresholds[0];
            switch (first.Shape)
            {
                case TransitionShape.Step:
                    Blend(
                        inner.At(stage),
                        outer.At(stage),
                        new TransitionLanes<T>.Step(first.Leaving, stage.Sides.Roll)
                    );
                    return true;
                case TransitionShape.Sigmoid:
                    Blend(inner.At(stage), outer.At(stage), new TransitionLanes<T>.Sigmoid(first.Leaving, stage.Roll));
                    return true;
                default:
                    return false;
            }
        }

        [MethodImpl(AggressiveOptimization | NoInlining)]
        private void Blend<TInner, TOuter, TWeight>(TInner inner, TOuter outer, TWeight weight)
            where TInner : struct, ILaneSource<T>
            where TOuter : struct, ILaneSource<T>
            where TWeight : struct, ILaneSource<T>
        {
            Buffer<T> moment = Moment;
            nint vectors = Vectors;
            for (nint v = 0; v < vectors; v++)
            {
                T before = inner.At(v);
                moment[v] = T.Fma(weight.At(v), outer.At(v) - before, before);
            }
        }
    }
}
