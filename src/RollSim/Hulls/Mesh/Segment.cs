namespace RollSim.Hulls;

/// <summary>A straight piece of a section's outline. Outlines run from the keel outwards and up.</summary>
internal readonly record struct Segment(Point From, Point To)
{
    public Point Vector => To - From;

    public double Length => Vector.Length;

    public Point Middle => (From + To) * 0.5;

    public Point[] Ends => [From, To];

    /// <summary>The part on which a signed distance from some plane is positive; null if there is none.</summary>
    public Segment? Clip(Func<Point, double> distance)
    {
        double atStart = distance(From);
        double atEnd = distance(To);
        if (atStart <= 0 && atEnd <= 0)
            return null;
        if (atStart < 0)
            return this with { From = Point.OnPlane(From, To, atStart, atEnd) };
        if (atEnd < 0)
            return this with { To = Point.OnPlane(From, To, atStart, atEnd) };
        return this;
    }
}
