namespace RollSim.IO.Tables;

/// <summary>A number that a booklet labels with a side, as <c>30P</c>, <c>30° Stbd</c> or <c>PS 30</c>.</summary>
/// <param name="Size">The number and any unit, without the label.</param>
/// <param name="Sign">1 to starboard and −1 to port.</param>
internal readonly partial record struct SidedNumber(string Size, int Sign)
{
    private const string Side = "(?<side>port|ps|bb|p|starboard|stbd|stb|sb|s)";
    private const string Unsigned = "(?<size>[0-9.,]+(E[-+][0-9]+)?( ?(°|deg))?)";

    /// <summary>Null if the cell is not such a number.</summary>
    public static SidedNumber? Parse(string cell)
    {
        Match match = Pattern().Match(cell);
        if (!match.Success)
            return null;
        bool isStarboard = match.Groups["side"].Value[0] is 's' or 'S';
        return new(match.Groups["size"].Value, isStarboard ? 1 : -1);
    }

    public static bool IsSide(string cell) => SideAlone().IsMatch(cell);

    [GeneratedRegex($@"^({Unsigned} ?\(?{Side}\)?\.?|{Side} ?{Unsigned})$", RegexOptions.IgnoreCase)]
    private static partial Regex Pattern();

    [GeneratedRegex($"^{Side}$", RegexOptions.IgnoreCase)]
    private static partial Regex SideAlone();
}
