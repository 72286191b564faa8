using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>Reads a hull from STL, OBJ, a WAMIT, Nemoh or HAMS mesh, SEAWAY or PDstrip offsets, or a table.</summary>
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
    /// <exception cref="ModelException">The scale, the baseline or a spacing is not a usable number.</exception>
    public static Hull Read(string path, HullFileOptions? options = null)
    {
        options ??= new();
        ModelException.Positive(options.Scale, "ship.hull.scale");
        if (options.Baseline is { } baseline && !double.IsFinite(baseline))
            throw new ModelException("ship.hull.baseline", "ship.hull.baseline must be a finite number.");

        ModelException.Positive(options.StationSpacing ?? 1, "ship.hull.station_spacing");
        ModelException.Positive(options.WaterlineSpacing ?? 1, "ship.hull.waterline_spacing");

        var tableOptions = new TableOptions
        {
            Columns = options.Columns,
            Units = options.Units,
            Sheet = options.Sheet,
            Decimal = options.DecimalMark,
        };
        try
        {
            Table ReadTable(Column[] columns) => TableReader.Read(path, columns, tableOptions);
            return ReadContents(path, options, tableOptions, ReadTable).ToHull(options, new SetupCache());
        }
        catch (ModelException error)
        {
            throw new InputException(new(path), error.Message);
        }
    }

    /// <summary>Tells a format by its extension, or else by its first lines. Anything else is a table.</summary>
    internal static Contents ReadContents(
        string path,
        HullFileOptions options,
        TableOptions tableOptions,
        Func<Column[], Table> readTable
    )
    {
        options = options with { Units = tableOptions.Units };
        byte[] bytes = InputFile.ReadBytes(path);
        Contents? contents = InputFile.Extension(path) switch
        {
            ".stl" => FromTriangles(path, StlReader.Read(path, bytes), options),
            ".obj" => FromTriangles(path, ObjReader.Read(path, bytes), options),
            ".gdf" => GdfReader.Read(path, InputFile.Decode(bytes, path), options.Scale),
            ".pnl" => HamsMeshReader.Read(path, InputFile.Decode(bytes, path)),
            _ => TryRecognise(path, bytes),
        };
        if (contents is not null && (options.StationSpacing ?? options.WaterlineSpacing) is not null)
            throw new InputException(
                new(path),
                "This is no table of offsets, so it has no use for station_spacing or waterline_spacing. Remove them."
            );
        contents ??= HalfBreadthTable.TryRead(path, tableOptions, options);
        contents ??= FromPoints(path, readTable([X, Y, Z]), options);
        if (!contents.HasOwnUnit || options.Scale == 1)
            return contents;
        Warning twice = ScaledBesideUnitWarning(Path.GetFileName(path), options.Scale);
        return contents with { Warnings = [.. contents.Warnings, twice] };
    }

    /// <summary>A list of points may number its stations and waterlines, as a table of half-breadths may.</summary>
    private static Contents FromPoints(string path, Table table, HullFileOptions options)
    {
        OffsetAxis Axis(Column column) =>
            new(
                [.. table[column].Distinct().Order().Select(value => new OffsetLabel(value, ""))],
                $"{table.Find(column)!.Heading} {table.Find(column)!.Unit}"
            );

        List<Warning> warnings = [.. table.Warnings];
        var spacing = new OffsetSpacing(path, options, warnings);
        bool byStation = Axis(X).NamesStations || options.StationSpacing is not null;
        bool byWaterline = Axis(Z).NamesWaterlines || options.WaterlineSpacing is not null;
        double perStation = (byStation ? spacing.OfStations(Axis(X)) : null) ?? 1;
        double perWaterline = (byWaterline ? spacing.OfWaterlines(Axis(Z)) : null) ?? 1;

        IEnumerable<Point[]> stations = table[X]
            .Select((x, row) => new Point(x * perStation, table[Y][row], table[Z][row] * perWaterline))
            .GroupBy(point => point.X)
            .Select(station => station.ToArray());
        return new(Loft.Corners(stations), table.Description, warnings) { HasOwnUnit = table.Find(Y)!.Factor != 1 };
    }

    private static Contents FromTriangles(string path, List<Point> corners, HullFileOptions options)
    {
        string name = Path.GetFileName(path);
        int triangles = corners.Count / 3;
        return new(corners, Invariant($"{name}: {triangles} triangles, in units of {options.Scale} m"), []);
    }

    /// <summary>Reads the formats that have no extension of their own; null if the file is in none of them.</summary>
    private static Contents? TryRecognise(string path, byte[] bytes)
    {
        UnreadHullFormats.Refuse(path, bytes);
        if (Workbook.IsOne(bytes))
            return null;

        string text = InputFile.Decode(bytes, path);
        Contents? contents = SeawayOffsets.TryRead(path, text)
            ?? PdStripOffsets.TryRead(path, text)
            ?? NemohMeshReader.TryRead(path, text);
        if (contents is null && InputFile.Extension(path) == ".mar")
            throw new InputException(
                new(path),
                "A Nemoh mesh starts with a 2 and its symmetry flag, and then node 1. Check the file."
            );
        return contents;
    }

    internal static Warning RestLeftOutWarning(Location rest)
    {
        string file = Path.GetFileName(rest.File);
        string text = Invariant($"{file} goes on after the hull, from line {rest.Line}. That part is left out.");
        return new Warning("hull_rest_left_out", text, ("line", rest.Line)).About(file);
    }

    private static Warning WettedPartOnlyWarning(double fileDraft) =>
        new Warning(
            "hull_wetted_part_only",
            Invariant($"The hull's file ends at its own waterline, at a draft of {fileDraft:0.###} m. ")
                + "GZ, the deck edge and the vanishing angle take the deck to be there, so GZ is too small once "
                + "that edge is under water. Add the topsides, or give ship.gz.",
            ("file_draft_m", fileDraft)
        );

    private static Warning ScaledBesideUnitWarning(string file, double scale) =>
        new Warning(
            "hull_scaled_beside_unit",
            $"{file} names its unit and is converted to metres; "
                + Invariant($"ship.hull.scale then multiplies it by {scale}. ")
                + "Remove the scale if it was meant for the unit.",
            ("scale", scale)
        );

    /// <summary>A file's triangles in its own unit, with a line that says what was read.</summary>
    internal sealed record Contents(List<Point> Corners, string Description, IReadOnlyList<Warning> Warnings)
    {
        /// <summary>Null if the format implies none.</summary>
        public FileWaterline? Waterline { get; init; }

        /// <summary>Whether a unit other than metres was named, and has been converted already.</summary>
        public bool HasOwnUnit { get; init; }

        public static Contents OfOffsets(string path, List<Point[]> stations, IReadOnlyList<Warning> warnings)
        {
            string description = Invariant($"{Path.GetFileName(path)}: offsets at {stations.Count} stations");
            return new(Loft.Corners(stations), description, warnings);
        }

        public Hull ToHull(HullFileOptions options, SetupCache cache)
        {
            HullAxes axes = options.Axes();
            List<Point> turned = Corners.ConvertAll(corner => axes.Turn(corner * options.Scale));
            HullMesh mesh = HullDoubts.Keep(Warnings, () => new HullMesh(turned, options.Baseline, axes));
            if (Waterline is null || options.Up is not (null or "z"))
                return new(mesh, cache, Warnings);

            double freeboard = (Corners.Max(corner => corner.Z) - Waterline.Z) * options.Scale;
            double draft = mesh.Bounds.High.Z - freeboard;
            return new(mesh, cache, Warnings)
            {
                FileDraft = draft,
                FreeboardWarnings = Waterline.IsTop ? [WettedPartOnlyWarning(draft)] : [],
            };
        }
    }
}

