namespace RollSim.IO.Tables;

/// <summary>Collects one column's values in SI.</summary>
internal sealed class ColumnReader
{
    /// <summary>Far above any real value, and small enough that its cube is still finite.</summary>
    private const double TooLarge = 1e100;

    private readonly Layout layout;
    private readonly TableOptions options;
    private readonly BlockList<double> values = new();

    /// <summary>As stated by the user or the file; null if neither does.</summary>
    private readonly string? unit;
    private readonly double factor = 1;

    /// <summary>Null unless the column holds clock stamps.</summary>
    private readonly ElapsedClock? clock;

    private bool hasSides;
    private bool hasOtherUnit;

    public ColumnReader(Column column, int[] places, Layout layout, TableOptions options)
    {
        Column = column;
        Places = places;
        this.layout = layout;
        this.options = options;

        string firstCell = layout.FirstData.Cell(places[0]);
        if (column.Dimension == Dimension.Time && ClockStamp.Parse(firstCell) is not null)
        {
            clock = new();
            unit = "clock stamps";
            return;
        }
        unit = options.Units.GetValueOrDefault(column.Name) ?? UnitInFile(firstCell);
        factor = unit is null ? BareFactor() : FactorOf(unit);
        if (!options.Units.ContainsKey(column.Name))
            FindDoubts();
    }

    public Column Column { get; }

    /// <summary>The file's columns, from 0, whose values add up to it.</summary>
    public int[] Places { get; }

    /// <summary>Warnings of words and units that were not acted on.</summary>
    public List<Warning> Doubts { get; } = [];

    private Dimension Dimension => Column.Dimension;

    private Heading Heading => layout.Headings[Places[0]];

    private string FileName => layout.Grid.FileName;

    /// <summary>The values added, with <paramref name="describe"/> to say which places they came from.</summary>
    public TableColumn Result(Func<int, string> describe)
    {
        string source = string.Join(" + ", Places.Select(describe));
        return new(values.TakeAll(), unit, source, Heading.Name)
        {
            Factor = factor,
            HasSides = hasSides,
            Places = Places,
        };
    }

    /// <summary>Reads this column's cell of a row. Gives null, or what is wrong with it.</summary>
    public string? TryRead(GridRow row, out double value)
    {
        value = 0;
        foreach (int place in Places)
        {
            string cell = row.Cell(place);
            if (Column.MayBeMissing && Cells.IsNoReading(cell))
            {
                value = double.NaN;
                return null;
            }
            if (cell == "")
                return $"The {Column.Name} is missing. Fill in the cell, or remove the row.";
            if (cell == Cells.FormulaWithoutValue)
                return $"The {Column.Name} is a formula with no saved value. "
                    + "Open the workbook in a spreadsheet program and save it again.";
            if ((ReadWithSide(row, place) ?? ReadCell(cell)) is not { } part || Math.Abs(part) >= TooLarge)
            {
                string expected = clock is null ? "a number" : "a clock time";
                return $"The {Column.Name} is {Spelling.Quote(cell)}, which is not {expected}. Correct the cell.";
            }
            value += part;
        }
        return null;
    }

    public void Add(double value) => values.Add(value);

    public bool IsEmptyIn(GridRow row) => Places.All(place => row.Cell(place) == "");

    private void FindDoubts()
    {
        // The heading of one part says nothing against a sum.
        if (Places.Length == 1 && HeadingWords.Doubt(FileName, Heading, Column, unit) is { } doubt)
            Doubts.Add(doubt);
        if (unit is not null)
            return;

        foreach (GridRow row in layout.Titles)
        {
            if (Heading.LooseWords(row.Text).FirstOrDefault(IsOther) is not { } mentioned)
                continue;
            Doubts.Add(UnitInTitleWarning(row.Line, mentioned));
            return;
        }

        bool IsOther(string word) =>
            (word == "%" || Layout.IsUnusualUnit(word)) && Dimension.Factor(word) is { } its && its != factor;
    }

    /// <summary>A value labelled with a side, in its cell or the next; null if it has no such label.</summary>
    private double? ReadWithSide(GridRow row, int place)
    {
        if (!Column.MayHaveSides)
            return null;
        string next = row.Cell(place + 1);
        string text = SidedNumber.IsSide(next) ? $"{row.Cell(place)} {next}" : row.Cell(place);
        if (SidedNumber.Parse(text) is not { } sided)
            return null;
        hasSides = true;
        return ReadCell(sided.Size) is { } size ? sided.Sign * size : null;
    }

