using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>A table of half-breadths by station and waterline, with either of them along the top.</summary>
internal sealed class HalfBreadthTable(string path, OffsetGrid grid, HullFileOptions options, List<Warning> warnings)
{
    private readonly bool stationsRunDown = FindWhetherStationsRunDown(path, grid, warnings);

    private string Name => Path.GetFileName(path);

    private OffsetAxis Stations => stationsRunDown ? grid.Side : grid.Top;

    private OffsetAxis Waterlines => stationsRunDown ? grid.Top : grid.Side;

    /// <summary>Null if the table is a list of points.</summary>
    public static HullFile.Contents? TryRead(string path, TableOptions tableOptions, HullFileOptions options)
    {
        var file = Grid.Open(path, tableOptions);
        OffsetGrid? grid = OffsetGrid.Find(file, tableOptions);
        return grid is null ? null : new HalfBreadthTable(path, grid, options, [.. file.Warnings]).Read();
    }

    private static bool FindWhetherStationsRunDown(string path, OffsetGrid grid, List<Warning> warnings)
    {
        bool saysDown = grid.Side.NamesStations || grid.Top.NamesWaterlines;
        bool saysAcross = grid.Top.NamesStations || grid.Side.NamesWaterlines;
        if (saysDown != saysAcross)
            return saysDown;

        bool sideIsLonger = grid.Side.Span > grid.Top.Span;
        warnings.Add(StationsGuessedWarning(Path.GetFileName(path), sideIsLonger ? "rows" : "columns"));
        return sideIsLonger;
    }

    private HullFile.Contents Read()
    {
        RequireHalfBreadths();
        RequireClearCorner();
        var spacing = new OffsetSpacing(path, options, warnings);
        double? perStation = spacing.OfStations(Stations);
        double? perWaterline = spacing.OfWaterlines(Waterlines);
        string? xUnit = perStation is null ? Unit("x", Stations.Words) : null;
        string yUnit = Unit("y", "");
        string? zUnit = perWaterline is null ? Unit("z", Waterlines.Words) : null;
        var toMetres = new Point(perStation ?? Factor(xUnit!), Factor(yUnit), perWaterline ?? Factor(zUnit!));
        RequireProportions(toMetres);
        if (Stations.RisesAft && options.Forward is null)
            warnings.Add(NumberedFromBowWarning(Name));

        int stationCount = Stations.Labels.Length;
        Point[][] sides = [.. Enumerable.Range(0, stationCount).Select(station => Side(station, toMetres))];
        if (grid.Values.Any(row => row.Contains(null)))
            warnings.Add(BlankOffsetsWarning(Name));
        if (grid.FooterLine is { } footer)
            warnings.Add(HullFile.RestLeftOutWarning(new(path, footer)));

        static string In(string? unit) => unit is null ? "by number" : $"in {unit}";
        string description =
            Invariant($"{Name}: half-breadths in {yUnit} at {stationCount} stations {In(xUnit)} ")
            + Invariant($"and {Waterlines.Labels.Length} waterlines {In(zUnit)}");
        bool hasOwnUnit = new[] { xUnit, yUnit, zUnit }.Any(unit => unit is not null && Factor(unit) != 1);
        return new(Loft.Corners(sides), description, warnings) { HasOwnUnit = hasOwnUnit };
    }

    /// <summary>A table of offsets has a second half, of heights by buttock, which looks just the same.</summary>
    private void RequireHalfBreadths()
    {
        string title = Heading.Words(grid.Caption);
        string[] labels = Heading.Words($"{grid.Side.Words} {grid.Top.Words}").Split(' ');
        if (title.Contains("half", StringComparison.Ordinal))
            return;
        bool saysHeights =
            title.Contains("height", StringComparison.Ordinal) || (labels.Contains("y") && !labels.Contains("z"));
        bool namesButtocks = labels.Any(word => word.StartsWith("butt", StringComparison.Ordinal));
        if (namesButtocks || (saysHeights && !Waterlines.NamesWaterlines))
            throw Error(
                "This seems to be a table of heights by buttock, which is not read. "
                    + "Give half-breadths by station and waterline, with x\\z in the corner."
            );
        bool saysFull = title.Contains("full breadth", StringComparison.Ordinal);
        if (saysFull || title.StartsWith("breadth", StringComparison.Ordinal))
            throw Error("The title speaks of full breadths. Halve them, and call them half-breadths.");
    }

    /// <summary>One word in the corner may head the top row. With numbered lines, no proportion shows that.</summary>
    private void RequireClearCorner()
    {
        bool hasOneWord = grid.Top.Words.Trim() == "" && grid.Side.Words.Trim() == grid.Side.Title.Trim();
        bool hasFewerStations = Stations.Labels.Length < Waterlines.Labels.Length;
        if (options.StationSpacing is not null && hasOneWord && hasFewerStations)
            throw Error(
                "The corner does not show which way the stations run. Write station\\waterline there "
                    + "if they run down the side, or waterline\\station if along the top."
            );
    }

