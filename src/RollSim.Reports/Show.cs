using static RollSim.Reports.Conversions;
using static RollSim.Warnings.NumberText;

namespace RollSim.Reports;

/// <summary>Numbers for people: no more digits than they deserve, and never so few that they read as zero.</summary>
internal static class Show
{
    public const string Absent = "-";

    /// <summary>An estimate and its bounds keep this many significant digits, however wide the interval.</summary>
    private const int MinEstimateDigits = 2;

    /// <summary>No input is known well enough for more digits to mean anything.</summary>
    private const int UsualDigits = 3;

    /// <summary>An interval spans this many steps of its last digit, so the value stands clear of its bounds.</summary>
    private const double MinStepsInInterval = 3;

    /// <summary>A smaller roll is none to speak of, in degrees.</summary>
    private const double MinRoll = 0.001;

    /// <summary>A given value keeps this many significant digits, however small it is.</summary>
    private const int MinGivenDigits = 3;

    /// <summary>A percentage between this and 100 would be a row of nines, and is shown as over this.</summary>
    private const double NearlyAll = 99.99;

    /// <summary>Numbers that differ by less than this share are the same but for rounding error.</summary>
    private const double RoundingError = 1e-12;

    /// <summary>An interval narrower than this share of its value is not worth showing.</summary>
    private const double NarrowestInterval = 1e-9;

    /// <summary>The most that <see cref="Math.Round(double, int)"/> takes.</summary>
    private const int MaxDecimals = 15;

    /// <summary>A value to a number of significant digits.</summary>
    public static string Number(double? value, int digits = 3) =>
        value is { } number && double.IsFinite(number) ? Significant(number, digits) : Absent;

    /// <summary>A value that the user gave, without padding zeros.</summary>
    public static string Given(double? value)
    {
        if (value is not { } number)
            return Absent;
        string[] parts = number.ToString("G5", InvariantCulture).Split('E');
        if (parts is not [var mantissa, var exponent])
            return parts[0];
        return Invariant($"{mantissa}e{int.Parse(exponent, InvariantCulture)}");
    }

    /// <summary>A value that the user gave, to some decimals, or more if it is small.</summary>
    public static string Given(double value, int decimals)
    {
        if (value == 0)
            return "0";
        int digits = Math.Max(DigitsTo(decimals, value), MinGivenDigits);
        string rounded = value.ToString(Invariant($"G{digits}"), InvariantCulture);
        return Given(double.Parse(rounded, InvariantCulture));
    }

    /// <summary>An angle that the user gave, in degrees to some decimals, or more if it is small.</summary>
    public static string GivenDegrees(double radians, int decimals) => Given(Angle.ToDegrees(radians), decimals);

    /// <summary>An angle in degrees, to a number of significant digits.</summary>
    public static string Degrees(double? radians, int digits = 3)
    {
        if (radians is not { } angle)
            return Absent;

        // Rounded first, so that 9.999 reads as 10.0 does.
        double degrees = Angle.ToDegrees(Denoised(angle));
        return Number(Math.Round(degrees, Math.Clamp(DecimalsFor(digits, degrees), 0, 15)), digits);
    }

    /// <summary>The size of a roll for a sentence, with its unit.</summary>
    public static string Roll(double? radians)
    {
        bool isSlight = radians >= MinAngle && Angle.ToDegrees(radians.Value) < MinRoll;
        return isSlight ? $"under {Given(MinRoll)}°" : $"{Degrees(radians)}°";
    }

    /// <summary>The size of a roll for a sentence, with its interval unless that lies within the last digit.</summary>
    public static string Roll(Estimate radians)
    {
        Estimate degrees = radians.InDegrees();
        bool needsMoreDigits = DecimalsOf(degrees) > DecimalsFor(UsualDigits, degrees.Value);
        return needsMoreDigits || degrees.Value < MinRoll ? Roll(radians.Value) : Interval(degrees, 1, "°");
    }

    /// <summary>A factor, to two significant digits.</summary>
    public static string Rough(double value)
    {
        double lastPlace = Math.Pow(10, PowerOfTen(value) - 1);
        double rounded = Math.Round(value / lastPlace) * lastPlace;
        return PowerOfTen(rounded) is >= 2 and <= HighestPlainPower
            ? Count((long)Math.Round(rounded))
            : Number(rounded, 2);
    }

    /// <summary>The bounds of a factor, such as "0.92 to 1.10" or "12 to 340".</summary>
    public static string RoughRange(double low, double high)
    {
        int decimals = Math.Max(DecimalsFor(2, low), DecimalsFor(1, high - low));
        if (decimals <= 0 || DigitsTo(decimals, high) > UsualDigits)
            return $"{Rough(low)} to {Rough(high)}";
        return $"{Fixed(low, decimals)} to {Fixed(high, decimals)}";
    }

    /// <summary>Two shares in rising order, such as "8 to 25 %"; one if they read alike.</summary>
    public static string PercentRange(double one, double other)
    {
        double low = 100 * Math.Min(one, other);
        double high = 100 * Math.Max(one, other);
        int decimals = high is > 99 and < 100 ? 1 : Math.Max(DecimalsFor(2, high), DecimalsFor(1, low));
        string lower = Fixed(low, decimals);
        string upper = high is > 99 and < 100 ? NotAHundred(high, 2) : Fixed(high, decimals);
        return lower == upper ? $"{upper} %" : $"{lower} to {upper} %";
    }

    public static string Count(long count) => count.ToString("N0", InvariantCulture);

    /// <summary>Such as "1 case" or "2 cases".</summary>
    public static string Count(long count, string thing) => count == 1 ? $"1 {thing}" : $"{Count(count)} {thing}s";

