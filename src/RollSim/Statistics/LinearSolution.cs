using RollSim.Solvers;

namespace RollSim.Statistics;

/// <summary>What linear theory finds, with the dynamics that go with it.</summary>
/// <param name="Response">The roll, and the damping ratio of all the terms.</param>
/// <param name="BareRatio">The damping ratio without the stabilisers.</param>
/// <param name="Modes">The free motion with them; null if there are none.</param>
internal sealed record LinearSolution(LinearResponse Response, double BareRatio, CoupledModes? Modes);