/// <summary>Names the hull formats that RollSim knows of but does not read, and says what to export.</summary>
internal static class UnreadHullFormats
{
    private const string FromCad = "Mesh the hull in your CAD program, and export it as STL or OBJ.";
    private const string FromMesher = "Export the hull's surface as STL or OBJ.";
    private const string FromPanels = "Convert it to a WAMIT .gdf or Nemoh mesh, as BEMRosetta does, or export STL.";
    private const string FromLines = "Export the hull as STL, or its offsets as a table of x, y and z.";

    private static readonly Format[] Known =
    [
        new("a Rhino 3dm model", FromCad, ".3dm", @"\A3D Geometry File Format"),
        new("an IGES model", FromCad, ".igs .iges", @"\A.{72}S[ 0]{6}1\r?$"),
        new("a STEP model", FromCad, ".stp .step", @"\AISO-10303-21"),
        new("a CAD model", FromCad, ".dxf .dwg .sat .x_t .x_b .sldprt .catpart .fcstd .brep .skp .blend"),
        new("an AQWA model", FromPanels, "", @"^\s*(\d+\s*)?JOB\s+(AQWA|MESH|\S+\s+LINE)\b|^.{0,12}\b[QT]PPL\b"),
        new("a HydroStar mesh", FromPanels, "", @"^\s*(NBBODY\s+\d|NUMPANEL\s+\d|COORDINATES\s*$|PANEL\s+TYPE)"),
        new("a HydroStar mesh or a WAMIT stiffness table", "Name the hull's mesh as a .gdf or STL file.", ".hst"),
        new("a Gmsh or Fluent mesh", FromMesher, ".msh", @"\A\$MeshFormat"),
        new("a VTK mesh", FromMesher, ".vtk .vtp .vtu", @"\A# vtk DataFile"),
        new("a Tecplot file", FromMesher, ".tec .plt"),
        new("a Nastran mesh", FromMesher, ".nas .bdf", @"^(BEGIN BULK|CQUAD4|CTRIA3)\b"),
        new("a Sesam mesh", FromMesher, ".fem"),
        new("a mesh of another kind", FromMesher, ".ply .off .3mf .glb .gltf .fbx .dae .wrl .med .cgns .unv"),
        new("a Maxsurf design", FromLines, ".msd"),
        new("a DELFTship or FREE!ship model", FromLines, ".fbm .ftm"),
        new("a MultiSurf model", FromLines, ".ms2"),
        new("a ShipX geometry file", FromLines, ".mgf"),
        new("a GHS geometry file", FromLines, ".gf .gf1"),
    ];

    /// <summary>Refuses a file that starts as one of these formats does, or has its extension.</summary>
    public static void Refuse(string path, byte[] bytes)
    {
        string start = PlainText.Head(bytes, Encoding.Latin1);
        Format? format = Array.Find(Known, known => known.Marks(start));
        format ??= Array.Find(Known, known => known.Uses(InputFile.Extension(path)));
        if (format is not null)
            throw new InputException(new(path), $"This is {format.Name}, which RollSim does not read. {format.Remedy}");
    }

    /// <summary>A format with its extensions, separated by spaces, and a pattern that only its text matches.</summary>
    private sealed record Format(string Name, string Remedy, string Extensions, string? Pattern = null)
    {
        public bool Marks(string start) => Pattern is not null && Regex.IsMatch(start, Pattern, RegexOptions.Multiline);

        public bool Uses(string extension) => extension != "" && Extensions.Split(' ').Contains(extension);
    }
}
