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

    public override double MaxDampingSlope(double rate) => regions.Max(region => region.MaxDampingSlope(rate));

    public override TermLanes<T> CreateLanes<T>(TermBlock<T> block) => new Lanes<T>(block, regions.Length);

    private sealed record Form(ThresholdShape Thresholds, ValueList<LaneShape> Regions) : LaneShape;

    private sealed class Lanes<T> : TermLanes<T>
        where T : unmanaged, ILanes<T>
    {
        private readonly ThresholdLanes<T>[] thresholds;
        private readonly TermLanes<T>[] regions;

        /// <summary>Empty unless the first two regions are polynomials.</summary>
        private readonly Buffer<PolynomialPair> polynomials;
        private readonly bool hasCubic;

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

            double[] PairOf(int lane)
            {
                IReadOnlyList<TermModel> ofLane = ((PiecewiseModel)block.Model(lane)).Regions;
                double[] inner = ofLane[0].Coefficients;
                return [.. inner, .. ofLane[1].Coefficients.Select((outer, power) => outer - inner[power])];
            }
            if (regions is not [PolynomialLanes<T>, PolynomialLanes<T>, ..])
                return;
            polynomials = block.Block.Gather<PolynomialPair>(PairOf);
            hasCubic = Enumerable.Range(0, block.Block.Lanes).Any(lane => PairOf(lane) is not [_, _, 0, _, _, 0]);
        }

        /// <summary>The moment between two regions, at a weight of the outer one.</summary>
        private interface IBlend
        {
            T At(nint index, T weight);
        }

        [MethodImpl(AggressiveOptimization)]
        public override void Evaluate(Stage<T> stage)
        {
            if (!polynomials.IsEmpty)
            {
                // The usual form takes a single pass.
                BlendAt(thresholds[0], stage, new OfPolynomials(polynomials, hasCubic, stage.Rate));
            }
            else
            {
                regions[0].Evaluate(stage);
                BlendIn(1, stage, regions[0].Moment);
            }
            for (int next = 2; next < regions.Length; next++)
                BlendIn(next, stage, Moment);
        }

        [MethodImpl(AggressiveOptimization)]
        public override void Accept(Stage<T> stage)
        {
            foreach (ThresholdLanes<T> threshold in thresholds)
                threshold.Accept(stage);
        }

        [MethodImpl(AggressiveOptimization | NoInlining)]
        private void BlendIn(int region, Stage<T> stage, Buffer<T> soFar)
        {
            regions[region].Evaluate(stage);
            BlendAt(thresholds[region - 1], stage, new OfMoments(soFar, regions[region].Moment));
        }

        /// <summary>A plain step or sigmoid is worked out in the same pass.</summary>
        [MethodImpl(AggressiveInlining)]
        private void BlendAt<TBlend>(ThresholdLanes<T> threshold, Stage<T> stage, TBlend blend)
            where TBlend : struct, IBlend
        {
            if (threshold is { IsPlain: true, Shape: TransitionShape.Sigmoid })
                Blend(blend, new TransitionLanes<T>.Sigmoid(threshold.Leaving, stage.Roll));
            else if (threshold is { IsPlain: true, Shape: TransitionShape.Step })
                Blend(blend, new TransitionLanes<T>.Step(threshold.Leaving, stage.Sides.Roll));
            else
                Blend(blend, new Stored<T>(threshold.Weigh(stage)));
        }

        [MethodImpl(AggressiveOptimization | NoInlining)]
        private void Blend<TBlend, TWeight>(TBlend blend, TWeight weight)
            where TBlend : struct, IBlend
            where TWeight : struct, ILaneSource<T>
        {
            Buffer<T> moment = Moment;
            nint vectors = Vectors;
            for (nint v = 0; v < vectors; v++)
                moment[v] = blend.At(v, weight.At(v));
        }

        /// <summary>The inner region's coefficients, and what the outer one adds to each.</summary>
        private readonly record struct PolynomialPair(
            T Linear,
            T Quadratic,
            T Cubic,
            T MoreLinear,
            T MoreQuadratic,
            T MoreCubic
        );

        /// <summary>Blending the coefficients takes fewer steps than blending two moments would.</summary>
        private readonly struct OfPolynomials(Buffer<PolynomialPair> pairs, bool hasCubic, Buffer<T> rates) : IBlend
        {
            [MethodImpl(AggressiveInlining)]
            public T At(nint index, T weight)
            {
                ref PolynomialPair b = ref pairs[index];
                T linear = T.Fma(weight, b.MoreLinear, b.Linear);
                T quadratic = T.Fma(weight, b.MoreQuadratic, b.Quadratic);
                if (!hasCubic)
                    return T.Fma(quadratic, T.Abs(rates[index]), linear) * rates[index];
                T cubic = T.Fma(weight, b.MoreCubic, b.Cubic);
                return PolynomialLanes<T>.Of(linear, quadratic, cubic, rates[index]);
            }
        }

        private readonly struct OfMoments(Buffer<T> inner, Buffer<T> outer) : IBlend
        {
            [MethodImpl(AggressiveInlining)]
            public T At(nint index, T weight) => T.Fma(weight, outer[index] - inner[index], inner[index]);
        }
    }
}
