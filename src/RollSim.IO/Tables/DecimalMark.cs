namespace RollSim.IO.Tables;

/// <summary>Finds a file's decimal mark. A cell that reads only one way settles it; 1,234 alone does not.</summary>
internal static class DecimalMark
{
    /// <summary>What one cell shows the mark to be.</summary>
    private enum Sign
    {
        Nothing,
        Point,
        Comma,
        Doubt,
    }

    public static char Find(Grid grid, GridRow[] data, TableOptions options)
    {
        Dictionary<Sign, Example> firstExamples = [];
        foreach (GridRow row in data)
        {
            foreach (string cell in row.Cells)
                firstExamples.TryAdd(SignOf(cell, grid.Separator), new(cell, row.Line));
        }

        Example? point = firstExamples.GetValueOrDefault(Sign.Point);
        Example? comma = firstExamples.GetValueOrDefault(Sign.Comma);
        Example? doubt = firstExamples.GetValueOrDefault(Sign.Doubt);
        if (point is not null && comma is not null)
            throw Mixed(grid.Path, point, comma);
        if (comma is not null)
            return ',';
        if (point is null && doubt is not null)
            throw Doubtful(grid.Path, doubt, options);
        return '.';
    }

    private static Sign SignOf(string cell, char separator)
    {
        if (!cell.AsSpan().ContainsAny(".,") || Cells.IsDate(cell))
            return Sign.Nothing;

        bool mayHaveUnit = !Cells.IsNumber(cell) && !cell.Contains(':', StringComparison.Ordinal);
        string number = mayHaveUnit ? Numbers.SplitUnit(cell).Number : cell;
        bool readsWithPoint = Cells.TryNumber(number, '.', out _);
        bool readsWithComma = Cells.TryNumber(number, ',', out _);

        // 1.234 is taken at face value, except beside semicolons, which go with decimal commas.
        bool isSuspect = cell.Contains(',', StringComparison.Ordinal) || separator == ';';
        return (readsWithPoint, readsWithComma) switch
        {
            (true, false) => Sign.Point,
            (false, true) => Sign.Comma,
            (true, true) when isSuspect => Sign.Doubt,
            _ => Sign.Nothing,
        };
    }

    private static InputException Mixed(string path, Example point, Example comma) =>
        new(
            new(path, Math.Max(point.Line, comma.Line)),
            Invariant($"The file has both a decimal point ({Spelling.Quote(point.Cell)}, line {point.Line}) ")
                + Invariant($"and a decimal comma ({Spelling.Quote(comma.Cell)}, line {comma.Line}). ")
                + "Use one throughout."
        );

    private static InputException Doubtful(string path, Example doubt, TableOptions options)
    {
        string forComma = options.Remedy("decimal", "comma");
        string forPoint = options.Remedy("decimal", "point");
        return new(
            new(path, doubt.Line),
            $"{Spelling.Quote(doubt.Cell)} may be a decimal fraction or a number of thousands. "
                + $"Say which mark is decimal with {forComma} or {forPoint}."
        );
    }

    /// <summary>A cell to quote in a message.</summary>
    private sealed record Example(string Cell, int Line);
}
