namespace RollSim.Statistics;

/// <summary>
/// What linear theory gives, with restoring W·GM·φ and each damping term replaced by its equivalent (Bassler 2013,
/// §2.6.3).
/// </summary>
/// <param name="RollStd">The standard deviation of roll, rad.</param>
/// <param name="DampingRatio">The equivalent damping ratio at the natural frequency.</param>
public sealed record LinearResponse(double RollStd, double DampingRatio);
