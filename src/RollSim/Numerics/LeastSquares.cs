using MathNet.Numerics.LinearAlgebra;
using MathNetVector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace RollSim.Numerics;

/// <summary>
/// Linear least squares, free or constrained (Lawson and Hanson 1974, ch. 23). The matrix A is given by its rows.
/// </summary>
internal static class LeastSquares
{
    /// <summary>A gradient below this share of |b| is rounding error.</summary>
    private const double NegligibleGradient = 1e-13;

    /// <summary>An unknown is seldom freed more than a few times, so this limit only stops a cycle.</summary>
    private const int MaxRoundsPerUnknown = 30;

    /// <summary>Minimises |A·x − b|.</summary>
    public static double[] Solve(IReadOnlyList<double[]> rows, IReadOnlyList<double> b)
    {
        var qr = QrFactors.Of(rows, b);
        return (qr.InverseR * qr.Projection).ToArray();
    }

    /// <summary>(AᵀA)⁻¹, which is the covariance of the solution for errors of unit variance.</summary>
    public static double[][] Covariance(IReadOnlyList<double[]> rows)
    {
        Matrix<double> inverse = QrFactors.Of(rows, new double[rows.Count]).InverseR;
        return inverse.TransposeAndMultiply(inverse).ToRowArrays();
    }

    /// <summary>
    /// Minimises |A·x − b| with no element of x negative (their algorithm NNLS). All start held at zero, and each round
    /// frees the one that lowers the error fastest.
    /// </summary>
    public static double[] NonNegative(IReadOnlyList<double[]> rows, IReadOnlyList<double> b)
    {
        int unknowns = rows[0].Length;
        var x = new double[unknowns];
        List<int> free = [];
        double[] norms = ColumnNorms(rows, unknowns);
        double negligible = NegligibleGradient * Math.Sqrt(b.Sum(value => value * value));
        int maxRounds = MaxRoundsPerUnknown * Math.Min(unknowns, rows.Count);
        for (int round = 0; round < maxRounds && free.Count < unknowns; round++)
        {
            double[] gradient = ScaledGradient(rows, b, x, norms);
            IEnumerable<int> held = Enumerable.Range(0, unknowns).Except(free);
            int entering = held.MaxBy(j => gradient[j]);
            if (gradient[entering] <= negligible)
                break;

            free.Add(entering);
            MoveToFeasibleOptimum(rows, b, x, free);
            bool fellBackToZero = !free.Contains(entering);
            if (fellBackToZero)
                break;
        }
        return x;
    }

    /// <summary>
    /// Minimises |A·x − b| subject to G·x ≥ h, with a relative <paramref name="margin"/> to spare (their problem LSI).
    /// With z = R·x − Qᵀ·b it asks for the shortest z that meets the constraints, whose dual is a non-negative problem.
    /// </summary>
    public static double[] Constrained(
        IReadOnlyList<double[]> rows,
        IReadOnlyList<double> b,
        IReadOnlyList<double[]> g,
        IReadOnlyList<double> h,
        double margin
    )
    {
        var qr = QrFactors.Of(rows, b);
        int unknowns = qr.InverseR.RowCount;
        Matrix<double> constraints = Matrix<double>.Build.DenseOfRowArrays(g) * qr.InverseR;

        // The dual has a column for each constraint: its unit normal, then its bound over the solution's size.
        double size = Math.Max(qr.Projection.L2Norm(), 1e-300);
        double[][] dual = [.. Enumerable.Range(0, unknowns + 1).Select(_ => new double[g.Count])];
        double[] bounds = dual[unknowns];
        for (int j = 0; j < g.Count; j++)
        {
            MathNetVector normal = constraints.Row(j);
            double norm = normal.L2Norm();
            for (int i = 0; i < unknowns; i++)
                dual[i][j] = normal[i] / norm;
            bounds[j] = (h[j] - normal * qr.Projection) / norm / size + margin;
        }

        var target = new double[unknowns + 1];
        target[unknowns] = 1;
        double[] multipliers = NonNegative(dual, target);
        double scale = size / (1 - Dot(bounds, multipliers));
        MathNetVector z = MathNetVector.Build.Dense(unknowns, i => Dot(dual[i], multipliers) * scale);
        return (qr.InverseR * (qr.Projection + z)).ToArray();
    }

    public static double Dot(double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    /// <summary>The length of each column of a matrix.</summary>
    public static double[] ColumnNorms(IReadOnlyList<double[]> rows, int columns)
    {
        var norms = new double[columns];
        for (int j = 0; j < columns; j++)
            norms[j] = Math.Sqrt(rows.Sum(row => row[j] * row[j]));
        return norms;
    }

    /// <summary>Aᵀ·(b − A·x) as if each column had unit length, so that unknowns in different units compare.</summary>
    private static double[] ScaledGradient(
        IReadOnlyList<double[]> rows,
        IReadOnlyList<double> b,
        double[] x,
        double[] norms
    )
    {
        var gradient = new double[x.Length];
        for (int i = 0; i < rows.Count; i++)
        {
            double residual = b[i] - Dot(rows[i], x);
            for (int j = 0; j < x.Length; j++)
            {
                if (norms[j] > 0)
                    gradient[j] += rows[i][j] * residual / norms[j];
            }
        }
        return gradient;
    }

    /// <summary>Moves the free unknowns towards their optimum, and holds at zero each one that would pass it.</summary>
    private static void MoveToFeasibleOptimum(
        IReadOnlyList<double[]> rows,
        IReadOnlyList<double> b,
        double[] x,
        List<int> free
    )
    {
        double[] FreePart(double[] row) => [.. free.Select(j => row[j])];

        while (free.Count > 0)
        {
            double[] optimum = Solve([.. rows.Select(FreePart)], b);
            double shareOfWay = 1;
            int? firstAtZero = null;
            for (int i = 0; i < free.Count; i++)
            {
                double now = x[free[i]];
                double shareToZero = now > 0 ? now / (now - optimum[i]) : 0;
                if (optimum[i] <= 0 && shareToZero <= shareOfWay)
                {
                    shareOfWay = shareToZero;
                    firstAtZero = free[i];
                }
            }

            for (int i = 0; i < free.Count; i++)
                x[free[i]] += shareOfWay * (optimum[i] - x[free[i]]);
            if (firstAtZero is not { } blocked)
                return;
            x[blocked] = 0;
            free.Remove(blocked);
        }
    }
}
