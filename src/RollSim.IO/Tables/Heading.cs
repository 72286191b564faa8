namespace RollSim.IO.Tables;

/// <summary>A column's heading.</summary>
/// <param name="Text">As written.</param>
/// <param name="Name">Without the unit, in lower case with single spaces between words.</param>
/// <param name="Unit">Null if none is written.</param>
internal sealed partial record Heading(string Text, string Name, string? Unit)
{
    /// <summary>Anything longer is prose, and slow to search for a unit.</summary>
    private const int MaxLength = 200;

    public static Heading None { get; } = new("", "", null);

    /// <summary>
    /// Takes <c>heel [deg]</c>, <c>heel (deg)</c>, <c>heel_deg</c>, <c>heel, deg</c>, <c>heel in deg</c> and
    /// <c>heel°</c>.
    /// </summary>
    public static Heading Parse(string text)
    {
        text = text.Trim();
        if (text.Length > MaxLength)
            return new(text, "", null);

        string narrow = NationalText.Narrow(text);
        if (narrow != text)
            return Parse(narrow) with { Text = text };

        Match bracketed = EndsInBrackets().Match(text);
        bool endsInUnit = bracketed.Success && Dimension.IsUnit(bracketed.Groups["unit"].Value);
        if (!endsInUnit && ParseUnitAmidWords(text) is { } amid)
            return amid;
        if (!bracketed.Success)
            return ParseWithoutBrackets(text);

        string before = bracketed.Groups["name"].Value;
        string inside = bracketed.Groups["unit"].Value.Trim();
        if (inside == "" || IsArgument(before, inside))
            return Parse(before) with { Text = text };
        bool isShareOf = inside.StartsWith("% of ", StringComparison.OrdinalIgnoreCase);
        bool isOfCritical = isShareOf && inside.Contains("crit", StringComparison.OrdinalIgnoreCase);
        return new(text, Words(before), isOfCritical ? "%" : inside);
    }

    /// <summary>The letters and digits of a text, in lower case with single spaces between words.</summary>
    public static string Words(string text) =>
        string.Join(' ', NotInWords().Split(text.ToLowerInvariant()).Where(word => word != ""));

    /// <summary>A title's words that may be a unit. One after a number, as in "Draft 20 ft", belongs to it.</summary>
    public static IEnumerable<string> LooseWords(string title)
    {
        string[] words = Words(title.Replace("%", " percent ", StringComparison.Ordinal)).Split(' ');
        IEnumerable<string> loose = words.Where((_, i) => i == 0 || !Cells.IsNumber(words[i - 1]));
        return loose.Select(word => word is "percent" or "cent" ? "%" : word);
    }

    /// <summary>The bracket holds an argument in S(f) and roll(t), but tonnes in <c>mass (t)</c>.</summary>
    private static bool IsArgument(string before, string inside)
    {
        if (inside == "t")
            return before != "" && !before.EndsWith(' ');
        return inside is "f" or "w" or "ω" or "omega" or "phi" or "φ" or "x";
    }

    /// <summary>Takes <c>GZ (ft) corrected</c>; null if no bracket holds a unit.</summary>
    private static Heading? ParseUnitAmidWords(string text)
    {
        foreach (Match bracket in Brackets().Matches(text))
        {
            // Amid words these are a note's number, the time, and starboard.
            string inside = bracket.Value[1..^1].Trim();
            if (inside is not ("1" or "t" or "S") && Dimension.IsUnit(inside))
                return new(text, Words(text.Replace(bracket.Value, " ", StringComparison.Ordinal)), inside);
        }
        return null;
    }

    /// <summary>Takes the longest ending that spells a unit.</summary>
    private static Heading ParseWithoutBrackets(string text)
    {
        for (int start = 1; start < text.Length; start++)
        {
            if (!UnitMayStartAt(text, start) || UnitSpeltBy(text[start..]) is not { } unit)
                continue;
            string name = Words(text[..start]);
            if (name.EndsWith(" in", StringComparison.Ordinal))
                name = name[..^" in".Length];
            return new(text, name, unit);
        }
        return new(text, Words(text), null);
    }

    private static bool UnitMayStartAt(string text, int start)
    {
        if (text[start] is '°' or 'º')
            return true;
        bool followsBreak = text[start - 1] is ' ' or '_' or ',' or '/' or '-';
        return followsBreak && char.IsLetter(text[start]);
    }

    /// <summary>The unit that an ending spells, with underscores for spaces and strokes; null if it is none.</summary>
    private static string? UnitSpeltBy(string ending)
    {
        // These are far more often a subscript or a word than tonnes, days, gravities or inches.
        if (ending is "t" or "d" or "g" or "in")
            return null;

        // rad_s is a frequency and m_s a speed, though without the stroke they spell other units.
        if (ending is "rad_s" or "m_s" or "deg_s")
            return ending.Replace('_', '/');

        string product = ending.Replace('_', ' ');
        if (Dimension.IsUnit(product))
            return product;

        int last = ending.LastIndexOf('_');
        if (last < 0)
            return null;
        string quotient = $"{product[..last]}/{product[(last + 1)..]}";
        return Dimension.IsUnit(quotient) ? quotient : null;
    }

    /// <summary>A name and then [unit] or (unit), which may hold round brackets of its own.</summary>
    [GeneratedRegex(@"^(?<name>.*?)(\[(?<unit>[^\[\]]*)\]|\((?<unit>([^()]|\([^()]*\))*)\))[\s:]*$")]
    private static partial Regex EndsInBrackets();

    [GeneratedRegex(@"\[[^\[\]]*\]|\(([^()]|\([^()]*\))*\)|\{[^{}]*\}")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"[^\p{L}\p{N}]+")]
    private static partial Regex NotInWords();
}
