using RollSim.Numerics;
using RollSim.Waves;

namespace RollSim.Damping;

/// <summary>Damping that changes where a keel leaves the water or the deck edge enters it.</summary>
public abstract record ThresholdDamping : DampingTerm
{
    private protected ThresholdDamping() { }

    /// <summary>The shape of the change; a step by default.</summary>
    public Transition Transition { get; init; } = Transition.Step;

    /// <summary>The shape on the way back towards upright; null for the same path both ways.</summary>
    public Transition? Reentry { get; init; }

    /// <summary>How far inside the threshold <see cref="Reentry"/> is centred, rad.</summary>
    public double ReentryLag { get; init; }

    /// <summary>Whether thresholds apply to roll less the wave slope, so that they move with the wave.</summary>
    public bool RelativeToWave { get; init; }
}

/// <summary>A model with thresholds, at each of which a weight rises from 0 to 1.</summary>
internal abstract class ThresholdModel : DampingModel
{
    protected ThresholdModel(ThresholdDamping rule, double[] thresholds)
    {
        (Rule, Thresholds) = (rule, thresholds);
        if (rule.Reentry is not null && thresholds.Length > 0 && !(rule.ReentryLag < thresholds[0]))
            throw new ModelException(
                "damping",
                "The re-entry lag reaches past upright. It must be less than the first threshold."
            );
        Leaving = [.. thresholds.Select(rule.Transition.Coefficients)];
        Returning = rule.Reentry is null
            ? []
            : [.. thresholds.Select(threshold => rule.Reentry.Coefficients(threshold - rule.ReentryLag))];
    }

    public ThresholdDamping Rule { get; }

    public double[] Thresholds { get; }

    public double[][] Leaving { get; }

    public double[][] Returning { get; }

    public override IReadOnlyList<WaveSignal> Signals => Rule.RelativeToWave ? [new SlopeSignal()] : [];

    public override double FinestAngle =>
        Thresholds.Length == 0
            ? base.FinestAngle
            : Math.Min(Rule.Transition.Width, Rule.Reentry?.Width ?? double.PositiveInfinity);

    public override IEnumerable<Switch> Switches
    {
        get
        {
            foreach (double threshold in Thresholds)
            {
                if (Rule.Transition.Shape == TransitionShape.Step)
                    yield return new(threshold, Rule.RelativeToWave);
                if (Rule.Reentry?.Shape == TransitionShape.Step)
                    yield return new(threshold - Rule.ReentryLag, Rule.RelativeToWave);
            }
            if (Rule.Reentry is not null)
                yield return new(null, Rule.RelativeToWave);
        }
    }

    protected object RuleShape => (Thresholds.Length, Rule.Transition.Shape, Rule.Reentry?.Shape, Rule.RelativeToWave);
}

/// <summary>The weight at one threshold of a <see cref="ThresholdModel"/>, in lanes.</summary>
internal sealed unsafe class ThresholdLanes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly TransitionShape? reentry;
    private readonly nint vectors,
        slopeRow;
    private readonly T* returning,
        weights,
        returningWeights,
        relative,
        relativeSides;

    public ThresholdLanes(TermBlock<T> term, int threshold)
    {
        ThresholdModel Model(int lane) => (ThresholdModel)term.Model(lane);
        LaneBlock<T> block = term.Block;
        ThresholdDamping rule = Model(0).Rule;
        (Shape, reentry, vectors, slopeRow) = (
            rule.Transition.Shape,
            rule.Reentry?.Shape,
            block.Vectors,
            term.FirstSignal * block.Vectors
        );
        Leaving = block.Gather(TransitionLanes.CoefficientCount, (lane, i) => Model(lane).Leaving[threshold][i]);
        weights = block.Rows();
        if (reentry is not null)
        {
            returning = block.Gather(TransitionLanes.CoefficientCount, (lane, i) =>
                Model(lane).Returning[threshold][i]
            );
            returningWeights = block.Rows();
        }
        if (rule.RelativeToWave)
        {
            relative = block.Rows();
            relativeSides = block.Rows();
        }
        IsPlain = reentry is null && !rule.RelativeToWave;
    }

    public TransitionShape Shape { get; }

    public T* Leaving { get; }

    /// <summary>Whether the weight follows from roll alone, so that a caller can fuse it into its own pass.</summary>
    public bool IsPlain { get; }

    /// <summary>θ at the stage last weighed.</summary>
    public T* Angles { get; private set; }

    [MethodImpl(AggressiveOptimization)]
    public T* Weigh(in Stage<T> stage)
    {
        T* sides = stage.SideRoll;
        Angles = stage.Roll;
        if (relative is not null)
        {
            for (nint v = 0; v < vectors; v++)
            {
                relative[v] = stage.Roll[v] - stage.Signals[slopeRow + v];
                relativeSides[v] = stage.SideRoll[v] - stage.SideSignals[slopeRow + v];
            }
            Angles = relative;
            sides = relativeSides;
        }
        TransitionLanes.Fill(Shape, Leaving, Angles, sides, weights, vectors);
        if (reentry is { } shape)
        {
            TransitionLanes.Fill(shape, returning, Angles, sides, returningWeights, vectors);
            for (nint v = 0; v < vectors; v++)
                weights[v] = T.IfLess(sides[v] * stage.SideRate[v], 0.0, returningWeights[v], weights[v]);
        }
        return weights;
    }
}
