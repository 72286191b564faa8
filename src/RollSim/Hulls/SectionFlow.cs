using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace RollSim.Hulls;

/// <summary>
/// Sway and roll of a symmetric section in deep water, by Green's theorem with constant potential on each panel of the port half.
/// The same theorem at a few points of the waterplane inside the hull, where it must give zero, removes the irregular frequencies.
/// </summary>
internal sealed class SectionFlow
{
    private static readonly double[] InsideShares = [0.13, 0.37, 0.62, 0.87];
    private readonly (Point From, Point To)[] panels;
    private readonly Point[] targets,
        normals;
    private readonly double[] lengths;

    /// <summary>The parts of each panel's source and dipole influence that do not depend on frequency.</summary>
    private readonly (double Source, double Dipole)[,] steady;

    public SectionFlow((Point From, Point To)[] panels)
    {
        this.panels = panels;
        lengths = [.. panels.Select(panel => (panel.To - panel.From).Length)];
        normals =
        [
            .. panels.Select(
                (panel, j) => new Point(0, panel.To.Z - panel.From.Z, panel.From.Y - panel.To.Y) * (1 / lengths[j])
            ),
        ];
        double surface = -1e-6 * lengths.Sum(),
            outer = panels.Where(panel => panel.To.Z > surface).Select(panel => panel.To.Y).DefaultIfEmpty().Max();
        double inner = panels
            .Where(panel => panel.From.Z > surface && panel.To.Z <= surface && panel.From.Y < outer)
            .Select(panel => panel.From.Y)
            .DefaultIfEmpty()
            .Max();
        targets =
        [
            .. panels.Select(panel => (panel.From + panel.To) * 0.5),
            .. InsideShares
                .Where(_ => outer - inner > 0.02 * lengths.Sum())
                .Select(share => new Point(0, double.Lerp(inner, outer, share), 0)),
        ];
        steady = new (double, double)[targets.Length, panels.Length];
        foreach (var (i, target) in targets.Index())
        {
            for (int j = 0; j < panels.Length; j++)
            {
                foreach (var (side, up) in new[] { (1, 1), (-1, 1), (1, -1), (-1, -1) })
                {
                    var (source, dipole) = Logarithm(new(0, side * target.Y, up * target.Z), j);
                    steady[i, j].Source += side * up * source;
                    steady[i, j].Dipole += i == j && (side, up) == (1, 1) ? Math.PI : side * up * dipole;
                }
            }
        }
    }

    /// <summary>
    /// Per unit length, density and wave amplitude, about the waterline's centre, with index 0 for sway and 1 for roll: ∫φⱼ·nᵢ, whose real
    /// part is −A and imaginary part B/ω; and the wave's load at each heading.
    /// </summary>
    public (Complex[,] Radiation, Complex[,] Loads) Solve(double frequency, double gravity, double[] headings)
    {
        double k = frequency * frequency / gravity;
        var (sources, dipoles) = Influences(k);
        double Mode(int j, int mode) =>
            mode == 0 ? normals[j].Y : targets[j].Y * normals[j].Z - targets[j].Z * normals[j].Y;

        // The part of the incident wave that is odd in y, and its velocity through the hull.
        double Incident(int j, double across) =>
            gravity / frequency * Math.Exp(k * targets[j].Z) * Math.Sin(k * across * targets[j].Y);
        double Inflow(int j, double across) =>
            frequency
            * Math.Exp(k * targets[j].Z)
            * (
                across * normals[j].Y * Math.Cos(k * across * targets[j].Y)
                + normals[j].Z * Math.Sin(k * across * targets[j].Y)
            );
        double[] sines = [.. headings.Select(heading => double.SinPi(heading / Math.PI))];
        Matrix<Complex> velocities = Matrix<Complex>.Build.Dense(panels.Length, 2 + sines.Length, (j, column) =>
            column < 2 ? Mode(j, column) : -Inflow(j, sines[column - 2])
        );

        // Only ∫φ·n is wanted, so the least-squares system is solved for the two modes' weights and not for every heading.
        Matrix<Complex> weights = Matrix<Complex>.Build.Dense(panels.Length, 2, (j, mode) =>
            2 * lengths[j] * Mode(j, mode)
        );
        Matrix<Complex> forces =
            (
                dipoles * dipoles.ConjugateTransposeThisAndMultiply(dipoles).LU().Solve(weights)
            ).ConjugateTransposeThisAndMultiply(sources) * velocities;
        Complex[,] radiation = forces.SubMatrix(0, 2, 0, 2).ToArray(),
            loads = new Complex[2, sines.Length];
        foreach (var (h, across) in sines.Index())
        {
            for (int mode = 0; mode < 2; mode++)
                loads[mode, h] =
                    new Complex(0, frequency)
                    * (
                        forces[mode, 2 + h]
                        + Enumerable.Range(0, panels.Length).Sum(j => weights[j, mode].Real * Incident(j, across))
                    );
        }
        return (radiation, loads);
    }

