namespace RollSim.IO.Tables;

/// <summary>What a spreadsheet's number format says a number means: a per cent, a time, or so many of a unit.</summary>
internal sealed partial class CellFormat
{
    /// <summary>Numbers go in exponent form, which no decimal convention can misread, with every digit.</summary>
    private const string EveryDigit = "E16";

    private const double SecondsInDay = 86400;

    /// <summary>A count of days below this falls in 1900, so is a time without a date.</summary>
    private const double FirstDatedDay = 367;

    /// <summary>The day after 31 December 9999.</summary>
    private const double EndOfCalendar = 2_958_466;

    private readonly bool isClock;
    private readonly double scale = 1;
    private readonly string unit = "";

    /// <param name="code">As ECMA-376 part 1, 18.8.31 defines it, such as <c>0.0" ft"</c>.</param>
    public CellFormat(string code)
    {
        string[] sections = code.Split(';');
        string symbols = NotSymbols().Replace(sections[0], "");
        if (Elapsed().IsMatch(sections[0]))
        {
            scale = SecondsInDay;
            unit = "s";
        }
        else if (symbols.Any(symbol => char.ToLowerInvariant(symbol) is 'y' or 'm' or 'd' or 'h' or 's'))
        {
            isClock = true;
        }
        else if (symbols.Contains('%', StringComparison.Ordinal))
        {
            scale = 100;
            unit = "%";
        }
        else if (UnitShown(sections) is { } shown)
        {
            // Each comma after the last digit shows the number in thousands.
            int commas = ScalingCommas().Match(symbols).Length;
            scale = Math.Pow(1000, -commas);
            unit = shown;
        }
    }

    public static CellFormat General { get; } = new("");

    /// <summary>A format that workbooks give by number alone (ECMA-376 part 1, 18.8.30).</summary>
    public static CellFormat BuiltIn(int id) =>
        id switch
        {
            9 or 10 => new("0%"),
            46 => new("[h]:mm:ss"),
            (>= 14 and <= 22) or (>= 27 and <= 36) or 45 or 47 or (>= 50 and <= 58) => new("h:mm:ss"),
            _ => General,
        };

    /// <summary>A clock stamp, with its date if it has one.</summary>
    public static string Stamp(DateTime stamp) =>
        stamp.ToString(stamp.Year <= 1900 ? "HH:mm:ss.ffffff" : "yyyy-MM-dd HH:mm:ss.fff", InvariantCulture);

    /// <summary>A stored number as a text file would give it.</summary>
    public string Text(double number)
    {
        if (isClock && number is >= 0 and < FirstDatedDay)
        {
            double microseconds = Math.Round(number * SecondsInDay * 1e6);
            return Stamp(DateTime.MinValue.AddTicks((long)microseconds * TimeSpan.TicksPerMicrosecond));
        }
        if (isClock && number is >= FirstDatedDay and < EndOfCalendar)
        {
            double milliseconds = Math.Round(number * SecondsInDay * 1e3);
            return Stamp(DateTime.FromOADate(0).AddTicks((long)milliseconds * TimeSpan.TicksPerMillisecond));
        }

        string digits = (number * scale).ToString(EveryDigit, InvariantCulture);
        return unit == "" ? digits : $"{digits} {unit}";
    }

    /// <summary>The unit written beside positive and negative numbers alike; null if there is none.</summary>
    private static string? UnitShown(string[] sections)
    {
        string shown = WordsShown(sections[0]);
        bool differsBySign = sections.Length > 1 && WordsShown(sections[1]) != shown;
        return !differsBySign && shown != "1" && Dimension.IsUnit(shown) ? shown : null;
    }

    private static string WordsShown(string section)
    {
        IEnumerable<string> words = NotSymbols().Matches(section).Select(match => match.Groups["shown"].Value);
        return string.Concat(words).Trim(' ', '-', '+', '(', ')', '[', ']');
    }

    /// <summary>Text that is shown as it is; padding; colours and conditions; and the word General.</summary>
    [GeneratedRegex(
        """
            "(?<shown>[^"]*)"|\\(?<shown>.)|[_*].|\[[^\]]*\]|General|(?<shown>[^\x00-\x7F])
            """
    )]
    private static partial Regex NotSymbols();

    [GeneratedRegex(@"\[(h+|m+|s+)\]", RegexOptions.IgnoreCase)]
    private static partial Regex Elapsed();

    [GeneratedRegex(@"(?<=[0#?]),+(?![0#?,])")]
    private static partial Regex ScalingCommas();
}
