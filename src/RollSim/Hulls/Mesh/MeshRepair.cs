namespace RollSim.Hulls;

/// <summary>Makes loose triangles a closed surface about y = 0 that faces outwards, noting each thing done.</summary>
internal sealed class MeshRepair
{
    /// <summary>Fraction of the diagonal. About ten times the rounding of the floats in an STL file.</summary>
    private const double WeldTolerance = 1e-6;

    /// <summary>Fraction of the breadth. A half hull is seldom cut exactly at y = 0.</summary>
    private const double CentrePlaneTolerance = 2e-3;

    /// <summary>Fraction of the breadth. A middle nearer than this to y = 0 is put down to uneven meshing.</summary>
    private const double OffCentreTolerance = 0.01;

    /// <summary>Fraction of the breadth. A whole hull's centroid lies nearer than this to its middle.</summary>
    private const double LopsidedTolerance = 0.005;

    /// <summary>Fraction of the diagonal. A corner written to five or six figures lies this near to its edge.</summary>
    private const double SeamRounding = 1e-5;

    /// <summary>Fraction of the breadth, or of the height if greater. A wider gap is an opening, not a seam.</summary>
    private const double WidestGap = 0.005;

    /// <summary>Fraction of the height. A rim this near the top was meant to be level with it.</summary>
    private const double UnevenTop = 0.005;

    private const string UpRemedy = "Give ship.hull.up, the file's axis that points up: y, -y, z or -z.";

    private readonly Bounds bounds;

