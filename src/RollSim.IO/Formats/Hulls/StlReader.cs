using System.Buffers.Binary;

namespace RollSim.IO.Formats;

/// <summary>A text or binary STL file as the corners of triangles. Stored normals are ignored.</summary>
internal static class StlReader
{
    // A binary file has a title and a count. Then each triangle has a normal, three corners and two spare bytes.
    private const int TitleBytes = 80;
    private const int HeaderBytes = TitleBytes + sizeof(uint);
    private const int PointBytes = 3 * sizeof(float);
    private const int TriangleBytes = 4 * PointBytes + 2;

    /// <summary>Any binary file has a zero byte this early.</summary>
    private const int BytesInspected = 1000;

    public static List<Point> Read(string path, byte[] bytes)
    {
        if (BinaryTriangleCount(bytes) is { } count)
            return ReadBinary(path, bytes, count);
        if (LooksBinary(bytes))
            throw new InputException(
                new(path),
                "The binary STL file's size does not match its count of triangles. "
                    + "It may be cut short; export it again."
            );
        return ReadText(path, InputFile.Decode(bytes, path));
    }

    /// <summary>Null unless the size fits the count. A binary file may begin with "solid" as text does.</summary>
    private static int? BinaryTriangleCount(byte[] bytes)
    {
        if (bytes.Length < HeaderBytes)
            return null;
        long count = BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(TitleBytes));
        long spareBytes = bytes.Length - (HeaderBytes + TriangleBytes * count);
        bool fits = count > 0 && spareBytes is >= 0 and < TriangleBytes;
        return fits ? (int)count : null;
    }

    private static bool LooksBinary(byte[] bytes)
    {
        bool isUtf16 = bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..];
        ReadOnlySpan<byte> start = bytes.AsSpan(0, Math.Min(bytes.Length, BytesInspected));
        return !isUtf16 && start.Contains((byte)0);
    }

    private static List<Point> ReadBinary(string path, byte[] bytes, int count)
    {
        InputLimits.RequireMeshSize(path, count);
        List<Point> corners = new(3 * count);
        for (int triangle = 0; triangle < count; triangle++)
        {
            int afterNormal = HeaderBytes + TriangleBytes * triangle + PointBytes;
            for (int corner = 0; corner < 3; corner++)
            {
                Point point = BinaryPoint(bytes.AsSpan(afterNormal + PointBytes * corner));
                if (!double.IsFinite(point.Length))
                    throw NotANumber(path, triangle + 1);
                corners.Add(point);
            }
        }
        return corners;
    }

    private static Point BinaryPoint(ReadOnlySpan<byte> bytes) =>
        new(
            BinaryPrimitives.ReadSingleLittleEndian(bytes),
            BinaryPrimitives.ReadSingleLittleEndian(bytes[sizeof(float)..]),
            BinaryPrimitives.ReadSingleLittleEndian(bytes[(2 * sizeof(float))..])
        );

    private static InputException NotANumber(string path, int triangle) =>
        new(new(path), Invariant($"Triangle {triangle} has a coordinate that is not a number. Export the hull again."));

    private static List<Point> ReadText(string path, string text)
    {
        List<Point> corners = [];
        string keyword = "";
        foreach (NumberRow row in NumberRow.Split(text, path))
        {
            keyword = row.Words[0].ToLowerInvariant();
            if (keyword == "vertex")
                corners.Add(Vertex(row));
            if (keyword == "endloop" && corners.Count % 3 != 0)
                throw row.Error("This facet does not have three vertices. Export the hull again.");
            InputLimits.RequireMeshSize(path, corners.Count / 3);
        }
        if (keyword != "endsolid" || corners.Count % 3 != 0)
            throw new InputException(
                new(path),
                "The STL file does not end with 'endsolid'. It may be cut short; export it again."
            );
        return corners;
    }

    /// <summary>Rows are split at commas too, so decimal commas show as extra words.</summary>
    private static Point Vertex(NumberRow row)
    {
        if (row.Words.Length != 4)
            throw row.BadVertex();
        return new(row[1], row[2], row[3]);
    }
}
