using System.Globalization;

namespace RollSim.IO.Text;

/// <summary>Numbers as people and Fortran write them, whatever the machine's locale.</summary>
internal static class Numbers
{
    /// <summary>A finite number with a decimal point.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        if (double.TryParse(text, NumberStyles.Float, InvariantCulture, out value))
            return double.IsFinite(value);
        text = text.Trim();
        if (text.Length is < 2 or > 60)
            return false;

        // Fortran writes 1.5D-03, and drops the letter from a three-digit exponent: 1.5-103.
        string plain = text.ToString().Replace('D', 'e').Replace('d', 'e').Replace('\u2013', '-');
        if (plain is [.., >= '0' and <= '9', '-' or '+', _, _, _] && plain.Contains('.', StringComparison.Ordinal))
            plain = plain.Insert(plain.Length - 4, "e");
        return double.TryParse(plain, NumberStyles.Float, InvariantCulture, out value) && double.IsFinite(value);
    }

    /// <summary>Splits <c>8635 t</c> or <c>90°</c> into the number's text and the rest.</summary>
    public static (string Number, string Unit) SplitUnit(string text)
    {
        text = text.Trim();
        int end = 0;
        bool IsDigit(int i) => i < text.Length && char.IsAsciiDigit(text[i]);
        bool IsSign(int i) => i < text.Length && text[i] is '+' or '-' or '\u2013';
        if (IsSign(0))
            end++;
        while (IsDigit(end) || (end < text.Length && text[end] is '.' or ','))
            end++;
        if (
            end < text.Length
            && text[end] is 'e' or 'E' or 'd' or 'D'
            && (IsDigit(end + 1) || (IsSign(end + 1) && IsDigit(end + 2)))
        )
        {
            for (end += 2; IsDigit(end); )
                end++;
        }
        return (text[..end], text[end..].Trim());
    }

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Exact(double value) => value.ToString("R", InvariantCulture).Replace('E', 'e');

    /// <summary>A value to a number of significant digits, which also removes the noise of a change of unit.</summary>
    public static double Significant(double value, int digits = 12) =>
        double.Parse(value.ToString("G" + digits.ToString(InvariantCulture), InvariantCulture), InvariantCulture);
}
