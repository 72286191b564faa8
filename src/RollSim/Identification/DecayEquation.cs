using RollSim.Damping;
using RollSim.Numerics;
using RollSim.Ships;
using RollSim.Statistics;

namespace RollSim.Identification;

/// <summary>The roll equation with one form of damping, fitted to decays by simulating them.</summary>
internal sealed class DecayEquation
{
    /// <summary>The filter passes five harmonics, each with a size and a phase.</summary>
    private const double IndependentValuesPerCycle = 10;

    /// <summary>Standard errors on each side of a 95 % interval.</summary>
    private const double NormalFactor = 2;

    private const int SignChecks = 41;

    private readonly NonlinearFit fit;

    private DecayEquation(DecayModel model, NonlinearFit fit)
    {
        Model = model;
        this.fit = fit;
        Ship = model.Ship(fit.Parameters);
        Damping = model.Damping(fit.Parameters);
    }

    public DecayModel Model { get; }

    public DampingForm Form => Model.Form;

    public double[] Parameters => fit.Parameters;

    /// <summary>The root mean square of the residual, rad.</summary>
    public double Rms => fit.Rms * Model.AmplitudeScale;

    /// <summary>A ship of unit mass, inertia and gravity with the fitted frequency and restoring.</summary>
    public Ship Ship { get; }

    /// <summary>Per unit inertia.</summary>
    public PolynomialDamping Damping { get; }

    private double[][] Covariance => field ??= LeastSquares.Covariance(fit.Jacobian);

    /// <summary>Fits one form, from an earlier fit if there is one; null if the first guess is impossible.</summary>
    public static DecayEquation? Fit(IReadOnlyList<FreeDecay> decays, DampingForm form, DecayEquation? earlier = null)
    {
        var model = new DecayModel(decays, form);
        double[] guess = earlier is null ? DecayGuess.FromPeaks(model) : DecayGuess.FromEarlierFit(model, earlier);
        NonlinearFit? fit = NonlinearFit.Minimise(new DecayResiduals(model).At, guess);
        return fit is null ? null : new(model, fit);
    }

    public double Offset(int record) => Model.Start(Parameters, record).Offset;

    /// <summary>The roll that the equation gives for a record. The fit has shown that it can be simulated.</summary>
    public double[] Simulate(int record, double[] times) => Model.Simulate(Parameters, record, times)!;

    public double Ratio(double amplitude) =>
        Damping.EquivalentLinear(amplitude, Ship.NaturalFrequency) / Ship.CriticalDamping;

    /// <summary>Whether the damping stays positive from rest to this amplitude.</summary>
    public bool StaysPositive(double upTo) =>
        Numeric.Spaced(0, upTo, SignChecks).All(amplitude => Ratio(amplitude) >= 0);

    /// <summary>The damping as a, b and c of the extinction curve, which suit any inertia and Froude scale.</summary>
    public double[] Extinction()
    {
        var unit = PolynomialDamping.FromExtinction(Ship, 1, 1, 1);
        return [Damping.Linear / unit.Linear, Damping.Quadratic / unit.Quadratic, Damping.Cubic / unit.Cubic];
    }

    /// <summary>The ratio with the wider of two 95 % intervals from the residuals.</summary>
    public Estimate Interval(double amplitude)
    {
        double[] influence = InfluenceOfSamples(amplitude);
        int cycles = Math.Max(Model.Decays.Sum(decay => decay.Peaks.Count) / 2, 2);
        double halfWidth = Math.Max(ClassicalHalfWidth(influence, cycles), ClusteredHalfWidth(influence, cycles));
        double ratio = Ratio(amplitude);
        return new(ratio, ratio - halfWidth, ratio + halfWidth);
    }

    /// <summary>How much an error in each sample would move the ratio: J·(JᵀJ)⁻¹·g, with g its gradient.</summary>
    private double[] InfluenceOfSamples(double amplitude)
    {
        var gradient = new double[Parameters.Length];
        Model.RatioPerParameter(amplitude, Ship.NaturalFrequency).CopyTo(gradient, DecayModel.RestoringCount);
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

    /// <summary>Lets the errors within each cycle move together.</summary>
    private double ClusteredHalfWidth(double[] influence, int cycles)
    {
        int samplesPerCycle = (int)Math.Ceiling((double)influence.Length / cycles);
        IEnumerable<double> shifts = influence.Zip(fit.Residuals, (weight, residual) => weight * residual);
        double[] shiftsByCycle = [.. shifts.Chunk(samplesPerCycle).Select(cycle => cycle.Sum())];
        return Intervals.StudentFactor(cycles - 1) * Intervals.StandardError(shiftsByCycle);
    }
}
