using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>Reads the records of roll tests from text tables and workbooks.</summary>
/// <remarks>Bad input throws an <see cref="InputException"/>, whose remedy names the command's options.</remarks>
public static class RecordReader
{
    /// <summary>A motion and a moment that share fewer samples are not from one run.</summary>
    private const int MinSharedSamples = 16;

    /// <summary>No test is sampled more slowly, so a longer step suggests a unit other than seconds.</summary>
    private const double MaxStep = 2;

    /// <summary>Even a small model takes longer over one roll, s.</summary>
    private const double MinDuration = 0.5;

    /// <summary>Just over π/2. A roll with no unit that goes further cannot be in radians.</summary>
    private const double MaxRollInRadians = 1.6;

    private const double MaxSwingInDegrees = 180;

    /// <summary>A shorter period, s, is taken as zero.</summary>
    private const double MinPeriod = 1e-6;

    internal static readonly Column Roll = new(
        "roll",
        Dimension.Angle,
        "phi φ roll_angle rollwinkel rollen roulis rotation_x rx heel angle eta4 winkel"
    )
    {
        NotThese = "pitch yaw rate velocity acceleration moment y z stampfen gieren",
    };

    private static readonly Column Response = new("response", Dimension.Plain, "rao roll ratio amplitude");

    /// <summary>Reads roll against time.</summary>
    public static RollRecord ReadDecay(string path, RecordOptions? options = null)
    {
        options ??= new();
        return InWindow(AsRecord(ReadAgainstTime(path, options, [Roll])), options);
    }

    /// <summary>Reads roll and moment against time.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">How to read it, and any file of motion.</param>
    /// <param name="motionPath">A separate file of roll, as OpenFOAM writes. It is read at the moment's times.</param>
    public static RollRecord ReadForced(string path, RecordOptions? options = null, string? motionPath = null)
    {
        options ??= new();
        if (motionPath is not null)
            return InWindow(ReadApart(path, motionPath, options), options);
        return InWindow(AsRecord(ReadAgainstTime(path, options, [Roll, Column.Moment])), options);
    }

    /// <summary>Reads roll over wave slope against frequency or period.</summary>
    public static ResponseRecord ReadResponse(string path, RecordOptions? options = null)
    {
        options ??= new();
        if (options.From is not null || options.To is not null)
            throw new InputException(new(path), "A response curve has no times. Leave out From and To.");
        TableOptions tableOptions = ForTable(path, options);
        var grid = Grid.Open(path, tableOptions);
        Column along = FrequencyOrPeriod(grid, tableOptions);
        Table table = TableReader.Read(grid, [along, Response], tableOptions);
        Curve curve = table.Curve(along, Response);
        if (along == Column.Period)
            curve = AgainstFrequency(curve, path);
        return new(path, curve) { Sources = [table.Description], Warnings = [.. table.Warnings] };
    }

    /// <summary>The paths, less those of OpenFOAM's restarts that are read with an earlier log among them.</summary>
    public static string[] WithoutRestarts(IReadOnlyList<string> paths)
    {
        HashSet<string> restarts = [.. paths.SelectMany(FoamLog.Restarts)];
        return [.. paths.Where(path => !File.Exists(path) || !restarts.Contains(Path.GetFullPath(path)))];
    }

    private static RollRecord AsRecord(Table table)
    {
        double[]? moments = table.Find(Column.Moment)?.Values;
        return new(table.File, table[Column.Time], Angles(table), moments, [table.Description], [.. table.Warnings]);
    }

