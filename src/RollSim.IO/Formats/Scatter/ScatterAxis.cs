using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>The heights or the periods of a scatter table, which gives each bin's middle in SI.</summary>
internal sealed class ScatterAxis
{
    private readonly Column column;
    private readonly char decimalMark;
    private readonly ScatterBin[] bins;
    private readonly string? statedUnit;
    private readonly string usualUnit;

    /// <param name="column">The height or the period.</param>
    /// <param name="labels">Every label along the axis.</param>
    /// <param name="decimalMark">That of the file.</param>
    /// <param name="options">What the user has said, whose unit overrides the file's.</param>
    /// <param name="headedUnit">The unit that applies if no label has one.</param>
    public ScatterAxis(Column column, string[] labels, char decimalMark, TableOptions options, string headedUnit)
    {
        this.column = column;
        this.decimalMark = decimalMark;
        bins = [.. labels.Distinct().Select(ScatterBin.Parse).OfType<ScatterBin>()];
        statedUnit = options.Units.GetValueOrDefault(column.Name);
        usualUnit = Array.Find(bins, bin => bin.Unit != "")?.Unit ?? headedUnit;
    }

    /// <summary>One for each open bin whose middle was asked for.</summary>
    public HashSet<Warning> Warnings { get; } = [];

    public double Middle(string label, Location location)
    {
        ScatterBin bin = ScatterBin.Parse(label) ?? throw NotABin(label, location);
        if (!bin.IsOpen)
        {
            Edges edges = EdgesOf(bin, location);
            return edges.Width >= 0 ? edges.Middle : throw NotABin(label, location);
        }

        double middle = MiddleOfOpen(bin, label, location);
        Warnings.Add(OpenBinWarning(Path.GetFileName(location.File), label, middle));
        return middle;
    }

    /// <summary>An open bin is taken to be as wide as its neighbour, but not to reach below zero.</summary>
    private double MiddleOfOpen(ScatterBin bin, string label, Location location)
    {
        bool isOpenAbove = bin.High == "";
        double edge = InSi(isOpenAbove ? bin.Low : bin.High, bin, location);
        IEnumerable<Edges> closed = bins.Where(each => !each.IsOpen).Select(each => EdgesOf(each, location));
        Edges[] nearest = [.. closed.OrderBy(each => Math.Abs(each.Middle - edge))];
        double width = nearest switch
        {
            [{ Width: > 0 } range, ..] => range.Width,
            [Edges first, Edges second, ..] => Math.Abs(first.Middle - second.Middle),
            _ => throw NotABin(label, location),
        };
        return isOpenAbove ? edge + width / 2 : edge - Math.Min(width, edge) / 2;
    }

    private Edges EdgesOf(ScatterBin bin, Location location) =>
        new(InSi(bin.Low, bin, location), InSi(bin.High, bin, location));

    private double InSi(string number, ScatterBin bin, Location location)
    {
        if (!Cells.TryNumber(number, decimalMark, out double value))
            throw NotABin(number, location);
        string ownUnit = bin.Unit == "" ? usualUnit : bin.Unit;
        string unit = statedUnit ?? ownUnit;
        if (column.Dimension.Factor(unit) is { } factor)
            return value * factor;
        throw new InputException(
            location,
            $"The {column.Name} is given in {Spelling.Quote(unit)}, which is not a unit of {column.Dimension.Name}. "
                + "Correct the unit; or, if the table is turned, give scatter.heights: down or across."
        );
    }

    private InputException NotABin(string label, Location location) =>
        new(
            location,
            $"{Spelling.Quote(label)} cannot be read as a {column.Name}. "
                + "Give the middle of each bin, or its range, as in 2.5 or 2-3."
        );

    private Warning OpenBinWarning(string file, string label, double middle)
    {
        string taken = $"{Plain(middle, 4)} {column.Dimension.BareUnit}";
        string text =
            $"The open bin {Spelling.Quote(label)} of {file} is taken as {taken}, as if it were as wide as the next. "
            + "To choose another value, write it in the label's place.";
        Warning warning =
            column == ScatterReader.Height
                ? new Warning("scatter_open_height", text, ("height_m", middle))
                : new Warning("scatter_open_period", text, ("period_s", middle));
        return warning.About($"{file} {label}");
    }

    /// <summary>The ends of a bin, in SI.</summary>
    private sealed record Edges(double Low, double High)
    {
        public double Middle => (Low + High) / 2;

        public double Width => High - Low;
    }
}
