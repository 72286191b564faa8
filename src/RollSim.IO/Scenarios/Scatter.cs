using RollSim.IO.Formats;
using RollSim.IO.Schema;
using RollSim.IO.Tables;
using RollSim.IO.Text;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>A scenario's scatter table, whose cells act as the last axis of its sweep.</summary>
internal sealed class Scatter
{
    private const long SeedStride = 1_000_003,
        Seeds = 9_000_000_000_000_000;
    private static readonly Dictionary<string, string[]> Periods = new()
    {
        ["peak"] = ["tp"],
        ["zero_crossing"] = ["tz", "t02", "tm02"],
        ["mean"] = ["t1", "t01", "tm01"],
    };
    private readonly Reading reading;
    private readonly Location location;
    private readonly double total;

    public Scatter(Node node, Reading reading)
    {
        (this.reading, location) = (reading, node.Location);
        Entry entry = reading.Validator.Read(node, ScenarioKeys.Scatter, "scatter");
        reading.ThrowIfAny();
        string file = Path.GetFileName(entry["file"].Text),
            kind = entry["period"].Text;
        (Cells, string heading, List<Warning> warnings) = ScatterReader.Read(
            entry["file"].Text,
            Reading.Options(entry),
            entry["heights"].Text == "across",
            Periods[kind],
            reading.Note
        );
        (PeriodKey, total) = (kind + "_period", Cells.Sum(cell => cell.Count));
        warnings.ForEach(reading.Warn);
        if (
            Periods
                .OrderBy(each => each.Key != kind)
                .FirstOrDefault(each => each.Value.Intersect(Heading.Words(heading).Split(' ')).Any())
                .Key
                is { } headed
            && headed != kind
        )
            reading.Warn(
                $"{file} is headed {Spelling.Quote(heading)}, which suggests scatter.period: {headed}, but it is read as {kind}."
            );
        if (Math.Abs(Math.Log10(total) - Math.Round(Math.Log10(total))) > 0.004)
            reading.Warn(
                Invariant($"The counts of {file} add up to {total:G6}, which is taken as all the time at sea.")
            );
        reading.Cite(
            Invariant(
                $"{file}: {Cells.Length} sea states, with heights of {Cells.Min(cell => cell.Height):G4} to {Cells.Max(cell => cell.Height):G4} m and {PeriodKey} of {Cells.Min(cell => cell.Period):G4} to {Cells.Max(cell => cell.Period):G4} s"
            )
        );
        Axis = new(["scatter"], [.. Cells.Select(cell => new ScalarNode(cell.Location, ""))]);
    }

    /// <summary>The keys of the first sea that a cell replaces.</summary>
    public static string[] CellKeys { get; } = ["significant_height", .. Periods.Keys.Select(kind => kind + "_period")];

    public ScatterCell[] Cells { get; }

    public string PeriodKey { get; }

    public SweepAxis Axis { get; }

    public double Probability(int cell) => Cells[cell].Count / total;

    public Parameter[] Parameters(int cell) =>
        [
            new("sea.significant_height", Text(Cells[cell].Height, " m"), Numbers.Significant(Cells[cell].Height))
            {
                Dimension = Dimension.Length,
            },
            new("sea." + PeriodKey, Text(Cells[cell].Period, " s"), Numbers.Significant(Cells[cell].Period))
            {
                Dimension = Dimension.Time,
            },
        ];

    /// <summary>Puts a cell into the first sea. Each cell gets a seed of its own, since the bounds take their failures as independent.</summary>
    public MapNode Apply(MapNode root, int place)
    {
        ScatterCell cell = Cells[place];
        IReadOnlyList<Node> seas = root["sea"] switch
        {
            ListNode list => list.Items,
            null => [],
            var only => [only],
        };
        if (
            seas is not [MapNode first, ..]
            || SeaKeys
                .Sea.Find((first["type"] as ScalarNode)?.Text)
                ?.Keys.Keys.Any(key => key.Name == "zero_crossing_period") != true
        )
            throw new InputException(
                root["sea"]?.Location ?? location,
                "A scatter table needs a sea that takes its height and period. Give sea: {type: bretschneider} or {type: jonswap}."
            );
        if (CellKeys.Any(key => first[key] is not null))
            reading.Warn("The scatter table replaces the height and period given for the sea.");
        MapNode sea = first
            .Without(CellKeys)
            .With("significant_height", new ScalarNode(cell.Location, Text(cell.Height, "")))
            .With(PeriodKey, new ScalarNode(cell.Location, Text(cell.Period, "")));
        root = root.With("sea", seas.Count == 1 ? sea : new ListNode(first.Location, [sea, .. seas.Skip(1)]));

        // A seed that is no whole number is left for the validator to name.
        return
            Numbers.TryParse(((root["ensemble"] as MapNode)?["seed"] as ScalarNode)?.Text ?? "1", out double seed)
            && seed is >= 0 and <= Seeds
            && double.IsInteger(seed)
            ? (MapNode)
                Merge.At(
                    root,
                    ["ensemble", "seed"],
                    new ScalarNode(location, Invariant($"{((long)seed + SeedStride * place) % Seeds}"))
                )
            : root;
    }

    private static string Text(double value, string unit) => Numbers.Exact(Numbers.Significant(value)) + unit;
}
