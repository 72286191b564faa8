namespace RollSim.Identification;

/// <summary>Measured roll, and perhaps moment, at rising times that need not be even.</summary>
public sealed class RollRecord
{
    /// <summary>What a cubic spline needs.</summary>
    private const int MinSamples = 4;

    private readonly double[] time;
    private readonly double[] roll;
    private readonly double[]? moment;

    /// <summary>A record of at least four samples, which are copied.</summary>
    /// <param name="name">What messages and reports call it.</param>
    /// <param name="time">Rising times, s.</param>
    /// <param name="roll">The roll at each time, rad.</param>
    /// <param name="moment">The moment at each time, N·m; null for a decay.</param>
    public RollRecord(
        string name,
        IEnumerable<double> time,
        IEnumerable<double> roll,
        IEnumerable<double>? moment = null
    )
        : this(name, [.. time], [.. roll], moment?.ToArray(), [], []) => CheckSamples();

    /// <summary>A record that has been checked already. The arrays are not copied.</summary>
    internal RollRecord(
        string name,
        double[] time,
        double[] roll,
        double[]? moment,
        IReadOnlyList<string> sources,
        IReadOnlyList<Warning> warnings
    )
    {
        Name = name;
        this.time = time;
        this.roll = roll;
        this.moment = moment;
        Sources = sources;
        Warnings = warnings;
    }

    /// <summary>The file's path, or the name given.</summary>
    public string Name { get; }

    /// <summary>The time of each sample, s.</summary>
    public IReadOnlyList<double> Time => time;

    /// <summary>The roll at each time, rad.</summary>
    public IReadOnlyList<double> Roll => roll;

    /// <summary>The moment at each time, N·m; null if none was recorded.</summary>
    public IReadOnlyList<double>? Moment => moment;

    /// <summary>For each file read, the columns and units that were used.</summary>
    public IReadOnlyList<string> Sources { get; }

    /// <summary>What was assumed or left out in reading. An analysis repeats these among its own.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>The file's name, with its folders if another record of the test has the same.</summary>
    internal string Label
    {
        get => field ?? Path.GetFileName(Name);
        init;
    }

    internal SampledSignal RollSignal => new(time, roll);

    internal SampledSignal? MomentSignal => moment is null ? null : new(time, moment);

    /// <summary>Dropouts and frozen stretches that are too long to interpolate across, in order.</summary>
    internal IReadOnlyList<Gap> Gaps => field ??= GapSearch.Find(RollSignal, MomentSignal);

    /// <summary>The samples from one time to another, s, both included.</summary>
    public RollRecord Between(double from, double to)
    {
        int first = Array.FindIndex(time, each => each >= from);
        int end = Array.FindLastIndex(time, each => each <= to) + 1;
        if (first < 0 || end - first < MinSamples)
            throw Unusable("has too few samples in the time chosen. Widen --from and --to.");
        return WithSamples(time[first..end], roll[first..end], moment?[first..end]);
    }

    /// <summary>A record with the same name, sources and warnings, and other samples.</summary>
    internal RollRecord WithSamples(double[] times, double[] rolls, double[]? moments) =>
        new(Name, times, rolls, moments, Sources, Warnings) { Label = Label };

    /// <summary>The parts between some of the <see cref="Gaps"/>, less any of under four samples.</summary>
    internal List<RollRecord> PartsBetween(IEnumerable<Gap> gaps)
    {
        List<RollRecord> parts = [];
        double from = time[0];
        foreach (Gap gap in gaps.Append(new(time[^1], time[^1])))
        {
            int samples = Array.BinarySearch(time, gap.From) - Array.BinarySearch(time, from) + 1;
            if (samples >= MinSamples)
                parts.Add(Between(from, gap.From));
            from = gap.To;
        }
        return parts;
    }

    /// <summary>What to call a test that is made of these records.</summary>
    internal static string NameOfTest(IReadOnlyList<RollRecord> records)
    {
        if (records.Count == 0)
            throw new ModelException("", "There is no record to analyse. Give at least one.");
        string first = Path.GetFileNameWithoutExtension(records[0].Name);
        int others = records.Count - 1;
        return others == 0 ? first : Invariant($"{first} and {others} more");
    }

    /// <summary>The records, with those of one file name labelled by the folders that tell them apart.</summary>
    internal static RollRecord[] ToldApart(IReadOnlyList<RollRecord> records)
    {
        RollRecord Labelled(RollRecord record)
        {
            string[][] paths =
            [
                .. records.Where(other => other.Label == record.Label).Select(other => other.Name.Split('/', '\\')),
            ];
            string[] own = record.Name.Split('/', '\\');
            int shared = paths.Min(path => path.AsSpan().CommonPrefixLength(own));
            if (shared >= own.Length - 1)
                return record;
            string label = string.Join('/', own[shared..]);
            string[] sources = [.. record.Sources.Select(source => $"For {label}, {source}")];
            Warning[] warnings = [.. record.Warnings.Select(each => each.WithRemark($"The record is {label}."))];
            return new(record.Name, record.time, record.roll, record.moment, sources, warnings) { Label = label };
        }
        return [.. records.Select(Labelled)];
    }

    /// <summary>A refusal, keyed by the record's name.</summary>
    internal ModelException Unusable(string why) => new(Name, $"The record {why}");

    private void CheckSamples()
    {
        if (roll.Length != time.Length || (moment is not null && moment.Length != time.Length))
            throw Unusable("has series of different lengths. Give one value of each for every time.");
        if (time.Length < MinSamples)
            throw Unusable("has fewer than four samples. Give more.");
        for (int i = 0; i < time.Length; i++)
        {
            if (!double.IsFinite(time[i]) || !double.IsFinite(roll[i]) || !double.IsFinite(moment?[i] ?? 0))
                throw Unusable(Invariant($"has a value that is not a number at index {i}. Leave that sample out."));
            if (i > 0 && time[i] <= time[i - 1])
                throw Unusable(Invariant($"has a time that does not rise at index {i}. Put the samples in order."));
        }
        if (roll.Max() - roll.Min() > Math.PI)
            throw Unusable("swings through more than 180°, which is no roll test. Give the roll in radians.");
    }
}
