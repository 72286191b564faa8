namespace RollSim.Identification;

/// <summary>A periodic signal, Re Σ cₙ·e^(inω(t − t₀)).</summary>
/// <param name="Coefficients">The mean, and then each harmonic.</param>
/// <param name="Frequency">ω.</param>
/// <param name="Origin">t₀.</param>
internal sealed record FourierSeries(Complex[] Coefficients, double Frequency, double Origin)
{
    public double Mean => Coefficients[0].Real;

    public Complex FirstHarmonic => Coefficients[1];

    /// <summary>The signal, or one of its derivatives with respect to time.</summary>
    public double At(double time, int derivative = 0)
    {
        double sum = 0;
        for (int n = 0; n < Coefficients.Length; n++)
        {
            double frequency = n * Frequency;
            Complex gain = derivative == 0 ? Complex.One : Complex.Pow(new(0, frequency), derivative);
            Complex turn = Complex.FromPolarCoordinates(1, frequency * (time - Origin));
            sum += (Coefficients[n] * gain * turn).Real;
        }
        return sum;
    }
}
