using RollSim.IO.Text;

namespace RollSim.IO.Tables;

/// <summary>Collects one column's values in SI.</summary>
internal sealed class ColumnReader
{
    private const double Day = 86400;
    private readonly Column column;
    private readonly int[] places;
    private readonly Layout layout;
    private readonly List<double> values = [];
    private readonly double factor;
    private readonly string? unit;
    private readonly bool isClock;
    private (double Seconds, string Date)? lastStamp;
    private double clockOffset;

    public ColumnReader(Column column, int[] places, Layout layout, TableOptions options)
    {
        (this.column, this.places, this.layout) = (column, places, layout);
        string first = layout.FirstCells.ElementAtOrDefault(places[0]) ?? "",
            inCell = Numbers.SplitUnit(first).Unit;
        isClock = column.Dimension == Dimension.Time && Cells.TryClock(first, out _, out _);
        unit = isClock
            ? "clock stamps"
            : options.Units.GetValueOrDefault(column.Name)
                ?? layout.Headings[places[0]].Unit
                ?? (column.Dimension.Factor(inCell) is null ? FoamAngleUnit() : inCell);
        bool open =
            unit is not null
            && column.OpenUnits.Contains(
                Heading.Words(unit.Replace('²', '2')).Replace(" ", "", StringComparison.Ordinal)
            );
        factor =
            isClock || open ? 1
            : unit is null ? column.Dimension.BareFactor
            : column.Dimension.Factor(unit)
                ?? throw new InputException(
                    new(layout.Grid.Path, layout.Preamble.LastOrDefault()?.Line ?? 0),
                    $"The {column.Name} is given in {Spelling.Quote(unit)}, which is not a unit of {column.Dimension.Name}. Check the column, or state its unit, as in {options.Remedy("units", column.Name, column.Dimension.Examples.First(example => example != ""))}."
                );
        if (unit is null && column.Dimension.NeedsUnit)
            throw new InputException(
                new(layout.Grid.Path),
                $"The {column.Name} has no unit. Put it in the heading, or state it, as in {options.Remedy("units", column.Name, column.Dimension.Examples[1])}."
            );
    }

    public TableColumn Result(string source) => new([.. values], unit, source, layout.Headings[places[0]].Name);

    /// <summary>Reads this column's cell of a row. Gives null, or what is wrong with it.</summary>
    public string? TryRead(GridRow row, out double value)
    {
        value = 0;
        foreach (int place in places)
        {
            string cell = place < row.Cells.Length ? row.Cells[place] : "";
            if (cell == "")
                return $"The {column.Name} is missing. Fill in the cell, or remove the row.";
            if (!(isClock ? TryClock(cell, out double part) : TryQuantity(cell, out part)) || !(Math.Abs(part) < 1e100))
                return $"The {column.Name} is {Spelling.Quote(cell)}, which is not {(isClock ? "a clock time" : "a number")}. Correct the cell.";
            value += part;
        }
        return null;
    }

    public void Add(double value) => values.Add(value);

    private string? FoamAngleUnit() =>
        column.Dimension == Dimension.Angle
            ? Array
                .Find(layout.Preamble, row => row.Text.StartsWith("Angle Units", StringComparison.OrdinalIgnoreCase))
                ?.Text.Split(':')[^1]
                .Trim()
            : null;

    private bool TryQuantity(string cell, out double value)
    {
        double? scale = factor;
        if (!Cells.TryNumber(cell, layout.Decimal, out value))
        {
            var (number, own) = Numbers.SplitUnit(cell);
            scale =
                own is not ("-" or "1") && Cells.TryNumber(number, layout.Decimal, out value)
                    ? column.Dimension.Factor(own)
                    : null;
        }
        value *= scale ?? 0;
        return scale is not null;
    }

    /// <summary>Seconds from the first stamp, carried over midnight.</summary>
    private bool TryClock(string cell, out double seconds)
    {
        if (!Cells.TryClock(cell, out seconds, out string date))
            return false;
        if (lastStamp is not { } last)
            clockOffset = -seconds;
        else if (date != last.Date || (date == "" && last.Seconds - seconds > Day - 3600))
            clockOffset += Day;
        lastStamp = (seconds, date);
        seconds = Math.Round(seconds + clockOffset, 9);
        return true;
    }
}
