namespace RollSim.Identification;

/// <summary>The roll amplitudes that a test covers, and so those for which its damping holds.</summary>
/// <param name="From">The smallest, rad.</param>
/// <param name="To">The largest, rad.</param>
public readonly record struct TestedRange(double From, double To);
