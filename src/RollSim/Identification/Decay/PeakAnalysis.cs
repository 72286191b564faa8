using RollSim.Statistics;

namespace RollSim.Identification;

/// <summary>Damping from a table of the successive peaks of a free decay.</summary>
public sealed class PeakAnalysis
{
    /// <summary>The table's times and the period given must agree within this share.</summary>
    private const double PeriodTolerance = 0.05;

    /// <summary>A period this near twice or half the ship's, in powers of two, shows the wrong spacing.</summary>
    private const double NearOctave = 0.25;

    /// <summary>GZ that leaves GM·φ by a greater share moves the damping by about as much.</summary>
    private const double NotableCurvature = 0.1;

    /// <summary>The fit before a negative term is dropped. It gives the interval, which dropping narrows.</summary>
    private readonly PeakEnvelope unconstrained;

    private PeakAnalysis(PeakTable table, DecayOptions options, double? period)
    {
        Table = table;
        Scale = options.Scale;

        DampingForm form = options.Form is { } asked ? DampingForm.Named(asked)! : DampingForm.LinearQuadratic;
        Fit = unconstrained = new(table, form);
        if (options.Form is null && !unconstrained.Damping.HasNoNegativeTerm)
            Fit = new(table, unconstrained.Damping.Quadratic < 0 ? DampingForm.Linear : DampingForm.Quadratic);

        Range = new(Math.Max(Fit.FromRest.Min(), 0), Fit.FromRest.Max());
        Amplitudes = options.Amplitudes ?? DecayAnalysis.RoundAmplitudes(Range);

        double measured = UndampedPeriod(options, period);
        NaturalPeriod = measured * Math.Sqrt(Scale);
        Conditions = new(Fit.Damping, measured, Range, options);
        Warnings =
        [
            .. table.Warnings,
            .. DecayChecks.OfPeaks(table, Fit),
            .. Doubts(options.Ship),
            .. DecayChecks.OfUse(Amplitudes, Range, Scale),
            .. Conditions.Warnings,
        ];
    }

    /// <summary>The table's name without folder or extension.</summary>
    public string Name => Path.GetFileNameWithoutExtension(Table.Name);

    /// <summary>The peaks.</summary>
    public PeakTable Table { get; }

    /// <summary>The ship's length over the model's.</summary>
    public double Scale { get; }

    /// <summary>The speed for which the result holds, m/s at full scale.</summary>
    public double Speed => Conditions.Speed;

    /// <summary>The undamped period at full scale, s.</summary>
    public double NaturalPeriod { get; }

    /// <summary>The amplitudes for which the result holds.</summary>
    public AmplitudeRange Range { get; }

    /// <summary>The amplitudes to report, rad: those asked for, or round ones within the range.</summary>
    public IReadOnlyList<double> Amplitudes { get; }

    /// <summary>The damping as a, b and c for <see cref="PolynomialDamping.FromExtinction"/>.</summary>
    public IReadOnlyList<double> Extinction => Conditions.Extinction;

    /// <summary>The damping of the full-scale ship; null without a ship.</summary>
    public PolynomialDamping? Damping => Conditions.Damping;

    /// <summary>Its linear, quadratic and cubic coefficients in the ITTC form; null without the ship's beam.</summary>
    public IReadOnlyList<double>? Nondimensional => Conditions.Nondimensional;

    /// <summary>Every assumption and doubt, starting with those of reading the table.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    internal PeakEnvelope Fit { get; }

    internal FullScaleDecay Conditions { get; }

    /// <summary>Fits linear + quadratic damping, less any negative term, or else the form asked for.</summary>
    /// <param name="table">The peaks.</param>
    /// <param name="options">What else is known of the test.</param>
    /// <param name="period">That of a whole cycle in the test, s. By default the table's, or else the ship's.</param>
    /// <exception cref="ModelException">An option or the table cannot be used. The key is its name.</exception>
    public static PeakAnalysis Of(PeakTable table, DecayOptions? options = null, double? period = null)
    {
        options ??= new();
        DecayChecks.RequireValid(options);
        ModelException.Positive(period ?? 1, nameof(period));
        return new(table, options, period);
    }

