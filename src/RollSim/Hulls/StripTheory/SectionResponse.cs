using static RollSim.Hulls.SectionFlow;

namespace RollSim.Hulls;

/// <summary>A section's forces at any frequency of a grid, from solutions at a few.</summary>
internal sealed class SectionResponse
{
    private readonly double gravity;
    private readonly double halfBreadth;

    /// <summary>At each solved frequency, with the loads divided by their <see cref="Trend"/>.</summary>
    private readonly SectionForces[] solved;

    public SectionResponse(IReadOnlyList<Segment> wetted, StripGrid grid, double gravity)
    {
        this.gravity = gravity;
        halfBreadth = wetted.Max(piece => Math.Max(piece.From.Y, piece.To.Y));
        Draft = -wetted.Min(piece => Math.Min(piece.From.Z, piece.To.Z));
        Flow = new(SectionPanels.Of(wetted));
        PanelInfluences influences = Flow.Influences();
        solved = Array.ConvertAll(grid.Solved, frequency => SolveWithoutTrend(influences, frequency));
    }

    public SectionFlow Flow { get; }

    public double Draft { get; }

    /// <summary>
    /// A wave's diffraction load in one mode, over iω, with the potentials of the stencil's frequency.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public Complex Diffraction(IncidentWave wave, StripGrid.Stencil stencil, int mode)
    {
        float[] velocities = wave.NormalVelocities;
        Complex sum = Complex.Zero;
        for (int i = 0; i < stencil.Weights.Length; i++)
        {
            Complex[] perVelocity = solved[stencil.First + i].PerVelocity[mode];
            double real = 0;
            double imaginary = 0;
            for (int j = 0; j < velocities.Length; j++)
            {
                real += velocities[j] * perVelocity[j].Real;
                imaginary += velocities[j] * perVelocity[j].Imaginary;
            }

            sum -= stencil.Weights[i] * new Complex(real, imaginary);
        }

        return sum;
    }

    [MethodImpl(AggressiveOptimization)]
    public SectionForces At(StripGrid.Stencil stencil)
    {
        var loads = new Complex[ModeCount, StripGrid.SectionHeadings.Length];
        for (int heading = 0; heading < StripGrid.SectionHeadings.Length; heading++)
        {
            Complex trend = Trend(stencil.Frequency, heading);
            for (int i = 0; i < stencil.Weights.Length; i++)
            {
                Complex[,] known = solved[stencil.First + i].Loads;
                Complex weight = stencil.Weights[i] * trend;
                loads[Sway, heading] += weight * known[Sway, heading];
                loads[Roll, heading] += weight * known[Roll, heading];
            }
        }

        var radiation = new Complex[ModeCount, ModeCount];
        for (int force = 0; force < ModeCount; force++)
        {
            for (int motion = 0; motion < ModeCount; motion++)
                radiation[force, motion] = new(-AddedMass(stencil, force, motion), Haskind(loads, force, motion));
        }
        return new(radiation, loads);
    }

    /// <summary>The two couplings are equal in theory, and differ only by the error of the panels.</summary>
    private double AddedMass(StripGrid.Stencil stencil, int force, int motion)
    {
        double sum = 0;
        for (int i = 0; i < stencil.Weights.Length; i++)
        {
            Complex[,] known = solved[stencil.First + i].Radiation;
            sum -= stencil.Weights[i] * (known[force, motion].Real + known[motion, force].Real) / 2;
        }
        return sum;
    }

    /// <summary>
    /// B/ω from the loads in beam seas, by the Haskind relation (Newman 1962). Damping found so is never negative,
    /// about whichever axis the ship rolls.
    /// </summary>
    private double Haskind(Complex[,] loads, int force, int motion)
    {
        Complex product = loads[force, StripGrid.BeamSea] * Complex.Conjugate(loads[motion, StripGrid.BeamSea]);
        return product.Real / (gravity * gravity);
    }

    private SectionForces SolveWithoutTrend(PanelInfluences influences, double frequency)
    {
        SectionForces forces = Flow.Solve(influences, frequency, gravity, StripGrid.SectionHeadings);
        for (int heading = 0; heading < StripGrid.SectionHeadings.Length; heading++)
        {
            Complex trend = Trend(frequency, heading);
            forces.Loads[Sway, heading] /= trend;
            forces.Loads[Roll, heading] /= trend;
        }
        return forces;
    }

    /// <summary>Long waves act by their slope, and short ones with the phase they have at the weather side.</summary>
    private Complex Trend(double frequency, int heading)
    {
        double wavenumber = frequency * frequency / gravity;
        double phase = wavenumber * halfBreadth * Math.Sin(StripGrid.SectionHeadings[heading]);
        return Complex.FromPolarCoordinates(wavenumber, phase);
    }
}
