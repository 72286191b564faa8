using RollSim.Numerics;

namespace RollSim.Solvers;

/// <summary>The method that advances the equation.</summary>
public sealed record Solver
{
    internal const double DefaultTolerance = 1e-7;

    private Solver(double? step, double? tolerance) => (Step, Tolerance) = (step, tolerance);

    /// <summary>The longest Runge–Kutta step, s; null when it is chosen from the ship and the sea.</summary>
    public double? Step { get; }

    /// <summary>The adaptive solver's relative error per step; null for Runge–Kutta.</summary>
    public double? Tolerance { get; }

    /// <summary>Classical fourth-order Runge–Kutta, which runs many realizations at once. A step too long to trust is refused.</summary>
    public static Solver RungeKutta(double? step = null) =>
        new(step is { } given ? ModelException.Positive(given, "solver.step") : null, null);

    /// <summary>Dormand and Prince's 5(4) pair, which stops exactly at thresholds. The tolerance lies between 1e-13 and 1e-3.</summary>
    public static Solver Adaptive(double tolerance = DefaultTolerance) =>
        tolerance is >= 1e-13 and <= 1e-3
            ? new(null, tolerance)
            : throw new ModelException("solver.tolerance", "The tolerance must lie between 1e-13 and 1e-3.");
}

/// <summary>Carries a block's solution forward and samples it on an even grid.</summary>
internal interface IStepper<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>When the solver itself found that its one lane capsized.</summary>
    double? CapsizeTime { get; }

    /// <summary>Writes sample 0 from the initial state.</summary>
    void Begin(Samples<T> samples);

    /// <summary>Writes the samples after sample 0.</summary>
    void Advance(Samples<T> samples);

    /// <summary>Puts a lane whose run is over back at rest, so that it cannot overflow.</summary>
    void Retire(int lane);
}
