namespace RollSim.Hulls;

/// <summary>Divides a section's wetted outline into panels, keeping its corners however finely or coarsely it was meshed.</summary>
internal static class SectionPanels
{
    private const int Wanted = 36;

    public static (Point From, Point To)[] Of(IEnumerable<(Point From, Point To)> outline)
    {
        List<(Point From, Point To)> pieces = [.. outline];
        double girth = pieces.Sum(Length);
        pieces.RemoveAll(piece => Length(piece) <= 1e-9 * girth);
        return
        [
            .. Chains(pieces, 1e-4 * girth)
                .SelectMany(chain => Simplify(chain, 4e-4 * girth))
                .Where(side => Length(side) > 1e-4 * girth)
                .SelectMany(side =>
                {
                    // Panels shorten towards each corner, where the flow changes fastest.
                    int count = (int)Math.Ceiling(Wanted * Length(side) / girth);
                    Point At(int i) =>
                        side.From
                        + (side.To - side.From) * ((double)i / count - 0.6 * double.SinPi(2.0 * i / count) / Math.Tau);
                    return Enumerable.Range(0, count).Select(i => (At(i), At(i + 1)));
                }),
        ];
    }

    private static double Length((Point From, Point To) piece) => (piece.To - piece.From).Length;

    private static IEnumerable<List<Point>> Chains(List<(Point From, Point To)> pieces, double gap)
    {
        while (pieces.Count > 0)
        {
            List<Point> chain = [pieces[^1].From, pieces[^1].To];
            pieces.RemoveAt(pieces.Count - 1);
            foreach (bool forwards in new[] { true, false })
            {
                while (pieces.Count > 0)
                {
                    var (next, distance) = pieces
                        .Select(
                            (piece, i) =>
                                (i, Distance: (forwards ? piece.From - chain[^1] : piece.To - chain[0]).Length)
                        )
                        .MinBy(each => each.Distance);
                    if (distance > gap)
                        break;
                    chain.Insert(forwards ? chain.Count : 0, forwards ? pieces[next].To : pieces[next].From);
                    pieces.RemoveAt(next);
                }
            }
            yield return chain;
        }
    }

    /// <summary>Douglas and Peucker's method.</summary>
    private static IEnumerable<(Point From, Point To)> Simplify(List<Point> line, double tolerance)
    {
        Point chord = line[^1] - line[0];
        double Off(int i) =>
            chord.Length > tolerance
                ? (line[i] - line[0]).Cross(chord).Length / chord.Length
                : (line[i] - line[0]).Length;
        int furthest = Enumerable.Range(0, line.Count - 1).MaxBy(Off);
        return Off(furthest) <= tolerance
            ? [(line[0], line[^1])]
            : Simplify(line[..(furthest + 1)], tolerance).Concat(Simplify(line[furthest..], tolerance));
    }
}
