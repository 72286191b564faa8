namespace RollSim.Numerics;

/// <summary>
/// A Levenberg–Marquardt fit. Unlike MathNet's, it survives trial points at which the model cannot be computed.
/// </summary>
/// <param name="Parameters">The best parameters found.</param>
/// <param name="Residuals">The model's errors there.</param>
/// <param name="Jacobian">For each residual, its derivative by each parameter.</param>
internal sealed record NonlinearFit(double[] Parameters, double[] Residuals, double[][] Jacobian)
{
    private const int MostRounds = 40;

    /// <summary>The step of the finite differences, which suits parameters of order 1.</summary>
    private const double Nudge = 1e-7;

    // Caution is Marquardt's λ. Near zero it gives the Gauss–Newton step; more gives a shorter one, closer to downhill.
    private const double FirstCaution = 1e-4;
    private const double MostCaution = 1e4;
    private const double CautionAfterFailure = 20;
    private const double CautionAfterSuccess = 0.03;

    // The fit has converged when an all but undamped step gains less than this share of the error.
    private const double NegligibleGain = 1e-5;
    private const double NegligibleCaution = 1e-5;

    /// <summary>The root mean square residual.</summary>
    public double Rms => Math.Sqrt(LeastSquares.Dot(Residuals, Residuals) / Residuals.Length);

    /// <summary>Minimises the sum of squared residuals; null if the model fails at the start.</summary>
    /// <param name="residuals">The model's errors at given parameters, or null where it fails.</param>
    /// <param name="start">The first guess. Parameters should be of order 1.</param>
    public static NonlinearFit? Minimise(Func<double[], double[]?> residuals, double[] start)
    {
        if (residuals(start) is not { } first)
            return null;

        var fit = new NonlinearFit(start, first, []);
        double caution = FirstCaution;
        for (int round = 0; round < MostRounds; round++)
        {
            fit = fit with { Jacobian = fit.Differentiate(residuals) };
            NonlinearFit? better = null;
            while (better is null && caution < MostCaution)
            {
                better = fit.TryStep(residuals, caution);
                caution *= better is null ? CautionAfterFailure : CautionAfterSuccess;
            }
            if (better is null)
                return fit;

            bool gainedLittle = better.Rms > fit.Rms * (1 - NegligibleGain);
            if (gainedLittle && caution < NegligibleCaution)
                return better;
            fit = better;
        }
        return fit;
    }

    /// <summary>The Jacobian by forward differences. A parameter whose nudge makes the model fail gets zeros.</summary>
    private double[][] Differentiate(Func<double[], double[]?> residuals)
    {
        double[][] jacobian = Array.ConvertAll(Residuals, _ => new double[Parameters.Length]);
        for (int j = 0; j < Parameters.Length; j++)
        {
            double[] nudged = [.. Parameters];
            nudged[j] += Nudge;
            if (residuals(nudged) is not { } moved)
                continue;
            for (int i = 0; i < Residuals.Length; i++)
                jacobian[i][j] = (moved[i] - Residuals[i]) / Nudge;
        }
        return jacobian;
    }

    /// <summary>The fit one step on; null if the model fails there or fits no better.</summary>
    private NonlinearFit? TryStep(Func<double[], double[]?> residuals, double caution)
    {
        double[] noChange = new double[Parameters.Length];
        double[] step = LeastSquares.Solve([.. Jacobian, .. Restraints(caution)], [.. Residuals, .. noChange]);
        double[] trial = [.. Parameters.Zip(step, (value, change) => value - change)];
        if (residuals(trial) is not { } found)
            return null;

        var candidate = new NonlinearFit(trial, found, Jacobian);
        return candidate.Rms < Rms ? candidate : null;
    }

    /// <summary>An extra equation for each parameter, which resists its change in proportion to its effect.</summary>
    private double[][] Restraints(double caution)
    {
        double[] effects = LeastSquares.ColumnNorms(Jacobian, Parameters.Length);
        var rows = new double[Parameters.Length][];
        for (int j = 0; j < rows.Length; j++)
        {
            rows[j] = new double[Parameters.Length];
            rows[j][j] = Math.Sqrt(caution) * effects[j];
        }
        return rows;
    }
}
