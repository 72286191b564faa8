namespace RollSim.IO.Tables;

/// <summary>One line of a table that is not empty. A comment keeps its cells, since it may be the header.</summary>
internal sealed record GridRow(int Line, string[] Cells, string Text, bool IsComment)
{
    /// <summary>What a booklet puts beside a number to point to a note.</summary>
    private static readonly char[] Stars = ['*', '†', '‡'];

    /// <summary>Whether a star has been taken off one of its numbers.</summary>
    public bool IsStarred { get; init; }

    /// <summary>Whether it has a word that is neither a unit nor stands for a number.</summary>
    public bool HasWord => Cells.Any(IsWord);

    /// <summary>Whether it starts with words, as a footer does, perhaps after the number of a clause.</summary>
    public bool IsWords
    {
        get
        {
            string first = FirstFilledCell;
            if (StandsForNumber(first))
                return false;
            bool startsWithWord = char.IsLetter(first[0]) && first.Count(char.IsLetter) >= 2;
            bool startsWithClause = first.Count('.') >= 2 || first.EndsWith(')');
            return startsWithWord || IsWord(first) || (startsWithClause && HasWord);
        }
    }

    /// <summary>How many cells look like numbers; none in a comment.</summary>
    public int NumericCount => IsComment ? 0 : Cells.Count(Tables.Cells.LooksNumeric);

    /// <summary>How many cells are not empty.</summary>
    public int FilledCount => Cells.Count(cell => cell != "");

    public string FirstFilledCell => Cells.First(cell => cell != "");

    public bool IsData => IsDataWith(NumericCount);

    /// <summary>Whether so many values make it a row of data: two or more, and at least as many as its words.</summary>
    public bool IsDataWith(int values) => values >= 2 && 2 * values >= FilledCount;

    /// <summary>The cell at a place from 0; empty past the end of the row.</summary>
    public string Cell(int place) => place < Cells.Length ? Cells[place] : "";

    /// <summary>The row with the stars taken off its numbers.</summary>
    public GridRow WithoutStars()
    {
        if (IsComment || !Text.AsSpan().ContainsAny(Stars))
            return this;
        string[] bare = Array.ConvertAll(Cells, WithoutStar);
        return bare.SequenceEqual(Cells) ? this : this with { Cells = bare, IsStarred = true };
    }

    private static string WithoutStar(string cell)
    {
        string bare = cell.Trim(Stars).Trim();
        return Tables.Cells.LooksNumeric(bare) ? bare : cell;
    }

    private static bool StandsForNumber(string cell) =>
        Tables.Cells.LooksNumeric(cell) || Tables.Cells.IsFailedNumber(cell);

    private static bool IsWord(string cell) =>
        !StandsForNumber(cell)
        && Heading.Words(cell).Split(' ').Any(word => word.Count(char.IsLetter) >= 3 && !Dimension.IsUnit(word));
}
