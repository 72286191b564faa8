namespace RollSim.Hulls;

/// <summary>The port half of one cross-section of a floating hull.</summary>
internal sealed class Station
{
    private readonly List<Segment> outline;

    public Station(HullMesh mesh, double x, double waterline)
    {
        X = x;
        outline = mesh.Cut(x);
        Wetted = WettedPart(outline, waterline);
        Section = Measure(x, Wetted);
    }

    public double X { get; }

    /// <summary>Whether the cut misses the hull altogether.</summary>
    public bool IsEmpty => outline.Count == 0;

    /// <summary>The outline under water, with z from the waterline.</summary>
    public IReadOnlyList<Segment> Wetted { get; }

    /// <summary>The immersed beam, draft and area of both halves.</summary>
    public HullSection Section { get; }

    /// <summary>The point that reaches furthest out and up, with z from the baseline.</summary>
    public Point DeckEdge() => outline.SelectMany(piece => piece.Ends).MaxBy(point => point.Y + point.Z);

    /// <summary>The point that reaches furthest out and down, with z from the baseline.</summary>
    public Point TurnOfBilge() => outline.SelectMany(piece => piece.Ends).MaxBy(point => point.Y - point.Z);

    private static List<Segment> WettedPart(List<Segment> outline, double waterline)
    {
        List<Segment> wetted = [];
        foreach (Segment piece in outline)
        {
            if (piece.Clip(point => waterline - point.Z) is { } wet)
                wetted.Add(new(wet.From.Above(waterline), wet.To.Above(waterline)));
        }
        return wetted;
    }

    /// <summary>Sums over the pieces, which therefore need not be in order.</summary>
    private static HullSection Measure(double x, IReadOnlyList<Segment> wetted)
    {
        double halfBeam = wetted.Sum(piece => piece.Vector.Y);
        double lowest = wetted.Select(piece => Math.Min(piece.From.Z, piece.To.Z)).DefaultIfEmpty().Min();
        double area = wetted.Sum(piece => (piece.From.Y + piece.To.Y) * piece.Vector.Z);
        return new(x, Beam: 2 * halfBeam, Draft: -lowest, area);
    }
}
