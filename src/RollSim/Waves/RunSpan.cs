namespace RollSim.Waves;

/// <summary>The stretch of time that a run covers, in seconds.</summary>
/// <param name="Warmup">The time run before t = 0.</param>
/// <param name="Duration">The time run after t = 0.</param>
/// <param name="Ramp">How long the excitation takes to build up from the start of the warm-up.</param>
internal readonly record struct RunSpan(double Warmup, double Duration, double Ramp);
