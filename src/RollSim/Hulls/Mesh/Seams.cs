namespace RollSim.Hulls;

/// <summary>
/// Joins patches whose corners do not match. Each corner on one side of a seam becomes a corner of the other side too,
/// so that both follow the same line. The narrowest seams are joined first.
/// </summary>
internal sealed class Seams
{
    /// <summary>Fraction of an edge's length. A chord across 45° of a curve sags by a tenth of its length.</summary>
    private const double DeepestSag = 0.12;

    /// <summary>Sag may be this many times the widest gap, so that long edges do not reach across the hull.</summary>
    private const double MaxSagInGaps = 8;

    /// <summary>The cosine of the largest angle, about 35°, between the two sides of a seam.</summary>
    private const double MinParallel = 0.8;

    /// <summary>The cosine of the sharpest knuckle, 45°. The rims at a fine bow are near, but are no seam.</summary>
    private const double SharpestKnuckle = 0.7;

    /// <summary>Fraction of the shorter edge. Edges that run beside each other for less just meet end to end.</summary>
    private const double MinShareBeside = 1e-3;

    /// <summary>Where several patches meet, each pass joins one more.</summary>
    private const int MaxPasses = 4;

    /// <summary>The shares of the widest gap that are tried in turn.</summary>
    private static readonly double[] GapShares = [1.0 / 64, 1.0 / 16, 0.25, 1];

    private readonly List<Point> points;
    private readonly HashSet<int> rimPoints;
    private readonly double rounding;

    /// <summary>The facets that touch a rim. No other can change.</summary>
    private List<Facet> border;

    private double widestJoined;

    private Seams(Surface surface, double rounding)
    {
        this.rounding = rounding;
        points = surface.Points;
        rimPoints = surface.RimPoints();
        border = surface.Facets.FindAll(TouchesRim);
    }

    /// <summary>Returns the widest gap that was closed; zero if none was wider than the rounding.</summary>
    public static double Join(Surface surface, double rounding, double widestGap)
    {
        var seams = new Seams(surface, rounding);
        bool changed = seams.JoinWithin(new(rounding, Sag: 0));
        foreach (double share in GapShares)
            changed |= seams.JoinWithin(new(share * widestGap, Sag: 0));
        changed |= seams.JoinWithin(new(widestGap, MaxSagInGaps * widestGap));
        if (changed)
        {
            surface.Facets.RemoveAll(seams.TouchesRim);
            surface.Facets.AddRange(seams.border);
        }
        return seams.widestJoined > rounding ? seams.widestJoined : 0;
    }

    private bool TouchesRim(Facet facet) =>
        rimPoints.Contains(facet.A) || rimPoints.Contains(facet.B) || rimPoints.Contains(facet.C);

    private bool JoinWithin(Reach reach)
    {
        int passes = 0;
        while (passes < MaxPasses && JoinOnce(reach))
            passes++;
        return passes > 0;
    }

    private bool JoinOnce(Reach reach)
    {
        List<FreeEdge> edges = FreeEdges();
        var tree = new BoxTree([.. edges.Select(edge => edge.Bounds)]);
        var stitches = new Stitches(points);
        foreach (FreeEdge edge in edges)
        {
            foreach (int corner in (int[])[edge.Edge.From, edge.Edge.To])
            {
                Bounds around = Bounds.Of(points[corner]).Widened(Math.Max(reach.Gap, reach.Sag));
                IEnumerable<FreeEdge> near = tree.Touching(around).Select(index => edges[index]);
                if (OtherSide(edge, corner, near, reach) is { } other)
                    Stitch(corner, other, stitches);
            }
        }
        if (stitches.IsEmpty)
            return false;
        border = stitches.Sew(border);
        return true;
    }

    private List<FreeEdge> FreeEdges()
    {
        List<FreeEdge> free = [];
        Dictionary<Edge, Surface.EdgeUse> uses = Surface.EdgeUses(border);
        foreach (Facet facet in border)
        {
            foreach (Edge edge in facet.Edges)
            {
                if (uses[edge.Sorted()].Count == 1 && rimPoints.Contains(edge.From) && rimPoints.Contains(edge.To))
                    free.Add(new(edge, facet, points));
            }
        }
        return free;
    }

