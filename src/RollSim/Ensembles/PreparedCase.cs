using RollSim.Damping;
using RollSim.Numerics;
using RollSim.Ships;
using RollSim.Solvers;
using RollSim.Statistics;
using RollSim.Waves;

namespace RollSim.Ensembles;

/// <summary>A case that has been checked, with every default worked out.</summary>
internal sealed class PreparedCase
{
    public const double MostSteps = 1e10;
    public const int MostRealizations = 20_000_000;
    private const double LongestWarmupPeriods = 300;
    private readonly List<Warning> warnings = [];

    public PreparedCase(RollCase given, Memo memo)
    {
        Case = given;
        Setup = new(this);
        Ship ship = given.Ship;
        ModelException.Positive(given.Duration, "time.duration");
        ModelException.NotNegative(given.Ramp, "time.ramp");
        warnings.AddRange(memo.Get(ship, () => ship.Warnings().ToArray()));
        Equation = BuildEquation(memo);
        Excitation excitation = Equation.Excitation;
        warnings.AddRange(SeaChecks.Warnings(ship, given.Seas, excitation));
        Watch = BuildWatch();
        Linear = LinearResponse.Solve(Equation);

        // An overdamped ship forgets slowly too.
        double ratio = Math.Max(Linear?.DampingRatio ?? 0, 1e-9);
        Memory = Math.Max(1 / ratio, 2 * ratio) / ship.NaturalFrequency + ship.NaturalPeriod;
        if (excitation.Waves is { } waves && ratio * ship.NaturalFrequency < waves.Grid.FrequencyStep)
            Linear = null;
        Span = new(
            given.Warmup is { } warmup ? ModelException.NotNegative(warmup, "time.warmup") : DefaultWarmup(),
            given.Duration,
            given.Ramp
        );
        warnings.AddRange(SeaChecks.AgainstRecordings(excitation, Span));
        StepLimits = StepLimits.For(Equation, Watch.Capsize, given.InitialRate);
        LongestStep = StepLimits.Choose(given.Solver.Tolerance is null ? given.Solver.Step : null);
        if ((Span.Warmup + Span.Duration) / LongestStep > MostSteps)
            throw new ModelException(
                "time.duration",
                Invariant(
                    $"The run needs {(Span.Warmup + Span.Duration) / LongestStep:G2} steps of {LongestStep} s; the limit is {MostSteps:G2}. Shorten it and use more realizations, or check the step."
                )
            );
        (Steps, WarmupSteps) = (Numeric.StepsIn(Span.Duration, LongestStep), Numeric.StepsIn(Span.Warmup, LongestStep));
        OutputStep = given.OutputStep is { } output
            ? ModelException.Positive(output, "time.output_step")
            : DefaultOutputStep();
        Realizations = CountRealizations();
        Shape = (Equation.Shape, Watch.Shape, Span, Steps, WarmupSteps);
        warnings.AddRange(SettingChecks.Warnings(this, memo));
    }

    public RollCase Case { get; }

    public CaseSetup Setup { get; }

    public RollEquation Equation { get; }

    public Watch Watch { get; }

    public LinearResponse? Linear { get; }

    /// <summary>How long the ship takes to forget its state under this forcing.</summary>
    public double Memory { get; }

    public RunSpan Span { get; }

    public StepLimits StepLimits { get; }

    /// <summary>The step given or chosen. The step taken is the longest up to this that divides the duration.</summary>
    public double LongestStep { get; }

    public long Steps { get; }

    public long WarmupSteps { get; }

    public double OutputStep { get; }

    /// <summary>How many realizations to run, before any that a precision goal adds.</summary>
    public int Realizations { get; }

    public bool IsRandom => Equation.Excitation.IsRandom;

    /// <summary>Equal for cases that can share a block of lanes.</summary>
    public object Shape { get; }

    public IReadOnlyList<Warning> Warnings => warnings;

    /// <summary>The time that one realization takes, in Runge–Kutta steps of one lane among many.</summary>
    public long Cost => (Steps + WarmupSteps) * (Case.Solver.Tolerance is null ? 1 : 40);

    /// <summary>A name for each term, numbered where a type occurs twice.</summary>
    public IEnumerable<string> TermNames =>
        Case.Damping.Select(
            (term, i) =>
                Case.Damping.Count(other => other.Kind == term.Kind) > 1 ? Invariant($"{term.Kind}_{i + 1}") : term.Kind
        );

    private RollEquation BuildEquation(Memo memo)
    {
        Ship ship = Case.Ship;
        WaveSignal moment = new SlopeSignal(ship.Stiffness);
        if (ship.Hydrodynamics?.Moments is { } data)
        {
            warnings.AddRange(SeaChecks.AgainstData(Case.Seas, data));
            moment = new DataMomentSignal(data);
        }
        Excitation Excite(IEnumerable<WaveSignal> others) =>
            new(ship, Case.Speed, Case.Seas, Case.Wind, Case.Moment, [moment, .. others], memo);
        Excitation plain = Excite([]);
        var context = new DampingContext(
            ship,
            Case.Speed,
            plain.SoleFrequency ?? ship.NaturalFrequency,
            Case.Damping,
            warnings,
            memo
        );
        DampingModel[] terms = [.. Case.Damping.Select((term, i) => PrepareTerm(term, i, context))];
        return new(
            ship,
            terms,
            terms.Any(term => term.Signals.Count > 0) ? Excite(terms.SelectMany(term => term.Signals)) : plain
        );
    }