    /// <summary>Joins a file of moment to one of motion, over the time that both cover. Gaps in either stay.</summary>
    private static RollRecord ReadApart(string momentPath, string motionPath, RecordOptions options)
    {
        Table ofMotion = ReadAgainstTime(motionPath, options, [Roll]);
        TableColumn angle = ofMotion.Find(Roll)!;
        Table table = ReadAgainstTime(momentPath, options, [Column.Moment], FoamLog.AxisOf(angle));
        RollRecord motion = AsRecord(ofMotion);
        SampledSignal roll = motion.RollSignal;

        double[] allTimes = table[Column.Time];
        bool HasRoll(double time) =>
            time >= roll.Start && time <= roll.End && !motion.Gaps.Any(gap => gap.Contains(time));
        int[] rows = [.. Enumerable.Range(0, allTimes.Length).Where(row => HasRoll(allTimes[row]))];
        if (rows.Length < MinSharedSamples)
            throw new InputException(
                new(motionPath),
                $"Its times hardly overlap those of {Path.GetFileName(momentPath)}. "
                    + "Give the motion and the moment of the same run, in the same order."
            );
        double[] times = Array.ConvertAll(rows, row => allTimes[row]);
        double[] rolls = Array.ConvertAll(times, Numeric.Spline(roll.Times, roll.Values).Interpolate);
        double[] moments = Array.ConvertAll(rows, row => table[Column.Moment][row]);
        string[] sources = [table.Description, .. motion.Sources];
        List<Warning> warnings = [.. table.Warnings, .. motion.Warnings];
        if (FoamLog.HasReversedOrientation(motionPath, ForTable(motionPath, options), angle))
        {
            rolls = Array.ConvertAll(rolls, angle => -angle);
            warnings.Add(OrientationReversedWarning(Path.GetFileName(motionPath)));
        }
        return new(momentPath, times, rolls, moments, sources, [.. warnings]);
    }

    private static RollRecord InWindow(RollRecord record, RecordOptions options)
    {
        try
        {
            return record.Between(options.From ?? double.NegativeInfinity, options.To ?? double.PositiveInfinity);
        }
        catch (ModelException error)
        {
            throw new InputException(new(record.Name), error.Message);
        }
    }

    /// <summary>Reads some columns and the time from a file, and from any restarts of it.</summary>
    private static Table ReadAgainstTime(string path, RecordOptions options, Column[] columns, char axis = 'x')
    {
        Table table = ReadOneFile(path, options, columns, axis);
        string[] restarts = FoamLog.Restarts(path);
        foreach (string restart in restarts)
            table = table.ContinuedBy(ReadOneFile(restart, options, columns, axis));
        if (restarts.Length > 0)
            table.Warnings.Add(RestartsJoinedWarning(Path.GetFileName(path), restarts));
        return table;
    }

    /// <summary>The time must rise and have a credible unit.</summary>
    private static Table ReadOneFile(string path, RecordOptions options, Column[] columns, char axis)
    {
        // With motion and moment in separate files, a setting for one must not be applied to the other.
        string[] elsewhere = [.. new[] { Roll, Column.Moment }.Except(columns).Select(column => column.Name)];
        TableOptions tableOptions = ForTable(path, options) with
        {
            Columns = options.Columns.ExceptBy(elsewhere, setting => setting.Key).ToDictionary(),
            Units = options.Units.ExceptBy(elsewhere, setting => setting.Key).ToDictionary(),
            Axis = axis,
        };
        Table table = FoamLog.ReadLogOrTable(path, [Column.Time, .. columns], tableOptions);
        if (table.Find(Roll) is { } roll)
            FoamLog.RequireRollAboutX(path, tableOptions, roll);
        table = WithoutMarks(table, columns);
        double[] times = table.Times();
        if (RowIndex.Doubt(table, tableOptions) is { } doubt)
            table.Warnings.Add(doubt);
        if (!HasUnit(table, Column.Time))
            RequireCredibleAsSeconds(path, times);
        return table;
    }

    private static void RequireCredibleAsSeconds(string path, double[] times)
    {
        double duration = times[^1] - times[0];
        if (duration < MinDuration)
            throw new InputException(
                new(path),
                "The record lasts under half a second if the time, which has no unit, is in seconds. Say what it is, "
                    + "with --unit time=d for a spreadsheet's days, or else h, min or s."
            );
        if (duration / times.Length > MaxStep)
            throw new InputException(
                new(path),
                "The samples are more than 2 s apart if the time, which has no unit, is in seconds. "
                    + "Say what it is, with --unit time=ms, or else s, us or ns."
            );
    }

    /// <summary>Leaves out the rows where a logger wrote a mark such as −999 for no reading.</summary>
    private static Table WithoutMarks(Table table, Column[] columns)
    {
        HashSet<int> marked = [];
        foreach (TableColumn read in columns.Select(table.Find).OfType<TableColumn>())
            marked.UnionWith(FalseSamples.Marks(Array.ConvertAll(read.Values, value => value / read.Factor)));
        if (marked.Count == 0)
            return table;
        double first = table[Column.Time][marked.Min()];
        table.Warnings.Add(MarksDroppedWarning(table.FileName, marked.Count, first));
        return table.Without(marked);
    }

