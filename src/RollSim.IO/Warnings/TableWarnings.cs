namespace RollSim.IO.Warnings;

/// <summary>What was assumed or left out in reading a table. Files are named without their folder.</summary>
internal static class TableWarnings
{
    /// <param name="file">The table's file.</param>
    /// <param name="source">The file's column, in words.</param>
    /// <param name="name">What it is taken as.</param>
    public static Warning ColumnAssumed(string file, string source, string name) =>
        new("column_assumed", $"{file}: {source} is taken as the {name}, though its heading does not say so.")
        {
            Subject = $"{file}: {name}",
        };

    public static Warning FooterLeftOut(string file, int line)
    {
        string text = Invariant($"{file}: the text from line {line} on is taken as a footer and left out.");
        return new("footer_left_out", text, ("line", line)) { Subject = file };
    }

    /// <param name="file">The record's file.</param>
    /// <param name="count">How many gaps there are.</param>
    /// <param name="longest">The longest, in seconds.</param>
    /// <param name="line">The line after the longest.</param>
    /// <param name="usualStep">The time between other rows, in seconds.</param>
    public static Warning GapsInTime(string file, int count, double longest, int line, double usualStep)
    {
        string gaps = count == 1 ? "a gap" : Invariant($"{count} gaps");
        string text =
            Invariant($"{file} has {gaps} in time; the longest is {longest:G3} s, before line {line}, ")
            + Invariant($"against a usual step of {usualStep:G3} s.");
        return new(
            "gaps_in_time",
            text,
            ("gaps", count),
            ("longest_s", longest),
            ("line", line),
            ("usual_step_s", usualStep)
        )
        {
            Subject = file,
        };
    }
}
