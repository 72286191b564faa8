using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using RollSim.Numerics;
using RollSim.Solvers;
using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>Consecutive realizations of one case, numbered from 1.</summary>
internal readonly record struct Share(int Case, int First, int Count);

/// <summary>
/// Is shown each chunk after the warm-up, with the first lane's record so far, and says whether to go on.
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
    /// <summary>
    /// The most lanes that this machine works on at once. Some processors prefer 256 bits for short bursts, but long
    /// runs gain from 512.
    /// </summary>
    public static int WidestLanes
    {
        get
        {
            if (Avx512F.IsSupported)
                return 8;
            if (Avx2.IsSupported && Fma.IsSupported)
                return 4;
            return Vector128.IsHardwareAccelerated ? 2 : 1;
        }
    }

    /// <summary>Runs shares whose cases have the same shape, and gives a batch for each.</summary>
    public RunBatch[] Run(IReadOnlyList<Share> shares, int width) =>
        width switch
        {
            8 => Run<Lanes8>(shares, viewer: null),
            4 => Run<Lanes4>(shares, viewer: null),
            2 => Run<Lanes2>(shares, viewer: null),
            _ => Run<Lanes1>(shares, viewer: null),
        };

    /// <summary>Runs one realization, showing its samples to a viewer.</summary>
    public RunBatch Replay(Share share, ChunkViewer<Lanes1> viewer) => Run([share], viewer)[0];

    private RunBatch[] Run<T>(IReadOnlyList<Share> shares, ChunkViewer<T>? viewer)
        where T : unmanaged, ILanes<T>
    {
        RunBatch[] batches = [.. shares.Select(NewBatch)];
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

    private RunBatch NewBatch(Share share)
    {
        PreparedCase prepared = cases[share.Case];
        bool needsMarks = prepared.IsRandom && prepared.Realizations < RunBatch.SmallEnsemble;
        return new(
            share.Case,
            share.First,
            new RunRecord[share.Count],
            Energy: new double[share.Count * prepared.Equation.Terms.Count],
            Marks: new RollSums[needsMarks ? share.Count * RunBatch.MarkCount : 0],
            Peaks: new int[prepared.IsRandom ? PeakBins.Count : 0]
        )
        {
            Stabilisers = new StabiliserSums[share.Count * prepared.Equation.Stabilisers.Count()],
        };
    }
}
