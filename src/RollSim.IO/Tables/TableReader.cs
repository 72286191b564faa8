using RollSim.IO.Text;

namespace RollSim.IO.Tables;

/// <summary>Reads every table and record that users bring. A row that cannot be read is an error, never skipped.</summary>
internal static class TableReader
{
    private const int MostProblems = 10;

    public static Table Read(string path, IReadOnlyList<Column> wanted, TableOptions options) =>
        Read(Grid.Open(path, options), wanted, options);

    public static Table Read(Grid grid, IReadOnlyList<Column> wanted, TableOptions options)
    {
        var layout = new Layout(grid, wanted, options);
        List<Warning> warnings = [];
        if (
            layout.Grid.Separator == ','
            && layout.HeaderWidth > 0
            && layout.Filled.Length > 0
            && layout.Filled[^1] >= layout.HeaderWidth
        )
            throw new InputException(
                new(grid.Path, layout.Preamble[^1].Line),
                "The rows have more cells than the header. If the commas are decimal marks too, save the file with semicolons; otherwise give every column a heading."
            );
        var choice = new ColumnChoice(layout, options, warnings);
        Dictionary<Column, int[]> places = choice.Choose(wanted);
        ColumnReader[] readers = [.. places.Select(each => new ColumnReader(each.Key, each.Value, layout, options))];
        int[] lines = ReadRows(layout, readers, warnings);
        var columns = places
            .Zip(readers)
            .ToDictionary(
                each => each.First.Key,
                each => each.Second.Result(string.Join(" + ", each.First.Value.Select(choice.Describe)))
            );
        return new(grid.Path, lines, columns, warnings);
    }

    /// <summary>Whether the file, or the user, gives some column a unit of this dimension.</summary>
    public static bool HasColumnIn(Dimension dimension, string path, TableOptions options) =>
        new Layout(Grid.Open(path, options), [new("any", dimension, "amplitude damping")], options)
            .Headings.Select(heading => heading.Unit)
            .Concat(options.Units.Values)
            .Any(unit => dimension.Factor(unit ?? "") is not null);

    private static int[] ReadRows(Layout layout, ColumnReader[] readers, List<Warning> warnings)
    {
        List<int> lines = [];
        List<InputProblem> problems = [],
            notes = [];
        var values = new double[readers.Length];
        foreach (GridRow row in layout.Grid.Rows.Skip(layout.FirstRow).TakeWhile(_ => problems.Count < MostProblems))
        {
            if (row.IsComment)
                continue;
            string? fault = Misshapen(row, layout);
            for (int i = 0; i < readers.Length; i++)
                fault = readers[i].TryRead(row, out values[i]) ?? fault;
            if (fault is null)
            {
                // Words are a footer only if no data follow them.
                problems.AddRange(notes.Take(MostProblems));
                notes.Clear();
                lines.Add(row.Line);
                for (int i = 0; i < readers.Length; i++)
                    readers[i].Add(values[i]);
            }
            else if (!Array.Exists(layout.Preamble, above => above.Text == row.Text))
            {
                (IsWords(row) ? notes : problems).Add(new(new(layout.Grid.Path, row.Line), fault));
            }
        }
        if (problems.Count > 0 || lines.Count == 0)
            throw new InputException(
                problems.Count > 0
                    ? [.. problems.OrderBy(problem => problem.Location.Line)]
                    : [.. notes.Take(MostProblems)]
            );
        if (notes.Count > 0)
            warnings.Add(
                Invariant(
                    $"{Path.GetFileName(layout.Grid.Path)}: the text from line {notes[0].Location.Line} on is taken as a footer and left out."
                )
            );
        return [.. lines];
    }

    /// <summary>With blanks for separators, a missing cell shifts the rest; with commas, so does a stray decimal comma.</summary>
    private static string? Misshapen(GridRow row, Layout layout)
    {
        int count = row.Cells.Length,
            most = Math.Max(layout.Width, layout.HeaderWidth);
        bool shifted =
            (layout.Grid.Separator == ' ' && count < layout.Width)
            || (count > most && layout.Grid.Separator is ' ' or ',' && Cells.LooksNumeric(row.Cells[most]));
        return shifted
            ? Invariant(
                $"The row has {count} cells where the others have {layout.Width}. Look for a missing value or a stray separator."
            )
            : null;
    }

    private static bool IsWords(GridRow row) =>
        row.Cells.First(cell => cell != "") is var first
        && char.IsLetter(first[0])
        && first.Count(char.IsLetter) >= 2
        && first.ToUpperInvariant() is not ("NAN" or "INF" or "NA" or "N/A" or "NULL");
}
