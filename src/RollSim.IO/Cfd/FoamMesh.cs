namespace RollSim.IO.Cfd;

/// <summary>A section's mesh as OpenFOAM's polyMesh: in the y–z plane, one cell and one metre thick.</summary>
internal sealed class FoamMesh
{
    private readonly SectionMesh mesh;
    private readonly List<Face> inner = [];
    private readonly OrderedDictionary<string, List<Face>> patches = new()
    {
        ["hull"] = [],
        ["keels"] = [],
        ["lid"] = [],
        ["far"] = [],
        ["ends"] = [],
    };

    public FoamMesh(SectionMesh mesh)
    {
        this.mesh = mesh;

        // Taken cell by cell, inner faces come in the order that OpenFOAM needs: by owner, and then by neighbour.
        for (int cell = 0; cell < mesh.CellCount; cell++)
            AddFaces(cell);
    }

    private int PointsPerEnd => mesh.Layers.Length * (mesh.Around + 1);

    public IEnumerable<FoamFile> Files()
    {
        Face[] faces = [.. inner, .. patches.Values.SelectMany(patch => patch)];
        double[] ends = [-0.5, 0.5];
        IEnumerable<string> points = ends.SelectMany(
            x => mesh.Layers.SelectMany(layer => layer),
            (x, point) => Invariant($"({x} {point.Real:G12} {point.Imaginary:G12})")
        );

        yield return ListFile("points", "vectorField", points);
        yield return ListFile("faces", "faceList", faces.Select(face => $"4({string.Join(' ', face.Points)})"));
        yield return ListFile("owner", "labelList", faces.Select(face => Invariant($"{face.Owner}")));
        yield return ListFile("neighbour", "labelList", inner.Select(face => Invariant($"{face.Neighbour}")));
        yield return ListFile("boundary", "polyBoundaryMesh", Boundary());
    }

    private static FoamFile ListFile(string name, string foamClass, IEnumerable<string> items)
    {
        string[] all = [.. items];
        return new($"constant/polyMesh/{name}", Invariant($"{all.Length}\n(\n{string.Join('\n', all)}\n)"), foamClass);
    }

    private IEnumerable<string> Boundary()
    {
        int start = inner.Count;
        foreach (var (name, faces) in patches)
        {
            string type = name switch
            {
                "hull" or "keels" => "wall",
                "ends" => "empty",
                _ => "patch",
            };
            yield return Invariant($"{name} {{ type {type}; nFaces {faces.Count}; startFace {start}; }}");
            start += faces.Count;
        }
    }

    private void AddFaces(int cell)
    {
        var (layer, column) = Math.DivRem(cell, mesh.Around);
        int first = layer * (mesh.Around + 1) + column;
        int[] corners = [first, first + mesh.Around + 1, first + mesh.Around + 2, first + 1];

        // The side that leaves a corner, with its normal pointing out of the cell.
        Face Side(int corner, int neighbour = -1)
        {
            var (from, to) = (corners[corner], corners[(corner + 1) % 4]);
            return new([from, to, to + PointsPerEnd, from + PointsPerEnd], cell, neighbour);
        }
        bool IsKeel(int line) => layer < mesh.KeelLayers && mesh.KeelColumns.Contains(line);

        if (column == 0)
            patches["lid"].Add(Side(0));
        if (IsKeel(column))
            patches["keels"].Add(Side(0));
        if (layer == 0)
            patches["hull"].Add(Side(3));

        if (column == mesh.Around - 1)
            patches["lid"].Add(Side(2));
        else if (IsKeel(column + 1))
            patches["keels"].Add(Side(2));
        else
            inner.Add(Side(2, cell + 1));

        if (layer == mesh.Layers.Length - 2)
            patches["far"].Add(Side(1));
        else
            inner.Add(Side(1, cell + mesh.Around));

        patches["ends"].Add(new([.. corners.Reverse()], cell, Neighbour: -1));
        patches["ends"].Add(new([.. corners.Select(point => point + PointsPerEnd)], cell, Neighbour: -1));
    }

    private sealed record Face(int[] Points, int Owner, int Neighbour);
}

/// <summary>One file of a case: its path within it, its body, and OpenFOAM's class of it.</summary>
internal sealed record FoamFile(string Path, string Body, string Class = "dictionary")
{
    public string Text =>
        $"FoamFile {{ version 2.0; format ascii; class {Class}; object {Path.Split('/')[^1]}; }}\n\n{Body}\n";
}
