using RollSim.Ensembles;
using RollSim.Statistics;

namespace RollSim.Identification;

/// <summary>The damping inside the first threshold at one frequency and full scale: given, or fitted there.</summary>
internal sealed class InnerDamping
{
    /// <summary>A record below this share of the first threshold is clear of a smooth transition.</summary>
    private const double WellInside = 0.85;

    /// <summary>Given damping that misses a record by a greater share is not that of the test.</summary>
    private const double NotableMiss = 0.1;

    /// <summary>An amplitude, rad, that bounds the roll rate of any run, since the ship is then upside down.</summary>
    private const double WidestSwing = Math.PI;

    /// <summary>The quadratic part of another frequency, if the records here cannot show one.</summary>
    private readonly Estimate? borrowed;

    public InnerDamping(FrequencyGroup group, ForcedAnalysis analysis, ForcedOptions options, FroudeScale enlargement)
    {
        Frequency = group.Frequency;
        IReadOnlyList<FrequencyGroup> all = analysis.ByFrequency;
        ForcedCycle[] inside = Inside(group, options);

        // A ship's polynomial cannot hold at each of several frequencies, so there the records come first.
        bool recordsComeFirst = all.Count > 1 && inside.Length > 0 && options.InnerDamping is null;
        PolynomialDamping? given = Usable(options, enlargement, all[^1].Frequency);
        if (given is not null && !recordsComeFirst)
        {
            Polynomial = given;
            Parts = [ForcedIntervals.Around(given.Linear, null), ForcedIntervals.Around(given.Quadratic, null)];
            if (inside.Length > 0 && inside.WorstMiss(given) > NotableMiss)
                Warnings.Add(InnerMissesRecordsWarning(inside.WorstMiss(given)));
            KnownFrom = GivenTerms(options).Max(term => term.ValidFrom) ?? 0;
            double speed = analysis.Speed / enlargement.Speed;
            if (inside.Length == 0 && !GivenTerms(options).All(term => Holds(term, options, speed)))
                Warnings.Add(ShipDampingBeyondRangeWarning());
            return;
        }

        var byNearness = all.Where(each => Inside(each, options).Length > 0)
            .OrderBy(each => Math.Abs(each.Frequency - Frequency));
        FrequencyGroup? source = byNearness.FirstOrDefault();
        if (source is null)
            throw new ModelException(
                "--threshold",
                "The damping inside the threshold is not known. Add records well below it, "
                    + "or give --ship a scenario whose terms are all polynomials and never turn negative."
            );
        if (source != group)
            Warnings.Add(InnerFromOtherFrequencyWarning(group.Frequency, source.Frequency));
        Records = Inside(source, options);
        KnownFrom = Records.Amplitudes().From;
        ForcedCycle[]? spread = byNearness
            .Select(each => Inside(each, options))
            .FirstOrDefault(CycleSets.CanShowQuadratic);
        if (spread is not null && !Records.CanShowQuadratic())
        {
            borrowed = ForcedIntervals.OfParts(spread)[1];
            Warnings.Add(SavedDamping.QuadraticBorrowedNote(source.Frequency));
        }
        Polynomial = FitTo(Records);
        Parts = borrowed is { } quadratic
            ? [new(Polynomial.Linear, null, null), quadratic]
            : ForcedIntervals.OfParts(Records);
        if (Records.HasNegativePart())
            Warnings.Add(
                new Warning(
                    "forced_inner_part_set_to_zero",
                    "Inside the threshold the linear or quadratic part came out negative, and is set to zero."
                )
            );
    }

    public double Frequency { get; }

    public PolynomialDamping Polynomial { get; }

    /// <summary>The linear part and any quadratic part, with intervals if they were fitted.</summary>
    public Estimate[] Parts { get; }

    /// <summary>The records that it is fitted to; none if it was given.</summary>
    public ForcedCycle[] Records { get; } = [];

    public bool IsGiven => Records.Length == 0;

    /// <summary>The least amplitude for which it is known to hold, rad.</summary>
    public double KnownFrom { get; }