    /// <summary>Takes the corners of triangles, three at a time.</summary>
    public MeshRepair(IReadOnlyList<Point> corners, HullAxes axes)
    {
        bounds = BoundsOfSolid(corners);
        Surface = JoinPatches(Weld(corners));
        if (axes.Up is not ("z" or "-z"))
            DoubtSideways();
        if (IsOpenUnderneath())
            Warnings.Add(
                new Warning(
                    "hull_open_underneath",
                    "The hull has no bottom, so it may lie on its side or upside down. " + UpRemedy
                )
            );
        if (IsHalf())
        {
            Warnings.Add(new Warning("hull_mirrored", "The hull file holds one side, which is mirrored about y = 0."));
            IEnumerable<Point> half = Surface.Facets.SelectMany(Surface.Corners);
            Surface = Weld(Surface.BothSides(half.Select(SnapToCentrePlane)));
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
            var bounds = Bounds.Of([.. corners]);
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

    private bool LiesInCentrePlane(Segment edge) => IsOnCentrePlane(edge.From) && IsOnCentrePlane(edge.To);

    private IEnumerable<Segment> Rim() =>
        Surface.RimEdges().Select(edge => new Segment(Surface.Points[edge.From], Surface.Points[edge.To]));

    private Point SnapToCentrePlane(Point point) => IsOnCentrePlane(point) ? point with { Y = 0 } : point;

    /// <summary>A body that ends at y = 0 is half a hull if it is open along that plane, or lopsided.</summary>
    private bool IsHalf()
    {
        bool endsAtCentrePlane = IsOnCentrePlane(bounds.Low) || IsOnCentrePlane(bounds.High);
        return endsAtCentrePlane && (IsOpenAlongKeel() || IsLopsided());
    }

    /// <summary>Only the lower half counts, since a whole hull without a deck may have its rim at y = 0 too.</summary>
    private bool IsOpenAlongKeel() =>
        Rim().Any(edge => Math.Min(edge.From.Z, edge.To.Z) < bounds.Middle.Z && LiesInCentrePlane(edge));

    /// <summary>
    /// Whether the mesh ends at its lowest level in a long rim, as one cut at a waterline or centre plane does.
    /// </summary>
    private bool IsOpenUnderneath()
    {
        bool IsLowest(Point point) => point.Z - bounds.Low.Z < CentrePlaneTolerance * bounds.Height;

        // An edge in the centre plane is the keel of a half hull.
        bool IsUnderneath(Segment edge) => IsLowest(edge.From) && IsLowest(edge.To) && !LiesInCentrePlane(edge);
        return Rim().Where(IsUnderneath).Sum(edge => Math.Abs(edge.Vector.X)) > bounds.Length / 2;
    }

    private bool IsLopsided() => Math.Abs(Surface.Centroid().Y - bounds.Middle.Y) > LopsidedTolerance * bounds.Breadth;

    /// <summary>A hull that is alike above and below z = 0, but not on both sides of y = 0, lies on its side.</summary>
    private void DoubtSideways()
    {
        double tolerance = LopsidedTolerance * bounds.Height;
        if (Math.Abs(bounds.Middle.Z) > tolerance || Math.Abs(Surface.Centroid().Z) > tolerance)
            return;
        bool isLopsided = IsLopsided();
        if (isLopsided && !IsOpenAlongKeel())
            throw new ModelException(
                "ship.hull",
                "The hull seems to lie on its side: its top and bottom are alike, and its sides are not. " + UpRemedy
            );
        if (isLopsided || IsOffCentre())
            Warnings.Add(
                new Warning(
                    "hull_may_lie_on_side",
                    "The hull's top and bottom are mirror images, so it may lie on its side. " + UpRemedy
                )
            );
    }

    /// <summary>Makes one surface of patches that overlap, or whose corners do not match.</summary>
    private Surface JoinPatches(Surface patches)
    {
        if (patches.EdgeUses().Values.All(use => use.Count == 2))
            return patches;
        double rounding = SeamRounding * bounds.Diagonal;
        double widestGap = WidestGap * Math.Max(bounds.Breadth, bounds.Height);
        if (new Overlaps(patches, WeldTolerance * bounds.Diagonal, widestGap).Trim() is { } trimmed)
        {
            Warnings.Add(
                new Warning(
                    "hull_overlaps_trimmed",
                    "Some of the hull's patches lie on each other. The shared part counts once."
                )
            );
            patches = Weld(trimmed);
        }
        double joinedGap = Seams.Join(patches, rounding, widestGap);
        if (joinedGap > 0)
            Warnings.Add(SeamsJoinedWarning(joinedGap));
        LevelTop(patches);
        return patches;
    }

    /// <summary>A mesh cut at the waterline is seldom cut exactly, and an uneven lid would dip under water.</summary>
    private void LevelTop(Surface surface)
    {
        double top = bounds.High.Z;
        foreach (int index in surface.RimPoints())
        {
            Point point = surface.Points[index];
            if (top - point.Z < UnevenTop * bounds.Height)
                surface.Points[index] = point with { Z = top };
        }
    }

    private bool IsOffCentre() => Math.Abs(bounds.Low.Y + bounds.High.Y) > OffCentreTolerance * bounds.Breadth;

    private void Centre()
    {
        if (!IsOffCentre())
            return;
        double middle = bounds.Middle.Y;
        Warnings.Add(CentredWarning(middle));
        List<Point> points = Surface.Points;
        for (int i = 0; i < points.Count; i++)
            points[i] = points[i] with { Y = points[i].Y - middle };
    }

    private void CloseAndFaceOutwards()
    {
        var alignment = new FacetAlignment(Surface);
        alignment.Apply();
        if (alignment.ClosedBodies > 1)
            Warnings.Add(SeveralBodiesWarning(alignment.ClosedBodies));

        int holes = HolePatches.Apply(Surface);
        if (holes > 0)
            Warnings.Add(OpeningsClosedWarning(holes));

        // Only once it is closed does the sign of its volume tell which way an open surface faces.
        int turned = alignment.TurnedFacets;
        if (Surface.Volume(Surface.Facets) < 0)
        {
            for (int facet = 0; facet < Surface.Facets.Count; facet++)
                Surface.Flip(facet);
            turned = FirstPatch - turned;
        }
        if (turned > 0)
            Warnings.Add(FacetsTurnedWarning(turned, FirstPatch));
    }

    private static Warning CentredWarning(double middle) =>
        new Warning(
            "hull_centred",
            $"The hull's centreline is taken to be its middle, y = {Rounded(middle, 3)} m.",
            ("centreline_y_m", middle)
        );

    private static Warning FacetsTurnedWarning(int turned, int facets) =>
        new Warning(
            "hull_facets_turned",
            Invariant($"{turned} of the hull's {facets} facets faced inwards, and are turned."),
            ("turned", turned),
            ("facets", facets)
        );

    private static Warning SeveralBodiesWarning(int bodies) =>
        new Warning(
            "hull_several_bodies",
            Invariant($"The hull file holds {bodies} closed bodies. ")
                + "Their volumes are added, so any overlap or inner tank counts twice.",
            ("bodies", bodies)
        );

    private static Warning OpeningsClosedWarning(int openings)
    {
        string noun = openings > 1 ? "openings" : "opening";
        return new Warning(
            "hull_openings_closed",
            Invariant($"The hull has {openings} {noun}, such as a missing deck or a crack, ")
                + "closed here with flat patches. GZ treats them as watertight.",
            ("openings", openings)
        );
    }

    private static Warning SeamsJoinedWarning(double widestGap) =>
        new Warning(
            "hull_seams_joined",
            $"The hull's patches miss each other by up to {Plain(widestGap, 2)} m, and are joined.",
            ("gap_m", widestGap)
        );
}
