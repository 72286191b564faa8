namespace RollSim.Waves;

/// <summary>A moment of mean + amplitude·sin(frequency·t).</summary>
/// <param name="Mean">N·m.</param>
/// <param name="Amplitude">N·m.</param>
/// <param name="Frequency">rad/s.</param>
public sealed record AppliedMoment(double Mean = 0, double Amplitude = 0, double Frequency = 0)
{
    /// <summary>
    /// A moment, N·m, against time, s, which is added. Samples of a smooth signal are joined by a spline, and steps and
    /// ramps by straight lines. A dropout over a third of the median period is refused.
    /// </summary>
    public Curve? Record { get; init; }
}
