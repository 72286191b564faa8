namespace RollSim.IO.Cfd;

/// <summary>What the moment of one case shows, per metre of length, by the analysis of <c>rollsim forced</c>.</summary>
internal sealed class SectionResult
{
    public const int PeriodsUsed = 4;

    /// <summary>A trend of more than this share, over the periods used, is a drift.</summary>
    private const double MaxTrend = 0.05;

    /// <param name="given">The case.</param>
    /// <param name="record">Its roll, and the moment that keeps that going.</param>
    /// <param name="periods">How many whole periods the record holds.</param>
    public SectionResult(FoamCase given, RollRecord record, int periods)
    {
        Case = given;
        Record = record;

        // The first period holds the sudden start.
        double Ending(int period) =>
            PeriodDamping
                .Ending(Math.Min(period * given.Period, record.Time[^1]), record, record.MomentSignal!, given.Frequency)
                .Damping;
        ByPeriod = [.. Enumerable.Range(2, periods - 1).Select(Ending)];

        double[] used = ByPeriod[^PeriodsUsed..];
        Damping = used.Average();
        double[] line = LeastSquares.Solve([.. used.Select((_, place) => new[] { 1.0, place })], used);
        Trend = line[1] * (PeriodsUsed - 1) / Damping;
    }

    public FoamCase Case { get; }

    public RollRecord Record { get; }

    /// <summary>The damping in each period from the second, N·m·s/m.</summary>
    public double[] ByPeriod { get; }

    /// <summary>The mean over the last periods.</summary>
    public double Damping { get; }

    /// <summary>How much a line through those changes from the first to the last, as a share of their mean.</summary>
    public double Trend { get; }

    public int Periods => ByPeriod.Length + 1;

    public bool Drifts => Math.Abs(Trend) > MaxTrend;
}
