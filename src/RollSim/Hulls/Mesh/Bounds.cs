namespace RollSim.Hulls;

/// <summary>The smallest box along the ship's axes that holds some points.</summary>
internal readonly record struct Bounds(Point Low, Point High)
{
    public double Length => High.X - Low.X;

    public double Breadth => High.Y - Low.Y;

    public double Height => High.Z - Low.Z;

    public double Diagonal => (High - Low).Length;

    public Point Middle => (Low + High) * 0.5;

    public static Bounds Of(params ReadOnlySpan<Point> points)
    {
        var bounds = new Bounds(points[0], points[0]);
        foreach (Point point in points)
            bounds = bounds.With(new(point, point));
        return bounds;
    }

    /// <summary>The x at a share of the length from aft.</summary>
    public double Along(double share) => Low.X + share * Length;

    /// <summary>The x at the middle of each of some equal strips of the length, from aft.</summary>
    public double[] Stations(int count) => [.. Enumerable.Range(0, count).Select(i => (i + 0.5) / count).Select(Along)];

    public Bounds With(Bounds other)
    {
        var low = new Point(Math.Min(Low.X, other.Low.X), Math.Min(Low.Y, other.Low.Y), Math.Min(Low.Z, other.Low.Z));
        Point top = other.High;
        return new(low, new(Math.Max(High.X, top.X), Math.Max(High.Y, top.Y), Math.Max(High.Z, top.Z)));
    }

    public Bounds Widened(double margin)
    {
        var step = new Point(margin, margin, margin);
        return new(Low - step, High + step);
    }

    public bool Touches(Bounds other) => IsNowhereAbove(Low, other.High) && IsNowhereAbove(other.Low, High);

    private static bool IsNowhereAbove(Point a, Point b) => a.X <= b.X && a.Y <= b.Y && a.Z <= b.Z;
}
