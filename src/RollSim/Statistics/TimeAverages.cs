namespace RollSim.Statistics;

/// <summary>Statistics over all the time that a tally's realizations cover. Each is null if they cover none.</summary>
internal sealed class TimeAverages(Tally tally)
{
    /// <summary>The time covered.</summary>
    public double Time { get; } = tally.Total((in record) => record.Time);

    /// <summary>The mean of a quantity, from each record's integral of it.</summary>
    public double? Mean(RecordValue integral) => Time > 0 ? tally.Total(integral) / Time : null;

    /// <summary>The root mean square of a quantity, from each record's integral of its square.</summary>
    public double? Rms(RecordValue integralOfSquare)
    {
        if (Mean(integralOfSquare) is not { } meanSquare)
            return null;
        return Math.Sqrt(Math.Max(meanSquare, 0));
    }

    /// <summary>The largest value of a quantity, from each record's own.</summary>
    public double? Largest(RecordValue maximum) => Time > 0 ? tally.Column(maximum).Max() : null;
}
