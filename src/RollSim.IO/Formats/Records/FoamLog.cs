using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>Reads OpenFOAM's logs of motion and load, whose headers name whole vectors or omit the quantity.</summary>
internal static partial class FoamLog
{
    /// <summary>How many places after an angle its rate stands, in a row of rigidBodyState.</summary>
    private const int PlacesToRate = 6;

    /// <summary>In a test of roll, the body turns about no other axis by this share of its roll.</summary>
    private const double MaxOtherTurning = 0.5;

    private static readonly string[] StateVectors = ["centre", "orientation", "linear_velocity", "angular_velocity"];

    /// <summary>Reads any table, allowing for its being such a log.</summary>
    public static Table ReadLogOrTable(string path, IReadOnlyList<Column> wanted, TableOptions options)
    {
        var grid = Grid.Open(path, options);
        GridRow[] preamble = [.. grid.Sample().TakeWhile(row => !row.IsData)];
        if (wanted.Any(column => column.Dimension == Dimension.Moment))
            RefuseForces(path, preamble);

        if (Array.Find(preamble, IsStateHeader) is { } state)
            return TableReader.Read(Headed(grid, state, StateVectors), wanted, WithOrientationAsRoll(wanted, options));
        if (Array.Find(preamble, row => LoadsHeader().IsMatch(row.Text)) is { } loads)
            grid = Headed(grid, loads, LoadVectors(loads.Text));
        return TableReader.Read(grid, wanted, options);
    }

    /// <summary>
    /// Whether a rigidBodyState log's orientation falls while its angular velocity is positive. Its angles are those of
    /// the transform into the body's axes, which is the inverse of the body's rotation.
    /// </summary>
    public static bool HasReversedOrientation(string path, TableOptions options, TableColumn roll)
    {
        var grid = Grid.Open(path, options);
        if (!grid.Sample().Any(IsStateHeader) || !roll.Heading.StartsWith("orientation", StringComparison.Ordinal))
            return false;

        int agreements = 0;
        double? before = null;
        foreach (GridRow row in grid.Rows.Where(row => row.IsData))
        {
            if (!Numbers.TryParse(row.Cell(roll.Places[0]), out double angle))
                continue;
            if (before is { } last && Numbers.TryParse(row.Cell(roll.Places[0] + PlacesToRate), out double rate))
                agreements += Math.Sign(angle - last) * Math.Sign(rate);
            before = angle;
        }
        return agreements < 0;
    }

    /// <summary>The axis of the component that a roll was read from; x unless it is one of a log's rotation.</summary>
    public static char AxisOf(TableColumn roll) =>
        roll.Heading.Split(' ') is ["rotation" or "orientation", "y" or "z"] ? roll.Heading[^1] : 'x';

    /// <summary>Refuses a log whose x was taken for the roll, if the body turns much about another axis.</summary>
    public static void RequireRollAboutX(string path, TableOptions options, TableColumn roll)
    {
        bool isStated = options.Columns.ContainsKey("roll");
        if (isStated || roll.Heading.Split(' ') is not [("rotation" or "orientation") and var vector, "x"])
            return;
        GridRow[] rows = [.. Grid.Open(path, options).Rows.Where(row => row.IsData && row.Text.EndsWith(')'))];

        // The distance turned back and forth, which a slow drift in yaw hardly adds to.
        double Turning(int axis)
        {
            double[] angles = Array.ConvertAll(rows, row =>
                Numbers.TryParse(row.Cell(roll.Places[0] + axis), out double angle) ? angle : 0
            );
            return RecordGaps.Steps(angles).Sum(Math.Abs);
        }
        int other = Turning(1) >= Turning(2) ? 1 : 2;
        if (Turning(other) <= MaxOtherTurning * Turning(0))
            return;
        char name = "xyz"[other];
        throw new InputException(
            new(path, rows[0].Line),
            $"The body turns about {name}, but roll is read about x. Name the axis of roll with "
                + $"{options.Remedy("columns", "roll", $"{vector}_{name}")}, or {vector}_x; "
                + "a moment is read about the same."
        );
    }

    /// <summary>The logs that continue one in <c>postProcessing/NAME/TIME</c>, in the order of their times.</summary>
    public static string[] Restarts(string path)
    {
        DirectoryInfo? folder = new FileInfo(path).Directory;
        if (folder?.Parent is not { Parent.Name: "postProcessing" } run || StartOf(folder) is not { } start)
            return [];
        IEnumerable<DirectoryInfo> later = run.GetDirectories().Where(each => StartOf(each) > start).OrderBy(StartOf);
        return [.. later.Select(each => Path.Combine(each.FullName, Path.GetFileName(path))).Where(File.Exists)];

        static double? StartOf(DirectoryInfo each) => Numbers.TryParse(each.Name, out double time) ? time : null;
    }

    /// <summary>openfoam.com's force.dat and moment.dat have the same headings, under different titles.</summary>
    private static void RefuseForces(string path, GridRow[] preamble)
    {
        string[] lines = Array.ConvertAll(preamble, row => Heading.Words(row.Text));
        bool hasTotals = lines.Any(line => line.StartsWith("time total", StringComparison.Ordinal));
        bool namesMoment = lines.Any(line => line.Contains("moment", StringComparison.Ordinal));
        bool namesForce = lines.Append(Path.GetFileNameWithoutExtension(path)).Any(line => line is "force" or "forces");
        if (hasTotals && namesForce && !namesMoment)
            throw new InputException(
                new(path, preamble[0].Line),
                "This is OpenFOAM's log of forces, which has no moments. Give moment.dat, from the same folder."
            );
    }

    private static bool IsStateHeader(GridRow row) =>
        Heading.Words(row.Text) == "time centre of rotation orientation linear velocity angular velocity";

    /// <summary>Elsewhere an orientation's x is as likely to be part of a quaternion, so it is no usual name.</summary>
    private static TableOptions WithOrientationAsRoll(IReadOnlyList<Column> wanted, TableOptions options)
    {
        var columns = new Dictionary<string, string>(options.Columns);
        if (wanted.Any(column => column.Name == "roll"))
            columns.TryAdd("roll", "orientation_x");
        return options with { Columns = columns };
    }

    /// <summary>Turns <c>CofR moments(pressure viscous)</c> into CofR, moment_pressure and moment_viscous.</summary>
    private static IEnumerable<string> LoadVectors(string header)
    {
        foreach (Match group in VectorGroup().Matches(header).Skip(1))
        {
            string quantity = group.Groups["quantity"].Value.Replace(' ', '_').TrimEnd('s');
            string[] parts = group.Groups["parts"].Value.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
            if (parts.Length == 0)
                yield return quantity;
            foreach (string part in parts)
                yield return $"{quantity}_{part}";
        }
    }

    /// <summary>The grid with a heading for the time and for each component of these vectors.</summary>
    private static Grid Headed(Grid grid, GridRow header, IEnumerable<string> vectors)
    {
        string[] names = ["Time", .. vectors.SelectMany(HeaderSplitter.Components)];
        GridRow Spelt(GridRow row) =>
            row.Text == header.Text ? row with { Cells = names, Text = string.Join(' ', names) } : row;
        return grid.WithRows(grid.Separator, () => grid.Rows.Select(Spelt));
    }

    [GeneratedRegex(@"^Time\s.*moments? ?\(pressure")]
    private static partial Regex LoadsHeader();

    [GeneratedRegex(@"(?<quantity>(local )?\w+)( ?\((?<parts>[^)]*)\))?")]
    private static partial Regex VectorGroup();
}
