using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>The label of a station or waterline: <c>2.5</c>, <c>x = 10 m</c>, <c>WL 2</c> or <c>4 ft WL</c>.</summary>
/// <param name="Value">Its number.</param>
/// <param name="Words">What is written round the number.</param>
internal sealed partial record OffsetLabel(double Value, string Words)
{
    private static readonly string[] FrameWords = ["frame", "frames", "fr", "frm"];
    private static readonly string[] StationWords = "station stations st sta stn section sections ap fp".Split(' ');
    private static readonly string[] CellWords = ["half", "halfbreadth", "halfbreadths", "offset", "offsets"];
    private static readonly string[] OtherWords = ["no", "nr"];
    private static readonly string[] PositionWords = ["x", "position", "distance"];
    private static readonly string[] WaterlineWords = ["waterline", "waterlines", "wl", "dwl", "lwl"];
    private static readonly string[] HeightWords = ["z", "height", "draft", "draught"];

    /// <summary>Whether a dash joins its word to its number, as in <c>WL-2</c>. The value leaves it out.</summary>
    public bool HasHyphen { get; init; }

    /// <summary>Null if the cell is no such label. A bare AP or FP has NaN for its number.</summary>
    public static OffsetLabel? Parse(string cell, char decimalMark)
    {
        if (Cells.TryNumber(cell, decimalMark, out double value))
            return new(value, "");
        string letters = Heading.Words(cell).Replace(" ", "", StringComparison.Ordinal);
        if (letters is "bl" or "base" or "baseline")
            return new(0, "");
        if (letters is "ap" or "fp")
            return new(double.NaN, letters);

        string spelt = cell.Replace("¼", " 1/4").Replace("½", " 1/2").Replace("¾", " 3/4");
        Match parts = WordsRoundNumber().Match(spelt);
        if (!parts.Success || Number(parts, decimalMark) is not { } number)
            return null;
        string around = $"{parts.Groups["before"].Value} {parts.Groups["after"].Value}";
        string words = Heading.Words(around.Replace(".", "", StringComparison.Ordinal));
        bool IsKnown(string word) =>
            NamesStations(word) || NamesWaterlines(word) || OtherWords.Contains(word) || Dimension.Length.HasUnit(word);
        bool isLabel = words.Split(' ', StringSplitOptions.RemoveEmptyEntries).All(IsKnown);
        bool isBareFraction = parts.Groups["over"].Success && words == "";
        return isLabel && (words != "" || isBareFraction)
            ? new(number, words) { HasHyphen = parts.Groups["hyphen"].Success }
            : null;
    }

    private static double? Number(Match parts, char decimalMark)
    {
        double Part(string name) =>
            parts.Groups[name].Success ? double.Parse(parts.Groups[name].Value, InvariantCulture) : 0;
        double sign = parts.Groups["sign"].Value == "-" ? -1 : 1;
        if (parts.Groups["over"].Success)
            return sign * (Part("whole") + Part("over") / Part("under"));
        return Cells.TryNumber(parts.Groups["number"].Value, decimalMark, out double value) ? sign * value : null;
    }

    public static bool NamesCells(string text) => Has(text, CellWords);

    public static bool NamesFrames(string text) => Has(text, FrameWords);

    public static bool NamesStations(string text) =>
        Has(text, StationWords) || NamesFrames(text) || Has(text, PositionWords);

    public static bool NamesWaterlines(string text) => Has(text, WaterlineWords) || Has(text, HeightWords);

    /// <summary>Whether a text says that its values are lengths, and not just the numbers of the lines.</summary>
    public static bool NamesLength(string text) =>
        Has(text, PositionWords) || Has(text, HeightWords) || UnitsIn(text).Length > 0;

    /// <summary>The units of length in a text. "In" is more often a word than inches.</summary>
    public static string[] UnitsIn(string text) =>
        [.. Heading.Words(text).Split(' ').Where(word => word is not ("" or "in") && Dimension.Length.HasUnit(word))];

    private static bool Has(string text, string[] words) => Heading.Words(text).Split(' ').Any(words.Contains);

    [GeneratedRegex(
        @"^(?<before>[^0-9+-]*?)(?<hyphen>(?<=\p{L}\.?)-| - )?(?<sign>[-+])? *"
            + @"(((?<whole>[0-9]+)[ -]+)?(?<over>[1357])/(?<under>[248])|(?<number>[0-9]+([.,][0-9]+)?))"
            + @"(?<after>[^0-9]*)$"
    )]
    private static partial Regex WordsRoundNumber();
}
