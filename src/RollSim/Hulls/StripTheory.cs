using System.Numerics;
using RollSim.Numerics;
using RollSim.Ships;
using static RollSim.Hulls.SectionFlow;

namespace RollSim.Hulls;

/// <summary>Zero-speed sway and roll coefficients of a hull, as the sum of its sections'.</summary>
internal sealed class StripTheory
{
    /// <summary>In ω·√(B/2g). Roll resonates below about 1, and a memory kernel needs the damping's tail.</summary>
    private const double HighestFrequency = 3;

    private const int FrequencyCount = 50;

    /// <summary>Of the midship area. A smaller section, at the very end of a hull, adds nothing.</summary>
    private const double LeastArea = 1e-4;

    /// <summary>Every 10° from following to head seas.</summary>
    private static readonly double[] Headings = Numeric.Spaced(0, Math.PI, 19);

    private readonly Flotation flotation;
    private readonly double density;
    private readonly double gravity;
    private readonly double[] frequencies = new double[FrequencyCount];
    private readonly Strip[] strips;

    private StripTheory(Flotation flotation, double density, double gravity)
    {
        this.flotation = flotation;
        this.density = density;
        this.gravity = gravity;
        double unitFrequency = Math.Sqrt(2 * gravity / flotation.Beam);
        for (int f = 0; f < FrequencyCount; f++)
            frequencies[f] = HighestFrequency * (f + 1) / FrequencyCount * unitFrequency;

        double leastArea = LeastArea * flotation.Midship.Section.Area;
        Station[] stations = [.. flotation.Stations.Where(station => station.Section.Area > leastArea)];
        strips = new Strip[stations.Length];
        Parallel.For(0, stations.Length, i => strips[i] = SolveStrip(stations[i]));
    }

    /// <summary>The origin is on the waterline, above the centre of buoyancy.</summary>
    public static Hydrodynamics Solve(Flotation flotation, double density, double gravity)
    {
        var theory = new StripTheory(flotation, density, gravity);
        List<Radiation> radiation = [];
        List<WaveLoad> loads = [];
        for (int f = 0; f < FrequencyCount; f++)
        {
            radiation.Add(theory.RadiationAt(f));
            for (int heading = 0; heading < Headings.Length; heading++)
                loads.Add(theory.LoadAt(f, heading));
        }
        if (!radiation.All(row => double.IsFinite(row.A44 + row.B44 + row.A22)))
            throw new ModelException(
                "ship.hydrodynamics",
                "Strip theory fails on a section of this hull, which may have overlapping surfaces. "
                    + "Clean the mesh, or give hydrodynamic data as a file."
            );
        return new(radiation, loads);
    }

    private Strip SolveStrip(Station station)
    {
        var flow = new SectionFlow(SectionPanels.Of(station.Wetted));
        SectionForces[] forces = Array.ConvertAll(frequencies, frequency => flow.Solve(frequency, gravity, Headings));
        return new(station.X - flotation.Lcb, forces);
    }

    /// <summary>The whole ship's value of a quantity that each strip has per unit length and density.</summary>
    private Complex AlongShip(Func<Strip, Complex> ofStrip)
    {
        Complex sum = Complex.Zero;
        foreach (Strip strip in strips)
            sum += ofStrip(strip);
        return density * flotation.StripWidth * sum;
    }

    /// <summary>
    /// With the time factor e^iωt, a section gives the water's force per unit acceleration. That force is −A·x″ − B·x′,
    /// and x′ = x″/iω, so the ratio is −A + iB/ω.
    /// </summary>
    private Radiation RadiationAt(int f)
    {
        Complex Total(int force, int motion) => AlongShip(strip => strip.Forces[f].Radiation[force, motion]);
        Complex roll = Total(Roll, Roll);
        Complex sway = Total(Sway, Sway);

        // The two couplings are equal in theory, and differ only by the error of the panels.
        Complex coupling = (Total(Sway, Roll) + Total(Roll, Sway)) / 2;
        double frequency = frequencies[f];
        return new(
            frequency,
            A44: -roll.Real,
            B44: frequency * roll.Imaginary,
            A22: -sway.Real,
            B22: frequency * sway.Imaginary,
            A24: -coupling.Real,
            B24: frequency * coupling.Imaginary,
            A42: -coupling.Real,
            B42: frequency * coupling.Imaginary
        );
    }

    private WaveLoad LoadAt(int f, int heading)
    {
        double frequency = frequencies[f];
        double wavenumberAlong = frequency * frequency / gravity * Math.Cos(Headings[heading]);

        // Each strip meets the wave at its own phase, averaged over its width w: sin(kw/2)/(kw/2). MathNet's sinc has π
        // inside.
        double averaging = MathNet.Numerics.Trig.Sinc(wavenumberAlong * flotation.StripWidth / Math.Tau);
        Complex WaveAt(Strip strip) => Complex.FromPolarCoordinates(averaging, -wavenumberAlong * strip.X);
        Complex Total(int mode) => AlongShip(strip => strip.Forces[f].Loads[mode, heading] * WaveAt(strip));
        return new(frequency, Headings[heading], Moment: Total(Roll), Force: Total(Sway));
    }

    /// <summary>A section at a distance forward of the origin, with its forces at each frequency.</summary>
    private sealed record Strip(double X, SectionForces[] Forces);
}
