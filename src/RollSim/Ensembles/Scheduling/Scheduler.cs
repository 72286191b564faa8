using System.Runtime.ExceptionServices;
using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>Shares work among threads: blocks of realizations, or any list of items.</summary>
internal static class Scheduler
{
    /// <summary>A smaller job finishes in less time than the JIT takes to compile the wide-vector code.</summary>
    private const long SmallJob = 1_000_000;

    /// <summary>Runs the work, and tells <paramref name="finished"/> of each block on the thread that ran it.</summary>
    public static void Run(
        IReadOnlyList<PreparedCase> cases,
        IReadOnlyList<RealizationRange> work,
        RunOptions options,
        Action<RunBatch[]> finished
    )
    {
        double totalCost = work.Sum(range => (double)range.Count * cases[range.Case].Cost);
        List<Block> blocks = new BlockPacker(cases, options, isSmallJob: totalCost < SmallJob).Pack(work);

        using var pool = new WorkerPool(blocks.Count, options);
        long costDone = 0;
        void Advanced(long cost)
        {
            long done = Interlocked.Add(ref costDone, cost);
            options.Progress?.Report(done / totalCost);
            pool.Stopping.ThrowIfCancellationRequested();
        }

        pool.Run(() =>
        {
            using var memory = new LaneMemory();
            var runner = new BlockRunner(cases, memory, Advanced);
            while (pool.TryTake(out int next))
                finished(runner.Run(blocks[next].Ranges, blocks[next].Lanes));
        });
    }

    /// <summary>Maps on all threads. If several items throw, the first of them in order is the one thrown.</summary>
    public static TResult[] Map<TResult>(int count, RunOptions options, Func<int, TResult> map)
    {
        var results = new TResult[count];
        using var pool = new WorkerPool(count, options);
        pool.Run(() =>
        {
            while (!pool.Stopping.IsCancellationRequested && pool.TryTake(out int item))
                pool.Guard(rank: item, () => results[item] = map(item));
        });
        options.Cancellation.ThrowIfCancellationRequested();
        return results;
    }
}

/// <summary>Threads that take numbered items in turn, and all stop when one fails.</summary>
internal sealed class WorkerPool(int items, RunOptions options) : IDisposable
{
    private readonly CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(
        options.Cancellation
    );
    private readonly Lock gate = new();
    private ExceptionDispatchInfo? failure;
    private int rankOfFailure;
    private int lastTaken = -1;

    /// <summary>Is cancelled by the caller's token, or by a failure.</summary>
    public CancellationToken Stopping => stop.Token;

    public bool TryTake(out int item)
    {
        item = Interlocked.Increment(ref lastTaken);
        return item < items;
    }

    /// <summary>Runs <paramref name="work"/> on each thread, this one included, and throws any failure here.</summary>
    public void Run(Action work)
    {
        void Guarded() => Guard(rank: 0, work);
        List<Thread> others = [];
        for (int i = 1; i < Math.Min(options.ThreadCount, items); i++)
        {
            others.Add(new Thread(Guarded) { IsBackground = true });
            others[^1].Start();
        }
        Guarded();
        foreach (Thread thread in others)
            thread.Join();
        failure?.Throw();
    }

    /// <summary>Does some work, and keeps any failure for <see cref="Run"/> to throw.</summary>
    /// <param name="rank">
    /// Of several failures the lowest in rank is kept, and among equals the earliest. Ranking by item makes the error
    /// that a user sees the same whichever thread met one first.
    /// </param>
    /// <param name="work">The work.</param>
    public void Guard(int rank, Action work)
    {
        try
        {
            work();
        }
        catch (Exception error)
        {
            lock (gate)
            {
                if (failure is null || rank < rankOfFailure)
                {
                    failure = ExceptionDispatchInfo.Capture(error);
                    rankOfFailure = rank;
                }
            }
            stop.Cancel();
        }
    }

    public void Dispose() => stop.Dispose();
}
