using RollSim.IO.Tables;
using RollSim.IO.Text;

namespace RollSim.IO.Formats;

/// <summary>One cell of a wave scatter table, in SI. The count is in whatever measure the table uses.</summary>
internal sealed record ScatterCell(Location Location, double Height, double Period, double Count);

/// <summary>The cells of a scatter table, with the text that heads its periods and any warnings.</summary>
internal sealed record ScatterContents(ScatterCell[] Cells, string Heading, List<Warning> Warnings);

/// <summary>Reads a wave scatter table laid out as a matrix, or as a list of cells.</summary>
internal static class ScatterReader
{
    /// <summary>More than a study can have cases, since a list may hold empty cells too.</summary>
    private const int MostRows = 2 * InputLimits.Cases;

    public static Column Height { get; } = new("height", Dimension.Length, "hs hm0 h_s significant_height h");

    public static Column Period { get; } = new("period", Dimension.Time, "t tp tz t02 t01 tm t1");

    private static Column Count { get; } =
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
    /// <param name="note">Is given the table that a list was read as, with its warnings.</param>
    public static ScatterContents Read(
        string path,
        TableOptions options,
        bool heightsAcross,
        string[] periodNames,
        Action<Table> note
    )
    {
        var grid = Grid.Open(path, options);
        ScatterContents contents = ScatterMatrix.Find(grid, RowsOf(grid), options) is { } matrix
            ? matrix.Read(heightsAcross)
            : ReadList(grid, options, periodNames, note);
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

    private static GridRow[] RowsOf(Grid grid)
    {
        GridRow[] rows = [.. grid.Rows.Where(row => !row.IsComment).Take(MostRows + 1)];
        if (rows.Length > MostRows)
            throw new InputException(
                new(grid.Path),
                Invariant($"The scatter table has more than {MostRows:N0} rows. Check that this is the right file.")
            );
        return rows;
    }

    private static ScatterContents ReadList(Grid grid, TableOptions options, string[] periodNames, Action<Table> note)
    {
        Column period = Period with { Spellings = string.Join(' ', [.. periodNames, Period.Spellings]) };
        Table table = TableReader.Read(grid, [Height, period, Count], options);
        note(table);

        var cells = new ScatterCell[table.Count];
        for (int row = 0; row < cells.Length; row++)
            cells[row] = new(table.At(row), table[Height][row], table[period][row], table[Count][row]);
        return new(cells, table.Find(period)!.Heading, []);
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
}
