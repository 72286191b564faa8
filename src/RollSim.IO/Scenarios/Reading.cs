using System.Collections.Concurrent;
using RollSim.IO.Schema;
using RollSim.IO.Tables;
using RollSim.IO.Text;
using RollSim.Numerics;

namespace RollSim.IO.Scenarios;

/// <summary>What reading one scenario gathers: problems, warnings, the tables used, and work that its cases share. Safe across threads.</summary>
internal sealed class Reading
{
    private const int MostProblems = 40;
    private readonly ConcurrentDictionary<InputProblem, bool> problems = new();
    private readonly ConcurrentDictionary<Warning, bool> warnings = new();
    private readonly ConcurrentDictionary<string, bool> sources = new();

    public Reading() => Validator = new(Report);

    public Validator Validator { get; }

    public Memo Memo { get; } = new();

    /// <summary>Files read beside those that the scenario names, each with the one that led to it.</summary>
    public ConcurrentDictionary<string, string> Companions { get; } = new();

    public bool IsHopeless => problems.Count >= MostProblems;

    public IReadOnlyList<Warning> Warnings =>
        [.. warnings.Keys.OrderBy(warning => warning.Text, StringComparer.Ordinal)];

    /// <summary>Which columns and units were taken from each file.</summary>
    public IReadOnlyList<string> Sources => [.. sources.Keys.Order(StringComparer.Ordinal)];

    public void Report(InputProblem problem) => problems.TryAdd(problem, true);

    public void Warn(Warning warning) => warnings.TryAdd(warning, true);

    public void Cite(string source) => sources.TryAdd(source, true);

    /// <summary>Builds something from an entry. If that fails the problem is listed and null returned, so that other parts are still read.</summary>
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
            string key =
                entry.Path != "" && error.Key.StartsWith(entry.Path + ".", StringComparison.Ordinal)
                    ? error.Key[(entry.Path.Length + 1)..]
                    : error.Key;
            Report(new(entry.Nearest(key).Location, error.Message));
        }
        catch (AlreadyReportedException) when (!problems.IsEmpty) { }
        return null;
    }

    public void ThrowIfAny()
    {
        if (!problems.IsEmpty)
            throw new InputException([
                .. problems
                    .Keys.OrderBy(problem => problem.Location.File, StringComparer.Ordinal)
                    .ThenBy(problem => problem.Location.Line)
                    .ThenBy(problem => problem.Message, StringComparer.Ordinal)
                    .Take(MostProblems),
            ]);
    }

    /// <summary>The table of a map that has either <c>points</c> or <c>file</c>, or of a list of points.</summary>
    public Table Table(Entry entry, params Column[] columns)
    {
        if ((entry.Items.Count > 0 ? entry : entry.Find("points")) is { } points)
        {
            if (points != entry && Array.Find(CommonKeys.Reading, key => entry.Find(key.Name) is not null) is { } stray)
                throw entry[stray.Name]
                    .Error(
                        $"{entry.Path}.{stray.Name} applies to a file. With points, write any unit beside each number."
                    );
            return Inline(points, columns);
        }
        string file = entry["file"].Text;
        TableOptions options = Options(entry);
        object key = (
            file,
            new ValueList<Column>(columns),
            new ValueList<KeyValuePair<string, string>>([.. options.Columns, new("", ""), .. options.Units]),
            options.Sheet,
            options.Decimal
        );
        Table table = Memo.Get(key, () => TableReader.Read(file, columns, options));
        Note(table);
        return table;
    }

    /// <summary>One column of a file against time.</summary>
    public Curve Record(Entry entry, Column column)
    {
        Table table = Table(entry, Column.Time, column);
        Curve record = Memo.Get((table, column), () => new Curve(table.Times(), table[column]));
        Note(table);
        return record;
    }

    public void Note(Table table)
    {
        Cite(table.Description);
        lock (table)
            table.Warnings.ForEach(Warn);
    }

    public static TableOptions Options(Entry entry)
    {
        Dictionary<string, string> Words(string key) =>
            entry.Find(key)?.Fields.ToDictionary(field => field.Key, field => field.Value.Text) ?? [];
        return new()
        {
            Columns = Words("columns"),
            Units = Words("units"),
            Sheet = entry.Find("sheet")?.Text,
            Decimal = entry.Find("decimal")?.Text switch
            {
                null => null,
                "comma" => ',',
                _ => '.',
            },
        };
    }

    private static Table Inline(Entry points, Column[] columns)
    {
        string? Unit(int place)
        {
            string[] units =
            [
                .. points
                    .Items.Where(point => point.Items[place].Number != 0)
                    .Select(point => Numbers.SplitUnit(((Yaml.ScalarNode)point.Items[place].Node).Text).Unit)
                    .Distinct(),
            ];
            Dimension dimension = points.Items[0].Items[place].Dimension!;
            if (
                units.Contains("")
                && Array.Find(units, unit =>
                    unit != "" && dimension.Factor(unit) != dimension.BareFactor && dimension != Dimension.Plain
                )
                    is { } other
            )
                throw points.Error(
                    $"Some of {points.Path} are in {other} and others have no unit, which means {dimension.BareUnit}. Give every one its unit."
                );
            return Array.Find(units, unit => unit != "");
        }
        return new(
            points.Location.File,
            [.. points.Items.Select(point => point.Location.Line)],
            Enumerable
                .Range(0, points.Items[0].Items.Count)
                .ToDictionary(
                    place => columns[place],
                    place => new TableColumn(
                        [.. points.Items.Select(point => point.Items[place].Number)],
                        Unit(place),
                        points.Path
                    )
                ),
            []
        );
    }
}
