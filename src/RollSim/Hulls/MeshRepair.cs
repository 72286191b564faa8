using RollSim.Numerics;

namespace RollSim.Hulls;

/// <summary>Makes loose triangles a closed surface about y = 0 that faces outwards, noting each thing done.</summary>
internal sealed class MeshRepair
{
    /// <summary>Of the diagonal. Some ten times the rounding of the single-precision numbers in an STL file.</summary>
    private const double WeldTolerance = 1e-6;

    /// <summary>Of the breadth. A half hull is seldom cut exactly at y = 0.</summary>
    private const double CentrePlaneTolerance = 2e-3;

    /// <summary>Of the breadth. A middle nearer than this to y = 0 is put down to uneven meshing.</summary>
    private const double OffCentreTolerance = 0.01;

    /// <summary>Of the breadth. The centre of a whole hull's surface lies nearer than this to its middle.</summary>
    private const double LopsidedTolerance = 0.005;

    private readonly Bounds bounds;

    /// <summary>Takes the corners of triangles, three at a time.</summary>
    public MeshRepair(IReadOnlyList<Point> corners)
    {
        bounds = BoundsOfSolid(corners);
        Surface = Weld(corners);
        if (IsHalf())
        {
            Warnings.Add(HullWarnings.Mirrored());
            Surface = Weld(Surface.BothSides(corners.Select(SnapToCentrePlane)));
        }
        else
        {
            Centre();
        }
        FirstPatch = Surface.Facets.Count;
        CloseAndFaceOutwards();
    }

    public Surface Surface { get; }

    /// <summary>Facets from here on were added to close holes.</summary>
    public int FirstPatch { get; }

    public List<Warning> Warnings { get; } = [];

    /// <summary>Refuses fewer than two triangles, a flat sheet, and a size that no choice of unit explains.</summary>
    private static Bounds BoundsOfSolid(IReadOnlyList<Point> corners)
    {
        if (corners.Count >= 6)
        {
            var bounds = Bounds.Of(corners);
            bool sizeIsPossible = bounds.Diagonal is > 1e-4 and < 1e7;
            bool isFlat = Math.Min(bounds.Breadth, bounds.Height) < 1e-5 * bounds.Diagonal;
            if (sizeIsPossible && !isFlat)
                return bounds;
        }
        throw new ModelException(
            "ship.hull",
            "The hull has no surface that could hold a volume. Check the file and its scale."
        );
    }

    private Surface Weld(IReadOnlyList<Point> corners) => Surface.Weld(corners, WeldTolerance * bounds.Diagonal);

    private bool IsOnCentrePlane(Point point) => Math.Abs(point.Y) < CentrePlaneTolerance * bounds.Breadth;

    private Point SnapToCentrePlane(Point point) => IsOnCentrePlane(point) ? point with { Y = 0 } : point;

    /// <summary>A body that ends at y = 0 is half a hull if it is open along that plane, or lopsided.</summary>
    private bool IsHalf()
    {
        bool endsAtCentrePlane = IsOnCentrePlane(bounds.Low) || IsOnCentrePlane(bounds.High);
        return endsAtCentrePlane && (IsOpenAlongKeel() || IsLopsided());
    }

    /// <summary>Only the lower half counts, since a whole hull without a deck may have its rim at y = 0 too.</summary>
    private bool IsOpenAlongKeel()
    {
        foreach (var (edge, use) in Surface.EdgeUses())
        {
            Point from = Surface.Points[edge.From];
            Point to = Surface.Points[edge.To];
            bool isLow = Math.Min(from.Z, to.Z) < bounds.Middle.Z;
            if (use.Count == 1 && isLow && IsOnCentrePlane(from) && IsOnCentrePlane(to))
                return true;
        }
        return false;
    }

    private bool IsLopsided()
    {
        List<Point> points = Surface.Points;
        double totalWeight = 0;
        double moment = 0;
        foreach (Facet facet in Surface.Facets)
        {
            double weight = Surface.Normal(facet).Length;
            totalWeight += weight;
            moment += weight * (points[facet.A].Y + points[facet.B].Y + points[facet.C].Y) / 3;
        }
        double centreOfSurface = moment / totalWeight;
        return Math.Abs(centreOfSurface - bounds.Middle.Y) > LopsidedTolerance * bounds.Breadth;
    }

    private void Centre()
    {
        double sideDifference = Math.Abs(bounds.Low.Y + bounds.High.Y);
        if (sideDifference <= OffCentreTolerance * bounds.Breadth)
            return;
        double middle = bounds.Middle.Y;
        Warnings.Add(HullWarnings.Centred(middle));
        List<Point> points = Surface.Points;
        for (int i = 0; i < points.Count; i++)
            points[i] = points[i] with { Y = points[i].Y - middle };
    }

    private void CloseAndFaceOutwards()
    {
        var alignment = FacetAlignment.Apply(Surface);
        if (alignment.ClosedBodies > 1)
            Warnings.Add(HullWarnings.SeveralBodies(alignment.ClosedBodies));

        int holes = HolePatches.Apply(Surface);
        if (holes > 0)
            Warnings.Add(HullWarnings.OpeningsClosed(holes));

        // Only once it is closed does the sign of its volume tell which way an open surface faces.
        int turned = alignment.TurnedFacets;
        if (Surface.Volume(Surface.Facets) < 0)
        {
            for (int facet = 0; facet < Surface.Facets.Count; facet++)
                Surface.Flip(facet);
            turned = FirstPatch - turned;
        }
        if (turned > 0)
            Warnings.Add(HullWarnings.FacetsTurned(turned, FirstPatch));
    }
}
