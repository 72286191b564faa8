namespace RollSim.Hulls;

/// <summary>A place or direction: x forward, y to port, z up.</summary>
internal readonly record struct Point(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(X * X + Y * Y + Z * Z);

    public Point Mirrored => this with { Y = -Y };

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public Point Cross(Point b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);

    public double Dot(Point b) => X * b.X + Y * b.Y + Z * b.Z;

    /// <summary>Where the line to another point passes zero of a measure that is linear along it.</summary>
    public Point Towards(Point other, double here, double there) => this + (other - this) * (here / (here - there));
}

/// <summary>Three corners, anticlockwise seen from the water.</summary>
internal readonly record struct Facet(int A, int B, int C)
{
    public Facet Flipped => new(A, C, B);

    public (int From, int To)[] Edges => [(A, B), (B, C), (C, A)];
}
