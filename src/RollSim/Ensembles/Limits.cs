namespace RollSim.Ensembles;

/// <summary>
/// What counts as a failure, which is counted while the run goes on, and as a capsize, which ends it and is a failure
/// too.
/// </summary>
public sealed record Limits
{
    /// <summary>The roll that is a failure, rad; 40° by default.</summary>
    public double Roll { get; init; } = Angle.FromDegrees(40);

    /// <summary>The lateral acceleration at <see cref="Height"/> that is a failure, m/s².</summary>
    public double? Acceleration { get; init; }

    /// <summary>The height above G at which lateral acceleration is reported, m.</summary>
    public double? Height { get; init; }

    /// <summary>How far that point lies forward of G, m.</summary>
    public double Forward { get; init; }

    /// <summary>
    /// The roll that ends a run, rad. Null takes the vanishing angle, else the end of the GZ table, else 90°.
    /// </summary>
    public double? Capsize { get; init; }

    /// <summary>The time for which the probability of failure is stated, s; null for the duration.</summary>
    public double? Exposure { get; init; }

    /// <summary>The acceptable failure rate, 1/s, by which results are judged. It changes none of them.</summary>
    public double? Rate { get; init; }

    /// <summary>The acceptable standard deviation of roll, rad, by which results are judged too.</summary>
    public double? RollStd { get; init; }
}
