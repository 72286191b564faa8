namespace RollSim.Reports.Pages;

/// <summary>A table of text for both the terminal and the report. Columns with nothing in them are left out.</summary>
internal sealed class TextTable
{
    public TextTable(IEnumerable<string> header, IEnumerable<IEnumerable<string>> rows)
    {
        string[] names = [.. header];
        string[][] cells = [.. rows.Select(row => row.ToArray())];
        int[] kept =
        [
            .. Enumerable.Range(0, names.Length).Where(i => i == 0 || cells.Any(row => row[i] != Show.Absent)),
        ];
        Header = [.. kept.Select(i => names[i])];
        Rows = [.. cells.Select(row => kept.Select(i => row[i]).ToArray())];
    }

    public string[] Header { get; }

    public string[][] Rows { get; }

    /// <summary>Says what was left out, if anything.</summary>
    public string? Note { get; init; }

    public static TextTable Of<TItem>(
        IEnumerable<TItem> items,
        params (string Heading, Func<TItem, string> Cell)[] columns
    ) =>
        new(
            columns.Select(column => column.Heading),
            items.Select(item => columns.Select(column => column.Cell(item)))
        );

    /// <summary>A column for each item and a row for each quantity that any of them has.</summary>
    public static TextTable Across<TItem>(
        IReadOnlyList<TItem> items,
        Func<TItem, string> heading,
        params (string Name, Func<TItem, string> Cell)[] quantities
    ) =>
        new(
            ["", .. items.Select(heading)],
            quantities
                .Select(quantity => items.Select(quantity.Cell).Prepend(quantity.Name).ToArray())
                .Where(row => row.Skip(1).Any(cell => cell != Show.Absent))
        );

    public IEnumerable<string> Lines()
    {
        int[] widths = [.. Header.Select((name, i) => Rows.Select(row => row[i].Length).Append(name.Length).Max())];
        string Line(string[] cells) =>
            string.Join("  ", cells.Select((cell, i) => i == 0 ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i])));
        return
        [
            Line(Header),
            Line([.. widths.Select(width => new string('-', width))]),
            .. Rows.Select(Line),
            .. Note is null ? [] : new[] { Note },
        ];
    }
}
