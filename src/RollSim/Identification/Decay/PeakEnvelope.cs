using RollSim.Statistics;

namespace RollSim.Identification;

/// <summary>
/// One form of damping fitted to a table of peaks. The peaks themselves are fitted, since the losses between them
/// share their errors of reading.
/// </summary>
internal sealed class PeakEnvelope
{
    /// <summary>Midpoint steps to a half cycle: ample for the logarithm, which is nearly straight.</summary>
    private const int Substeps = 8;

    /// <summary>Keeps the widening for errors that run together finite.</summary>
    private const double MaxCorrelation = 0.9;

    private readonly PeakTable table;

    /// <summary>The parameters are the form's terms, the first amplitude and, for half cycles, the offset.</summary>
    private readonly NonlinearFit fit;

    /// <summary>Amplitudes are fitted as shares of this, so that no parameter is far from order 1.</summary>
    private readonly double largest;

    public PeakEnvelope(PeakTable table, DampingForm form)
    {
        this.table = table;
        Form = form;
        largest = table.Amplitudes.Max();
        List<double> start = [.. form.Powers.Select(_ => 0.02), 1];
        if (table.Spacing == PeakSpacing.HalfCycle)
            start.Add(0);
        if (table.Amplitudes.Count <= start.Count)
            throw new ModelException(
                table.Name,
                Invariant($"The table has {table.Amplitudes.Count} peaks, and {form.Name} damping needs ")
                    + Invariant($"{start.Count + 1}. Add peaks, or give a --form with fewer terms.")
            );
        fit = NonlinearFit.Minimise(Errors, [.. start])!;

        var extinction = new double[3];
        foreach (var (i, power) in form.Powers.Index())
            extinction[power - 1] = Math.PI * fit.Parameters[i] / Math.Pow(Angle.ToDegrees(largest), power - 1);
        Damping = new(extinction[0], extinction[1], extinction[2]);
    }

    public DampingForm Form { get; }

    public DecayDamping Damping { get; }

    /// <summary>The root mean square error of the peaks, rad.</summary>
    public double Rms => fit.Rms * largest;

    /// <summary>The peaks as given, less the offset of the zero, rad.</summary>
    public IEnumerable<double> FromRest => table.Amplitudes.Select((peak, row) => peak - Math.Pow(-1, row) * Offset);

    public IEnumerable<double> Fitted => table.Amplitudes.Zip(fit.Residuals, (peak, error) => peak + error * largest);

    private double Offset => largest * fit.Parameters.ElementAtOrDefault(Form.TermCount + 1);

    /// <summary>The damping ratio with its 95 % interval, by Student's t on the linearised fit.</summary>
    public Estimate Ratio(double amplitude)
    {
        double[] gradient = new double[fit.Parameters.Length];
        Form.Terms(amplitude / largest).CopyTo(gradient, 0);
        double[] spread = [.. LeastSquares.Covariance(fit.Jacobian).Select(row => LeastSquares.Dot(row, gradient))];
        double[] errors = fit.Residuals;
        int freedom = errors.Length - gradient.Length;
        double sumOfSquares = LeastSquares.Dot(errors, errors) + double.Epsilon;

        // Errors that run together, with correlation ρ, are worth (1 − ρ)/(1 + ρ) times as many independent ones.
        double rho = Math.Clamp(LeastSquares.Dot(errors[1..], errors[..^1]) / sumOfSquares, 0, MaxCorrelation);
        double variance = LeastSquares.Dot(spread, gradient) * sumOfSquares / freedom * (1 + rho) / (1 - rho);
        return ForcedIntervals.Around(Damping.Ratio(amplitude), Intervals.StudentFactor(freedom) * Math.Sqrt(variance));
    }

    /// <summary>
    /// Each half cycle lowers ln φ by π·ζ/√(1 − ζ²), where π·ζ = a + b·φ + c·φ² (Saad 2014, eq. 11, for small ζ).
    /// </summary>
    private double[]? Errors(double[] parameters)
    {
        double Decrement(double amplitude)
        {
            double ratio = LeastSquares.Dot(Form.Terms(amplitude), parameters);
            return Math.PI * ratio / Math.Sqrt(1 - ratio * ratio) / Substeps;
        }
        double amplitude = parameters[Form.TermCount];
        double offset = parameters.ElementAtOrDefault(Form.TermCount + 1);
        var errors = new double[table.Amplitudes.Count];
        for (int peak = 0; peak < errors.Length; peak++)
        {
            errors[peak] = amplitude + (peak % 2 == 0 ? offset : -offset) - table.Amplitudes[peak] / largest;
            for (int step = 0; step < Substeps * (int)table.Spacing; step++)
            {
                double halfway = amplitude * Math.Exp(-Decrement(amplitude) / 2);
                amplitude *= Math.Exp(-Decrement(halfway));
            }
        }
        return errors.All(double.IsFinite) ? errors : null;
    }
}
