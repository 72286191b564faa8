namespace RollSim.Ensembles;

/// <summary>A case's place in its study, and its weight in a sum of failure rates.</summary>
internal readonly record struct WeightedCase(int Case, double Weight);

/// <summary>Cases whose weighted sum is the failure rate that must be precise.</summary>
internal sealed record RateGroup(WeightedCase[] Cases)
{
    /// <summary>The factor by which the precision goal is relaxed, since a shard runs only part of the work.</summary>
    public double Slack { get; init; } = 1;
}

/// <summary>Adds work, in rounds, to the cases that contribute most to the uncertainty of each wanted rate.</summary>
internal sealed class RateSearch
{
    // A round must be worth starting, and not so large that a rough interval wastes work.
    private const double MinGrowth = 1.08;
    private const double MaxGrowth = 1.5;

    /// <summary>A case gets more work if its half-width is at least this fraction of its group's widest.</summary>
    private const double NotableShare = 0.5;

    /// <summary>The cases' truncation bounds may together add this fraction to the upper bound of a sum.</summary>
    private const double TruncationFraction = 0.02;

    /// <summary>Per second. A higher rate takes few levels, so it is always estimated and not just bounded.</summary>
    private const double HighestFloor = 1e-6;

    /// <summary>The cases likeliest to fail run first, in a batch of this many. Each later batch doubles.</summary>
    private const int FirstBatch = 16;

    private readonly RateEffort?[] efforts;
    private readonly RateGroup[] groups;
    private readonly RepeatRunner runner;

    /// <summary>Takes each case's effort by its place, or null if it is only counted, and the rates wanted.</summary>
    public RateSearch(RateEffort?[] efforts, IEnumerable<RateGroup> groups, SubsetRunStore store, RunOptions options)
    {
        this.efforts = efforts;
        this.groups = [.. groups.Select(LikeliestFirst).Where(group => group.Cases.Length > 0)];
        runner = new(efforts, store, options);
    }

    /// <summary>Runs rounds until every rate is precise, or can have no more effort.</summary>
    /// <param name="count">Runs the realizations that the efforts now ask for.</param>
    public void Run(Action count)
    {
        RunFirstRound();
        int[] cases = [.. groups.SelectMany(group => group.Cases).Select(each => each.Case)];
        while (PlanMore())
        {
            count();
            runner.BeginRound();
            runner.Run(cases);
        }
    }

    /// <summary>Linear theory's guess at the log of a case's part in its sum. It decides only the order.</summary>
    private static double Likelihood(PreparedCase prepared, double weight)
    {
        double room = prepared.Thresholds.Failure.Upper;
        double deviations = room / (prepared.WithCalmGz?.RollStd ?? 0);
        return Math.Log(weight) - deviations * deviations / 2;
    }

    private RateGroup LikeliestFirst(RateGroup group)
    {
        IEnumerable<WeightedCase> ordered = group
            .Cases.Where(each => efforts[each.Case] is not null)
            .OrderByDescending(each => Likelihood(efforts[each.Case]!.Case, each.Weight));
        return group with { Cases = [.. ordered] };
    }

    /// <summary>Runs in batches, so a mild case stops once its rate is negligible beside those found so far.</summary>
    private void RunFirstRound()
    {
        runner.BeginRound();
        int longest = groups.Select(group => group.Cases.Length).DefaultIfEmpty().Max();
        for (int done = 0; done < longest; done += done + FirstBatch)
        {
            List<int> batch = [];
            foreach (RateGroup group in groups)
            {
                WeightedCase[] next = [.. group.Cases.Skip(done).Take(done + FirstBatch)];
                SetFloors(group, next);
                batch.AddRange(next.Select(each => each.Case));
            }
            runner.Run(batch);
        }
    }

    private void SetFloors(RateGroup group, WeightedCase[] next)
    {
        if (group.Cases.Length <= FirstBatch)
            return;
        double totalSoFar = group.Cases.Sum(each => efforts[each.Case]!.Part.Rate * each.Weight);
        double negligible = TruncationFraction * totalSoFar / group.Cases.Length;
        foreach (WeightedCase each in next)
            efforts[each.Case]!.Floor = Math.Clamp(negligible / each.Weight, SubsetSimulation.MinRate, HighestFloor);
    }

