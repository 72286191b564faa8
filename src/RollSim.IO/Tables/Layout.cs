namespace RollSim.IO.Tables;

/// <summary>Where a grid's data start, what its columns are headed, and its decimal mark.</summary>
internal sealed class Layout
{
    /// <summary>How far above the data the header may be.</summary>
    private const int MaxHeaderRows = 6;

    /// <summary>So many leading rows of one width show columns that end early, and not a stray separator.</summary>
    private const int MinRowsInColumn = 3;

    public Layout(Grid grid, IReadOnlyList<Column> wanted, TableOptions options)
    {
        GridRow[] sample = grid.Sample();
        if (TableAcross.Turn(grid.Path, sample, wanted) is { } turned)
        {
            grid = turned;
            sample = turned.Sample();
        }
        Grid = grid;

        int start = DataStart.Find(grid.Path, sample, wanted);
        Preamble = sample[..start];
        GridRow[] data = WithoutFooter([.. sample.Skip(start).Where(row => row.IsData)]);
        FirstData = data[0];
        Width = FindWidth(data, grid.Separator);
        Filled = [.. Enumerable.Range(0, Width).Where(place => data.Any(row => Cells.LooksNumeric(row.Cell(place))))];

        GridRow usualRow = data.First(row => row.Cells.Length == Width);
        Header header = FindHeader(usualRow, wanted, options);
        Titles = Array.FindAll(Preamble, row => row.Line < header.Line);
        HeaderWidth = header.Width;
        Headings = [.. Enumerable.Range(0, Math.Max(Width, HeaderWidth)).Select(header.HeadingAt)];
        Decimal = options.Decimal ?? DecimalMark.Find(grid, data, options);
    }

    /// <summary>The cells, turned if the table runs across the page.</summary>
    public Grid Grid { get; }

    /// <summary>The rows before the data: titles, comments and the header.</summary>
    public GridRow[] Preamble { get; }

    /// <summary>The line of the last row before the data; null if there is none.</summary>
    public int? HeaderLine => Preamble.LastOrDefault()?.Line;

    /// <summary>The rows above the names of the columns.</summary>
    public GridRow[] Titles { get; }

    public GridRow FirstData { get; }

    /// <summary>The usual number of cells in a row.</summary>
    public int Width { get; }

    /// <summary>The columns that hold numbers, from 0.</summary>
    public int[] Filled { get; }

    /// <summary>One for each column, even without a header.</summary>
    public Heading[] Headings { get; }

    /// <summary>How many cells the header has; 0 without one.</summary>
    public int HeaderWidth { get; }

    public char Decimal { get; }

    /// <summary>Whether a cell is a unit that differs from the default, and so must not be overlooked.</summary>
    public static bool IsUnusualUnit(string cell) =>
        Heading.Words(cell) is "rad" or "radians" or "ft" or "feet" or "cm" or "mm" or "ms" or "hz" or "knm";

    /// <summary>A footer of criteria has numbers too, but must not decide the layout.</summary>
    private static GridRow[] WithoutFooter(GridRow[] data) =>
        data[0].IsWords ? data : data[..(Array.FindLastIndex(data, row => !row.IsWords) + 1)];

    private static int FindWidth(GridRow[] data, char separator)
    {
        int commonest = data.CountBy(row => row.Cells.Length).MaxBy(count => count.Value).Key;
        int leading = data.Take(MinRowsInColumn).Min(row => row.Cells.Length);
        return separator == ' ' ? commonest : Math.Max(commonest, leading);
    }

    /// <summary>A header may have two tiers, as GZ (ft) over Solid and Corrected. Gives one name to a column.</summary>
    private string[] WithTierAbove(GridRow row, string[] names, GridRow data, IReadOnlyList<Column> wanted)
    {
        GridRow? above = Preamble.LastOrDefault(each => each.Line < row.Line);
        if (above is null || above.IsComment || above.NumericCount > 0)
            return names;
        if (HeaderSplitter.Split(above, Grid.Separator, data) is not { } upper)
            return names;

        string[] joined = new string[Math.Max(names.Length, upper.Length)];
        for (int place = 0; place < joined.Length; place++)
            joined[place] = $"{upper.ElementAtOrDefault(place)} {names.ElementAtOrDefault(place)}".Trim();
        if (CountNamed(joined) > CountNamed(names))
            return joined;
        return [.. names.Select((name, place) => WithUnitOf(upper.ElementAtOrDefault(place) ?? "", name, wanted))];

        int CountNamed(string[] cells) => wanted.Count(each => cells.Any(cell => ColumnChoice.NamesAny(cell, [each])));
    }

    /// <summary>A name without a unit takes that of the heading above, if it suits.</summary>
    private static string WithUnitOf(string above, string name, IReadOnlyList<Column> wanted)
    {
        if (Heading.Parse(name).Unit is not null || Heading.Parse(above).Unit is not { } unit)
            return name;
        bool suits = ColumnChoice.NamesAny(name, wanted.Where(column => column.Dimension.HasUnit(unit)));
        return suits ? $"{name} [{unit}]" : name;
    }

