namespace RollSim.Damping;

/// <summary>What the thresholds of models in one block must have in common.</summary>
internal sealed record ThresholdShape(int Count, TransitionShape Leaving, TransitionShape? Returning, bool Relative);

/// <summary>A model with thresholds, at each of which a weight rises from 0 to 1.</summary>
internal abstract class ThresholdModel : TermModel
{
    protected ThresholdModel(ThresholdDamping rule, double[] thresholds)
    {
        Rule = rule;
        Thresholds = thresholds;
        Leaving = [.. thresholds.Select(rule.Transition.Coefficients)];
        if (rule.Reentry is not { } reentry)
            return;

        if (thresholds.Length > 0 && !(rule.ReentryLag < thresholds.Min()))
            throw new ModelException(
                "damping",
                "The re-entry lag reaches past upright. It must be less than the lowest threshold."
            );
        Returning = [.. thresholds.Select(threshold => reentry.Coefficients(threshold - rule.ReentryLag))];
    }

    public ThresholdDamping Rule { get; }

    /// <summary>The angles, in the order of their regions.</summary>
    public double[] Thresholds { get; }

    /// <summary>For each threshold, the coefficients of the transition away from upright.</summary>
    public double[][] Leaving { get; }

    /// <summary>Likewise on the way back; empty if that takes the same path.</summary>
    public double[][] Returning { get; } = [];

    public override IEnumerable<double[]> Fingerprint => [Coefficients, .. Leaving, .. Returning];

    public override IReadOnlyList<WaveSignal> Signals => Rule.RelativeToWave ? [new SlopeSignal()] : [];

    /// <summary>A relative θ peaks at no switch, so only short steps see how far it went.</summary>
    public override bool NeedsShortSteps => Rule is { Reentry: not null, RelativeToWave: true };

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

            // The path changes where the ship turns back.
            if (Rule.Reentry is not null)
                yield return new(null, Rule.RelativeToWave);
        }
    }

    protected ThresholdShape RuleShape =>
        new(Thresholds.Length, Rule.Transition.Shape, Rule.Reentry?.Shape, Rule.RelativeToWave);
}
