namespace RollSim.Numerics;

/// <summary>A Levenberg–Marquardt fit that survives trial points at which the model cannot be computed, which MathNet's does not.</summary>
internal sealed record NonlinearFit(double[] Parameters, double[] Residuals, double[][] Jacobian)
{
    public double Rms => Math.Sqrt(LeastSquares.Dot(Residuals, Residuals) / Residuals.Length);

    /// <summary>Null if the model fails at the start. Parameters should be of order 1; <paramref name="residuals"/> gives null where it fails.</summary>
    public static NonlinearFit? Minimise(Func<double[], double[]?> residuals, double[] start)
    {
        const double nudge = 1e-7;
        if (residuals(start) is not { } first)
            return null;
        var fit = new NonlinearFit(start, first, []);
        double caution = 1e-4;
        for (int round = 0; round < 40; round++)
        {
            double[] at = fit.Parameters,
                now = fit.Residuals;
            double[]?[] moved =
            [
                .. at.Select((_, j) => residuals([.. at.Select((value, k) => k == j ? value + nudge : value)])),
            ];
            double[][] jacobian =
            [
                .. now.Select(
                    (value, i) => Array.ConvertAll(moved, column => column is null ? 0 : (column[i] - value) / nudge)
                ),
            ];
            double[] norms = [.. at.Select((_, j) => Math.Sqrt(jacobian.Sum(row => row[j] * row[j])))];
            fit = fit with { Jacobian = jacobian };
            NonlinearFit? better = null;
            for (; better is null && caution < 1e4; caution *= better is null ? 20 : 0.03)
            {
                double[] step = LeastSquares.Solve(
                    [
                        .. jacobian,
                        .. norms.Select(
                            (norm, j) => at.Select((_, k) => k == j ? Math.Sqrt(caution) * norm : 0).ToArray()
                        ),
                    ],
                    [.. now, .. new double[at.Length]]
                );
                double[] trial = [.. at.Zip(step, (value, change) => value - change)];
                if (
                    residuals(trial) is { } found
                    && new NonlinearFit(trial, found, jacobian) is var candidate
                    && candidate.Rms < fit.Rms
                )
                    better = candidate;
            }
            if (better is null || (better.Rms > fit.Rms * (1 - 1e-5) && caution < 1e-5))
                return better ?? fit;
            fit = better;
        }
        return fit;
    }
}