    /// <summary>The edge across the seam that is nearest to one end of an edge; null if none is in reach.</summary>
    private FreeEdge? OtherSide(FreeEdge edge, int corner, IEnumerable<FreeEdge> candidates, Reach reach)
    {
        Point GapTo(FreeEdge other) => points[corner] - other.NearestTo(points[corner]);
        bool IsAcrossSeam(FreeEdge other)
        {
            if (other == edge || other.Apex == corner || !RunSideBySide(edge, other))
                return false;
            Point gap = GapTo(other);
            bool faceEachOther = edge.Outwards.Dot(other.Outwards) < SharpestKnuckle;
            return gap.Length <= rounding || (faceEachOther && reach.Spans(gap, other));
        }
        return candidates.Where(IsAcrossSeam).MinBy(other => GapTo(other).Length);
    }

    private static bool RunSideBySide(FreeEdge edge, FreeEdge other)
    {
        double shorter = Math.Min(edge.Line.Length, other.Line.Length);
        bool areParallel = Math.Abs(edge.Direction.Dot(other.Direction)) > MinParallel;
        return areParallel && other.LengthBeside(edge) > MinShareBeside * shorter;
    }

    /// <summary>A corner opposite an end of the edge becomes one with that end. Any other splits the edge.</summary>
    private void Stitch(int corner, FreeEdge other, Stitches stitches)
    {
        if (corner == other.Edge.From || corner == other.Edge.To)
            return;
        Point point = points[corner];
        double gap = (point - other.NearestTo(point)).Length;
        widestJoined = Math.Max(widestJoined, gap);

        double fromStart = other.Along(point);
        double fromEnd = other.Line.Length - fromStart;
        if (Math.Min(fromStart, fromEnd) <= Math.Max(gap, rounding))
            stitches.Merge(corner, fromStart < fromEnd ? other.Edge.From : other.Edge.To);
        else
            stitches.Split(other.Edge, corner);
    }

    /// <summary>How far a corner may lie from an edge: in any direction, and as a curve lies off its chord.</summary>
    private readonly record struct Reach(double Gap, double Sag)
    {
        public bool Spans(Point offset, FreeEdge edge)
        {
            if (offset.Length <= Gap)
                return true;
            bool liesOverFacet = offset.Dot(edge.Outwards) < -Gap;
            return !liesOverFacet && offset.Length <= Math.Min(Sag, DeepestSag * edge.Line.Length);
        }
    }
}

/// <summary>A side that only one facet has: part of a seam, or of the rim of an opening.</summary>
internal sealed class FreeEdge
{
    public FreeEdge(Edge edge, Facet facet, List<Point> points)
    {
        Edge = edge;
        Apex = facet.Opposite(edge);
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

/// <summary>Corners to be made one and edges to be split, gathered so that they can be applied together.</summary>
internal sealed class Stitches(List<Point> points)
{
    private readonly Dictionary<int, int> mergedInto = [];
    private readonly Dictionary<Edge, List<int>> splits = [];

    public bool IsEmpty => mergedInto.Count == 0 && splits.Count == 0;

    public void Merge(int corner, int other)
    {
        int first = Survivor(corner);
        int second = Survivor(other);
        if (first != second)
            mergedInto[Math.Max(first, second)] = Math.Min(first, second);
    }

    public void Split(Edge edge, int corner)
    {
        splits.TryAdd(edge, []);
        splits[edge].Add(corner);
    }

    /// <summary>The facets after the stitches, without any that collapse. This uses the splits up.</summary>
    public List<Facet> Sew(List<Facet> facets)
    {
        List<Facet> sewn = [];
        foreach (Facet facet in facets)
            AddSplit(facet, sewn);
        return sewn;
    }

    private int Survivor(int corner)
    {
        while (mergedInto.TryGetValue(corner, out int next))
            corner = next;
        return corner;
    }

    /// <summary>Fans out from the corner opposite a split edge. The outer parts may have split edges too.</summary>
    private void AddSplit(Facet facet, List<Facet> sewn)
    {
        foreach (Edge edge in facet.Edges)
        {
            if (!splits.Remove(edge, out List<int>? corners))
                continue;
            Point direction = points[edge.To] - points[edge.From];
            IEnumerable<int> inOrder = corners.Select(Survivor).Distinct().OrderBy(i => points[i].Dot(direction));
            int[] chain = [edge.From, .. inOrder, edge.To];
            for (int i = 1; i < chain.Length; i++)
                AddSplit(new(chain[i - 1], chain[i], facet.Opposite(edge)), sewn);
            return;
        }

        var merged = new Facet(Survivor(facet.A), Survivor(facet.B), Survivor(facet.C));
        if (!merged.IsCollapsed)
            sewn.Add(merged);
    }
}
