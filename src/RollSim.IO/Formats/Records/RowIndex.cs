using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>Notices a count of the rows, as pandas and many loggers write, standing in for the time.</summary>
internal static class RowIndex
{
    /// <summary>A shorter table is typed by hand, and whole seconds are natural in it.</summary>
    private const int MinRows = 16;

    /// <summary>Null if the times have a unit, a heading that names them, or a fraction.</summary>
    public static Warning? Doubt(Table table, TableOptions options)
    {
        TableColumn time = table.Find(Column.Time)!;
        bool isNamed = ColumnChoice.NamesAny(time.Heading, [Column.Time]) && !NamesCount(time.Heading);
        bool isCount = table.Count >= MinRows && Array.TrueForAll(time.Values, double.IsInteger);
        if (time.Unit is not null || isNamed || !isCount)
            return null;
        string remedy = options.Remedy("units", Column.Time.Name, "s");
        return TimeMayBeRowIndexWarning(table.FileName, time.Source, remedy);
    }

    /// <summary>As in "time step" or "time index".</summary>
    private static bool NamesCount(string heading) =>
        heading.Split(' ').Any(word => word is "step" or "index" or "sample" or "frame" or "tick" or "ticks");

    private static Warning TimeMayBeRowIndexWarning(string file, string column, string remedy) =>
        new Warning(
            "time_may_be_row_index",
            $"In {file}, {column} is taken as the time in seconds, but it looks like a count of the rows. "
                + $"If it is one, every period is wrong: add a column of times. If not, say so with {remedy}."
        ).About(file);
}
