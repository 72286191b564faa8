using System.Numerics;
using RollSim.Numerics;
using RollSim.Solvers;

namespace RollSim.Statistics;

/// <summary>Where one lane's outcome goes.</summary>
internal readonly record struct LaneTarget(RunBatch Batch, int Index);

/// <summary>Turns a block's samples into one record per lane. Routine work is done in lanes; failures and capsizes, being rare, one at a time.</summary>
internal sealed unsafe class BlockObserver<T>
    where T : unmanaged, ILanes<T>
{
    private readonly EquationLanes<T> equation;
    private readonly IStepper<T> stepper;
    private readonly IReadOnlyList<Watch> watches;
    private readonly IReadOnlyList<LaneTarget> targets;
    private readonly SwingLanes<T> swings;
    private readonly LateralLanes<T>? lateral;
    private readonly TotalLanes<T> totals;
    private readonly ExtremeLanes<T> extremes;
    private readonly List<(int Lane, int Step)> ending = [];
    private readonly long steps;
    private readonly int vectors;

    // The next level that matters to each lane: the failure limit until it fails, then the capsize angle.
    private readonly T* upper,
        lower,
        lateralLimit;
    private readonly byte* live;
    private readonly int** bins;
    private bool counting;
    private int marks;

    public BlockObserver(
        EquationLanes<T> equation,
        IStepper<T> stepper,
        IReadOnlyList<Watch> watches,
        IReadOnlyList<LaneTarget> targets,
        long steps,
        double step
    )
    {
        LaneBlock<T> block = equation.Block;
        (this.equation, this.stepper, this.watches, this.targets, this.steps, vectors, Running) = (
            equation,
            stepper,
            watches,
            targets,
            steps,
            block.Vectors,
            block.Lanes
        );
        (swings, totals, extremes) = (
            new(block, watches),
            new(block, watches, equation.First),
            new(block, watches, Samples<T>.MostSteps * step)
        );
        if (watches[0].Height is not null)
            lateral = new(block, watches);
        upper = block.Row(lane => watches[lane].Capsize.Upper);
        lower = block.Row(lane => watches[lane].Capsize.Lower);
        lateralLimit = block.Row(_ => double.PositiveInfinity);
        live = block.Memory.Allocate<byte>(vectors);
        bins = (int**)block.Memory.Allocate<nint>(block.Lanes);
        for (int lane = 0; lane < block.Lanes; lane++)
        {
            live[lane / T.Count] |= Bit(lane);
            bins[lane] =
                lane > 0 && targets[lane].Index > 0 ? bins[lane - 1] : block.Memory.Allocate<int>(PeakBins.Count);
            Record(lane).FailureTime = Record(lane).CapsizeTime = Record(lane).WaveMeanSquare = double.NaN;
        }
    }

    /// <summary>How many lanes have not capsized.</summary>
    public int Running { get; private set; }

    private T* LateralValues => lateral is null ? null : lateral.Values;

    public ref RunRecord Record(int lane) => ref targets[lane].Batch.Records[targets[lane].Index];

    /// <summary>Ends the warm-up; sample 0 is time zero.</summary>
    public void StartCounting(Samples<T> samples)
    {
        counting = true;
        samples.Steps = 0;
        swings.Begin();
        lateral?.Scan(samples);
        totals.Begin(samples, LateralValues);
        for (int lane = 0; lane < targets.Count; lane++)
        {
            if (IsLive(lane))
                SetLevels(lane, watches[lane].RollLimit, watches[lane].LateralLimit ?? double.PositiveInfinity);
        }
    }

    /// <summary>Times any failure or capsize in a chunk.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void FindEvents(Samples<T> samples)
    {
        swings.Scan(samples);
        if (counting)
            lateral?.Scan(samples);
        for (int v = 0; v < vectors; v++)
        {
            uint passed = T.LessBits(upper[v], swings.Highest[v]) | T.LessBits(swings.Lowest[v], lower[v]);
            if (lateral is not null)
                passed |= T.LessBits(lateralLimit[v], lateral.Largest[v]);
            if (stepper.CapsizeTime is not null)
                passed = 1;
            for (; passed != 0; passed &= passed - 1)
                Examine(samples, v * T.Count + BitOperations.TrailingZeroCount(passed));
        }
    }

    /// <summary>Adds the chunk whose events were just found to the statistics.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Accumulate(Samples<T> samples)
    {
        if (ending.Count > 0)
            CutOff(samples);
        if (counting)
        {
            swings.Count(live, bins);
            totals.Add(samples, LateralValues);
            extremes.Add(
                swings.Highest,
                swings.Lowest,
                lateral is null ? null : lateral.Largest,
                (steps - samples.Index - samples.Steps) * samples.Step
            );
            if ((samples.Index + samples.Steps) * RunBatch.MarkCount >= (marks + 1) * steps)
                Mark(samples);
        }
        if (ending.Count > 0)
            CloseEnded(samples);
    }

    /// <summary>Writes the records of the lanes that ran to the end, and every lane's peaks.</summary>
    public void Finish(Samples<T> samples)
    {
        if (Running > 0)
            totals.End(samples, LateralValues);
        for (int lane = 0; lane < targets.Count; lane++)
        {
            if (IsLive(lane))
                Close(lane, steps * samples.Step, samples.Step, RunBatch.MarkCount - 1);
            int[] peaks = targets[lane].Batch.Peaks;
            if (targets[lane].Index == 0)
                new Span<int>(bins[lane], peaks.Length).CopyTo(peaks);
        }
    }

    private static byte Bit(int lane) => (byte)(1 << (lane % T.Count));

    private static ref double Lane(T* row, int lane) => ref ((double*)row)[lane];

    private bool IsLive(int lane) => (live[lane / T.Count] & Bit(lane)) != 0;

    private void SetLevels(int lane, double roll, double sideways) =>
        (Lane(upper, lane), Lane(lower, lane), Lane(lateralLimit, lane)) = (
            Math.Min(roll, watches[lane].Capsize.Upper),
            Math.Max(-roll, watches[lane].Capsize.Lower),
            sideways
        );

    private void Examine(Samples<T> samples, int lane)
    {
        if (!IsLive(lane))
        {
            stepper.Retire(lane);
            return;
        }
        ref RunRecord record = ref Record(lane);
        for (int k = 0; k < samples.Steps; k++)
        {
            Arc arc = samples.Between(k, lane);
            double? capsize = stepper.CapsizeTime is { } exact
                ? exact <= samples.Time(k + 1)
                    ? exact
                    : null
                : samples.Time(k) + arc.Leaves(watches[lane].Capsize.Lower, watches[lane].Capsize.Upper) * samples.Step;
            if (!record.Failed && counting && FirstFailure(arc, k, lane) is { } share)
            {
                record.FailureTime = Math.Min(
                    samples.Time(k) + share * samples.Step,
                    capsize ?? double.PositiveInfinity
                );
                SetLevels(lane, double.PositiveInfinity, double.PositiveInfinity);
            }
            if (capsize is not { } time)
                continue;
            record.CapsizeTime = time;
            if (!record.Failed)
                record.FailureTime = Math.Max(time, 0);
            ending.Add((lane, k));
            return;
        }
    }

    /// <summary>How far along a step the lane first passes a failure limit.</summary>
    private double? FirstFailure(Arc arc, int step, int lane)
    {
        double? byRoll = arc.Leaves(Lane(lower, lane), Lane(upper, lane));
        if (lateral is null)
            return byRoll;
        double limit = Lane(lateralLimit, lane),
            from = Math.Abs(Lane(lateral.Values + step * vectors, lane)),
            to = Lane(lateral.Sizes + (step + 1) * vectors, lane);
        return from > limit ? 0
            : to > limit ? Math.Min((limit - from) / (to - from), byRoll ?? 1)
            : byRoll;
    }

    /// <summary>Blanks what the solver computed for a lane after it capsized.</summary>
    private void CutOff(Samples<T> samples)
    {
        foreach (var (lane, step) in ending)
        {
            var (least, most) = watches[lane].Capsize;
            Lane(swings.Highest, lane) = Lane(swings.Lowest, lane) =
                samples.Value(step + 1, SampleField.Roll, lane) > watches[lane].Centre ? most : least;
            swings.Drop(lane, step + 1);
            for (int k = step + 1; k <= samples.Steps; k++)
            {
                for (int field = 0; field < samples.Fields; field++)
                    samples.Value(k, field, lane) = 0;
                if (lateral is not null)
                    Lane(lateral.Values + k * vectors, lane) = 0;
            }
            if (lateral is not null)
                Lane(lateral.Largest, lane) = Enumerable
                    .Range(0, step + 1)
                    .Max(k => Lane(lateral.Sizes + k * vectors, lane));
        }
    }

    private void CloseEnded(Samples<T> samples)
    {
        foreach (var (lane, step) in ending)
        {
            if (counting)
                Close(lane, (samples.Index + step + 0.5) * samples.Step, samples.Step, marks);
            else
                Record(lane).RollMax = Math.Abs(Lane(swings.Highest, lane));
            live[lane / T.Count] &= (byte)~Bit(lane);
            SetLevels(lane, double.PositiveInfinity, double.PositiveInfinity);
            stepper.Retire(lane);
            Running--;
        }
        ending.Clear();
    }

    private void Mark(Samples<T> samples)
    {
        for (long done = samples.Index + samples.Steps; done * RunBatch.MarkCount >= (marks + 1) * steps; marks++)
        {
            for (int lane = 0; lane < targets.Count; lane++)
            {
                var (batch, index) = targets[lane];
                if (batch.Marks.Length > 0 && IsLive(lane))
                    batch.Marks[index * RunBatch.MarkCount + marks] = totals.Sums(
                        lane,
                        (done + 0.5) * samples.Step,
                        samples.Step
                    );
            }
        }
    }

    private void Close(int lane, double time, double step, int firstOpenMark)
    {
        var (batch, index) = targets[lane];
        int terms = equation.First.Terms.Count;
        ref RunRecord record = ref Record(lane);
        (record.Time, record.Crossings, record.WaveMeanSquare) = (
            time,
            swings.Crossings[lane],
            equation.Excitation.RandomElevationMeanSquare(lane)
        );
        totals.Write(lane, step, ref record, batch.Energy.AsSpan(index * terms, terms));
        extremes.Write(lane, ref record);
        if (!double.IsFinite(record.RollSquares + record.AccelerationSquares))
            throw new ModelException(
                "solver.step",
                "The solution stopped being a number. Check that every damping term gives finite moments, and try a shorter step."
            );
        for (
            int mark = Math.Min(firstOpenMark, RunBatch.MarkCount - 1);
            mark < RunBatch.MarkCount && batch.Marks.Length > 0;
            mark++
        )
            batch.Marks[index * RunBatch.MarkCount + mark] = totals.Sums(lane, time, step);
    }
}
