namespace RollSim.Hulls;

/// <summary>Integrals over the part of a surface below z = 0, by the divergence theorem. The waterplane itself adds nothing to them, so it need not be built.</summary>
internal struct Buoyancy
{
    public double Volume,
        MomentX,
        MomentY,
        MomentZ,
        Area,
        AreaX,
        AreaXX,
        AreaYY;

    /// <summary>The volume found along x and along y, which differ from <see cref="Volume"/> only if the surface leaks.</summary>
    public double VolumeByX,
        VolumeByY;

    [MethodImpl(AggressiveOptimization)]
    public static Buoyancy Of(Point[] points, ReadOnlySpan<Facet> facets)
    {
        Buoyancy sum = default;
        foreach (Facet facet in facets)
        {
            Point a = points[facet.A],
                b = points[facet.B],
                c = points[facet.C];
            int wet = (a.Z < 0 ? 1 : 0) + (b.Z < 0 ? 1 : 0) + (c.Z < 0 ? 1 : 0);
            if (wet == 3)
                sum.Add(a, b, c, 1);
            if (wet is 0 or 3)
                continue;

            // Turn the corner that is alone on its side to the front, and add or take away its tip.
            while (a.Z < 0 != (wet == 1))
                (a, b, c) = (b, c, a);
            if (wet == 2)
                sum.Add(a, b, c, 1);
            sum.Add(a, a.Towards(b, a.Z, b.Z), a.Towards(c, a.Z, c.Z), wet == 1 ? 1 : -1);
        }
        return sum;
    }

    [MethodImpl(AggressiveInlining)]
    private void Add(Point a, Point b, Point c, int sign)
    {
        Point normal = (b - a).Cross(c - a) * (0.5 * sign),
            s = a + b + c;
        double twelfth = normal.Z / 12;
        Volume += normal.Z * s.Z / 3;
        VolumeByX += normal.X * s.X / 3;
        VolumeByY += normal.Y * s.Y / 3;
        MomentX += twelfth * (a.X * a.Z + b.X * b.Z + c.X * c.Z + s.X * s.Z);
        MomentY += twelfth * (a.Y * a.Z + b.Y * b.Z + c.Y * c.Z + s.Y * s.Z);
        MomentZ += twelfth / 2 * (a.Z * a.Z + b.Z * b.Z + c.Z * c.Z + s.Z * s.Z);
        Area -= normal.Z;
        AreaX -= normal.Z * s.X / 3;
        AreaXX -= twelfth * (a.X * a.X + b.X * b.X + c.X * c.X + s.X * s.X);
        AreaYY -= twelfth * (a.Y * a.Y + b.Y * b.Y + c.Y * c.Y + s.Y * s.Y);
    }
}
