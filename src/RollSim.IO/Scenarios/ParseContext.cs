using System.Collections.Concurrent;
using RollSim.IO.Formats;
using RollSim.IO.Schema;
using RollSim.IO.Tables;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>
/// What reading one scenario gathers: problems, warnings, the tables used, and work that its cases share.
/// Safe across threads.
/// </summary>
internal sealed class ParseContext
{
    /// <summary>A sweep can make a problem in every case, and nobody reads more than a screenful.</summary>
    private const int MaxProblems = 40;

    // These three serve as sets; their values mean nothing.
    private readonly ConcurrentDictionary<InputProblem, bool> problems = new();
    private readonly ConcurrentDictionary<Warning, bool> warnings = new();
    private readonly ConcurrentDictionary<string, bool> sources = new();

    private readonly ConcurrentDictionary<Node, Table> tables = new();

    public ParseContext() => Validator = new(Report, (key, check) => Shared(key, own => check(own.Validator)));

    /// <summary>Why the scenario cannot be run, if it was read without needing a duration and has none.</summary>
    public InputException? MissingDuration { get; set; }

    public Validator Validator { get; }

    public SetupCache Cache { get; init; } = new();

    /// <summary>The threads that slow steps of reading may use, and where they report progress.</summary>
    public RunOptions Machine { get; init; } = new();

    /// <summary>Files read beside those that the scenario names, each with the one that led to it.</summary>
    public ConcurrentDictionary<string, string> Companions { get; } = new();

    /// <summary>Whether there are so many problems that reading on is pointless.</summary>
    public bool HasTooManyProblems => problems.Count >= MaxProblems;

    /// <summary>Sorted, so that their order does not depend on the threads.</summary>
    public IReadOnlyList<Warning> Warnings =>
        [.. warnings.Keys.OrderBy(warning => warning.Text, StringComparer.Ordinal)];

    /// <summary>Which columns and units were taken from each file.</summary>
    public IReadOnlyList<string> Sources => [.. sources.Keys.Order(StringComparer.Ordinal)];

    /// <summary>Whether it reads one shared part for another context, which holds any earlier problems.</summary>
    private bool ReadsSharedPart { get; init; }

    /// <summary>
    /// Reads a part once for all that share the cache. Each of them gets the part's problems, warnings and sources, as
    /// if it had done the reading.
    /// </summary>
    public TResult Shared<TResult>(object key, Func<ParseContext, TResult> read)
    {
        Part<TResult> ReadAlone()
        {
            var own = new ParseContext
            {
                Cache = Cache,
                Machine = Machine,
                ReadsSharedPart = true,
            };
            return new(read(own), own);
        }

        Part<TResult> part = Cache.Get(key, ReadAlone);
        TakeOver(part.Context);
        return part.Value;
    }

    /// <summary>As <see cref="Shared"/>, but a part that has a problem is null, as for <see cref="Try"/>.</summary>
    public TResult? TryShared<TResult>(object key, Entry entry, Func<ParseContext, TResult> read)
        where TResult : class => Shared(key, own => own.Try(entry, () => read(own)));

    /// <summary>Adds all that another context has gathered.</summary>
    public void TakeOver(ParseContext other)
    {
        Copy(other.problems, problems);
        Copy(other.warnings, warnings);
        Copy(other.sources, sources);
        Copy(other.tables, tables);
        Copy(other.Companions, Companions);
        Copy(other.Validator.Files, Validator.Files);
    }

    public void Report(InputProblem problem) => problems.TryAdd(problem, true);

    public void Warn(Warning warning) => warnings.TryAdd(warning, true);

    public void WarnAll(IEnumerable<Warning> several)
    {
        foreach (Warning warning in several)
            Warn(warning);
    }

    /// <summary>Adds a line to <see cref="Sources"/>.</summary>
    public void Cite(string source) => sources.TryAdd(source, true);

    /// <summary>Cites a table and takes over its warnings.</summary>
    public void Note(Table table)
    {
        Cite(table.Description);
        lock (table)
            WarnAll(table.Warnings);
    }

    /// <summary>
    /// Builds something from an entry. If that fails the problem is listed and null returned, so that other parts are
    /// still read.
    /// </summary>
    public TResult? Try<TResult>(Entry entry, Func<TResult> build)
        where TResult : class?
    {
        try
        {
            return build();
        }
        catch (InputException error)
        {
            foreach (InputProblem problem in error.Problems)
                Report(problem);
        }
        catch (ModelException error)
        {
            Report(new(Locate(error.Key, entry), error.Message));
        }
        catch (AlreadyReportedException) when (ReadsSharedPart || !problems.IsEmpty)
        {
            // Its cause is on the list.
        }
        return null;
    }

    /// <summary>Throws the problems found so far, in the order of their files and lines.</summary>
    public void ThrowIfAny()
    {
        if (problems.IsEmpty)
            return;
        IEnumerable<InputProblem> inOrder = problems
            .Keys.OrderBy(problem => problem.Location.File, StringComparer.Ordinal)
            .ThenBy(problem => problem.Location.Line)
            .ThenBy(problem => problem.Message, StringComparer.Ordinal);
        throw new InputException([.. inOrder.Take(MaxProblems)]);
    }

