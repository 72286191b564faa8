using RollSim.IO.Text;

namespace RollSim.IO.Tables;

/// <summary>Where a grid's data start, what its columns are headed, and its decimal mark.</summary>
internal sealed class Layout
{
    public Layout(Grid grid, IReadOnlyList<Column> wanted, TableOptions options)
    {
        GridRow[] sample = [.. grid.Rows.Take(Grid.SampleRows)];
        if (Across(sample, wanted) is { } across)
        {
            grid = grid.Turn(across);
            sample = [.. grid.Rows.Take(Grid.SampleRows)];
        }
        Grid = grid;
        FirstRow = FindStart(sample, wanted);
        GridRow[] data = [.. sample.Skip(FirstRow).Where(row => row.IsData)];
        Width = data.CountBy(row => row.Cells.Length).MaxBy(count => count.Value).Key;
        Filled =
        [
            .. Enumerable
                .Range(0, Width)
                .Where(i => data.Any(row => Cells.LooksNumeric(row.Cells.ElementAtOrDefault(i) ?? ""))),
        ];
        Preamble = sample[..FirstRow];
        Headings = FindHeadings(Array.Find(data, row => row.Cells.Length == Width)!, wanted, options);
        Decimal = options.Decimal ?? FindDecimal(data, options);
        FirstCells = data[0].Cells;
    }

    public Grid Grid { get; }

    /// <summary>How many rows come before the data.</summary>
    public int FirstRow { get; }

    public GridRow[] Preamble { get; }

    public string[] FirstCells { get; }

    /// <summary>The usual number of cells in a row.</summary>
    public int Width { get; }

    /// <summary>The columns that hold numbers.</summary>
    public int[] Filled { get; }

    public Heading[] Headings { get; }

    /// <summary>How many cells the header has; 0 without one.</summary>
    public int HeaderWidth { get; private set; }

    public char Decimal { get; }

    /// <summary>A table runs across the page if it is a few long rows, each with a label or just as many as the columns wanted.</summary>
    private static GridRow[]? Across(GridRow[] sample, IReadOnlyList<Column> wanted)
    {
        GridRow[] data = Array.FindAll(sample, row => row.IsData);
        if (wanted.Count == 0 || data.Length is < 2 or > 8 || data.Any(row => row.NumericCount < 3))
            return null;
        bool labelled = data.All(row => !Cells.LooksNumeric(row.Cells.First(cell => cell != "")));
        if (!labelled)
            return
                data.Length == wanted.Count(column => !column.IsOptional)
                && data[0].Cells.Length > data.Length + 1
                && sample.All(row => row.IsData || row.Cells.Length < data[0].Cells.Length)
                ? data
                : null;
        GridRow Relabel(GridRow row)
        {
            int words = Array.FindIndex(row.Cells, Cells.LooksNumeric);
            return row with { Cells = [string.Join(' ', row.Cells[..words]).Trim(), .. row.Cells[words..]] };
        }
        GridRow[] rows = Array.ConvertAll(data, Relabel);
        return rows.Any(row => wanted.Any(column => ColumnChoice.Fit(Heading.Parse(row.Cells[0]), column) > 0))
            ? rows
            : null;
    }

    /// <summary>The first row of numbers, unless a header further down shows that it was part of the title.</summary>
    private int FindStart(GridRow[] sample, IReadOnlyList<Column> wanted)
    {
        int first = Array.FindIndex(sample, row => row.IsData);
        if (first < 0)
            throw new InputException(
                new(Grid.Path),
                "No row of two or more numbers was found. The file should be a table, with columns apart by commas, semicolons, tabs or spaces."
            );
        bool Names(GridRow row) =>
            row.NumericCount == 0
            && wanted.Count > 0
            && wanted
                .Where(column => !column.IsOptional)
                .All(column => row.Cells.Any(cell => ColumnChoice.Fit(Heading.Parse(cell), column) > 0));
        int header = Array.FindIndex(sample, Names);
        int later =
            header > first && sample[..header].Count(row => row.IsData && row.NumericCount == row.Cells.Length) <= 2
                ? Array.FindIndex(sample, header, row => row.IsData)
                : -1;
        int start = Math.Max(first, later);

        // A first row with a bad or empty cell must not pass for a title.
        while (
            start > 0
            && sample[start - 1] is { IsComment: false, NumericCount: > 0 } before
            && (
                Cells.LooksNumeric(before.Cells[0])
                    ? before.Cells.Length <= sample[start].Cells.Length
                        && (before.Cells.Length > 1 || (start > 1 && Names(sample[start - 2])))
                    : before.Cells.Length == sample[start].Cells.Length
                        && (before.Cells[0].Count(char.IsLetter) < 2 || (start > 1 && Names(sample[start - 2])))
            )
        )
            start--;
        return start;
    }

