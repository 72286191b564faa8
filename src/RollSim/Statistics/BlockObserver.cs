using RollSim.Solvers;

namespace RollSim.Statistics;

/// <summary>Turns a block's samples, chunk by chunk, into one record for each lane.</summary>
internal sealed class BlockObserver<T>
    where T : unmanaged, ILanes<T>
{
    private readonly EquationLanes<T> equation;
    private readonly IStepper<T> stepper;
    private readonly IReadOnlyList<Thresholds> laneThresholds;
    private readonly IReadOnlyList<LaneTarget> targets;
    private readonly LiveLanes<T> live;
    private readonly SwingLanes<T> swings;
    private readonly LateralLanes<T>[] laterals;
    private readonly TotalLanes<T> totals;
    private readonly ExtremeLanes<T> extremes;
    private readonly HarmonicLanes<T>? harmonic;
    private readonly StabiliserLanes<T> stabilisers;
    private readonly EventFinder<T> events;
    private readonly int[][] peakBins;

    /// <summary>The steps from time zero to the end.</summary>
    private readonly long steps;

    /// <summary>Those of the current chunk.</summary>
    private List<Capsize> capsizes = [];
    private bool isCounting;
    private int marksMade;

    public BlockObserver(
        EquationLanes<T> equation,
        IStepper<T> stepper,
        IReadOnlyList<Thresholds> laneThresholds,
        IReadOnlyList<LaneTarget> targets,
        long steps,
        double step
    )
    {
        this.equation = equation;
        this.stepper = stepper;
        this.laneThresholds = laneThresholds;
        this.targets = targets;
        this.steps = steps;

        LaneBlock<T> block = equation.Block;
        live = new(block);
        swings = new(block, laneThresholds);
        laterals = LateralLanes<T>.AllOf(block, laneThresholds);
        totals = new(block, laneThresholds, equation.First, laterals);
        extremes = new(block, laneThresholds, Samples<T>.MaxSteps * step);
        harmonic = laneThresholds[0].ForcingPeriod is null ? null : new(block, laneThresholds);
        stabilisers = new(block, equation.First);
        events = new(block, stepper, laneThresholds, targets, live, laterals);
        peakBins = [.. targets.Select(target => target.Batch.Peaks)];
        foreach (LaneTarget target in targets)
        {
            target.Record = new()
            {
                FailureTime = double.NaN,
                CapsizeTime = double.NaN,
                WaveMeanSquare = double.NaN,
            };
        }
    }

    /// <summary>Whether any lane has not capsized.</summary>
    public bool IsRunning => live.Count > 0;

    /// <summary>Ends the warm-up; sample 0 is time zero.</summary>
    public void StartCounting(Samples<T> samples)
    {
        isCounting = true;
        swings.Begin();
        ScanLaterals(samples);
        totals.Begin(samples);
        events.StartCounting();
    }

    /// <summary>Times any failure or capsize in a chunk.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void FindEvents(Samples<T> samples)
    {
        swings.Scan(samples);
        if (isCounting)
            ScanLaterals(samples);
        capsizes = events.Find(samples, swings);
    }

    /// <summary>Adds the chunk whose events were just found to the statistics.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Accumulate(Samples<T> samples)
    {
        foreach (Capsize capsize in capsizes)
            BlankAfter(capsize, samples);
        if (isCounting)
        {
            swings.Count(live, peakBins);
            totals.Add(samples);
            stabilisers.Add(samples);
            extremes.Add(swings, laterals, timeLeft: (steps - samples.LastIndex) * samples.Step);
            harmonic?.Add(samples, end: steps * samples.Step);
            while (samples.LastIndex * RunBatch.MarkCount >= (marksMade + 1) * steps)
                MakeMark(samples);
        }
        foreach (Capsize capsize in capsizes)
            EndLane(capsize, samples);
    }

    /// <summary>Writes the records of the lanes that ran to the end.</summary>
    public void Finish(Samples<T> samples)
    {
        if (!IsRunning)
            return;
        totals.End(samples);
        for (int lane = 0; lane < targets.Count; lane++)
        {
            if (live.Contains(lane))
                WriteRecord(lane, steps * samples.Step, samples.Step);
        }
    }

    private void ScanLaterals(Samples<T> samples)
    {
        foreach (LateralLanes<T> lateral in laterals)
            lateral.Scan(samples);
    }

    /// <summary>Blanks what the solver computed for a lane after it capsized.</summary>
    private void BlankAfter(Capsize capsize, Samples<T> samples)
    {
        var (lane, step) = capsize;
        Thresholds thresholds = laneThresholds[lane];
        bool toStarboard = samples.Value(step + 1, SampleField.Roll, lane) > thresholds.Centre;
        double angle = toStarboard ? thresholds.Capsize.Upper : thresholds.Capsize.Lower;
        swings.Highest.SetLane(lane, angle);
        swings.Lowest.SetLane(lane, angle);
        swings.Drop(lane, step + 1);
        foreach (LateralLanes<T> lateral in laterals)
            lateral.Drop(lane, step, samples.Steps);
        for (int sample = step + 1; sample <= samples.Steps; sample++)
        {
            for (int field = 0; field < samples.Fields; field++)
                samples[sample][field].SetLane(lane, 0);
        }
    }

    private void EndLane(Capsize capsize, Samples<T> samples)
    {
        var (lane, step) = capsize;

        // The last sample kept has a whole weight in the sums, so they reach half a step beyond it.
        RollBounds limits = laneThresholds[lane].Capsize;
        double angle = swings.Highest.Lane(lane) > laneThresholds[lane].Centre ? limits.Upper : limits.Lower;
        if (isCounting)
            WriteRecord(lane, (samples.Index + step + 0.5) * samples.Step, samples.Step, angle);
        else
            targets[lane].Record.RollMax = Math.Abs(angle);
        live.Remove(lane);
        stepper.Retire(lane);
    }

    /// <summary>Notes the running sums of the lanes whose records are to be cut into parts.</summary>
    private void MakeMark(Samples<T> samples)
    {
        double time = (samples.LastIndex + 0.5) * samples.Step;
        for (int lane = 0; lane < targets.Count; lane++)
        {
            if (targets[lane].Batch.Marks.Length > 0 && live.Contains(lane))
                targets[lane].Marks[marksMade] = totals.Sums(lane, time, samples.Step);
        }
        marksMade++;
    }

    private void WriteRecord(int lane, double time, double step, double? capsizeAngle = null)
    {
        LaneTarget target = targets[lane];
        ref RunRecord record = ref target.Record;
        record.Time = time;
        record.Crossings = swings.Crossings[lane];
        record.WaveMeanSquare = equation.Excitation.RandomElevationMeanSquare(lane);
        totals.Write(lane, step, ref record, target.Energy);
        stabilisers.Write(lane, step, target.Stabilisers);
        extremes.Write(lane, capsizeAngle, ref record);
        harmonic?.Write(lane, ref record);
        for (int gauge = 0; gauge < laterals.Length; gauge++)
            target.Gauges[gauge] = new(totals.LateralSquares(gauge, lane, step), extremes.LargestLateral(gauge, lane));
        if (laterals.Length > 0)
            (record.LateralSquares, record.LateralMax) = target.Gauges[0];
        if (!double.IsFinite(record.RollSquares + record.AccelerationSquares))
            throw new SolutionLostException(lane);

        // The last mark, and any that the lane did not reach, hold its final sums.
        if (!target.Marks.IsEmpty)
            target.Marks[Math.Min(marksMade, RunBatch.MarkCount - 1)..].Fill(totals.Sums(lane, time, step));
    }
}
