using MathNet.Numerics.Interpolation;

namespace RollSim.Ships;

/// <summary>A GZ spline cut into cells of equal width, so that a lane finds its cell by one multiplication.</summary>
internal sealed class SplineCells
{
    /// <summary>Unevenly spaced knots are resampled to this many cells.</summary>
    private const int ResampledCells = 1024;

    /// <summary>How far a knot may lie from an even grid and still count as on it, rad.</summary>
    private const double EvenTolerance = 1e-7;

    private readonly double[] coefficients;
    private readonly int count;
    private readonly double start;
    private readonly double span;
    private readonly bool isOdd;

    /// <param name="spline">The curve.</param>
    /// <param name="knots">Those of its knots that the cells are to cover.</param>
    /// <param name="isOdd">Whether the knots start at zero, and the other side is their mirror image.</param>
    public SplineCells(CubicSpline spline, double[] knots, bool isOdd)
    {
        this.isOdd = isOdd;
        start = knots[0];
        span = knots[^1] - knots[0];
        count = AreEven(knots) ? knots.Length - 1 : ResampledCells;
        double width = span / count;
        IEnumerable<double> middles = Enumerable.Range(0, count).Select(cell => start + (cell + 0.5) * width);
        coefficients = [.. middles.SelectMany(middle => TaylorCoefficients(spline, middle, width))];
    }

    /// <summary>The cubic about the middle of a cell, in a variable that runs from −½ to ½ across it.</summary>
    private static double[] TaylorCoefficients(CubicSpline spline, double middle, double width)
    {
        double curvatureChange = spline.Differentiate2(middle + width / 4) - spline.Differentiate2(middle - width / 4);
        return
        [
            spline.Interpolate(middle),
            spline.Differentiate(middle) * width,
            spline.Differentiate2(middle) * width * width / 2,
            curvatureChange * width * width / 3,
        ];
    }

    private bool AreEven(double[] knots)
    {
        int gaps = knots.Length - 1;
        return knots.Index().All(knot => Math.Abs(knot.Item - start - span * knot.Index / gaps) < EvenTolerance);
    }

    /// <summary>
    /// The cells in lanes. The end cells serve beyond the table only in the step that ends in a capsize.
    /// </summary>
    public readonly struct Levers<T> : ILevers<T>
        where T : unmanaged, ILanes<T>
    {
        private readonly CubicCells cells;

        /// <summary>Picks out the heel's sign for an odd curve, and nothing for any other.</summary>
        private readonly T signMask;
        private readonly T cellsPerRadian;
        private readonly T placeOfUpright;
        private readonly T lastCell;

        public Levers(SplineCells table, LaneMemory memory)
        {
            double scale = table.count / table.span;
            cells = CubicCells.For<T>(memory, table.coefficients);
            signMask = table.isOdd ? LaneMath.SignBit : 0.0;
            cellsPerRadian = scale;
            placeOfUpright = -table.start * scale - 0.5;
            lastCell = table.count - 1;
        }

        [MethodImpl(AggressiveInlining)]
        public T At(nint vector, T heel)
        {
            T sign = heel & signMask;
            T place = T.Fma(heel ^ sign, cellsPerRadian, placeOfUpright);
            T cell = T.Max(T.Min(place, lastCell), 0.0) + LaneMath.Rounder<T>();
            T fromMiddle = place - (cell - LaneMath.Rounder<T>());
            return T.LookUp(cells, cell).At(fromMiddle) ^ sign;
        }
    }
}
