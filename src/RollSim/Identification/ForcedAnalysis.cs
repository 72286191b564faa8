using RollSim.Damping;
using RollSim.Numerics;

namespace RollSim.Identification;

/// <summary>Damping, added inertia and restoring from records of roll and moment, at the records' scale.</summary>
public sealed class ForcedAnalysis
{
    private ForcedAnalysis(RollRecord[] records, ForcedOptions options)
    {
        Name = RollRecord.NameOfTest(records);
        Moment = options.Moment;
        ForcedCycle[] cycles = Array.ConvertAll(records, record => new ForcedCycle(record, options));
        Cycles = cycles;
        Range = cycles.Amplitudes();
        Polynomial = cycles.FitPolynomial() with { ValidFrom = Range.From, ValidUpTo = Range.To };
        ByFrequency = FrequencyGroup.From(cycles);
        if (Moment != MomentKind.Dynamic)
            Restoring = [.. RestoringPoint.From(cycles, options.Ship)];
        if (Moment == MomentKind.Driving)
            Resonances = [.. Resonance.From(cycles)];
        if (options.Thresholds.Count > 0)
            Outer = new(cycles, [.. options.Thresholds.Distinct().Order()], options.InnerDamping);
        Warnings =
        [
            .. records.SelectMany(record => record.Warnings),
            .. ForcedChecks.OfCycles(cycles, options),
            .. ForcedChecks.OfFits(ByFrequency, Outer),
        ];
    }

    /// <summary>The first record's name without folder or extension, and how many more there are.</summary>
    public string Name { get; }

    /// <summary>What the records' moment was taken to be.</summary>
    public MomentKind Moment { get; }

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

    /// <summary>The restoring at each amplitude that has two frequencies; none for a dynamic moment.</summary>
    public IReadOnlyList<RestoringPoint> Restoring { get; } = [];

    /// <summary>The peak for each size of driving moment whose records span one.</summary>
    public IReadOnlyList<Resonance> Resonances { get; } = [];

    /// <summary>The damping beyond the thresholds; null if none was given.</summary>
    public OuterRegions? Outer { get; }

    /// <summary>Every assumption and doubt, starting with those of reading the records.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>Analyses records of one body, each at one frequency. Any start-up is found and cut.</summary>
    /// <exception cref="ModelException">An option or a record cannot be used. The key is its name.</exception>
    public static ForcedAnalysis Of(IEnumerable<RollRecord> records, ForcedOptions? options = null)
    {
        options ??= new();
        ForcedChecks.RequireValid(options);
        return new([.. records], options);
    }
}
