using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>A study under way: its cases and the realizations finished so far, wherever they were run.</summary>
internal sealed class Campaign(IReadOnlyList<PreparedCase> cases)
{
    private readonly Tally[] tallies = [.. cases.Select(_ => new Tally())];

    /// <summary>Null for a case that is only counted, or whose first realizations have not all run.</summary>
    private readonly RateEffort?[] efforts = new RateEffort?[cases.Count];

    public IReadOnlyList<PreparedCase> Cases => cases;

    /// <summary>How a refusal names a case, by its place.</summary>
    public Func<int, string> NameOf { get; init; } = place => Invariant($"case {place + 1}");

    /// <summary>The summed rates that have a precision goal. With none, it applies to each case's rate.</summary>
    public IReadOnlyList<RateGroup> Groups { get; init; } = [];

    /// <summary>The <see cref="Groups"/>, or else one for each case.</summary>
    public IEnumerable<RateGroup> WantedRates =>
        Groups.Count > 0 ? Groups : cases.Select((_, place) => new RateGroup([new(place, Weight: 1)]));

    /// <summary>The finished runs of the rare-event method.</summary>
    public SubsetRunStore SubsetRuns { get; } = new();

    /// <summary>The finished realizations, in order of case and number.</summary>
    public IEnumerable<RunBatch> Batches => tallies.SelectMany(tally => tally.Batches);

    /// <summary>How many realizations are finished, over all cases.</summary>
    public int Finished => tallies.Sum(tally => tally.Count);

    public static Campaign Prepare(IReadOnlyList<RollCase> cases, RunOptions options)
    {
        var cache = new SetupCache();
        return new(Scheduler.Map(cases.Count, options, i => new PreparedCase(cases[i], cache)));
    }

    public void Add(RunBatch batch) => tallies[batch.Case].Add(batch);

    /// <summary>Whether every realization asked for is here once, and no other.</summary>
    public bool IsExactlyFilled()
    {
        int[] sizes = FirstSizes();
        return Finished == sizes.Sum() && Missing(WorkOf(sizes)).Length == 0;
    }

    /// <summary>Runs whatever is missing, in rounds, until no precision goal asks for more.</summary>
    public void Complete(RunOptions options, Action<RunBatch[]>? blockFinished = null)
    {
        int[] sizes = FirstSizes();
        while (true)
        {
            Run(WorkOf(sizes), options, blockFinished);
            int[] next = [.. sizes.Select((size, i) => PrecisionGoal.NextSize(cases[i], tallies[i], size))];
            if (next.SequenceEqual(sizes))
                break;
            sizes = next;
        }
        FindRareRates(sizes, options, blockFinished);
    }

    /// <summary>Runs the part of <paramref name="work"/> that is not done yet.</summary>
    public void Run(IReadOnlyList<RealizationRange> work, RunOptions options, Action<RunBatch[]>? blockFinished = null)
    {
        RealizationRange[] missing = Missing(work);
        if (missing.Length == 0)
            return;
        void Keep(RunBatch[] batches)
        {
            foreach (RunBatch batch in batches)
                Add(batch);
            blockFinished?.Invoke(batches);
        }

        try
        {
            Scheduler.Run(cases, missing, options, Keep);
        }
        catch (ModelException error) when (error.CaseIndex is { } place && cases.Count > 1)
        {
            throw new ModelException(error.Key, $"In {NameOf(place)}: {error.Message}");
        }
    }

    /// <summary>The statistics so far. This cannot be cancelled, because a stopped run wants them too.</summary>
    public CaseResult[] Results(RunOptions options) =>
        Scheduler.Map(cases.Count, options with { Cancellation = default }, i => new CaseResult(
            cases[i],
            tallies[i],
            efforts[i]
        ));

    private static RealizationRange[] WorkOf(int[] sizes) =>
        [.. sizes.Select((size, i) => new RealizationRange(i, 1, size))];

    private void FindRareRates(int[] sizes, RunOptions options, Action<RunBatch[]>? blockFinished)
    {
        for (int i = 0; i < cases.Count; i++)
        {
            if (cases[i].SeeksRareRate)
                efforts[i] = new(cases[i], tallies[i], sizes[i], isAlone: Groups.Count == 0);
        }
        RealizationRange[] Wanted() => WorkOf([.. sizes.Select((size, i) => efforts[i]?.Realizations ?? size)]);
        new RateSearch(efforts, WantedRates, SubsetRuns, options).Run(count: () =>
            Run(Wanted(), options, blockFinished)
        );
    }

    /// <summary>The realizations of each case, before any that a precision goal adds.</summary>
    private int[] FirstSizes() => [.. cases.Select(prepared => prepared.Realizations)];

    private RealizationRange[] Missing(IEnumerable<RealizationRange> work)
    {
        List<RealizationRange> missing = [];
        foreach (RealizationRange range in work)
        {
            int last = range.First + range.Count - 1;
            foreach (var gap in tallies[range.Case].Missing(range.First, last))
                missing.Add(new RealizationRange(range.Case, gap.First, gap.Count));
        }
        return [.. missing];
    }
}
