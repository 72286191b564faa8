namespace RollSim.Statistics;

/// <summary>
/// The mean and standard deviation of roll, with each independent part's contribution to their error. Samples within a record
/// are strongly correlated, so only whole realizations, or stretches much longer than the ship's memory, count as independent.
/// </summary>
internal sealed class RollSpread
{
    private readonly RollSums[] parts;
    private readonly double time;

    public RollSpread(RollSums[] parts)
    {
        this.parts = parts;
        RollSums total = parts.Aggregate(default(RollSums), (sum, part) => sum + part);
        time = total.Time;
        Mean = total.Sum / time;
        Deviation = Math.Sqrt(Math.Max(total.Squares / time - Mean * Mean, 0));
    }

    public double Mean { get; }

    public double Deviation { get; }

    /// <summary>Into how many parts to cut each record: enough for about a dozen in all, but each at least six memories long (three if there would be but one).</summary>
    public static int PartsPerRecord(int realizations, double duration, double memory)
    {
        int wanted = (RunBatch.SmallEnsemble + realizations - 1) / realizations,
            allowed = (int)Math.Min(duration / (6 * memory), wanted);
        if (realizations == 1 && allowed == 1)
            return 2;
        return Enumerable.Range(1, Math.Max(allowed, 1)).Last(parts => RunBatch.MarkCount % parts == 0);
    }

    public double[] Contributions() =>
        Array.ConvertAll(parts, part =>
            Deviation == 0
                ? 0
                : (part.Squares - 2 * Mean * part.Sum + (Mean * Mean - Deviation * Deviation) * part.Time)
                    / (2 * Deviation * time)
        );

    /// <summary>The interval is symmetric in the logarithm, which allows for the skew of a variance.</summary>
    public Estimate Interval()
    {
        int filled = parts.Count(part => part.Time > 0);
        if (filled < 2)
            return new(Deviation, null, null);
        if (Deviation == 0)
            return Estimate.Exact(0);
        double factor = Math.Exp(
            Intervals.StudentFactor(filled - 1) * Intervals.StandardError(Contributions()) / Deviation
        );
        return new(Deviation, Deviation / factor, Deviation * factor);
    }
}
