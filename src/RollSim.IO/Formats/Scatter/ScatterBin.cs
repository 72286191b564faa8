using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>The label of a bin of heights or periods, with its numbers still as text.</summary>
/// <param name="Low">Its lower edge; empty if it is open below.</param>
/// <param name="High">Its upper edge; empty if it is open above. A label that gives the middle has it as both.</param>
/// <param name="Unit">Empty if none is written.</param>
internal sealed partial record ScatterBin(string Low, string High, string Unit)
{
    private const string LowEdge = "(?<low>[0-9]*[.,]?[0-9]+)";
    private const string HighEdge = "(?<high>[0-9]*[.,]?[0-9]+)";
    private const string AnyUnit = @"( ?(?<unit>\p{L}+))?";
    private const string Symbol = @"(\p{L}\w* ?)?";
    private const string Less = "(<=?|≤) ?";

    public bool IsOpen => Low == "" || High == "";

    public bool IsRange => Low != High;

    /// <summary>
    /// Takes <c>6.5</c>, <c>6.5 s</c>, <c>6-7</c>, <c>6 to 7</c>, <c>[6, 7)</c>, <c>6&lt;T≤7</c>, <c>&lt;4</c>,
    /// <c>&gt;13</c> and <c>13+</c>. Null for anything else.
    /// </summary>
    public static ScatterBin? Parse(string cell)
    {
        if (cell.Length > Numbers.LongestText)
            return null;

        Match range = Range().Match(cell);
        if (range.Success)
            return IfUnitIsKnown(
                new(range.Groups["low"].Value, range.Groups["high"].Value, range.Groups["unit"].Value)
            );
        if (Cells.IsNumber(cell))
            return new(cell, cell, "");
        var (number, unit) = Numbers.SplitUnit(cell);
        return Cells.IsNumber(number) ? IfUnitIsKnown(new(number, number, unit)) : null;
    }

    private static ScatterBin? IfUnitIsKnown(ScatterBin bin)
    {
        bool isKnown = bin.Unit == "" || Dimension.Length.HasUnit(bin.Unit) || Dimension.Time.HasUnit(bin.Unit);
        return isKnown ? bin : null;
    }

    [GeneratedRegex(
        $@"^({LowEdge}{AnyUnit} ?(--?|–|—|~|\.\.\.?|…|to|bis) ?{HighEdge}"
            + $@"|[\[(\]]{LowEdge} ?[,;-] ?{HighEdge}[\])\[]"
            + $"|{LowEdge} ?{Less}{Symbol}{Less}{HighEdge}"
            + $"|{Symbol}({Less}|under |below ){HighEdge}"
            + $"|{Symbol}(>=? ?|≥ ?|over |above ){LowEdge}"
            + $@"|{LowEdge}{AnyUnit} ?\+){AnyUnit}$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Range();
}
