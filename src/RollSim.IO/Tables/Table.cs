namespace RollSim.IO.Tables;

/// <summary>One column as read, in SI and radians.</summary>
/// <param name="Values">One for each row.</param>
/// <param name="Unit">The unit stated by the file or the user; null where the default was assumed.</param>
/// <param name="Source">Which column it was, in words.</param>
/// <param name="Heading">Its heading in lower case without the unit.</param>
internal sealed record TableColumn(double[] Values, string? Unit, string Source, string Heading = "")
{
    /// <summary>What the numbers in the file were multiplied by.</summary>
    public double Factor { get; init; } = 1;

    /// <summary>The file's columns, from 0, whose values add up to it.</summary>
    public IReadOnlyList<int> Places { get; init; } = [];

    /// <summary>Whether numbers were labelled port or starboard.</summary>
    public bool HasSides { get; init; }
}

/// <summary>The columns read from a file or from points in a scenario, with the line of every row.</summary>
internal sealed class Table(string file, int[] lines, Dictionary<Column, TableColumn> columns, List<Warning> warnings)
{
    /// <summary>A step this many times the usual one is a gap, and not a logger's jitter.</summary>
    private const double StepsInGap = 5;

    /// <summary>The usual step of a long record is found from no more than this many, to save sorting all.</summary>
    private const int MaxStepsSampled = 5000;

    public string File => file;

    public string FileName => Path.GetFileName(file);

    /// <summary>The line in the file of each row.</summary>
    public int[] Lines => lines;

    public int Count => lines.Length;

    public List<Warning> Warnings => warnings;

    /// <summary>Says which columns and units were used.</summary>
    public string Description
    {
        get
        {
            string sources = string.Join("; ", columns.Select(each => Describe(each.Key, each.Value)));
            return Invariant($"{FileName}: {Count} rows; {sources}");
        }
    }

    public IEnumerable<Column> Columns => columns.Keys;

    public double[] this[Column column] => columns[column].Values;

    /// <summary>Null for an optional column that is not there.</summary>
    public TableColumn? Find(Column column) => columns.GetValueOrDefault(column);

    public Location At(int row) => new(file, lines[row]);

    /// <summary>The table less some rows, by index. The two share their warnings.</summary>
    public Table Without(HashSet<int> rows)
    {
        T[] Kept<T>(T[] all) => [.. all.Where((_, row) => !rows.Contains(row))];
        Dictionary<Column, TableColumn> kept = [];
        foreach ((Column column, TableColumn read) in columns)
            kept[column] = read with { Values = Kept(read.Values) };
        return new(file, Kept(lines), kept, warnings);
    }

    /// <summary>This record up to where a later one with the same columns starts, and then that one.</summary>
    public Table ContinuedBy(Table later)
    {
        int kept = this[Column.Time].Count(time => time < later[Column.Time][0]);
        Dictionary<Column, TableColumn> joined = [];
        foreach ((Column column, TableColumn read) in columns)
            joined[column] = read with { Values = [.. read.Values[..kept], .. later[column]] };
        return new(file, [.. lines[..kept], .. later.Lines], joined, [.. warnings.Union(later.Warnings)]);
    }

    /// <summary>One column against another that rises or falls throughout.</summary>
    public Curve Curve(Column x, Column y)
    {
        if (Count < 2)
            throw new InputException(At(0), "The table has only one row. Give at least two.");
        double[] xs = this[x];
        double[] ys = this[y];
        bool falls = xs[^1] < xs[0];
        RequireOrder(x, falls);
        return falls ? new(xs.Reverse(), ys.Reverse()) : new(xs, ys);
    }

    /// <summary>The times of a record, which must rise. Gaps add to <see cref="Warnings"/>.</summary>
    public double[] Times()
    {
        if (Count < 4)
            throw new InputException(At(0), "The record has fewer than four rows. Check that this is the right file.");
        double[] times = RisingTimes();
        WarnOfGaps(times);
        return times;
    }

    /// <summary>The times of a record whose reader deals with gaps itself.</summary>
    public double[] RisingTimes()
    {
        RequireOrder(Column.Time, falls: false);
        return this[Column.Time];
    }

    private static string Describe(Column column, TableColumn read)
    {
        string source = $"{column.Name} from {read.Source}";
        if (read.Unit is not null)
            return $"{source} in {read.Unit}";
        string assumed = column.Dimension.BareUnit;
        return assumed == "" ? source : $"{source} in {assumed} (assumed)";
    }

    /// <summary>The upper quartile, so that a record with stretches of short steps is judged by its longer.</summary>
    private static double UsualStep(double[] steps)
    {
        int stride = 1 + steps.Length / MaxStepsSampled;
        double[] sample = [.. steps.Where((_, i) => i % stride == 0).Order()];
        return sample[sample.Length * 3 / 4];
    }

    private void WarnOfGaps(double[] times)
    {
        double[] steps = RecordGaps.Steps(times);
        double usual = UsualStep(steps);
        int gaps = steps.Count(step => step > StepsInGap * usual);
        if (gaps == 0)
            return;

        double longest = steps.Max();
        int lineAfter = lines[Array.IndexOf(steps, longest) + 1];
        Warning warning = GapsInTimeWarning(FileName, gaps, longest, lineAfter, usual);
        if (!warnings.Exists(earlier => earlier.Kind == warning.Kind))
            warnings.Add(warning);
    }

    private void RequireOrder(Column column, bool falls)
    {
        double[] values = this[column];
        for (int row = 1; row < Count; row++)
        {
            bool isInOrder = falls ? values[row] < values[row - 1] : values[row] > values[row - 1];
            if (!isInOrder)
                throw OutOfOrder(column, row, isRepeated: values[row] == values[row - 1]);
        }
    }

    private InputException OutOfOrder(Column column, int row, bool isRepeated)
    {
        string fault = isRepeated ? "is repeated" : "runs backwards";
        string remedy = isRepeated
            ? $"Remove one of the two rows, or save the {column.Name} with more digits."
            : "Correct the value, or keep just one run of rows in the file.";
        return new(At(row), Invariant($"The {column.Name} {fault} from line {lines[row - 1]}. {remedy}"));
    }

    /// <param name="file">The record's file.</param>
    /// <param name="count">How many gaps there are.</param>
    /// <param name="longest">The longest, in seconds.</param>
    /// <param name="line">The line after the longest.</param>
    /// <param name="usualStep">The time between other rows, in seconds.</param>
    public static Warning GapsInTimeWarning(string file, int count, double longest, int line, double usualStep)
    {
        string gaps = count == 1 ? "a gap" : Invariant($"{count} gaps");
        string text =
            Invariant($"{file} has {gaps} in time; the longest is {Plain(longest)} s, before line {line}, ")
            + Invariant($"against a usual step of {Plain(usualStep)} s.");
        return new Warning(
            "gaps_in_time",
            text,
            ("gaps", count),
            ("longest_s", longest),
            ("line", line),
            ("usual_step_s", usualStep)
        ).About(file);
    }
}
