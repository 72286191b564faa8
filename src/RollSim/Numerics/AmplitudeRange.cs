namespace RollSim.Numerics;

/// <summary>A range of roll amplitude, such as that which a test covers.</summary>
/// <param name="From">The smallest, rad.</param>
/// <param name="To">The largest, rad.</param>
public readonly record struct AmplitudeRange(double From, double To)
{
    internal static AmplitudeRange Any => new(0, double.PositiveInfinity);
}
