using RollSim.IO.Text;
using RollSim.IO.Warnings;

namespace RollSim.IO.Tables;

/// <summary>Reads every table and record that users bring. A row that cannot be read is an error.</summary>
internal static class TableReader
{
    /// <summary>Enough bad rows to show what is wrong with a file.</summary>
    private const int MostProblems = 10;

    public static Table Read(string path, IReadOnlyList<Column> wanted, TableOptions options) =>
        Read(Grid.Open(path, options), wanted, options);

    public static Table Read(Grid grid, IReadOnlyList<Column> wanted, TableOptions options)
    {
        var layout = new Layout(grid, wanted, options);
        RefuseSplitDecimals(layout);

        List<Warning> warnings = [];
        var choice = new ColumnChoice(layout, options, warnings);
        List<ColumnReader> readers = [];
        foreach (var (column, places) in choice.Choose(wanted))
            readers.Add(new(column, places, layout, options));

        int[] lines = ReadRows(layout, readers, warnings);
        var columns = readers.ToDictionary(reader => reader.Column, reader => reader.Result(choice.Describe));
        return new(grid.Path, lines, columns, warnings);
    }

    /// <summary>Whether the file, or the user, gives some column a unit of this dimension.</summary>
    public static bool HasColumnIn(Dimension dimension, string path, TableOptions options)
    {
        // The words of a damping table help to find a header in a comment, or down the side.
        var any = new Column("any", dimension, "amplitude damping");
        var layout = new Layout(Grid.Open(path, options), [any], options);
        return layout.Headings.Any(heading => dimension.HasUnit(heading.Unit))
            || options.Units.Values.Any(dimension.HasUnit);
    }

    /// <summary>Where commas separate cells, numbers beyond the header are likely the halves of decimals.</summary>
    private static void RefuseSplitDecimals(Layout layout)
    {
        if (layout.Grid.Separator != ',' || layout.HeaderWidth == 0)
            return;
        if (layout.Filled.Any(place => place >= layout.HeaderWidth))
            throw new InputException(
                new(layout.Grid.Path, layout.Preamble[^1].Line),
                "The rows have more cells than the header. If the commas are decimal marks too, "
                    + "save the file with semicolons; otherwise give every column a heading."
            );
    }

    /// <summary>Adds every row's values to the readers, and gives the lines of those rows.</summary>
    private static int[] ReadRows(Layout layout, List<ColumnReader> readers, List<Warning> warnings)
    {
        var lines = new BlockList<int>();
        List<InputProblem> problems = [];

        // Rows of words since the last data. They are a footer only if no more data follow.
        List<InputProblem> footer = [];
        var values = new double[readers.Count];
        foreach (GridRow row in layout.Grid.Rows.Skip(layout.Preamble.Length))
        {
            if (problems.Count >= MostProblems)
                break;
            if (row.IsComment)
                continue;

            string? fault = TryReadRow(row, layout, readers, values);
            if (fault is null)
            {
                lines.Add(row.Line);
                for (int i = 0; i < readers.Count; i++)
                    readers[i].Add(values[i]);
                problems.AddRange(footer.Take(MostProblems));
                footer.Clear();
            }
            else if (!RepeatsPreamble(row, layout))
            {
                List<InputProblem> list = IsWords(row) ? footer : problems;
                if (list.Count < MostProblems)
                    list.Add(new(new(layout.Grid.Path, row.Line), fault));
            }
        }

        if (problems.Count > 0)
            throw new InputException([.. problems.OrderBy(problem => problem.Location.Line)]);
        if (lines.Count == 0)
            throw new InputException([.. footer.Take(MostProblems)]);
        if (footer.Count > 0)
            warnings.Add(TableWarnings.FooterLeftOut(Path.GetFileName(layout.Grid.Path), footer[0].Location.Line));
        return lines.TakeAll();
    }

    /// <summary>Fills in a value for each reader. Gives null, or the last fault found.</summary>
    private static string? TryReadRow(GridRow row, Layout layout, List<ColumnReader> readers, double[] values)
    {
        string? fault = null;
        if (IsShifted(row, layout))
            fault =
                Invariant($"The row has {row.Cells.Length} cells where the others have {layout.Width}. ")
                + "Look for a missing value or a stray separator.";
        for (int i = 0; i < readers.Count; i++)
            fault = readers[i].TryRead(row, out values[i]) ?? fault;
        return fault;
    }

    /// <summary>Between blanks, a missing cell shifts the rest; between commas, so does a decimal comma.</summary>
    private static bool IsShifted(GridRow row, Layout layout)
    {
        char separator = layout.Grid.Separator;
        if (separator == ' ' && row.Cells.Length < layout.Width)
            return true;
        string beyondLastColumn = row.Cell(Math.Max(layout.Width, layout.HeaderWidth));
        return separator is ' ' or ',' && Cells.LooksNumeric(beyondLastColumn);
    }

    /// <summary>A printout repeats its title and header on each page.</summary>
    private static bool RepeatsPreamble(GridRow row, Layout layout) =>
        Array.Exists(layout.Preamble, above => above.Text == row.Text);

    /// <summary>Whether a row starts with a word, other than one that stands for a missing number.</summary>
    private static bool IsWords(GridRow row)
    {
        string first = row.FirstFilledCell;
        bool isWord = char.IsLetter(first[0]) && first.Count(char.IsLetter) >= 2;
        return isWord && first.ToUpperInvariant() is not ("NAN" or "INF" or "NA" or "N/A" or "NULL");
    }
}
