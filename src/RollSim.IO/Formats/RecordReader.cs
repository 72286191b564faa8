using RollSim.Identification;
using RollSim.IO.Tables;
using RollSim.IO.Text;
using RollSim.Numerics;

namespace RollSim.IO.Formats;

/// <summary>Reads records of roll tests, and keeps what should be said about them.</summary>
internal sealed class RecordReader(TableOptions options)
{
    private static readonly Column Roll = new(
        "roll",
        Dimension.Angle,
        "phi φ roll_angle rollwinkel rollen roulis rotation_x rx heel angle eta4 winkel"
    )
    {
        NotThese = "pitch yaw rate velocity acceleration moment y z stampfen gieren",
    };

    private static readonly Column Response = new("response", Dimension.Plain, "rao roll ratio amplitude");

    public List<Warning> Warnings { get; } = [];

    public List<string> Sources { get; } = [];

    public RollRecord Decay(string path)
    {
        var (table, times) = Read(path, Roll);
        return new(path, times, Angles(table));
    }

    /// <summary>The motion may be in a file of its own, as OpenFOAM writes it; it is then read at the moment's times.</summary>
    public RollRecord Forced(string path, string? motionPath)
    {
        if (motionPath is null)
            return Read(path, Roll, Column.Moment) is var (table, times)
                ? new(path, times, Angles(table), table[Column.Moment])
                : null!;
        var (moments, momentTimes) = Read(path, Column.Moment);
        RollRecord motion = Decay(motionPath);
        if (momentTimes.Count(time => time >= motion.Time[0] && time <= motion.Time[^1]) < 16)
            throw new InputException(
                new(motionPath),
                $"Its times hardly overlap those of {Path.GetFileName(path)}. Give the motion and the moment of the same run, in the same order."
            );
        RollRecord shared = new RollRecord(path, momentTimes, momentTimes, moments[Column.Moment]).Between(
            motion.Time[0],
            motion.Time[^1]
        );
        return shared with
        {
            Roll = Array.ConvertAll(shared.Time, Numeric.Spline(motion.Time, motion.Roll).Interpolate),
        };
    }

    public Curve ResponseCurve(string path)
    {
        var grid = Grid.Open(path, options);
        Heading[] headings = new Layout(grid, [Column.Frequency, Response], options).Headings;
        bool Has(Column column) =>
            options.Columns.ContainsKey(column.Name) || headings.Any(heading => ColumnChoice.Fit(heading, column) > 0);
        Column along = Has(Column.Period) && !Has(Column.Frequency) ? Column.Period : Column.Frequency;
        Table table = Noted(TableReader.Read(grid, [along, Response], options));
        Curve curve = table.Curve(along, Response);
        if (along == Column.Frequency)
            return curve;
        return curve.X[0] > 1e-6
            ? new(curve.X.Reverse().Select(period => Math.Tau / period), curve.Y.Reverse())
            : throw new InputException(new(path), "Periods must be above zero. Remove any row that is not.");
    }

    private (Table Table, double[] Times) Read(string path, params Column[] columns)
    {
        // With motion and moment in separate files, an option may concern only one of them.
        Dictionary<string, string> Own(IReadOnlyDictionary<string, string> given) =>
            given
                .Where(each => each.Key is not ("roll" or "moment") || columns.Any(column => column.Name == each.Key))
                .ToDictionary();
        Table table = TableReader.Read(
            path,
            [Column.Time, .. columns],
            options with
            {
                Columns = Own(options.Columns),
                Units = Own(options.Units),
            }
        );
        double[] times = table.Times();
        if (table.Find(Column.Time)!.Unit is null && (times[^1] - times[0]) / times.Length > 2)
            throw new InputException(
                new(path),
                "The samples are more than 2 s apart if the time, which has no unit, is in seconds. Say what it is, with --unit time=ms or --unit time=s."
            );
        return (Noted(table), times);
    }

    private Table Noted(Table table)
    {
        Warnings.AddRange(table.Warnings);
        Sources.Add(table.Description);
        return table;
    }

    /// <summary>With no unit, a swing too large for radians must be degrees; a smaller one could be either.</summary>
    private static double[] Angles(Table table)
    {
        double[] roll = table[Roll];
        double largest = Angle.ToDegrees(roll.Max(Math.Abs));
        if (table.Find(Roll)!.Unit is null && largest <= 1.6)
            throw new InputException(
                new(table.File),
                Invariant(
                    $"The roll has no unit and reaches only {largest:G3}, which could be degrees or radians. Say which, with --angle-unit deg or --angle-unit rad."
                )
            );
        return Angle.ToDegrees(roll.Max() - roll.Min()) <= 180
            ? roll
            : throw new InputException(
                new(table.File),
                Invariant(
                    $"The roll reaches {largest:G3}°, which is no roll test. Check the column, and its unit with --angle-unit."
                )
            );
    }
}
