using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>
/// The lateral acceleration at a point, m/s², from gravity, roll, sway and yaw. What cannot be told is null. Vertical
/// acceleration needs heave and pitch, and is not given.
/// </summary>
public sealed class PointResult
{
    private PointResult(ShipPoint point) => Point = point;

    /// <summary>The point.</summary>
    public ShipPoint Point { get; }

    /// <summary>The root mean square, with any steady part. Its bounds need two realizations.</summary>
    public Estimate? Rms { get; private init; }

    /// <summary>The largest size in any realization.</summary>
    public double? Max { get; private init; }

    /// <summary>As <see cref="CaseResult.MostProbableMax"/>, within the case's duration.</summary>
    public Estimate? MostProbableMax { get; private init; }

    /// <summary>The level that 95 % of realizations stay under.</summary>
    public Estimate? ExtremeMax { get; private init; }

    /// <summary>How many realizations failed here first.</summary>
    public int Failures { get; private init; }

    internal static PointResult[] Of(PreparedCase prepared, Tally tally)
    {
        int first = prepared.Thresholds.Gauges.Count - prepared.Case.Points.Count;
        return [.. prepared.Case.Points.Select((point, place) => Of(point, first + place, prepared.IsRandom, tally))];
    }

    private static PointResult Of(ShipPoint point, int gauge, bool isRandom, Tally tally)
    {
        LaneTarget[] counted =
        [
            .. tally
                .Batches.SelectMany(batch => batch.Records.Select((_, place) => new LaneTarget(batch, place)))
                .Where(run => run.Record.Time > 0),
        ];
        if (counted.Length == 0)
            return new(point);

        // With the mean taken as zero, the standard deviation is the root mean square.
        RollSums[] sums = [.. counted.Select(run => new RollSums(run.Record.Time, 0, run.Gauges[gauge].Squares))];
        var spread = new RollSpread(sums);
        double[] maxima = [.. counted.Select(run => run.Gauges[gauge].Max).Order()];
        return new(point)
        {
            Rms = isRandom ? spread.Interval() : Estimate.Exact(spread.Deviation),
            Max = maxima[^1],
            MostProbableMax = Maxima.MostProbable(maxima),
            ExtremeMax = Maxima.Extreme(maxima),
            Failures = counted.Count(run => run.Record.CountsAsFailure && run.Record.Cause == gauge),
        };
    }
}

/// <summary>A case's failures, counted by the limit that was reached first.</summary>
/// <param name="Roll">The limit of roll.</param>
/// <param name="Acceleration">A limit of lateral acceleration, at any point.</param>
/// <param name="Capsize">The angle of capsize, where that lies within the other limits.</param>
public sealed record FailureCauses(int Roll, int Acceleration, int Capsize)
{
    internal static FailureCauses? Of(Tally tally)
    {
        double[] causes =
        [
            .. tally.Numbered().Where(run => run.Record.CountsAsFailure).Select(run => run.Record.Cause),
        ];
        if (causes.Any(double.IsNaN))
            return null;
        return new(
            causes.Count(cause => cause == RunRecord.ByRoll),
            causes.Count(cause => cause >= 0),
            causes.Count(cause => cause == RunRecord.ByCapsize)
        );
    }
}
