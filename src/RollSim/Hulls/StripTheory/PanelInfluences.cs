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

    /// <summary>Fraction of a panel's length. A panel starting this near the last one's end shares its node.</summary>
    private const double SameNode = 1e-9;

    /// <summary>The coefficients (−1)ⁿ/(n·n!) of the power series, as far as it is ever taken.</summary>
    private static readonly double[] Series = SeriesCoefficients(TermCount(AsymptoticFrom));

    private readonly Panel[] panels;
    private readonly Point[] targets;

    /// <summary>The panels' ends. Each panel starts at the node before the one at which it ends.</summary>
    private readonly Point[] nodes;
    private readonly int[] endNodes;

    /// <summary>By target and node, Z/k from the target and from its mirror.</summary>
    private readonly (Offset Direct, Offset Mirrored)[,] offsets;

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

        endNodes = new int[panels.Length];
        List<Point> ends = [];
        for (int j = 0; j < panels.Length; j++)
        {
            bool sharesNode = j > 0 && (panels[j].From - ends[^1]).Length < SameNode * panels[j].Length;
            if (!sharesNode)
                ends.Add(panels[j].From);
            endNodes[j] = ends.Count;
            ends.Add(panels[j].To);
        }
        nodes = [.. ends];

        offsets = new (Offset, Offset)[targets.Length, nodes.Length];
        for (int i = 0; i < targets.Length; i++)
        {
            for (int n = 0; n < nodes.Length; n++)
                offsets[i, n] = (Offset.Between(targets[i], nodes[n]), Offset.Between(targets[i].Mirrored, nodes[n]));
        }
    }

    /// <summary>∫G and ∫∂G/∂n over each panel, from each target.</summary>
    [MethodImpl(AggressiveOptimization)]
    public SectionEquations At(double wavenumber)
    {
        Complex[][] sources = Array.ConvertAll(panels, _ => new Complex[targets.Length]);
        Complex[][] dipoles = Array.ConvertAll(panels, _ => new Complex[targets.Length]);

        // e^Z is the product of a factor of the target's and one of the node's.
        Complex Factor(Point point) => Complex.Exp(wavenumber * new Complex(point.Z, point.Y));
        Complex[] ofNodes = Array.ConvertAll(nodes, node => Factor(node.Mirrored));
        double logOfWavenumber = Math.Log(wavenumber);

        var terms = new WaveTerms[nodes.Length];
        for (int i = 0; i < targets.Length; i++)
        {
            Complex ofTarget = Factor(targets[i]);
            Complex ofMirror = Complex.Conjugate(ofTarget);
            for (int n = 0; n < nodes.Length; n++)
            {
                var (direct, mirrored) = offsets[i, n];
                WaveTerms near = WaveTermsAt(direct, wavenumber, logOfWavenumber, ofTarget * ofNodes[n]);
                WaveTerms far = WaveTermsAt(mirrored, wavenumber, logOfWavenumber, ofMirror * ofNodes[n]);
                terms[n] = near - far;
            }
            for (int j = 0; j < panels.Length; j++)
            {
                // Z is linear along a panel, so each integral is a difference between its ends.
                WaveTerms change = terms[endNodes[j]] - terms[endNodes[j] - 1];
                Complex lengthPerZ = new Complex(panels[j].Normal.Y, -panels[j].Normal.Z) / wavenumber;
                double localSource = (change.Primitive * lengthPerZ).Real;
                double localDipole = change.F.Imaginary;
                double radiatedSource = (change.Exponential * lengthPerZ).Real;
                double radiatedDipole = change.Exponential.Imaginary;
                sources[j][i] = new(steady[i, j].Source - 2 * localSource, Math.Tau * radiatedSource);
                dipoles[j][i] = new(steady[i, j].Dipole - 2 * localDipole, Math.Tau * radiatedDipole);
            }
        }
        return new(sources, dipoles);
    }

    /// <summary>Each reflection, in the centre plane or the surface, changes the sign.</summary>
    private static Influence Steady(Point target, Panel panel, bool isOwnMiddle)
    {
        Influence direct = Logarithm(new(0, target.Y, target.Z), panel);
        Influence across = Logarithm(new(0, -target.Y, target.Z), panel);
        Influence above = Logarithm(new(0, target.Y, -target.Z), panel);
        Influence acrossAndAbove = Logarithm(new(0, -target.Y, -target.Z), panel);

        // Seen from its own midpoint, a panel subtends an angle of π.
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

    [MethodImpl(AggressiveInlining)]
    private static WaveTerms WaveTermsAt(Offset offset, double wavenumber, double logOfWavenumber, Complex exponential)
    {
        Complex logOfNegative = offset.LogOfNegative + logOfWavenumber;
        Complex f = WaveIntegral(wavenumber * offset.Value, wavenumber * offset.Size, exponential, logOfNegative);
        return new(f, f + logOfNegative, exponential);
    }

    /// <summary>
    /// F(z) = e^z·E₁(z), continued across the negative real axis, by Abramowitz and Stegun 1972, eq. 5.1.51 for large
    /// |z| and eq. 5.1.11 for small. Its real part is the Green function's principal-value integral.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private static Complex WaveIntegral(Complex z, double size, Complex exponential, Complex logOfNegative)
    {
        if (size > AsymptoticFrom)
        {
            Complex inverse = Complex.Conjugate(z) / (size * size);
            Complex term = 1;
            Complex sum = 0;
            for (int n = 1; n <= AsymptoticTerms; n++)
            {
                term *= inverse;
                sum += term;
                term *= -n;
            }
            return sum + new Complex(0, Math.PI * Math.Sign(z.Imaginary)) * exponential;
        }

        // A polynomial with real coefficients needs only real arithmetic (Knuth 1998, §4.6.4).
        double twiceReal = 2 * z.Real;
        double sizeSquared = size * size;
        double linear = 0;
        double constant = 0;
        for (int n = TermCount(size) - 1; n >= 0; n--)
        {
            double next = constant + twiceReal * linear;
            constant = Series[n] - sizeSquared * linear;
            linear = next;
        }
        Complex series = linear * z + constant;
        return exponential * (-MathNet.Numerics.Constants.EulerMascheroni - logOfNegative - series);
    }

    /// <summary>The terms zⁿ/n! die away once n passes e·|z|.</summary>
    private static int TermCount(double size) => (int)(13 + 3.2 * size);

    private static double[] SeriesCoefficients(int count)
    {
        var coefficients = new double[count];
        double signedFactorial = 1;
        for (int n = 1; n < count; n++)
        {
            signedFactorial *= -n;
            coefficients[n] = 1 / (n * signedFactorial);
        }
        return coefficients;
    }

    /// <summary>Z/k, with its size and the logarithm of its negative, none of which depends on frequency.</summary>
    private readonly record struct Offset(Complex Value, double Size, Complex LogOfNegative)
    {
        public static Offset Between(Point target, Point node)
        {
            var value = new Complex(target.Z + node.Z, target.Y - node.Y);
            return new(value, value.Magnitude, Complex.Log(-value));
        }
    }

    /// <summary>The integrals of a function and of its normal derivative along one panel.</summary>
    private readonly record struct Influence(double Source, double Dipole);

    /// <summary>F(Z), its primitive F(Z) + ln(−Z), and e^Z.</summary>
    private readonly record struct WaveTerms(Complex F, Complex Primitive, Complex Exponential)
    {
        [MethodImpl(AggressiveInlining)]
        public static WaveTerms operator -(WaveTerms a, WaveTerms b) =>
            new(a.F - b.F, a.Primitive - b.Primitive, a.Exponential - b.Exponential);
    }
}
