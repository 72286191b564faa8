using System.Text.RegularExpressions;
using RollSim.IO.Text;

namespace RollSim.IO.Tables;

/// <summary>Reads the cells of a table.</summary>
internal static partial class Cells
{
    /// <summary>Whether a cell is a number in either decimal convention, perhaps with a unit, or a clock stamp.</summary>
    public static bool LooksNumeric(string cell)
    {
        if (cell.Length is 0 or > 60 || char.IsLetter(cell[0]))
            return false;
        if (TryNumber(cell, '.', out _) || TryNumber(cell, ',', out _) || TryClock(cell, out _, out _))
            return true;
        var (number, unit) = Numbers.SplitUnit(cell);
        return (TryNumber(number, '.', out _) || TryNumber(number, ',', out _))
            && !unit.Any(char.IsAsciiDigit)
            && unit != "-"
            && Dimension.IsUnit(unit);
    }

    /// <summary>A number with this decimal mark. Other marks must group thousands.</summary>
    public static bool TryNumber(string cell, char mark, out double value)
    {
        if (mark == '.' && Numbers.TryParse(cell, out value))
            return true;
        value = 0;
        if (cell.AsSpan().ContainsAny(mark == '.' ? ", '’" : ". '’"))
        {
            Match grouped = Grouped().Match(cell);
            if (!grouped.Success || grouped.Groups["by"].Value[0] == mark)
                return false;
            cell =
                grouped.Value.Replace(grouped.Groups["by"].Value, "", StringComparison.Ordinal)
                + cell[grouped.Length..];
            if (cell.Contains(mark == '.' ? ',' : '.', StringComparison.Ordinal))
                return false;
        }
        return !cell.EndsWith(',') && Numbers.TryParse(cell.Replace(mark, '.'), out value);
    }

    /// <summary>A time of day in seconds, with the date before it left as text: only a change of date matters, so its order never has to be guessed.</summary>
    public static bool TryClock(string cell, out double seconds, out string date)
    {
        (seconds, date) = (0, "");
        if (!cell.Contains(':', StringComparison.Ordinal) || Clock().Match(cell) is not { Success: true } clock)
            return false;
        double Part(string name) =>
            clock.Groups[name].Success ? double.Parse(clock.Groups[name].Value.Replace(',', '.'), InvariantCulture) : 0;
        string half = clock.Groups["half"].Value.ToUpperInvariant();
        double hours = half == "" ? Part("h") : Part("h") % 12 + (half == "PM" ? 12 : 0);
        (seconds, date) = (3600 * hours + 60 * Part("m") + Part("s"), clock.Groups["date"].Value);
        return true;
    }

    public static bool IsDate(string cell) => cell.Length is >= 8 and <= 10 && Date().IsMatch(cell);

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(?<by>[., '’])[0-9]{3}(\k<by>[0-9]{3})*(?![0-9eEdD])")]
    private static partial Regex Grouped();

    // Two parts are minutes and seconds only when the seconds have decimals, as a stopwatch writes them.
    [GeneratedRegex(
        @"^((?<date>[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4})[ T]+)?((?<h>[0-9]{1,3}):(?<m>[0-5][0-9]):(?<s>[0-5][0-9]([.,][0-9]+)?)|(?<m>[0-9]{1,3}):(?<s>[0-5][0-9][.,][0-9]+))( ?(?<half>[AaPp][Mm])|Z|[+-][0-9]{2}:?[0-9]{2})?$"
    )]
    private static partial Regex Clock();

    [GeneratedRegex(@"^[0-9]{1,4}([-./])[0-9]{1,2}\1[0-9]{1,4}$")]
    private static partial Regex Date();
}