    /// <summary>e^z·E₁(z) continued across the negative real axis, whose real part is the Green function's principal-value integral.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static Complex WaveIntegral(Complex z, Complex exponential, Complex logOfNegative)
    {
        Complex term = 1,
            sum = 0;
        double size = Math.Sqrt(z.Real * z.Real + z.Imaginary * z.Imaginary);
        if (size > 16)
        {
            Complex inverse = 1 / z;
            for (int n = 1; n < 14; n++)
                (sum, term) = (sum + term * inverse, term * inverse * -n);
            return sum + new Complex(0, Math.PI * Math.Sign(z.Imaginary)) * exponential;
        }
        for (int n = 1; n < 12 + 3.2 * size; n++)
        {
            double share = 1.0 / n;
            term *= z * -share;
            sum += term * share;
        }
        return exponential * (-MathNet.Numerics.Constants.EulerMascheroni - logOfNegative - sum);
    }

    /// <summary>∫ln r and ∫∂(ln r)/∂n along a panel.</summary>
    private (double Source, double Dipole) Logarithm(Point target, int j)
    {
        Point start = panels[j].From - target;
        double along = start.Dot(panels[j].To - panels[j].From) / lengths[j],
            off = start.Dot(normals[j]),
            end = along + lengths[j];
        double angle = Math.Atan2(off * lengths[j], off * off + along * end);
        double Term(double s) => s == 0 ? 0 : s * Math.Log(s * s + off * off) / 2;
        return (Term(end) - Term(along) - lengths[j] + off * angle, angle);
    }

    /// <summary>G = ln r − ln r′ − 2·Re F(Z) + 2πi·Re e^Z with Z = k·(z + ζ + i(y − η)), integrated exactly along each panel.</summary>
    [MethodImpl(AggressiveOptimization)]
    private (Matrix<Complex> Sources, Matrix<Complex> Dipoles) Influences(double k)
    {
        Complex[] sources = new Complex[targets.Length * panels.Length],
            dipoles = new Complex[sources.Length];
        for (int i = 0; i < targets.Length; i++)
        {
            (Complex Wave, Complex Primitive, Complex Exponential) At(Point node)
            {
                (Complex Wave, Complex Primitive, Complex Exponential) sum = default;
                for (int side = -1; side <= 1; side += 2)
                {
                    var z = new Complex(k * (targets[i].Z + node.Z), k * (side * targets[i].Y - node.Y));
                    Complex exponential = Complex.Exp(z),
                        log = Complex.Log(-z),
                        wave = WaveIntegral(z, exponential, log);
                    sum = (
                        sum.Wave + side * wave,
                        sum.Primitive + side * (wave + log),
                        sum.Exponential + side * exponential
                    );
                }
                return sum;
            }
            (Complex Wave, Complex Primitive, Complex Exponential) to = default;
            for (int j = 0; j < panels.Length; j++)
            {
                var from =
                    j > 0 && (panels[j].From - panels[j - 1].To).Length < 1e-9 * lengths[j] ? to : At(panels[j].From);
                to = At(panels[j].To);
                Complex perLength = new Complex(normals[j].Y, -normals[j].Z) / k,
                    change = to.Exponential - from.Exponential;
                sources[j * targets.Length + i] = new(
                    steady[i, j].Source - 2 * ((to.Primitive - from.Primitive) * perLength).Real,
                    Math.Tau * (change * perLength).Real
                );
                dipoles[j * targets.Length + i] = new(
                    steady[i, j].Dipole - 2 * (to.Wave - from.Wave).Imaginary,
                    Math.Tau * change.Imaginary
                );
            }
        }
        return (
            Matrix<Complex>.Build.Dense(targets.Length, panels.Length, sources),
            Matrix<Complex>.Build.Dense(targets.Length, panels.Length, dipoles)
        );
    }
}
