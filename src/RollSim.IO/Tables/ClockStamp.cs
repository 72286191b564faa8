namespace RollSim.IO.Tables;

/// <summary>A time of day as a logger writes it.</summary>
/// <param name="Seconds">Since midnight, less the offset of any time zone.</param>
/// <param name="Date">As written, or empty.</param>
internal readonly partial record struct ClockStamp(double Seconds, string Date)
{
    private const string DatePart = "(?<date>[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4})[ T]+";
    private const string ThreeParts = "(?<h>[0-9]{1,3}):(?<m>[0-5][0-9]):(?<s>[0-5][0-9]([.,][0-9]+)?)";

    // Two parts are minutes and seconds only when the seconds have decimals, as a stopwatch writes them.
    private const string TwoParts = "(?<m>[0-9]{1,3}):(?<s>[0-5][0-9][.,][0-9]+)";
    private const string HalfOrZone = " ?(?<half>[AaPp][Mm])|Z|(?<zh>[+-][0-9]{2}):?(?<zm>[0-9]{2})";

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
        return new(seconds - ZoneOffset(stamp), stamp.Groups["date"].Value);
    }

    /// <summary>In seconds. It changes within a record when summer time starts or ends.</summary>
    private static double ZoneOffset(Match stamp)
    {
        double hours = Number(stamp.Groups["zh"]);
        return 3600 * hours + 60 * Math.CopySign(Number(stamp.Groups["zm"]), hours);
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

    /// <summary>The orders in which a date's parts may be written.</summary>
    private static readonly string[] DateFormats = ["yyyy-M-d", "d-M-yyyy", "M-d-yyyy", "d-M-yy", "M-d-yy", "yy-M-d"];

    private ClockStamp? previous;
    private double offset;

    /// <summary>Null if the date changes to one that is not in the calendar.</summary>
    public double? Advance(ClockStamp stamp)
    {
        if (previous is not { } before)
            offset = -stamp.Seconds;
        else if (DaysBetween(before, stamp) is { } days)
            offset += days * Day;
        else
            return null;
        previous = stamp;
        return Math.Round(stamp.Seconds + offset, Decimals);
    }

    /// <summary>Where day and month could be swapped, the order that puts the dates nearest is taken.</summary>
    private static int? DaysBetween(ClockStamp before, ClockStamp after)
    {
        if (before.Date == "" || after.Date == "")
            return before.Seconds - after.Seconds > FallAtMidnight ? 1 : 0;
        if (before.Date == after.Date)
            return 0;

        List<int> readings = [];
        foreach (string format in DateFormats)
        {
            if (DayNumber(before.Date, format) is { } first && DayNumber(after.Date, format) is { } second)
                readings.Add(second - first);
        }
        return readings.Count == 0 ? null : readings.MinBy(Math.Abs);
    }

    private static int? DayNumber(string date, string format)
    {
        string dashed = date.Replace('.', '-').Replace('/', '-');
        return DateOnly.TryParseExact(dashed, format, InvariantCulture, default, out DateOnly day)
            ? day.DayNumber
            : null;
    }
}
