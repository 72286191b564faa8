using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>Where a scatter matrix lies among a file's rows and columns, and the words around it.</summary>
/// <param name="Top">The labels along the top, without the corner.</param>
/// <param name="Body">Rows of a label and its counts.</param>
/// <param name="Corner">The words in the corner, and to the left of the labels.</param>
/// <param name="Above">The titles and comments, nearest first.</param>
/// <param name="Footer">The first row below the last count; null if there is none.</param>
internal sealed record ScatterFrame(GridRow Top, GridRow[] Body, string Corner, GridRow[] Above, GridRow? Footer)
{
    /// <summary>Null if the rows are no matrix, and so may be a list of cells.</summary>
    public static ScatterFrame? Find(Grid grid)
    {
        GridRow[] all = [.. grid.Rows];
        int start = FindTopRow(all);
        if (start < 0)
            return null;

        GridRow[] below = [.. all.Skip(start + 1).Where(row => !row.IsComment)];
        int end = Array.FindLastIndex(below, row => ScatterRows.ValueCount(row) > 0) + 1;
        if (end == 0)
            return null;
        GridRow[] body = below[..end];

        GridRow top = all[start];
        bool isBetweenBlanks = grid.Separator == ' ';
        int margin = isBetweenBlanks ? 0 : Margin(top, body);
        int cornerCells = isBetweenBlanks ? FirstValue(top) : margin + 1;
        GridRow labels = From(top, cornerCells);
        if (isBetweenBlanks)
        {
            labels = labels with { Cells = WithRangesJoined(labels.Cells) };
            body = Array.ConvertAll(body, row => WithSideJoined(row, labels.Cells.Length));
        }

        // In a blank-separated table, an empty corner shows only as one number fewer.
        bool hasCorner = !ScatterRows.IsValue(top.Cell(margin)) || ScatterRows.IsNone(top.Cell(margin));
        bool hasBlankCorner = isBetweenBlanks && !hasCorner && labels.Cells.Length < ScatterRows.ValueCount(body[0]);
        if (!hasCorner && !hasBlankCorner)
            return null;
        if (!hasBlankCorner && start > 0 && HeadsList(all[start - 1], top))
            return null;

        IEnumerable<string> words = top.Cells.Take(cornerCells).Concat(body.SelectMany(row => row.Cells.Take(margin)));
        return new(
            labels,
            Array.ConvertAll(body, row => From(row, margin)),
            string.Join(' ', words.Where(word => word != "").Distinct()),
            [.. all.Take(start).Reverse()],
            below.ElementAtOrDefault(end)
        );
    }

    /// <summary>The index of the row that has the labels, if this is a matrix; −1 if no row has data.</summary>
    private static int FindTopRow(GridRow[] rows)
    {
        int firstData = Array.FindIndex(rows, ScatterRows.IsData);
        if (firstData <= 0)
            return firstData;

        GridRow above = rows[firstData - 1];
        int values = ScatterRows.ValueCount(rows[firstData]);
        if (above.IsComment)
            return IsCommentOfLabels(above, rows[firstData..]) ? firstData - 1 : firstData;

        // A top row with a bad label must not pass for the title of a list.
        bool hasCorner = ColumnChoice.NamesAny(above.Cells[0], [ScatterReader.Height]);
        if (hasCorner && ScatterRows.ValueCount(above) > 0)
            return firstData - 1;

        // A corner of many words can keep the top row from looking like data. It lacks the side's bin and any total.
        int minBins = values == 2 ? 1 : Math.Max(2, values - 2);
        return ScatterRows.ValueCount(above) >= minBins ? firstData - 1 : firstData;
    }

    /// <summary>NumPy writes the top row as a comment, and a corner that says % makes it look like one.</summary>
    private static bool IsCommentOfLabels(GridRow comment, GridRow[] below)
    {
        int labels = comment.Cells.Reverse().TakeWhile(ScatterRows.IsValue).Count();
        return below.Take(2).All(row => row.Cells.Length == labels + 1 && ScatterRows.IsValue(row.Cells[0]));
    }

    /// <summary>Whether a row names a column of heights and a column of counts in the row below.</summary>
    private static bool HeadsList(GridRow header, GridRow first)
    {
        string[] headings = [.. header.Cells.Where((_, place) => ScatterRows.IsValue(first.Cell(place)))];
        bool HeadsNumbers(Column column) => headings.Any(heading => ColumnChoice.NamesAny(heading, [column]));
        bool isAligned = header.Cells.Length == first.Cells.Length && ScatterRows.ValueCount(header) == 0;
        return isAligned && HeadsNumbers(ScatterReader.Height) && HeadsNumbers(ScatterReader.Count);
    }

    /// <summary>How many columns, empty or of words, lie to the left of the side's labels.</summary>
    private static int Margin(GridRow top, GridRow[] body)
    {
        int side = body.Select(FirstValue).Where(place => place >= 0).Min();
        bool isEmpty = body.All(row => row.Cells.Take(side).All(cell => cell == ""));

        // Words just before the first of the top's labels are themselves the side's labels, however bad.
        return side >= FirstValue(top) && !isEmpty ? Math.Max(0, FirstValue(top) - 1) : side;
    }

    private static int FirstValue(GridRow row) => Array.FindIndex(row.Cells, ScatterRows.IsValue);

    private static GridRow From(GridRow row, int place) => row with { Cells = [.. row.Cells.Skip(place)] };

    /// <summary>Joins <c>6 - 7</c>, which blanks have split in three. No label along the top is a dash.</summary>
    private static string[] WithRangesJoined(string[] labels) =>
        string.Join(' ', labels)
            .Replace(" - ", "-", StringComparison.Ordinal)
            .Replace(" – ", "-", StringComparison.Ordinal)
            .Split(' ');

    /// <summary>A dash after a row's first number makes a range only if the row is otherwise too long.</summary>
    private static GridRow WithSideJoined(GridRow row, int counts)
    {
        if (row.Cells.Length != counts + 3 || row.Cells is not [var low, "-" or "–", var high, ..])
            return row;
        return row with { Cells = [$"{low}-{high}", .. row.Cells[3..]] };
    }
}
