using RollSim.Numerics;

namespace RollSim.Hulls;

/// <summary>Welds loose triangles, mirrors a half hull, turns every facet outwards and closes holes, noting each thing done.</summary>
internal sealed class MeshRepair
{
    public MeshRepair(IReadOnlyList<Point> corners)
    {
        var (low, high) = corners.Count >= 6 ? Hull.Bounds(corners) : default;
        double size = (high - low).Length,
            breadth = high.Y - low.Y;
        if (!(size is > 1e-4 and < 1e7) || Math.Min(breadth, high.Z - low.Z) < 1e-5 * size)
            throw new ModelException(
                "ship.hull",
                "The hull has no surface that could hold a volume. Check the file and its scale."
            );
        Weld(corners, 1e-6 * size);
        if (Math.Min(Math.Abs(low.Y), Math.Abs(high.Y)) < 2e-3 * breadth && IsHalf(2e-3 * breadth, low, high))
        {
            Notes.Add("The hull file holds one side, which is mirrored about y = 0.");
            Point Snapped(Point point) => Math.Abs(point.Y) < 2e-3 * breadth ? point with { Y = 0 } : point;
            Point[][] side =
            [
                .. corners.Select(Snapped).Chunk(3).Where(triangle => triangle.Any(point => point.Y != 0)),
            ];
            Weld(
                [
                    .. side.SelectMany(triangle => triangle),
                    .. side.SelectMany(triangle => triangle.Reverse().Select(point => point.Mirrored)),
                ],
                1e-6 * size
            );
        }
        else if (Math.Abs(low.Y + high.Y) > 0.01 * breadth)
        {
            Notes.Add(
                Invariant($"The hull's centreline is taken to be its middle, y = {(low.Y + high.Y) / 2:0.###} m.")
            );
            Points = [.. Points.Select(point => point with { Y = point.Y - (low.Y + high.Y) / 2 })];
        }
        int flipped = AlignNeighbours();
        FirstPatch = Facets.Count;
        CloseHoles();
        if (Volume(Facets) < 0)
            (Facets, flipped) = (Facets.ConvertAll(facet => facet.Flipped), FirstPatch - flipped);
        if (flipped > 0)
            Notes.Add(Invariant($"{flipped} of the hull's {FirstPatch} facets faced inwards, and are turned."));
    }

    public List<Point> Points { get; private set; } = [];

    public List<Facet> Facets { get; private set; } = [];

    public int FirstPatch { get; }

    public List<Warning> Notes { get; } = [];

    private void Weld(IReadOnlyList<Point> corners, double tolerance)
    {
        Dictionary<(long, long, long), int> places = [];
        (Points, Facets) = ([], []);
        int Place(Point p)
        {
            // The odd offset keeps round coordinates, which meshes are full of, away from the edges of the cells.
            var cell = (
                (long)Math.Floor(p.X / tolerance + 0.437),
                (long)Math.Floor(p.Y / tolerance + 0.437),
                (long)Math.Floor(p.Z / tolerance + 0.437)
            );
            if (places.TryAdd(cell, Points.Count))
                Points.Add(p);
            return places[cell];
        }
        HashSet<(int, int, int)> seen = [];
        for (int i = 0; i + 2 < corners.Count; i += 3)
        {
            var (a, b, c) = (Place(corners[i]), Place(corners[i + 1]), Place(corners[i + 2]));
            int least = Math.Min(a, Math.Min(b, c)),
                most = Math.Max(a, Math.Max(b, c));
            if (a != b && b != c && a != c && seen.Add((least, a + b + c - least - most, most)))
                Facets.Add(new(a, b, c));
        }
        if (Facets.Count == 0)
            throw new ModelException("ship.hull", "The hull has no facet with any area. Check the file.");
    }

    /// <summary>A body that touches y = 0 is half a hull if it is open along that plane, or lopsided.</summary>
    private bool IsHalf(double tolerance, Point low, Point high)
    {
        (int From, int To)[] open = [.. OpenEdges()];
        double area = Facets.Sum(facet => Normal(facet).Length),
            centre =
                Facets.Sum(facet =>
                    Normal(facet).Length * (Points[facet.A].Y + Points[facet.B].Y + Points[facet.C].Y) / 3
                ) / area;
        return open.Any(edge =>
                Math.Abs(Points[edge.From].Y) < tolerance
                && Math.Abs(Points[edge.To].Y) < tolerance
                && Math.Min(Points[edge.From].Z, Points[edge.To].Z) < (low.Z + high.Z) / 2
            )
            || Math.Abs(centre - (low.Y + high.Y) / 2) > 0.005 * (high.Y - low.Y);
    }

