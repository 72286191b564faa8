namespace RollSim.Identification;

/// <summary>A stretch of a record with no true samples: none were logged, or the sensor stuck at one value.</summary>
/// <param name="From">The time of the last good sample before it, s.</param>
/// <param name="To">The time of the first good sample after it, s.</param>
internal readonly record struct RecordGap(double From, double To)
{
    public double Length => To - From;

    public bool Contains(double time) => time > From && time < To;
}
