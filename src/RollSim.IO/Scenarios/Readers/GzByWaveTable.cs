using RollSim.IO.Tables;

namespace RollSim.IO.Scenarios;

/// <summary>A table of GZ in waves with the heel down the side, and a column for each wave.</summary>
internal sealed partial class GzByWaveTable
{
    private readonly TableOptions options;
    private readonly Layout layout;
    private readonly int heelPlace;

    /// <summary>The columns that hold GZ, from 0.</summary>
    private readonly int[] places;

    public GzByWaveTable(string path, TableOptions options)
    {
        this.options = options;
        Grid grid = WithNumbersAsHeadings(Grid.Open(path, options));
        layout = new(grid, [GzReader.Heel], options);
        heelPlace = layout.Filled.MaxBy(place => ColumnChoice.Fit(layout.Headings[place], GzReader.Heel));

        // A wave's column counts even if it is empty, so that it is refused and not passed over.
        int[] ofWaves =
        [
            .. Enumerable.Range(0, layout.Headings.Length).Where(place => OfWave().IsMatch(TextAt(place))),
        ];
        places = [.. layout.Filled.Union(ofWaves).Except([heelPlace])];
        if (options.Columns.ContainsKey("crest") || places.Intersect(ofWaves).Count() < 2)
            return;

        string unit = UnitOfGz();
        double[] crests = Array.ConvertAll(places, place => CrestAt(place, unit));
        Column[] levers = Array.ConvertAll(places, place => new Column(Invariant($"gz_{place + 1}"), Dimension.Length));
        var columns = new Dictionary<string, string>(options.Columns);
        var units = options.Units.Where(each => each.Key is not ("gz" or "crest")).ToDictionary();
        foreach (var (lever, place) in levers.Zip(places))
        {
            columns[lever.Name] = Invariant($"{place + 1}");
            units[lever.Name] = unit;
        }
        Table = TableReader.Read(grid, [GzReader.Heel, .. levers], options with { Columns = columns, Units = units });

        foreach (var (lever, crest) in levers.Zip(crests))
            Points.AddRange(Table[GzReader.Heel].Zip(Table[lever], (heel, gz) => new GzOnWave(heel, crest, gz)));
    }

    /// <summary>Null if the file has no column for each wave.</summary>
    public Table? Table { get; }

    public List<GzOnWave> Points { get; } = [];

    /// <summary>The titles and the corner cell, which may say what the numbers in the headings are.</summary>
    private string Caption => string.Join(' ', layout.Titles.Select(row => row.Text).Append(TextAt(heelPlace)));

    /// <summary>A header such as <c>heel, -2, 0, 2</c> would pass for data, so its numbers are given a name.</summary>
    private static Grid WithNumbersAsHeadings(Grid grid)
    {
        GridRow[] data = Array.FindAll(grid.Sample(), row => row.IsData);
        int at = Array.FindIndex(data, row => Cells.LooksNumeric(row.FirstFilledCell)) - 1;
        if (at < 0 || data[at].NumericCount < 3 || !ColumnChoice.NamesAny(data[at].FirstFilledCell, [GzReader.Heel]))
            return grid;
        string[] cells = Array.ConvertAll(data[at].Cells, cell => Cells.LooksNumeric(cell) ? "c=" + cell : cell);
        GridRow header = data[at] with { Cells = cells, Text = string.Join(' ', cells) };
        return grid.WithRows(grid.Separator, () => grid.Rows.Select(row => row.Line == header.Line ? header : row));
    }

    private string TextAt(int place) => layout.Headings[place].Text;

    /// <summary>The words of a heading, less its wave's size.</summary>
    private string WordsAt(int place) => Heading.Words(Size().Replace(TextAt(place), " "));

    /// <summary>The unit in one column's heading holds for all. That of a wave's size says nothing of GZ.</summary>
    private string UnitOfGz()
    {
        if (options.Units.TryGetValue("gz", out string? stated))
            return stated;
        List<string> units = [];
        foreach (int place in places)
        {
            Heading heading = layout.Headings[place];
            units.AddRange(Unit().Matches(WordsAt(place)).Select(match => match.Value));
            if (heading.Unit is { } inRowOfUnits && inRowOfUnits != Heading.Parse(heading.Text).Unit)
                units.Add(inRowOfUnits);
        }
        if (units.DistinctBy(Dimension.Length.Factor).Count() == 1)
            return units[0];

        IEnumerable<string> ofSizes = places.Select(place => Size().Match(TextAt(place)).Groups["unit"].Value);
        if (units.Count == 0 && !Heading.LooseWords(Caption).Concat(ofSizes).Any(IsOtherLength))
            return "m";
        throw Error($"The unit of GZ is unclear. State it, as in {options.Remedy("units", "gz", "m")}.");
    }

