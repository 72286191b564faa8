using MathNet.Numerics.LinearAlgebra;

namespace RollSim.Numerics;

/// <summary>Linear least squares, free or constrained (Lawson and Hanson, Solving Least Squares Problems, ch. 23).</summary>
internal static class LeastSquares
{
    /// <summary>Minimises |A·x − b|.</summary>
    public static double[] Solve(IReadOnlyList<double[]> rows, IReadOnlyList<double> b)
    {
        var (inverse, projected) = Factor(rows, b);
        return (inverse * projected).ToArray();
    }

    /// <summary>(AᵀA)⁻¹, which is the covariance of the solution for errors of unit variance.</summary>
    public static double[][] Covariance(IReadOnlyList<double[]> rows)
    {
        Matrix<double> inverse = Factor(rows, new double[rows.Count]).Inverse;
        return inverse.TransposeAndMultiply(inverse).ToRowArrays();
    }

    /// <summary>Minimises |A·x − b| with no element of x negative.</summary>
    public static double[] NonNegative(IReadOnlyList<double[]> rows, IReadOnlyList<double> b)
    {
        int n = rows[0].Length;
        var x = new double[n];
        var free = new List<int>();
        double[] norms = [.. Enumerable.Range(0, n).Select(j => Math.Sqrt(rows.Sum(row => row[j] * row[j])))];
        double floor = 1e-13 * Math.Sqrt(b.Sum(v => v * v));
        for (int round = 0; round < 30 * Math.Min(n, rows.Count); round++)
        {
            var gradient = new double[n];
            for (int i = 0; i < rows.Count; i++)
            {
                double residual = b[i] - Dot(rows[i], x);
                for (int j = 0; j < n; j++)
                    gradient[j] += norms[j] > 0 ? rows[i][j] * residual / norms[j] : 0;
            }
            int entering = Enumerable.Range(0, n).Except(free).DefaultIfEmpty(-1).MaxBy(j => j < 0 ? 0 : gradient[j]);
            if (entering < 0 || gradient[entering] <= floor)
                break;
            free.Add(entering);
            MoveToFeasibleOptimum(rows, b, x, free);
            if (!free.Contains(entering))
                break;
        }
        return x;
    }

    /// <summary>Minimises |A·x − b| subject to G·x ≥ h, with a relative <paramref name="margin"/> to spare.</summary>
    public static double[] Constrained(
        IReadOnlyList<double[]> rows,
        IReadOnlyList<double> b,
        IReadOnlyList<double[]> g,
        IReadOnlyList<double> h,
        double margin
    )
    {
        var (inverse, projected) = Factor(rows, b);
        Matrix<double> constraints = Matrix<double>.Build.DenseOfRowArrays(g) * inverse;
        int n = inverse.RowCount;
        double size = Math.Max(projected.L2Norm(), 1e-300);
        double[][] dual = [.. Enumerable.Range(0, n + 1).Select(_ => new double[g.Count])];
        for (int j = 0; j < g.Count; j++)
        {
            Vector<double> row = constraints.Row(j);
            double norm = row.L2Norm();
            for (int i = 0; i < n; i++)
                dual[i][j] = row[i] / norm;
            dual[n][j] = (h[j] - row * projected) / norm / size + margin;
        }
        var target = new double[n + 1];
        target[n] = 1;
        double[] multipliers = NonNegative(dual, target);
        double scale = size / (1 - Dot(dual[n], multipliers));
        return (
            inverse * (projected + Vector<double>.Build.Dense(n, i => Dot(dual[i], multipliers) * scale))
        ).ToArray();
    }

    public static double Dot(double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    private static void MoveToFeasibleOptimum(
        IReadOnlyList<double[]> rows,
        IReadOnlyList<double> b,
        double[] x,
        List<int> free
    )
    {
        while (free.Count > 0)
        {
            double[] z = Solve([.. rows.Select(row => free.Select(j => row[j]).ToArray())], b);
            double share = 1;
            int blocking = -1;
            for (int i = 0; i < free.Count; i++)
            {
                double reach = x[free[i]] > 0 ? x[free[i]] / (x[free[i]] - z[i]) : 0;
                if (z[i] <= 0 && reach <= share)
                    (share, blocking) = (reach, free[i]);
            }
            for (int i = 0; i < free.Count; i++)
                x[free[i]] += share * (z[i] - x[free[i]]);
            if (blocking < 0)
                return;
            x[blocking] = 0;
            free.Remove(blocking);
        }
    }

    /// <summary>R⁻¹ and Qᵀ·b of A = Q·R. Columns are scaled, and a tiny ridge keeps R regular when they are dependent.</summary>
    private static (Matrix<double> Inverse, Vector<double> Projected) Factor(
        IReadOnlyList<double[]> rows,
        IReadOnlyList<double> b
    )
    {
        int m = rows.Count,
            n = rows[0].Length;
        var scales = new double[n];
        var columns = new double[n + 1][];
        for (int j = 0; j <= n; j++)
        {
            double[] column = columns[j] = new double[m + n];
            for (int i = 0; i < m; i++)
                column[i] = j < n ? rows[i][j] : b[i];
            if (j == n)
                break;
            scales[j] = Math.Sqrt(Dot(column, column)) is > 0 and var norm ? 1 / norm : 1;
            for (int i = 0; i < m; i++)
                column[i] *= scales[j];
            column[m + j] = 1e-10;
        }

        // Modified Gram–Schmidt on [A b] is backward stable, and for these thin matrices several times quicker than MathNet's QR.
        var r = Matrix<double>.Build.Dense(n, n + 1);
        for (int j = 0; j < n; j++)
        {
            double[] q = columns[j];
            double length = r[j, j] = Math.Sqrt(Dot(q, q));
            for (int i = 0; i < q.Length; i++)
                q[i] /= length;
            for (int k = j + 1; k <= n; k++)
            {
                double[] later = columns[k];
                double along = r[j, k] = Dot(q, later);
                for (int i = 0; i < q.Length; i++)
                    later[i] -= along * q[i];
            }
        }
        return (r.SubMatrix(0, n, 0, n).Inverse().MapIndexed((i, _, value) => value * scales[i]), r.Column(n));
    }
}
