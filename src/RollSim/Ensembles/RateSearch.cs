using RollSim.Numerics;

namespace RollSim.Ensembles;

/// <summary>A case's place in its study, and its weight in a sum of failure rates.</summary>
internal readonly record struct WeightedCase(int Case, double Weight);

/// <summary>Cases whose weighted sum is the failure rate that must be precise.</summary>
internal sealed record RateGroup(WeightedCase[] Cases);

/// <summary>Spends effort, in rounds, on the cases from which each wanted rate has most of its doubt.</summary>
/// <param name="efforts">By the case's place; null for one that is only counted.</param>
/// <param name="groups">The rates that are wanted.</param>
internal sealed class RateSearch(RateEffort?[] efforts, IReadOnlyList<RateGroup> groups)
{
    // A round must be worth starting, and not so large that a rough interval wastes work.
    private const double LeastGrowth = 1.15;
    private const double MostGrowth = 2.5;

    /// <summary>A case grows if its half-width is at least this share of its group's widest.</summary>
    private const double NotableShare = 0.5;

    /// <summary>Runs the repeats that are wanted and not yet done, each on one thread.</summary>
    public void RunRepeats(RunOptions options)
    {
        List<(RateEffort Effort, int Number)> jobs = [];
        foreach (RateEffort effort in efforts.OfType<RateEffort>())
        {
            for (int number = effort.Repeats.Count; number < effort.RepeatsWanted; number++)
                jobs.Add((effort, number));
        }

        int done = 0;
        Repeat[] repeats = Scheduler.Map(jobs.Count, options, job =>
        {
            using var memory = new LaneMemory();
            Repeat repeat = new SubsetSimulation(
                Trial.Of(jobs[job].Effort.Case),
                jobs[job].Number,
                memory,
                options
            ).Run();
            options.Progress?.Report((double)Interlocked.Increment(ref done) / jobs.Count);
            return repeat;
        });
        foreach (var (job, repeat) in jobs.Zip(repeats))
            job.Effort.Repeats.Add(repeat);
    }

    /// <summary>Asks for more work where a rate is not yet precise; false if there is none to ask for.</summary>
    public bool PlanMore()
    {
        bool hasGrown = false;
        foreach (RateGroup group in groups)
            hasGrown |= Grow([.. group.Cases.Where(each => efforts[each.Case] is not null)]);
        return hasGrown;
    }

    private bool Grow(WeightedCase[] cases)
    {
        RateEffort[] members = Array.ConvertAll(cases, each => efforts[each.Case]!);
        RatePart[] parts = Array.ConvertAll(cases, each => efforts[each.Case]!.Part.Times(each.Weight));
        RatePart total = RatePart.Sum(parts);
        if (total.Rate < SubsetSimulation.LeastRate)
            return false;
        double miss = Math.Sinh(total.HalfWidth / total.Rate) / members[0].Goal;
        if (miss <= 1)
            return false;

        double widest = parts.Max(part => part.HalfWidth);
        RateEffort[] doubtful = [.. members.Where((_, i) => parts[i].HalfWidth >= NotableShare * widest)];
        RateEffort[] growing = Array.FindAll(doubtful, effort => effort.CanGrow);
        foreach (RateEffort effort in doubtful)
            effort.MissesGoal = growing.Length == 0;
        foreach (RateEffort effort in growing)
            effort.Grow(Math.Clamp(miss * miss, LeastGrowth, MostGrowth));
        return growing.Length > 0;
    }
}
