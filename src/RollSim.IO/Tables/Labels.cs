namespace RollSim.IO.Tables;

/// <summary>Reads the columns of names that stand beside a table's numbers.</summary>
internal sealed class Labels(Table table, IReadOnlyList<Column> numbers, TableOptions options)
{
    private readonly Layout layout = new(Grid.Open(table.File, options), numbers, options);

    /// <summary>The headings of the file's columns, less those of these numbers and these names.</summary>
    public IEnumerable<Heading> Others(IEnumerable<Column> used, params string[] names)
    {
        int[] taken = [.. used.SelectMany(column => table.Find(column)?.Places ?? [])];
        foreach (var (place, heading) in layout.Headings.Index())
        {
            if (taken.Contains(place) || names.Contains(heading.Name))
                continue;
            if (heading.Text != "")
                yield return heading;
            else if (layout.Filled.Contains(place))
                yield return new(Invariant($"column {place + 1}"), heading.Name, heading.Unit);
        }
    }

    /// <summary>The name in each row of the table, or null where it is blank or there is no such column.</summary>
    public string?[] Headed(string heading)
    {
        var names = new string?[table.Count];
        int place = Array.FindIndex(layout.Headings, each => each.Name == heading);
        if (place < 0)
            return names;

        ILookup<int, string> cellsByLine = layout.Grid.Rows.ToLookup(row => row.Line, row => row.Cell(place));
        for (int row = 0; row < names.Length; row++)
        {
            if (cellsByLine[table.At(row).Line].ToArray() is not [string cell])
                throw new InputException(table.At(row), $"The {heading} is unclear. Give each point its own row.");
            names[row] = cell == "" ? null : Spelling.Printable(cell);
        }
        return names;
    }
}
