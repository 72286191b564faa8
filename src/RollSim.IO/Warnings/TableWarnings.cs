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
    /// <param name="outcome">A sentence on what was done about them, with a space before it.</param>
    public static Warning GapsInTime(
        string file,
        int count,
        double longest,
        int line,
        double usualStep,
        string outcome = ""
    )
    {
        string gaps = count == 1 ? "a gap" : Invariant($"{count} gaps");
        string text =
            Invariant($"{file} has {gaps} in time; the longest is {longest:G3} s, before line {line}, ")
            + Invariant($"against a usual step of {usualStep:G3} s.{outcome}");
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

    /// <summary>As <see cref="GapsInTime"/>, for gaps that have been filled.</summary>
    public static Warning GapsBridged(string file, int count, double longest, int line, double usualStep) =>
        GapsInTime(
            file,
            count,
            longest,
            line,
            usualStep,
            " Each gap is bridged by a curve through the rows beside it."
        );

    public static Warning BlankReadings(string file, int count, int firstLine)
    {
        string text = Invariant($"{file}: rows without a value are left out: {count} in all, from line {firstLine}.");
        return new("record_blank_rows", text, ("rows", count), ("line", firstLine)) { Subject = file };
    }

    /// <summary>Takes the frequencies on each side, and the share of the variance between them.</summary>
    public static Warning SpectrumGap(string source, double from, double to, double share)
    {
        string text =
            Invariant($"The spectrum of {source} has no rows between {from:0.###} and {to:0.###} rad/s. The straight ")
            + Invariant($"line there holds {100 * share:0} % of the variance, and would miss a peak. Add the rows.");
        return new("spectrum_gap", text, ("from_rad_s", from), ("to_rad_s", to)) { Subject = source };
    }

    public static Warning SpectrumZeros(string source, double from, double to)
    {
        string text =
            Invariant($"The spectrum of {source} drops to zero between {from:0.###} and {to:0.###} rad/s, ")
            + "amid high densities, so the ship meets no waves there. If those bands are missing, fill them in.";
        return new("spectrum_zeros", text, ("from_rad_s", from), ("to_rad_s", to)) { Subject = source };
    }

    public static Warning BuoyMissingNearHighest(string file, string stamp)
    {
        string text =
            $"{file} lacks all or part of the record of {stamp}, close to its highest. "
            + "The storm's peak may have been higher.";
        return new("buoy_missing_near_highest", text) { Subject = file };
    }
}
