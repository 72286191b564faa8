using System.Globalization;

namespace RollSim.Warnings;

/// <summary>Numbers in warnings that must read as they do in the tables of a report.</summary>
internal static class Figures
{
    // Between these powers of ten a number is written without an exponent.
    private const int LowestPlainPower = -4;
    private const int HighestPlainPower = 6;

    /// <summary>A positive number to so many significant digits, trailing zeros included.</summary>
    public static string Significant(double value, int digits = 3)
    {
        int power = (int)Math.Floor(Math.Log10(value));
        if (power is < LowestPlainPower or > HighestPlainPower)
            return value.ToString("0." + new string('0', digits - 1) + "e0", CultureInfo.InvariantCulture);
        int decimals = Math.Max(digits - 1 - power, 0);
        return Math.Round(value, decimals).ToString(Invariant($"F{decimals}"), CultureInfo.InvariantCulture);
    }
}
