namespace RollSim.Hulls;

/// <summary>Judges the patches that lie under water. A flat end has only one shape, but any other is a guess.</summary>
/// <param name="mesh">The patched hull.</param>
/// <param name="points">Its points, with heights from the waterline.</param>
/// <param name="whole">Its buoyancy, with the patches.</param>
internal sealed class WetOpenings(HullMesh mesh, Point[] points, Buoyancy whole)
{
    /// <summary>Fraction of the volume. Cracks leak less than this, and a missing transom more.</summary>
    private const double MaxLeak = 0.02;

    /// <summary>Fraction of the waterplane's second moment. Patches that change it more would decide GM.</summary>
    private const double MaxWaterplaneLeak = 0.05;

    /// <summary>Fraction of the breadth. Corners this near to a plane lie in it.</summary>
    private const double Flatness = 0.005;

    /// <summary>The cosine of 60°, which is more than any transom is raked.</summary>
    private const double MaxRakeCosine = 0.5;

    /// <summary>Fraction of the length. An opening further from the end is a gap in the hull.</summary>
    private const double NearEnd = 0.25;

    /// <summary>The patches whose shape is still a guess.</summary>
    private readonly List<Facet> patches = [.. mesh.Patches];

    /// <summary>The flat ends that were open. Any other opening that matters is refused.</summary>
    public List<OpenEnd> FindOpenEnds()
    {
        List<OpenEnd> ends = [];
        foreach (int direction in new[] { -1, 1 })
        {
            if (Leaks() && TakeFlatEnd(direction) is { } end)
                ends.Add(end);
        }
        if (whole.Area > 0 && !Leaks())
            return ends;
        throw new ModelException(
            "ship.hull",
            "The hull is open or folded below the waterline, and not just at a flat end. "
                + "Close it and export it again. If the opening is its deck or centre plane, give ship.hull.up."
        );
    }

    /// <summary>A patch at x = 0 adds no volume along x, so x is counted from each end of the hull in turn.</summary>
    private bool Leaks()
    {
        Buoyancy From(double x) => Buoyancy.Of(Array.ConvertAll(points, p => p with { X = p.X - x }), [.. patches]);
        Buoyancy aft = From(mesh.Bounds.Low.X);
        double[] volumes = [aft.Volume, aft.VolumeByY, aft.VolumeByX, From(mesh.Bounds.High.X).VolumeByX];
        return volumes.Max(Math.Abs) >= MaxLeak * whole.Volume
            || Math.Abs(aft.AreaYY) >= MaxWaterplaneLeak * whole.AreaYY;
    }

    /// <summary>Removes the guessed patches in the plane of the largest one that faces aft, or forward.</summary>
    private OpenEnd? TakeFlatEnd(int direction)
    {
        bool IsAtEnd(Polygon patch) =>
            direction * patch.AreaVector.X > MaxRakeCosine * patch.AreaVector.Length
            && direction * (patch.Centre.X - mesh.Bounds.Middle.X) > (0.5 - NearEnd) * mesh.Bounds.Length;
        if (patches.Select(WetPart).Where(IsAtEnd).MaxBy(patch => patch.AreaVector.Length) is not { } largest)
            return null;

        Point normal = largest.AreaVector.Unit;
        bool IsInPlane(Point corner) =>
            Math.Abs((corner - largest.Centre).Dot(normal)) < Flatness * mesh.Bounds.Breadth;
        bool IsOfEnd(Facet patch) => WetPart(patch).Corners.All(IsInPlane);
        double area = patches.Where(IsOfEnd).Sum(patch => direction * WetPart(patch).AreaVector.X);

        // The two faces of a crack cancel.
        if (area < MaxLeak * whole.Volume / mesh.Bounds.Length / 2)
            return null;
        patches.RemoveAll(IsOfEnd);
        return new(direction < 0 ? "aft" : "forward", area);
    }

    private Polygon WetPart(Facet patch) =>
        new Polygon([points[patch.A], points[patch.B], points[patch.C]]).Clip(default, new(0, 0, -1));
}

/// <summary>A flat opening at one end of a hull.</summary>
/// <param name="End">The word for that end.</param>
/// <param name="Area">Under water, seen along the ship, m².</param>
internal sealed record OpenEnd(string End, double Area)
{
    /// <summary>Fraction of the fullest section. A hull that is cut amidships is open over more than this.</summary>
    private const double FullSection = 0.9;

    public Warning ToWarning(double midshipArea)
    {
        string cause =
            Area > FullSection * midshipArea
                ? "It is as large as any section, so half of the hull may be missing: if so, give the whole, or set "
                    + "the file's flag for symmetry about x = 0 (ISX). If it is a transom, the results stand."
                : "It is probably a transom, and then the results stand. If the hull goes on, add the rest.";
        return new Warning(
            "hull_open_end",
            $"The hull's {End} end has a flat opening of {Plain(Area)} m² under water, which is closed here. {cause}",
            ("area_m2", Area)
        ).About(End);
    }
}
