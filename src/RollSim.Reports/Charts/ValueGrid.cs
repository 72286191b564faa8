namespace RollSim.Reports.Charts;

/// <summary>The stretch of an axis that a cell of a map covers.</summary>
internal readonly record struct CellSide(double From, double To);

/// <summary>One patch of colour in a map.</summary>
internal readonly record struct MapCell(CellSide X, CellSide Y, double Value, bool IsInDoubt);

/// <summary>Values over two axes, each with at least two places in any order. NaN leaves a cell blank.</summary>
internal sealed class ValueGrid
{
    /// <summary>The value of a cell in which the ship capsizes, and which is worse than any number.</summary>
    public const double Capsized = double.PositiveInfinity;

    /// <summary>A finer grid is merged to this many cells a side, each showing the largest value in it.</summary>
    private const int MostCells = 40;

    private readonly double[,] values;

    /// <param name="x">The places along the first axis.</param>
    /// <param name="y">The places along the second axis.</param>
    /// <param name="valueAt">The value at an index into each.</param>
    public ValueGrid(double[] x, double[] y, Func<int, int, double> valueAt)
    {
        X = x;
        Y = y;
        values = new double[x.Length, y.Length];
        for (int i = 0; i < x.Length; i++)
        {
            for (int j = 0; j < y.Length; j++)
                values[i, j] = valueAt(i, j);
        }
    }

    public double[] X { get; }

    public double[] Y { get; }

    /// <summary>Whether the value at an index into each axis is in doubt. A merged cell is if any in it is.</summary>
    public Func<int, int, bool> IsInDoubt { get; init; } = (_, _) => false;

    public bool HasDoubts => Cells().Any(cell => cell.IsInDoubt);

    public bool HasBlanks => values.Cast<double>().Any(double.IsNaN);

    public bool HasCapsizes => values.Cast<double>().Contains(Capsized);

    /// <summary>Zero if every cell is blank.</summary>
    public double Largest => values.Cast<double>().Where(double.IsFinite).DefaultIfEmpty().Max();

    /// <summary>The cells that are not blank.</summary>
    public IEnumerable<MapCell> Cells()
    {
        List<Strip> rows = Strips(Y);
        foreach (Strip column in Strips(X))
        {
            foreach (Strip row in rows)
            {
                double[] known = [.. ValuesIn(column, row).Where(value => !double.IsNaN(value))];
                if (known.Length > 0)
                    yield return new(column.Side, row.Side, known.Max(), AnyInDoubt(column, row));
            }
        }
    }

    /// <summary>Cuts an axis into strips, each of which reaches halfway to its neighbours.</summary>
    private static List<Strip> Strips(double[] places)
    {
        int[] order = [.. Enumerable.Range(0, places.Length).OrderBy(index => places[index])];
        double[] rising = [.. order.Select(index => places[index])];

        // The outer strips reach as far outwards as inwards.
        double[] extended = [2 * rising[0] - rising[1], .. rising, 2 * rising[^1] - rising[^2]];
        double EdgeBelow(int rank) => (extended[rank] + extended[rank + 1]) / 2;

        int placesPerStrip = (order.Length + MostCells - 1) / MostCells;
        List<Strip> strips = [];
        for (int first = 0; first < order.Length; first += placesPerStrip)
        {
            int end = Math.Min(first + placesPerStrip, order.Length);
            strips.Add(new(order[first..end], new(EdgeBelow(first), EdgeBelow(end))));
        }
        return strips;
    }

    private bool AnyInDoubt(Strip column, Strip row) => column.Indices.Any(i => row.Indices.Any(j => IsInDoubt(i, j)));

    private IEnumerable<double> ValuesIn(Strip column, Strip row)
    {
        foreach (int i in column.Indices)
        {
            foreach (int j in row.Indices)
                yield return values[i, j];
        }
    }

    /// <summary>A row or column of cells, and the places of the grid that it merges.</summary>
    private sealed record Strip(int[] Indices, CellSide Side);
}
