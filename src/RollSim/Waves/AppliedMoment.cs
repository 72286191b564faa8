using RollSim.Numerics;

namespace RollSim.Waves;

/// <summary>A moment of mean + amplitude·sin(frequency·t).</summary>
/// <param name="Mean">N·m.</param>
/// <param name="Amplitude">N·m.</param>
/// <param name="Frequency">rad/s.</param>
public sealed record AppliedMoment(double Mean = 0, double Amplitude = 0, double Frequency = 0)
{
    /// <summary>A measured moment, N·m, against time, s, which is added.</summary>
    public Curve? Record { get; init; }
}
