namespace RollSim.Inspection;

/// <summary>An angle at which a term's damping changes, as where a keel leaves the water. Angles are radians.</summary>
public sealed class DampingThreshold
{
    internal DampingThreshold(ThresholdDamping term, double angle)
    {
        Term = term;
        Angle = angle;
        Width = Math.Max(term.Transition.Width, term.Reentry?.Width ?? 0);
    }

    /// <summary>The term as it was given, with its transitions.</summary>
    public ThresholdDamping Term { get; }

    /// <summary>The threshold, given or worked out from the ship's geometry.</summary>
    public double Angle { get; }

    /// <summary>The width of the transition, or of the re-entry if that is wider; zero for a step.</summary>
    public double Width { get; }
}
