namespace RollSim.Hulls;

/// <summary>The smallest box along the ship's axes that holds some points.</summary>
internal readonly record struct Bounds(Point Low, Point High)
{
    public double Length => High.X - Low.X;

    public double Breadth => High.Y - Low.Y;

    public double Height => High.Z - Low.Z;

    public double Diagonal => (High - Low).Length;

    public Point Middle => (Low + High) * 0.5;

    public static Bounds Of(IReadOnlyList<Point> points)
    {
        var low = new Point(points.Min(p => p.X), points.Min(p => p.Y), points.Min(p => p.Z));
        var high = new Point(points.Max(p => p.X), points.Max(p => p.Y), points.Max(p => p.Z));
        return new(low, high);
    }
}