    /// <summary>A share, which reads as 0 % or 100 % only if it is.</summary>
    public static string Percent(double? share, int digits = 2)
    {
        if (share is not { } known || !double.IsFinite(known))
            return Absent;
        bool isAll = Math.Abs(known - 1) < RoundingError;
        return isAll ? "100 %" : $"{NotAHundred(100 * known, digits)} %";
    }

    /// <summary>A probability and its interval in per cent. One that comes from a rate is never certain.</summary>
    public static string Chance(Estimate? probability, string unit = "")
    {
        if (probability?.Times(100) is not { } percent)
            return Absent;
        if (percent.Low > NearlyAll)
            return NotAHundred(percent.Value, MinEstimateDigits) + unit;
        return WithBounds(percent, unit, NotAHundred);
    }

    /// <summary>A span of time in seconds, minutes or hours, as suits its length.</summary>
    public static string Time(double seconds)
    {
        double hours = seconds / SecondsPerHour;
        if (seconds >= 1000 * SecondsPerHour)
            return $"{Count((long)Math.Round(hours))} h";
        if (seconds >= 2 * SecondsPerHour)
            return $"{Given(hours, 1)} h";
        if (seconds >= 10 * SecondsPerMinute)
            return $"{Given(seconds / SecondsPerMinute, 1)} min";
        return $"{Given(seconds, 2)} s";
    }

    /// <summary>A value and its interval, all to the decimals that <see cref="DecimalsOf"/> gives.</summary>
    public static string Interval(Estimate? estimate, double scale = 1, string unit = "") =>
        estimate?.Times(scale) is { } scaled
            ? WithBounds(scaled, unit, (value, digits) => Number(value, digits))
            : Absent;

    /// <summary>A rate per hour; with no event, its upper bound.</summary>
    public static string Rate(Estimate? perSecond) =>
        perSecond is { Value: 0 } none ? $"< {RateBound(none)}" : Interval(perSecond, SecondsPerHour);

    /// <summary>The upper bound of a rate, per hour.</summary>
    public static string RateBound(Estimate perSecond) => Number(perSecond.PerHour().High, 2);

    /// <summary>A rate with its unit and interval, for a sentence.</summary>
    public static string RateInWords(Estimate perSecond) => Interval(perSecond, SecondsPerHour, " per hour");

    /// <summary>A name cut to a length, with an ellipsis if anything is lost.</summary>
    public static string Short(string name, int length = 30) =>
        name.Length <= length ? name : string.Concat(name.EnumerateRunes().Take(length - 1)) + "…";

    /// <summary>
    /// The decimals that an estimate deserves: two digits of its interval's width, but two or three of its value
    /// unless it takes more to tell the bounds apart.
    /// </summary>
    public static int DecimalsOf(Estimate estimate)
    {
        int usual = DecimalsFor(UsualDigits, estimate.Value);
        if (estimate is not { Low: { } low, High: { } high } || high <= low)
            return usual;
        int ofWidth = DecimalsFor(MinEstimateDigits, high - low);
        int ofValue = Math.Clamp(ofWidth, DecimalsFor(MinEstimateDigits, estimate.Value), usual);
        return Math.Max(ofValue, DecimalsFor(1, (high - low) / MinStepsInInterval));
    }

    /// <summary>A value to some decimals.</summary>
    public static string Fixed(double value, int decimals)
    {
        // Adding zero turns −0 into 0.
        double rounded = Math.Round(value, Math.Clamp(decimals, 0, MaxDecimals)) + 0.0;
        string format = Invariant($"F{Math.Max(decimals, 0)}");
        return rounded.ToString(format, InvariantCulture);
    }

    /// <summary>Writes each of an estimate's numbers by a function of it and its significant digits.</summary>
    private static string WithBounds(Estimate estimate, string unit, Func<double, int, string> write)
    {
        double value = estimate.Value;
        if (estimate is not { Low: { } low, High: { } high } || high - low <= NarrowestInterval * Math.Abs(value))
            return write(value, UsualDigits) + unit;

        // An interval that spans decades cannot share its decimals, so each number gets the same digits instead.
        int decimals = DecimalsOf(estimate);
        bool losesABound = Math.Min(DigitsTo(decimals, low), DigitsTo(decimals, high)) < 1;
        bool mixesExponents = PowerOfTen(low) < LowestPlainPower && high > 2 * Math.Abs(low);
        bool spansDecades = losesABound || mixesExponents || DigitsTo(decimals, high - low) > UsualDigits;
        string Written(double number) =>
            write(number, spansDecades ? MinEstimateDigits : Math.Max(DigitsTo(decimals, number), 1));
        return $"{Written(value)}{unit} ({Written(low)} to {Written(high)})";
    }

    /// <summary>A percentage, with any more digits that it takes to tell it from 100.</summary>
    private static string NotAHundred(double percent, int digits)
    {
        if (percent is > NearlyAll and <= 100)
            return $"over {Given(NearlyAll)}";
        double gap = Math.Abs(percent - 100);
        int digitsToTell = gap < 1 ? DigitsTo(DecimalsFor(1, gap), percent) : 0;
        return Number(percent, Math.Max(digits, digitsToTell));
    }

    /// <summary>How many significant digits a value has when it is written to some decimals.</summary>
    private static int DigitsTo(int decimals, double value) => PowerOfTen(value) + 1 + decimals;

    /// <summary>How many decimals give a value some significant digits.</summary>
    public static int DecimalsFor(int digits, double value) => digits - 1 - PowerOfTen(value);
}
