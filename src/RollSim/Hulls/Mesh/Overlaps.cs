namespace RollSim.Hulls;

/// <summary>Cuts away the parts of facets that earlier facets already cover, where patches overlap.</summary>
internal sealed class Overlaps(Surface surface, double rounding, double widestGap)
{
    /// <summary>The cosine of the largest angle, 25°, between two meshes of the same surface.</summary>
    private const double MinCosine = 0.9;

    /// <summary>Fraction of the widest gap, or of the facet's width if less. A narrower overlap is a seam.</summary>
    private const double NarrowestShare = 0.1;

    private readonly BoxTree tree = new([.. surface.Facets.Select(facet => Bounds.Of(surface.Corners(facet)))]);

    /// <summary>The corners of the triangles that are left; null if nothing overlaps.</summary>
    public List<Point>? Trim()
    {
        // A patch that lies on another ends somewhere, so the search spreads from the edges of patches.
        HashSet<int> suspects = [];
        foreach (Surface.EdgeUse use in surface.EdgeUses().Values.Where(use => use.Count != 2))
            suspects.UnionWith([use.FirstFacet, use.LastFacet]);
        HashSet<int> overlapping = SpreadFrom(suspects);
        if (overlapping.Count == 0)
            return null;

        List<Point> corners = [];
        for (int facet = 0; facet < surface.Facets.Count; facet++)
        {
            List<Polygon> parts = overlapping.Contains(facet) ? Uncovered(facet) : [Shape(facet)];
            corners.AddRange(parts.SelectMany(part => part.Triangles()));
        }
        return corners;
    }

    private Polygon Shape(int facet) => new(surface.Corners(surface.Facets[facet]));

    private Point Normal(int facet) => surface.Normal(surface.Facets[facet]).Unit;

    private List<int> Near(int facet) => tree.Touching(Bounds.Of(Shape(facet).Corners).Widened(widestGap));

    private HashSet<int> SpreadFrom(HashSet<int> suspects)
    {
        HashSet<int> overlapping = [];
        var waiting = new Queue<int>(suspects);
        while (waiting.TryDequeue(out int facet))
        {
            double narrowest = NarrowestShare * Math.Min(widestGap, Shape(facet).Width);
            List<int> near = Near(facet);
            if (!near.Exists(other => other != facet && OverlapWidth(facet, other) > Math.Max(narrowest, rounding)))
                continue;
            overlapping.Add(facet);
            foreach (int other in near)
            {
                if (suspects.Add(other))
                    waiting.Enqueue(other);
            }
        }
        return overlapping;
    }

    /// <summary>Zero unless the two face the same way and lie on each other.</summary>
    private double OverlapWidth(int facet, int other)
    {
        Point normal = Normal(facet);
        Point otherNormal = Normal(other);
        bool areAlike = normal.Dot(otherNormal) > MinCosine;
        if (!areAlike)
            return 0;
        Polygon cover = Shape(other);
        Polygon hidden = Shape(facet).Under(cover, normal);
        if (hidden.Corners.Length < 3)
            return 0;
        double distance = Math.Abs((hidden.Centre - cover.Corners[0]).Dot(otherNormal));
        return distance <= widestGap ? hidden.Width : 0;
    }

    private List<Polygon> Uncovered(int facet)
    {
        Point normal = Normal(facet);
        List<Polygon> parts = [Shape(facet)];
        foreach (int other in Near(facet))
        {
            if (other < facet && OverlapWidth(facet, other) > rounding)
                parts = [.. parts.SelectMany(part => Uncovered(part, Shape(other), normal))];
        }
        return parts;
    }

    private IEnumerable<Polygon> Uncovered(Polygon part, Polygon cover, Point normal)
    {
        if (part.Under(cover, normal).Width > rounding)
            return part.Outside(cover, normal).Where(rest => rest.Width > rounding);
        return [part];
    }
}
