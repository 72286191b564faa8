using RollSim.Statistics;

namespace RollSim.Identification;

/// <summary>The roll equation with one form of damping, fitted to a decay by simulating it.</summary>
internal sealed class DecayEquation
{
    /// <summary>The filter passes five harmonics, each with a size and a phase.</summary>
    private const double IndependentValuesPerCycle = 10;

    /// <summary>Standard errors on each side of a 95 % interval.</summary>
    private const double NormalFactor = 2;

    private readonly NonlinearFit fit;

    private DecayEquation(DecayModel model, NonlinearFit fit)
    {
        Model = model;
        this.fit = fit;
        Restoring = model.Restoring(fit.Parameters);
        Damping = DecayDamping.From(model.Damping(fit.Parameters), Restoring.Frequency);
    }

    public DecayModel Model { get; }

    public FreeDecay Decay => Model.Decay;

    public DampingForm Form => Model.Form;

    public double[] Parameters => fit.Parameters;

    /// <summary>The root mean square of the residual, rad.</summary>
    public double Rms => fit.Rms * Model.AmplitudeScale;

    public DecayRestoring Restoring { get; }

    public DecayDamping Damping { get; }

    public double NaturalPeriod => Math.Tau / Restoring.Frequency;

    public double Offset => Model.Offset(Parameters);

    private double[][] Covariance => field ??= LeastSquares.Covariance(fit.Jacobian);

    /// <summary>Fits a model, from an earlier fit if there is one; null if the first guess is impossible.</summary>
    public static DecayEquation? Fit(DecayModel model, DecayEquation? earlier = null)
    {
        double[] guess = earlier is null ? DecayGuess.FromPeaks(model) : DecayGuess.FromEarlierFit(model, earlier);
        NonlinearFit? fit = NonlinearFit.Minimise(model.Residuals, guess);
        return fit is null ? null : new(model, fit);
    }

    /// <summary>The roll that the equation gives. The fit has shown that it can be simulated.</summary>
    public double[] Simulate(double[] times) => Model.Simulate(Parameters, times)!;

    public double Ratio(double amplitude) => Damping.Ratio(amplitude);

    /// <summary>Half the wider of two 95 % intervals of the ratio, from the residuals.</summary>
    public double HalfWidth(double amplitude)
    {
        double[] influence = InfluenceOfSamples(amplitude);
        int cycles = Math.Max(Decay.Peaks.Count / 2, 2);
        return Math.Max(ClassicalHalfWidth(influence, cycles), ClusteredHalfWidth(influence, cycles));
    }

    /// <summary>How much an error in each sample would move the ratio: J·(JᵀJ)⁻¹·g, with g its gradient.</summary>
    private double[] InfluenceOfSamples(double amplitude)
    {
        var gradient = new double[Parameters.Length];
        Model.RatioPerParameter(amplitude, Restoring.Frequency).CopyTo(gradient, Model.RestoringCount);
        double[] response = Array.ConvertAll(Covariance, row => LeastSquares.Dot(row, gradient));
        return Array.ConvertAll(fit.Jacobian, row => LeastSquares.Dot(row, response));
    }

    /// <summary>Takes the errors as independent, as far as filtered samples can be.</summary>
    private double ClassicalHalfWidth(double[] influence, int cycles)
    {
        int samples = influence.Length;
        double independent = Math.Min(samples, IndependentValuesPerCycle * cycles);
        double degreesOfFreedom = Math.Max(independent - Parameters.Length, 1);
        double standardError = Math.Sqrt(LeastSquares.Dot(influence, influence) * samples / degreesOfFreedom) * fit.Rms;
        return NormalFactor * standardError;
    }

    /// <summary>A cluster-robust half-width, which allows the errors within each cycle to be correlated.</summary>
    private double ClusteredHalfWidth(double[] influence, int cycles)
    {
        int samplesPerCycle = (int)Math.Ceiling((double)influence.Length / cycles);
        IEnumerable<double> shifts = influence.Zip(fit.Residuals, (weight, residual) => weight * residual);
        double[] shiftsByCycle = [.. shifts.Chunk(samplesPerCycle).Select(cycle => cycle.Sum())];
        return Intervals.StudentFactor(cycles - 1) * Intervals.StandardError(shiftsByCycle);
    }
}

/// <summary>Parameters of a <see cref="DecayModel"/> that are near enough for a fit to start from.</summary>
internal static class DecayGuess
{
    // With fewer cycles, the term of the restoring would only follow their scatter.
    private const int CyclesForCubic = 5;
    private const int CyclesForQuintic = 16;

    /// <summary>From the peaks of the record alone.</summary>
    public static double[] FromPeaks(DecayModel model) => [.. Restoring(model), .. Damping(model), .. Start(model)];

    /// <summary>With the restoring and the start of a fit to the same record with other terms.</summary>
    public static double[] FromEarlierFit(DecayModel model, DecayEquation earlier)
    {
        var restoring = new double[model.RestoringCount];
        earlier.Parameters[..earlier.Model.RestoringCount].CopyTo(restoring, 0);
        return [.. restoring, .. Damping(model), .. earlier.Parameters[^3..]];
    }

    /// <summary>From the backbone curve: at unit amplitude a cubic term adds ¾ of itself to ω², a quintic ⅝.</summary>
    private static double[] Restoring(DecayModel model)
    {
        FreeDecay decay = model.Decay;
        int termCount = decay.CycleCount switch
        {
            >= CyclesForQuintic => 3,
            >= CyclesForCubic => 2,
            _ => 1,
        };
        List<double[]> rows = [];
        List<double> moments = [];
        for (int peak = 0; peak < decay.CycleCount; peak++)
        {
            double amplitude = (decay.Amplitude(peak) + decay.Amplitude(peak + 1)) / (2 * model.AmplitudeScale);
            double frequency = decay.Frequency(peak) / model.FrequencyScale;
            double[] terms = [amplitude, 0.75 * Math.Pow(amplitude, 3), 0.625 * Math.Pow(amplitude, 5)];
            rows.Add(terms[..termCount]);
            moments.Add(amplitude * Math.Pow(frequency, 2));
        }
        var restoring = new double[model.RestoringCount];
        LeastSquares.Solve(rows, moments).CopyTo(restoring, 0);
        return restoring;
    }

    /// <summary>From the logarithmic decrement.</summary>
    private static double[] Damping(DecayModel model)
    {
        double frequency = model.FrequencyScale;
        DampingPoint[] points = [.. new ClassicalMethods(model.Decay, frequency).LogDecrement()];
        double[][] rows = Array.ConvertAll(points, point => model.RatioPerParameter(point.Amplitude, frequency));
        return LeastSquares.NonNegative(rows, Array.ConvertAll(points, point => point.Ratio));
    }

    /// <summary>The first roll, first rate and offset, from the filtered signal.</summary>
    private static double[] Start(DecayModel model)
    {
        FreeDecay decay = model.Decay;
        double roll = decay.Smooth.At(decay.From) - decay.Offset;
        double rate = decay.Smooth.Rate(decay.From) / model.FrequencyScale;
        return [roll / model.AmplitudeScale, rate / model.AmplitudeScale, decay.Offset / model.AmplitudeScale];
    }
}
