using RollSim.IO.Formats;
using RollSim.IO.Schema;
using RollSim.IO.Tables;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>A scenario's scatter table, whose cells act as the last axis of its sweep.</summary>
internal sealed class Scatter
{
    /// <summary>Between the seeds of neighbouring cells; so wide that studies with nearby seeds share none.</summary>
    private const long SeedStride = 1_000_003;

    /// <summary>How far, in decades, a whole table's total may lie from a power of ten: about 1 %.</summary>
    private const double RoundTotalTolerance = 0.004;

    /// <summary>A total further off than this, about a quarter, is hardly that of a table that lost cells.</summary>
    private const double FarFromRound = 0.1;

    /// <summary>Whole numbers that add up to less than this may be per cent.</summary>
    private const double MinObservations = 200;

    private const string HeightKey = "significant_height";

    private readonly ParseContext context;
    private readonly Location location;
    private readonly double total;
    private readonly IReadOnlyList<Entry> averagedKeys;

    public Scatter(Node node, ParseContext context)
    {
        this.context = context;
        location = node.Location;
        Entry entry = context.Validator.Read(node, ScenarioKeys.Scatter, "scatter");
        context.ThrowIfAny();

        averagedKeys = entry.Find("average_over")?.Items ?? [];
        ScatterPeriod period = PeriodOf(entry);
        string? path = entry.Find("file")?.Text;
        bool heightsAcross = entry["heights"].Text == "across";
        ScatterContents table = path is null
            ? BuiltIn(entry, heightsAcross)
            : ScatterReader.Read(path, ParseContext.Options(entry), heightsAcross, period.Symbols);
        Cells = table.Cells;
        PeriodKey = period.Key;
        total = Cells.Sum(cell => cell.Count);
        Axis = new(["scatter"], [.. Cells.Select(cell => new ScalarNode(cell.Location, ""))]);

        string file = Path.GetFileName(path) ?? NorthAtlantic.Name;
        context.WarnAll(table.Warnings);
        CheckHeadings(file, table.Headings, period);
        CheckTotal(file);
        context.Cite(Describe(file));
        if (table.Source is not null)
            context.Cite(table.Source);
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

    /// <summary>The numbers, in rising order, of the axes that <c>average_over</c> names.</summary>
    public int[] AveragedAmong(IReadOnlyList<SweepAxis> axes)
    {
        List<string> swept = [.. axes.Where(axis => axis != Axis).Select(axis => axis.Name)];
        SortedSet<int> numbers = [];
        foreach (Entry key in averagedKeys)
        {
            int number = swept.IndexOf(Pair.Normal(key.Text));
            if (number < 0)
                throw NotSwept(key, swept);
            numbers.Add(number);
        }
        return [.. numbers];
    }

    /// <summary>Puts a cell into a scenario's first sea, and gives it a seed of its own.</summary>
    /// <param name="root">The scenario.</param>
    /// <param name="cell">The cell's number.</param>
    /// <param name="averagedPoint">Which combination of the averaged keys' values it has, from 0.</param>
    /// <param name="warn">Takes the warnings.</param>
    public MapNode Apply(MapNode root, int cell, int averagedPoint, Action<Warning> warn)
    {
        int seaState = averagedPoint * Cells.Length + cell;
        return WithSeedOf(seaState, WithSeaOf(Cells[cell], root, warn));
    }

    private static InputException NotSwept(Entry key, List<string> swept)
    {
        string varied = swept.Count == 0 ? "nothing" : string.Join(", ", swept);
        return key.Error(
            $"scatter.average_over names {Spelling.Quote(key.Text)}, but the sweep varies {varied}. "
                + "List that key's values under sweep, or name a key that is there."
        );
    }

    private static ScatterPeriod PeriodOf(Entry entry)
    {
        Entry? given = entry.Find("period");
        bool isBuiltIn = entry.Has("table");
        if (given is null && !isBuiltIn)
            throw entry.Error(
                "scatter needs period, to say which the file gives. Write peak, zero_crossing, mean or energy."
            );
        if (given is not null && isBuiltIn && given.Text != NorthAtlantic.Period)
            throw given.Error($"The table {NorthAtlantic.Name} gives the zero-crossing period. Remove scatter.period.");

        string name = given?.Text ?? NorthAtlantic.Period;
        return ScatterPeriod.All.Single(each => each.Name == name);
    }

    private static ScatterContents BuiltIn(Entry entry, bool heightsAcross)
    {
        // The default of heights is allowed, since a saved scenario spells it out.
        IEnumerable<string> fileKeys = CommonKeys.Reading.Select(key => key.Name);
        if (entry.FindAny(heightsAcross ? fileKeys.Append("heights") : fileKeys) is { } given)
            throw given.Error($"{given.Path} says how to read a file, and this table is built in. Remove it.");
        return NorthAtlantic.Contents(entry["table"].Location);
    }

    /// <summary>A number without the noise that a change of unit leaves in its last digits.</summary>
    private static string Tidy(double value) => Numbers.Exact(Numbers.Significant(value));

    private static Parameter ParameterOf(string key, double value, string unit, Dimension dimension) =>
        new("sea." + key, $"{Tidy(value)} {unit}", Numbers.Significant(value)) { Dimension = dimension };

    private static bool TakesHeightAndPeriod(MapNode sea)
    {
        string? type = (sea["type"] as ScalarNode)?.Text;
        return SeaKeys.Sea.Find(type)?.Keys.Find("zero_crossing_period") is not null;
    }

    private MapNode WithSeaOf(ScatterCell cell, MapNode root, Action<Warning> warn)
    {
        IReadOnlyList<Node> seas = ListShape.ItemsOf(root["sea"]);
        if (seas is not [MapNode first, ..] || !TakesHeightAndPeriod(first))
            throw new InputException(
                root["sea"]?.Location ?? location,
                "A scatter table needs a sea that takes its height and period. "
                    + "Give sea: {type: bretschneider} or {type: jonswap}."
            );
        if (CellKeys.Any(key => first[key] is not null))
            warn(
                new Warning(
                    "scatter_replaces_sea",
                    "The scatter table replaces the height and period given for the sea."
                )
            );

        MapNode sea = first
            .Without(CellKeys)
            .With(HeightKey, new ScalarNode(cell.Location, Tidy(cell.Height)))
            .With(PeriodKey, new ScalarNode(cell.Location, Tidy(cell.Period)));
        return root.With("sea", seas.Count == 1 ? sea : new ListNode(first.Location, [sea, .. seas.Skip(1)]));
    }

    /// <summary>The sea states of one rate meet different waves, as its bounds take them as independent.</summary>
    private MapNode WithSeedOf(int seaState, MapNode root)
    {
        var ensemble = root["ensemble"] as MapNode;
        string given = (ensemble?["seed"] as ScalarNode)?.Text ?? "1";

        // A bad seed is left for the validator to name.
        bool isWhole = Numbers.TryParse(given, out double seed) && double.IsInteger(seed);
        if (!isWhole || seed is < 0 or > ScenarioKeys.MaxSeed)
            return root;

        // The seeds wrap round at the largest that a scenario may give.
        long ownSeed = ((long)seed + SeedStride * seaState) % ScenarioKeys.MaxSeed;
        return (MapNode)Merge.At(root, ["ensemble", "seed"], new ScalarNode(location, Invariant($"{ownSeed}")));
    }

    /// <summary>Warns if the nearest heading that names a period does not name the one that is stated.</summary>
    private void CheckHeadings(string file, string[] headings, ScatterPeriod stated)
    {
        string? heading = Array.Find(headings, each => ScatterPeriod.NamedIn(each) is not null);
        if (heading is not null && !stated.IsNamedIn(heading))
            context.Warn(ScatterPeriodDoubtedWarning(file, heading, ScatterPeriod.NamedIn(heading)!.Name, stated.Name));
    }

    /// <summary>Shares add up to 1, 100, 100 000 or the like, but counts of observations to any total.</summary>
    private void CheckTotal(string file)
    {
        double decades = Math.Log10(total);
        double offRound = Math.Abs(decades - Math.Round(decades));
        bool areCounts = total > MinObservations && Cells.All(cell => double.IsInteger(cell.Count));
        if (offRound > RoundTotalTolerance)
            context.Warn(ScatterTotalNotRoundWarning(file, total).AsNoteIf(areCounts && offRound > FarFromRound));
    }

    private string Describe(string file)
    {
        string Range(Func<ScatterCell, double> of) => Invariant($"{Cells.Min(of):G4} to {Cells.Max(of):G4}");
        string heights = $"heights of {Range(cell => cell.Height)} m";
        string periods = $"{PeriodKey} of {Range(cell => cell.Period)} s";
        return Invariant($"{file}: {Cells.Length} sea states, with {heights} and {periods}");
    }

    private static Warning ScatterPeriodDoubtedWarning(string file, string heading, string suggested, string used) =>
        new Warning(
            "scatter_period_doubted",
            $"{file} is headed {Spelling.Quote(heading)}, which suggests scatter.period: {suggested}, "
                + $"but it is read as {used}."
        ).About(file);

    private static Warning ScatterTotalNotRoundWarning(string file, double total) =>
        new Warning(
            "scatter_total_not_round",
            Invariant($"The counts of {file} add up to {total:G6}, which is taken as all the time at sea."),
            ("total", total)
        ).About(file);
}

/// <summary>A kind of period by which a scatter table may be binned.</summary>
/// <param name="Name">Its value of <c>scatter.period</c>.</param>
/// <param name="Symbols">What heads its column in a list, separated by spaces.</param>
/// <param name="Pattern">What names it among a heading's words, in which Tm-1,0 is <c>tm 1 0</c>.</param>
internal sealed record ScatterPeriod(string Name, string Symbols, string Pattern)
{
    public static ScatterPeriod[] All { get; } =
    [
        new("peak", "tp peak_period", "t ?p|tpeak|(peak|modal) (wave )?periods?"),
        new("zero_crossing", "tz t02 tm02 zero_crossing_period", "t ?z|t ?m? ?0 ?2|tm?2|zero ?(up|down)? ?crossing"),
        new("mean", "t1 t01 tm01 mean_period", "t ?m?1(?! 0)|t ?m? ?0 ?1|mean (wave )?periods?"),
        new("energy", "te tm10 t0m1 energy_period", "t ?e|t ?m? ?1 ?0|t0m1|energy (wave )?periods?"),
    ];

    /// <summary>The key of the sea that takes it, such as <c>peak_period</c>.</summary>
    public string Key => Name + "_period";

    public static ScatterPeriod? NamedIn(string heading) => Array.Find(All, period => period.IsNamedIn(heading));

    public bool IsNamedIn(string heading) => Regex.IsMatch(Heading.Words(heading), $@"\b({Pattern})\b");
}
