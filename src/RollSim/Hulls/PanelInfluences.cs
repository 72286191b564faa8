using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace RollSim.Hulls;

/// <summary>
/// The Green function of a pulsating source in deep water, integrated exactly along each panel as seen from each
/// target. It is G = ln r − ln r′ − 2·Re F(Z) + 2πi·Re e^Z, with Z = k·(z + ζ + i(y − η)), r′ the distance from the
/// image above the surface and F(Z) = e^Z·E₁(Z). Sway and roll are odd in y, so the other half counts negatively.
/// </summary>
internal sealed class PanelInfluences
{
    /// <summary>Beyond this |Z| the power series of F loses more to rounding than the asymptotic one omits.</summary>
    private const double AsymptoticFrom = 16;

    /// <summary>The asymptotic series stops near its smallest term at <see cref="AsymptoticFrom"/>.</summary>
    private const int AsymptoticTerms = 13;

    /// <summary>Of a panel's length. A panel that starts this near to the last one's end shares its node.</summary>
    private const double SameNode = 1e-9;

    private readonly Panel[] panels;
    private readonly Point[] targets;

    /// <summary>By target and panel, the part from ln r − ln r′, which does not depend on frequency.</summary>
    private readonly Influence[,] steady;

    /// <summary>The targets are the panels' middles, followed by points inside the hull.</summary>
    public PanelInfluences(Panel[] panels, IEnumerable<Point> insideTargets)
    {
        this.panels = panels;
        targets = [.. panels.Select(panel => panel.Middle), .. insideTargets];
        steady = new Influence[targets.Length, panels.Length];
        for (int i = 0; i < targets.Length; i++)
        {
            for (int j = 0; j < panels.Length; j++)
                steady[i, j] = Steady(targets[i], panels[j], isOwnMiddle: i == j);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public Matrices At(double wavenumber)
    {
        var sources = new Complex[targets.Length * panels.Length];
        var dipoles = new Complex[sources.Length];
        for (int i = 0; i < targets.Length; i++)
        {
            WaveTerms atEnd = default;
            for (int j = 0; j < panels.Length; j++)
            {
                Panel panel = panels[j];
                bool sharesNode = j > 0 && (panel.From - panels[j - 1].To).Length < SameNode * panel.Length;
                WaveTerms atStart = sharesNode ? atEnd : WaveTermsAt(panel.From, targets[i], wavenumber);
                atEnd = WaveTermsAt(panel.To, targets[i], wavenumber);

                // Z is linear along a panel, so each integral is a difference between its ends.
                Complex lengthPerZ = new Complex(panel.Normal.Y, -panel.Normal.Z) / wavenumber;
                Complex changeOfExponential = atEnd.Exponential - atStart.Exponential;
                double localSource = ((atEnd.Primitive - atStart.Primitive) * lengthPerZ).Real;
                double localDipole = (atEnd.F - atStart.F).Imaginary;
                double radiatedSource = (changeOfExponential * lengthPerZ).Real;
                double radiatedDipole = changeOfExponential.Imaginary;

                // Math.NET stores a matrix column by column.
                int place = j * targets.Length + i;
                sources[place] = new(steady[i, j].Source - 2 * localSource, Math.Tau * radiatedSource);
                dipoles[place] = new(steady[i, j].Dipole - 2 * localDipole, Math.Tau * radiatedDipole);
            }
        }
        return new(
            Matrix<Complex>.Build.Dense(targets.Length, panels.Length, sources),
            Matrix<Complex>.Build.Dense(targets.Length, panels.Length, dipoles)
        );
    }

    /// <summary>Each reflection, in the centre plane or the surface, changes the sign.</summary>
    private static Influence Steady(Point target, Panel panel, bool isOwnMiddle)
    {
        Influence direct = Logarithm(new(0, target.Y, target.Z), panel);
        Influence across = Logarithm(new(0, -target.Y, target.Z), panel);
        Influence above = Logarithm(new(0, target.Y, -target.Z), panel);
        Influence acrossAndAbove = Logarithm(new(0, -target.Y, -target.Z), panel);

        // From its own middle a panel fills half the view.
        double directDipole = isOwnMiddle ? Math.PI : direct.Dipole;
        return new(
            direct.Source - across.Source - above.Source + acrossAndAbove.Source,
            directDipole - across.Dipole - above.Dipole + acrossAndAbove.Dipole
        );
    }

    /// <summary>∫ln r and ∫∂(ln r)/∂n along a panel. The second is the angle that the panel subtends.</summary>
    private static Influence Logarithm(Point target, Panel panel)
    {
        Point toStart = panel.From - target;
        double start = toStart.Dot(panel.To - panel.From) / panel.Length;
        double end = start + panel.Length;
        double offset = toStart.Dot(panel.Normal);
        double angle = Math.Atan2(offset * panel.Length, offset * offset + start * end);

        double TimesLogOfRange(double along) => along == 0 ? 0 : along * Math.Log(along * along + offset * offset) / 2;
        double source = TimesLogOfRange(end) - TimesLogOfRange(start) - panel.Length + offset * angle;
        return new(source, angle);
    }

    /// <summary>The terms between a node and a target, less those between the node and the target's mirror.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static WaveTerms WaveTermsAt(Point node, Point target, double wavenumber)
    {
        WaveTerms sum = default;
        for (int side = -1; side <= 1; side += 2)
        {
            var z = new Complex(wavenumber * (target.Z + node.Z), wavenumber * (side * target.Y - node.Y));
            Complex exponential = Complex.Exp(z);
            Complex logOfNegative = Complex.Log(-z);
            Complex f = WaveIntegral(z, exponential, logOfNegative);
            sum = new(
                sum.F + side * f,
                sum.Primitive + side * (f + logOfNegative),
                sum.Exponential + side * exponential
            );
        }
        return sum;
    }

    /// <summary>
    /// F(z) = e^z·E₁(z), continued across the negative real axis, by Abramowitz and Stegun's 5.1.51 far out and 5.1.11
    /// near in. Its real part is the Green function's principal-value integral.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private static Complex WaveIntegral(Complex z, Complex exponential, Complex logOfNegative)
    {
        Complex term = 1;
        Complex sum = 0;
        double size = Math.Sqrt(z.Real * z.Real + z.Imaginary * z.Imaginary);
        if (size > AsymptoticFrom)
        {
            Complex inverse = 1 / z;
            for (int n = 1; n <= AsymptoticTerms; n++)
            {
                term *= inverse;
                sum += term;
                term *= -n;
            }
            return sum + new Complex(0, Math.PI * Math.Sign(z.Imaginary)) * exponential;
        }

        // The terms zⁿ/n! die away once n passes e·|z|.
        double termLimit = 12 + 3.2 * size;
        for (int n = 1; n < termLimit; n++)
        {
            double reciprocal = 1.0 / n;
            term *= z * -reciprocal;
            sum += term * reciprocal;
        }
        return exponential * (-MathNet.Numerics.Constants.EulerMascheroni - logOfNegative - sum);
    }

    /// <summary>∫G and ∫∂G/∂n, with a row for each target and a column for each panel.</summary>
    public readonly record struct Matrices(Matrix<Complex> Sources, Matrix<Complex> Dipoles);

    /// <summary>The integrals of a function and of its normal derivative along one panel.</summary>
    private readonly record struct Influence(double Source, double Dipole);

    /// <summary>F(Z), its primitive F(Z) + ln(−Z), and e^Z.</summary>
    private readonly record struct WaveTerms(Complex F, Complex Primitive, Complex Exponential);
}
