using RollSim.Hulls;
using RollSim.IO.Tables;
using RollSim.IO.Text;
using RollSim.Numerics;

namespace RollSim.IO.Formats;

/// <summary>Reads a hull from STL, OBJ, SEAWAY or PDstrip offsets, or a table of x, y and z.</summary>
public static class HullFile
{
    /// <summary>A station's place along the ship.</summary>
    internal static readonly Column X = new("x", Dimension.Length, "station_x position station")
    {
        NotThese = "no number index",
    };

    private static readonly Column Y = new(
        "y",
        Dimension.Length,
        "half_breadth halfbreadth half_breadth_y breadth offset"
    );

    private static readonly Column Z = new("z", Dimension.Length, "height waterline_z waterline")
    {
        NotThese = "index",
    };

    /// <summary>Reads and mends a hull that lies with x forward, y to port and z up.</summary>
    /// <exception cref="InputException">The file cannot be read, or holds no usable hull.</exception>
    /// <exception cref="ModelException">The scale or the baseline is not a usable number.</exception>
    public static Hull Read(string path, HullFileOptions? options = null)
    {
        options ??= new();
        ModelException.Positive(options.Scale, "ship.hull.scale");
        if (options.Baseline is { } baseline && !double.IsFinite(baseline))
            throw new ModelException("ship.hull.baseline", "ship.hull.baseline must be a finite number.");

        var tableOptions = new TableOptions
        {
            Columns = options.Columns,
            Units = options.Units,
            Sheet = options.Sheet,
            Decimal = options.DecimalMark,
        };
        try
        {
            Contents contents = ReadContents(path, options, columns => TableReader.Read(path, columns, tableOptions));
            return contents.ToHull(options, new Memo());
        }
        catch (ModelException error)
        {
            throw new InputException(new(path), error.Message);
        }
    }

    /// <summary>Tells a mesh by its extension and offsets by their first lines. Anything else is a table.</summary>
    internal static Contents ReadContents(string path, HullFileOptions options, Func<Column[], Table> readTable)
    {
        string name = Path.GetFileName(path);
        byte[] bytes = InputFile.ReadBytes(path);
        if (TryReadMesh(path, bytes) is { } corners)
        {
            int triangles = corners.Count / 3;
            return new(corners, Invariant($"{name}: {triangles} triangles, in units of {options.Scale} m"), []);
        }
        if (TryReadOffsets(path, bytes) is { } stations)
            return new(Loft.Corners(stations), Invariant($"{name}: offsets at {stations.Count} stations"), []);

        Table table = readTable([X, Y, Z]);
        return new(Loft.Corners(Stations(table)), table.Description, [.. table.Warnings]);
    }

    private static List<Point>? TryReadMesh(string path, byte[] bytes)
    {
        bool isZipped = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
        string unzippedName = isZipped ? Path.GetFileNameWithoutExtension(path) : path;
        return Path.GetExtension(unzippedName).ToLowerInvariant() switch
        {
            ".stl" => StlReader.Read(path, bytes),
            ".obj" => ObjReader.Read(path, bytes),
            _ => null,
        };
    }

    private static List<Point[]>? TryReadOffsets(string path, byte[] bytes)
    {
        if (Workbook.IsOne(bytes))
            return null;
        string text = InputFile.Decode(bytes, path);
        return PdStripOffsets.TryRead(path, text) ?? SeawayOffsets.TryRead(path, text);
    }

    private static IEnumerable<Point[]> Stations(Table table)
    {
        IEnumerable<Point> points = table[X].Select((x, row) => new Point(x, table[Y][row], table[Z][row]));
        return points.GroupBy(point => point.X).Select(station => station.ToArray());
    }

    /// <summary>A file's triangles in its own unit, with a line that says what was read.</summary>
    internal sealed record Contents(List<Point> Corners, string Description, IReadOnlyList<Warning> Warnings)
    {
        public Hull ToHull(HullFileOptions options, Memo memo)
        {
            HullAxes axes = options.Axes();
            List<Point> turned = Corners.ConvertAll(corner => axes.Turn(corner * options.Scale));
            var mesh = new HullMesh(turned, options.Baseline, axes);
            return new(mesh, memo, Warnings);
        }
    }
}
