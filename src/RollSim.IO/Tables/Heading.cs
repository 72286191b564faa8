using System.Text.RegularExpressions;
using RollSim.IO.Text;

namespace RollSim.IO.Tables;

/// <summary>A column's heading as written, and its name and unit apart. The name is in lower case with single spaces between words.</summary>
internal sealed partial record Heading(string Text, string Name, string? Unit)
{
    public static Heading None { get; } = new("", "", null);

    /// <summary>Takes <c>heel [deg]</c>, <c>heel (deg)</c>, <c>heel_deg</c>, <c>heel, deg</c>, <c>heel in deg</c> and <c>heel°</c>.</summary>
    public static Heading Parse(string text)
    {
        text = text.Trim();
        if (text.Length > 200)
            return new(text, "", null);
        if (Bracketed().Match(text) is { Success: true } match)
        {
            string before = match.Groups["name"].Value,
                inside = match.Groups["unit"].Value.Trim();

            // In S(f) or B(ω) the bracket holds an argument.
            if (
                inside is not ("" or "f" or "w" or "ω" or "omega" or "phi" or "φ" or "x")
                && !(inside == "t" && before is [.., not ' '])
            )
                return new(text, Words(before), inside);
            return Parse(before) with { Text = text };
        }
        for (int i = 1; i < text.Length; i++)
        {
            bool apart = text[i - 1] is ' ' or '_' or ',' or '/' or '-',
                degree = text[i] is '°' or 'º';
            if ((apart || degree) && char.IsLetter(text[i]) | degree && Spelt(text[i..]) is { } unit)
                return new(
                    text,
                    Words(text[..i]) is var name && name.EndsWith(" in", StringComparison.Ordinal) ? name[..^3] : name,
                    unit
                );
        }
        return new(text, Words(text), null);
    }

    public static string Words(string text) =>
        string.Join(' ', NotInWords().Split(text.ToLowerInvariant()).Where(word => word != ""));

    /// <summary>The headings in a row, one for each column; null if they cannot be lined up with the columns.</summary>
    public static string[]? InRow(GridRow row, char separator, GridRow data)
    {
        int width = data.Cells.Length;
        if (separator != ' ' && (row.Cells.Length > 1 || !row.IsComment))
            return row.Cells.Length > 1 ? row.Cells : null;
        string text = row.Text.Replace('\t', ' ');
        string[][] ways =
        [
            [.. Quoted().Matches(text).Select(match => match.Groups[1].Value)],
            [.. WordAndBracket().Matches(text).Select(match => match.Value)],
            WideGaps().Split(row.Text.Trim()),
            text.Split([',', ';'], StringSplitOptions.TrimEntries),
            [.. UpToBracket().Matches(text).Select(match => match.Value.Trim())],
            JoinUnits(text.Split(' ', StringSplitOptions.RemoveEmptyEntries)),
            data.Text.Contains('(', StringComparison.Ordinal) ? FoamHeadings(row, data) : [],
        ];
        return Array.Find(ways, way => way.Length == width);
    }

    /// <summary>OpenFOAM writes vectors in brackets, under a heading for each component, each vector, or each group of vectors.</summary>
    private static string[] FoamHeadings(GridRow header, GridRow data)
    {
        string[] names = [.. header.Cells.Select(cell => cell.Trim(',')).Where(cell => cell != "")];
        if (names.Length == data.Cells.Length)
            return names;
        if (header.Text.Contains('(', StringComparison.Ordinal))
        {
            names =
            [
                names[0],
                .. FoamGroup()
                    .Matches(header.Text)
                    .SelectMany(group =>
                        group
                            .Groups[2]
                            .Value.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries)
                            .Select(part => $"{group.Groups[1].Value.TrimEnd('s')}_{part}")
                    ),
            ];
        }
        return [.. names.Take(1), .. names.Skip(1).SelectMany(name => "xyz".Select(axis => $"{name}_{axis}"))];
    }

    private static string[] JoinUnits(string[] words)
    {
        List<string> joined = [];
        foreach (string word in words)
        {
            if (joined.Count > 0 && word is not ("KN" or "kn" or "t") && Dimension.IsUnit(word))
                joined[^1] += " " + word;
            else
                joined.Add(word);
        }
        return [.. joined];
    }

    /// <summary>The unit that the end of a heading spells, with underscores for spaces and strokes; null if it is none.</summary>
    private static string? Spelt(string ending)
    {
        int last = ending.LastIndexOf('_');
        string[] readings =
        [
            ending.Replace('_', ' '),
            last < 0 ? ending : ending[..last].Replace('_', ' ') + "/" + ending[(last + 1)..],
        ];

        // rad_s is a frequency and m_s a speed, though without the stroke they spell other units.
        if (ending is "rad_s" or "m_s" or "deg_s")
            return readings[1];
        return ending is "t" or "d" or "g" or "in" ? null : Array.Find(readings, Dimension.IsUnit);
    }

    [GeneratedRegex(@"^(?<name>.*?)(\[(?<unit>[^\[\]]*)\]|\((?<unit>([^()]|\([^()]*\))*)\))[\s:]*$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"[^\p{L}\p{N}]+")]
    private static partial Regex NotInWords();

    [GeneratedRegex("\"([^\"]*)\"")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"[^\s\[(]+(\s?[\[(][^\])]*[\])])?|[\[(][^\])]*[\])]")]
    private static partial Regex WordAndBracket();

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex WideGaps();

    [GeneratedRegex(@"[^\])]+[\])]?")]
    private static partial Regex UpToBracket();

    [GeneratedRegex(@"(\w+)\(([^)]*)\)")]
    private static partial Regex FoamGroup();
}
