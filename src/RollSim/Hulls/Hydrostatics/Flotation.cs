namespace RollSim.Hulls;

/// <summary>A hull upright on an even keel at one draft.</summary>
internal sealed class Flotation
{
    /// <summary>As many stations as a lines plan has. The count is odd, so that one lies amidships.</summary>
    private const int StationCount = 21;

    /// <summary>Fraction of the hull's height. A rounded draft may pass the top by this much.</summary>
    private const double DraftRounding = 2e-3;

    /// <summary>Fraction of the hull's height. With less under water, the draft or the scale is surely wrong.</summary>
    private const double MinImmersion = 1e-3;

    /// <summary>Fraction of the hull's height. A hull ending at the waterline is cut this far below its lid.</summary>
    private const double UnderLid = 1e-7;

    /// <summary>Fraction of the beam. Uneven meshing moves the centre of buoyancy off the centreline by less.</summary>
    private const double MaxAsymmetry = 0.01;

    /// <summary>Fraction of the beam. Lower topsides go under within about a degree of heel.</summary>
    private const double MinFreeboard = 0.01;

    public Flotation(HullMesh mesh, double draft)
    {
        RequireWithinHull(mesh.Bounds, draft);
        Mesh = mesh;
        Draft = draft;
        Waterline = Math.Min(draft, mesh.Bounds.High.Z - UnderLid * mesh.Bounds.Height);

        Point[] points = mesh.PointsAbove(Waterline);
        var buoyancy = Buoyancy.Of(points, mesh.Facets);
        List<OpenEnd> openEnds = new WetOpenings(mesh, points, buoyancy).FindOpenEnds();
        Volume = buoyancy.Volume;
        WaterplaneArea = buoyancy.Area;
        Lcb = buoyancy.MomentX / Volume;
        Kb = Waterline + buoyancy.MomentZ / Volume;
        Km = Kb + buoyancy.AreaYY / Volume;

        List<Point> crossings = WaterlineCrossings(points, mesh.Facets);
        var waterplane = Bounds.Of([.. crossings]);
        Length = waterplane.Length;
        MiddleOfWaterline = waterplane.Middle.X;
        Beam = waterplane.Breadth;
        RequireSymmetric(buoyancy, Beam);

        var immersed = Bounds.Of([.. crossings, .. points.Where(point => point.Z < 0)]);
        StripWidth = immersed.Length / StationCount;
        Station StationAt(int i) => new(mesh, immersed.Low.X + (i + 0.5) * StripWidth, Waterline);
        Stations = [.. Enumerable.Range(0, StationCount).Select(StationAt)];
        Sections = [.. Stations.Select(station => station.Section)];
        Midship = Fullest(Stations);
        Warnings = openEnds.ConvertAll(end => end.ToWarning(Midship.Section.Area));
    }

    /// <summary>What is in doubt at this draft only.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    public HullMesh Mesh { get; }

    public double Draft { get; }

    /// <summary>The height at which the mesh is cut: the draft, or just under it if the hull ends there.</summary>
    public double Waterline { get; }

    public double Volume { get; }

    public double WaterplaneArea { get; }

    /// <summary>The x of the centre of buoyancy.</summary>
    public double Lcb { get; }

    public double Kb { get; }

    public double Km { get; }

    /// <summary>On the waterline.</summary>
    public double Length { get; }

    /// <summary>On the waterline.</summary>
    public double Beam { get; }

    /// <summary>The x halfway between the ends of the waterline.</summary>
    public double MiddleOfWaterline { get; }

    public double StripWidth { get; }

    /// <summary>The middles of equal strips of the immersed length, from aft.</summary>
    public IReadOnlyList<Station> Stations { get; }

    /// <summary>The immersed part of each station.</summary>
    public IReadOnlyList<HullSection> Sections { get; }

    /// <summary>The fullest station; of several alike, the one nearest the middle.</summary>
    public Station Midship { get; }

    /// <summary>Whether there is enough hull above the water to say anything about large angles.</summary>
    public bool HasFreeboard => Mesh.Bounds.High.Z - Draft > MinFreeboard * Beam;

    /// <summary>The draft at which a hull displaces a volume.</summary>
    public static double DraftFor(HullMesh mesh, double volume)
    {
        // A hull that ends at its waterline may be given a displacement that was rounded up.
        const double roundingAllowance = 1.001;

        // These leave an error of 10⁻¹¹ of the hull's height.
        const int halvings = 36;

        double VolumeAt(double draft) => Buoyancy.Of(mesh.PointsAbove(draft), mesh.Facets).Volume;
        double bottom = mesh.Bounds.Low.Z;
        double top = mesh.Bounds.High.Z;
        double capacity = VolumeAt(top);
        if (volume <= capacity * roundingAllowance)
            return Numeric.Bisect(draft => VolumeAt(draft) >= volume, bottom, top, halvings);
        throw new ModelException(
            "ship.displacement",
            Invariant($"The hull holds only {capacity:G4} m³, less than the {volume:G4} m³ that the displacement ")
                + "needs. Check both, and ship.hull.scale."
        );
    }

    private static void RequireWithinHull(Bounds hull, double draft)
    {
        bool tooDeep = draft > hull.High.Z + DraftRounding * hull.Height;
        bool tooShallow = draft < hull.Low.Z + MinImmersion * hull.Height;
        if (tooDeep || tooShallow)
            throw new ModelException(
                "ship.draft",
                Invariant($"The draft of {draft:0.###} m is outside the hull, which reaches from {hull.Low.Z:0.###} ")
                    + Invariant($"to {hull.High.Z:0.###} m above its baseline. Check the draft and ship.hull.scale.")
            );
    }

    private static void RequireSymmetric(Buoyancy buoyancy, double beam)
    {
        double offCentre = Math.Abs(buoyancy.MomentY / buoyancy.Volume);
        if (offCentre > MaxAsymmetry * beam)
            throw new ModelException("ship.hull", $"The hull is not the same on both sides. {HullMesh.AxesRemedy}");
    }

    /// <summary>Where the edges of facets pass through z = 0.</summary>
    private static List<Point> WaterlineCrossings(Point[] points, Facet[] facets)
    {
        List<Point> crossings = [];
        foreach (Edge edge in facets.SelectMany(facet => facet.Edges))
        {
            if ((points[edge.From].Z < 0) != (points[edge.To].Z < 0))
                crossings.Add(Point.OnWaterline(points[edge.From], points[edge.To]));
        }
        return crossings;
    }

    private static Station Fullest(IReadOnlyList<Station> stations)
    {
        // This outweighs rounding along a parallel middle body, but no real difference in area.
        const double handicapPerStation = 1e-6;

        int middle = stations.Count / 2;
        double Score(int i) => stations[i].Section.Area * (1 - handicapPerStation * Math.Abs(i - middle));
        return stations[Enumerable.Range(0, stations.Count).MaxBy(Score)];
    }
}
