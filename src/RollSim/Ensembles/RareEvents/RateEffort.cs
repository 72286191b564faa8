using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>Which of a case's repeats are run here: every <c>Stride</c>-th, from <c>First</c>.</summary>
internal readonly record struct RepeatShare(int First, int Stride)
{
    public static RepeatShare All => new(0, 1);
}

/// <summary>The work planned for one case that uses the rare-event method, and its results so far.</summary>
internal sealed class RateEffort
{
    /// <summary>With fewer failures than this, the cost of counting cannot be judged.</summary>
    private const int MinToCount = 5;

    /// <summary>About the least sea time that subset simulation takes, s. Counting is cheaper below it.</summary>
    private const double CheapToCount = 2500 * 3600;

    /// <summary>Enough for a precision of about 2 %.</summary>
    private const int MaxRepeats = 5000;

    /// <summary>If this many repeats find nothing above the floor, more would not either.</summary>
    private const int RepeatsForBound = 4;

    private readonly Tally tally = new();
    private readonly string? obstacle;
    private readonly RepeatShare share;

    /// <summary>Chooses the method from the first realizations, which have run.</summary>
    /// <param name="prepared">The case.</param>
    /// <param name="tally">Its realizations.</param>
    /// <param name="realizations">How many of them to go by.</param>
    /// <param name="isAlone">Whether its own rate is wanted, and not just its part in a sum.</param>
    public RateEffort(PreparedCase prepared, Tally tally, int realizations, bool isAlone)
        : this(prepared, RepeatShare.All, isAlone)
    {
        this.tally = tally;
        Realizations = realizations;
        obstacle = SubsetWindow.Obstacle(prepared);

        var (failures, exposure) = Count();
        double failuresWanted = Math.Pow(2 / Goal, 2);
        bool isCheapToCount = failures >= MinToCount && exposure * failuresWanted / failures < CheapToCount;
        bool usesSubsets = obstacle is null && exposure > 0 && !isCheapToCount;
        if (!usesSubsets)
            RepeatsWanted = 0;
    }

    /// <summary>For a shard, which runs some of the repeats and never uses direct counting.</summary>
    public RateEffort(PreparedCase prepared, RepeatShare share, bool isAlone)
    {
        Case = prepared;
        this.share = share;
        int ShareOf(int repeats) => (repeats + share.Stride - 1) / share.Stride;
        RepeatsWanted = isAlone ? ShareOf(RepeatsForBound) : 1;
        MinRepeats = isAlone ? ShareOf(RatePart.EnoughRepeats) : 1;
    }

    public PreparedCase Case { get; }

    /// <summary>The target half-width of the interval, relative to the rate.</summary>
    public double Goal => Case.Case.Until?.FailureRate ?? 0.2;

    /// <summary>The rate below which a bound will do.</summary>
    public double Floor { get; set; } = SubsetSimulation.MinRate;

    public int Realizations { get; private set; }

    public int RepeatsWanted { get; private set; }

    public List<Repeat> Repeats { get; } = [];

    /// <summary>Whether the rate is that of subset simulation.</summary>
    public bool IsRare => Repeats.Count > 0 && !HasStalled;

    /// <summary>Set if the summed rate that includes this case misses its precision goal.</summary>
    public bool MissesGoal { get; set; }

    public RatePart Part
    {
        get
        {
            if (IsRare)
                return RatePart.OfRepeats(Repeats);
            var (failures, exposure) = Count();
            return exposure > 0 ? RatePart.OfCount(failures, exposure) : default;
        }
    }

    public bool CanGrow =>
        IsRare ? RepeatsWanted * share.Stride < MaxRepeats : Realizations > 0 && Realizations < MaxRealizations;

    /// <summary>The minimum number of repeats for a non-zero rate.</summary>
    private int MinRepeats { get; }

    private bool HasStalled => Repeats.Any(each => double.IsNaN(each.Rate));

    private int MaxRealizations => (Case.Case.Until ?? new()).MaxRealizations;

    /// <summary>The number, among all the case's repeats, of one of those that are run here.</summary>
    public int NumberOf(int repeat) => share.First + repeat * share.Stride;

    /// <summary>Asks for the repeats an interval needs, once any has found a failure; false if it has them.</summary>
    public bool GrowToMinRepeats()
    {
        if (!IsRare || RepeatsWanted >= MinRepeats || Part.Rate == 0)
            return false;
        RepeatsWanted = MinRepeats;
        return true;
    }

    public void Grow(double factor)
    {
        if (IsRare)
            RepeatsWanted = (int)Math.Min(MaxRepeats, Math.Ceiling(RepeatsWanted * factor));
        else
            Realizations = (int)Math.Min(MaxRealizations, Math.Ceiling(Realizations * factor));
    }

    public IEnumerable<Warning> Warnings()
    {
        if ((HasStalled ? "its search for worse seas stalled" : obstacle) is { } reason)
            yield return new Warning(
                "rare_method_not_used",
                $"The rare-event method cannot be trusted here, since {reason}. The rate is counted directly."
            ).About(reason);
        if (IsRare && Case.Case.Solver.IsAdaptive)
            yield return new Warning(
                "rare_method_fixed_step",
                "The rare-event method uses Runge–Kutta at the default step, not the adaptive solver."
            );
        if (IsRare && Case.Equation.WaveStability is null && Case.Case.Seas.Any(StabilityScreen.RunsAlongShip))
            yield return new Warning(
                "rare_rate_with_calm_water_gz",
                "Off the beam, a rare failure rate with the calm-water GZ may be too low by orders of magnitude, "
                    + "since the largest waves also change the ship's stability. Give ship.gz_in_waves."
            );
        if (Repeats.Count < RepeatsWanted)
            yield return new Warning(
                "rare_method_unfinished",
                "The rare-event method was stopped, so the failure rate is only counted, "
                    + "or less precise than was asked."
            );
        if (MissesGoal)
            yield return new Warning(
                "rate_precision_not_reached",
                "The failure rate did not reach the precision asked for within the limits on effort."
            );
    }

    /// <summary>Only the first realizations by number count, so a resumed run decides the same.</summary>
    private (int Failures, double Exposure) Count()
    {
        RunRecord[] records = [.. tally.Numbered().Take(Realizations).Select(each => each.Record)];
        return (records.Count(record => record.CountsAsFailure), records.Sum(record => CaseResult.ExposureOf(record)));
    }
}
