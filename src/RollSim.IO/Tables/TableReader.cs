namespace RollSim.IO.Tables;

/// <summary>Reads every table and record that users bring. A row that cannot be read is an error.</summary>
internal static class TableReader
{
    public static Table Read(string path, IReadOnlyList<Column> wanted, TableOptions options) =>
        Read(Grid.Open(path, options), wanted, options);

    public static Table Read(Grid grid, IReadOnlyList<Column> wanted, TableOptions options)
    {
        var layout = new Layout(grid, wanted, options);
        RefuseSplitDecimals(layout);

        List<Warning> warnings = [.. grid.Warnings];
        var choice = new ColumnChoice(layout, options, warnings);
        List<ColumnReader> readers = [];
        foreach (var (column, places) in choice.Choose(wanted))
            readers.Add(new(column, places, layout, options));

        int[] lines = new RowReader(layout, readers, warnings).ReadAll();
        warnings.AddRange(readers.SelectMany(reader => reader.Doubts));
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
}
