using RollSim.Solvers;

namespace RollSim.Ensembles;

/// <summary>One ship with its damping in one sea: all that a simulation needs. SI units and radians.</summary>
/// <param name="Ship">The ship.</param>
/// <param name="Duration">The length of each realization, s, not counting the warm-up.</param>
public sealed record RollCase(Ship Ship, double Duration)
{
    /// <summary>The damping terms, which add.</summary>
    public IReadOnlyList<DampingTerm> Damping { get; init; } = [];

    /// <summary>The wave systems, which add; none is calm water.</summary>
    public IReadOnlyList<Sea> Seas { get; init; } = [];

    /// <summary>The wind, if any.</summary>
    public Wind? Wind { get; init; }

    /// <summary>An applied moment, if any.</summary>
    public AppliedMoment? Moment { get; init; }

    /// <summary>Forward speed, m/s.</summary>
    public double Speed { get; init; }

    /// <summary>
    /// Roll at the start of the warm-up. Unless it is set, the ship starts upright or at its list or loll; a warm-up
    /// under random forcing, with no ramp, starts at the static heel. A ship with GZ in waves starts 1° from there.
    /// </summary>
    public double InitialRoll
    {
        get => StatedInitialRoll ?? Ship.Gz.Equilibrium + Disturbance;
        init => StatedInitialRoll = value;
    }

    /// <summary>Roll rate at the start of the warm-up.</summary>
    public double InitialRate { get; init; }

    /// <summary>
    /// Time run before t = 0 and left out of the results. Null chooses it from the damping under random forcing, and is
    /// 0 otherwise.
    /// </summary>
    public double? Warmup { get; init; }

    /// <summary>The time over which waves, wind and applied moment build up from the start of the warm-up.</summary>
    public double Ramp { get; init; }

    /// <summary>The time between rows of a replay; null for about twenty to the period.</summary>
    public double? OutputStep { get; init; }

    /// <summary>The solver; Runge–Kutta with a safe step by default.</summary>
    public Solver Solver { get; init; } = Solver.RungeKutta();

    /// <summary>How many realizations to run. Forcing that is not random has only one.</summary>
    public int Realizations { get; init; } = 1;

    /// <summary>Chooses the random seas. Cases with the same seas and seed meet the same waves.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>If given, more realizations are added until this is met.</summary>
    public Precision? Until { get; init; }

    /// <summary>
    /// With <see cref="RateMethod.Rare"/> the failure rate is found to <see cref="Precision.FailureRate"/>, or 20 %, by
    /// whichever method is cheaper. The realizations give the other statistics as before.
    /// </summary>
    public RateMethod Method { get; init; }

    /// <summary>The places at which lateral acceleration is wanted.</summary>
    public IReadOnlyList<ShipPoint> Points { get; init; } = [];

    /// <summary>What counts as a failure and as a capsize.</summary>
    public Limits Limits { get; init; } = new();

    /// <summary>Null if the ship starts where it lies at rest.</summary>
    internal double? StatedInitialRoll { get; init; }

    /// <summary>In head seas an exactly upright ship would stay so, however prone it is to parametric roll.</summary>
    internal double Disturbance => Ship.GzInWaves is null ? 0 : Math.PI / 180;
}
