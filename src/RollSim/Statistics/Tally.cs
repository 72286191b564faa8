namespace RollSim.Statistics;

/// <summary>The finished realizations of one case. They are always read in order of their numbers, so sums do not depend on who ran what.</summary>
internal sealed class Tally
{
    private readonly List<RunBatch> batches = [];
    private bool sorted = true;

    public int Count { get; private set; }

    public IReadOnlyList<RunBatch> Batches
    {
        get
        {
            lock (batches)
            {
                if (!sorted)
                    batches.Sort((a, b) => a.First.CompareTo(b.First));
                sorted = true;
                return batches;
            }
        }
    }

    public void Add(RunBatch batch)
    {
        lock (batches)
        {
            batches.Add(batch);
            Count += batch.Records.Length;
            sorted = false;
        }
    }

    /// <summary>The stretches of realizations from <paramref name="first"/> to <paramref name="last"/> that are not here yet.</summary>
    public IEnumerable<(int First, int Count)> Missing(int first, int last)
    {
        foreach (RunBatch batch in Batches)
        {
            if (batch.First > first && first <= last)
                yield return (first, Math.Min(batch.First - 1, last) - first + 1);
            first = Math.Max(first, batch.First + batch.Records.Length);
        }
        if (first <= last)
            yield return (first, last - first + 1);
    }

    public IEnumerable<(int Number, RunRecord Record)> Numbered() =>
        Batches.SelectMany(batch => batch.Records.Select((record, i) => (batch.First + i, record)));

    /// <summary>One value from each record.</summary>
    public double[] Column(Func<RunRecord, double> value)
    {
        var column = new double[Count];
        int next = 0;
        foreach (RunBatch batch in Batches)
        {
            foreach (RunRecord record in batch.Records)
                column[next++] = value(record);
        }
        return column;
    }

    /// <summary>Each realization cut into a number of equal times that divides <see cref="RunBatch.MarkCount"/>.</summary>
    public RollSums[] Parts(int parts)
    {
        if (parts == 1)
            return
            [
                .. Batches
                    .SelectMany(batch => batch.Records)
                    .Select(record => new RollSums(record.Time, record.RollSum, record.RollSquares)),
            ];
        int each = RunBatch.MarkCount / parts;
        RollSums[] marks = [.. Batches.SelectMany(batch => batch.Marks)];
        return
        [
            .. Enumerable
                .Range(0, Count * parts)
                .Select(i => marks[(i + 1) * each - 1] - (i % parts == 0 ? default : marks[i * each - 1])),
        ];
    }
}
