namespace RollSim.IO.Formats;

/// <summary>Nemoh's two kinds of mesh: its solver's (.dat or .mar), and the coarse one given to its mesher.</summary>
internal static class NemohMeshReader
{
    /// <summary>Null if the file does not start as either kind does.</summary>
    public static HullFile.Contents? TryRead(string path, string text)
    {
        IEnumerable<NumberRow> rows = NumberRow.Split(text, path);
        if (rows.Take(3).ToArray() is not [var first, var second, var third])
            return null;
        if (first.LeadingNumbers == 2 && first[0] == 2 && second.LeadingNumbers >= 4 && second[0] == 1)
            return ReadSolverMesh(path, new(rows));
        if (first.LeadingNumbers == 1 && second.LeadingNumbers == 1 && third.LeadingNumbers == 3)
            return IsMesherInput(first, second, rows) ? ReadMesherInput(path, [.. rows]) : null;
        return null;
    }

    /// <summary>A 2 and the symmetry flag, numbered nodes, and then panels. A row of zeros ends each list.</summary>
    private static HullFile.Contents ReadSolverMesh(string path, Queue<NumberRow> rows)
    {
        var mesh = new PanelMesh(path, "Nemoh") { IsHalfInY = PanelMesh.SymmetryFlag(rows.Dequeue(), 1) };

        // Nemoh counts the nodes in order, whatever numbers they carry.
        foreach (NumberRow row in TakeList(path, rows, "nodes"))
            mesh.AddNode(row, firstPlace: 1);
        foreach (NumberRow row in TakeList(path, rows, "panels"))
            mesh.Add(row, firstPlace: 0, cornerCount: 4);
        if (rows.FirstOrDefault(row => row.IsNumeric && row[0] != 0) is { } rest)
            mesh.Warnings.Add(HullFile.RestLeftOutWarning(rest.Location));
        return mesh.Contents();
    }

    private static List<NumberRow> TakeList(string path, Queue<NumberRow> rows, string items)
    {
        List<NumberRow> list = [];
        while (rows.TryDequeue(out NumberRow? row))
        {
            if (row.Whole(0) == 0)
                return list;
            list.Add(row);
        }
        throw new InputException(new(path), $"The {items} do not end with a row of zeros. The file may be cut short.");
    }

    /// <summary>Two counts could also be a table's title, so the last row must be a panel's.</summary>
    private static bool IsMesherInput(NumberRow nodeCount, NumberRow panelCount, IEnumerable<NumberRow> rows) =>
        nodeCount[0] >= 3 && panelCount[0] >= 1 && rows.Last().LeadingNumbers == 4;

    /// <summary>The counts of nodes and of panels, and then both lists. There is no symmetry flag.</summary>
    private static HullFile.Contents ReadMesherInput(string path, NumberRow[] rows)
    {
        int nodeCount = rows[0].Whole(0);
        int panelCount = rows[1].Whole(0);
        NumberRow[] lists = rows[2..];
        PanelMesh.RequireRows(rows[0], lists.Length, nodeCount, panelCount);

        var mesh = new PanelMesh(path, "Nemoh");
        foreach (NumberRow row in lists[..nodeCount])
            mesh.AddNode(row, firstPlace: 0);
        foreach (NumberRow row in lists[nodeCount..])
            mesh.Add(row, firstPlace: 0, cornerCount: 4);
        return mesh.Contents();
    }
}
