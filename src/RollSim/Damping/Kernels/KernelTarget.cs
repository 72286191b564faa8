namespace RollSim.Damping.Kernels;

/// <summary>
/// The Fourier transform of the kernel (Bassler 2013, eq. 6.3) that an approximation should match, and how much an
/// error at each frequency matters to this ship.
/// </summary>
internal sealed class KernelTarget
{
    /// <summary>
    /// Errors are judged as if other terms added this damping ratio, so that a tiny B(ω₀) does not demand a huge model.
    /// </summary>
    private const double OtherDampingRatio = 0.01;

    // The frequencies reach a little beyond the curve's own band, and well beyond resonance.
    private const double TopOverBandEdge = 1.25;
    private const double TopOverResonance = 2;
    private const int SamplesOverBand = 120;

    // More lie around resonance, where errors matter most: 2.5 % of the natural frequency apart.
    private const double ResonanceFrom = 0.4;
    private const double ResonanceTo = 1.6;
    private const int SamplesOverResonance = 49;

    public KernelTarget(RadiationCurve curve, double inertia, double naturalFrequency)
    {
        Curve = curve;
        Inertia = inertia;
        NaturalFrequency = naturalFrequency;
        Top = Math.Max(TopOverBandEdge * curve.BandEdge, TopOverResonance * naturalFrequency);
        Frequencies = ChooseFrequencies();
        Values = [.. Frequencies.Select(curve.Transform)];
        Sensitivity = Sensitivities();
    }

    public RadiationCurve Curve { get; }

    /// <summary>The ship's inertia, with the added inertia at its natural frequency.</summary>
    public double Inertia { get; }

    public double NaturalFrequency { get; }

    /// <summary>The highest frequency at which an approximation is judged.</summary>
    public double Top { get; }

    /// <summary>The rising frequencies at which an approximation is judged.</summary>
    public double[] Frequencies { get; }

    /// <summary>The exact transform at each of them.</summary>
    public Complex[] Values { get; }

    /// <summary>The relative error in roll response per unit error in the transform; greatest at resonance.</summary>
    public double[] Sensitivity { get; }

    /// <summary>How far a model's transform is from this one.</summary>
    public KernelErrors Errors(Func<double, Complex> transform)
    {
        // A model's own added inertia at resonance is taken off the ship's, so its error there does not reach the roll.
        double modelInertia = transform(NaturalFrequency).Imaginary / NaturalFrequency;
        double inertiaError = modelInertia - Curve.AddedInertia(NaturalFrequency);

        double worstResponse = 0;
        double sumOfSquares = 0;
        for (int i = 0; i < Frequencies.Length; i++)
        {
            Complex error = transform(Frequencies[i]) - Values[i];
            Complex feltError = error - new Complex(0, Frequencies[i] * inertiaError);
            worstResponse = Math.Max(worstResponse, feltError.Magnitude * Sensitivity[i]);
            sumOfSquares += Math.Pow(error.Magnitude / Curve.Peak, 2);
        }
        return new(worstResponse, Math.Sqrt(sumOfSquares / Frequencies.Length));
    }

    private double[] ChooseFrequencies()
    {
        double[] overBand = Numeric.Linspace(Top / SamplesOverBand, Top, SamplesOverBand);
        double[] tunings = Numeric.Linspace(ResonanceFrom, ResonanceTo, SamplesOverResonance);
        IEnumerable<double> overResonance = tunings.Select(tuning => tuning * NaturalFrequency);
        return [.. overBand.Concat(overResonance).Order()];
    }

    /// <summary>One over the whole ship's impedance, its moment per unit roll rate, at each frequency.</summary>
    private double[] Sensitivities()
    {
        double inertiaAtInfinity = Inertia - Curve.AddedInertia(NaturalFrequency);
        double stiffness = Inertia * NaturalFrequency * NaturalFrequency;
        double otherDamping = Curve.AtInfinity + 2 * OtherDampingRatio * Inertia * NaturalFrequency;
        Complex WithoutKernel(double w) => new(otherDamping, w * inertiaAtInfinity - stiffness / w);
        return [.. Frequencies.Zip(Values, (w, ofKernel) => 1 / (ofKernel + WithoutKernel(w)).Magnitude)];
    }
}

/// <summary>How far a model of a kernel is from its target.</summary>
/// <param name="Response">The greatest relative error in the linear roll response.</param>
/// <param name="Curve">The root mean square error of the transform, over its peak.</param>
internal readonly record struct KernelErrors(double Response, double Curve);
