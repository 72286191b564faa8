using RollSim.Numerics;
using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>A study under way: its cases and the realizations finished so far, wherever they were run.</summary>
internal sealed class Campaign(IReadOnlyList<PreparedCase> cases)
{
    private readonly Tally[] tallies = [.. cases.Select(_ => new Tally())];

    public IReadOnlyList<PreparedCase> Cases => cases;

    public IReadOnlyList<Tally> Tallies => tallies;

    public int Finished => tallies.Sum(tally => tally.Count);

    public static Campaign Prepare(IReadOnlyList<RollCase> cases, RunOptions options)
    {
        var memo = new Memo();
        return new(Scheduler.Map(cases.Count, options, i => new PreparedCase(cases[i], memo)));
    }

    public void Add(RunBatch batch) => tallies[batch.Case].Add(batch);

    /// <summary>Runs whatever is missing, telling <paramref name="finished"/> of each block.</summary>
    public void Complete(RunOptions options, Action<RunBatch[]>? finished = null)
    {
        int[] wanted = [.. cases.Select(prepared => prepared.Realizations)];
        for (bool growing = true; growing; )
        {
            Run([.. wanted.Select((count, i) => new Share(i, 1, count))], options, finished);
            int[] next = [.. wanted.Select((count, i) => PrecisionGoal.NextSize(cases[i], tallies[i], count))];
            (growing, wanted) = (!next.SequenceEqual(wanted), next);
        }
    }

    /// <summary>Runs the part of <paramref name="work"/> that is not done yet.</summary>
    public void Run(IReadOnlyList<Share> work, RunOptions options, Action<RunBatch[]>? finished = null)
    {
        Share[] missing = [.. Missing(work)];
        if (missing.Length == 0)
            return;
        Scheduler.Run(cases, missing, options, batches =>
        {
            foreach (RunBatch batch in batches)
                Add(batch);
            finished?.Invoke(batches);
        });
    }

    public IEnumerable<Share> Missing(IEnumerable<Share> work) =>
        work.SelectMany(share =>
            tallies[share.Case]
                .Missing(share.First, share.First + share.Count - 1)
                .Select(gap => new Share(share.Case, gap.First, gap.Count))
        );

    public CaseResult[] Results(RunOptions options) =>
        Scheduler.Map(cases.Count, options with { Cancellation = default }, i => new CaseResult(cases[i], tallies[i]));
}
