using MathNet.Numerics;

namespace RollSim.Damping;

/// <summary>
/// A <see cref="UTank"/> on a ship (Holden et al. 2011). With q the rise of the port level and y″ the sway
/// acceleration, its moment is μ·q″ + λ·q, where m·q″ + (b + dq·|q′|)·q′ + κ·q + μ·φ″ + λ·(φ + y″/g) = 0.
/// </summary>
internal sealed class UTankModel : StabiliserModel
{
    /// <summary>Keeps the linear response of an undamped tank finite at its own frequency.</summary>
    private const double MinRatio = 1e-9;

    private readonly UTank tank;
    private readonly SwayAt sway;

    // m, b, κ, λ and μ
    private readonly double mass;
    private readonly double friction;
    private readonly double spring;
    private readonly double weightLever;
    private readonly double inertiaLever;

    /// <summary>λ/g</summary>
    private readonly double perSway;

    /// <summary>μ, with the part of the sway that roll brings with it.</summary>
    private readonly double perRollAcceleration;

    public UTankModel(UTank tank, Ship ship)
    {
        this.tank = tank;
        sway = SwayAt.Point(ship, forward: 0);
        spring = 2 * ship.Gravity * tank.MassPerLevel;
        mass = spring * Math.Pow(tank.NaturalPeriod(ship) / Math.Tau, 2);
        friction = 2 * tank.Ratio * Math.Sqrt(mass * spring);
        perSway = tank.MassPerLevel * tank.Width;
        weightLever = ship.Gravity * perSway;
        inertiaLever = perSway * (tank.Level + tank.DuctBelowG);
        perRollAcceleration = inertiaLever + perSway * sway.PerRoll;
    }

    public override LaneShape Shape => new Form();

    public override string StateName => "level_m";

    public override int Oscillators => 1;

    public override IReadOnlyList<WaveSignal> Signals => [sway.FromWaves];

    /// <summary>The part of μ·q″ that follows φ″.</summary>
    public override double InertiaShift => -inertiaLever * perRollAcceleration / mass;

    public override double[] Coefficients =>
        [
            friction / mass,
            tank.Quadratic / mass,
            spring / mass,
            weightLever / mass,
            perSway / mass,
            perRollAcceleration / mass,
            inertiaLever,
            weightLever,
            1 / tank.Room,
        ];

    public override double MaxDampingSlope(double rate) => 0;

    public override LinearForm Linearise(double stateRate)
    {
        double damping = friction + 8 / (3 * Math.PI) * tank.Quadratic * stateRate;
        damping = Math.Max(damping, 2 * MinRatio * Math.Sqrt(mass * spring));
        return new(
            Own: new Polynomial(spring, damping, mass),
            FromRoll: new Polynomial(-weightLever, 0, -perRollAcceleration),
            MomentOfState: new Polynomial(weightLever, 0, inertiaLever)
        )
        {
            FromSignal = -perSway,
        };
    }

    public override TermLanes<T> CreateLanes<T>(TermBlock<T> block) => new UTankLanes<T>(block);

    private sealed record Form : LaneShape;
}

/// <summary>The tank in lanes. It finds q″ with φ″ left out, and adds that part once it is known.</summary>
internal sealed class UTankLanes<T> : TermLanes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly Buffer<Coefficients> coefficients;
    private readonly StageRows own;

    public UTankLanes(TermBlock<T> block)
        : base(block.Block)
    {
        coefficients = block.Coefficients<Coefficients>();
        own = block.First;
        FollowsRoll = true;
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Evaluate(Stage<T> stage)
    {
        Buffer<T> level = stage.Positions[own.Oscillators];
        Buffer<T> flow = stage.Velocities[own.Oscillators];
        Buffer<T> acceleration = stage.Accelerations[own.Oscillators];
        Buffer<T> sway = stage.Signals[own.Signals];
        Buffer<T> roll = stage.Roll;
        Buffer<T> moment = Moment;
        for (nint v = 0; v < Vectors; v++)
        {
            ref Coefficients c = ref coefficients[v];
            T damping = T.Fma(c.Quadratic, T.Abs(flow[v]), c.Friction) * flow[v];
            T tilt = T.Fma(c.PerRoll, roll[v], c.PerSway * sway[v]);
            T withRollHeld = T.Fnma(c.Spring, level[v], LaneMath.Negate(damping + tilt));
            acceleration[v] = withRollHeld;
            moment[v] = T.Fma(c.InertiaLever, withRollHeld, c.WeightLever * level[v]);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public override void FollowRoll(Stage<T> stage)
    {
        Buffer<T> acceleration = stage.Accelerations[own.Oscillators];
        Buffer<T> ofRoll = stage.Acceleration;
        for (nint v = 0; v < Vectors; v++)
            acceleration[v] = T.Fnma(coefficients[v].PerRollAcceleration, ofRoll[v], acceleration[v]);
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Report(Stage<T> stage, Rows<T> rows)
    {
        Buffer<T> level = stage.Positions[own.Oscillators];
        Buffer<T> acceleration = stage.Accelerations[own.Oscillators];
        for (nint v = 0; v < Vectors; v++)
        {
            ref Coefficients c = ref coefficients[v];
            rows[0][v] = T.Fma(c.InertiaLever, acceleration[v], c.WeightLever * level[v]);
            rows[StabiliserModel.StateRow][v] = level[v];
            rows[StabiliserModel.LimitUseRow][v] = T.Abs(level[v]) * c.PerRoom;
        }
    }

    /// <summary>The first six are those of the fluid's equation over its mass.</summary>
    private readonly record struct Coefficients(
        T Friction,
        T Quadratic,
        T Spring,
        T PerRoll,
        T PerSway,
        T PerRollAcceleration,
        T InertiaLever,
        T WeightLever,
        T PerRoom
    );
}