    private Point Normal(Facet facet) => (Points[facet.B] - Points[facet.A]).Cross(Points[facet.C] - Points[facet.A]);

    private double Volume(IEnumerable<Facet> facets) =>
        facets.Sum(facet => Normal(facet).Dot(Points[facet.A] - Points[0])) / 6;

    /// <summary>For each edge, how many facets use it and the first two of them.</summary>
    private Dictionary<(int, int), (int Count, int First, int Second)> Users()
    {
        Dictionary<(int, int), (int Count, int First, int Second)> users = new(2 * Facets.Count);
        foreach (var (i, facet) in Facets.Index())
        {
            foreach (var edge in facet.Edges)
                users[Unordered(edge)] = users.TryGetValue(Unordered(edge), out var known)
                    ? (known.Count + 1, known.First, i)
                    : (1, i, -1);
        }
        return users;
    }

    private static (int, int) Unordered((int From, int To) edge) =>
        (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To));

    private IEnumerable<(int From, int To)> OpenEdges() =>
        Users().Where(edge => edge.Value.Count == 1).Select(edge => edge.Key);

    /// <summary>Makes neighbours agree. A closed piece then faces outwards, and an open one as most of it did.</summary>
    private int AlignNeighbours()
    {
        var users = Users();
        bool[] reached = new bool[Facets.Count],
            turned = new bool[Facets.Count];
        int bodies = 0;
        void Turn(int i) => (Facets[i], turned[i]) = (Facets[i].Flipped, !turned[i]);
        for (int seed = 0; seed < Facets.Count; seed++)
        {
            if (reached[seed])
                continue;
            List<int> piece = [seed];
            bool closed = reached[seed] = true;
            for (int k = 0; k < piece.Count; k++)
            {
                foreach (var edge in Facets[piece[k]].Edges)
                {
                    var (count, first, second) = users[Unordered(edge)];
                    int other = first == piece[k] ? second : first;
                    closed &= count == 2;
                    if (count != 2 || reached[other])
                        continue;
                    reached[other] = true;
                    piece.Add(other);
                    if (Facets[other].Edges.Contains(edge))
                        Turn(other);
                }
            }
            if (closed ? Volume(piece.Select(i => Facets[i])) < 0 : 2 * piece.Count(i => turned[i]) > piece.Count)
                piece.ForEach(Turn);
            if (closed)
                bodies++;
        }
        if (bodies > 1)
            Notes.Add(
                Invariant(
                    $"The hull file holds {bodies} closed bodies. Their volumes are added, so any overlap or inner tank counts twice."
                )
            );
        return turned.Count(each => each);
    }

    /// <summary>Each connected rim is joined to its own centre.</summary>
    private void CloseHoles()
    {
        Dictionary<(int, int), int> surplus = [];
        foreach (var edge in Facets.SelectMany(facet => facet.Edges))
            surplus[Unordered(edge)] = surplus.GetValueOrDefault(Unordered(edge)) + (edge.From < edge.To ? 1 : -1);
        (int From, int To)[] rim =
        [
            .. surplus.SelectMany(each =>
                Enumerable.Repeat(each.Value > 0 ? each.Key : (each.Key.Item2, each.Key.Item1), Math.Abs(each.Value))
            ),
        ];
        int[] group = [.. Enumerable.Range(0, Points.Count)];
        int Root(int i)
        {
            while (group[i] != i)
                i = group[i] = group[group[i]];
            return i;
        }
        foreach (var (from, to) in rim)
            group[Root(from)] = Root(to);
        var holes = rim.GroupBy(edge => Root(edge.From)).ToArray();
        foreach (var hole in holes)
        {
            double Length((int From, int To) edge) => (Points[edge.To] - Points[edge.From]).Length;
            Points.Add(
                hole.Aggregate(default(Point), (sum, edge) =>
                    sum + (Points[edge.From] + Points[edge.To]) * Length(edge)
                ) * (0.5 / hole.Sum(Length))
            );
            Facets.AddRange(hole.Select(edge => new Facet(edge.To, edge.From, Points.Count - 1)));
        }
        if (holes.Length > 0)
            Notes.Add(
                Invariant(
                    $"The hull has {holes.Length} opening{(holes.Length > 1 ? "s" : "")}, such as a missing deck or a crack, closed here with flat patches. GZ treats them as watertight."
                )
            );
    }
}
