namespace RollSim.Damping;

/// <summary>
/// The weight at one threshold of a <see cref="ThresholdModel"/>, in lanes. It follows θ, which is roll, or roll less
/// the wave slope.
/// </summary>
internal sealed class ThresholdLanes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly TransitionShape? returningShape;
    private readonly nint vectors;
    private readonly int slopeSignal;
    private readonly Buffer<TransitionCurve<T>> returning;
    private readonly Buffer<T> weights;
    private readonly Buffer<T> returningWeights;

    /// <summary>θ at its furthest since it last passed zero, over the steps that the solver has accepted.</summary>
    private readonly Buffer<T> furthest;

    // θmax at a stage, and the weight that was reached there on the way out.
    private readonly Buffer<T> swings;
    private readonly Buffer<T> swingWeights;

    // θ at the stage and at its sides; empty where θ is roll itself.
    private readonly Buffer<T> relativeAngles;
    private readonly Buffer<T> relativeSides;

    public ThresholdLanes(TermBlock<T> term, int threshold)
    {
        ThresholdModel Model(int lane) => (ThresholdModel)term.Model(lane);
        LaneBlock<T> block = term.Block;
        ThresholdDamping rule = Model(0).Rule;
        Shape = rule.Transition.Shape;
        returningShape = rule.Reentry?.Shape;
        vectors = block.Vectors;
        slopeSignal = term.First.Signals;
        Leaving = block.Gather<TransitionCurve<T>>(lane => Model(lane).Leaving[threshold]);
        weights = block.NewRow();
        if (returningShape is not null)
        {
            returning = block.Gather<TransitionCurve<T>>(lane => Model(lane).Returning[threshold]);
            returningWeights = block.NewRow();
            furthest = block.NewRow();
            swings = block.NewRow();
            swingWeights = block.NewRow();
        }
        if (rule.RelativeToWave)
        {
            relativeAngles = block.NewRow();
            relativeSides = block.NewRow();
        }
        IsPlain = returningShape is null && !rule.RelativeToWave;
    }

    public TransitionShape Shape { get; }

    public Buffer<TransitionCurve<T>> Leaving { get; }

    /// <summary>Whether the weight follows from roll alone, so that a caller can fuse it into its own pass.</summary>
    public bool IsPlain { get; }

    /// <summary>θ at the stage last weighed.</summary>
    public Buffer<T> Angles { get; private set; }

    /// <summary>The weights at a stage: 0 inside the threshold and 1 beyond it.</summary>
    [MethodImpl(AggressiveOptimization)]
    public Buffer<T> Weigh(Stage<T> stage)
    {
        Angles = Theta(stage, relativeAngles);
        Buffer<T> sides = Theta(stage.Sides, relativeSides);
        TransitionLanes<T>.Fill(Shape, Leaving, Angles, sides, weights, vectors);
        if (returningShape is not { } shape)
            return weights;

        TransitionLanes<T>.Fill(shape, returning, Angles, sides, returningWeights, vectors);
        // A keel that never emerged does not re-enter: on the way back, w = min(w_back(|θ|), w_out(θmax)).
        Buffer<T> present = Shape == TransitionShape.Step ? sides : Angles;
        for (nint v = 0; v < vectors; v++)
            swings[v] = Further(furthest[v], present[v]);
        TransitionLanes<T>.Fill(Shape, Leaving, swings, swings, swingWeights, vectors);

        Buffer<T> rates = stage.Sides.Rate;
        for (nint v = 0; v < vectors; v++)
        {
            T outwards = sides[v] * rates[v];
            weights[v] = T.IfLess(outwards, 0.0, T.Min(returningWeights[v], swingWeights[v]), weights[v]);
        }
        return weights;
    }

    /// <summary>Remembers how far the swing has gone, once the solution has reached a stage.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Accept(Stage<T> stage)
    {
        if (returningShape is null)
            return;
        Buffer<T> angles = Theta(stage, relativeAngles);
        for (nint v = 0; v < vectors; v++)
            furthest[v] = Further(furthest[v], angles[v]);
    }

    /// <summary>The earlier angle if it lies further out on the same side, and else the present one.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T Further(T earlier, T present) => T.IfLess(present * present, present * earlier, earlier, present);

    [MethodImpl(AggressiveInlining)]
    private Buffer<T> Theta(Stage<T> stage, Buffer<T> relative)
    {
        if (relative.IsEmpty)
            return stage.Roll;
        Buffer<T> roll = stage.Roll;
        Buffer<T> slope = stage.Signals[slopeSignal];
        for (nint v = 0; v < vectors; v++)
            relative[v] = roll[v] - slope[v];
        return relative;
    }
}
