namespace RollSim.Hulls;

/// <summary>A side that only one facet has: part of a seam, or of the rim of an opening.</summary>
internal sealed class FreeEdge
{
    public FreeEdge(Edge edge, Facet facet, List<Point> points)
    {
        Edge = edge;
        Apex = facet.A + facet.B + facet.C - edge.From - edge.To;
        Line = new(points[edge.From], points[edge.To]);
        Direction = Line.Vector.Unit;
        Point fromApex = Line.From - points[Apex];
        Outwards = (fromApex - Direction * fromApex.Dot(Direction)).Unit;
    }

    public Edge Edge { get; }

    /// <summary>The facet's third corner.</summary>
    public int Apex { get; }

    public Segment Line { get; }

    public Point Direction { get; }

    /// <summary>The direction in which the surface would go on beyond the edge.</summary>
    public Point Outwards { get; }

    public Bounds Bounds => Bounds.Of(Line.From, Line.To);

    /// <summary>How far from the edge's start a point lies, measured along the edge.</summary>
    public double Along(Point point) => (point - Line.From).Dot(Direction);

    public Point NearestTo(Point point) => Line.From + Direction * Math.Clamp(Along(point), 0, Line.Length);

    /// <summary>The length over which another edge runs beside this one; negative if it lies beyond an end.</summary>
    public double LengthBeside(FreeEdge other)
    {
        double first = Along(other.Line.From);
        double second = Along(other.Line.To);
        return Math.Min(Line.Length, Math.Max(first, second)) - Math.Max(0, Math.Min(first, second));
    }
}
