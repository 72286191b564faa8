namespace RollSim.IO.Tables;

/// <summary>Checks the extra words in a column's heading, so that none is ignored without a warning.</summary>
internal static partial class HeadingWords
{
    /// <summary>A unit such as kN m s2 / rad2 is written in no more words than this.</summary>
    private const int MaxWordsInUnit = 5;

    private static readonly HashSet<string> Corrected =
    [
        .. "corrected corr korr korrigiert corrigé corrige corregido fluid".Split(' '),
    ];

    /// <summary>Words that can hide neither a unit nor another quantity.</summary>
    private static readonly HashSet<string> Harmless =
    [
        .. Corrected,
        .. "of the in at for to and total measured value values wave roll ship angle static x".Split(' '),
        .. "spectral spectrum significant half equivalent linear damping added section sectional".Split(' '),
    ];

    /// <summary>Words that make it another quantity, though its unit may be the same.</summary>
    private static readonly HashSet<string> Qualifying =
    [
        .. "double encounter rms uncorrected normalised normalized nondimensional log log10 squared".Split(' '),
    ];

    /// <summary>Words of a column that goes with another, and is no rival to it.</summary>
    private static readonly HashSet<string> Derived =
    [
        .. "rate vel velocity acc accel acceleration dot error err std sd uncertainty low high phase step".Split(' '),
    ];

    /// <summary>A unit amid the words, as in <c>GZ_ft_corrected</c>; null if there is none.</summary>
    public static string? UnitAmid(string text, Column column)
    {
        string[] words = Breaks().Split(text);
        for (int length = Math.Min(MaxWordsInUnit, words.Length); length > 0; length--)
        {
            for (int start = 0; start + length <= words.Length; start++)
            {
                string run = string.Join(' ', words, start, length).Trim();

                // A lone letter and "in" are far more often a subscript or a word.
                bool saysEnough = run.Length > 1 && Heading.Words(run) is not ("in" or "1" or "");
                if (saysEnough && column.Dimension.HasUnit(run) && !column.Names.Contains(Heading.Words(run)))
                    return run;
            }
        }
        return null;
    }

    /// <summary>Warns of words that may change what a column's numbers mean; null if there are none.</summary>
    public static Warning? Doubt(string file, Heading heading, Column column, string? unit)
    {
        string[] known = [.. column.Names.SelectMany(name => name.Split('_'))];
        string unsettled = column.KnownWords?.Replace(heading.Name, " ") ?? heading.Name;
        string[] words = unsettled.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string[] others = [.. words.Except(known).Except(Harmless)];

        List<string> doubtful = [.. others.Where(Qualifying.Contains)];
        doubtful.AddRange(Multiplier().Matches(heading.Text).Select(match => match.Value.Trim()));
        if (unit is not null && UnitAmid(string.Join(' ', others), column) is { } second && IsOtherUnit(second))
            doubtful.Add(second);

        // Without a unit, any strange word may be one. A column taken by its position has had its own warning.
        bool isNamed = ColumnChoice.Fit(heading, column) > 0 && !known.Contains(string.Concat(words));
        bool doubtsAnyWord = unit is null || column.KnownWords is not null;
        if (doubtsAnyWord && isNamed && doubtful.Count == 0 && column.Dimension != Dimension.Plain)
            doubtful.AddRange(others.Where(word => word.Any(char.IsLetter)));

        if (doubtful.Count == 0)
            return null;
        string taken = unit ?? column.Dimension.BareUnit;
        return WordsIgnoredWarning(file, heading.Text, string.Join(' ', doubtful), column.Name, taken);

        bool IsOtherUnit(string other) =>
            !Heading.Words(unit).Contains(other, StringComparison.Ordinal)
            && column.Dimension.Factor(other) != column.Dimension.Factor(unit);
    }

    /// <summary>Whether another heading names a version of the chosen one, as GZ corrected does of GZ.</summary>
    public static bool IsRival(Heading other, Heading chosen, Column column)
    {
        string[] words = other.Name.Split(' ');
        string[] chosenWords = chosen.Name.Split(' ');
        if (other.Name == chosen.Name || words.Any(Derived.Contains) || chosenWords.Any(Corrected.Contains))
            return false;

        bool isNamed = ColumnChoice.Fit(other, column) > 0;
        bool isCorrected = words.Any(Corrected.Contains) && (isNamed || words.All(Harmless.Contains));
        bool addsWords = isNamed && chosenWords.All(words.Contains);
        bool addsEnding = Corrected.Append("c").Any(ending => other.Name == chosen.Name + ending);
        return isCorrected || addsWords || addsEnding;
    }

    [GeneratedRegex(@"[\s_,;:()\[\]{}]+")]
    private static partial Regex Breaks();

    /// <summary>A power of ten that scales a column: x100, /1000, *1e3 or 10^3.</summary>
    [GeneratedRegex(@"((?<!\p{L})[xX]|[×*·/]) ?(10+|1[eE][-+]?[0-9]+)(?![0-9.])\S*|\b10(\^|[²³⁻])\S*")]
    private static partial Regex Multiplier();

    private static Warning WordsIgnoredWarning(string file, string heading, string words, string name, string unit)
    {
        string taken = unit == "" ? name : $"{name} in {unit}";
        string text =
            $"{file}: the column {Spelling.Quote(heading)} is read as the {taken}, with no allowance for "
            + $"{Spelling.Quote(words)}. Convert the column if that is wrong, or state its unit to confirm it.";
        return new Warning("heading_words_ignored", text).About($"{file}: {name}");
    }
}
