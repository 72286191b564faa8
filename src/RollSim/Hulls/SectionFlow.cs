using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace RollSim.Hulls;

/// <summary>A section's forces at one frequency, per unit length and density, about its waterline's centre.</summary>
/// <param name="Radiation">By force and motion, ∫φ·n, whose real part is −A and imaginary part B/ω.</param>
/// <param name="Loads">By force and heading, the load of a wave of unit amplitude.</param>
internal sealed record SectionForces(Complex[,] Radiation, Complex[,] Loads);

/// <summary>
/// Sway and roll of a symmetric section in deep water, by Green's theorem with a constant potential on each panel of
/// the port half. The same theorem at a few points of the waterplane inside the hull, where it must give zero, removes
/// the irregular frequencies.
/// </summary>
internal sealed class SectionFlow
{
    /// <summary>The index of sway in <see cref="SectionForces"/>.</summary>
    public const int Sway = 0;

    /// <summary>The index of roll.</summary>
    public const int Roll = 1;

    private const int ModeCount = 2;

    /// <summary>Of the girth. A node nearer than this to z = 0 lies on the waterline.</summary>
    private const double OnWaterline = 1e-6;

    /// <summary>Of the girth. A narrower waterplane has its irregular frequencies far above those solved.</summary>
    private const double NarrowWaterplane = 0.02;

    /// <summary>Uneven shares of the half-breadth, so that no inner standing wave has nodes at them all.</summary>
    private static readonly double[] InsideShares = [0.13, 0.37, 0.62, 0.87];

    private readonly Panel[] panels;
    private readonly PanelInfluences influences;

    /// <summary>By panel and mode, what a potential is multiplied by to give ∫φ·n over both halves.</summary>
    private readonly Matrix<Complex> weights;

    public SectionFlow(Segment[] segments)
    {
        panels = Array.ConvertAll(segments, segment => new Panel(segment));
        influences = new(panels, InsideTargets(panels));
        weights = Matrix<Complex>.Build.Dense(panels.Length, ModeCount, (j, mode) => Weight(panels[j], mode));
    }

    public SectionForces Solve(double frequency, double gravity, double[] headings)
    {
        OddWave[] waves = Array.ConvertAll(headings, heading => new OddWave(frequency, gravity, heading));
        Matrix<Complex> forces = ForcesPerVelocity(frequency * frequency / gravity) * NormalVelocities(waves);

        var loads = new Complex[ModeCount, waves.Length];
        for (int heading = 0; heading < waves.Length; heading++)
        {
            OddWave wave = waves[heading];
            for (int mode = 0; mode < ModeCount; mode++)
            {
                Complex diffraction = forces[mode, ModeCount + heading];
                double froudeKrylov = panels.Sum(panel => Weight(panel, mode) * wave.Potential(panel.Middle));
                loads[mode, heading] = new Complex(0, frequency) * (diffraction + froudeKrylov);
            }
        }
        return new(forces.SubMatrix(0, ModeCount, 0, ModeCount).ToArray(), loads);
    }

    /// <summary>How fast a panel moves along its normal at unit velocity of a mode.</summary>
    private static double ModeVelocity(Panel panel, int mode)
    {
        if (mode == Sway)
            return panel.Normal.Y;
        return panel.Middle.Y * panel.Normal.Z - panel.Middle.Z * panel.Normal.Y;
    }

    private static double Weight(Panel panel, int mode) => 2 * panel.Length * ModeVelocity(panel, mode);

    /// <summary>Points across the outermost stretch of waterplane that lies inside the hull.</summary>
    private static Point[] InsideTargets(Panel[] panels)
    {
        double girth = panels.Sum(panel => panel.Length);
        bool IsAtSurface(Point node) => node.Z > -OnWaterline * girth;

        double outer = panels.Where(panel => IsAtSurface(panel.To)).Select(panel => panel.To.Y).DefaultIfEmpty().Max();

        // Over a tunnel the outline goes down from the surface again. Otherwise the stretch starts at the centreline.
        bool GoesDown(Panel panel) => IsAtSurface(panel.From) && !IsAtSurface(panel.To);
        double inner = panels
            .Where(GoesDown)
            .Select(panel => panel.From.Y)
            .Where(y => y < outer)
            .DefaultIfEmpty()
            .Max();

        if (outer - inner > NarrowWaterplane * girth)
            return Array.ConvertAll(InsideShares, share => new Point(0, double.Lerp(inner, outer, share), 0));
        return [];
    }

    /// <summary>
    /// By mode and panel, ∫φ·n for unit normal velocity on that panel. Green's theorem is D·φ = S·v, with more rows
    /// than unknowns, and least squares gives wᴴ·φ = (D·(DᴴD)⁻¹·w)ᴴ·S·v. So the system is solved for the two modes'
    /// weights w, and not for every heading.
    /// </summary>
    private Matrix<Complex> ForcesPerVelocity(double wavenumber)
    {
        var (sources, dipoles) = influences.At(wavenumber);
        Matrix<Complex> normalEquations = dipoles.ConjugateTransposeThisAndMultiply(dipoles);
        Matrix<Complex> adjoint = dipoles * normalEquations.LU().Solve(weights);
        return adjoint.ConjugateTransposeThisAndMultiply(sources);
    }

    /// <summary>A column for each mode, then one for each wave, whose flow through the hull is cancelled.</summary>
    private Matrix<Complex> NormalVelocities(OddWave[] waves)
    {
        Complex Velocity(int j, int column)
        {
            if (column < ModeCount)
                return ModeVelocity(panels[j], column);
            return -waves[column - ModeCount].VelocityThrough(panels[j]);
        }
        return Matrix<Complex>.Build.Dense(panels.Length, ModeCount + waves.Length, Velocity);
    }

    /// <summary>The part of a unit incident wave that is odd in y, which alone drives sway and roll.</summary>
    private sealed class OddWave(double frequency, double gravity, double heading)
    {
        private readonly double wavenumber = frequency * frequency / gravity;

        // SinPi makes this exactly zero in head seas.
        private readonly double sinHeading = double.SinPi(heading / Math.PI);

        public double Potential(Point point) => gravity / frequency * Decay(point) * Math.Sin(Phase(point));

        public double VelocityThrough(Panel panel)
        {
            double phase = Phase(panel.Middle);
            double horizontal = sinHeading * panel.Normal.Y * Math.Cos(phase);
            double vertical = panel.Normal.Z * Math.Sin(phase);
            return frequency * Decay(panel.Middle) * (horizontal + vertical);
        }

        private double Decay(Point point) => Math.Exp(wavenumber * point.Z);

        private double Phase(Point point) => wavenumber * sinHeading * point.Y;
    }
}
