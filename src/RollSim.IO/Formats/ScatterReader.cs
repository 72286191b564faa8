using RollSim.IO.Tables;
using RollSim.IO.Text;

namespace RollSim.IO.Formats;

/// <summary>One cell of a wave scatter table, in SI. The count is in whatever measure the table uses.</summary>
internal sealed record ScatterCell(Location Location, double Height, double Period, double Count);

/// <summary>Reads a wave scatter table laid out as a matrix, or as a list of cells.</summary>
internal static class ScatterReader
{
    private static readonly Column Height = new("height", Dimension.Length, "hs hm0 h_s significant_height h"),
        Period = new("period", Dimension.Time, "t tp tz t02 t01 tm t1");
    private static readonly Column Count = new(
        "count",
        Dimension.Plain,
        "probability occurrences occurrence weight frequency observations percent share p n"
    );

    /// <summary>The occupied cells, by height and then period, with the text that heads them and any warnings.</summary>
    public static (ScatterCell[] Cells, string Heading, List<Warning> Warnings) Read(
        string path,
        TableOptions options,
        bool heightsAcross,
        string[] periodNames,
        Action<Table> note
    )
    {
        var grid = Grid.Open(path, options);
        GridRow[] rows = [.. grid.Rows.Where(row => !row.IsComment).Take(2 * InputLimits.Cases + 1)];
        if (rows.Length > 2 * InputLimits.Cases)
            throw new InputException(
                new(path),
                Invariant(
                    $"The scatter table has more than {2 * InputLimits.Cases:N0} rows. Check that this is the right file."
                )
            );

        // A corner of many words can keep the top row from looking like data.
        int first = Math.Max(Array.FindIndex(rows, row => row.IsData), 0);
        if (first > 0 && rows[first - 1].NumericCount >= Math.Max(2, rows[first].NumericCount - 2))
            first--;
        string above = first > 0 && rows[first - 1].NumericCount == 0 ? string.Join(' ', rows[first - 1].Cells) : "";
        rows = rows[first..];
        bool isMatrix =
            rows is [var top, var next, ..]
            && options.Columns.Count == 0
            && (!Cells.LooksNumeric(top.Cells[0]) || (grid.Separator == ' ' && top.NumericCount < next.NumericCount));
        var (cells, heading, warnings) = isMatrix
            ? FromMatrix(grid, rows, above, options, heightsAcross)
            : FromList(
                grid,
                options,
                Period with
                {
                    Spellings = $"{string.Join(' ', periodNames)} {Period.Spellings}",
                },
                note
            );
        if (
            Array.Find(cells, cell => cell.Count < 0 || (cell.Count > 0 && (cell.Height <= 0 || cell.Period <= 0))) is
            { } wrong
        )
            throw new InputException(
                wrong.Location,
                "Heights and periods must be above zero, and counts cannot be negative. Give the middle of each bin."
            );
        cells = [.. cells.Where(cell => cell.Count > 0).OrderBy(cell => (cell.Height, cell.Period))];
        if (cells.Length == 0)
            throw new InputException(
                new(path),
                "No cell of the scatter table has a count. Check that this is the right file."
            );
        if (cells.GroupBy(cell => (cell.Height, cell.Period)).FirstOrDefault(same => same.Count() > 1) is { } twice)
            throw new InputException(
                twice.Last().Location,
                "This height and period are given twice. Keep one table in the file, with each cell once."
            );

        // No sea's height in metres is on average as large as its period in seconds.
        if (cells.Sum(cell => cell.Count * (cell.Height - cell.Period)) > 0)
            throw new InputException(
                new(path),
                "The waves are too steep to be real. If the table is turned, give scatter.heights: down or across; if it is not in metres, give units: {height: ft}."
            );
        return (cells, heading, warnings);
    }

    private static (ScatterCell[], string, List<Warning>) FromList(
        Grid grid,
        TableOptions options,
        Column period,
        Action<Table> note
    )
    {
        Table table = TableReader.Read(grid, [Height, period, Count], options);
        note(table);
        return (
            [
                .. table[Height]
                    .Select((height, i) => new ScatterCell(table.At(i), height, table[period][i], table[Count][i])),
            ],
            table.Find(period)!.Heading,
            []
        );
    }

    private static (ScatterCell[], string, List<Warning>) FromMatrix(
        Grid grid,
        GridRow[] rows,
        string rowAbove,
        TableOptions options,
        bool heightsAcross
    )
    {
        static bool IsTotal(string cell) =>
            Heading.Words(cell).Split(' ')[0] is "sum" or "total" or "totals" or "all" or "summe";
        int words = grid.Separator == ' ' ? Array.FindIndex(rows[0].Cells, Cells.LooksNumeric) : 1;
        string corner = string.Join(' ', rows[0].Cells[..words].Append(rowAbove)).Trim();
        string[] along = rows[0].Cells[words..];
        char mark = options.Decimal ?? new Layout(grid, [], options).Decimal;
        double Factor(Column column, string usual) =>
            column.Dimension.Factor(options.Units.GetValueOrDefault(column.Name, usual))
            ?? throw new InputException(
                new(grid.Path),
                $"The unit given for the {column.Name} is not known. Use {usual}."
            );
        double metres = Factor(
                Height,
                Heading.Words(corner).Split(' ').FirstOrDefault(word => word is "m" or "ft" or "feet" or "cm", "m")
            ),
            seconds = Factor(Period, "s");
        double Number(GridRow row, string cell) =>
            Cells.TryNumber(cell, mark, out double value)
                ? value
                : throw new InputException(
                    new(grid.Path, row.Line),
                    $"{Spelling.Quote(cell)} is not a number. Give the middle of each bin along the top and down the side, and a count in each cell."
                );

        List<ScatterCell> cells = [];
        List<Warning> warnings = [];
        int end = Array.FindLastIndex(rows, row => row.NumericCount > 0) + 1;
        if (end < rows.Length)
            warnings.Add(
                Invariant(
                    $"{Path.GetFileName(grid.Path)}: the text from line {rows[end].Line} on is taken as a footer and left out."
                )
            );
        foreach (GridRow row in rows[1..end].Where(row => !IsTotal(row.Cells[0])))
        {
            if (row.Cells.Length > along.Length + 1 || (grid.Separator == ' ' && row.Cells.Length <= along.Length))
                throw new InputException(
                    new(grid.Path, row.Line),
                    Invariant(
                        $"The row has {row.Cells.Length - 1} counts under {along.Length} headings. Give one for each, with 0 for none."
                    )
                );
            foreach (
                var (top, count) in along
                    .Zip(row.Cells.Skip(1))
                    .Where(each => !IsTotal(each.First) && each.Second is not ("" or "-"))
            )
            {
                double side = Number(row, row.Cells[0]),
                    above = Number(rows[0], top);
                cells.Add(
                    new(
                        new(grid.Path, row.Line),
                        metres * (heightsAcross ? above : side),
                        seconds * (heightsAcross ? side : above),
                        Number(row, count)
                    )
                );
            }
        }
        return ([.. cells], corner, warnings);
    }
}
