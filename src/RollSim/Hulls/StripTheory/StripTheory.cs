using static RollSim.Hulls.SectionFlow;

namespace RollSim.Hulls;

/// <summary>
/// Zero-speed sway, roll and yaw coefficients of a hull, as the sum of its sections' (Salvesen, Tuck and Faltinsen
/// 1970). Yaw, bow to port, sways each section by its distance forward.
/// </summary>
internal sealed class StripTheory(StripTheory.Strip[] strips, double width, double density, double gravity)
{
    /// <summary>Of the midship area. A smaller section, at the very end of a hull, adds nothing.</summary>
    private const double MinArea = 1e-4;

    /// <summary>The origin is on the waterline, above the centre of buoyancy.</summary>
    public static Hydrodynamics Solve(Flotation flotation, double density, double gravity, int threads)
    {
        var grid = new StripGrid(flotation.Beam, gravity);
        double minArea = MinArea * flotation.Midship.Section.Area;
        Station[] stations = [.. flotation.Stations.Where(station => station.Section.Area > minArea)];
        var strips = new Strip[stations.Length];
        Parallel.For(0, strips.Length, new() { MaxDegreeOfParallelism = threads }, i =>
            strips[i] = new(stations[i].X - flotation.Lcb, new(stations[i].Wetted, grid, gravity))
        );
        return new StripTheory(strips, flotation.StripWidth, density, gravity).Sum(grid);
    }

    /// <summary>The origin is on the waterline amidships. Each section aft serves for its twin forward.</summary>
    public static Hydrodynamics Solve(StandInLines lines, double density, double gravity, int threads)
    {
        var grid = new StripGrid(lines.Size.Beam, gravity);
        double[] stations = lines.Stations;
        var strips = new Strip[stations.Length];
        void SolveTwins(int aft)
        {
            strips[aft] = new(stations[aft], new(Outline(lines.HalfSection(stations[aft])), grid, gravity));
            strips[^(aft + 1)] = strips[aft] with { X = -stations[aft] };
        }

        Parallel.For(0, (strips.Length + 1) / 2, new() { MaxDegreeOfParallelism = threads }, SolveTwins);
        return new StripTheory(strips, lines.StripWidth, density, gravity).Sum(grid) with { IsFromStandIn = true };
    }

    /// <summary>
    /// For strips of one width, of which only the size is known. The origin is above the centre of buoyancy.
    /// </summary>
    public static Hydrodynamics Solve(HullSection[] sections, double width, double density, double gravity)
    {
        var grid = new StripGrid(sections.Max(section => section.Beam), gravity);
        double centre = sections.Sum(section => section.X * section.Area) / sections.Sum(section => section.Area);
        var strips = new List<Strip>();
        foreach (var alike in sections.GroupBy(section => section with { X = 0 }))
        {
            var response = new SectionResponse(Outline(StandInLines.HalfSection(alike.Key)), grid, gravity);
            strips.AddRange(alike.Select(section => new Strip(section.X - centre, response)));
        }
        return new StripTheory([.. strips], width, density, gravity).Sum(grid);
    }

    /// <summary>A row in which each coupling is the same both ways, as it is at zero speed.</summary>
    public static Radiation Symmetric(
        double frequency,
        Coefficient roll,
        Coefficient sway,
        Coefficient yaw,
        Coefficient swayRoll,
        Coefficient swayYaw,
        Coefficient rollYaw
    ) =>
        new(frequency, roll.A, roll.B, sway.A, sway.B, swayRoll.A, swayRoll.B, swayRoll.A, swayRoll.B)
        {
            Yaw = new(
                yaw.A,
                yaw.B,
                swayYaw.A,
                swayYaw.B,
                swayYaw.A,
                swayYaw.B,
                rollYaw.A,
                rollYaw.B,
                rollYaw.A,
                rollYaw.B
            ),
        };

    private static Segment[] Outline(Point[] points) =>
        [.. points.Zip(points.Skip(1), (from, to) => new Segment(from, to))];

    private Hydrodynamics Sum(StripGrid grid)
    {
        List<Radiation> radiation = [];
        List<WaveLoad> loads = [];
        foreach (double frequency in grid.Summed)
        {
            StripGrid.Stencil stencil = grid.StencilAt(frequency);
            SectionForces[] forces = Array.ConvertAll(strips, strip => strip.Section.At(stencil));
            radiation.Add(RadiationAt(frequency, forces));
            for (int heading = 0; heading < StripGrid.Headings.Length; heading++)
                loads.Add(LoadAt(frequency, heading, forces));
        }
        if (!radiation.All(row => double.IsFinite(row.A44 + row.B44 + row.A22)))
            throw new ModelException(
                "ship.hydrodynamics",
                "Strip theory fails on a section of this hull, which may have overlapping surfaces. "
                    + "Clean the mesh, or give hydrodynamic data as a file."
            );
        radiation.AddRange(StripTail.Beyond(radiation[^2], radiation[^1]));
        return new(radiation, loads) { Strips = new StripsUnderWay(strips, grid, width, density, gravity) };
    }

