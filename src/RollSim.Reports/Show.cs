using RollSim.Numerics;
using RollSim.Statistics;
using static RollSim.Reports.Conversions;

namespace RollSim.Reports;

/// <summary>Numbers for people: no more digits than they deserve.</summary>
internal static class Show
{
    public const string Absent = "-";

    // Outside these powers of ten, an exponent is easier to read than a row of zeros.
    private const int LeastPlainPower = -4;
    private const int MostPlainPower = 6;

    /// <summary>An interval that needs more decimals than this is shown in significant digits instead.</summary>
    private const int MostIntervalDecimals = 5;

    /// <summary>The most that <see cref="Math.Round(double, int)"/> takes.</summary>
    private const int MostDecimals = 15;

    /// <summary>A value to a number of significant digits.</summary>
    public static string Number(double? value, int digits = 3)
    {
        if (value is not { } number || !double.IsFinite(number))
            return Absent;
        if (number == 0)
            return "0";
        int power = PowerOfTen(Math.Abs(number));
        if (power is < LeastPlainPower or > MostPlainPower)
            return number.ToString("0." + new string('0', digits - 1) + "e0", InvariantCulture);
        return Fixed(number, digits - 1 - power);
    }

    /// <summary>A value that the user gave, without padding zeros.</summary>
    public static string Given(double? value)
    {
        if (value is not { } number)
            return Absent;
        return number
            .ToString("G5", InvariantCulture)
            .Replace("E+0", "e", StringComparison.Ordinal)
            .Replace("E-0", "e-", StringComparison.Ordinal);
    }

    /// <summary>An angle that the user gave, in degrees to at most some decimals.</summary>
    public static string GivenDegrees(double radians, int decimals) =>
        Given(Math.Round(Angle.ToDegrees(radians), decimals));

    /// <summary>An angle in degrees, to a number of significant digits.</summary>
    public static string Degrees(double? radians, int digits = 3)
    {
        if (radians is not { } angle)
            return Absent;

        // Rounding error must not turn an angle of zero into 1e-15.
        return Number(Math.Round(Angle.ToDegrees(angle), 9), digits);
    }

    public static string Count(long count) => count.ToString("N0", InvariantCulture);

    /// <summary>Such as "1 case" or "2 cases".</summary>
    public static string Count(long count, string thing) => count == 1 ? $"1 {thing}" : $"{Count(count)} {thing}s";

    public static string Percent(double? share, int digits = 2) =>
        share is { } known ? $"{Number(100 * known, digits)} %" : Absent;

    /// <summary>A span of time in seconds, minutes or hours, as suits its length.</summary>
    public static string Time(double seconds)
    {
        const double secondsPerMinute = 60;
        double hours = seconds / SecondsPerHour;
        if (seconds >= 1000 * SecondsPerHour)
            return $"{Count((long)Math.Round(hours))} h";
        if (seconds >= 2 * SecondsPerHour)
            return $"{Given(Math.Round(hours, 1))} h";
        if (seconds >= 10 * secondsPerMinute)
            return $"{Given(Math.Round(seconds / secondsPerMinute, 1))} min";
        return $"{Given(Math.Round(seconds, 2))} s";
    }

    /// <summary>A value and its interval, rounded to two digits of the interval's width.</summary>
    public static string Interval(Estimate? estimate, double scale = 1, string unit = "")
    {
        if (estimate?.Times(scale) is not { } scaled)
            return Absent;
        double value = scaled.Value;
        double roundingError = 1e-9 * Math.Abs(value) + 1e-12;
        if (scaled is not { Low: { } low, High: { } high } || high - low <= roundingError)
            return Number(value) + unit;

        int decimals = 1 - PowerOfTen(high - low);
        if (decimals > MostIntervalDecimals)
            return $"{Number(value)}{unit} ({Number(low)} to {Number(high)})";
        return $"{Fixed(value, decimals)}{unit} ({Fixed(low, decimals)} to {Fixed(high, decimals)})";
    }

    /// <summary>A failure rate per hour; with no failure, its upper bound.</summary>
    public static string Rate(Estimate? perSecond) =>
        perSecond is { Value: 0 } none ? $"< {RateBound(none)}" : Interval(perSecond, SecondsPerHour);

    /// <summary>The upper bound of a failure rate, per hour.</summary>
    public static string RateBound(Estimate perSecond) => Number(perSecond.PerHour().High, 2);

    /// <summary>A failure rate with its unit and interval, for a sentence.</summary>
    public static string RateInWords(Estimate perSecond) => Interval(perSecond, SecondsPerHour, " per hour");

    /// <summary>A name cut to a length, with an ellipsis if anything is lost.</summary>
    public static string Short(string name, int length = 30) =>
        name.Length <= length ? name : string.Concat(name.EnumerateRunes().Take(length - 1)) + "…";

    private static int PowerOfTen(double positive) => (int)Math.Floor(Math.Log10(positive));

    private static string Fixed(double value, int decimals)
    {
        // Adding zero turns −0 into 0.
        double rounded = Math.Round(value, Math.Clamp(decimals, 0, MostDecimals)) + 0.0;
        string format = Invariant($"F{Math.Max(decimals, 0)}");
        return rounded.ToString(format, InvariantCulture);
    }
}
