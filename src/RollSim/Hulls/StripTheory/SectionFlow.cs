namespace RollSim.Hulls;

/// <summary>A section's forces at one frequency, per unit length and density, about its waterline's centre.</summary>
/// <param name="Radiation">By force and motion, ∫φ·n, whose real part is −A and imaginary part B/ω.</param>
/// <param name="Loads">By force and heading, the load of a wave of unit amplitude.</param>
internal sealed record SectionForces(Complex[,] Radiation, Complex[,] Loads)
{
    /// <summary>
    /// By mode and panel, ∫φ·n for unit normal velocity on that panel. Only a solved frequency has them.
    /// </summary>
    public Complex[][] PerVelocity { get; init; } = [];
}

/// <summary>A unit wave at a section, which does not depend on how fast the ship meets it.</summary>
/// <param name="NormalVelocities">On each panel.</param>
/// <param name="Sway">The Froude–Krylov force, over iω and the density.</param>
/// <param name="Roll">Likewise its moment.</param>
internal sealed record IncidentWave(float[] NormalVelocities, double Sway, double Roll);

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

    public const int ModeCount = 2;

    /// <summary>Fraction of the girth. A node nearer than this to z = 0 lies on the waterline.</summary>
    private const double OnWaterline = 1e-6;

    /// <summary>
    /// Fraction of the girth. A narrower waterplane's irregular frequencies are far above those solved.
    /// </summary>
    private const double NarrowWaterplane = 0.02;

    /// <summary>Uneven shares of the half-breadth, so that no inner standing wave has nodes at them all.</summary>
    private static readonly double[] InsideShares = [0.13, 0.37, 0.62, 0.87];

    private readonly Panel[] panels;

    /// <summary>By mode and panel, what a potential is multiplied by to give ∫φ·n over both halves.</summary>
    private readonly double[][] weights;

    public SectionFlow(Segment[] segments)
    {
        panels = Array.ConvertAll(segments, segment => new Panel(segment));
        weights = [Weights(Sway), Weights(Roll)];
    }

    /// <summary>The costly part of the equations, which serves every frequency and is too large to keep.</summary>
    public PanelInfluences Influences() => new(panels, InsideTargets(panels));

    [MethodImpl(AggressiveOptimization)]
    public SectionForces Solve(PanelInfluences influences, double frequency, double gravity, double[] headings)
    {
        double wavenumber = frequency * frequency / gravity;
        SectionEquations equations = influences.At(wavenumber);

        // By mode and panel, ∫φ·n for unit normal velocity on that panel.
        Complex[][] perVelocity = Array.ConvertAll(weights, equations.WeightedPotentials);

        var radiation = new Complex[ModeCount, ModeCount];
        var loads = new Complex[ModeCount, headings.Length];
        for (int j = 0; j < panels.Length; j++)
        {
            for (int force = 0; force < ModeCount; force++)
            {
                radiation[force, Sway] += perVelocity[force][j] * ModeVelocity(panels[j], Sway);
                radiation[force, Roll] += perVelocity[force][j] * ModeVelocity(panels[j], Roll);
            }
        }
        for (int heading = 0; heading < headings.Length; heading++)
        {
            // SinPi makes this exactly zero in head seas.
            double sinHeading = double.SinPi(headings[heading] / Math.PI);
            for (int j = 0; j < panels.Length; j++)
            {
                OddWave wave = OddWave.At(panels[j], frequency, wavenumber, sinHeading);
                for (int mode = 0; mode < ModeCount; mode++)
                {
                    Complex diffraction = -wave.NormalVelocity * perVelocity[mode][j];
                    double froudeKrylov = weights[mode][j] * wave.Potential;
                    loads[mode, heading] += new Complex(0, frequency) * (diffraction + froudeKrylov);
                }
            }
        }
        return new(radiation, loads) { PerVelocity = perVelocity };
    }

    [MethodImpl(AggressiveOptimization)]
    public IncidentWave Incident(double frequency, double gravity, double heading)
    {
        double sinHeading = double.SinPi(heading / Math.PI);
        var velocities = new float[panels.Length];
        double sway = 0;
        double roll = 0;
        for (int j = 0; j < panels.Length; j++)
        {
            OddWave wave = OddWave.At(panels[j], frequency, frequency * frequency / gravity, sinHeading);
            velocities[j] = (float)wave.NormalVelocity;
            sway += weights[Sway][j] * wave.Potential;
            roll += weights[Roll][j] * wave.Potential;
        }

        return new(velocities, sway, roll);
    }

    /// <summary>How fast a panel moves along its normal at unit velocity of a mode.</summary>
    private static double ModeVelocity(Panel panel, int mode)
    {
        if (mode == Sway)
            return panel.Normal.Y;
        return panel.Middle.Y * panel.Normal.Z - panel.Middle.Z * panel.Normal.Y;
    }

    /// <summary>Points across the outermost stretch of waterplane that lies inside the hull.</summary>
    private static Point[] InsideTargets(Panel[] panels)
    {
        double girth = panels.Sum(panel => panel.Length);
        bool IsAtSurface(Point node) => node.Z > -OnWaterline * girth;

        double outer = panels.Where(panel => IsAtSurface(panel.To)).Select(panel => panel.To.Y).DefaultIfEmpty().Max();

        // Over a tunnel the outline goes down from the surface again. Otherwise the stretch starts at the centreline.
        bool GoesDown(Panel panel) => IsAtSurface(panel.From) && !IsAtSurface(panel.To);
        IEnumerable<double> descents = panels.Where(GoesDown).Select(panel => panel.From.Y);
        double inner = descents.Where(y => y < outer).DefaultIfEmpty().Max();

        if (outer - inner > NarrowWaterplane * girth)
            return Array.ConvertAll(InsideShares, share => new Point(0, double.Lerp(inner, outer, share), 0));
        return [];
    }

    private double[] Weights(int mode) =>
        Array.ConvertAll(panels, panel => 2 * panel.Length * ModeVelocity(panel, mode));

    /// <summary>The part of a unit incident wave that is odd in y, which alone drives sway and roll.</summary>
    private readonly record struct OddWave(double Potential, double NormalVelocity)
    {
        [MethodImpl(AggressiveOptimization)]
        public static OddWave At(Panel panel, double frequency, double wavenumber, double sinHeading)
        {
            double speed = frequency * Math.Exp(wavenumber * panel.Middle.Z);
            var (sin, cos) = Math.SinCos(wavenumber * sinHeading * panel.Middle.Y);
            double horizontal = sinHeading * panel.Normal.Y * cos;
            double vertical = panel.Normal.Z * sin;
            return new(speed / wavenumber * sin, speed * (horizontal + vertical));
        }
    }
}
