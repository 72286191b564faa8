namespace RollSim.IO.Tables;

/// <summary>
/// Maps a file's columns to the wanted ones: as the user states, by heading, or by position when that is unambiguous. A
/// place is the index of one of the file's columns, from 0.
/// </summary>
internal sealed class ColumnChoice(Layout layout, TableOptions options, List<Warning> warnings)
{
    // Far enough apart that any match of a whole heading beats any match of one word.
    private const int FitOfWholeHeading = 200;
    private const int FitOfOneWord = 100;

    private const int MaxPlacesNamed = 20;

    private readonly Dictionary<Column, int[]> chosen = [];

    private Heading[] Headings => layout.Headings;

    private IEnumerable<int> ChosenPlaces => chosen.Values.SelectMany(places => places);

    /// <summary>The places that hold numbers and are not yet chosen.</summary>
    private int[] FreePlaces => [.. layout.Filled.Except(ChosenPlaces)];

    /// <summary>How well a heading names a column: 0 for not at all, and more for an earlier spelling.</summary>
    public static int Fit(Heading heading, Column column)
    {
        if (NamesSomethingElse(heading, column))
            return 0;
        string[] words = heading.Name.Split(' ');
        string[] spellings = column.Names;

        string joined = string.Concat(words);
        int whole = Array.FindIndex(spellings, each => each.Replace("_", "", StringComparison.Ordinal) == joined);
        if (whole >= 0)
            return FitOfWholeHeading - whole;

        // A lone letter within a longer heading says too little.
        int part = Array.FindIndex(spellings, each => each.Length > 1 && words.Contains(each));
        return part >= 0 ? FitOfOneWord - part : 0;
    }

    /// <summary>Whether a cell, read as a heading, names any of the columns.</summary>
    public static bool NamesAny(string cell, IEnumerable<Column> columns) =>
        columns.Any(column => Fit(Heading.Parse(cell), column) > 0);

    /// <summary>For each column found, in the order wanted, the places whose values add up to it.</summary>
    public Dictionary<Column, int[]> Choose(IReadOnlyList<Column> wanted)
    {
        RequireKnownNames(wanted);
        foreach (Column column in wanted)
        {
            if (options.Columns.TryGetValue(column.Name, out string? stated))
                chosen[column] = [StatedPlace(stated)];
        }

        // The best named goes first, so that a poorer match cannot take its place.
        Column[] bestFirst = [.. wanted.Where(IsNotChosen).OrderByDescending(BestFit)];
        foreach (Column column in bestFirst)
            ChooseByHeading(column);

        Column[] missing = [.. wanted.Where(column => !column.IsOptional && IsNotChosen(column))];
        if (missing.Length > 0)
            ChooseWithoutHeading(missing);
        foreach (Column column in bestFirst.Where(chosen.ContainsKey))
            WarnOfRivals(column);
        return wanted.Where(chosen.ContainsKey).ToDictionary(column => column, column => chosen[column]);
    }

    /// <summary>A place as a message names it: <c>column 2 'GZ [m]'</c>.</summary>
    public string Describe(int place)
    {
        string numbered = Invariant($"column {place + 1}");
        string heading = Headings[place].Text;
        return heading == "" ? numbered : $"{numbered} {Spelling.Quote(heading)}";
    }

    private static bool NamesSomethingElse(Heading heading, Column column)
    {
        string[] otherThings = column.NotThese.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return heading.Name.Split(' ').Any(otherThings.Contains);
    }

    private bool IsNotChosen(Column column) => !chosen.ContainsKey(column);

    private int BestFit(Column column) => FreePlaces.Select(i => Fit(Headings[i], column)).DefaultIfEmpty().Max();

    private void RequireKnownNames(IReadOnlyList<Column> wanted)
    {
        string[] known = [.. wanted.Select(column => column.Name)];
        if (options.Columns.Keys.Concat(options.Units.Keys).Except(known).FirstOrDefault() is not { } unknown)
            return;
        string choices = Spelling.List(known, "and");
        throw Error($"This table has no column called {Spelling.Quote(unknown)} to set. Its columns are {choices}.");
    }

    /// <summary>The place that the user means by a number, a heading as written, or a heading's words.</summary>
    private int StatedPlace(string stated)
    {
        if (int.TryParse(stated, InvariantCulture, out int number) && number >= 1 && number <= layout.Width)
            return number - 1;

        int[] places = PlacesHeaded(heading => heading.Text.Equals(stated, StringComparison.OrdinalIgnoreCase));
        string words = Heading.Words(stated);
        if (places.Length == 0 && words != "")
            places = PlacesHeaded(heading => heading.Name == words);
        if (places.Length == 1)
            return places[0];

        throw Error(
            $"{Spelling.Quote(stated)} does not name exactly one column. "
                + $"Choose by heading or number from {ListPlaces(layout.Filled)}."
        );
    }

    private int[] PlacesHeaded(Func<Heading, bool> matches) =>
        [.. Enumerable.Range(0, Headings.Length).Where(i => matches(Headings[i]))];

