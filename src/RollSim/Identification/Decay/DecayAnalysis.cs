using RollSim.Ensembles;
using RollSim.Statistics;

namespace RollSim.Identification;

/// <summary>Damping from one or more decays of one ship, by every method, with one polynomial recommended.</summary>
public sealed class DecayAnalysis
{
    /// <summary>A given GZ curve is used only if it reaches this many times the largest roll.</summary>
    private const double GzMargin = 1.1;

    /// <summary>Keeps the table of default amplitudes short.</summary>
    private const int MaxRoundSteps = 8;

    /// <summary>Straight lines between so many follow a cubic fit closely.</summary>
    private const int TablePoints = 12;

    private static readonly double[] RoundStepsInDegrees = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 90];

    private readonly DecayPool best;
    private readonly FullScaleDecay fullScale;

    /// <summary>The fits that <see cref="Table"/> is read from; null if there is no table.</summary>
    private readonly DecayPool? levelling;

    private DecayAnalysis(RollRecord[] records, DecayOptions options)
    {
        records = RollRecord.ToldApart(records);
        Name = RollRecord.NameOfTest(records);
        Scale = options.Scale;
        DampingForm? asked = options.Form is { } form ? DampingForm.Named(form) : null;
        FormChoice Choose(int record) => new(FreeDecay.In(records[record]), asked);
        FormChoice[] choices = Scheduler.Map(records.Length, new(), Choose);
        foreach (FormChoice choice in choices)
            DecayChecks.RequireOneRest(choice.Best);
        best = new(Array.ConvertAll(choices, choice => choice.Best));
        RepeatChecks.RequireOnePeriod(best.Fits);
        FreeDecay[] decays = Array.ConvertAll(choices, choice => choice.Decay);
        Range = new(decays.Min(decay => decay.LastAmplitude), decays.Max(decay => decay.LargestRoll));
        Amplitudes = options.Amplitudes is { } wanted ? [.. wanted] : RoundAmplitudes(Range);

        List<DecayPool> pools = PoolEveryForm(choices);
        Fits = [.. pools.Select(pool => new DecayFit(pool, Scale))];
        Recommended = Fits[pools.IndexOf(best)];
        Reason = asked is null ? ReasonFor(choices) : "it was asked for";
        if (asked is null && choices.Any(choice => choice.LevellingOff is not null))
            levelling = new(Array.ConvertAll(choices, choice => choice.LevellingOff ?? choice.Best));
        Decays = [.. Reported.Fits.Select(fit => new FittedDecay(fit))];

        List<Warning> warnings = [.. records.SelectMany(record => record.Warnings)];
        warnings.AddRange(DecayChecks.OfFit(Reported.Fits, Range));
        warnings.AddRange(RepeatChecks.Disagreements(Reported.Fits));
        DecayPool? usual = pools.Find(pool => pool.Form == DampingForm.LinearQuadratic);
        warnings.AddRange(DecayChecks.OfForm(Range, best, usual));
        if (levelling is not null)
            warnings.Add(LevelsOffWarning(Range.To, best.Damping.Ratio(Range.To), Ratio(Range.To).Value));
        warnings.AddRange(DecayChecks.OfUse(Amplitudes, Range, Scale));
        ExtinctionCurve = new(decays);
        Methods = ReadClassically(GzForEnergy(options.Ship, warnings));

        fullScale = new(best.Damping, best.NaturalPeriod, Range, options);
        Table = levelling is null ? [] : Tabulate();
        Warnings = [.. warnings, .. fullScale.Warnings];
    }

    /// <summary>The first record's name without folder or extension, and how many more there are.</summary>
    public string Name { get; }

    /// <summary>The ship's length over the model's.</summary>
    public double Scale { get; }

    /// <summary>The speed for which the result holds, m/s at full scale.</summary>
    public double Speed => fullScale.Speed;

    /// <summary>How the speed is known, and whether the ship given was taken as the model, in words.</summary>
    public string Conditions => fullScale.Describe();

    /// <summary>The amplitudes for which the result holds.</summary>
    public AmplitudeRange Range { get; }

    /// <summary>The amplitudes to report, rad: those asked for, or round ones within the range.</summary>
    public IReadOnlyList<double> Amplitudes { get; }

    /// <summary>Each form of damping that could be fitted, simplest first.</summary>
    public IReadOnlyList<DecayFit> Fits { get; }

    /// <summary>The form asked for, or else the simplest with no negative term that describes the records.</summary>
    public DecayFit Recommended { get; }

    /// <summary>Why that fit is recommended, for people to read.</summary>
    public string Reason { get; }

    /// <summary>
    /// The recommended damping as a, b and c for <see cref="PolynomialDamping.FromExtinction"/>. They suit any inertia
    /// and any Froude scale.
    /// </summary>
    public IReadOnlyList<double> Extinction => fullScale.Extinction;

    /// <summary>
    /// The damping over <see cref="Range"/> if it levels off or falls, so that a polynomial with no negative term would
    /// overdamp large roll; else empty. Prefer it to the polynomial, and hold its last value beyond.
    /// </summary>
    public IReadOnlyList<DampingPoint> Table { get; }

    /// <summary>The recommended damping of the full-scale ship with the measured period; null without a ship.</summary>
    public PolynomialDamping? Damping => fullScale.Damping;

    /// <summary>Its linear, quadratic and cubic coefficients in the ITTC form; null without the ship's beam.</summary>
    public IReadOnlyList<double>? Nondimensional => fullScale.Nondimensional;

    /// <summary>What was used of each record, in the order given.</summary>
    public IReadOnlyList<FittedDecay> Decays { get; }

    /// <summary>The extinction curve, read straight from the peaks.</summary>
    public ExtinctionCurve ExtinctionCurve { get; }

    /// <summary>The damping by each classical method.</summary>
    public IReadOnlyList<DecayMethod> Methods { get; }

    /// <summary>Every assumption and doubt, starting with those of reading the records.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    private DecayPool Reported => levelling ?? best;

    /// <summary>Pools repeats of one test. Any lead-in, hold or disturbance is found and cut.</summary>
    /// <exception cref="ModelException">An option or a record cannot be used. The key is its name.</exception>
    public static DecayAnalysis Of(IEnumerable<RollRecord> records, DecayOptions? options = null)
    {
        options ??= new();
        DecayChecks.RequireValid(options);
        return new([.. records], options);
    }

    /// <summary>The recommended damping ratio. With repeats, the interval covers their scatter.</summary>
    /// <param name="amplitude">The roll amplitude, rad. Outside <see cref="Range"/> the fit is extrapolated.</param>
    /// <remarks>If there is a <see cref="Table"/> it is that, with its end values held.</remarks>
    public Estimate Ratio(double amplitude) =>
        levelling?.Interval(Math.Clamp(amplitude, Range.From, Range.To)) ?? best.Interval(amplitude);

    private static string ReasonFor(FormChoice[] choices)
    {
        if (choices.Length == 1)
            return choices[0].Reason();
        IEnumerable<string> forms = DampingForm
            .All.Intersect(choices.Select(choice => choice.Best.Form))
            .Select(form => form.Name);
        return "it is a weighted mean of the records' own fits, which are " + string.Join(" or ", forms);
    }

    /// <summary>The multiples of a round step that lie in the range, or else the range's top.</summary>
    internal static List<double> RoundAmplitudes(AmplitudeRange range)
    {
        double span = Angle.ToDegrees(range.To - range.From);
        double step = RoundStepsInDegrees.First(each => span / each < MaxRoundSteps);
        List<double> amplitudes = [];
        for (int i = 1; Angle.FromDegrees(i * step) <= range.To; i++)
        {
            double amplitude = Angle.FromDegrees(i * step);
            if (amplitude >= range.From)
                amplitudes.Add(amplitude);
        }
        return amplitudes.Count > 0 ? amplitudes : [range.To];
    }

    private DampingPoint[] Tabulate()
    {
        DampingPoint At(double amplitude) => new(amplitude, fullScale.ListFactor * Reported.Damping.Ratio(amplitude));
        return Array.ConvertAll(Numeric.Linspace(Range.From, Range.To, TablePoints), At);
    }

    /// <summary>The recommended pool, and one for each other form that could be fitted to every record.</summary>
    private List<DecayPool> PoolEveryForm(FormChoice[] choices)
    {
        List<DecayPool> pools = [];
        foreach (DampingForm form in DampingForm.All)
        {
            DecayEquation[] fits = [.. choices.Select(choice => choice.Fit(form)).OfType<DecayEquation>()];
            if (form == best.Form)
                pools.Add(best);
            else if (fits.Length == choices.Length)
                pools.Add(new(fits));
        }
        return pools;
    }

    /// <summary>The ship's own curve if it has one, floats upright and the curve covers the roll; else null.</summary>
    private GzCurve? GzForEnergy(Ship? ship, List<Warning> warnings)
    {
        if (ship is not { HasGzCurve: true })
            return null;
        double reach = Math.Min(ship.Gz.MaxHeel, -ship.Gz.MinHeel);
        if (ship.Gz.Equilibrium != 0)
            warnings.Add(GzNotUprightWarning(ship.Gz.Equilibrium));
        else if (reach <= GzMargin * Range.To)
            warnings.Add(GzTooShortWarning(reach, Range.To));
        else
            return ship.Gz;
        return null;
    }

    private DecayMethod[] ReadClassically(GzCurve? gz)
    {
        List<DampingPoint> byDecrement = [];
        List<DampingPoint> byFroude = [];
        List<DampingPoint> byRoberts = [];
        foreach (DecayEquation fit in Reported.Fits)
        {
            double frequency = fit.Restoring.Frequency;

            // Of a given curve only the shape counts, as the mean of port and starboard.
            double Potential(double roll) =>
                gz is null
                    ? fit.Restoring.PotentialEnergy(roll)
                    : frequency * frequency * (gz.Area(roll) + gz.Area(-roll)) / (2 * gz.Gm);
            var methods = new ClassicalMethods(fit.Decay, frequency);
            byDecrement.AddRange(methods.LogDecrement());
            byFroude.AddRange(methods.Froude(Potential));
            byRoberts.AddRange(methods.Roberts(Potential, fit.Offset));
        }
        return
        [
            new("log decrement", byDecrement, Reported.Form),
            new("Froude energy", byFroude, Reported.Form),
            new("Roberts energy", byRoberts, Reported.Form),
            new("extinction curve", ExtinctionCurve.AsRatios(), Reported.Form),
        ];
    }

    private static Warning GzNotUprightWarning(double heel)
    {
        double degrees = Angle.ToDegrees(heel);
        return new Warning(
            "decay_gz_not_upright",
            Invariant($"The scenario's ship rests at {degrees:0.##}°, and the record is taken as a decay about that ")
                + "heel. The energy methods use the restoring fitted to the record, not the GZ curve given.",
            ("heel_deg", degrees)
        );
    }

    private static Warning GzTooShortWarning(double reach, double largestRoll)
    {
        double reachDegrees = Angle.ToDegrees(reach);
        double rollDegrees = Angle.ToDegrees(largestRoll);
        return new Warning(
            "decay_gz_too_short",
            Invariant($"The GZ curve ends at {reachDegrees:0.#}°, too soon for a roll of {rollDegrees:0.#}°, ")
                + "so the energy methods use the restoring fitted to the record.",
            ("gz_end_deg", reachDegrees),
            ("largest_roll_deg", rollDegrees)
        );
    }

    private static Warning LevelsOffWarning(double amplitude, double fitted, double shown)
    {
        double degrees = Angle.ToDegrees(amplitude);
        return new Warning(
            "decay_levels_off",
            Invariant($"The damping levels off: its ratio at {degrees:0.#}° is {Plain(shown)}, ")
                + $"where a polynomial with no negative term gives {Plain(fitted)} and would overdamp larger roll. "
                + "So the result is a table, held at its last value beyond. For a polynomial, give --form.",
            ("amplitude_deg", degrees),
            ("polynomial_ratio", fitted),
            ("ratio", shown)
        );
    }
}
