namespace RollSim.Reports.Pages;

/// <summary>A table of text for both the terminal and the report. Columns with nothing in them are left out.</summary>
internal sealed class TextTable
{
    public TextTable(IEnumerable<string> header, IEnumerable<IEnumerable<string>> rows)
    {
        string[] headings = [.. header];
        string[][] cells = [.. rows.Select(row => row.ToArray())];
        bool IsKept(int column) => column == 0 || cells.Any(row => row[column] != Show.Absent);
        int[] kept = [.. Enumerable.Range(0, headings.Length).Where(IsKept)];
        string[] KeptPart(string[] row) => [.. kept.Select(column => row[column])];
        Header = KeptPart(headings);
        Rows = [.. cells.Select(KeptPart)];
    }

    public string[] Header { get; }

    public string[][] Rows { get; }

    /// <summary>Says what was left out, if anything.</summary>
    public string? Note { get; private init; }

    /// <summary>A row for each item.</summary>
    public static TextTable Of<TItem>(
        IEnumerable<TItem> items,
        params (string Heading, Func<TItem, string> Cell)[] columns
    )
    {
        IEnumerable<string> RowOf(TItem item) => columns.Select(column => column.Cell(item));
        return new(columns.Select(column => column.Heading), items.Select(RowOf));
    }

    /// <summary>A column for each item and a row for each quantity that any of them has.</summary>
    public static TextTable Across<TItem>(
        IReadOnlyList<TItem> items,
        IEnumerable<string> headings,
        params (string Name, Func<TItem, string> Cell)[] quantities
    )
    {
        var rows = quantities.Select(quantity => items.Select(quantity.Cell).Prepend(quantity.Name).ToArray());
        return new(["", .. headings], rows.Where(row => row.Skip(1).Any(cell => cell != Show.Absent)));
    }

    /// <summary>A copy with a note after any that it has.</summary>
    public TextTable WithNote(string note) => new(Header, Rows) { Note = Note is null ? note : $"{Note} {note}" };

    /// <summary>The table padded for a font of fixed width, with names to the left and numbers to the right.</summary>
    public IEnumerable<string> Lines()
    {
        int[] widths = [.. Enumerable.Range(0, Header.Length).Select(WidthOf)];
        string Padded(string cell, int column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column]);
        string Line(IEnumerable<string> cells) => string.Join("  ", cells.Select(Padded));

        yield return Line(Header);
        yield return Line(widths.Select(width => new string('-', width)));
        foreach (string[] row in Rows)
            yield return Line(row);
        if (Note is not null)
            yield return Note;
    }

    private int WidthOf(int column) => Rows.Append(Header).Max(row => row[column].Length);
}
