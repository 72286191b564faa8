using RollSim.Solvers;
using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>Consecutive realizations of one case, numbered from 1.</summary>
internal readonly record struct RealizationRange(int Case, int First, int Count);

/// <summary>
/// Receives each chunk after the warm-up, with the first lane's record so far, and returns whether to continue.
/// </summary>
internal delegate bool ChunkViewer<T>(Samples<T> samples, in RunRecord record)
    where T : unmanaged, ILanes<T>;

/// <summary>Runs blocks of realizations on one thread, with vectors of whichever width is asked for.</summary>
/// <param name="cases">The study's cases.</param>
/// <param name="memory">The calling thread's scratch memory.</param>
/// <param name="advanced">
/// Is told of work done, in units of <see cref="PreparedCase.Cost"/>. It may throw to cancel.
/// </param>
internal sealed class BlockRunner(IReadOnlyList<PreparedCase> cases, LaneMemory memory, Action<long> advanced)
{
    /// <summary>Runs ranges of realizations whose cases have the same shape, and gives a batch for each.</summary>
    public RunBatch[] Run(IReadOnlyList<RealizationRange> ranges, LaneKind kind)
    {
        var work = new Work(this, ranges);
        kind.Run(work);
        return work.Batches;
    }

    /// <summary>The same in one type of lanes, showing the first lane's samples to any viewer.</summary>
    public RunBatch[] Run<T>(IReadOnlyList<RealizationRange> ranges, ChunkViewer<T>? viewer)
        where T : unmanaged, ILanes<T>
    {
        RunBatch[] batches = [.. ranges.Select(NewBatch)];
        List<LaneJob> lanes = [];
        foreach (RunBatch batch in batches)
        {
            for (int i = 0; i < batch.Records.Length; i++)
                lanes.Add(new(cases[batch.Case], new LaneTarget(batch, i)));
        }
        memory.Reset();
        new BlockRun<T>(memory, lanes, LaneJob.SeededNoise(lanes), advanced).Run(viewer);
        return batches;
    }

    private RunBatch NewBatch(RealizationRange range)
    {
        PreparedCase prepared = cases[range.Case];
        bool needsMarks = prepared.IsRandom && prepared.Realizations < RunBatch.SmallEnsemble;
        return new(
            range.Case,
            range.First,
            new RunRecord[range.Count],
            Energy: new double[range.Count * prepared.Equation.Terms.Count],
            Marks: new RollSums[needsMarks ? range.Count * RunBatch.MarkCount : 0],
            Peaks: new int[prepared.IsRandom ? PeakBins.Count : 0]
        )
        {
            Stabilisers = new StabiliserSums[range.Count * prepared.Equation.Stabilisers.Count()],
            Gauges = new GaugeSums[range.Count * prepared.Thresholds.Gauges.Count],
        };
    }

    private sealed class Work(BlockRunner runner, IReadOnlyList<RealizationRange> ranges) : ILaneWork
    {
        public RunBatch[] Batches { get; private set; } = [];

        public void Run<T>()
            where T : unmanaged, ILanes<T> => Batches = runner.Run<T>(ranges, viewer: null);
    }
}
