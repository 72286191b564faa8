using RollSim.IO.Text;

namespace RollSim.IO.Tables;

/// <summary>Decides which of a file's columns is which: by the user's word, by heading, or by position when there is no other reading.</summary>
internal sealed class ColumnChoice(Layout layout, TableOptions options, List<Warning> warnings)
{
    private readonly Dictionary<Column, int[]> chosen = [];

    private Location Header => new(layout.Grid.Path, layout.Preamble.LastOrDefault()?.Line ?? 1);

    private IEnumerable<int> Free => layout.Filled.Except(chosen.Values.SelectMany(places => places));

    /// <summary>How well a heading names a column: 0 not at all; a whole heading beats a word in one, and earlier spellings beat later.</summary>
    public static int Fit(Heading heading, Column column)
    {
        string[] words = heading.Name.Split(' '),
            spellings = $"{column.Name} {column.Spellings}".Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (IsOther(heading, column))
            return 0;
        int whole = Array.FindIndex(spellings, spelling =>
            spelling.Replace("_", "", StringComparison.Ordinal) == string.Concat(words)
        );
        int part = Array.FindIndex(spellings, spelling => spelling.Length > 1 && words.Contains(spelling));
        return whole >= 0 ? 200 - whole
            : part >= 0 ? 100 - part
            : 0;
    }

    /// <summary>For each column found, the places whose values add up to it.</summary>
    public Dictionary<Column, int[]> Choose(IReadOnlyList<Column> wanted)
    {
        foreach (
            string name in options
                .Columns.Keys.Concat(options.Units.Keys)
                .Where(name => wanted.All(column => column.Name != name))
        )
            throw new InputException(
                Header,
                $"This table has no column called {Spelling.Quote(name)} to set. Its columns are {Spelling.List(wanted.Select(column => column.Name), "and")}."
            );
        foreach (Column column in wanted.Where(column => options.Columns.ContainsKey(column.Name)))
            chosen[column] = Stated(options.Columns[column.Name]);
        foreach (
            Column column in wanted
                .Where(column => !chosen.ContainsKey(column))
                .OrderByDescending(column => Free.Select(i => Fit(layout.Headings[i], column)).DefaultIfEmpty().Max())
                .ToArray()
        )
            ByHeading(column);
        ByPosition([.. wanted.Where(column => !column.IsOptional && !chosen.ContainsKey(column))]);
        return wanted.Where(chosen.ContainsKey).ToDictionary(column => column, column => chosen[column]);
    }

    public string Describe(int place) =>
        layout.Headings[place].Text == ""
            ? Invariant($"column {place + 1}")
            : Invariant($"column {place + 1} {Spelling.Quote(layout.Headings[place].Text)}");

    private static bool IsOther(Heading heading, Column column) =>
        column.NotThese.Split(' ', StringSplitOptions.RemoveEmptyEntries).Intersect(heading.Name.Split(' ')).Any();

    private int[] Stated(string name)
    {
        if (int.TryParse(name, InvariantCulture, out int number) && number >= 1 && number <= layout.Width)
            return [number - 1];
        int[] places =
        [
            .. Enumerable
                .Range(0, layout.Headings.Length)
                .Where(i => layout.Headings[i].Text.Equals(name, StringComparison.OrdinalIgnoreCase)),
        ];
        if (places.Length == 0)
            places =
            [
                .. Enumerable
                    .Range(0, layout.Headings.Length)
                    .Where(i => layout.Headings[i].Name == Heading.Words(name) && layout.Headings[i].Name != ""),
            ];
        return places.Length == 1
            ? places
            : throw new InputException(
                Header,
                $"{Spelling.Quote(name)} does not name exactly one column. Choose by heading or number from {Spelling.List(layout.Filled.Take(20).Select(Describe))}."
            );
    }

    private void ByHeading(Column column)
    {
        // Older OpenFOAM logs give the roll moment only as its parts.
        int[] parts =
        [
            .. Free.Where(i =>
                column.Dimension == Dimension.Moment
                && layout.Headings[i].Name is "moment pressure x" or "moment viscous x" or "moment porous x"
            ),
        ];
        int best = Free.Select(i => Fit(layout.Headings[i], column)).DefaultIfEmpty().Max();
        int[] places =
            parts.Length > 0 ? parts
            : best == 0 ? []
            : [.. Free.Where(i => Fit(layout.Headings[i], column) == best)];

        // The same quantity in two units is no ambiguity.
        bool twins =
            places.Select(i => layout.Headings[i].Name).Distinct().Count() == 1
            && places
                .Select(i => column.Dimension.Factor(layout.Headings[i].Unit ?? ""))
                .OfType<double>()
                .Distinct()
                .Count() == places.Length;
        if (places.Length > 1 && parts.Length == 0 && !twins)
            throw new InputException(
                Header,
                $"The {column.Name} could be {Spelling.List(places.Take(20).Select(Describe))}. Choose with {options.Remedy("columns", column.Name, Invariant($"{places[0] + 1}"))}."
            );
        if (places.Length > 0)
            chosen[column] = parts.Length > 0 ? parts : places[..1];
    }

    private void ByPosition(Column[] missing)
    {
        if (missing.Length == 0)
            return;
        int[] free = [.. Free];
        bool Suits(int place, Column column) =>
            !IsOther(layout.Headings[place], column)
            && (
                layout.Headings[place].Unit is not { } unit
                || !Dimension.IsUnit(unit)
                || column.Dimension.Factor(unit) is not null
            );
        if (free.Length != missing.Length || !free.Zip(missing, Suits).All(suits => suits))
        {
            // A unit can still single a column out.
            int[][] byUnit =
            [
                .. missing.Select(column =>
                    Array.FindAll(free, place =>
                        Suits(place, column) && column.Dimension.Factor(layout.Headings[place].Unit ?? "") is not null
                    )
                ),
            ];
            if (
                byUnit.Any(places => places.Length != 1)
                || byUnit.Select(places => places[0]).Distinct().Count() < missing.Length
            )
            {
                throw new InputException(
                    Header,
                    $"No column is clearly the {Spelling.List(missing.Select(column => column.Name))} among {Spelling.List(layout.Filled.Take(20).Select(Describe), "and")}. "
                        + $"Choose with {options.Remedy("columns", missing[0].Name, "NUMBER")}, or add a header that names it."
                        + (
                            layout.Grid.Separator == ',' && layout.HeaderWidth < layout.Width
                                ? " If the commas are decimal marks too, save the file with semicolons."
                                : ""
                        )
                );
            }
            free = [.. byUnit.Select(places => places[0])];
        }
        foreach (var (place, column) in free.Zip(missing))
        {
            chosen[column] = [place];
            if (layout.Headings[place].Name != "")
                warnings.Add(
                    $"{Path.GetFileName(layout.Grid.Path)}: {Describe(place)} is taken as the {column.Name}, though its heading does not say so."
                );
        }
    }
}
