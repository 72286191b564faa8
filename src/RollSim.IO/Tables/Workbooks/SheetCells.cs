namespace RollSim.IO.Tables;

/// <summary>A sheet of a workbook, whose rows are read when first asked for.</summary>
internal sealed record Sheet(string Name, Lazy<List<GridRow>> Rows);

/// <summary>A cell's line from 1 and place from 0.</summary>
internal readonly record struct CellAddress(int Line, int Place);

/// <summary>Gathers the cells of a sheet that are not empty, so that a far empty cell costs nothing.</summary>
internal sealed class SheetCells(string path)
{
    /// <summary>Counts the empty cells to the left of a filled one too, since they take memory.</summary>
    private const int MaxCells = 20_000_000;

    private readonly Dictionary<int, List<string>> lines = [];
    private int leftmost = int.MaxValue;
    private int count;

    public void Set(CellAddress at, string text)
    {
        if (text == "")
            return;
        if (at.Place >= InputLimits.Columns)
            throw TooMany(at, InputLimits.Columns, "columns");
        if (!lines.TryGetValue(at.Line, out List<string>? cells))
        {
            cells = [];
            lines[at.Line] = cells;
        }

        int added = Math.Max(0, at.Place + 1 - cells.Count);
        count += added + 1;
        if (count > MaxCells)
            throw TooMany(at, MaxCells, "cells");
        cells.AddRange(Enumerable.Repeat("", added));
        cells[at.Place] = text;
        leftmost = Math.Min(leftmost, at.Place);
    }

    /// <summary>A merged heading stands over all its columns, and a merged number beside all its rows.</summary>
    public void Merge(CellAddress first, CellAddress last)
    {
        if (lines.GetValueOrDefault(first.Line) is not { } cells || first.Place >= cells.Count)
            return;
        string text = cells[first.Place];
        if (Cells.LooksNumeric(text))
        {
            for (int line = first.Line + 1; line <= last.Line && lines.ContainsKey(line); line++)
                Set(first with { Line = line }, text);
            return;
        }

        bool isTitle = first.Place == leftmost && cells.Count == first.Place + 1;
        if (isTitle)
            return;
        for (int place = first.Place + 1; place <= Math.Min(last.Place, InputLimits.Columns - 1); place++)
            Set(first with { Place = place }, text);
    }

    public List<GridRow> ToRows()
    {
        List<GridRow> rows = [];
        foreach (int line in lines.Keys.Order())
        {
            string[] cells = [.. lines[line]];
            bool isComment = cells.First(cell => cell != "").StartsWith("# ", StringComparison.Ordinal);
            rows.Add(new GridRow(line, cells, string.Join('\t', cells), isComment).WithoutStars());
        }
        return rows;
    }

    private InputException TooMany(CellAddress at, int limit, string things) =>
        new(
            new(path, at.Line),
            Invariant($"The sheet has more than the limit of {limit:N0} {things}. ")
                + "Copy the table to a sheet of its own, running down the page."
        );
}
