using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>A scatter table with a row for each cell: its height, its period and its count.</summary>
internal static class ScatterList
{
    /// <param name="grid">The file's cells.</param>
    /// <param name="options">What the user has said about it.</param>
    /// <param name="periodNames">Headings of the kind of period wanted, which other periods yield to.</param>
    public static ScatterContents Read(Grid grid, TableOptions options, string periodNames)
    {
        Column height = ScatterReader.Height;
        Column count = ScatterReader.Count;
        Column period = ScatterReader.Period with { Spellings = $"{periodNames} {ScatterReader.Period.Spellings}" };
        Table table = TableReader.Read(WithPlainNumbers(grid, options), [height, period, count], options);

        var cells = new ScatterCell[table.Count];
        for (int row = 0; row < cells.Length; row++)
            cells[row] = new(table.At(row), table[height][row], table[period][row], table[count][row]);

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
        return new(grid.Path, grid.Separator, () => grid.Rows.Select(Plain));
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
