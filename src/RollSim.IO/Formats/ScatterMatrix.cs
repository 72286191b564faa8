using RollSim.IO.Tables;
using RollSim.IO.Text;
using RollSim.IO.Warnings;

namespace RollSim.IO.Formats;

/// <summary>A scatter table with bins along the top and down the side, and a count where they cross.</summary>
internal sealed class ScatterMatrix
{
    private readonly Grid grid;
    private readonly GridRow top;
    private readonly GridRow[] body;

    /// <summary>The first row below the last number; null if there is none.</summary>
    private readonly GridRow? footer;

    /// <summary>The cells of the top row after its corner.</summary>
    private readonly string[] topBins;

    /// <summary>The words in the corner and above the table, which may name the unit and the kind of period.</summary>
    private readonly string caption;
    private readonly char decimalMark;
    private readonly double toMetres;
    private readonly double toSeconds;

    private ScatterMatrix(Grid grid, GridRow[] rows, string title, TableOptions options)
    {
        this.grid = grid;
        top = rows[0];
        int cornerCells = grid.Separator == ' ' ? Array.FindIndex(top.Cells, Cells.LooksNumeric) : 1;
        caption = string.Join(' ', top.Cells[..cornerCells].Append(title)).Trim();
        topBins = top.Cells[cornerCells..];

        decimalMark = options.Decimal ?? new Layout(grid, [], options).Decimal;
        toMetres = Factor(ScatterReader.Height, HeightUnit(caption), options);
        toSeconds = Factor(ScatterReader.Period, "s", options);

        int end = Array.FindLastIndex(rows, row => row.NumericCount > 0) + 1;
        body = rows[1..end];
        footer = rows.ElementAtOrDefault(end);
    }

    /// <summary>The matrix in a grid's rows, given without comments; null if they are a list of cells.</summary>
    public static ScatterMatrix? Find(Grid grid, GridRow[] rows, TableOptions options)
    {
        int start = FindTopRow(rows);
        if (rows.Length < start + 2 || options.Columns.Count > 0)
            return null;

        // Between blanks, an empty corner shows only as one number fewer.
        GridRow top = rows[start];
        bool hasCorner = !Cells.LooksNumeric(top.Cells[0]);
        bool hasBlankCorner = grid.Separator == ' ' && top.NumericCount < rows[start + 1].NumericCount;
        if (!hasCorner && !hasBlankCorner)
            return null;

        bool hasTitle = start > 0 && rows[start - 1].NumericCount == 0;
        string title = hasTitle ? string.Join(' ', rows[start - 1].Cells) : "";
        return new(grid, rows[start..], title, options);
    }

    /// <summary>Every cell that has a count, even of zero, leaving out totals.</summary>
    public ScatterContents Read(bool heightsAcross)
    {
        List<ScatterCell> cells = [];
        foreach (GridRow row in body.Where(row => !IsTotal(row.Cells[0])))
            cells.AddRange(ReadRow(row, heightsAcross));

        List<Warning> warnings = [];
        if (footer is not null)
            warnings.Add(TableWarnings.FooterLeftOut(Path.GetFileName(grid.Path), footer.Line));
        return new([.. cells], caption, warnings);
    }

    private static int FindTopRow(GridRow[] rows)
    {
        int firstData = Array.FindIndex(rows, row => row.IsData);
        if (firstData <= 0)
            return 0;

        // A corner of many words can keep the top row from looking like data. It lacks the side's bin and any total.
        int fewestBins = Math.Max(2, rows[firstData].NumericCount - 2);
        return rows[firstData - 1].NumericCount >= fewestBins ? firstData - 1 : firstData;
    }

    private static string HeightUnit(string caption) =>
        Heading.Words(caption).Split(' ').FirstOrDefault(word => word is "m" or "ft" or "feet" or "cm", "m");

    private static bool IsTotal(string cell) =>
        Heading.Words(cell).Split(' ')[0] is "sum" or "total" or "totals" or "all" or "summe";

    private IEnumerable<ScatterCell> ReadRow(GridRow row, bool heightsAcross)
    {
        string[] counts = row.Cells[1..];
        RequireCountForEachBin(row, counts.Length);
        foreach (var (topBin, count) in topBins.Zip(counts))
        {
            if (count is "" or "-" || IsTotal(topBin))
                continue;
            double atSide = Number(row, row.Cells[0]);
            double atTop = Number(top, topBin);
            double height = toMetres * (heightsAcross ? atTop : atSide);
            double period = toSeconds * (heightsAcross ? atSide : atTop);
            yield return new(new(grid.Path, row.Line), height, period, Number(row, count));
        }
    }

    /// <summary>A row may stop short, except between blanks, where nothing shows which cells are empty.</summary>
    private void RequireCountForEachBin(GridRow row, int counts)
    {
        bool isTooShort = grid.Separator == ' ' && counts < topBins.Length;
        if (isTooShort || counts > topBins.Length)
            throw new InputException(
                new(grid.Path, row.Line),
                Invariant($"The row has {counts} counts under {topBins.Length} headings. ")
                    + "Give one for each, with 0 for none."
            );
    }

    /// <summary>The factor to SI of the unit that the user gives a column, or else of the usual one.</summary>
    private double Factor(Column column, string usual, TableOptions options)
    {
        string unit = options.Units.GetValueOrDefault(column.Name, usual);
        if (column.Dimension.Factor(unit) is { } factor)
            return factor;
        throw new InputException(new(grid.Path), $"The unit given for the {column.Name} is not known. Use {usual}.");
    }

    private double Number(GridRow row, string cell)
    {
        if (Cells.TryNumber(cell, decimalMark, out double value))
            return value;
        throw new InputException(
            new(grid.Path, row.Line),
            $"{Spelling.Quote(cell)} is not a number. "
                + "Give the middle of each bin along the top and down the side, and a count in each cell."
        );
    }
}
