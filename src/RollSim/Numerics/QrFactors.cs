using MathNet.Numerics.LinearAlgebra;
using MathNetVector = MathNet.Numerics.LinearAlgebra.Vector<double>;
using Simd = System.Numerics.Vector<double>;

namespace RollSim.Numerics;

/// <summary>What least squares needs of A = Q·R: the x that minimises |A·x − b| is R⁻¹·(Qᵀ·b).</summary>
/// <param name="InverseR">R⁻¹.</param>
/// <param name="Projection">Qᵀ·b.</param>
internal readonly record struct QrFactors(Matrix<double> InverseR, MathNetVector Projection)
{
    /// <summary>A diagonal of this size, set under the unit columns, keeps R regular when they are dependent.</summary>
    private const double Ridge = 1e-10;

    public static QrFactors Of(IReadOnlyList<double[]> rows, IReadOnlyList<double> b)
    {
        int unknowns = rows[0].Length;
        int height = rows.Count + unknowns;
        var columns = new double[unknowns + 1][];
        var scales = new double[unknowns];
        for (int j = 0; j < unknowns; j++)
        {
            var column = new double[height];
            for (int i = 0; i < rows.Count; i++)
                column[i] = rows[i][j];
            scales[j] = ScaleToUnitLength(column);
            column[rows.Count + j] = Ridge;
            columns[j] = column;
        }

        var rightSide = new double[height];
        for (int i = 0; i < rows.Count; i++)
            rightSide[i] = b[i];
        columns[unknowns] = rightSide;

        Matrix<double> r = Orthogonalise(columns);
        Matrix<double> scaledInverse = r.SubMatrix(0, unknowns, 0, unknowns).Inverse();
        Matrix<double> inverse = scaledInverse.MapIndexed((row, _, value) => value * scales[row]);
        return new(inverse, r.Column(unknowns));
    }

    /// <summary>Returns the factor that it applied.</summary>
    private static double ScaleToUnitLength(double[] column)
    {
        double length = Math.Sqrt(LeastSquares.Dot(column, column));
        double scale = length > 0 ? 1 / length : 1;
        for (int i = 0; i < column.Length; i++)
            column[i] *= scale;
        return scale;
    }

    /// <summary>
    /// Turns the columns of [A b] into Q by modified Gram–Schmidt, and returns [R Qᵀ·b]. This is backward stable, and
    /// for these thin matrices several times quicker than MathNet's QR.
    /// </summary>
    private static Matrix<double> Orthogonalise(double[][] columns)
    {
        int unknowns = columns.Length - 1;
        var r = Matrix<double>.Build.Dense(unknowns, unknowns + 1);
        for (int j = 0; j < unknowns; j++)
        {
            double[] q = columns[j];
            double length = Math.Sqrt(LeastSquares.Dot(q, q));
            r[j, j] = length;
            for (int i = 0; i < q.Length; i++)
                q[i] /= length;

            for (int k = j + 1; k < columns.Length; k++)
            {
                double[] later = columns[k];
                double along = LeastSquares.Dot(q, later);
                r[j, k] = along;
                Subtract(later, along, q);
            }
        }
        return r;
    }

    /// <summary>Takes a multiple of one column from another. This and the dot dominate a kernel's fit.</summary>
    private static void Subtract(double[] target, double times, double[] source)
    {
        int i = 0;
        for (; i + Simd.Count <= target.Length; i += Simd.Count)
            (new Simd(target, i) - times * new Simd(source, i)).CopyTo(target, i);
        for (; i < target.Length; i++)
            target[i] -= times * source[i];
    }
}
