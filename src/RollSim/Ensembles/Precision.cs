namespace RollSim.Ensembles;

/// <summary>When an ensemble is large enough: each goal is the half-width of a 95 % interval over its value.</summary>
/// <param name="RollStd">The goal for the standard deviation of roll.</param>
/// <param name="FailureRate">The goal for the failure rate.</param>
/// <param name="MaxRealizations">The size at which to stop anyway, with a warning.</param>
public sealed record Precision(double? RollStd = null, double? FailureRate = null, int MaxRealizations = 100_000);
