using RollSim.Numerics;
using RollSim.Statistics;

namespace RollSim.Reports;

/// <summary>Numbers for people: no more digits than they deserve.</summary>
internal static class Show
{
    public const string Absent = "-";

    public static string Number(double? value, int digits = 3)
    {
        if (value is not { } x || !double.IsFinite(x))
            return Absent;
        if (x == 0)
            return "0";
        int power = (int)Math.Floor(Math.Log10(Math.Abs(x)));
        return power is < -4 or > 6
            ? x.ToString("0." + new string('0', digits - 1) + "e0", InvariantCulture)
            : Fixed(x, digits - 1 - power);
    }

    /// <summary>A value that the user gave, without padding zeros.</summary>
    public static string Given(double? value) =>
        value
            ?.ToString("G5", InvariantCulture)
            .Replace("E+0", "e", StringComparison.Ordinal)
            .Replace("E-0", "e-", StringComparison.Ordinal)
        ?? Absent;

    public static string Degrees(double? radians, int digits = 3) =>
        Number(radians is { } angle ? Math.Round(Angle.ToDegrees(angle), 9) : null, digits);

    public static string Count(long count) => count.ToString("N0", InvariantCulture);

    public static string Count(long count, string thing) => $"{Count(count)} {thing}{(count == 1 ? "" : "s")}";

    public static string Percent(double? share, int digits = 2) =>
        share is null ? Absent : $"{Number(100 * share, digits)} %";

    public static string Time(double seconds) =>
        seconds >= 7200
            ? $"{(seconds >= 3.6e6 ? Count((long)Math.Round(seconds / 3600)) : Given(Math.Round(seconds / 3600, 1)))} h"
        : seconds >= 600 ? $"{Given(Math.Round(seconds / 60, 1))} min"
        : $"{Given(Math.Round(seconds, 2))} s";

    /// <summary>A value and its interval, rounded to the interval's width.</summary>
    public static string Interval(Estimate? estimate, double scale = 1, string unit = "")
    {
        if (estimate?.Map(x => x * scale) is not { } e)
            return Absent;
        if (e is not { Low: { } low, High: { } high } || high - low <= 1e-9 * Math.Abs(e.Value) + 1e-12)
            return Number(e.Value) + unit;
        int decimals = 1 - (int)Math.Floor(Math.Log10(high - low));
        return decimals > 5
            ? $"{Number(e.Value)}{unit} ({Number(low)} to {Number(high)})"
            : $"{Fixed(e.Value, decimals)}{unit} ({Fixed(low, decimals)} to {Fixed(high, decimals)})";
    }

    /// <summary>A failure rate per hour; with no failure, its upper bound.</summary>
    public static string Rate(Estimate? perSecond) =>
        perSecond is { Value: 0 } none ? $"< {Number(none.High * 3600, 2)}" : Interval(perSecond, 3600);

    /// <summary>The SI prefix in which a value is easy to read.</summary>
    public static (double Size, string Prefix) Prefix(double value) =>
        value switch
        {
            >= 2e9 => (1e9, "G"),
            >= 2e6 => (1e6, "M"),
            >= 2e3 => (1e3, "k"),
            _ => (1, ""),
        };

    public static string Short(string name, int length = 30) =>
        name.Length <= length ? name : string.Concat(name.EnumerateRunes().Take(length - 1)) + "…";

    private static string Fixed(double value, int decimals) =>
        (Math.Round(value, Math.Clamp(decimals, 0, 15)) + 0.0).ToString(
            "F" + Math.Max(decimals, 0).ToString(InvariantCulture),
            InvariantCulture
        );
}