    /// <summary>Asks for more work where a rate is not yet precise; false if there is none to ask for.</summary>
    private bool PlanMore()
    {
        bool hasGrown = false;
        foreach (RateGroup group in groups)
            hasGrown |= Grow(group);
        return hasGrown;
    }

    private bool Grow(RateGroup group)
    {
        WeightedCase[] cases = group.Cases;
        if (cases is [var only] && efforts[only.Case]!.GrowToMinRepeats())
            return true;

        RateEffort[] members = Array.ConvertAll(cases, each => efforts[each.Case]!);
        RatePart[] parts = Array.ConvertAll(cases, each => efforts[each.Case]!.Part.Times(each.Weight));
        RatePart total = RatePart.Sum(parts);
        if (total.Rate < SubsetSimulation.MinRate)
            return false;
        double miss = Math.Sinh(total.HalfWidth / total.Rate) / (members[0].Goal * group.Slack);
        if (miss <= 1)
            return false;

        double widest = parts.Max(part => part.HalfWidth);
        RateEffort[] doubtful = [.. members.Where((_, i) => parts[i].HalfWidth >= NotableShare * widest)];
        RateEffort[] growing = Array.FindAll(doubtful, effort => effort.CanGrow);
        foreach (RateEffort effort in doubtful)
            effort.MissesGoal = growing.Length == 0;
        foreach (RateEffort effort in growing)
            effort.Grow(Math.Clamp(miss * miss, MinGrowth, MaxGrowth));
        return growing.Length > 0;
    }
}

/// <summary>Gives cases the repeats that they want: from the store, or else run, each on one thread.</summary>
/// <param name="efforts">By the case's place; null for one that is only counted.</param>
/// <param name="store">What has been run before.</param>
/// <param name="options">How to use the machine.</param>
internal sealed class RepeatRunner(RateEffort?[] efforts, SubsetRunStore store, RunOptions options)
{
    private int repeatsInRound;
    private int doneInRound;

    /// <summary>Restarts the progress count, with all the work now planned as its total.</summary>
    public void BeginRound()
    {
        repeatsInRound = efforts.OfType<RateEffort>().Sum(effort => effort.RepeatsWanted - effort.Repeats.Count);
        doneInRound = 0;
    }

    /// <summary>If this is cancelled, the cases still get what was finished.</summary>
    public void Run(IReadOnlyList<int> cases)
    {
        List<Job> jobs = [];
        foreach (int place in cases)
        {
            RateEffort effort = efforts[place]!;
            for (int repeat = effort.Repeats.Count; repeat < effort.RepeatsWanted; repeat++)
                jobs.Add(new(place, effort.NumberOf(repeat), effort.Floor));
        }

        using var memory = new ThreadLocal<LaneMemory>(() => new(), trackAllValues: true);
        try
        {
            Scheduler.Map(jobs.Count, options, job => Finish(jobs[job], memory.Value!));
        }
        finally
        {
            foreach (LaneMemory used in memory.Values)
                used.Dispose();
            foreach (int place in cases)
                Collect(place);
        }
    }

    private Job Finish(Job job, LaneMemory memory)
    {
        if (store.Find(job.Case, job.Number, job.Floor) is null)
        {
            var search = new SubsetSimulation(SubsetWindow.Of(efforts[job.Case]!.Case), job.Number, memory, options);
            store.Add(search.Run(job.Case, job.Floor));
        }
        options.Progress?.Report((double)Interlocked.Increment(ref doneInRound) / repeatsInRound);
        return job;
    }

    private void Collect(int place)
    {
        RateEffort effort = efforts[place]!;
        while (effort.Repeats.Count < effort.RepeatsWanted)
        {
            if (store.Find(place, effort.NumberOf(effort.Repeats.Count), effort.Floor) is not { } repeat)
                return;
            effort.Repeats.Add(repeat);
        }
    }

    private readonly record struct Job(int Case, int Number, double Floor);
}
