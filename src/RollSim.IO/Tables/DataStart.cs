namespace RollSim.IO.Tables;

/// <summary>Finds where a table's title and header end and its data start.</summary>
internal static class DataStart
{
    /// <summary>More rows of nothing but numbers above a header are data, and not part of a title.</summary>
    private const int MaxNumericRowsInTitle = 2;

    /// <summary>The index in the sample of the first row of data.</summary>
    public static int Find(string path, GridRow[] sample, IReadOnlyList<Column> wanted)
    {
        int start = Array.FindIndex(sample, row => row.IsData);
        if (start < 0)
            throw new InputException(
                new(path),
                "No row of two or more numbers was found. "
                    + "The file should be a table, with columns apart by commas, semicolons, tabs or spaces."
            );

        // A header further down shows that the first numbers were part of the title.
        int header = Array.FindIndex(sample, row => IsHeader(row, wanted));
        if (header > start && sample[..header].Count(IsAllNumbers) <= MaxNumericRowsInTitle)
        {
            int belowHeader = Array.FindIndex(sample, header, row => row.IsData);
            if (belowHeader >= 0)
                start = belowHeader;
        }

        // A first row with a bad or empty cell must not pass for a title.
        while (start > 0 && IsDamagedData(sample, start - 1, wanted))
            start--;
        return start;
    }

    private static bool IsAllNumbers(GridRow row) => row.IsData && row.NumericCount == row.Cells.Length;

    /// <summary>Whether a row has no numbers, and names every column that is needed.</summary>
    private static bool IsHeader(GridRow row, IReadOnlyList<Column> wanted)
    {
        if (wanted.Count == 0 || row.NumericCount > 0)
            return false;
        bool IsNamed(Column column) => row.Cells.Any(cell => ColumnChoice.NamesAny(cell, [column]));
        return wanted.All(column => column.IsOptional || IsNamed(column));
    }

    /// <summary>Whether a row just above the data looks like one of them gone wrong.</summary>
    private static bool IsDamagedData(GridRow[] sample, int index, IReadOnlyList<Column> wanted)
    {
        GridRow row = sample[index];
        bool hasOnlyFailures = row.Cells.All(cell => cell == "" || Cells.IsFailedNumber(cell));
        if (row.NumericCount == 0)
            return !row.IsComment && index > 0 && hasOnlyFailures;

        // The table may start some way from the left edge.
        int left = Array.FindIndex(sample[index + 1].Cells, cell => cell != "");
        int width = row.Cells.Length - left;
        int widthBelow = sample[index + 1].Cells.Length - left;
        bool followsHeader = index > 0 && IsHeader(sample[index - 1], wanted);
        if (Cells.LooksNumeric(row.Cell(left)))
        {
            // A lone number may be a count of the rows.
            return width <= widthBelow && (width > 1 || followsHeader);
        }

        // A word and a number may be a title, such as "Draft 6.15".
        bool startsWithWord = row.Cell(left).Count(char.IsLetter) >= 2 && !Cells.IsFailedNumber(row.Cell(left));
        return width == widthBelow && (!startsWithWord || followsHeader);
    }
}
