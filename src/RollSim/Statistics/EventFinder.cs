using RollSim.Solvers;

namespace RollSim.Statistics;

/// <summary>A lane that capsized, and the step of the current chunk in which it did.</summary>
internal readonly record struct Capsize(int Lane, int Step);

/// <summary>
/// Times each lane's first failure and its capsize. Lanes are screened together against the next level that matters to
/// each; the few that pass it are then looked at one at a time.
/// </summary>
internal sealed class EventFinder<T>(
    LaneBlock<T> block,
    IStepper<T> stepper,
    IReadOnlyList<Thresholds> laneThresholds,
    IReadOnlyList<LaneTarget> targets,
    LiveLanes<T> live,
    LateralLanes<T>[] laterals
)
    where T : unmanaged, ILanes<T>
{
    // The next levels: the failure limits from time zero until the lane fails, and otherwise the capsize angles.
    private readonly Buffer<T> upper = block.Row(lane => laneThresholds[lane].Capsize.Upper);
    private readonly Buffer<T> lower = block.Row(lane => laneThresholds[lane].Capsize.Lower);
    private readonly Buffer<T>[] lateralLimits = [.. laterals.Select(_ => block.Row(_ => double.PositiveInfinity))];
    private readonly List<Capsize> capsizes = [];
    private bool countsFailures;

    /// <summary>Ends the warm-up, in which only a capsize counts.</summary>
    public void StartCounting()
    {
        countsFailures = true;
        for (int lane = 0; lane < targets.Count; lane++)
        {
            if (live.Contains(lane))
                SetLevels(lane, watchesLimits: true);
        }
    }

    /// <summary>Records the events of a chunk that has been scanned, and lists its capsizes.</summary>
    [MethodImpl(AggressiveOptimization)]
    public List<Capsize> Find(Samples<T> samples, SwingLanes<T> swings)
    {
        capsizes.Clear();
        bool solverSawCapsize = stepper.CapsizeTime is not null;
        for (int v = 0; v < block.Vectors; v++)
        {
            // A capsizing lane may overflow to NaN within the chunk, so any lane not clearly inside is examined.
            uint inside = T.LessBits(swings.Highest[v], upper[v]) & T.LessBits(lower[v], swings.Lowest[v]);
            uint suspects = inside ^ ((1u << T.Count) - 1);
            for (int gauge = 0; gauge < laterals.Length; gauge++)
                suspects |= T.LessBits(lateralLimits[gauge][v], laterals[gauge].Largest[v]);
            if (solverSawCapsize)
                suspects = 1;
            for (; suspects != 0; suspects &= suspects - 1)
                Examine(samples, v * T.Count + BitOperations.TrailingZeroCount(suspects));
        }
        return capsizes;
    }

    private void SetLevels(int lane, bool watchesLimits)
    {
        Thresholds thresholds = laneThresholds[lane];
        RollBounds bounds = watchesLimits ? thresholds.Failure : thresholds.Capsize;
        upper.SetLane(lane, bounds.Upper);
        lower.SetLane(lane, bounds.Lower);
        for (int gauge = 0; gauge < laterals.Length; gauge++)
        {
            double? limit = watchesLimits ? thresholds.Gauges[gauge].Limit : null;
            lateralLimits[gauge].SetLane(lane, limit ?? double.PositiveInfinity);
        }
    }

    private void Examine(Samples<T> samples, int lane)
    {
        // A lane whose run is over is still computed, and may have drifted off again.
        if (!live.Contains(lane))
        {
            stepper.Retire(lane);
            return;
        }

        ref RunRecord record = ref targets[lane].Record;
        for (int step = 0; step < samples.Steps; step++)
        {
            Arc arc = samples.Between(step, lane);
            double? capsizeTime = CapsizeTime(samples, arc, step, lane);
            if (countsFailures && !record.Failed && FirstFailure(arc, step, lane) is { } failure)
            {
                double failureTime = samples.Time(step) + failure.Share * samples.Step;
                record.Cause = failure.Cause;
                record.FailureTime = Math.Min(failureTime, capsizeTime ?? double.PositiveInfinity);
                SetLevels(lane, watchesLimits: false);
            }
            if (capsizeTime is not { } time)
                continue;

            record.CapsizeTime = time;
            if (!record.Failed)
            {
                record.FailureTime = Math.Max(time, 0);
                record.Cause = RunRecord.ByCapsize;
            }
            SetLevels(lane, watchesLimits: false);
            capsizes.Add(new(lane, step));
            return;
        }
    }

    /// <summary>When within a step the lane capsizes; null if it does not.</summary>
    private double? CapsizeTime(Samples<T> samples, Arc arc, int step, int lane)
    {
        if (stepper.CapsizeTime is { } exact)
            return exact <= samples.Time(step + 1) ? exact : null;
        if (arc.Leaves(laneThresholds[lane].Capsize) is { } share)
            return samples.Time(step) + share * samples.Step;
        return null;
    }

    /// <summary>The first limit that the lane exceeds within a step; null if it exceeds none.</summary>
    private Failure? FirstFailure(Arc arc, int step, int lane)
    {
        Failure? first = null;
        if (arc.Leaves(new(lower.Lane(lane), upper.Lane(lane))) is { } byRoll)
        {
            Thresholds thresholds = laneThresholds[lane];
            double capsize = arc.Roll(byRoll) > 0 ? thresholds.Capsize.Upper : -thresholds.Capsize.Lower;
            first = new(byRoll, thresholds.RollLimit < capsize ? RunRecord.ByRoll : RunRecord.ByCapsize);
        }

        for (int gauge = 0; gauge < laterals.Length; gauge++)
        {
            double limit = lateralLimits[gauge].Lane(lane);
            double before = Math.Abs(laterals[gauge].Values[step].Lane(lane));
            double after = laterals[gauge].Sizes[step + 1].Lane(lane);
            if (!(before > limit || after > limit))
                continue;
            double share = before > limit ? 0 : (limit - before) / (after - before);
            if (first is not { } earlier || share < earlier.Share)
                first = new(share, Cause: gauge);
        }
        return first;
    }

    /// <summary>How far along a step a failure comes, and its <see cref="RunRecord.Cause"/>.</summary>
    private readonly record struct Failure(double Share, int Cause);
}
