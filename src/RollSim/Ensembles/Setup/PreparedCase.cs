using RollSim.Solvers;
using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>A case that has been checked, with every default worked out.</summary>
internal sealed class PreparedCase
{
    public const double MaxSteps = 1e10;
    public const int MaxRealizations = 20_000_000;

    /// <summary>A warm-up of this many decay times leaves 0.03 % of the variance missing.</summary>
    private const double WarmupMemories = 4;
    private const double LongestWarmupPeriods = 300;

    /// <summary>Keeps the decay time of an undamped ship finite.</summary>
    private const double MinRatio = 1e-9;

    /// <summary>Parametric roll takes about this many periods to grow and die away, whatever the damping.</summary>
    private const double BurstPeriods = 15;

    /// <summary>Default warm-ups are this many seconds times a power of two, so a sweep's cases share lanes.</summary>
    private const double WarmupUnit = 25;
    private const double OutputRowsPerPeriod = 20;

    /// <summary>A precision goal needs about this many realizations to judge how many more it needs.</summary>
    private const int FirstRoundOfGoal = 16;

    /// <summary>An adaptive run, alone in its block, takes this many times as long as a lane among many.</summary>
    private const int AdaptiveCost = 40;

    private readonly List<Warning> warnings = [];

    public PreparedCase(RollCase given, SetupCache cache)
    {
        given = given with { Ship = given.Ship.AtSpeed(given.Speed, cache) };
        Case = given;
        Setup = new(this);
        Ship ship = given.Ship;
        ModelException.Positive(given.Duration, "time.duration");
        ModelException.NotNegative(given.Ramp, "time.ramp");
        warnings.AddRange(cache.Get(ship, () => ShipChecks.Warnings(ship).ToArray()));

        Equation = EquationBuilder.Build(given, cache, warnings);
        warnings.AddRange(SeaChecks.Warnings(ship, given.Seas, Equation.Excitation));
        InitialRoll = ChooseInitialRoll();
        Thresholds = ThresholdsBuilder.Build(given, Equation, InitialRoll);

        LinearSolution? linear = LinearTheory.Solve(Equation, Thresholds.Centre);
        WithCalmGz = linear?.Response;
        StabilityVaries = Equation.WaveStability is { Varies: true };
        DecayTime = TimeToForget(linear);
        Memory = Math.Max(DecayTime, StabilityVaries ? BurstPeriods * ship.NaturalPeriod : 0);
        Linear = linear is not null && SeaResolvesResonance(linear) && !StabilityVaries ? linear.Response : null;

        Span = new(ChooseWarmup(), given.Duration, given.Ramp);
        warnings.AddRange(SeaChecks.AgainstRecordings(Equation.Excitation, Span));

        StepLimits = StepLimits.For(Equation, Thresholds.Capsize, given.InitialRate);
        LongestStep = StepLimits.Choose(given.Solver.Step);
        RequireBearableLength();
        Steps = Numeric.StepsIn(Span.Duration, LongestStep);
        WarmupSteps = Numeric.StepsIn(Span.Warmup, LongestStep);
        OutputStep = ChooseOutputStep();
        Realizations = CountRealizations();
        IsSingle = SinglePrecision.Suits(this);
        Shape = new Form(Equation.Shape, Thresholds.Shape, Span, Steps, WarmupSteps, given.Solver.IsAdaptive, IsSingle);
        warnings.AddRange(SettingChecks.Warnings(this, cache));
        warnings.AddRange(LoadChecks.Warnings(this));
        Steering = SpeedChecks.ResponseOfSteering(this);
        warnings.AddRange(SpeedChecks.Warnings(this));
        warnings.AddRange(DampingChecks.Warnings(this));
        warnings.AddRange(StabiliserChecks.BeforeRun(this));
        if (Equation.WaveStability is { } stability)
            warnings.AddRange(StabilityChecks.Warnings(this, stability));
        else
            warnings.AddRange(StabilityScreen.Warnings(this));
    }

