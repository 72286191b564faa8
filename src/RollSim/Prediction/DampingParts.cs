namespace RollSim.Prediction;

/// <summary>
/// Equivalent linear damping at one amplitude, N·m·s. A part that the method does not tell apart is null, and is
/// counted in <see cref="Rest"/>.
/// </summary>
public sealed record DampingParts
{
    internal DampingParts() { }

    /// <summary>From skin friction.</summary>
    public double? Friction { get; internal init; }

    /// <summary>From the waves that the hull makes.</summary>
    public double? Wave { get; internal init; }

    /// <summary>From the eddies of the bare hull.</summary>
    public double? Eddy { get; internal init; }

    /// <summary>From both bilge keels.</summary>
    public double? BilgeKeel { get; internal init; }

    /// <summary>From the hull's lift at speed.</summary>
    public double? Lift { get; internal init; }

    /// <summary>All that the method does not divide into parts.</summary>
    public double Rest { get; internal init; }

    /// <summary>The sum of the parts and the rest.</summary>
    public double Total => (Friction ?? 0) + (Wave ?? 0) + (Eddy ?? 0) + (BilgeKeel ?? 0) + (Lift ?? 0) + Rest;
}
