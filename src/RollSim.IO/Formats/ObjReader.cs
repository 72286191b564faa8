using RollSim.Hulls;
using RollSim.IO.Text;

namespace RollSim.IO.Formats;

/// <summary>A Wavefront OBJ file as the corners of triangles. Only its vertices and faces are read.</summary>
internal static class ObjReader
{
    public static List<Point> Read(string path, byte[] bytes)
    {
        List<Point> vertices = [];
        List<Point> corners = [];
        foreach (NumberRow row in NumberRow.Split(InputFile.Decode(bytes, path), path))
        {
            if (row.Words[0] is "v" or "V")
                vertices.Add(Vertex(row));
            if (row.Words[0] is "f" or "F")
            {
                AddFan(corners, Face(row, vertices));
                MeshChecks.RequireSize(path, corners.Count / 3);
            }
        }
        return corners;
    }

    /// <summary>A weight or colour may follow the coordinates, so a count would not reveal decimal commas.</summary>
    private static Point Vertex(NumberRow row)
    {
        string beforeComment = row.Text.Split('#')[0];
        if (beforeComment.Contains(',', StringComparison.Ordinal))
            throw MeshChecks.BadVertex(row);
        return new(row[1], row[2], row[3]);
    }

    private static Point[] Face(NumberRow row, List<Point> vertices)
    {
        IEnumerable<string> references = row.Words.Skip(1).TakeWhile(word => !word.StartsWith('#'));
        return [.. references.Select(reference => Resolve(reference, vertices, row))];
    }

    /// <summary>A reference is vertex/texture/normal. Vertices count from 1, or back from the latest as −1.</summary>
    private static Point Resolve(string reference, List<Point> vertices, NumberRow row)
    {
        if (int.TryParse(reference.Split('/')[0], InvariantCulture, out int number))
        {
            int index = number > 0 ? number - 1 : vertices.Count + number;
            if (index >= 0 && index < vertices.Count)
                return vertices[index];
        }
        throw row.Error($"{Spelling.Quote(reference)} does not name a vertex above this line. Export the hull again.");
    }

    /// <summary>Divides a polygon into triangles that share its first corner.</summary>
    private static void AddFan(List<Point> corners, Point[] face)
    {
        for (int i = 2; i < face.Length; i++)
            corners.AddRange(face[0], face[i - 1], face[i]);
    }
}
