using RollSim.Numerics;

namespace RollSim.Damping;

/// <summary>The force on each keel, normal to it and positive against positive roll rate. Positive θ lifts the port keel.</summary>
internal sealed unsafe class BilgeKeelLanes<T> : DampingLanes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly KeelCoefficients<T>* coefficients;
    private readonly ThresholdLanes<T> emergence;
    private readonly bool feelsWaves,
        makesWaves;
    private readonly nint flowRow;

    /// <summary>For port and then starboard: the force that follows the velocity, and the wetted added mass.</summary>
    private readonly T* forces,
        masses;

    public BilgeKeelLanes(TermBlock<T> block, BilgeKeelDamping term)
        : base(block.Block)
    {
        coefficients = (KeelCoefficients<T>*)block.Coefficients();
        (emergence, feelsWaves, makesWaves) = (new(block, 0), term.OrbitalVelocity, term.WaveMaking > 0);
        flowRow = (block.FirstSignal + (term.RelativeToWave ? 1 : 0)) * Vectors;
        forces = block.Block.Rows(2);
        masses = block.Block.Rows(2);
        InertiaLoss = block.Block.Rows();
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Evaluate(in Stage<T> stage)
    {
        T* weights = emergence.Weigh(stage),
            angles = emergence.Angles;
        for (nint v = 0; v < Vectors; v++)
        {
            KeelCoefficients<T>* c = coefficients + v;
            T roll = stage.Roll[v],
                rate = stage.Rate[v],
                speed = rate * c->Radius,
                angle = angles[v],
                weight = weights[v];
            T envelope = Envelope(c, roll, speed),
                mass = T.Fma(c->MassPerAmplitude, envelope, c->Mass),
                port,
                starboard;
            if (feelsWaves)
            {
                T portFlow = speed - stage.Signals[flowRow + v],
                    starboardFlow = speed - stage.Signals[flowRow + Vectors + v];
                port = Force(c, portFlow, Envelope(c, roll, portFlow));
                starboard = Force(c, starboardFlow, Envelope(c, roll, starboardFlow));
            }
            else
            {
                port = starboard = Force(c, speed, envelope);
            }
            if (makesWaves)
            {
                port = T.Fma(WaveDamping(c, angle), rate, port);
                starboard = T.Fma(WaveDamping(c, angle ^ -0.0), rate, starboard);
            }
            T portWet = T.IfLess(angle, 0.0, 1.0, 1.0 - weight),
                starboardWet = T.IfLess(angle, 0.0, 1.0 - weight, 1.0);
            forces[v] = port *= portWet;
            forces[Vectors + v] = starboard *= starboardWet;
            masses[v] = mass * portWet;
            masses[Vectors + v] = mass * starboardWet;
            Moment[v] = (port + starboard) * c->Radius;
            InertiaLoss[v] = weight * mass * c->Radius * c->Radius;
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Report(in Stage<T> stage, T* rows)
    {
        for (nint v = 0; v < Vectors; v++)
        {
            T normal = stage.Acceleration[v] * coefficients[v].Radius;
            rows[v] = T.Fnma(InertiaLoss[v], stage.Acceleration[v], Moment[v]);
            rows[Vectors + v] = T.Fma(masses[v], normal, forces[v]);
            rows[2 * Vectors + v] = T.Fma(masses[Vectors + v], normal, forces[Vectors + v]);
        }
    }

    /// <summary>The amplitude of the harmonic motion that passes through this state, kept off zero so that it can divide.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T Envelope(KeelCoefficients<T>* c, T roll, T speed)
    {
        T swing = speed * c->RadiansPerSpeed;
        return T.Sqrt(T.Fma(swing, swing, T.Fma(roll, roll, 1e-30)));
    }

    [MethodImpl(AggressiveInlining)]
    private static T Force(KeelCoefficients<T>* c, T speed, T envelope) =>
        T.Fma(c->Drag + c->DragTimesAmplitude / envelope, T.Abs(speed), c->Lift) * speed;

    /// <summary>Bassler's eq. 6.9 for a keel raised by <paramref name="angle"/>.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static T WaveDamping(KeelCoefficients<T>* c, T angle)
    {
        LaneMath.SinCosTurns(T.Fma(angle, 1 / Math.Tau, c->BearingTurns), out _, out T cos);
        return c->WaveMaking * LaneMath.Exp(T.Min(T.Fnma(c->DecayOfRadius, cos, c->DecayOfHeight), 0.0));
    }
}