    internal static TableOptions ForTable(string path, RecordOptions options)
    {
        if (options.DecimalMark is not (null or '.' or ','))
            throw new InputException(new(path), "The decimal mark must be a point or a comma.");
        return new()
        {
            Columns = options.Columns,
            Units = options.Units,
            Sheet = options.Sheet,
            Decimal = options.DecimalMark,
            OnCommandLine = true,
        };
    }

    /// <summary>The roll, unless its unit is in doubt. One with no unit has been read as degrees.</summary>
    private static double[] Angles(Table table)
    {
        double[] asWritten = Array.ConvertAll(table[Roll], Angle.ToDegrees);
        if (!HasUnit(table, Roll) && WrappedAngles.Wraps(asWritten, Math.Tau))
            throw new InputException(
                new(table.File),
                "The roll has no unit and jumps by about 2π, as radians do when they wrap round. "
                    + "Say which it is in, with --angle-unit rad or --angle-unit deg."
            );

        double[] roll = WrappedAngles.Mend(table[Roll], table.FileName, table.Warnings);
        double largest = Angle.ToDegrees(roll.Max(Math.Abs));
        RequireClearUnit(table, Roll, asWritten.Max(Math.Abs));
        if (Angle.ToDegrees(roll.Max() - roll.Min()) <= MaxSwingInDegrees)
            return roll;
        throw new InputException(
            new(table.File),
            Invariant($"The roll reaches {largest:G3}°, which is no roll test. ")
                + "Check the column, and its unit with --angle-unit."
        );
    }

    /// <summary>Refuses a roll with no unit whose largest number could be in degrees or radians.</summary>
    internal static void RequireClearUnit(Table table, Column roll, double largest)
    {
        if (HasUnit(table, roll) || largest > MaxRollInRadians)
            return;
        throw new InputException(
            new(table.File),
            Invariant($"The roll has no unit and reaches only {largest:G3}, which could be degrees or radians. ")
                + "Say which, with --angle-unit deg or --angle-unit rad."
        );
    }

    private static bool HasUnit(Table table, Column column) => table.Find(column)?.Unit is not null;

    /// <summary>Period only if the file or the user names one, and no frequency.</summary>
    private static Column FrequencyOrPeriod(Grid grid, TableOptions options)
    {
        Heading[] headings = new Layout(grid, [Column.Frequency, Response], options).Headings;
        bool IsNamed(Column column) =>
            options.Columns.ContainsKey(column.Name) || headings.Any(heading => ColumnChoice.Fit(heading, column) > 0);
        return IsNamed(Column.Period) && !IsNamed(Column.Frequency) ? Column.Period : Column.Frequency;
    }

    private static Curve AgainstFrequency(Curve againstPeriod, string path)
    {
        if (againstPeriod.X[0] <= MinPeriod)
            throw new InputException(new(path), "Periods must be above zero. Remove any row that is not.");
        IEnumerable<double> frequencies = againstPeriod.X.Select(period => Math.Tau / period);
        return new(frequencies.Reverse(), againstPeriod.Y.Reverse());
    }

    private static Warning MarksDroppedWarning(string record, int count, double first)
    {
        string text =
            $"{record} has a logger's marks for no reading, such as -999. They are taken as gaps: "
            + Invariant($"{count} in all, the first at {first:0.###} s.");
        return new Warning("record_marks_dropped", text, ("samples", count), ("first_s", first)).About(record);
    }

    private static Warning RestartsJoinedWarning(string file, string[] restarts)
    {
        string times = Spelling.List(restarts.Select(path => new FileInfo(path).Directory!.Name), "and");
        string text = $"{file} is continued by its restarts from {times} s. Where two overlap, the later is used.";
        return new Warning("record_restarts_joined", text, ("restarts", restarts.Length)).About(file);
    }

    private static Warning OrientationReversedWarning(string file) =>
        new Warning(
            "orientation_reversed",
            $"The orientation in {file} runs against its angular velocity, so the roll is taken with the other sign."
        ).About(file);
}
