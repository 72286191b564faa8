using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>One cell of a wave scatter table, in SI. The count is in whatever measure the table uses.</summary>
internal sealed record ScatterCell(Location Location, double Height, double Period, double Count);

/// <summary>A scatter table's cells, with the texts that head its periods, nearest first, and any warnings.</summary>
internal sealed record ScatterContents(ScatterCell[] Cells, string[] Headings, List<Warning> Warnings)
{
    /// <summary>Says which columns and units of a list were used; null for a matrix.</summary>
    public string? Source { get; init; }
}

/// <summary>Reads a wave scatter table laid out as a matrix, or as a list of cells.</summary>
internal static class ScatterReader
{
    public static Column Height { get; } = new("height", Dimension.Length, "hs hm0 h_s significant_height h");

    public static Column Period { get; } =
        new("period", Dimension.Time, "t tp tz t02 t01 tm t1 te tm02 tm01 tm10 t0m1");

    public static Column Count { get; } =
        new(
            "count",
            Dimension.Plain,
            "probability occurrences occurrence weight frequency observations percent share p n"
        );

    /// <summary>Gives the occupied cells, by height and then period.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">What the user has said about it.</param>
    /// <param name="heightsAcross">Whether a matrix has its heights along the top.</param>
    /// <param name="periodNames">Headings of the kind of period wanted, which a list's other periods yield to.</param>
    public static ScatterContents Read(string path, TableOptions options, bool heightsAcross, string periodNames)
    {
        Grid grid = ScatterRows.Tidy(Grid.Open(path, options));
        ScatterContents contents =
            options.Columns.Count == 0 && ScatterFrame.Find(grid) is { } frame
                ? new ScatterMatrix(grid, frame, options, heightsAcross).Read()
                : ReadList(grid, options, periodNames);
        RefuseImpossibleCells(contents.Cells);

        ScatterCell[] occupied =
        [
            .. contents.Cells.Where(cell => cell.Count > 0).OrderBy(cell => cell.Height).ThenBy(cell => cell.Period),
        ];
        if (occupied.Length == 0)
            throw new InputException(
                new(path),
                "No cell of the scatter table has a count. Check that this is the right file."
            );
        RefuseRepeatedCells(occupied);
        RefuseSteepWaves(path, occupied);
        return contents with { Cells = occupied };
    }

    private static void RefuseImpossibleCells(ScatterCell[] cells)
    {
        foreach (ScatterCell cell in cells)
        {
            bool isNoSea = cell.Height <= 0 || cell.Period <= 0;
            if (cell.Count < 0 || (cell.Count > 0 && isNoSea))
                throw new InputException(
                    cell.Location,
                    "Heights and periods must be above zero, and counts cannot be negative. "
                        + "Give the middle of each bin."
                );
        }
    }

    private static void RefuseRepeatedCells(ScatterCell[] cells)
    {
        foreach (var alike in cells.GroupBy(cell => (cell.Height, cell.Period)))
        {
            if (alike.Count() > 1)
                throw new InputException(
                    alike.Last().Location,
                    "This height and period are given twice. Keep one table in the file, with each cell once."
                );
        }
    }

    /// <summary>No sea's height in metres is on average as large as its period in seconds.</summary>
    private static void RefuseSteepWaves(string path, ScatterCell[] cells)
    {
        double excessOfHeight = cells.Sum(cell => cell.Count * (cell.Height - cell.Period));
        if (excessOfHeight > 0)
            throw new InputException(
                new(path),
                "The waves are too steep to be real. If the table is turned, give scatter.heights: down or across; "
                    + "if it is not in metres, give units: {height: ft}."
            );
    }

    /// <summary>Reads a table with a row for each cell: its height, its period and its count.</summary>
    private static ScatterContents ReadList(Grid grid, TableOptions options, string periodNames)
    {
        Column period = Period with { Spellings = $"{periodNames} {Period.Spellings}" };
        Table table = TableReader.Read(WithPlainNumbers(grid, options), [Height, period, Count], options);

        var cells = new ScatterCell[table.Count];
        for (int row = 0; row < cells.Length; row++)
            cells[row] = new(table.At(row), table[Height][row], table[period][row], table[Count][row]);

        IEnumerable<string> above = grid.Rows.TakeWhile(row => row.Line < table.At(0).Line).Select(row => row.Text);
        string[] headings = [table.Find(period)!.Heading, .. above.Reverse()];
        return new(cells, headings, table.Warnings) { Source = table.Description };
    }

    /// <summary>The grid with its middle for each closed range, and 0 for each dash.</summary>
    private static Grid WithPlainNumbers(Grid grid, TableOptions options)
    {
        GridRow[] data = [.. grid.Rows.Where(ScatterRows.IsData)];
        if (!data.SelectMany(row => row.Cells).Any(cell => IsDash(cell) || ClosedRange(cell) is not null))
            return grid;

        char mark = ScatterRows.DecimalMarkOf(grid, data, options);
        GridRow Plain(GridRow row)
        {
            bool hasBins = ScatterRows.IsData(row) && !row.Cells.All(ScatterRows.IsNone);
            return hasBins ? row with { Cells = Array.ConvertAll(row.Cells, cell => PlainNumber(cell, mark)) } : row;
        }
        return grid.WithRows(grid.Separator, () => grid.Rows.Select(Plain));
    }

    private static bool IsDash(string cell) => cell != "" && ScatterRows.IsNone(cell);

    private static ScatterBin? ClosedRange(string cell) =>
        ScatterBin.Parse(cell) is { IsRange: true, IsOpen: false } bin ? bin : null;

    private static string PlainNumber(string cell, char mark)
    {
        if (IsDash(cell))
            return "0";
        if (ClosedRange(cell) is not { } bin)
            return cell;
        if (!Cells.TryNumber(bin.Low, mark, out double low) || !Cells.TryNumber(bin.High, mark, out double high))
            return cell;

        // Four decimals cannot be mistaken for a group of thousands.
        string middle = Invariant($"{(low + high) / 2:0.0000}").Replace('.', mark);
        return $"{middle} {bin.Unit}".Trim();
    }
}