    public RollCase Case { get; }

    /// <summary>The public, read-only view of this case.</summary>
    public CaseSetup Setup { get; }

    public RollEquation Equation { get; }

    public double InitialRoll { get; }

    public Thresholds Thresholds { get; }

    public LinearResponse? Linear { get; }

    /// <summary>What linear theory gives on the calm-water GZ, whether or not it applies.</summary>
    public LinearResponse? WithCalmGz { get; }

    public bool StabilityVaries { get; }

    public SteeringResponse? Steering { get; }

    /// <summary>The time in which damping makes a transient e times smaller.</summary>
    public double DecayTime { get; }

    /// <summary>That time, or the length of a burst of parametric roll if that is longer.</summary>
    public double Memory { get; }

    public RunSpan Span { get; }

    public StepLimits StepLimits { get; }

    /// <summary>The step given or chosen.</summary>
    public double LongestStep { get; }

    /// <summary>The step taken: the longest up to <see cref="LongestStep"/> that divides the duration.</summary>
    public double Step => Span.Duration / Steps;

    public long Steps { get; }

    public long WarmupSteps { get; }

    public double OutputStep { get; }

    /// <summary>How many realizations to run, before any that a precision goal adds.</summary>
    public int Realizations { get; }

    public bool IsRandom => Equation.Excitation.IsRandom;

    public bool SeeksRareRate => IsRandom && Case.Method == RateMethod.Rare;

    /// <summary>The part of the precision goal that needs more realizations; rare-event rates have their own.</summary>
    public Precision? GoalOfRealizations =>
        Case is { Method: RateMethod.Rare, Until: { } goal } ? goal with { FailureRate = null } : Case.Until;

    /// <summary>Whether it is run in floats.</summary>
    public bool IsSingle { get; }

    /// <summary>Equal for cases that can share a block of lanes.</summary>
    public LaneShape Shape { get; }

    public IReadOnlyList<Warning> Warnings => warnings;

    /// <summary>The time that one realization takes, in Runge–Kutta steps of one lane among many.</summary>
    public long Cost => (Steps + WarmupSteps) * (Case.Solver.IsAdaptive ? AdaptiveCost : 1);

    /// <summary>A name for each term, numbered where a type occurs twice.</summary>
    public IEnumerable<string> TermNames => Case.Damping.Select((term, place) => TermName(term.Kind, place));

    /// <summary>The slowest decay time plus one period. An overdamped ship also decays slowly.</summary>
    private double TimeToForget(LinearSolution? linear)
    {
        Ship ship = Case.Ship;
        double DecayTime(double ratio) => Math.Max(1 / ratio, 2 * ratio) / ship.NaturalFrequency;
        double decayTime = DecayTime(Math.Max(linear?.BareRatio ?? 0, MinRatio));
        if (linear?.Modes is { } modes)
        {
            double stabilised = Math.Min(modes.DecayTime, DecayTime(MinRatio));
            decayTime = Equation.Stabilisers.Any(each => each.Saturates) ? Math.Max(stabilised, decayTime) : stabilised;
        }
        return decayTime + ship.NaturalPeriod;
    }

    private string TermName(string kind, int place)
    {
        bool occursTwice = Case.Damping.Count(term => term.Kind == kind) > 1;
        return occursTwice ? Invariant($"{kind}_{place + 1}") : kind;
    }

    /// <summary>Linear theory sums over the sea's bins, and cannot be trusted with a peak narrower than one.</summary>
    private bool SeaResolvesResonance(LinearSolution linear)
    {
        if (linear.Modes is { IsUnstable: true })
            return false;
        double peakWidth = linear.Modes is { } modes
            ? 1 / modes.DecayTime
            : linear.BareRatio * Case.Ship.NaturalFrequency;
        return Equation.Excitation.Waves is not { } waves || peakWidth >= waves.Grid.FrequencyStep;
    }

