using RollSim.Hulls;
using RollSim.IO.Text;

namespace RollSim.IO.Formats;

/// <summary>Station offsets in the formats of SEAWAY and PDstrip. Both are streams of values whose lines may wrap anywhere.</summary>
internal sealed class OffsetsReader(string path, IEnumerable<NumberRow> rows)
{
    private readonly Queue<(NumberRow Row, int Place)> values = new(
        rows.SelectMany(row => row.Words.Select((_, place) => (row, place)))
    );

    /// <summary>Null if the file starts like neither.</summary>
    public static List<Point[]>? Read(string path, string text)
    {
        NumberRow[] start = [.. NumberRow.Split(text, path).Take(4)];
        if (
            start is [{ IsNumeric: true, Words: [_, var flag, _] }, ..]
            && flag.Trim('.').ToUpperInvariant() is "T" or "TRUE" or "F" or "FALSE"
        )
            return new OffsetsReader(path, NumberRow.Split(text, path)).PdStrip();
        return
            start
                is [
                    { IsNumeric: true, Words.Length: 1 },
                    _,
                    { IsNumeric: true, Words.Length: 4 },
                    { IsNumeric: true, Words.Length: 1 },
                ]
            ? new OffsetsReader(path, NumberRow.Split(text, path).Skip(2)).Seaway()
            : null;
    }

    private (NumberRow Row, int Place) Take() =>
        values.Count > 0
            ? values.Dequeue()
            : throw new InputException(new(path), "The file ends before its last station. It may be cut short.");

    private double Number() => Take() is var (row, place) ? row[place] : 0;

    private double[] Numbers(int count) => [.. Enumerable.Range(0, count).Select(_ => Number())];

    private int Count(int least, int most, string remedy = "Check the count, and the values before it.") =>
        Take() is var (row, place) && row.Whole(place) is var count && count >= least && count <= most
            ? count
            : throw row.Error(
                Invariant(
                    $"{row.Words[place]} should be {(least == most ? $"{least}" : $"from {least} to {most}")} here. {remedy}"
                )
            );

    private List<Point[]> PdStrip()
    {
        int count = Count(2, 10_000);
        bool symmetric =
            Take() is var (row, place)
            && row.Words[place].Trim('.').StartsWith("T", StringComparison.OrdinalIgnoreCase);
        Number();
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                {
                    var (x, points) = (Number(), Count(1, 10_000));
                    Count(0, 0, "Sections with gaps, as twin hulls have, are not read from offsets; use a mesh.");
                    Point[] outline = [.. Numbers(points).Zip(Numbers(points), (y, z) => new Point(x, y, z))];
                    if (symmetric)
                        return outline;
                    double size = outline.Max(point => Math.Abs(point.Y));
                    return outline
                        .Zip(outline.Reverse())
                        .All(pair => (pair.First.Mirrored - pair.Second).Length <= 0.01 * size)
                        ? [.. outline[(points / 2)..].Select(point => point with { Y = Math.Abs(point.Y) })]
                        : throw new InputException(
                            new(path),
                            Invariant(
                                $"The section at x = {x} is not symmetric, and RollSim takes only symmetric hulls."
                            )
                        );
                }),
        ];
    }

    private List<Point[]> Seaway()
    {
        Numbers(4);
        double[] spacings = Numbers(Count(1, 10_000));
        bool heightFirst = Count(1, 2) == 2;
        double x = 0;
        Point[][] stations =
        [
            .. spacings
                .Prepend(0)
                .Select(spacing =>
                {
                    x += spacing;
                    Number();
                    int intervals = Count(0, 10_000);
                    if (Number() != 0)
                        throw new InputException(new(path), "Twin hulls are not read from offsets. Use a mesh.");
                    return Numbers(2 * intervals + 2)
                        .Chunk(2)
                        .Select(pair => heightFirst ? new Point(x, pair[1], pair[0]) : new Point(x, pair[0], pair[1]))
                        .ToArray();
                }),
        ];
        double[] scales = Numbers(3);
        return
        [
            .. stations.Select(side =>
                Array.ConvertAll(side, point => new Point(
                    point.X * scales[0],
                    point.Y * scales[1],
                    point.Z * scales[2]
                ))
            ),
        ];
    }
}