    /// <summary>The unit in the heading, beside the first number, or in the lines above.</summary>
    private string? UnitInFile(string firstCell)
    {
        if (Heading.Unit is not null)
            return Heading.Unit;
        string besideNumber = Numbers.SplitUnit(firstCell).Unit;
        if (Dimension.HasUnit(besideNumber))
            return besideNumber;
        if (Heading.Name != "" && HeadingWords.UnitAmid(Heading.Text, Column) is { } amidWords)
            return amidWords;
        return Dimension == Dimension.Angle ? FoamAngleUnit() : null;
    }

    /// <summary>
    /// OpenFOAM's logs of motion have a line such as <c># Angle Units : radians</c>. Newer ones give exponents, and
    /// then any factor to radians: <c>[ : 0 1]</c> or <c>[ : 0 1 : 0.0174533]</c>.
    /// </summary>
    private string? FoamAngleUnit()
    {
        foreach (GridRow row in layout.Preamble)
        {
            if (!row.Text.StartsWith("Angle Units", StringComparison.OrdinalIgnoreCase))
                continue;
            string written = row.Text.Split(':', 2)[^1].Trim();
            string last = written.TrimEnd(']', ' ').Split(' ', ':')[^1];
            if (!Numbers.TryParse(last, out double toRadians))
                return written;
            return toRadians switch
            {
                1 => "rad",
                > 0.0174 and < 0.0176 => "deg",
                _ => written,
            };
        }
        return null;
    }

    private double BareFactor()
    {
        if (!Dimension.NeedsUnit)
            return Dimension.BareFactor;
        string remedy = options.Remedy("units", Column.Name, Dimension.Examples[1]);
        throw new InputException(
            new(layout.Grid.Path),
            $"The {Column.Name} has no unit. Put it in the heading, or state it, as in {remedy}."
        );
    }

    private double FactorOf(string stated)
    {
        string lettersAndDigits = Heading.Words(stated.Replace('²', '2')).Replace(" ", "", StringComparison.Ordinal);
        if (Column.OpenUnits.Contains(lettersAndDigits))
            return 1;
        if (Dimension.Factor(stated) is { } known)
            return known;

        string remedy = options.Remedy("units", Column.Name, Dimension.Examples.First(example => example != ""));
        string ifGarbled = layout.Grid.IsEncodingGuessed ? " If the heading looks wrong, save the file as UTF-8." : "";
        throw new InputException(
            new(layout.Grid.Path, layout.HeaderLine ?? 0),
            $"The {Column.Name} is given in {Spelling.Quote(stated)}, which is not a unit of {Dimension.Name}. "
                + $"Check the column, or state its unit, as in {remedy}.{ifGarbled}"
        );
    }

    /// <summary>A cell's value in SI; null if it cannot be read.</summary>
    private double? ReadCell(string cell)
    {
        if (clock is not null)
            return ClockStamp.Parse(cell) is { } stamp ? clock.Advance(stamp) : null;
        if (Cells.TryNumber(cell, layout.Decimal, out double value))
            return value * factor;

        // A cell may have a unit of its own. A dash or a 1 is one only in a heading.
        var (number, ownUnit) = Numbers.SplitUnit(cell);
        if (ownUnit is "-" or "1" || !Cells.TryNumber(number, layout.Decimal, out value))
            return null;
        if (Dimension.Factor(ownUnit) is not { } ownFactor)
            return null;

        // A per cent is the same number under any heading.
        if (unit is not null && ownFactor != factor && ownUnit != "%" && !hasOtherUnit)
        {
            hasOtherUnit = true;
            Doubts.Add(UnitsDisagreeWarning(ownUnit));
        }
        return value * ownFactor;
    }

    private Warning UnitInTitleWarning(int line, string mentioned)
    {
        string remedy = options.Remedy("units", Column.Name, mentioned);
        string text =
            Invariant($"{FileName}: line {line} mentions {mentioned}, but the {Column.Name} has no unit of its own ")
            + $"and is read in {Dimension.BareUnit}. State its unit, as in {remedy}.";
        return new Warning("unit_in_title", text, ("line", line)).About($"{FileName}: {Column.Name}");
    }

    private Warning UnitsDisagreeWarning(string ofCells)
    {
        string text =
            $"{FileName}: the {Column.Name} is stated to be in {unit}, but cells are marked {ofCells} and are read so. "
            + "If that is wrong, take the unit out of the cells or their format.";
        return new Warning("units_disagree", text).About($"{FileName}: {Column.Name}");
    }
}
