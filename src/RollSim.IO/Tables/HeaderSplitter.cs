namespace RollSim.IO.Tables;

/// <summary>Splits a row into headings, which may hold the very blanks that separate the numbers below.</summary>
internal static partial class HeaderSplitter
{
    /// <summary>One heading for each cell of the data; null if the row cannot be lined up with them.</summary>
    public static string[]? Split(GridRow header, char separator, GridRow data)
    {
        if (separator != ' ')
        {
            if (header.FilledCount > 1 || IsOverLaterColumn(header, data))
                return header.Cells;

            // A comment may name the columns without the file's separator; any other lone cell is a title.
            if (!header.IsComment)
                return null;
        }

        string text = header.Text.Replace('\t', ' ');
        bool hasVectors = data.Text.Contains('(', StringComparison.Ordinal);
        string[][] readings =
        [
            [.. Quoted().Matches(text).Select(match => match.Groups["heading"].Value)],
            [.. WordAndBracket().Matches(text).Select(match => match.Value)],
            WideGap().Split(header.Text.Trim()),
            text.Split([',', ';'], StringSplitOptions.TrimEntries),
            [.. UpToBracket().Matches(text).Select(match => match.Value.Trim())],
            Cells.Rejoin(text.Split(' ', StringSplitOptions.RemoveEmptyEntries), JoinUnit),
            [.. WordAndBracket().Matches(text).Select(match => match.Value).Where(IsNotSide)],
            hasVectors ? FoamHeadings(header, data) : [],
        ];
        return Array.Find(readings, headings => headings.Length == data.Cells.Length);
    }

    /// <summary>The headings of a vector's three columns.</summary>
    public static string[] Components(string vector) => [$"{vector}_x", $"{vector}_y", $"{vector}_z"];

    /// <summary>A lone cell is a title if it starts where the data do, and otherwise a heading.</summary>
    private static bool IsOverLaterColumn(GridRow header, GridRow data) =>
        header.Cells.Length > 1 + Array.FindIndex(data.Cells, cell => cell != "");

    /// <summary>A column of sides is joined to the numbers before it, so needs no heading.</summary>
    private static bool IsNotSide(string heading) => Heading.Words(heading) is not ("side" or "p s");

    /// <summary>Makes two headings of <c>heel deg GZ m</c>. Here KN is the cross curve, and t the time.</summary>
    private static string? JoinUnit(string name, string unit) =>
        unit is not ("KN" or "kn" or "t") && Dimension.IsUnit(unit) ? $"{name} {unit}" : null;

    /// <summary>OpenFOAM writes the time and then vectors, headed by component, by vector, or by group.</summary>
    private static string[] FoamHeadings(GridRow header, GridRow data)
    {
        string[] names = [.. header.Cells.Select(cell => cell.Trim(',')).Where(cell => cell != "")];
        if (names.Length == data.Cells.Length)
            return names;
        if (header.Text.Contains('(', StringComparison.Ordinal))
            names = [names[0], .. VectorsInGroups(header.Text)];
        return [.. names.Take(1), .. names.Skip(1).SelectMany(Components)];
    }

    /// <summary>Turns <c>moments(pressure viscous)</c> into moment_pressure and moment_viscous.</summary>
    private static IEnumerable<string> VectorsInGroups(string text)
    {
        foreach (Match group in FoamGroup().Matches(text))
        {
            string quantity = group.Groups["quantity"].Value.TrimEnd('s');
            string[] parts = group.Groups["parts"].Value.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
            foreach (string part in parts)
                yield return $"{quantity}_{part}";
        }
    }

    [GeneratedRegex("\"(?<heading>[^\"]*)\"")]
    private static partial Regex Quoted();

    /// <summary>One word with any bracket after it, as <c>heel [deg]</c>, or a bracket alone.</summary>
    [GeneratedRegex(@"[^\s\[(]+(\s?[\[(][^\])]*[\])])?|[\[(][^\])]*[\])]")]
    private static partial Regex WordAndBracket();

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex WideGap();

    /// <summary>Any words up to a closing bracket, as <c>angle of heel [deg]</c>.</summary>
    [GeneratedRegex(@"[^\])]+[\])]?")]
    private static partial Regex UpToBracket();

    [GeneratedRegex(@"(?<quantity>\w+)\((?<parts>[^)]*)\)")]
    private static partial Regex FoamGroup();
}
