namespace RollSim.Identification;

/// <summary>Damping, added inertia and restoring from records of roll and moment, at full scale.</summary>
public sealed class ForcedAnalysis
{
    private ForcedAnalysis(RollRecord[] records, ForcedOptions options)
    {
        records = RollRecord.ToldApart(records);
        Name = RollRecord.NameOfTest(records);
        Moment = options.Moment;
        Scale = options.Scale;
        var scale = new FroudeScale(Scale);
        List<Warning> warnings = [.. records.SelectMany(record => record.Warnings)];
        SteadyCycle[] steady = Array.ConvertAll(records, record => UnbrokenCycles.Find(record, Moment, warnings));
        TestedShip? ship = options.Ship is { } given ? TestedShip.Matching(given, steady, Moment, scale) : null;
        ShipIsModel = ship?.IsModel;

        ForcedCycle[] cycles = [.. records.Zip(steady, (record, part) => new ForcedCycle(record, part, ship, options))];
        Cycles = cycles;
        Range = cycles.Amplitudes();
        ByFrequency = FrequencyGroup.From(cycles);
        if (Moment != MomentKind.Dynamic)
            Restoring = [.. RestoringPoint.From(cycles, ship)];
        if (Moment == MomentKind.Driving)
            Resonances = [.. Resonance.From(cycles)];

        List<Warning> misfits = ship is null ? [] : ShipFit.Misfits(cycles, ship, options);
        warnings.AddRange(misfits);
        var atSpeed = DampingConditions.AtSpeed(options.Speed, scale, options.ShipSpeed, ship);
        Conditions = WithSize(atSpeed, misfits.Count == 0 ? ship : null);
        Polynomial = Conditions.AppliedTo(cycles.FitPolynomial()) with { ValidFrom = Range.From, ValidUpTo = Range.To };
        AtNatural = NaturalFrequency is { } natural ? new(ByFrequency, group => group.Frequency, natural) : null;
        Saved = new(this);

        Outer = options.Thresholds.Count > 0 ? new(this, options, ship?.Enlargement ?? scale) : null;
        warnings.AddRange(Outer?.Warnings ?? Saved.Doubts());
        var kernels = new AmplitudeKernels(ByFrequency, AtNatural);
        Kernels = kernels.ByAmplitude;
        RangeOfMeanKernel = kernels.RangeOfMean;
        warnings.AddRange(kernels.Warnings);
        Warnings = [.. warnings, .. ForcedChecks.OfCycles(cycles, options), .. ForcedChecks.OfFits(this)];
    }

    /// <summary>The first record's name without folder or extension, and how many more there are.</summary>
    public string Name { get; }

    /// <summary>What the records' moment was taken to be.</summary>
    public MomentKind Moment { get; }

    /// <summary>The ship's length over the model's.</summary>
    public double Scale { get; }

    /// <summary>The speed for which the damping holds, m/s at full scale.</summary>
    public double Speed => Conditions.Speed;

    /// <summary>Whether the ship given was taken as the model, and so enlarged; null if none was given.</summary>
    public bool? ShipIsModel { get; }

    /// <summary>What each record shows, in the order given.</summary>
    public IReadOnlyList<ForcedCycle> Cycles { get; }

    /// <summary>The amplitudes of the records.</summary>
    public AmplitudeRange Range { get; }

    /// <summary>
    /// One polynomial through all the records, whatever their frequency. It is linear unless their amplitudes differ.
    /// </summary>
    public PolynomialDamping Polynomial { get; }

    /// <summary>The linear and quadratic damping at each frequency, from the lowest.</summary>
    public IReadOnlyList<FrequencyGroup> ByFrequency { get; }

    /// <summary>A kernel for each amplitude that was tested at several frequencies, from the smallest.</summary>
    public IReadOnlyList<AmplitudeKernel> Kernels { get; }

    /// <summary>The restoring at each amplitude that has two frequencies; none for a dynamic moment.</summary>
    public IReadOnlyList<RestoringPoint> Restoring { get; } = [];

    /// <summary>The peak for each size of driving moment whose records span one.</summary>
    public IReadOnlyList<Resonance> Resonances { get; } = [];

    /// <summary>The damping beyond the thresholds; null if none was given.</summary>
    public OuterRegions? Outer { get; }

    /// <summary>Every assumption and doubt, starting with those of reading the records.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    internal DampingConditions Conditions { get; }

    /// <summary>That of a ship which fits the records, rad/s; null without one.</summary>
    internal double? NaturalFrequency => Math.Tau / Conditions.Period;

    internal AmplitudeRange RangeOfMeanKernel { get; }

    /// <summary>The tested frequencies about the ship's natural one; null if that is not known.</summary>
    internal Bracket<FrequencyGroup>? AtNatural { get; }

    /// <summary>What is saved if there is no threshold.</summary>
    internal SavedDamping Saved { get; }

    /// <summary>Analyses records of one body, each at one frequency. Any start-up is found and cut.</summary>
    /// <exception cref="ModelException">An option or a record cannot be used. The key is its name.</exception>
    public static ForcedAnalysis Of(IEnumerable<RollRecord> records, ForcedOptions? options = null)
    {
        options ??= new();
        ForcedChecks.RequireValid(options);
        return new([.. records], options);
    }

    /// <summary>The size is that of a ship which fits the records; failing that, their moment tells it.</summary>
    private DampingConditions WithSize(DampingConditions conditions, TestedShip? fitting)
    {
        if (fitting is not null)
            return conditions with { Period = fitting.NaturalPeriod, Displacement = fitting.Displacement };
        double meanLogarithm = Cycles.Average(cycle => Math.Log(cycle.Stiffness.Magnitude));
        return conditions with { Stiffness = Math.Exp(meanLogarithm) };
    }
}