    /// <summary>The damping ratio at an amplitude, rad, with its 95 % interval.</summary>
    public Estimate Ratio(double amplitude)
    {
        double ratio = Fit.Damping.Ratio(amplitude);
        Estimate bounds = unconstrained.Ratio(amplitude);
        return new(ratio, Math.Min(ratio, Math.Max(bounds.Low!.Value, 0)), Math.Max(ratio, bounds.High!.Value));
    }

    /// <summary>At the scale of the test. Damping lengthens the period that is seen by 1/√(1 − ζ²).</summary>
    private double UndampedPeriod(DecayOptions options, double? given)
    {
        double? ofShip = options.Ship is { } ship ? ship.NaturalPeriod / FullScaleDecay.ListFactorOf(ship) : null;
        if (Table.Period is { } timed)
        {
            if (given is { } stated && Math.Abs(timed / stated - 1) > PeriodTolerance)
                throw PeriodConflict(timed, $"--period is {Plain(stated)} s");
            if (ofShip is { } natural && IsOctaveOff(timed, natural))
                throw PeriodConflict(timed, $"the ship's is {Plain(natural)} s");
        }
        if ((Table.Period ?? given) is { } seen)
            return seen * Math.Sqrt(1 - Table.Amplitudes.Average(peak => Math.Pow(Fit.Damping.Ratio(peak), 2)));
        if (ofShip is { } own && Scale == 1)
            return own;
        string remedy = ofShip is null ? "or --ship." : "since with --scale the ship given could be the model or not.";
        throw new ModelException(
            Table.Name,
            $"The table has no times. Add a column headed time, or give the test's period with --period, {remedy}"
        );
    }

    /// <summary>Whether a period is twice or half the ship's, taken as model or ship, whichever is nearer.</summary>
    private bool IsOctaveOff(double timed, double natural)
    {
        double asModel = Math.Abs(Math.Log2(timed / natural));
        double asShip = Math.Abs(Math.Log2(timed * Math.Sqrt(Scale) / natural));
        return Math.Abs(Math.Min(asModel, asShip) - 1) < NearOctave;
    }

    private ModelException PeriodConflict(double timed, string other) =>
        new(
            Table.Name,
            $"The times give a period of {Plain(timed)} s, but {other}. "
                + "Check whether the peaks are half or whole cycles apart (--peaks), the period and any --scale."
        );

    private IEnumerable<Warning> Doubts(Ship? ship)
    {
        bool IsContradicted(double amplitude) =>
            unconstrained.Ratio(amplitude) is var bounds
            && Math.Abs(Fit.Damping.Ratio(amplitude) - bounds.Value)
                > Math.Max(bounds.High!.Value - bounds.Value, NotableCurvature * bounds.Value);
        if (IsContradicted(Range.To) || IsContradicted(Range.From))
            yield return new Warning(
                "decay_peaks_term_dropped",
                $"The peaks call for a negative term, so the {Fit.Form.Name} damping saved misses them: at the largest "
                    + $"roll they show a ratio of {Plain(unconstrained.Damping.Ratio(Range.To))}. "
                    + "Fit a narrower range of peaks."
            );
        if (ship is not { HasGzCurve: true })
            yield break;
        double rest = ship.Gz.Equilibrium;
        double heel = Math.Min(rest + Range.To, ship.Gz.MaxHeel);
        double curvature = Math.Abs(ship.Gz.Lever(heel) / (ship.Gz.Slope(rest) * (heel - rest)) - 1);
        if (curvature > NotableCurvature)
            yield return new Warning(
                "decay_peaks_gz_curved",
                Invariant($"Peaks are read as if GZ were straight, but it is {100 * curvature:0} % off that at the ")
                    + "largest. Leave out the largest peaks, or use the whole record.",
                ("curvature", curvature)
            );
    }
}