    /// <summary>
    /// A warm-up under random forcing is there to forget the start. It begins at the static heel, since the overshoot
    /// of a wind that comes as a step could capsize a ship that the wind itself would not.
    /// </summary>
    private double ChooseInitialRoll()
    {
        Excitation excitation = Equation.Excitation;
        bool hasWarmup = Case.Warmup is { } warmup ? warmup > 0 : excitation.Recordings.Count == 0;
        bool forgetsStart = IsRandom && hasWarmup && Case.Ramp == 0;
        if (Case.StatedInitialRoll is not null || !forgetsStart || excitation.MeanMoment == 0)
            return Case.InitialRoll;
        double staticHeel = excitation.MeanMoment < 0 ? Equation.Rest.Port : Equation.Rest.Starboard;
        return staticHeel + Case.Disturbance;
    }

    private double ChooseWarmup()
    {
        if (Case.Warmup is { } given)
            return ModelException.NotNegative(given, "time.warmup");

        // A warm-up would move a record, and so make the sea depend on the damping.
        if (!IsRandom || Equation.Excitation.Recordings.Count > 0)
            return 0;

        double wanted = WarmupMemories * Memory;
        double longest = LongestWarmupPeriods * Case.Ship.NaturalPeriod;
        if (wanted > longest)
            warnings.Add(
                new Warning(
                    "memory_outlasts_warmup",
                    "The ship settles so slowly that it may not have forgotten its start when the warm-up ends, "
                        + "so roll may be understated. Check the damping, or give time.warmup."
                )
            );
        double needed = Math.Min(wanted, longest) + Case.Ramp;
        return WarmupUnit * Math.Pow(2, Math.Ceiling(Math.Log2(needed / WarmupUnit)));
    }

    private void RequireBearableLength()
    {
        double steps = (Span.Warmup + Span.Duration) / LongestStep;
        if (steps > MaxSteps)
            throw new ModelException(
                "time.duration",
                Invariant($"The run needs {steps:G2} steps of {LongestStep} s; the limit is {MaxSteps:G2}. ")
                    + "Shorten it and use more realizations, or check the step."
            );
    }

    private double ChooseOutputStep()
    {
        if (Case.OutputStep is { } given)
            return ModelException.Positive(given, "time.output_step");
        double period = Math.Min(Case.Ship.NaturalPeriod, Thresholds.ForcingPeriod ?? double.PositiveInfinity);
        double stepsPerRow = Math.Max(1, Math.Floor(period / OutputRowsPerPeriod / LongestStep));
        return Math.Round(LongestStep * stepsPerRow, 12);
    }

    private int CountRealizations()
    {
        Precision? goal = Case.Until;
        if (Case.Realizations is < 1 or > MaxRealizations || goal?.MaxRealizations is < 1 or > MaxRealizations)
            throw new ModelException(
                "ensemble.realizations",
                Invariant($"The number of realizations must lie between 1 and {MaxRealizations:N0}.")
            );

        bool lacksGoal = Case.Method == RateMethod.Count && goal is { RollStd: null, FailureRate: null };
        if (lacksGoal || goal is { RollStd: <= 0 } or { FailureRate: <= 0 })
            throw new ModelException(
                "ensemble.until",
                "A precision goal needs a positive roll_std or failure_rate, such as 1 %."
            );

        if (!IsRandom)
        {
            if (Case.Realizations > 1)
                warnings.Add(
                    new Warning(
                        "one_realization",
                        "Forcing that is not random gives the same motion in every realization, so one is run."
                    )
                );
            return 1;
        }
        if (goal is null)
            return Case.Realizations;
        return Math.Max(Case.Realizations, Math.Min(FirstRoundOfGoal, goal.MaxRealizations));
    }

    private sealed record Form(
        LaneShape Equation,
        LaneShape Thresholds,
        RunSpan Span,
        long Steps,
        long WarmupSteps,
        bool IsAdaptive,
        bool IsSingle
    ) : LaneShape;
}
