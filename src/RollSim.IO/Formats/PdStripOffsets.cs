using RollSim.Hulls;

namespace RollSim.IO.Formats;

/// <summary>
/// PDstrip's geomet.out. It opens with the count of sections, T if they give one side only, and a draft. Each section
/// has its x, its counts of points and of gaps, every y, and then every z.
/// </summary>
internal static class PdStripOffsets
{
    /// <summary>Of the half-breadth. Two sides that differ by less were only rounded differently.</summary>
    private const double SymmetryTolerance = 0.01;

    /// <summary>Each station's port side; null if the file does not start as this format does.</summary>
    public static List<Point[]>? TryRead(string path, string text)
    {
        NumberRow? first = NumberRow.Split(text, path).FirstOrDefault();
        if (first is not { IsNumeric: true, Words.Length: 3 } || Logical(first.Words[1]) is null)
            return null;

        var values = new OffsetValues(path, NumberRow.Split(text, path));
        int count = values.Whole(2, OffsetValues.LargestCount);
        bool givesOneSide = Logical(values.Word()) == true;
        values.Skip(1);
        List<Point[]> stations = [];
        for (int i = 0; i < count; i++)
        {
            Point[] outline = ReadSection(values);
            stations.Add(givesOneSide ? outline : PortSide(outline, values));
        }
        return stations;
    }

    /// <summary>A truth value as Fortran writes it; null if the word is none.</summary>
    private static bool? Logical(string word) =>
        word.Trim('.').ToUpperInvariant() switch
        {
            "T" or "TRUE" => true,
            "F" or "FALSE" => false,
            _ => null,
        };

    private static Point[] ReadSection(OffsetValues values)
    {
        double x = values.Number();
        int points = values.Whole(1, OffsetValues.LargestCount);
        values.Whole(0, 0, "Sections with gaps, as twin hulls have, are not read from offsets; use a mesh.");
        double[] ys = values.Numbers(points);
        double[] zs = values.Numbers(points);
        return [.. ys.Zip(zs, (y, z) => new Point(x, y, z))];
    }

    /// <summary>Half of an outline that runs from one deck edge round the keel to the other.</summary>
    private static Point[] PortSide(Point[] outline, OffsetValues values)
    {
        double tolerance = SymmetryTolerance * outline.Max(point => Math.Abs(point.Y));
        for (int i = 0; i < outline.Length; i++)
        {
            Point opposite = outline[outline.Length - 1 - i];
            if ((outline[i].Mirrored - opposite).Length > tolerance)
                throw values.Error(
                    Invariant($"The section at x = {opposite.X} is not symmetric, ")
                        + "and RollSim takes only symmetric hulls."
                );
        }
        Point[] fromKeel = outline[(outline.Length / 2)..];
        return Array.ConvertAll(fromKeel, point => point with { Y = Math.Abs(point.Y) });
    }
}