    private static DampingModel PrepareTerm(DampingTerm term, int index, DampingContext context)
    {
        try
        {
            return term.Prepare(context);
        }
        catch (ModelException error) when (error.Key.StartsWith("damping", StringComparison.Ordinal))
        {
            throw new ModelException(Invariant($"damping.{index}{error.Key["damping".Length..]}"), error.Message);
        }
    }

    private Watch BuildWatch()
    {
        var (ship, limits, gz) = (Case.Ship, Case.Limits, Case.Ship.Gz);
        ModelException.Positive(limits.Roll, "limits.roll");
        if (limits is { Acceleration: not null, Height: null })
            throw new ModelException(
                "limits.acceleration",
                "A limit on acceleration needs the height at which it applies. Add limits.height, in metres above the roll axis."
            );
        (double Lower, double Upper) capsize = limits.Capsize is { } angle
            ? (-ModelException.Positive(angle, "limits.capsize"), angle)
            : (
                gz.Landmarks.Lower ?? (gz is TableGz ? gz.MinHeel : -Math.PI / 2),
                gz.Landmarks.Upper ?? (gz is TableGz ? gz.MaxHeel : Math.PI / 2)
            );
        if (capsize.Upper > gz.MaxHeel + 1e-9 || capsize.Lower < gz.MinHeel - 1e-9)
            throw new ModelException(
                "limits.capsize",
                Invariant(
                    $"The capsize limit lies beyond the GZ curve, which covers {Angle.ToDegrees(gz.MinHeel):0.#}° to {Angle.ToDegrees(gz.MaxHeel):0.#}° and is never extrapolated. Lower the limit or extend the table."
                )
            );
        if (!(Case.InitialRoll > capsize.Lower && Case.InitialRoll < capsize.Upper))
            throw new ModelException(
                "initial.roll",
                Invariant(
                    $"The initial roll of {Angle.ToDegrees(Case.InitialRoll):0.#}° is already at or past the capsize limit of {Angle.ToDegrees(capsize.Upper):0.#}°. Start from a smaller angle."
                )
            );
        double? centre = gz.Landmarks.Balance(Equation.Excitation.MeanMoment / ship.Weight);
        if (centre is null)
            warnings.Add("The steady heeling moment is more than the ship can resist at any angle.");
        return new(
            centre ?? 0,
            limits.Roll,
            capsize,
            limits.Height,
            limits.Acceleration,
            ship.Gravity,
            KeelAngle(),
            ship.Particulars.DeckImmersesAt,
            Math.Tau / Equation.Excitation.SoleFrequency
        );
    }

    /// <summary>The ship's own angle, else the first at which a keel term emerges, else what the geometry of the ship's keels gives.</summary>
    private double? KeelAngle() =>
        Case.Ship.Particulars.BilgeKeels?.EmergesAt
        ?? Equation.Terms.OfType<BilgeKeelModel>().Min(keel => (double?)keel.Thresholds[0])
        ?? (Case.Ship.Particulars.BilgeKeels is null ? null : KeelGeometry.Emergence(Case.Ship.Particulars));

    /// <summary>Four memories leave 0.03 % of the variance missing. Rounding up to a doubling lets the cases of a sweep share lanes.</summary>
    private double DefaultWarmup()
    {
        // A warm-up would move a record, and so make the sea depend on the damping.
        if (!IsRandom || Equation.Excitation.Recordings.Count > 0)
            return 0;
        double longest = LongestWarmupPeriods * Case.Ship.NaturalPeriod;
        if (4 * Memory > longest)
            warnings.Add(
                "The ship has so little damping that it may not have forgotten its start when the warm-up ends, so the statistics may be low. Check the damping, or give time.warmup."
            );
        return 25 * Math.Pow(2, Math.Ceiling(Math.Log2((Math.Min(4 * Memory, longest) + Case.Ramp) / 25)));
    }

    private double DefaultOutputStep()
    {
        double period = Math.Min(Case.Ship.NaturalPeriod, Watch.ForcingPeriod ?? double.PositiveInfinity);
        return Math.Round(LongestStep * Math.Max(1, Math.Floor(period / 20 / LongestStep)), 12);
    }

    private int CountRealizations()
    {
        if (Case.Realizations is < 1 or > MostRealizations || Case.Until?.MaxRealizations is < 1 or > MostRealizations)
            throw new ModelException(
                "ensemble.realizations",
                Invariant($"The number of realizations must lie between 1 and {MostRealizations:N0}.")
            );
        if (Case.Until is { RollStd: null, FailureRate: null } or { RollStd: <= 0 } or { FailureRate: <= 0 })
            throw new ModelException(
                "ensemble.until",
                "A precision goal needs a positive roll_std or failure_rate, such as 1 %."
            );
        if (IsRandom)
            return Case.Until is { } until
                ? Math.Max(Case.Realizations, Math.Min(16, until.MaxRealizations))
                : Case.Realizations;
        if (Case.Realizations > 1)
            warnings.Add("Forcing that is not random gives the same motion in every realization, so one is run.");
        return 1;
    }
}
