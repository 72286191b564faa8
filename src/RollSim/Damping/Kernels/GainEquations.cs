namespace RollSim.Damping.Kernels;

/// <summary>
/// The weighted linear equations for the gains of a state-space model whose poles are fixed: a real and an imaginary
/// row for each frequency of the target.
/// </summary>
internal sealed record GainEquations(List<double[]> Rows, List<double> Values)
{
    /// <summary>Σ gain·basis = H, where H is the target.</summary>
    public static GainEquations ForModel(KernelTarget target, double[] weights, Section[] sections) =>
        Build(target, weights, i => Basis(sections, target.Frequencies[i]));

    /// <summary>
    /// Σ gain·basis = σ·H, with σ = 1 + Σ scaling·basis. The unknowns are the gains and then as many scalings.
    /// </summary>
    public static GainEquations WithScaling(KernelTarget target, double[] weights, Section[] sections)
    {
        Complex[] Coefficients(int i)
        {
            Complex[] basis = Basis(sections, target.Frequencies[i]);
            Complex[] both = [.. basis, .. basis];
            for (int j = basis.Length; j < both.Length; j++)
                both[j] *= -target.Values[i];
            return both;
        }
        return Build(target, weights, Coefficients);
    }

    /// <summary>What each gain multiplies: 1/d and s/d of every section's denominator d, at s = iω.</summary>
    public static Complex[] Basis(Section[] sections, double frequency)
    {
        var s = new Complex(0, frequency);
        var basis = new Complex[2 * sections.Length];
        for (int i = 0; i < sections.Length; i++)
        {
            Complex reciprocal = 1 / sections[i].Denominator(frequency);
            basis[2 * i] = reciprocal;
            basis[2 * i + 1] = reciprocal * s;
        }
        return basis;
    }

    private static GainEquations Build(KernelTarget target, double[] weights, Func<int, Complex[]> coefficientsAt)
    {
        var equations = new GainEquations([], []);
        for (int i = 0; i < weights.Length; i++)
            equations.Add(weights[i], coefficientsAt(i), target.Values[i]);
        return equations;
    }

    private void Add(double weight, Complex[] coefficients, Complex value)
    {
        var real = new double[coefficients.Length];
        var imaginary = new double[coefficients.Length];
        for (int j = 0; j < coefficients.Length; j++)
        {
            real[j] = weight * coefficients[j].Real;
            imaginary[j] = weight * coefficients[j].Imaginary;
        }
        Rows.AddRange(real, imaginary);
        Values.AddRange(weight * value.Real, weight * value.Imaginary);
    }
}
