namespace RollSim.Numerics;

/// <summary>A long curve with an index of even cells, so that reading it takes as long whatever its length.</summary>
internal sealed class IndexedCurve
{
    private readonly double[] xs;
    private readonly double[] ys;
    private readonly double cellsPerUnit;

    /// <summary>For each cell, the last point before it; for the first cell, the first point.</summary>
    private readonly int[] pointBefore;

    public IndexedCurve(Curve curve)
    {
        Curve = curve;
        xs = curve.Xs;
        ys = curve.Ys;
        Greatest = ys.Max();
        cellsPerUnit = xs.Length / (xs[^1] - xs[0]);
        pointBefore = new int[xs.Length + 2];
        int point = 0;
        for (int cell = 0; cell < pointBefore.Length; cell++)
        {
            while (point + 2 < xs.Length && CellOf(xs[point + 1]) < cell)
                point++;
            pointBefore[cell] = point;
        }
    }

    public Curve Curve { get; }

    /// <summary>The greatest of the curve's values.</summary>
    public double Greatest { get; }

    /// <summary>The same as <see cref="Curve.At"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public double At(double x)
    {
        if (!(x > xs[0]))
            return ys[0];
        if (x >= xs[^1])
            return ys[^1];

        // A cell holds about one point, unless the points are crowded there.
        int cell = CellOf(x);
        int below = pointBefore[cell];
        int above = pointBefore[cell + 1] + 1;
        while (above - below > 1)
        {
            int middle = (below + above) / 2;
            if (xs[middle] <= x)
                below = middle;
            else
                above = middle;
        }
        double share = (x - xs[below]) / (xs[above] - xs[below]);
        return ys[below] + share * (ys[above] - ys[below]);
    }

    [MethodImpl(AggressiveInlining)]
    private int CellOf(double x) => Math.Min((int)((x - xs[0]) * cellsPerUnit), xs.Length);
}
