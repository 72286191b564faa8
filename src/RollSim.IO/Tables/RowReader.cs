namespace RollSim.IO.Tables;

/// <summary>Takes a table's rows in turn. Each is read, refused, or named in a warning.</summary>
internal sealed class RowReader(Layout layout, List<ColumnReader> readers, List<Warning> warnings)
{
    /// <summary>Enough bad rows to show what is wrong with a file.</summary>
    private const int MaxProblems = 10;

    private readonly double[] values = new double[readers.Count];
    private readonly BlockList<int> lines = new();
    private readonly List<int> starred = [];
    private readonly List<int> commentedOut = [];
    private readonly List<InputProblem> problems = [];

    /// <summary>The faults of rows that may lie past the table's end. They count only if more data follow.</summary>
    private readonly List<InputProblem> pastEnd = [];
    private int? footerLine;
    private int? shortLine;

    /// <summary>Adds every row's values to the readers, and gives the lines of those rows.</summary>
    public int[] ReadAll()
    {
        // Above the header, numbers in a comment are part of the title.
        foreach (GridRow row in layout.Preamble.SkipWhile(row => row.IsComment).Where(row => row.IsComment))
            NoteComment(row);

        foreach (GridRow row in layout.Grid.Rows.Skip(layout.Preamble.Length))
        {
            if (problems.Count >= MaxProblems)
                break;
            if (row.IsComment)
                NoteComment(row);
            else if (TryRead(row) is { } fault)
                SetAside(row, fault);
            else
                Keep(row);
        }

        // One last row that lacks a value is more likely a slip than a shorter column.
        if (shortLine is not null && pastEnd.Count == 1)
            problems.AddRange(pastEnd);
        if (problems.Count > 0)
            throw new InputException([.. problems.OrderBy(problem => problem.Location.Line)]);
        if (lines.Count == 0)
            throw new InputException([.. pastEnd]);
        Warn();
        return lines.TakeAll();
    }

    private void NoteComment(GridRow row)
    {
        if (row.Cells.Length == layout.Width && layout.Filled.All(place => Cells.LooksNumeric(row.Cell(place))))
            commentedOut.Add(row.Line);
    }

    private void Keep(GridRow row)
    {
        lines.Add(row.Line);
        for (int i = 0; i < readers.Count; i++)
            readers[i].Add(values[i]);
        if (row.IsStarred)
            starred.Add(row.Line);

        problems.AddRange(pastEnd);
        pastEnd.Clear();
        footerLine = null;
        shortLine = null;
    }

    private void SetAside(GridRow row, string fault)
    {
        // A printout repeats its title and header on each page.
        if (Array.Exists(layout.Preamble, above => above.Text == row.Text))
            return;

        var problem = new InputProblem(new(layout.Grid.Path, row.Line), fault);
        if (row.IsWords || (footerLine is not null && row.HasWord))
        {
            footerLine ??= row.Line;
        }
        else if (OnlyOtherColumnsGoOn(row))
        {
            if (!readers.TrueForAll(reader => reader.IsEmptyIn(row)))
                shortLine ??= row.Line;
        }
        else
        {
            problems.Add(problem);
            return;
        }
        if (pastEnd.Count < MaxProblems)
            pastEnd.Add(problem);
    }

    /// <summary>Whether a wanted column has ended, beside a longer one that is not wanted.</summary>
    private bool OnlyOtherColumnsGoOn(GridRow row)
    {
        if (IsShifted(row) || !readers.Exists(reader => reader.IsEmptyIn(row)))
            return false;
        IEnumerable<int> others = layout.Filled.Except(readers.SelectMany(reader => reader.Places));
        return others.Any(place => Cells.LooksNumeric(row.Cell(place)));
    }

    /// <summary>Fills in a value for each reader. Gives null, or the last fault found.</summary>
    private string? TryRead(GridRow row)
    {
        string? fault = null;
        if (IsShifted(row))
            fault =
                Invariant($"The row has {row.Cells.Length} cells where the others have {layout.Width}. ")
                + "Look for a missing value or a stray separator.";
        for (int i = 0; i < readers.Count; i++)
            fault = readers[i].TryRead(row, out values[i]) ?? fault;
        return fault;
    }

    /// <summary>Whether cells have shifted, through a missing blank-separated cell or a decimal comma in CSV.</summary>
    private bool IsShifted(GridRow row)
    {
        char separator = layout.Grid.Separator;
        if (separator == ' ' && row.Cells.Length < layout.Width)
            return true;
        string beyondLastColumn = row.Cell(Math.Max(layout.Width, layout.HeaderWidth));
        return separator is ' ' or ',' && Cells.LooksNumeric(beyondLastColumn);
    }

    private void Warn()
    {
        string file = layout.Grid.FileName;
        if (starred.Count > 0)
            warnings.Add(StarredRowsWarning(file, starred.Count, starred[0]));
        if (commentedOut.Count > 0)
            warnings.Add(RowsCommentedOutWarning(file, commentedOut.Count, commentedOut[0]));
        if (shortLine is { } firstShort)
            warnings.Add(ColumnEndsEarlyWarning(file, firstShort));
        if (footerLine is { } firstOfFooter)
            warnings.Add(FooterLeftOutWarning(file, firstOfFooter));
    }

    private static Warning StarredRowsWarning(string file, int count, int firstLine)
    {
        string text =
            Invariant($"{file}: rows marked with a star are read like the others: {count} in all, from line ")
            + Invariant($"{firstLine}. Remove any that should be left out.");
        return new Warning("starred_rows", text, ("rows", count), ("line", firstLine)).About(file);
    }

    private static Warning RowsCommentedOutWarning(string file, int count, int firstLine)
    {
        string text = Invariant(
            $"{file}: rows of numbers marked as comments are left out: {count} in all, from line {firstLine}."
        );
        return new Warning("rows_commented_out", text, ("rows", count), ("line", firstLine)).About(file);
    }

    private static Warning ColumnEndsEarlyWarning(string file, int line)
    {
        string text = Invariant($"{file}: the rows from line {line} on are left out, since a needed column has ended.");
        return new Warning("column_ends_early", text, ("line", line)).About(file);
    }

    public static Warning FooterLeftOutWarning(string file, int line)
    {
        string text = Invariant($"{file}: the text from line {line} on is taken as a footer and left out.");
        return new Warning("footer_left_out", text, ("line", line)).About(file);
    }
}