    /// <summary>Tables often mix metres with millimetres, and say so nowhere.</summary>
    private void RequireProportions(Point toMetres)
    {
        // No hull is this many times wider than long, whatever is stated of its axes.
        const double maxBreadthPerLength = 10;

        double length = Stations.Span * toMetres.X;
        double height = Waterlines.Span * toMetres.Z;
        double breadth = 2 * toMetres.Y * grid.Values.Max(row => row.Max() ?? 0);
        string size = $"The hull would be {Plain(length)} m long, {Plain(breadth)} m wide and {Plain(height)} m high. ";
        if (breadth > maxBreadthPerLength * length)
            throw Error(size + "Give the units, as in units: {y: mm, z: mm}.");
        if (height > length)
            throw Error(
                size
                    + "Give the waterlines' unit, as in units: {z: mm}. Or write x\\z in the corner "
                    + "if the stations run down the side, or z\\x if they run along the top."
            );
    }

    /// <summary>The user's unit, or that in a quantity's own labels, or else the table's only one.</summary>
    private string Unit(string quantity, string ownWords)
    {
        if (options.Units.TryGetValue(quantity, out string? given))
            return given;
        if ((SoleUnit(quantity, ownWords) ?? SoleUnit(quantity, grid.Caption)) is { } written)
            return written;

        string borrowed = SoleUnit(quantity, $"{Stations.Words} {Waterlines.Words}") ?? "m";
        if (Factor(borrowed) != 1)
            warnings.Add(UnitBorrowedWarning(Name, quantity, borrowed));
        return borrowed;
    }

    private string? SoleUnit(string quantity, string words)
    {
        string[] units = [.. OffsetLabel.UnitsIn(words).DistinctBy(Factor)];
        if (units.Length > 1)
            throw Error(
                $"The table names several units. Say which is that of {quantity}, as in units: {{{quantity}: m}}."
            );
        return units.FirstOrDefault();
    }

    private double Factor(string unit) =>
        Dimension.Length.Factor(unit) ?? throw Error($"{Spelling.Quote(unit)} is not a unit of length. Use m or ft.");

    /// <summary>A station from the keel up. Blanks below it count as no breadth, and blanks above end it.</summary>
    private Point[] Side(int station, Point toMetres)
    {
        int[] upwards = [.. Enumerable.Range(0, Waterlines.Labels.Length).OrderBy(i => Waterlines.Labels[i].Value)];
        int lowest = Array.FindIndex(upwards, waterline => HalfBreadth(station, waterline) is not null);
        int highest = Array.FindLastIndex(upwards, waterline => HalfBreadth(station, waterline) is not null);
        int count = highest < 0 ? upwards.Length : highest + 1;

        double x = Stations.Labels[station].Value;
        var side = new Point[count];
        for (int i = 0; i < count; i++)
        {
            double z = Waterlines.Labels[upwards[i]].Value;
            double? y = HalfBreadth(station, upwards[i]);
            if (y is null && i > lowest && i < highest)
                throw new InputException(
                    new(path, grid.Lines[stationsRunDown ? station : upwards[i]]),
                    Invariant($"The station at {x} has no half-breadth at the waterline {z}, between two others. ")
                        + "Fill it in, with 0 if there is no hull there."
                );
            side[i] = new(x * toMetres.X, (y ?? 0) * toMetres.Y, z * toMetres.Z);
        }
        return side;
    }

    private double? HalfBreadth(int station, int waterline) =>
        stationsRunDown ? grid.Values[station][waterline] : grid.Values[waterline][station];

    private InputException Error(string message) => new(new(path), message + HullDoubts.Text(warnings));

    private static Warning StationsGuessedWarning(string file, string lines) =>
        new Warning(
            "hull_stations_guessed",
            $"The {lines} of {file} are taken as stations, since their labels span more. "
                + "To say so, write x\\z in the corner for stations down the side, or z\\x for along the top. "
                + "Where they are numbered, write station for x and waterline for z."
        ).About(file);

    private static Warning NumberedFromBowWarning(string file) =>
        new Warning(
            "hull_may_be_reversed",
            $"The stations in {file} count from the bow, so the hull goes stern first. Give ship.hull.forward: -x."
        ).About(file);

    private static Warning UnitBorrowedWarning(string file, string quantity, string unit) =>
        new Warning(
            "hull_unit_assumed",
            $"{file} gives no unit for {quantity}, so it is taken to be in {unit} like the rest. "
                + $"If it is not, give units: {{{quantity}: m}}."
        ).About($"{file} {quantity}");

    private static Warning BlankOffsetsWarning(string file) =>
        new Warning(
            "hull_blank_offsets",
            $"Blanks in {file} below a station's half-breadths are taken as 0, and those above as lying over its deck."
        ).About(file);
}
