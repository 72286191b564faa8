namespace RollSim.IO.Tables;

/// <summary>One line of a table that is not empty. A comment keeps its cells, since it may be the header.</summary>
internal sealed record GridRow(int Line, string[] Cells, string Text, bool IsComment)
{
    /// <summary>How many cells look like numbers; none in a comment.</summary>
    public int NumericCount => IsComment ? 0 : Cells.Count(Tables.Cells.LooksNumeric);

    /// <summary>How many cells are not empty.</summary>
    public int FilledCount => Cells.Count(cell => cell != "");

    public string FirstFilledCell => Cells.First(cell => cell != "");

    /// <summary>Whether it has two or more numbers, and at least as many numbers as words.</summary>
    public bool IsData
    {
        get
        {
            int numbers = NumericCount;
            return numbers >= 2 && 2 * numbers >= FilledCount;
        }
    }

    /// <summary>The cell at a place from 0; empty past the end of the row.</summary>
    public string Cell(int place) => place < Cells.Length ? Cells[place] : "";
}
