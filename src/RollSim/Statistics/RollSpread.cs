namespace RollSim.Statistics;

/// <summary>
/// The mean and standard deviation of roll, with each independent part's contribution to their error. Samples within a
/// record are strongly correlated, so only whole realizations, or stretches much longer than the ship's memory, count
/// as independent.
/// </summary>
internal sealed class RollSpread
{
    /// <summary>A stretch this many memories long is all but independent of its neighbours.</summary>
    private const double MemoriesPerPart = 6;

    private readonly RollSums[] parts;
    private readonly double time;

    public RollSpread(RollSums[] parts)
    {
        this.parts = parts;
        RollSums total = default;
        foreach (RollSums part in parts)
            total += part;

        time = total.Time;
        Mean = total.Sum / time;
        double variance = total.Squares / time - Mean * Mean;
        Deviation = Math.Sqrt(Math.Max(variance, 0));
    }

    public double Mean { get; }

    public double Deviation { get; }

    /// <summary>Into how many parts to cut each record: about a dozen in all, if each is then long enough.</summary>
    public static int PartsPerRecord(int realizations, double duration, double memory)
    {
        int wanted = (RunBatch.SmallEnsemble + realizations - 1) / realizations;
        int allowed = (int)Math.Min(duration / (MemoriesPerPart * memory), wanted);

        // An interval needs two parts, so a lone record is halved even though the halves are rather short.
        if (realizations == 1 && allowed == 1)
            return 2;

        // A record can be cut only at its marks.
        int parts = Math.Max(allowed, 1);
        while (RunBatch.MarkCount % parts != 0)
            parts--;
        return parts;
    }

    /// <summary>How far each part moves the standard deviation, to first order. Together they sum to zero.</summary>
    public double[] Contributions() => Array.ConvertAll(parts, Contribution);

    /// <summary>The standard deviation, with bounds symmetric in its logarithm to allow for its skew.</summary>
    public Estimate Interval()
    {
        int filledParts = parts.Count(part => part.Time > 0);
        if (filledParts < 2)
            return new(Deviation, null, null);
        if (Deviation == 0)
            return Estimate.Exact(0);

        double halfWidth = Intervals.StudentFactor(filledParts - 1) * Intervals.StandardError(Contributions());
        double factor = Math.Exp(halfWidth / Deviation);
        return new(Deviation, Deviation / factor, Deviation * factor);
    }

    private double Contribution(RollSums part)
    {
        if (Deviation == 0)
            return 0;

        // The part's integral of (φ − mean)² − variance.
        double excess = part.Squares - 2 * Mean * part.Sum + (Mean * Mean - Deviation * Deviation) * part.Time;
        return excess / (2 * Deviation * time);
    }
}