    private void ChooseByHeading(Column column)
    {
        int[] parts = Array.FindAll(FreePlaces, IsPartOfRollMoment);
        if (column.Dimension == Dimension.Moment && parts.Length > 0)
        {
            chosen[column] = parts;
            return;
        }

        if (column.Dimension == Dimension.Moment && options.Axis != 'x')
        {
            int[] totals = PlacesHeaded(heading => heading.Name == $"total {options.Axis}");
            string remedy = options.Remedy("columns", column.Name, "NUMBER");
            if (totals.Length != 1)
                throw Error($"The roll is about {options.Axis}. Choose the moment about that axis with {remedy}.");
            chosen[column] = totals;
            return;
        }

        int best = BestFit(column);
        if (best == 0)
            return;
        int[] places = Array.FindAll(FreePlaces, place => Fit(Headings[place], column) == best);
        if (places.Length > 1 && !DifferOnlyInUnit(places, column.Dimension))
        {
            string remedy = options.Remedy("columns", column.Name, Invariant($"{places[0] + 1}"));
            throw Error($"The {column.Name} could be {ListPlaces(places)}. Choose with {remedy}.");
        }
        chosen[column] = [places[0]];
    }

    /// <summary>A column that was passed over may be the one that the user means.</summary>
    private void WarnOfRivals(Column column)
    {
        if (chosen[column] is not [int place] || Fit(Headings[place], column) == 0)
            return;
        bool IsRival(int other) =>
            CouldBe(other, column) && HeadingWords.IsRival(Headings[other], Headings[place], column);
        int[] rivals = [.. Enumerable.Range(0, Headings.Length).Except(ChosenPlaces).Where(IsRival)];
        if (rivals.Length > 0)
            warnings.Add(ColumnPassedOverWarning(column, place, rivals));
    }

    /// <summary>Older OpenFOAM logs give the roll moment only as its parts.</summary>
    private bool IsPartOfRollMoment(int place) =>
        Headings[place].Name.Split(' ') is ["moment", "pressure" or "viscous" or "porous", [char axis]]
        && axis == options.Axis;

    /// <summary>The same quantity in two units is no ambiguity.</summary>
    private bool DifferOnlyInUnit(int[] places, Dimension dimension)
    {
        HashSet<double> factors = [];
        foreach (int place in places)
        {
            Heading heading = Headings[place];
            bool hasNewUnit = dimension.Factor(heading.Unit ?? "") is { } factor && factors.Add(factor);
            if (!hasNewUnit || heading.Name != Headings[places[0]].Name)
                return false;
        }
        return true;
    }

    private void ChooseWithoutHeading(Column[] missing)
    {
        int[] places = PlacesInOrder(missing) ?? PlacesByUnit(missing) ?? throw Unclear(missing);
        foreach (var (place, column) in places.Zip(missing))
        {
            chosen[column] = [place];
            if (Headings[place].Name != "")
                warnings.Add(ColumnAssumedWarning(column, place));
        }
    }

    /// <summary>The free places, if there is just one for each missing column and each could be it.</summary>
    private int[]? PlacesInOrder(Column[] missing)
    {
        int[] free = FreePlaces;
        bool linesUp = free.Length == missing.Length && free.Zip(missing, CouldBe).All(could => could);
        return linesUp ? free : null;
    }

    /// <summary>A place for each missing column, if its unit singles one out.</summary>
    private int[]? PlacesByUnit(Column[] missing)
    {
        List<int> places = [];
        foreach (Column column in missing)
        {
            int[] suitable = Array.FindAll(FreePlaces, place =>
                CouldBe(place, column) && column.Dimension.HasUnit(Headings[place].Unit)
            );
            if (suitable.Length != 1 || places.Contains(suitable[0]))
                return null;
            places.Add(suitable[0]);
        }
        return [.. places];
    }

    /// <summary>Whether neither the name nor the unit at a place rules the column out.</summary>
    private bool CouldBe(int place, Column column)
    {
        Heading heading = Headings[place];
        bool hasOtherDimension = heading.Unit is { } unit && Dimension.IsUnit(unit) && !column.Dimension.HasUnit(unit);
        return !hasOtherDimension && !NamesSomethingElse(heading, column);
    }

    private InputException Unclear(Column[] missing)
    {
        string names = Spelling.List(missing.Select(column => column.Name));
        string places = ListPlaces(layout.Filled, "and");
        string remedy = options.Remedy("columns", missing[0].Name, "NUMBER");
        string message =
            $"No column is clearly the {names} among {places}. Choose with {remedy}, or add a header that names it.";
        if (layout.Grid.Separator == ',' && layout.HeaderWidth < layout.Width)
            message += " If the commas are decimal marks too, save the file with semicolons.";
        return Error(message);
    }

    private string ListPlaces(int[] places, string last = "or") =>
        Spelling.List(places.Take(MaxPlacesNamed).Select(Describe), last);

    private InputException Error(string message) => new(new(layout.Grid.Path, layout.HeaderLine ?? 1), message);

    private Warning ColumnAssumedWarning(Column column, int place)
    {
        string file = layout.Grid.FileName;
        string text = $"{file}: {Describe(place)} is taken as the {column.Name}, though its heading does not say so.";
        return new Warning("column_assumed", text).About($"{file}: {column.Name}");
    }

    private Warning ColumnPassedOverWarning(Column column, int place, int[] rivals)
    {
        string file = layout.Grid.FileName;
        string text =
            $"{file}: the {column.Name} is taken from {Describe(place)}, not {ListPlaces(rivals)}. "
            + $"Choose with {options.Remedy("columns", column.Name, "NUMBER")}.";
        return new Warning("column_passed_over", text).About($"{file}: {column.Name}");
    }
}
