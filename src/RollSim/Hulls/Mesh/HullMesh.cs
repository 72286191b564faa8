namespace RollSim.Hulls;

/// <summary>A closed surface, symmetric about y = 0, with heights from its baseline.</summary>
internal sealed class HullMesh
{
    public const string AxesRemedy =
        "It is read with x forward, y to port and z up. Give ship.hull.up if another axis points up, "
        + "or turn it and export it again.";

    /// <summary>Length over breadth. It is just under 1 so that a square or round body passes.</summary>
    private const double MinSlenderness = 0.95;

    /// <summary>Mends what can be mended.</summary>
    /// <param name="corners">The corners of triangles, three at a time, already turned to the ship's axes.</param>
    /// <param name="baseline">The level from which heights count; null for the lowest point.</param>
    /// <param name="axes">What was stated of the file's axes, which is then not doubted.</param>
    public HullMesh(IReadOnlyList<Point> corners, double? baseline, HullAxes axes = default)
    {
        var repair = new MeshRepair(corners, axes);
        double level = baseline ?? repair.Surface.Points.Min(point => point.Z);
        Points = [.. repair.Surface.Points.Select(point => point.Above(level))];
        Facets = [.. repair.Surface.Facets];
        Patches = Facets[repair.FirstPatch..];
        Bounds = Bounds.Of(Points);
        if (axes.Forward is null && Bounds.Length < MinSlenderness * Bounds.Breadth)
            throw new ModelException(
                "ship.hull",
                $"The hull is wider than it is long. {AxesRemedy} If it is right as it is, give ship.hull.forward: x."
                    + HullDoubts.Text(repair.Warnings)
            );

        Warnings = [.. repair.Warnings, .. HullChecks.Of(this, axes, assumedBaseline: baseline is null ? level : null)];
    }

    public Point[] Points { get; }

    public Facet[] Facets { get; }

    /// <summary>Those of the facets that were added to close holes.</summary>
    public Facet[] Patches { get; }

    public Bounds Bounds { get; }

    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>The points with their heights counted from a level waterline.</summary>
    public Point[] PointsAbove(double waterline) => Array.ConvertAll(Points, point => point.Above(waterline));

    /// <summary>The outline of the port half at one place along the ship, in pieces of no particular order.</summary>
    public List<Segment> Cut(double x)
    {
        List<Segment> outline = [];
        foreach (Facet facet in Facets)
        {
            Segment? onPortSide = Cut(facet, x)?.Clip(point => point.Y);
            if (onPortSide is { } piece)
                outline.Add(piece);
        }
        return outline;
    }

    /// <summary>The cut runs from the edge that crosses the plane going aft to the one that crosses forward.</summary>
    private Segment? Cut(Facet facet, double x)
    {
        ReadOnlySpan<Point> corners = [Points[facet.A], Points[facet.B], Points[facet.C]];
        Point? start = null;
        Point? end = null;
        for (int i = 0; i < 3; i++)
        {
            Point from = corners[i];
            Point to = corners[(i + 1) % 3];
            if (from.X < x && to.X >= x)
                end = Point.OnPlane(from, to, from.X - x, to.X - x);
            if (to.X < x && from.X >= x)
                start = Point.OnPlane(to, from, to.X - x, from.X - x);
        }
        if (start is null || end is null)
            return null;
        return new(start.Value, end.Value);
    }
}