    /// <summary>The table of a map that has either <c>points</c> or <c>file</c>, or of a list of points.</summary>
    public Table Table(Entry entry, params Column[] columns) => Remember(entry, ReadTable(entry, columns));

    /// <summary>Notes which table an entry gave, so that its columns are checked.</summary>
    public Table Remember(Entry entry, Table table) => tables[entry.Node] = table;

    /// <summary>The table that was last read for an entry; null if none was.</summary>
    public Table? TableOf(Entry entry) => tables.GetValueOrDefault(entry.Node);

    private Table ReadTable(Entry entry, Column[] columns)
    {
        if (entry.Items.Count > 0)
            return PointsTable.FromList(entry, columns);
        if (entry.Has("points"))
            return PointsTable.FromMap(entry, columns);

        string file = entry["file"].Text;
        TableOptions options = Options(entry);
        Table table = Cache.Get(TableRequest.Of(file, columns, options), () =>
            FoamLog.ReadLogOrTable(file, columns, options)
        );
        Note(table);
        return table;
    }

    /// <summary>One column of an entry's table against another.</summary>
    public Curve Curve(Entry entry, Column x, Column y) => Table(entry, x, y).Curve(x, y);

    /// <summary>What the keys beside <c>file</c> say about how to read it.</summary>
    public static TableOptions Options(Entry entry) =>
        new()
        {
            Columns = WordsByKey(entry.Find("columns")),
            Units = WordsByKey(entry.Find("units")),
            Sheet = entry.Find("sheet")?.Text,
            Decimal = entry.Find("decimal")?.Text switch
            {
                null => null,
                "comma" => ',',
                _ => '.',
            },
        };

    private static void Copy<TKey, TValue>(
        ConcurrentDictionary<TKey, TValue> from,
        ConcurrentDictionary<TKey, TValue> to
    )
        where TKey : notnull
    {
        foreach (var (key, value) in from)
            to.TryAdd(key, value);
    }

    private static Dictionary<string, string> WordsByKey(Entry? map) =>
        map?.Fields.ToDictionary(field => field.Key, field => field.Value.Text) ?? [];

    /// <summary>Where the user wrote a key, whose path may lead from the entry or from the top.</summary>
    private static Location Locate(string key, Entry entry)
    {
        string prefix = entry.Path + ".";
        if (entry.Path != "" && key.StartsWith(prefix, StringComparison.Ordinal))
            key = key[prefix.Length..];
        return entry.Nearest(key).Location;
    }

    private sealed record Part<TValue>(TValue Value, ParseContext Context);

    /// <summary>All that decides what is read from a file, compared by value so that it is read once.</summary>
    private sealed record TableRequest(
        string File,
        ValueList<Column> Wanted,
        ValueList<KeyValuePair<string, string>> Columns,
        ValueList<KeyValuePair<string, string>> Units,
        string? Sheet,
        char? Decimal
    )
    {
        public static TableRequest Of(string file, Column[] wanted, TableOptions options) =>
            new(file, new(wanted), new(options.Columns), new(options.Units), options.Sheet, options.Decimal);
    }
}

/// <summary>Makes a table of the points that are written in the scenario itself.</summary>
internal static class PointsTable
{
    /// <summary>The table of a map that has <c>points</c>.</summary>
    public static Table FromMap(Entry map, Column[] columns)
    {
        if (map.FindAny(CommonKeys.Reading.Select(key => key.Name)) is { } stray)
            throw stray.Error($"{stray.Path} applies to a file. With points, write any unit beside each number.");
        return FromList(map["points"], columns);
    }

    /// <summary>The table of a list of points, whose numbers stand in the order of the columns.</summary>
    public static Table FromList(Entry points, Column[] columns)
    {
        int[] lines = [.. points.Items.Select(point => point.Location.Line)];
        int width = points.Items[0].Items.Count;
        Dictionary<Column, TableColumn> found = [];
        for (int place = 0; place < width; place++)
        {
            Entry[] cells = [.. points.Items.Select(point => point.Items[place])];
            double[] values = [.. cells.Select(cell => cell.Number)];
            found.Add(columns[place], new(values, StatedUnit(cells, points), points.Path));
        }
        return new(points.Location.File, lines, found, []);
    }

    /// <summary>The first unit written in a column, if any. Refuses bare numbers that would mean another.</summary>
    private static string? StatedUnit(Entry[] cells, Entry points)
    {
        // Zero is the same in every unit.
        string[] written = [.. cells.Where(cell => cell.Number != 0).Select(cell => cell.WrittenUnit)];
        string[] stated = [.. written.Where(unit => unit != "")];
        bool someAreBare = stated.Length < written.Length;

        Dimension dimension = cells[0].Dimension!;
        string? other = Array.Find(stated, unit => dimension.Factor(unit) != dimension.BareFactor);
        if (someAreBare && dimension != Dimension.Plain && other is not null)
            throw points.Error(
                $"Some of {points.Path} are in {other} and others have no unit, which means {dimension.BareUnit}. "
                    + "Give every one its unit."
            );
        return stated.FirstOrDefault();
    }
}
