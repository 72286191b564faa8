namespace RollSim.IO.Formats;

/// <summary>
/// SEAWAY's hull file. After a version and a title come four main dimensions, the spacings of the stations, the order
/// of the coordinates, the stations themselves, and a scale for each axis.
/// </summary>
internal static class SeawayOffsets
{
    private const int TitleRows = 2;
    private const int MainDimensions = 4;

    /// <summary>Null if the file does not start as this format does.</summary>
    public static HullFile.Contents? TryRead(string path, string text)
    {
        if (!StartsAsSeaway([.. NumberRow.Split(text, path).Take(4)]))
            return null;

        var values = new FortranValues(path, NumberRow.Split(text, path).Skip(TitleRows));
        values.Skip(MainDimensions);
        double[] spacings = values.Numbers(values.Whole(1, FortranValues.MaxCount));
        bool heightComesFirst = values.Whole(1, 2) == 2;

        double x = 0;
        List<Point[]> stations = [ReadStation(values, x, heightComesFirst)];
        foreach (double spacing in spacings)
        {
            x += spacing;
            stations.Add(ReadStation(values, x, heightComesFirst));
        }

        double[] scales = values.Numbers(3);
        Point Scaled(Point point) => new(point.X * scales[0], point.Y * scales[1], point.Z * scales[2]);
        return HullFile.Contents.OfOffsets(path, stations.ConvertAll(side => Array.ConvertAll(side, Scaled)), []);
    }

    private static bool StartsAsSeaway(NumberRow[] rows)
    {
        static bool Holds(NumberRow row, int numbers) => row.IsNumeric && row.Words.Length == numbers;
        return rows is [var version, _, var dimensions, var spacingCount]
            && Holds(version, 1)
            && Holds(dimensions, MainDimensions)
            && Holds(spacingCount, 1);
    }

    /// <summary>A station has its number, count of intervals, distance off the centre, and port-side points.</summary>
    private static Point[] ReadStation(FortranValues values, double x, bool heightComesFirst)
    {
        values.Skip(1);
        int intervals = values.Whole(0, FortranValues.MaxCount);
        double offCentre = values.Number();
        if (offCentre != 0)
            throw values.Error("Twin hulls are not read from offsets. Use a mesh.");

        var side = new Point[intervals + 1];
        for (int i = 0; i < side.Length; i++)
        {
            double first = values.Number();
            double second = values.Number();
            side[i] = heightComesFirst ? new(x, second, first) : new(x, first, second);
        }
        return side;
    }
}
