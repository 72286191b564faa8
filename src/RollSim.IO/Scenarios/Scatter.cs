using RollSim.IO.Formats;
using RollSim.IO.Schema;
using RollSim.IO.Text;
using RollSim.IO.Warnings;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>A scenario's scatter table, whose cells act as the last axis of its sweep.</summary>
internal sealed class Scatter
{
    /// <summary>A cell adds its height and its period to the parameters of a case.</summary>
    public const int ParameterCount = 2;

    /// <summary>Between the seeds of neighbouring cells; so wide that studies with nearby seeds share none.</summary>
    private const long SeedStride = 1_000_003;

    /// <summary>The largest seed that a scenario may give, at which those of the cells wrap round.</summary>
    private const long LargestSeed = 9_000_000_000_000_000;

    /// <summary>How far, in decades, a whole table's total may lie from a power of ten: about 1 %.</summary>
    private const double RoundTotalTolerance = 0.004;

    private const string HeightKey = "significant_height";

    private readonly Reading reading;
    private readonly Location location;
    private readonly double total;

    public Scatter(Node node, Reading reading)
    {
        this.reading = reading;
        location = node.Location;
        Entry entry = reading.Validator.Read(node, ScenarioKeys.Scatter, "scatter");
        reading.ThrowIfAny();

        string path = entry["file"].Text;
        ScatterPeriod period = ScatterPeriod.All.Single(each => each.Name == entry["period"].Text);
        bool heightsAcross = entry["heights"].Text == "across";
        ScatterContents table = ScatterReader.Read(path, Reading.Options(entry), heightsAcross, period.Symbols);
        Cells = table.Cells;
        PeriodKey = period.Key;
        total = Cells.Sum(cell => cell.Count);
        Axis = new(["scatter"], [.. Cells.Select(cell => new ScalarNode(cell.Location, ""))]);

        string file = Path.GetFileName(path);
        foreach (Warning warning in table.Warnings)
            reading.Warn(warning);
        CheckHeadings(file, table.Headings, period);
        CheckTotal(file);
        reading.Cite(Describe(file));
        if (table.Source is not null)
            reading.Cite(table.Source);
    }

    /// <summary>The keys of the first sea that a cell replaces.</summary>
    public static string[] CellKeys { get; } = [HeightKey, .. ScatterPeriod.All.Select(period => period.Key)];

    public ScatterCell[] Cells { get; }

    /// <summary>The key of the sea that takes the table's period, such as <c>peak_period</c>.</summary>
    public string PeriodKey { get; }

    public SweepAxis Axis { get; }

    public double Probability(int cell) => Cells[cell].Count / total;

    public Parameter[] Parameters(int cell) =>
        [
            ParameterOf(HeightKey, Cells[cell].Height, "m", Dimension.Length),
            ParameterOf(PeriodKey, Cells[cell].Period, "s", Dimension.Time),
        ];

    /// <summary>Puts a cell into a scenario's first sea, and gives it a seed of its own.</summary>
    public MapNode Apply(MapNode root, int cell, Action<Warning> warn) =>
        WithSeedOf(cell, WithSeaOf(Cells[cell], root, warn));

    /// <summary>A number without the noise that a change of unit leaves in its last digits.</summary>
    private static string Tidy(double value) => Numbers.Exact(Numbers.Significant(value));

    private static Parameter ParameterOf(string key, double value, string unit, Dimension dimension) =>
        new("sea." + key, $"{Tidy(value)} {unit}", Numbers.Significant(value)) { Dimension = dimension };

    private static IReadOnlyList<Node> SeasOf(MapNode root) =>
        root["sea"] switch
        {
            null => [],
            ListNode list => list.Items,
            Node only => [only],
        };

    private static bool TakesHeightAndPeriod(MapNode sea)
    {
        string? type = (sea["type"] as ScalarNode)?.Text;
        return SeaKeys.Sea.Find(type) is { } kind && kind.Keys.Keys.Any(key => key.Name == "zero_crossing_period");
    }

    private MapNode WithSeaOf(ScatterCell cell, MapNode root, Action<Warning> warn)
    {
        IReadOnlyList<Node> seas = SeasOf(root);
        if (seas is not [MapNode first, ..] || !TakesHeightAndPeriod(first))
            throw new InputException(
                root["sea"]?.Location ?? location,
                "A scatter table needs a sea that takes its height and period. "
                    + "Give sea: {type: bretschneider} or {type: jonswap}."
            );
        if (CellKeys.Any(key => first[key] is not null))
            warn(ScenarioWarnings.ScatterReplacesSea());

        MapNode sea = first
            .Without(CellKeys)
            .With(HeightKey, new ScalarNode(cell.Location, Tidy(cell.Height)))
            .With(PeriodKey, new ScalarNode(cell.Location, Tidy(cell.Period)));
        return root.With("sea", seas.Count == 1 ? sea : new ListNode(first.Location, [sea, .. seas.Skip(1)]));
    }

    /// <summary>Cells meet different waves, since the long-term bounds take their failures as independent.</summary>
    private MapNode WithSeedOf(int cell, MapNode root)
    {
        var ensemble = root["ensemble"] as MapNode;
        string given = (ensemble?["seed"] as ScalarNode)?.Text ?? "1";

        // A bad seed is left for the validator to name.
        if (!Numbers.TryParse(given, out double seed) || seed is < 0 or > LargestSeed || !double.IsInteger(seed))
            return root;
        long ownSeed = ((long)seed + SeedStride * cell) % LargestSeed;
        return (MapNode)Merge.At(root, ["ensemble", "seed"], new ScalarNode(location, Invariant($"{ownSeed}")));
    }

    /// <summary>Warns if the nearest heading that names a period does not name the one that is stated.</summary>
    private void CheckHeadings(string file, string[] headings, ScatterPeriod stated)
    {
        foreach (string heading in headings)
        {
            if (stated.IsNamedIn(heading))
                return;
            if (Array.Find(ScatterPeriod.All, period => period.IsNamedIn(heading)) is not { } named)
                continue;
            reading.Warn(ScenarioWarnings.ScatterPeriodDoubted(file, heading, named.Name, stated.Name));
            return;
        }
    }

    /// <summary>Whole tables add up to 1, 100, 100 000 or the like, so any other total may mean lost cells.</summary>
    private void CheckTotal(string file)
    {
        double decades = Math.Log10(total);
        if (Math.Abs(decades - Math.Round(decades)) > RoundTotalTolerance)
            reading.Warn(ScenarioWarnings.ScatterTotalNotRound(file, total));
    }

    private string Describe(string file)
    {
        string heights = Range(cell => cell.Height);
        string periods = Range(cell => cell.Period);
        return Invariant(
            $"{file}: {Cells.Length} sea states, with heights of {heights} m and {PeriodKey} of {periods} s"
        );
    }

    private string Range(Func<ScatterCell, double> quantity)
    {
        double least = Cells.Min(quantity);
        double most = Cells.Max(quantity);
        return Invariant($"{least:G4} to {most:G4}");
    }
}