    private static bool IsOtherLength(string word) => Layout.IsUnusualUnit(word) && Dimension.Length.HasUnit(word);

    /// <summary>The height of the crest amidships that a heading names, m; negative in a trough.</summary>
    private double CrestAt(int place, string unitOfGz)
    {
        string words = WordsAt(place);
        Match[] sizes = [.. Size().Matches(TextAt(place)).Cast<Match>()];
        bool isTrough = words.Contains("trough", StringComparison.Ordinal);
        bool isCrest = words.Contains("crest", StringComparison.Ordinal);
        if (Calm().IsMatch(words) && !isCrest && !isTrough && sizes.Length == 0 && !IsStrange(words))
            return 0;
        if (sizes is not [Match size] || IsStrange(words))
            throw Unclear(place, "the size of its wave");

        double metres = Metres(size, unitOfGz);
        bool isWaveHeight = WaveHeight().IsMatch(words);
        if (metres == 0)
            return 0;
        if (!isWaveHeight && WaveHeight().IsMatch(Heading.Words(Caption)))
            throw Unclear(place, "whether its number is the crest's height or the whole wave's");

        // A dash before the number may be a hyphen or a minus.
        bool hasDash = TextAt(place)[..size.Index].TrimEnd().EndsWith('-');
        bool isSigned = !isWaveHeight && !hasDash && (isCrest || words.Split(' ').Contains("c") || HasSigns());
        bool isOnCrest = isCrest && metres > 0 && !hasDash;
        if (isTrough ? isCrest : !isSigned && !isOnCrest)
            throw Unclear(place, "whether a crest or a trough is amidships");
        double crest = isWaveHeight ? metres / 2 : metres;
        return isTrough ? -Math.Abs(crest) : crest;
    }

    private static bool IsStrange(string words)
    {
        string rest = WaveHeight().Replace(words, "");
        return Harmless().Replace(Unit().Replace(Calm().Replace(rest, ""), ""), "").Trim() != "";
    }

    /// <summary>A wave's height has no sign, so sizes of which some are negative are those of crests.</summary>
    private bool HasSigns() => places.Any(place => Size().Match(TextAt(place)).Groups["minus"].Success);

    private double Metres(Match size, string unitOfGz)
    {
        double number = double.Parse(size.Groups["number"].Value.Replace(',', '.'), InvariantCulture);
        string? unit = options.Units.GetValueOrDefault("crest")
            ?? (size.Groups["unit"] is { Success: true } own ? own.Value : null);
        bool mayBeOther = Dimension.Length.Factor(unitOfGz) != 1 || Heading.LooseWords(Caption).Any(IsOtherLength);
        if ((unit is null && mayBeOther && number != 0) || Dimension.Length.Factor(unit ?? "m") is not { } factor)
            throw Error($"The unit of the waves is unclear. State it, as in {options.Remedy("units", "crest", "m")}.");
        return size.Groups["minus"].Success ? -number * factor : number * factor;
    }

    private InputException Unclear(int place, string what) =>
        Error(
            $"The heading {Spelling.Quote(TextAt(place))} leaves unclear {what}. Head the columns as in 'calm', "
                + "'crest 2 m' and 'trough 2 m', or for the same wave by its whole height, 'crest H=4 m'."
        );

    private InputException Error(string message) => new(new(layout.Grid.Path, layout.HeaderLine ?? 1), message);

    [GeneratedRegex(@"calm|still|trough|(?<![\p{L}0-9])[0-9]", RegexOptions.IgnoreCase)]
    private static partial Regex OfWave();

    [GeneratedRegex(@"(?<![\p{L}0-9])(?<minus>[-−–])?(?<number>[0-9]*[.,]?[0-9]+)([ _]?(?<unit>[cm]?m|ft)(?!\p{L}))?")]
    private static partial Regex Size();

    [GeneratedRegex(@"\b([cm]?m|ft|feet)\b")]
    private static partial Regex Unit();

    [GeneratedRegex(@"\b(calm|still)( water)?\b")]
    private static partial Regex Calm();

    [GeneratedRegex(@"\b(wave heights?|hw?)\b")]
    private static partial Regex WaveHeight();

    [GeneratedRegex(@"\b((wave )?(crest|trough)( height| depth)?|amplitude|amidships|midships?|gz|c|on|in|at|the)\b")]
    private static partial Regex Harmless();
}
