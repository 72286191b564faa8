using RollSim.Damping;
using RollSim.Ensembles;
using RollSim.Numerics;
using RollSim.Ships;
using RollSim.Statistics;

namespace RollSim.Identification;

/// <summary>Damping from one or more decays of one ship, by every method, with one polynomial recommended.</summary>
public sealed class DecayAnalysis
{
    /// <summary>A given GZ curve is used only if it reaches this many times the largest roll.</summary>
    private const double GzMargin = 1.1;

    /// <summary>Keeps the table of default amplitudes short.</summary>
    private const int MostRoundSteps = 8;

    private static readonly double[] RoundStepsInDegrees = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 90];

    private readonly DecayEquation best;

    /// <summary>The recommended form fitted to each record alone, if there are several.</summary>
    private readonly DecayEquation[] repeats;

    private DecayAnalysis(RollRecord[] records, DecayOptions options)
    {
        Name = RollRecord.NameOfTest(records);
        Scale = options.Scale;
        FreeDecay[] decays = Scheduler.Map(records.Length, new(), i => new FreeDecay(records[i]));
        DecayChecks.RequireOnePeriod(decays);
        Range = new(decays.Min(decay => decay.LastAmplitude), decays.Max(decay => decay.LargestRoll));
        Amplitudes = options.Amplitudes is { } asked ? [.. asked] : RoundAmplitudes(Range);

        var choice = new FormChoice(decays, Range);
        best = choice.Best;
        repeats = FitEachAlone(decays, best.Form);
        Fits = [.. choice.Fits.Select(fit => new DecayFit(fit, Range, Scale))];
        Recommended = Fits[Array.IndexOf(choice.Fits, best)];
        Reason = choice.Reason();
        Extinction = best.Extinction();
        Decays = [.. Enumerable.Range(0, decays.Length).Select(i => new FittedDecay(best, i))];

        ExtinctionCurve = new(decays);
        Methods = ReadClassically(decays, GzForEnergy(options.Ship));

        List<Warning> warnings = [.. records.SelectMany(record => record.Warnings)];
        warnings.AddRange(DecayChecks.OfFit(best, Range));
        warnings.AddRange(DecayChecks.OfUse(Amplitudes, Range, Scale));
        if (options.Ship is { } ship)
        {
            var fullScale = new FullScaleShip(ship, best.Ship.NaturalPeriod, Scale);
            Damping = fullScale.Damping(Extinction) with { ValidFrom = Range.From, ValidUpTo = Range.To };
            Nondimensional = fullScale.Nondimensional(Damping);
            warnings.AddRange(fullScale.Warnings);
        }
        Warnings = warnings;
    }

    /// <summary>The first record's name without folder or extension, and how many more there are.</summary>
    public string Name { get; }

    /// <summary>The ship's length over the model's.</summary>
    public double Scale { get; }

    /// <summary>The amplitudes for which the result holds.</summary>
    public AmplitudeRange Range { get; }

    /// <summary>The amplitudes to report, rad: those asked for, or round ones within the range.</summary>
    public IReadOnlyList<double> Amplitudes { get; }

    /// <summary>Each form of damping that could be fitted, simplest first.</summary>
    public IReadOnlyList<DecayFit> Fits { get; }

    /// <summary>The simplest fit that describes the records and stays positive.</summary>
    public DecayFit Recommended { get; }

    /// <summary>Why that fit is recommended, for people to read.</summary>
    public string Reason { get; }

    /// <summary>
    /// The recommended damping as a, b and c for <see cref="PolynomialDamping.FromExtinction"/>. They suit any inertia
    /// and any Froude scale.
    /// </summary>
    public IReadOnlyList<double> Extinction { get; }

    /// <summary>The recommended damping of the full-scale ship with the measured period; null without a ship.</summary>
    public PolynomialDamping? Damping { get; }

    /// <summary>Its linear, quadratic and cubic coefficients in the ITTC form; null without the ship's beam.</summary>
    public IReadOnlyList<double>? Nondimensional { get; }

    /// <summary>What was used of each record, in the order given.</summary>
    public IReadOnlyList<FittedDecay> Decays { get; }

    /// <summary>The extinction curve, read straight from the peaks.</summary>
    public ExtinctionCurve ExtinctionCurve { get; }

    /// <summary>The damping by each classical method.</summary>
    public IReadOnlyList<DecayMethod> Methods { get; }

    /// <summary>Every assumption and doubt, starting with those of reading the records.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>Analyses repeats of one test together. Any lead-in, hold or disturbance is found and cut.</summary>
    /// <exception cref="ModelException">An option or a record cannot be used. The key is its name.</exception>
    public static DecayAnalysis Of(IEnumerable<RollRecord> records, DecayOptions? options = null)
    {
        options ??= new();
        DecayChecks.RequireValid(options);
        return new([.. records], options);
    }

    /// <summary>The recommended damping ratio. With repeats, the interval is at least that of their scatter.</summary>
    /// <param name="amplitude">The roll amplitude, rad. Outside <see cref="Range"/> the fit is extrapolated.</param>
    public Estimate Ratio(double amplitude)
    {
        Estimate pooled = best.Interval(amplitude);
        if (repeats.Length < 2)
            return pooled;
        double halfWidth = Math.Max(pooled.High!.Value - pooled.Value, HalfWidthOfRepeats(amplitude));
        return new(pooled.Value, pooled.Value - halfWidth, pooled.Value + halfWidth);
    }

    private static DecayEquation[] FitEachAlone(FreeDecay[] decays, DampingForm form)
    {
        if (decays.Length == 1)
            return [];
        DecayEquation?[] fits = Scheduler.Map(decays.Length, new(), i => DecayEquation.Fit([decays[i]], form));
        return [.. fits.OfType<DecayEquation>()];
    }

    /// <summary>The multiples of a round step that lie in the range, or else the range's top.</summary>
    private static List<double> RoundAmplitudes(AmplitudeRange range)
    {
        double span = Angle.ToDegrees(range.To - range.From);
        double step = RoundStepsInDegrees.First(each => span / each < MostRoundSteps);
        List<double> amplitudes = [];
        for (int i = 1; Angle.FromDegrees(i * step) <= range.To; i++)
        {
            double amplitude = Angle.FromDegrees(i * step);
            if (amplitude >= range.From)
                amplitudes.Add(amplitude);
        }
        return amplitudes.Count > 0 ? amplitudes : [range.To];
    }

    private double HalfWidthOfRepeats(double amplitude)
    {
        double[] ratios = Array.ConvertAll(repeats, fit => fit.Ratio(amplitude));
        double mean = ratios.Average();
        double[] shiftsOfMean = Array.ConvertAll(ratios, ratio => (ratio - mean) / ratios.Length);
        return Intervals.StudentFactor(ratios.Length - 1) * Intervals.StandardError(shiftsOfMean);
    }

    /// <summary>The ship's own curve if it floats upright and the curve covers the roll; else the one fitted.</summary>
    private GzCurve GzForEnergy(Ship? ship)
    {
        if (ship is not { HasGzCurve: true, Gz.Equilibrium: 0 })
            return best.Ship.Gz;
        double reach = Math.Min(ship.Gz.MaxHeel, -ship.Gz.MinHeel);
        return reach > GzMargin * Range.To ? ship.Gz : best.Ship.Gz;
    }

    private DecayMethod[] ReadClassically(FreeDecay[] decays, GzCurve gz)
    {
        double frequency = best.Ship.NaturalFrequency;
        List<DampingPoint> byDecrement = [];
        List<DampingPoint> byFroude = [];
        List<DampingPoint> byRoberts = [];
        for (int i = 0; i < decays.Length; i++)
        {
            byDecrement.AddRange(ClassicalMethods.LogDecrement(decays[i], frequency));
            byFroude.AddRange(ClassicalMethods.Froude(decays[i], frequency, gz));
            byRoberts.AddRange(ClassicalMethods.Roberts(decays[i], frequency, gz, best.Offset(i)));
        }
        return
        [
            new("log decrement", byDecrement, best.Form),
            new("Froude energy", byFroude, best.Form),
            new("Roberts energy", byRoberts, best.Form),
            new("extinction curve", ExtinctionCurve.AsRatios(), best.Form),
        ];
    }
}
