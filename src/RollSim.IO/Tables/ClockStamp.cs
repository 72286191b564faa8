using System.Text.RegularExpressions;

namespace RollSim.IO.Tables;

/// <summary>A time of day as a logger writes it.</summary>
/// <param name="Seconds">Since midnight.</param>
/// <param name="Date">As written, or empty. Only a change of date matters, so its order need not be guessed.</param>
internal readonly partial record struct ClockStamp(double Seconds, string Date)
{
    private const string DatePart = "(?<date>[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4})[ T]+";
    private const string ThreeParts = "(?<h>[0-9]{1,3}):(?<m>[0-5][0-9]):(?<s>[0-5][0-9]([.,][0-9]+)?)";

    // Two parts are minutes and seconds only when the seconds have decimals, as a stopwatch writes them.
    private const string TwoParts = "(?<m>[0-9]{1,3}):(?<s>[0-5][0-9][.,][0-9]+)";
    private const string HalfOrZone = " ?(?<half>[AaPp][Mm])|Z|[+-][0-9]{2}:?[0-9]{2}";

    /// <summary>Null if the cell is not a stamp.</summary>
    public static ClockStamp? Parse(string cell)
    {
        if (!cell.Contains(':', StringComparison.Ordinal))
            return null;
        Match stamp = Pattern().Match(cell);
        if (!stamp.Success)
            return null;

        double hours = Number(stamp.Groups["h"]);
        hours = stamp.Groups["half"].Value.ToUpperInvariant() switch
        {
            "AM" => hours % 12,
            "PM" => hours % 12 + 12,
            _ => hours,
        };
        double seconds = 3600 * hours + 60 * Number(stamp.Groups["m"]) + Number(stamp.Groups["s"]);
        return new(seconds, stamp.Groups["date"].Value);
    }

    private static double Number(Group part) =>
        part.Success ? double.Parse(part.Value.Replace(',', '.'), InvariantCulture) : 0;

    [GeneratedRegex($"^({DatePart})?({ThreeParts}|{TwoParts})({HalfOrZone})?$")]
    private static partial Regex Pattern();
}

/// <summary>Turns a record's stamps, taken in order, into seconds from the first, carrying over midnight.</summary>
internal sealed class ElapsedClock
{
    private const double Day = 86400;

    /// <summary>Without dates, a clock that falls back by over 23 hours has passed midnight; less is a fault.</summary>
    private const double FallAtMidnight = Day - 3600;

    /// <summary>Rounding to nanoseconds removes the noise of subtracting the first stamp.</summary>
    private const int Decimals = 9;

    private ClockStamp? previous;
    private double offset;

    public double Advance(ClockStamp stamp)
    {
        if (previous is null)
            offset = -stamp.Seconds;
        else if (IsNextDay(previous.Value, stamp))
            offset += Day;
        previous = stamp;
        return Math.Round(stamp.Seconds + offset, Decimals);
    }

    private static bool IsNextDay(ClockStamp before, ClockStamp after)
    {
        if (after.Date != before.Date)
            return true;
        return after.Date == "" && before.Seconds - after.Seconds > FallAtMidnight;
    }
}
