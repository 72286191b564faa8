namespace RollSim.Damping;

/// <summary>
/// Morison's force on each keel (Bassler 2013, eq. A.61), normal to it and positive against positive roll rate.
/// Positive θ lifts the port keel.
/// </summary>
internal sealed class BilgeKeelLanes<T> : TermLanes<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Added to the envelope's square so that it can divide.</summary>
    private const double MinSquare = 1e-30;

    private readonly Buffer<KeelCoefficients<T>> coefficients;
    private readonly ThresholdLanes<T> emergence;
    private readonly bool feelsWaves;
    private readonly bool makesWaves;

    /// <summary>The signal of the flow at the port keel; the starboard keel's follows it.</summary>
    private readonly int flowSignal;
    private readonly Buffer<WetKeel> portKeels;
    private readonly Buffer<WetKeel> starboardKeels;

    public BilgeKeelLanes(TermBlock<T> block, BilgeKeelDamping term)
        : base(block.Block)
    {
        coefficients = block.Coefficients<KeelCoefficients<T>>();
        emergence = new(block, 0);
        feelsWaves = term.OrbitalVelocity;
        makesWaves = term.WaveMaking > 0;
        flowSignal = block.First.Signals + (term.RelativeToWave ? 1 : 0);
        portKeels = block.Block.Memory.Allocate<WetKeel>(Vectors);
        starboardKeels = block.Block.Memory.Allocate<WetKeel>(Vectors);
        InertiaLoss = block.Block.NewRow();
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Evaluate(Stage<T> stage)
    {
        Buffer<T> emerged = emergence.Weigh(stage);
        Buffer<T> angles = emergence.Angles;
        for (nint v = 0; v < Vectors; v++)
        {
            ref KeelCoefficients<T> keel = ref coefficients[v];
            T offset = EnvelopeLanes.FromRest(stage.Roll[v], keel.PortRest, keel.StarboardRest);
            T rate = stage.Rate[v];
            T angle = angles[v];
            T speed = rate * keel.Radius;
            T envelope = Envelope(keel, offset, speed);

            T port;
            T starboard;
            if (feelsWaves)
            {
                T portFlow = speed - stage.Signals[flowSignal][v];
                T starboardFlow = speed - stage.Signals[flowSignal + 1][v];
                port = DragAndLift(keel, portFlow, Envelope(keel, offset, portFlow));
                starboard = DragAndLift(keel, starboardFlow, Envelope(keel, offset, starboardFlow));
            }
            else
            {
                port = DragAndLift(keel, speed, envelope);
                starboard = port;
            }
            if (makesWaves)
            {
                port = T.Fma(WaveDamping(keel, angle), rate, port);
                starboard = T.Fma(WaveDamping(keel, LaneMath.Negate(angle)), rate, starboard);
            }

            T mass = T.Fma(keel.MassPerAmplitude, envelope, keel.Mass);
            T stillWet = 1.0 - emerged[v];
            T portWet = T.IfLess(angle, 0.0, 1.0, stillWet);
            T starboardWet = T.IfLess(angle, 0.0, stillWet, 1.0);
            portKeels[v].Force = port * portWet;
            portKeels[v].Mass = mass * portWet;
            starboardKeels[v].Force = starboard * starboardWet;
            starboardKeels[v].Mass = mass * starboardWet;

            // The ship's inertia holds both keels' added mass, so only what an emerging keel loses is counted here.
            Moment[v] = (portKeels[v].Force + starboardKeels[v].Force) * keel.Radius;
            InertiaLoss[v] = emerged[v] * mass * keel.Radius * keel.Radius;
        }
    }

    public override void Accept(Stage<T> stage) => emergence.Accept(stage);

    [MethodImpl(AggressiveOptimization)]
    public override void Report(Stage<T> stage, Rows<T> rows)
    {
        for (nint v = 0; v < Vectors; v++)
        {
            T acceleration = stage.Acceleration[v];
            T normalAcceleration = acceleration * coefficients[v].Radius;
            rows[0][v] = T.Fnma(InertiaLoss[v], acceleration, Moment[v]);
            rows[1][v] = T.Fma(portKeels[v].Mass, normalAcceleration, portKeels[v].Force);
            rows[2][v] = T.Fma(starboardKeels[v].Mass, normalAcceleration, starboardKeels[v].Force);
        }
    }

    /// <summary>The amplitude of the harmonic motion that has this offset from rest and this speed.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T Envelope(in KeelCoefficients<T> keel, T offset, T speed)
    {
        T swing = speed * keel.RadiansPerSpeed;
        return T.Sqrt(T.Fma(swing, swing, T.Fma(offset, offset, MinSquare)));
    }

    [MethodImpl(AggressiveInlining)]
    private static T DragAndLift(in KeelCoefficients<T> keel, T speed, T envelope)
    {
        T drag = keel.Drag + keel.DragTimesAmplitude / envelope;
        return T.Fma(drag, T.Abs(speed), keel.Lift) * speed;
    }

    /// <summary>Wave-making of a keel raised by <paramref name="angle"/> (Bassler 2013, eq. 6.9).</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static T WaveDamping(in KeelCoefficients<T> keel, T angle)
    {
        LaneMath.SinCosTurns(T.Fma(angle, 1 / Math.Tau, keel.BearingTurns), out _, out T cos);
        T exponent = T.Fnma(keel.DecayOfRadius, cos, keel.DecayOfHeight);
        return keel.WaveMaking * LaneMath.Exp(T.Min(exponent, 0.0));
    }

    /// <summary>What is in the water of one keel: the force that follows its velocity, and its added mass.</summary>
    private struct WetKeel
    {
        public T Force;
        public T Mass;
    }
}
