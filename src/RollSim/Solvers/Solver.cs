namespace RollSim.Solvers;

/// <summary>The method that advances the equation.</summary>
public sealed record Solver
{
    internal const double DefaultTolerance = 1e-7;

    private Solver(double? step, double? tolerance)
    {
        Step = step;
        Tolerance = tolerance;
    }

    /// <summary>The longest Runge–Kutta step, s; null when it is chosen from the ship and the sea.</summary>
    public double? Step { get; }

    /// <summary>The adaptive solver's relative error per step; null for Runge–Kutta.</summary>
    public double? Tolerance { get; }

    /// <summary>
    /// Keeps Runge–Kutta in double precision. Otherwise most random forcing runs in single precision, which is nearly
    /// twice as fast and moves results by about a millionth.
    /// </summary>
    public bool AlwaysDouble { get; init; }

    internal bool IsAdaptive => Tolerance is not null;

    /// <summary>
    /// Classical fourth-order Runge–Kutta, which runs many realizations at once. A step too long to trust is refused.
    /// </summary>
    public static Solver RungeKutta(double? step = null)
    {
        if (step is { } given)
            ModelException.Positive(given, "solver.step");
        return new(step, null);
    }

    /// <summary>
    /// Dormand and Prince's 5(4) pair, which stops exactly at thresholds. The tolerance lies between 1e-13 and 1e-3.
    /// </summary>
    public static Solver Adaptive(double tolerance = DefaultTolerance)
    {
        if (tolerance is not (>= 1e-13 and <= 1e-3))
            throw new ModelException("solver.tolerance", "The tolerance must lie between 1e-13 and 1e-3.");
        return new(null, tolerance);
    }
}