    private Heading[] FindHeadings(GridRow data, IReadOnlyList<Column> wanted, TableOptions options)
    {
        string[]? names = null,
            units = null;
        foreach (GridRow row in Preamble.Reverse().Take(6))
        {
            string[]? cells = Heading.InRow(row, Grid.Separator, data);
            bool isUnits =
                cells is not null
                && Filled.Count(i => Dimension.IsUnit(cells.ElementAtOrDefault(i) ?? "")) * 2 > Filled.Length;
            if (isUnits && units is null)
                units = cells;
            else if (
                cells is not null
                && (
                    !row.IsComment
                    || cells.Any(cell => wanted.Any(column => ColumnChoice.Fit(Heading.Parse(cell), column) > 0))
                )
            )
                names = cells;
            else if (
                options.Units.Count == 0
                && row.Cells.FirstOrDefault(IsUnusualUnit) is { } unit
                && row == Preamble[^1]
            )
                throw new InputException(
                    new(Grid.Path, row.Line),
                    $"This line mentions {Spelling.Quote(unit)}, but cannot be lined up with the columns. State the units, as in {options.Remedy("units", wanted.Count > 0 ? wanted[0].Name : "NAME", "UNIT")}."
                );
            if (names is not null)
                break;
        }
        HeaderWidth = (names ?? units)?.Length ?? 0;
        return
        [
            .. Enumerable
                .Range(0, Math.Max(Width, HeaderWidth))
                .Select(i =>
                {
                    Heading heading = names?.ElementAtOrDefault(i) is { } name
                        ? Heading.Parse(name.TrimStart('#'))
                        : Heading.None;
                    return units?.ElementAtOrDefault(i)?.Trim() is { Length: > 0 } unit
                        ? heading with
                        {
                            Unit = unit is ['[' or '(', .., ']' or ')'] ? unit[1..^1] : unit,
                        }
                        : heading;
                }),
        ];
    }

    private static bool IsUnusualUnit(string word) =>
        Heading.Words(word) is "rad" or "radians" or "ft" or "feet" or "cm" or "mm" or "ms" or "hz" or "knm";

    /// <summary>A cell that reads only one way settles the mark for the file. 1,234 alone does not.</summary>
    private char FindDecimal(GridRow[] data, TableOptions options)
    {
        (string Cell, int Line)? point = null,
            comma = null,
            either = null;
        foreach (GridRow row in data)
        {
            foreach (string cell in row.Cells.Where(cell => cell.AsSpan().ContainsAny(".,") && !Cells.IsDate(cell)))
            {
                string number =
                    Cells.TryNumber(cell, '.', out _)
                    || Cells.TryNumber(cell, ',', out _)
                    || cell.Contains(':', StringComparison.Ordinal)
                        ? cell
                        : Numbers.SplitUnit(cell).Number;
                bool byPoint = Cells.TryNumber(number, '.', out _),
                    byComma = Cells.TryNumber(number, ',', out _);
                if (byPoint && byComma && (cell.Contains(',', StringComparison.Ordinal) || Grid.Separator == ';'))
                    either ??= (cell, row.Line);
                else if (byPoint && !byComma)
                    point ??= (cell, row.Line);
                else if (byComma && !byPoint)
                    comma ??= (cell, row.Line);
            }
        }
        if (point is { } a && comma is { } b)
            throw new InputException(
                new(Grid.Path, Math.Max(a.Line, b.Line)),
                Invariant(
                    $"The file has both a decimal point ({Spelling.Quote(a.Cell)}, line {a.Line}) and a decimal comma ({Spelling.Quote(b.Cell)}, line {b.Line}). Use one throughout."
                )
            );
        if (point is null && comma is null && either is { } doubt)
            throw new InputException(
                new(Grid.Path, doubt.Line),
                $"{Spelling.Quote(doubt.Cell)} may be a decimal fraction or a number of thousands. Say which mark is decimal with {options.Remedy("decimal", "comma")} or {options.Remedy("decimal", "point")}."
            );
        return comma is null ? '.' : ',';
    }
}
