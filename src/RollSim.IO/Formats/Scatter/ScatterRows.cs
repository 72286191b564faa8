using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>Tidies the rows of a scatter table, in which ranges and dashes stand where numbers usually do.</summary>
internal static partial class ScatterRows
{
    /// <summary>More than a study can have cases, since a list may hold empty cells too.</summary>
    private const int MaxRows = 2 * InputLimits.Cases;

    /// <summary>The grid with each label and count in a cell of its own.</summary>
    public static Grid Tidy(Grid grid)
    {
        GridRow[] rows = [.. grid.Rows.Take(MaxRows + 1)];
        if (rows.Length > MaxRows)
            throw new InputException(
                new(grid.Path),
                Invariant($"The scatter table has more than {MaxRows:N0} rows. Check that this is the right file.")
            );
        if (grid.Separator != ' ')
            return grid.WithRows(grid.Separator, () => rows);

        // With few plain numbers to go by, commas may have been passed over as the separator.
        GridRow[] atBlanks = Array.ConvertAll(rows, WithLabelsJoined);
        GridRow[] atCommas = Array.ConvertAll(rows, row => SplitAtCommas(grid.Path, row));
        if (atCommas.Count(IsFullOfValues) > atBlanks.Count(IsFullOfValues))
            return grid.WithRows(',', () => atCommas);
        return grid.WithRows(' ', () => atBlanks);
    }

    /// <summary>Whether a cell is empty, or has a dash or a dot for no occurrences.</summary>
    public static bool IsNone(string cell) => cell is "" or "-" or "--" or "–" or "—" or "." or "·";

    /// <summary>Whether a cell is a bin's label, a count, or a mark for none.</summary>
    public static bool IsValue(string cell) =>
        cell != "" && (IsNone(cell) || Cells.LooksNumeric(cell) || ScatterBin.Parse(cell) is not null);

    public static int ValueCount(GridRow row) => row.IsComment ? 0 : row.Cells.Count(IsValue);

    public static bool IsData(GridRow row) => row.IsDataWith(ValueCount(row));

    /// <summary>The decimal mark of the rows' counts and of the numbers in their labels.</summary>
    public static char DecimalMarkOf(Grid grid, IEnumerable<GridRow> rows, TableOptions options)
    {
        static string[] NumbersIn(string cell) => ScatterBin.Parse(cell) is { } bin ? [bin.Low, bin.High] : [cell];
        static GridRow Bare(GridRow row) => row with { Cells = [.. row.Cells.SelectMany(NumbersIn)] };
        return options.Decimal ?? DecimalMark.Find(grid, [.. rows.Select(Bare)], options);
    }

    private static bool IsFullOfValues(GridRow row) => IsData(row) && ValueCount(row) == row.FilledCount;

    private static GridRow SplitAtCommas(string path, GridRow row)
    {
        GridRow? split = new RowSplitter(path, ',').Split(PlainText.Lines(row.Text)).FirstOrDefault();
        return row with { Cells = split?.Cells ?? row.Cells };
    }

    /// <summary>Rejoins <c>2 m</c>, <c>60 %</c> and <c>&gt; 3</c>, which splitting at blanks cuts in two.</summary>
    private static GridRow WithLabelsJoined(GridRow row)
    {
        string joined = BlankInLabel().Replace(string.Join(' ', row.Cells), "");
        return row with { Cells = joined.Split(' ') };
    }

    [GeneratedRegex(@"(?<=[0-9]) (?=(m|ft|cm|s|sec|%)( |$))|(?<=[<>≤≥]=?) (?=[0-9])")]
    private static partial Regex BlankInLabel();
}
