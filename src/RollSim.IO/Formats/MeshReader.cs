using System.Buffers.Binary;
using RollSim.Hulls;
using RollSim.IO.Text;

namespace RollSim.IO.Formats;

/// <summary>STL and OBJ files as the corners of triangles. Stored normals are ignored.</summary>
internal static class MeshReader
{
    public static List<Point> Stl(string path, byte[] bytes)
    {
        // A binary file may begin with "solid" too, so its size decides.
        long count = bytes.Length >= 84 ? BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(80)) : -1;
        if (count > 0 && bytes.Length - (84 + 50 * count) is >= 0 and < 50)
        {
            RequireSize(path, count);
            double At(int corner, int axis) =>
                BinaryPrimitives.ReadSingleLittleEndian(
                    bytes.AsSpan(84 + 50 * (corner / 3) + 12 * (1 + corner % 3) + 4 * axis)
                )
                    is var value
                && float.IsFinite(value)
                    ? value
                    : throw new InputException(
                        new(path),
                        Invariant(
                            $"Triangle {corner / 3 + 1} has a coordinate that is not a number. Export the hull again."
                        )
                    );
            return
            [
                .. Enumerable
                    .Range(0, 3 * (int)count)
                    .Select(corner => new Point(At(corner, 0), At(corner, 1), At(corner, 2))),
            ];
        }
        if (
            bytes is not ([0xFF, 0xFE, ..] or [0xFE, 0xFF, ..])
            && bytes.AsSpan(0, Math.Min(bytes.Length, 1000)).Contains((byte)0)
        )
            throw new InputException(
                new(path),
                "The binary STL file's size does not match its count of triangles. It may be cut short; export it again."
            );
        List<Point> corners = [];
        NumberRow? last = null;
        foreach (NumberRow row in NumberRow.Split(InputFile.Decode(bytes, path), path))
        {
            last = row;
            if (Starts(row, "vertex"))
                corners.Add(
                    row.Words.Length == 4
                        ? new(row[1], row[2], row[3])
                        : throw row.Error("A vertex needs three numbers with decimal points.")
                );
            if (Starts(row, "endloop") && corners.Count % 3 != 0)
                throw row.Error("This facet does not have three vertices. Export the hull again.");
            RequireSize(path, corners.Count / 3);
        }
        return last is not null && Starts(last, "endsolid") && corners.Count % 3 == 0
            ? corners
            : throw new InputException(
                new(path),
                "The STL file does not end with 'endsolid'. It may be cut short; export it again."
            );
    }

    public static List<Point> Obj(string path, byte[] bytes)
    {
        List<Point> points = [],
            corners = [];
        foreach (NumberRow row in NumberRow.Split(InputFile.Decode(bytes, path), path))
        {
            if (Starts(row, "v"))
                points.Add(
                    row.Text.Split('#')[0].Contains(',', StringComparison.Ordinal)
                        ? throw row.Error("A vertex needs three numbers with decimal points.")
                        : new(row[1], row[2], row[3])
                );
            if (!Starts(row, "f"))
                continue;
            Point[] face =
            [
                .. row
                    .Words.Skip(1)
                    .TakeWhile(word => !word.StartsWith('#'))
                    .Select(word =>
                        int.TryParse(word.Split('/')[0], InvariantCulture, out int index)
                        && index != 0
                        && Math.Abs((long)index) <= points.Count
                            ? points[index > 0 ? index - 1 : points.Count + index]
                            : throw row.Error(
                                $"{Spelling.Quote(word)} does not name a vertex above this line. Export the hull again."
                            )
                    ),
            ];
            for (int i = 2; i < face.Length; i++)
                corners.AddRange(face[0], face[i - 1], face[i]);
            RequireSize(path, corners.Count / 3);
        }
        return corners;
    }

    private static bool Starts(NumberRow row, string word) =>
        row.Words[0].Equals(word, StringComparison.OrdinalIgnoreCase);

    private static void RequireSize(string path, long triangles)
    {
        if (triangles > InputLimits.Triangles)
            throw new InputException(
                new(path),
                Invariant(
                    $"The mesh has more than {InputLimits.Triangles:N0} triangles. Export it coarser; 20,000 are plenty."
                )
            );
    }
}
