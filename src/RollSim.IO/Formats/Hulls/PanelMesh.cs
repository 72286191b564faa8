namespace RollSim.IO.Formats;

/// <summary>A panel program's mesh, as it is read. Such programs put the waterline at z = 0.</summary>
/// <param name="path">Its file.</param>
/// <param name="format">The program's name.</param>
internal sealed class PanelMesh(string path, string format)
{
    /// <summary>Fraction of the mesh's extent across a plane. Nearer points count as lying in the plane.</summary>
    private const double InPlane = 1e-3;

    /// <summary>Fraction of the mesh's extent across a plane. A mesh cut at the plane passes it by less.</summary>
    private const double Overshoot = 0.02;

    private readonly List<Point> corners = [];
    private readonly Dictionary<int, Point> nodes = [];
    private int panels;

    /// <summary>Whether the file holds one side of the plane x = 0.</summary>
    public bool IsHalfInX { get; init; }

    /// <summary>Whether the file holds one side of the plane y = 0.</summary>
    public bool IsHalfInY { get; init; }

    /// <summary>The height of the waterline in the mesh's own axes.</summary>
    public double WaterLevel { get; set; }

    public List<Warning> Warnings { get; } = [];

    public static bool SymmetryFlag(NumberRow row, int place)
    {
        int flag = row.Whole(place);
        if (flag is not (0 or 1))
            throw row.Error("A symmetry flag is 1 for half a hull and 0 for a whole one. Correct it.");
        return flag == 1;
    }

    /// <summary>Refuses a file that has not one row for each node and panel that it counts.</summary>
    public static void RequireRows(NumberRow counts, int rows, int nodeCount, int panelCount)
    {
        if (nodeCount < 0 || panelCount < 0 || rows != nodeCount + panelCount)
            throw counts.Error(
                Invariant($"The file counts {nodeCount} nodes and {panelCount} panels, but has {rows} rows of them. ")
                    + "It may be cut short; if not, correct the counts."
            );
    }

    /// <summary>Takes a node from the last three numbers of a row. Without a number, it is the next in order.</summary>
    public void AddNode(NumberRow row, int firstPlace, int? number = null)
    {
        // More numbers would be the halves of decimals.
        if (row.LeadingNumbers > firstPlace + 3)
            throw row.BadVertex();
        if (!nodes.TryAdd(number ?? nodes.Count + 1, new(row[firstPlace], row[firstPlace + 1], row[firstPlace + 2])))
            throw row.Error(Invariant($"Node {number} is given twice. Export the mesh again."));
    }

    /// <summary>Adds a panel whose corners a row gives as the numbers of nodes.</summary>
    public void Add(NumberRow row, int firstPlace, int cornerCount)
    {
        Point Node(int number) =>
            nodes.TryGetValue(number, out Point node)
                ? node
                : throw row.Error(Invariant($"The mesh has no node {number}. Export it again."));
        Add([.. Enumerable.Range(firstPlace, cornerCount).Select(row.Whole).Select(Node)]);
    }

    /// <summary>Adds a panel of three or four corners. A triangle may be given as four, with one repeated.</summary>
    public void Add(Point[] panel)
    {
        panels++;
        for (int i = 2; i < panel.Length; i++)
        {
            Point[] triangle = [panel[0], panel[i - 1], panel[i]];
            if (triangle.Distinct().Count() == 3)
                corners.AddRange(triangle);
        }
        int copies = (IsHalfInX ? 2 : 1) * (IsHalfInY ? 2 : 1);
        InputLimits.RequireMeshSize(path, copies * corners.Count / 3);
    }

    /// <summary>The whole hull, with the waterline if the mesh reaches it from below.</summary>
    public HullFile.Contents Contents()
    {
        if (corners.TrueForAll(corner => corner.Z == WaterLevel))
            throw new InputException(
                new(path),
                "The mesh has no panels off the waterline. If it is the waterplane's, name the hull's mesh instead."
            );

        var bounds = Bounds.Of([.. corners]);
        double margin = Overshoot * bounds.Height;
        bool reachesWaterline = bounds.Low.Z < WaterLevel - margin && bounds.High.Z > WaterLevel - margin;
        bool isWettedOnly = reachesWaterline && bounds.High.Z < WaterLevel + margin;

        List<Point> whole = isWettedOnly ? WithoutLid(InPlane * bounds.Height) : corners;
        string description = Invariant($"{Path.GetFileName(path)}: {format} mesh of {panels} panels");
        if (WaterLevel != 0)
            description += Invariant($", with its waterline at z = {WaterLevel:0.###} by the run's ZBODY");
        if (IsHalfInX)
        {
            whole = Mirror(whole, new(1, 0, 0), "x");
            description += ", mirrored about x = 0";
        }
        if (IsHalfInY)
        {
            whole = Mirror(whole, new(0, 1, 0), "y");
            description += ", mirrored about y = 0";
        }

        // A mesh that stops just short of the waterline cannot float deeper than its rim.
        double waterline = Math.Min(WaterLevel, bounds.High.Z);
        return new(whole, description, Warnings) { Waterline = reachesWaterline ? new(waterline, isWettedOnly) : null };
    }

    /// <summary>Panels in the waterplane only suppress irregular frequencies, and need not fit the hull.</summary>
    private List<Point> WithoutLid(double tolerance)
    {
        bool IsOfHull(Point[] triangle) => triangle.Any(corner => Math.Abs(corner.Z - WaterLevel) > tolerance);
        return [.. corners.Chunk(3).Where(IsOfHull).SelectMany(triangle => triangle)];
    }

    /// <summary>Triangles and their images in the plane through the origin with this normal.</summary>
    private List<Point> Mirror(List<Point> half, Point normal, string axis)
    {
        double min = half.Min(normal.Dot);
        double max = half.Max(normal.Dot);
        double extent = max - min;
        if (Math.Min(-min, max) > Overshoot * extent)
            throw new InputException(
                new(path),
                $"The symmetry flag says that the mesh is one side of {axis} = 0, but it has panels on both. "
                    + "Set the flag to 0, or remove one side."
            );

        bool IsInPlane(Point point) => Math.Abs(point.Dot(normal)) <= InPlane * extent;
        Point Snapped(Point point) => IsInPlane(point) ? point - normal * point.Dot(normal) : point;
        Point Image(Point point) => point - normal * (2 * point.Dot(normal));

        List<Point> whole = [];
        foreach (Point[] triangle in half.Select(Snapped).Chunk(3))
        {
            if (triangle.All(IsInPlane))
                continue;
            whole.AddRange(triangle);
            whole.AddRange(Image(triangle[0]), Image(triangle[2]), Image(triangle[1]));
        }
        return whole;
    }
}
