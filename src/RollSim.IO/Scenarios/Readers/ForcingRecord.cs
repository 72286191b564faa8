using RollSim.IO.Formats;
using RollSim.IO.Schema;
using RollSim.IO.Tables;

namespace RollSim.IO.Scenarios;

/// <summary>Reads the part of a wave or moment record that is asked for, mends it, and locates its faults.</summary>
internal static class ForcingRecord
{
    /// <summary>A spline needs this many rows of waves.</summary>
    private const int MinWaveRows = 4;

    /// <summary>Two rows of moment make a ramp.</summary>
    private const int MinMomentRows = 2;

    private const double SecondsPerDay = 86_400;

    /// <summary>Nobody means to simulate a week between two rows.</summary>
    private const double MaxStep = 7 * SecondsPerDay;

    private static readonly Column Moment = Column.Moment with
    {
        MayBeMissing = true,
        Usual = new(5e-5, 3, Scale.Stiffness),
    };
    public static readonly Column Elevation = new(
        "elevation",
        Dimension.Length,
        "wave eta η zeta ζ surface level z welle heave"
    )
    {
        MayBeMissing = true,
    };

    public static Curve OfSea(Entry sea, ParseContext context) => Read(sea, Elevation, context);

    public static Curve OfMoment(Entry moment, ParseContext context) => Read(moment, Moment, context);

    /// <summary>Keeps a wrong time in a moment's table, which has no gaps, from setting the duration.</summary>
    public static void RefuseStrayTime(Entry moment, Curve record)
    {
        Entry file = moment["file"];
        string name = Path.GetFileName(file.Text);
        foreach (var (before, after) in record.Xs.Zip(record.Xs.Skip(1)))
        {
            if (after - before > MaxStep)
                throw file.Error(
                    Invariant($"The time in {name} jumps from {before:0.###} to {after:0.###} s, ")
                        + Invariant($"which would add {(after - before) / SecondsPerDay:N0} days to the run. ")
                        + "Correct or remove the stray row, or give time.duration."
                );
        }
    }

    private static Curve Read(Entry entry, Column column, ParseContext context)
    {
        Table table = context.Table(entry, Column.Time, column);
        if (RowIndex.Doubt(table, ParseContext.Options(entry)) is { } doubt)
            context.Warn(doubt);
        double from = entry.NumberOf("from") ?? double.NegativeInfinity;
        double to = entry.NumberOf("to") ?? double.PositiveInfinity;
        var part = new Part(table, column, entry.Path, from, to);
        return context.Shared(part, own => Mend(part, own));
    }

    private static Curve Mend(Part part, ParseContext context)
    {
        string file = Path.GetFileName(part.Table.File);
        Curve given = Readings(part, context);
        MendedRecord mended =
            part.Column == Elevation ? MendedRecord.OfSea(given, file) : MendedRecord.OfMoment(given, file);
        if (mended.Unbridged is { } gap)
            throw new InputException(
                part.Locate(gap.To),
                mended.Complaint(gap)
                    + Invariant($" Use the part before it with {part.Key}.to: {gap.From:0.######} s, ")
                    + Invariant($"or the part after it with {part.Key}.from: {gap.To:0.######} s.")
            );

        mended.Notes.ForEach(context.Warn);
        if (mended.Bridged.Count > 0)
        {
            Gap longest = mended.Bridged.MaxBy(bridged => bridged.Length);
            int line = part.Locate(longest.To).Line;
            double usual = RecordGaps.UsualStep(given.Xs);
            Warning gaps = Table.GapsInTimeWarning(file, mended.Bridged.Count, longest.Length, line, usual);
            context.Warn(gaps.WithRemark("Each gap is bridged by a curve through the rows beside it."));
        }
        return mended.Curve;
    }

    /// <summary>The rows of the part that have a value.</summary>
    private static Curve Readings(Part part, ParseContext context)
    {
        double[] times = part.Table.RisingTimes();
        double[] values = part.Table[part.Column];
        bool IsInPart(int row) => times[row] >= part.From && times[row] <= part.To;
        var rows = Enumerable.Range(0, times.Length).Where(IsInPart).ToLookup(row => double.IsNaN(values[row]));
        int[] filled = [.. rows[false]];
        int[] blank = [.. rows[true]];

        int minRows = part.Column == Elevation ? MinWaveRows : MinMomentRows;
        if (filled.Length < minRows)
            throw new InputException(
                part.Table.At(0),
                Invariant($"The record has fewer than {minRows} rows with a value to use. ")
                    + Invariant($"It runs from {times[0]:0.###} to {times[^1]:0.###} s; ")
                    + $"check the file, {part.Key}.from and {part.Key}.to."
            );

        var readings = new Curve(filled.Select(row => times[row]), filled.Select(row => values[row]));
        if (blank.Length == 0)
            return readings;

        // In a typed table every row is a corner, which its neighbours cannot stand in for.
        Location firstBlank = part.Table.At(blank[0]);
        if (part.Column == Moment && !MomentShape.IsLogged(readings))
            throw new InputException(firstBlank, "The moment is missing. Fill in the cell, or remove the row.");
        context.Warn(BlankReadingsWarning(Path.GetFileName(part.Table.File), blank.Length, firstBlank.Line));
        return readings;
    }

    private static Warning BlankReadingsWarning(string file, int count, int firstLine)
    {
        string text = Invariant($"{file}: rows without a value are left out: {count} in all, from line {firstLine}.");
        return new Warning("record_blank_rows", text, ("rows", count), ("line", firstLine)).About(file);
    }

    /// <summary>One column of a table between two times, s, with the key that asks for it.</summary>
    private sealed record Part(Table Table, Column Column, string Key, double From, double To)
    {
        public Location Locate(double time) => Table.At(Array.BinarySearch(Table[Column.Time], time));
    }
}
