namespace RollSim.Hulls;

/// <summary>
/// Green's theorem on a section, D·φ = S·v, with more rows than unknowns. The matrices are small and many, so plain
/// loops over their columns are several times faster than a general library.
/// </summary>
internal sealed class SectionEquations
{
    private readonly Complex[][] sources;
    private readonly Complex[][] dipoles;

    /// <summary>Cholesky's factor L of DᴴD = L·Lᴴ, by rows.</summary>
    private readonly Complex[][] factor;

    /// <summary>S and D, with a column for each panel, which has an entry for each target.</summary>
    [MethodImpl(AggressiveOptimization)]
    public SectionEquations(Complex[][] sources, Complex[][] dipoles)
    {
        this.sources = sources;
        this.dipoles = dipoles;
        factor = new Complex[dipoles.Length][];
        for (int i = 0; i < factor.Length; i++)
        {
            Complex[] row = new Complex[i + 1];
            factor[i] = row;
            for (int j = 0; j <= i; j++)
            {
                Complex rest = Inner(dipoles[i], dipoles[j]) - Inner(factor[j].AsSpan(0, j), row);
                row[j] = j == i ? Math.Sqrt(rest.Real) : rest / factor[j][j].Real;
            }
        }
    }

    /// <summary>
    /// For unit normal velocity on each panel, the sum of the potentials times real weights w. Least squares gives
    /// wᴴ·φ = (D·(DᴴD)⁻¹·w)ᴴ·S·v, so the system is solved once for the weights, and not for every velocity.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public Complex[] WeightedPotentials(double[] weights)
    {
        Complex[] solution = SolveNormalEquations(weights);
        var adjoint = new Complex[dipoles[0].Length];
        for (int j = 0; j < dipoles.Length; j++)
        {
            for (int i = 0; i < adjoint.Length; i++)
                adjoint[i] += dipoles[j][i] * solution[j];
        }
        return Array.ConvertAll(sources, column => Inner(adjoint, column));
    }

    /// <summary>aᴴ·b, over the length of a.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static Complex Inner(ReadOnlySpan<Complex> a, ReadOnlySpan<Complex> b)
    {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < a.Length; i++)
        {
            real += a[i].Real * b[i].Real + a[i].Imaginary * b[i].Imaginary;
            imaginary += a[i].Real * b[i].Imaginary - a[i].Imaginary * b[i].Real;
        }
        return new(real, imaginary);
    }

    /// <summary>Forward through L, then back through Lᴴ.</summary>
    [MethodImpl(AggressiveOptimization)]
    private Complex[] SolveNormalEquations(double[] right)
    {
        var x = new Complex[right.Length];
        for (int i = 0; i < x.Length; i++)
        {
            Complex rest = right[i];
            for (int j = 0; j < i; j++)
                rest -= factor[i][j] * x[j];
            x[i] = rest / factor[i][i].Real;
        }
        for (int i = x.Length - 1; i >= 0; i--)
        {
            x[i] /= factor[i][i].Real;
            for (int j = 0; j < i; j++)
                x[j] -= Complex.Conjugate(factor[i][j]) * x[i];
        }
        return x;
    }
}
