namespace RollSim.Hulls;

/// <summary>Triangles that share their corners, while they are being mended.</summary>
internal sealed class Surface
{
    /// <summary>Keeps round coordinates, of which meshes are full, away from the edges of the welding cells.</summary>
    private const double CellOffset = 0.437;

    private Surface() { }

    public List<Point> Points { get; } = [];

    public List<Facet> Facets { get; } = [];

    /// <summary>
    /// Takes corners three at a time, and merges those that share a cell as wide as the tolerance. Triangles that
    /// collapse or are repeated are dropped.
    /// </summary>
    public static Surface Weld(IReadOnlyList<Point> corners, double tolerance)
    {
        var surface = new Surface();
        Dictionary<Cell, int> indexByCell = [];
        int IndexOf(Point corner)
        {
            var cell = Cell.Holding(corner, tolerance);
            if (indexByCell.TryAdd(cell, surface.Points.Count))
                surface.Points.Add(corner);
            return indexByCell[cell];
        }

        HashSet<Facet> seen = [];
        for (int i = 0; i + 2 < corners.Count; i += 3)
        {
            var facet = new Facet(IndexOf(corners[i]), IndexOf(corners[i + 1]), IndexOf(corners[i + 2]));
            if (!facet.IsCollapsed && seen.Add(facet.Sorted()))
                surface.Facets.Add(facet);
        }
        if (surface.Facets.Count == 0)
            throw new ModelException("ship.hull", "The hull has no facet with any area. Check the file.");
        return surface;
    }

    /// <summary>The corners of one side and of its mirror image, without triangles in the centre plane.</summary>
    public static List<Point> BothSides(IEnumerable<Point> cornersOfOneSide)
    {
        List<Point> given = [];
        List<Point> mirrored = [];
        foreach (Point[] triangle in cornersOfOneSide.Chunk(3))
        {
            if (triangle.All(corner => corner.Y == 0))
                continue;
            given.AddRange(triangle);
            mirrored.AddRange(triangle.Reverse().Select(corner => corner.Mirrored));
        }
        return [.. given, .. mirrored];
    }

    /// <summary>Points out of the hull, and is as long as twice the facet's area.</summary>
    public Point Normal(Facet facet) => (Points[facet.B] - Points[facet.A]).Cross(Points[facet.C] - Points[facet.A]);

    /// <summary>The volume that some facets enclose, which is negative if they face inwards.</summary>
    public double Volume(IEnumerable<Facet> facets) =>
        facets.Sum(facet => Normal(facet).Dot(Points[facet.A] - Points[0])) / 6;

    public Point[] Corners(Facet facet) => [Points[facet.A], Points[facet.B], Points[facet.C]];

    /// <summary>The edges that only one facet has.</summary>
    public IEnumerable<Edge> RimEdges() => EdgeUses().Where(pair => pair.Value.Count == 1).Select(pair => pair.Key);

    /// <summary>The ends of those edges.</summary>
    public HashSet<int> RimPoints() => [.. RimEdges().SelectMany(edge => new[] { edge.From, edge.To })];

    /// <summary>The centre of the facets' area.</summary>
    public Point Centroid()
    {
        double totalWeight = 0;
        Point moment = default;
        foreach (Facet facet in Facets)
        {
            double weight = Normal(facet).Length;
            totalWeight += weight;
            moment += (Points[facet.A] + Points[facet.B] + Points[facet.C]) * (weight / 3);
        }
        return moment * (1 / totalWeight);
    }

    public void Flip(int facet) => Facets[facet] = Facets[facet].Flipped;

    /// <summary>The facets along each edge, by the sorted edge.</summary>
    public Dictionary<Edge, EdgeUse> EdgeUses() => EdgeUses(Facets);

    public static Dictionary<Edge, EdgeUse> EdgeUses(List<Facet> facets)
    {
        Dictionary<Edge, EdgeUse> uses = new(2 * facets.Count);
        for (int facet = 0; facet < facets.Count; facet++)
        {
            foreach (Edge edge in facets[facet].Edges)
            {
                Edge key = edge.Sorted();
                if (uses.TryGetValue(key, out EdgeUse known))
                    uses[key] = known with { Count = known.Count + 1, LastFacet = facet };
                else
                    uses[key] = new(Count: 1, FirstFacet: facet, LastFacet: facet);
            }
        }
        return uses;
    }

    /// <summary>How many facets share an edge: two on a closed surface, and one on the rim of a hole.</summary>
    public readonly record struct EdgeUse(int Count, int FirstFacet, int LastFacet);

    /// <summary>One cube of a grid that fills space.</summary>
    private readonly record struct Cell(long X, long Y, long Z)
    {
        public static Cell Holding(Point point, double width)
        {
            long Index(double coordinate) => (long)Math.Floor(coordinate / width + CellOffset);
            return new(Index(point.X), Index(point.Y), Index(point.Z));
        }
    }
}
