namespace RollSim.Hulls;

/// <summary>Draws a floating mesh by cutting it.</summary>
internal sealed class MeshShape(FloatingHull hull) : IHullShape
{
    /// <summary>As many stations as a lines plan has.</summary>
    private const int StationCount = 20;

    /// <summary>A cut for every five pixels or so of a wide drawing.</summary>
    private const int ProfileCuts = 200;

    /// <summary>Fraction of the length. The end cuts lie this far inside the hull, so as not to miss it.</summary>
    private const double Inset = 1e-5;

    /// <summary>Fraction of the hull's diagonal. Ends that lie nearer are drawn as one point.</summary>
    private const double Touching = 1e-6;

    public IReadOnlyList<double> Stations => Mesh.Bounds.Stations(StationCount);

    public double Midship => hull.Upright.Midship.X;

    public double Lcg => hull.Lcb;

    public double Kg => hull.Kg;

    public double Draft => hull.Draft;

    private HullMesh Mesh => hull.Upright.Mesh;

    public IReadOnlyList<Polyline> HalfSection(double x)
    {
        static Polyline Drawn(List<Point> chain) => new(chain.Select(point => point.Y), chain.Select(point => point.Z));
        return [.. SectionPanels.Chains(Mesh.Cut(x), Touching * Mesh.Bounds.Diagonal).Select(Drawn)];
    }

    /// <summary>
    /// Runs forward along the lowest points of many cuts and back along the highest. A hollow between the two, as over
    /// a bulb, is left out.
    /// </summary>
    public IReadOnlyList<Polyline> Profile()
    {
        List<Point> bottom = [];
        List<Point> top = [];
        for (int i = 0; i <= ProfileCuts; i++)
        {
            double x = Mesh.Bounds.Along(Math.Clamp((double)i / ProfileCuts, Inset, 1 - Inset));
            Point[] ends = [.. Mesh.Cut(x).SelectMany(piece => piece.Ends)];
            if (ends.Length == 0)
                continue;
            bottom.Add(ends.MinBy(point => point.Z));
            top.Add(ends.MaxBy(point => point.Z));
        }
        top.Reverse();
        Point[] loop = [.. bottom, .. top, .. bottom.Take(1)];
        return [new(loop.Select(point => point.X), loop.Select(point => point.Z))];
    }

    public double? WaterAboveG(double heel)
    {
        try
        {
            return hull.Heeled?.WaterAboveG(heel, Midship);
        }
        catch (ModelException)
        {
            // A ship that was given its own curve and angles is valid even if its hull cannot be heeled.
            return null;
        }
    }
}
