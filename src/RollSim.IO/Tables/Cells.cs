namespace RollSim.IO.Tables;

/// <summary>Reads the numbers in the cells of a table.</summary>
internal static partial class Cells
{
    /// <summary>Stands for a workbook's formula that was never worked out, where a number would be.</summary>
    public const string FormulaWithoutValue = "=formula";

    /// <summary>Whether a cell is a number with either decimal mark, perhaps with a unit or side, or a stamp.</summary>
    public static bool LooksNumeric(string cell)
    {
        if (cell.Length is 0 or > Numbers.LongestText)
            return false;
        if (char.IsLetter(cell[0]))
            return cell.Contains(' ', StringComparison.Ordinal) && SidedNumber.Parse(cell) is not null;
        if (IsNumber(cell) || ClockStamp.Parse(cell) is not null)
            return true;
        if (cell == FormulaWithoutValue || SidedNumber.Parse(cell) is not null)
            return true;

        // A dash and a 1 are units of a plain number in a heading, but not after a number.
        var (number, unit) = Numbers.SplitUnit(cell);
        return IsNumber(number) && !unit.Any(char.IsAsciiDigit) && unit != "-" && Dimension.IsUnit(unit);
    }

    /// <summary>Whether a cell is a bare number with either decimal mark.</summary>
    public static bool IsNumber(string cell) => AsNumber(cell) is not null;

    /// <summary>A bare number read with a decimal point, or else with a comma; null for any other cell.</summary>
    public static double? AsNumber(string cell) =>
        TryNumber(cell, '.', out double value) || TryNumber(cell, ',', out value) ? value : null;

    /// <summary>A number with this decimal mark. Other marks must group thousands.</summary>
    public static bool TryNumber(string cell, char mark, out double value)
    {
        if (mark == '.' && Numbers.TryParse(cell, out value))
            return true;
        value = 0;

        string? ungrouped = WithoutGrouping(cell, mark);
        if (ungrouped is null || ungrouped.EndsWith(','))
            return false;
        return Numbers.TryParse(ungrouped.Replace(mark, '.'), out value);
    }

    /// <summary>Whether a cell is empty, or holds a logger's or spreadsheet's word for no reading.</summary>
    public static bool IsNoReading(string cell) =>
        cell.ToUpperInvariant() is "" or "NAN" or "-NAN" or "NA" or "N/A" or "#N/A" or "NULL" or "MM";

    /// <summary>Whether a cell stands where a number failed: #REF! in any language, NaN, or Fortran's stars.</summary>
    public static bool IsFailedNumber(string cell) =>
        SpreadsheetError().IsMatch(cell)
        || cell.ToUpperInvariant() is "NAN" or "-NAN" or "INF" or "-INF" or "NA" or "N/A" or "NULL"
        || (cell.Length > 2 && !cell.AsSpan().ContainsAnyExcept('*'));

    /// <summary>Whether a text starts with a cell such as #DIV/0! or #N/A, in any of Excel's languages.</summary>
    [GeneratedRegex(@"^#([\p{Lu}¡¿][\p{Lu}/0]+[!?]|N/[AD]|NV|N/B|Н/Д)($|[,;|\t ])")]
    public static partial Regex SpreadsheetError();

    /// <summary>Whether a cell is a date in figures, with its parts in any order.</summary>
    public static bool IsDate(string cell) => cell.Length is >= 8 and <= 10 && Date().IsMatch(cell);

    /// <summary>Rejoins what splitting at blanks has cut in two.</summary>
    /// <param name="cells">A row's cells.</param>
    /// <param name="join">Makes one cell of two neighbours, or gives null to keep them apart.</param>
    public static string[] Rejoin(string[] cells, Func<string, string, string?> join)
    {
        List<string> joined = [];
        foreach (string cell in cells)
        {
            if (joined.Count > 0 && join(joined[^1], cell) is { } both)
                joined[^1] = both;
            else
                joined.Add(cell);
        }
        return [.. joined];
    }

    /// <summary>A cell without the marks between its thousands; null if such a mark is out of place.</summary>
    private static string? WithoutGrouping(string cell, char decimalMark)
    {
        char otherMark = decimalMark == '.' ? ',' : '.';
        if (!cell.AsSpan().ContainsAny([otherMark, ' ', '\'', '’']))
            return cell;

        Match wholePart = GroupedThousands().Match(cell);
        string grouping = wholePart.Groups["by"].Value;
        if (!wholePart.Success || grouping[0] == decimalMark)
            return null;

        string ungrouped = wholePart.Value.Replace(grouping, "", StringComparison.Ordinal) + cell[wholePart.Length..];
        return ungrouped.Contains(otherMark, StringComparison.Ordinal) ? null : ungrouped;
    }

    /// <summary>The whole part of a number such as 1,234,567.8 or 1 234,5, with one mark throughout.</summary>
    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(?<by>[., '’])[0-9]{3}(\k<by>[0-9]{3})*(?![0-9eEdD])")]
    private static partial Regex GroupedThousands();

    [GeneratedRegex(@"^[0-9]{1,4}([-./])[0-9]{1,2}\1[0-9]{1,4}$")]
    private static partial Regex Date();
}