    /// <summary>What to do if the regions miss the records.</summary>
    public string Remedy =>
        (IsGiven, Parts.Length) switch
        {
            (true, _) => "Check --threshold and the damping of --ship, which is used inside it.",
            (_, 1) => "Test a second amplitude well inside the threshold, and check --threshold.",
            _ => "Check --threshold.",
        };

    public List<Warning> Warnings { get; } = [];

    public static ForcedCycle[] Inside(FrequencyGroup group, ForcedOptions options) =>
        [.. group.Cycles.Where(cycle => cycle.Amplitude < WellInside * options.Thresholds.Min())];

    public PolynomialDamping FitTo(ForcedCycle[] records) =>
        borrowed?.Value is { } quadratic
            ? new(Math.Max(0, records.LinearBeside(quadratic)), quadratic)
            : records.FitPolynomial();

    private static IReadOnlyList<DampingTerm> GivenTerms(ForcedOptions options) =>
        options.InnerDamping is { } inner ? [inner] : options.ShipDamping;

    /// <summary>The speed is the test's, at the scale of the term.</summary>
    private static bool Holds(DampingTerm term, ForcedOptions options, double speed) =>
        !(term.ValidUpTo < WellInside * options.Thresholds.Min())
        && !(options.Ship is { } ship && DampingChecks.IsOtherSpeed(term, speed, ship));

    /// <summary>The sum of the given terms; null if there are none or, with a warning, they cannot serve.</summary>
    private PolynomialDamping? Usable(ForcedOptions options, FroudeScale enlargement, double frequency)
    {
        IReadOnlyList<DampingTerm> terms = GivenTerms(options);
        if (terms.Count == 0)
            return null;
        if (terms.FirstOrDefault(term => term is not PolynomialDamping) is { } other)
        {
            Warnings.Add(ShipDampingNotPolynomialWarning(other.Kind));
            return null;
        }

        PolynomialDamping[] parts = [.. terms.Cast<PolynomialDamping>()];
        PolynomialDamping sum = enlargement.Enlarge(
            new(parts.Sum(part => part.Linear), parts.Sum(part => part.Quadratic), parts.Sum(part => part.Cubic))
        );
        if (new PolynomialModel(sum, frequency).NegativeFrom(0, WidestSwing) is not { } amplitude)
            return sum;
        Warnings.Add(ShipDampingTurnsNegativeWarning(amplitude));
        return null;
    }

    private static Warning InnerFromOtherFrequencyWarning(double frequency, double source) =>
        new Warning(
            "forced_inner_from_other_frequency",
            $"No record at {Plain(frequency)} rad/s stays well inside the threshold, so the inner damping is taken "
                + $"from {Plain(source)} rad/s, and the outer may be far out. Add a small record at that frequency.",
            ("frequency_rad_s", frequency)
        );

    private static Warning InnerMissesRecordsWarning(double miss) =>
        new Warning(
            "forced_inner_misses_records",
            Invariant($"The ship's damping is used inside the threshold, but misses a record by {100 * miss:0} %. ")
                + "To fit the records instead, take damping out of the scenario.",
            ("miss", miss)
        );

    private static Warning ShipDampingBeyondRangeWarning() =>
        new Warning(
            "forced_ship_damping_beyond_range",
            "The ship's damping is used inside the threshold, but is not known to hold that far or at the test's "
                + "speed. Add records well below the threshold."
        );

    private static Warning ShipDampingNotPolynomialWarning(string kind) =>
        new Warning(
            "forced_ship_damping_unused",
            $"The ship's damping is not used, since its {kind} term is no polynomial. "
                + "The damping inside the threshold comes from the records."
        );

    private static Warning ShipDampingTurnsNegativeWarning(double amplitude)
    {
        double degrees = Angle.ToDegrees(amplitude);
        return new Warning(
            "forced_ship_damping_negative",
            Invariant($"The ship's damping is not used, since it turns negative in a swing of {degrees:0.#}°. ")
                + "The damping inside the threshold comes from the records.",
            ("amplitude_deg", degrees)
        );
    }
}