    /// <summary>
    /// With the time factor e^iωt, a section gives the water's force per unit acceleration. That force is −A·x″ − B·x′,
    /// and x′ = x″/iω, so the ratio is −A + iB/ω.
    /// </summary>
    private Radiation RadiationAt(double frequency, SectionForces[] forces)
    {
        Coefficient Total(int force, int motion, Func<double, double> lever)
        {
            Complex sum = Complex.Zero;
            for (int i = 0; i < strips.Length; i++)
                sum += density * width * lever(strips[i].X) * forces[i].Radiation[force, motion];
            return new(-sum.Real, frequency * sum.Imaginary);
        }

        return Symmetric(
            frequency,
            roll: Total(Roll, Roll, _ => 1),
            sway: Total(Sway, Sway, _ => 1),
            yaw: Total(Sway, Sway, x => x * x + width * width / 12),
            swayRoll: Total(Sway, Roll, _ => 1),
            swayYaw: Total(Sway, Sway, x => x),
            rollYaw: Total(Sway, Roll, x => x)
        );
    }

    /// <summary>The wave's phase is integrated exactly across each strip, so short waves need no more strips.</summary>
    [MethodImpl(AggressiveOptimization)]
    private WaveLoad LoadAt(double frequency, int heading, SectionForces[] forces)
    {
        double wavenumberAlong = frequency * frequency / gravity * Math.Cos(StripGrid.Headings[heading]);

        var (mean, meanLever) = StripMeans.Of(wavenumberAlong, width);

        int column = StripGrid.SectionHeading(heading);
        Complex roll = Complex.Zero;
        Complex sway = Complex.Zero;
        Complex yaw = Complex.Zero;
        for (int i = 0; i < strips.Length; i++)
        {
            double x = strips[i].X;
            Complex wave = Complex.FromPolarCoordinates(density * width, -wavenumberAlong * x);
            Complex force = wave * forces[i].Loads[Sway, column];
            roll += mean * wave * forces[i].Loads[Roll, column];
            sway += mean * force;
            yaw += (mean * x + meanLever) * force;
        }
        return new(frequency, StripGrid.Headings[heading], Moment: roll, Force: sway) { YawMoment = yaw };
    }

    /// <summary>An added mass and its damping.</summary>
    public readonly record struct Coefficient(double A, double B);

    /// <summary>A section at a distance forward of the origin.</summary>
    public sealed record Strip(double X, SectionResponse Section);
}

/// <summary>
/// Continues strip theory to waves too short for its panels, by the asymptotes of a wall that makes waves: damping
/// falls as ω⁻³, and added mass nears its limit as ω⁻².
/// </summary>
internal static class StripTail
{
    /// <summary>The ratio of each frequency to the one before. Straight lines then follow ω⁻³ within 1 %.</summary>
    private const double Spacing = 1.08;

    /// <summary>These reach five times the last frequency, where under 1 % of its damping is left.</summary>
    private const int RowCount = 21;

    /// <summary>The rows beyond the last two that were solved.</summary>
    public static IEnumerable<Radiation> Beyond(Radiation before, Radiation last)
    {
        double lastStep = Math.Pow(last.Frequency / before.Frequency, 2) - 1;
        for (int i = 1; i <= RowCount; i++)
        {
            double ratio = Math.Pow(Spacing, i);
            double steps = (1 - 1 / (ratio * ratio)) / lastStep;
            double Mass(Func<Radiation, double> of) => of(last) + steps * (of(last) - of(before));
            double Damping(double atLast) => atLast / Math.Pow(ratio, 3);

            yield return StripTheory.Symmetric(
                last.Frequency * ratio,
                roll: new(Mass(row => row.A44), Damping(last.B44)),
                sway: new(Mass(row => row.A22), Damping(last.B22)),
                yaw: new(Mass(row => row.Yaw.A66), Damping(last.Yaw.B66)),
                swayRoll: new(Mass(row => row.A24), Damping(last.B24)),
                swayYaw: new(Mass(row => row.Yaw.A26), Damping(last.Yaw.B26)),
                rollYaw: new(Mass(row => row.Yaw.A46), Damping(last.Yaw.B46))
            );
        }
    }
}
