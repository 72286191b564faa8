using System.Globalization;

namespace RollSim.Warnings;

/// <summary>Numbers as warnings and reports write them.</summary>
internal static class NumberText
{
    // Between these powers of ten a number is written without an exponent.
    public const int LowestPlainPower = -4;
    public const int HighestPlainPower = 6;

    /// <summary>A longer row of zeros cannot be read even with commas.</summary>
    private const int MaxZeros = 11;

    /// <summary>A model's mass and inertia read better in kilograms up to this many.</summary>
    public const double MaxKilograms = 10_000;

    /// <summary>A number to so many significant digits, trailing zeros included.</summary>
    public static string Significant(double value, int digits = 3)
    {
        if (value == 0 || !double.IsFinite(value))
            return Invariant($"{value + 0.0}");
        int power = PowerOfTen(value);
        if (power is < LowestPlainPower or > HighestPlainPower)
            return value.ToString("0." + new string('0', digits - 1) + "e0", CultureInfo.InvariantCulture);
        int decimals = Math.Max(digits - 1 - power, 0);
        return Math.Round(value, decimals).ToString(Invariant($"F{decimals}"), CultureInfo.InvariantCulture);
    }

    /// <summary>A number to at most so many significant digits, such as 0.00052 or 461,000.</summary>
    public static string Plain(double value, int digits = 3)
    {
        if (value == 0 || !double.IsFinite(value) || Math.Abs(PowerOfTen(value)) > MaxZeros)
            return Significant(value, digits);
        double lastPlace = Math.Pow(10, PowerOfTen(value) + 1 - digits);
        double rounded = Math.Round(value / lastPlace) * lastPlace;
        return rounded.ToString("#,0." + new string('#', MaxZeros + digits), CultureInfo.InvariantCulture);
    }

    /// <summary>A roll inertia with its unit: tonnes for a ship, and kilograms for a model.</summary>
    public static string Inertia(double value) =>
        Math.Abs(value) < MaxKilograms ? $"{Plain(value, 4)} kg·m²" : $"{Plain(value / 1000, 4)} t·m²";

    /// <summary>A number to some decimals, or to two significant digits if it is small; no trailing zeros.</summary>
    public static string Rounded(double value, int decimals)
    {
        if (value == 0 || !double.IsFinite(value))
            return Significant(value);
        int power = PowerOfTen(value);
        if (power < LowestPlainPower)
            return Significant(value, 2);
        int decimalsOfTwoDigits = 1 - power;
        string format = "0." + new string('#', Math.Max(decimals, decimalsOfTwoDigits));
        return value.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>An angle in radians as <see cref="Rounded"/> degrees, such as 12.5°.</summary>
    public static string AngleText(double angle, int decimals = 1) => Rounded(Angle.ToDegrees(angle), decimals) + "°";

    public static int PowerOfTen(double value) =>
        value == 0 || !double.IsFinite(value) ? 0 : (int)Math.Floor(Math.Log10(Math.Abs(value)));
}
