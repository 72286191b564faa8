namespace RollSim.Reports.Charts;

/// <summary>The stretch of an axis that a cell of a map covers.</summary>
internal readonly record struct CellSide(double From, double To)
{
    public double[] Linspace(int count) => Numeric.Linspace(From, To, count);
}

/// <summary>One patch of colour in a map.</summary>
internal readonly record struct MapCell(CellSide X, CellSide Y, double Value, bool IsInDoubt)
{
    public bool IsOverLimit { get; init; }

    public bool IsUndecided { get; init; }
}

/// <summary>The border between two cells of a map. One of its sides has no length.</summary>
internal readonly record struct CellEdge(CellSide X, CellSide Y);

/// <summary>Values over two axes, each with at least two places in any order. NaN leaves a cell blank.</summary>
/// <param name="x">The places along the first axis.</param>
/// <param name="y">The places along the second axis.</param>
/// <param name="valueAt">The value at an index into each.</param>
internal sealed class ValueGrid(double[] x, double[] y, Func<int, int, double> valueAt)
{
    /// <summary>The value of a cell in which the ship capsizes, and which is worse than any number.</summary>
    public const double Capsized = double.PositiveInfinity;

    /// <summary>A finer grid is merged to this many cells a side, each showing the largest value in it.</summary>
    private const int MaxCells = 40;

    private const double Rounding = 1e-9;

    private readonly double[][] values = [.. x.Select((_, i) => y.Select((_, j) => valueAt(i, j)).ToArray())];
    private readonly List<Strip> columns = Strips(x);
    private readonly List<Strip> rows = Strips(y);

    public double[] Y { get; } = y;

    /// <summary>Whether the value at an index into each axis is in doubt. A merged cell is if any in it is.</summary>
    public Func<int, int, bool> IsInDoubt { get; init; } = (_, _) => false;

    /// <summary>Whether a value is over its limit. A merged cell is if any in it is.</summary>
    public Func<int, int, bool> IsOverLimit { get; init; } = (_, _) => false;

    /// <summary>Whether a value's interval straddles its limit. A merged cell's does if any in it does.</summary>
    public Func<int, int, bool> IsUndecided { get; init; } = (_, _) => false;

    /// <summary>Whether the least value is the worst, so that a merged cell shows that.</summary>
    public bool MergesToLeast { get; init; }

    /// <summary>The legend's name for the contour of the limit; null if there is no limit.</summary>
    public string? LimitName { get; init; }

    /// <summary>The values that are neither blank nor capsized.</summary>
    public IEnumerable<double> Figures => AllValues.Where(double.IsFinite);

    public bool HasDoubts => Cells().Any(cell => cell.IsInDoubt);

    public bool HasBlanks => AllValues.Any(double.IsNaN);

    public bool HasCapsizes => AllValues.Contains(Capsized);

    /// <summary>Zero if every cell is blank.</summary>
    public double Largest => Figures.DefaultIfEmpty().Max();

    private IEnumerable<double> AllValues => values.SelectMany(column => column);

    /// <summary>The cells that are not blank.</summary>
    public IEnumerable<MapCell> Cells() => columns.SelectMany(_ => rows, CellAt).OfType<MapCell>();

    /// <summary>The edges that part cells over the limit from the rest. Nothing is interpolated.</summary>
    /// <param name="closesAfter">The length after which the first axis meets its own start, as a circle does.</param>
    public IEnumerable<CellEdge> Contour(double closesAfter = double.PositiveInfinity)
    {
        bool isClosed = columns[^1].Side.To - columns[0].Side.From > closesAfter - Rounding;
        foreach (var (i, column) in columns.Index())
        {
            bool hasNextColumn = i + 1 < columns.Count || isClosed;
            Strip nextColumn = columns[(i + 1) % columns.Count];
            foreach (var (j, row) in rows.Index())
            {
                MapCell? cell = CellAt(column, row);
                if (hasNextColumn && LimitParts(cell, CellAt(nextColumn, row)))
                    yield return new(new(column.Side.To, column.Side.To), row.Side);
                if (j + 1 < rows.Count && LimitParts(cell, CellAt(column, rows[j + 1])))
                    yield return new(column.Side, new(row.Side.To, row.Side.To));
            }
        }
    }

    /// <summary>The outer edges of the grid along cells that are over the limit, which close the contour.</summary>
    /// <param name="closesAfter">The length after which the first axis meets its own start, and so has no ends.</param>
    public IEnumerable<CellEdge> Rim(double closesAfter)
    {
        var across = new CellSide(columns[0].Side.From, columns[^1].Side.To);
        var up = new CellSide(rows[0].Side.From, rows[^1].Side.To);
        bool hasEnds = across.To - across.From < closesAfter - Rounding;
        foreach (MapCell cell in Cells().Where(cell => cell.IsOverLimit))
        {
            foreach (double end in SharedEnds(cell.Y, up))
                yield return new(cell.X, new(end, end));
            foreach (double end in hasEnds ? SharedEnds(cell.X, across) : [])
                yield return new(new(end, end), cell.Y);
        }
    }

    private static IEnumerable<double> SharedEnds(CellSide side, CellSide whole) =>
        new[] { side.From, side.To }.Where(end => end == whole.From || end == whole.To);

    private static bool LimitParts(MapCell? first, MapCell? second) =>
        first is { } one && second is { } other && one.IsOverLimit != other.IsOverLimit;

    /// <summary>Cuts an axis into strips, each of which reaches halfway to its neighbours.</summary>
    private static List<Strip> Strips(double[] places)
    {
        int[] order = [.. Enumerable.Range(0, places.Length).OrderBy(index => places[index])];
        double[] rising = [.. order.Select(index => places[index])];

        // The outer strips reach as far outwards as inwards.
        double[] extended = [2 * rising[0] - rising[1], .. rising, 2 * rising[^1] - rising[^2]];
        double EdgeBelow(int rank) => (extended[rank] + extended[rank + 1]) / 2;

        int placesPerStrip = (order.Length + MaxCells - 1) / MaxCells;
        List<Strip> strips = [];
        for (int first = 0; first < order.Length; first += placesPerStrip)
        {
            int end = Math.Min(first + placesPerStrip, order.Length);
            strips.Add(new(order[first..end], new(EdgeBelow(first), EdgeBelow(end))));
        }
        return strips;
    }

    /// <summary>Null if the cell is blank.</summary>
    private MapCell? CellAt(Strip column, Strip row)
    {
        bool Any(Func<int, int, bool> holds) => column.Indices.Any(i => row.Indices.Any(j => holds(i, j)));
        IEnumerable<double> merged = column.Indices.SelectMany(_ => row.Indices, (i, j) => values[i][j]);
        double[] known = [.. merged.Where(value => !double.IsNaN(value))];
        if (known.Length == 0)
            return null;
        return new(column.Side, row.Side, MergesToLeast ? known.Min() : known.Max(), Any(IsInDoubt))
        {
            IsOverLimit = Any(IsOverLimit),
            IsUndecided = Any(IsUndecided),
        };
    }

    /// <summary>A row or column of cells, and the places of the grid that it merges.</summary>
    private sealed record Strip(int[] Indices, CellSide Side);
}
