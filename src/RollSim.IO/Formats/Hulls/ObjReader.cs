namespace RollSim.IO.Formats;

/// <summary>A Wavefront OBJ file as the corners of triangles. Only its vertices and faces are read.</summary>
internal static class ObjReader
{
    public static List<Point> Read(string path, byte[] bytes)
    {
        List<Point> vertices = [];
        List<Point> corners = [];
        bool hasCurvedSurfaces = false;
        foreach (NumberRow row in Statements(InputFile.Decode(bytes, path), path))
        {
            hasCurvedSurfaces |= row.Words[0] == "surf";
            if (row.Words[0] is "v" or "V")
                vertices.Add(Vertex(row));
            if (row.Words[0] is "f" or "F")
            {
                AddFan(corners, Face(row, vertices));
                InputLimits.RequireMeshSize(path, corners.Count / 3);
            }
        }
        if (hasCurvedSurfaces && corners.Count == 0)
            throw new InputException(
                new(path),
                "This OBJ file holds NURBS surfaces, which RollSim does not read. Export it again as a polygon mesh."
            );
        return corners;
    }

    /// <summary>The lines, with each that ends in a backslash joined to the next.</summary>
    private static IEnumerable<NumberRow> Statements(string text, string path)
    {
        List<NumberRow> parts = [];
        foreach (NumberRow row in NumberRow.Split(text, path))
        {
            parts.Add(row);
            if (IsContinued(row))
                continue;
            yield return parts.Count == 1 ? row : Join(parts);
            parts.Clear();
        }
        if (parts.Count > 0)
            throw parts[^1].Error("The last line ends in a backslash. The file may be cut short.");
    }

    /// <summary>A comment or a name may end in a backslash that is only part of a path.</summary>
    private static bool IsContinued(NumberRow row)
    {
        bool isName = row.Words[0] is "g" or "o" or "mtllib" or "usemtl";
        return row.Words[^1].EndsWith('\\') && !isName && !row.Text.Contains('#', StringComparison.Ordinal);
    }

    private static NumberRow Join(List<NumberRow> parts)
    {
        string text = string.Join(' ', parts.Select(part => part.Text.TrimEnd().TrimEnd('\\')));
        return new(parts[0].Location, text, NumberRow.WordsOf(text));
    }

    /// <summary>A weight or colour may follow the coordinates, so a count would not reveal decimal commas.</summary>
    private static Point Vertex(NumberRow row)
    {
        string beforeComment = row.Text.Split('#')[0];
        if (beforeComment.Contains(',', StringComparison.Ordinal))
            throw row.BadVertex();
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