    /// <summary>Looks upwards from the data for a row of names, and for a row of units on the way.</summary>
    private Header FindHeader(GridRow data, IReadOnlyList<Column> wanted, TableOptions options)
    {
        string[]? units = null;
        foreach (GridRow row in Preamble.Reverse().Take(MaxHeaderRows))
        {
            if (HeaderSplitter.Split(row, Grid.Separator, data) is { } cells)
            {
                if (units is null && AreMostlyUnits(cells))
                {
                    units = cells;
                    continue;
                }

                // A comment may have the right number of words by chance.
                if (!row.IsComment || cells.Any(cell => ColumnChoice.NamesAny(cell, wanted)))
                    return new(WithTierAbove(row, cells, data, wanted), units) { Line = row.Line };
            }
            if (row == Preamble[^1] && options.Units.Count == 0)
                RefuseStrayUnit(row, wanted, options);
        }
        return new(null, units);
    }

    private bool AreMostlyUnits(string[] cells)
    {
        int units = Filled.Count(place => place < cells.Length && Dimension.IsUnit(cells[place]));
        return 2 * units > Filled.Length;
    }

    private void RefuseStrayUnit(GridRow row, IReadOnlyList<Column> wanted, TableOptions options)
    {
        if (Array.Find(row.Cells, IsUnusualUnit) is not { } unit)
            return;
        string example = wanted.Count > 0 ? wanted[0].Name : "NAME";
        string remedy = options.Remedy("units", example, "UNIT");
        throw new InputException(
            new(Grid.Path, row.Line),
            $"This line mentions {Spelling.Quote(unit)}, but cannot be lined up with the columns. "
                + $"State the units, as in {remedy}."
        );
    }

    /// <summary>A row of names and a row of units, of which either may be absent.</summary>
    private sealed record Header(string[]? Names, string[]? Units)
    {
        /// <summary>The line of the names; past every row if there are none.</summary>
        public int Line { get; init; } = int.MaxValue;

        public int Width => (Names ?? Units ?? []).Length;

        /// <summary>A unit in the row of units overrides one beside the name.</summary>
        public Heading HeadingAt(int place)
        {
            string? name = Names?.ElementAtOrDefault(place);
            Heading heading = name is null ? Heading.None : Heading.Parse(name.TrimStart('#'));

            string? unit = Units?.ElementAtOrDefault(place)?.Trim();
            if (string.IsNullOrEmpty(unit))
                return heading;
            bool isBracketed = unit is ['[' or '(', .., ']' or ')'];
            return heading with { Unit = isBracketed ? unit[1..^1] : unit };
        }
    }
}

/// <summary>Recognises a table that runs across the page, as GZ curves often do, and turns it.</summary>
internal static class TableAcross
{
    // Such a table is a few long rows.
    private const int MaxRows = 8;
    private const int MinNumbersInRow = 3;

    /// <summary>The table with rows and columns exchanged; null if it runs down the page.</summary>
    public static Grid? Turn(string path, GridRow[] sample, IReadOnlyList<Column> wanted)
    {
        GridRow[] data = Array.FindAll(sample, row => row.IsData);
        bool isFewLongRows = data.Length is >= 2 and <= MaxRows && data.All(row => row.NumericCount >= MinNumbersInRow);
        if (wanted.Count == 0 || !isFewLongRows)
            return null;

        bool isLabelled = data.All(row => !Cells.LooksNumeric(row.FirstFilledCell));
        GridRow[] rows = isLabelled ? Array.ConvertAll(data, JoinLabel) : data;
        bool runsAcross = isLabelled
            ? rows.Any(row => ColumnChoice.NamesAny(row.Cells[0], wanted))
            : RunsAcrossUnlabelled(sample, data, wanted);
        return runsAcross ? new Grid(path, '\t', () => Transpose(rows)) : null;
    }

    private static bool RunsAcrossUnlabelled(GridRow[] sample, GridRow[] data, IReadOnlyList<Column> wanted)
    {
        int width = data[0].Cells.Length;
        bool hasRowForEachColumn = data.Length == wanted.Count(column => !column.IsOptional);
        bool isClearlyWide = width > data.Length + 1;
        bool hasHeader = sample.Any(row => !row.IsData && row.Cells.Length >= width);
        return hasRowForEachColumn && isClearlyWide && !hasHeader;
    }

    /// <summary>Makes one cell of the words before a row's first number.</summary>
    private static GridRow JoinLabel(GridRow row)
    {
        int firstNumber = Array.FindIndex(row.Cells, Cells.LooksNumeric);
        string label = string.Join(' ', row.Cells[..firstNumber]).Trim();
        return row with { Cells = [label, .. row.Cells[firstNumber..]] };
    }

    private static IEnumerable<GridRow> Transpose(GridRow[] rows)
    {
        int width = rows.Max(row => row.Cells.Length);
        for (int place = 0; place < width; place++)
        {
            string[] cells = Array.ConvertAll(rows, row => row.Cell(place));
            if (cells.Any(cell => cell != ""))
                yield return new(rows[0].Line, cells, string.Join('\t', cells), IsComment: false);
        }
    }
}
