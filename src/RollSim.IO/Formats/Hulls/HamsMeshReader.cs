namespace RollSim.IO.Formats;

/// <summary>
/// HAMS's .pnl mesh. Between lines of words come the counts of panels and nodes with the x and y symmetry flags, the
/// numbered nodes, and the panels, each with its number, its count of corners and their nodes.
/// </summary>
internal static class HamsMeshReader
{
    public static HullFile.Contents Read(string path, string text)
    {
        NumberRow[] rows = [.. NumberRow.Split(text, path).Where(row => row.IsNumeric)];
        if (rows is not [{ LeadingNumbers: >= 4 } counts, .. var lists])
            throw new InputException(
                new(path),
                "A HAMS mesh starts with its counts of panels and nodes, and two symmetry flags. Check the file."
            );
        int panelCount = counts.Whole(0);
        int nodeCount = counts.Whole(1);
        PanelMesh.RequireRows(counts, lists.Length, nodeCount, panelCount);

        var mesh = new PanelMesh(path, "HAMS")
        {
            IsHalfInX = PanelMesh.SymmetryFlag(counts, 2),
            IsHalfInY = PanelMesh.SymmetryFlag(counts, 3),
        };
        foreach (NumberRow row in lists[..nodeCount])
            mesh.AddNode(row, firstPlace: 1, number: row.Whole(0));
        foreach (NumberRow row in lists[nodeCount..])
        {
            int corners = row.Whole(1);
            if (corners is not (3 or 4))
                throw row.Error("A panel has 3 or 4 corners. Check this row, and the counts of panels and nodes.");
            mesh.Add(row, firstPlace: 2, corners);
        }
        return mesh.Contents();
    }
}
