using System.Runtime.ExceptionServices;
using RollSim.Numerics;
using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>Packs realizations into blocks, mixing cases of the same shape, and shares the blocks among threads.</summary>
internal static class Scheduler
{
    /// <summary>Less work than this is over sooner than wide code can be compiled.</summary>
    private const long SmallJob = 1_000_000;

    public static void Run(
        IReadOnlyList<PreparedCase> cases,
        IReadOnlyList<Share> work,
        RunOptions options,
        Action<RunBatch[]> finished
    )
    {
        double total = work.Sum(share => (double)share.Count * cases[share.Case].Cost);
        int width = options.LaneWidth ?? (total < SmallJob ? 1 : BlockRunner.WidestLanes);
        List<Share[]> blocks = Pack(cases, work, options, width);
        long done = 0;
        int next = -1;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(options.Cancellation);
        void Advanced(long cost)
        {
            long sum = Interlocked.Add(ref done, cost);
            options.Progress?.Report(sum / total);
            stop.Token.ThrowIfCancellationRequested();
        }
        OnThreads(Math.Min(options.ThreadCount, blocks.Count), stop, () =>
        {
            using var memory = new LaneMemory();
            var runner = new BlockRunner(cases, memory, Advanced);
            for (int i; (i = Interlocked.Increment(ref next)) < blocks.Count; )
            {
                bool single =
                    blocks[i] is [{ Count: 1 } only]
                    && (options.LaneWidth is null || cases[only.Case].Case.Solver.Tolerance is not null);
                finished(runner.Run(blocks[i], single ? 1 : width));
            }
        });
    }

    /// <summary>Maps on all threads. If several items throw, the first of them in order is the one thrown.</summary>
    public static TResult[] Map<TResult>(int count, RunOptions options, Func<int, TResult> map)
    {
        var results = new TResult[count];
        var errors = new ExceptionDispatchInfo?[count];
        int next = -1;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(options.Cancellation);
        OnThreads(Math.Min(options.ThreadCount, count), stop, () =>
        {
            for (int i; !stop.IsCancellationRequested && (i = Interlocked.Increment(ref next)) < count; )
            {
                try
                {
                    results[i] = map(i);
                }
                catch (Exception error)
                {
                    errors[i] = ExceptionDispatchInfo.Capture(error);
                    stop.Cancel();
                }
            }
        });
        Array.Find(errors, error => error is not null)?.Throw();
        options.Cancellation.ThrowIfCancellationRequested();
        return results;
    }

    private static List<Share[]> Pack(
        IReadOnlyList<PreparedCase> cases,
        IReadOnlyList<Share> work,
        RunOptions options,
        int width
    )
    {
        List<Share[]> blocks = [];
        foreach (
            var group in work.GroupBy(share =>
                (cases[share.Case].Shape, Adaptive: cases[share.Case].Case.Solver.Tolerance is not null)
            )
        )
        {
            // A small group is split so that every thread gets some of it.
            long lanes = group.Sum(share => (long)share.Count),
                vectorsEach = (lanes + width * options.ThreadCount - 1) / (width * options.ThreadCount);
            int most = options.BlockLanes ?? (width == 1 ? 8 : LanesThatFitCache(cases[group.First().Case]));
            int size = group.Key.Adaptive ? 1 : (int)Math.Min(most, vectorsEach * width),
                room = size;
            List<Share> block = [];
            foreach (Share share in group)
            {
                for (int first = share.First, end = first + share.Count, taken; first < end; first += taken)
                {
                    taken = Math.Min(room, end - first);
                    block.Add(new(share.Case, first, taken));
                    if ((room -= taken) > 0)
                        continue;
                    blocks.Add([.. block]);
                    (block, room) = ([], size);
                }
            }
            if (block.Count > 0)
                blocks.Add([.. block]);
        }

        // Longest first, so that no thread is left with a long block at the end.
        return [.. blocks.OrderByDescending(block => block.Sum(share => share.Count * cases[share.Case].Cost))];
    }

    /// <summary>Large blocks spread the cost of calls, but a block's stages should stay in the first-level cache.</summary>
    private static int LanesThatFitCache(PreparedCase prepared) =>
        prepared.Equation.Oscillators switch
        {
            1 => 128,
            <= 3 => 64,
            _ => 48,
        };

    private static void OnThreads(int count, CancellationTokenSource stop, Action work)
    {
        ExceptionDispatchInfo? failure = null;
        void Guarded()
        {
            try
            {
                work();
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
                stop.Cancel();
            }
        }
        Thread[] others =
        [
            .. Enumerable.Range(0, Math.Max(count - 1, 0)).Select(_ => new Thread(Guarded) { IsBackground = true }),
        ];
        foreach (Thread thread in others)
            thread.Start();
        Guarded();
        foreach (Thread thread in others)
            thread.Join();
        failure?.Throw();
    }
}
