namespace RollSim.Hulls;

/// <summary>Divides a section's wetted outline into panels, keeping its corners however it was meshed.</summary>
internal static class SectionPanels
{
    /// <summary>Enough for added masses within about 1 %. Rounding up on each straight side adds a few.</summary>
    private const int PanelsPerGirth = 36;

    /// <summary>Fraction of the girth. A piece as short is only the rounding of a cut through a corner.</summary>
    private const double Negligible = 1e-9;

    /// <summary>Fraction of the girth. Narrower gaps are bridged, and shorter sides are dropped.</summary>
    private const double SmallestDetail = 1e-4;

    /// <summary>Fraction of the girth. Points that stray less than this from a straight side make no corner.</summary>
    private const double Straightness = 4e-4;

    /// <summary>Panels are shorter by this share at a side's ends, where the flow changes fastest.</summary>
    private const double Crowding = 0.6;

    public static Segment[] Of(IEnumerable<Segment> outline)
    {
        List<Segment> loose = [.. outline];
        double girth = loose.Sum(piece => piece.Length);
        loose.RemoveAll(piece => piece.Length <= Negligible * girth);

        IEnumerable<Segment> sides = Chains(loose, SmallestDetail * girth)
            .SelectMany(chain => StraightSides(chain, Straightness * girth))
            .Where(side => side.Length > SmallestDetail * girth);
        return [.. sides.SelectMany(side => Divide(side, (int)Math.Ceiling(PanelsPerGirth * side.Length / girth)))];
    }

    /// <summary>The points in order of each run of pieces that join end to end. This empties the list.</summary>
    public static IEnumerable<List<Point>> Chains(List<Segment> loose, double widestGap)
    {
        while (loose.Count > 0)
        {
            List<Point> chain = [.. loose[^1].Ends];
            loose.RemoveAt(loose.Count - 1);
            while (TakeNearest(loose, piece => (piece.From - chain[^1]).Length, widestGap) is { } next)
                chain.Add(next.To);
            while (TakeNearest(loose, piece => (piece.To - chain[0]).Length, widestGap) is { } previous)
                chain.Insert(0, previous.From);
            yield return chain;
        }
    }

    /// <summary>Removes and returns the piece that leaves the least gap; null if none is near enough.</summary>
    private static Segment? TakeNearest(List<Segment> loose, Func<Segment, double> gap, double widestGap)
    {
        if (loose.Count == 0)
            return null;
        Segment nearest = loose.MinBy(gap);
        if (gap(nearest) > widestGap)
            return null;
        loose.Remove(nearest);
        return nearest;
    }

    /// <summary>Splits at the point furthest from the chord until all are near it (Douglas and Peucker 1973).</summary>
    private static List<Segment> StraightSides(List<Point> line, double tolerance)
    {
        var chord = new Segment(line[0], line[^1]);
        double DistanceFromChord(int i)
        {
            Point offset = line[i] - chord.From;

            // The chord of a closed outline, such as a bulb's, has no direction.
            return chord.Length > tolerance ? offset.Cross(chord.Vector).Length / chord.Length : offset.Length;
        }

        int furthest = Enumerable.Range(0, line.Count - 1).MaxBy(DistanceFromChord);
        if (DistanceFromChord(furthest) <= tolerance)
            return [chord];
        return [.. StraightSides(line[..(furthest + 1)], tolerance), .. StraightSides(line[furthest..], tolerance)];
    }

    private static IEnumerable<Segment> Divide(Segment side, int count)
    {
        Point Node(int i)
        {
            double evenShare = (double)i / count;
            double towardsEnds = Crowding * double.SinPi(2.0 * i / count) / Math.Tau;
            return side.From + side.Vector * (evenShare - towardsEnds);
        }

        for (int i = 0; i < count; i++)
            yield return new(Node(i), Node(i + 1));
    }
}

/// <summary>A straight piece of a section on which the potential is constant, with z from the waterline.</summary>
internal sealed class Panel(Segment segment)
{
    public Point From { get; } = segment.From;

    public Point To { get; } = segment.To;

    public Point Middle { get; } = segment.Middle;

    public double Length { get; } = segment.Length;

    /// <summary>Of unit length, pointing into the water.</summary>
    public Point Normal { get; } =
        new Point(0, segment.To.Z - segment.From.Z, segment.From.Y - segment.To.Y) * (1 / segment.Length);
}
