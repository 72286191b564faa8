using RollSim.Numerics;

namespace RollSim.Hulls;

/// <summary>A closed surface, symmetric about y = 0, with heights from its baseline.</summary>
internal sealed class Hull
{
    /// <summary>Takes the corners of triangles, three at a time, and mends what can be mended.</summary>
    public Hull(IReadOnlyList<Point> corners, double? baseline)
    {
        var repair = new MeshRepair(corners);
        (Facets, FirstPatch, Notes) = ([.. repair.Facets], repair.FirstPatch, repair.Notes);
        double level = baseline ?? repair.Points.Min(point => point.Z);
        Points = [.. repair.Points.Select(point => point with { Z = point.Z - level })];
        (Low, High) = Bounds(Points);
        if (High.X - Low.X < 0.95 * (High.Y - Low.Y))
            throw new ModelException(
                "ship.hull",
                "The hull is wider than it is long. It must lie with x forward, y to port and z up; turn it and export it again."
            );
        if (High.X - Low.X > 600)
            Notes.Add(
                Invariant(
                    $"The hull is {High.X - Low.X:0} m long. If the file is in millimetres, give ship.hull.scale: 0.001."
                )
            );
    }

    public Point[] Points { get; }

    public Facet[] Facets { get; }

    /// <summary>Facets from here on were added to close holes.</summary>
    public int FirstPatch { get; }

    public Point Low { get; }

    public Point High { get; }

    public List<Warning> Notes { get; }

    public static (Point Low, Point High) Bounds(IReadOnlyList<Point> points) =>
        (
            new(points.Min(p => p.X), points.Min(p => p.Y), points.Min(p => p.Z)),
            new(points.Max(p => p.X), points.Max(p => p.Y), points.Max(p => p.Z))
        );

    /// <summary>The port half's outline at a station, as pieces that run from the keel outwards and up.</summary>
    public List<(Point From, Point To)> Cut(double x)
    {
        List<(Point, Point)> pieces = [];
        foreach (Facet facet in Facets)
        {
            Point a = Points[facet.A],
                b = Points[facet.B],
                c = Points[facet.C];
            if (a.X < x == b.X < x && b.X < x == c.X < x)
                continue;
            Point from = default,
                to = default;
            foreach (var (p, q) in (ReadOnlySpan<(Point, Point)>)[(a, b), (b, c), (c, a)])
            {
                if (p.X < x && q.X >= x)
                    to = p.Towards(q, p.X - x, q.X - x);
                if (q.X < x && p.X >= x)
                    from = q.Towards(p, q.X - x, p.X - x);
            }
            if (Clip((from, to), point => point.Y) is { } piece)
                pieces.Add(piece);
        }
        return pieces;
    }

    /// <summary>The part of a piece on which a linear measure is positive.</summary>
    public static (Point From, Point To)? Clip((Point From, Point To) piece, Func<Point, double> measure)
    {
        double a = measure(piece.From),
            b = measure(piece.To);
        return a <= 0 && b <= 0
            ? null
            : (
                a < 0 ? piece.From.Towards(piece.To, a, b) : piece.From,
                b < 0 ? piece.From.Towards(piece.To, a, b) : piece.To
            );
    }
}
