using MathNet.Numerics;

namespace RollSim.Damping;

/// <summary>
/// <see cref="Fins"/> at a speed U. Their moment is pairs·ρ·U²·area·arm·slope·clamp(δ + arm·φ′/U, ±stall), where
/// δ′ = clamp((clamp(gain·φ′, ±max angle) − δ)/lag, ±max rate). At rest they are held still.
/// </summary>
internal sealed class FinModel(Fins fins, double speed, double density) : StabiliserModel
{
    private const int MinStepsPerCycle = 400;
    private const int StepsPerLag = 4;

    private readonly FinLaw<Lanes1> law = new(
        MomentPerIncidence: fins.Pairs * density * speed * speed * fins.Area * fins.Arm * fins.LiftSlope,
        IncidencePerRate: speed > 0 ? fins.Arm / speed : 0,
        Gain: speed > 0 ? fins.Gain : 0,
        PerLag: 1 / fins.Lag,
        MaxAngle: fins.MaxAngle ?? double.PositiveInfinity,
        MaxRate: fins.MaxRate ?? double.PositiveInfinity,
        Stall: fins.Stall ?? double.PositiveInfinity
    );

    public override LaneShape Shape => new Form();

    public override string StateName => "angle_deg";

    public override double StateUnit => Angle.FromDegrees(1);

    public override bool Saturates => (fins.MaxAngle ?? fins.MaxRate ?? fins.Stall) is not null;

    public override int Lags => 1;

    public override double[] Coefficients => Array.ConvertAll(law.Fields, each => each.Value);

    public override double MaxDampingSlope(double rate) => (law.MomentPerIncidence * law.IncidencePerRate).Value;

    public override LinearForm Linearise(double stateRate) =>
        new(
            Own: new Polynomial(1.0, fins.Lag),
            FromRoll: new Polynomial(0.0, law.Gain.Value),
            MomentOfState: new Polynomial(law.MomentPerIncidence.Value)
        )
        {
            MomentOfRoll = new Polynomial(0.0, MaxDampingSlope(stateRate)),
        };

    /// <summary>The limits have no closed form, so the fins are led through cycles until they repeat.</summary>
    public override double? Equivalent(double amplitude, double frequency)
    {
        double period = Math.Tau / frequency;
        int steps = (int)Math.Max(MinStepsPerCycle, StepsPerLag * period / fins.Lag);
        int cycles = 4 + (int)(10 * fins.Lag / period);
        double step = period / steps;
        double RateAt(double place) => amplitude * frequency * Math.Cos(Math.Tau * place / steps);

        Lanes1 angle = 0.0;
        double work = 0;
        for (int i = 0; i < cycles * steps; i++)
        {
            if (i >= (cycles - 1) * steps)
                work += law.Moment(angle, RateAt(i)).Value * RateAt(i);
            Lanes1 halfway = angle + law.Turning(angle, RateAt(i)) * (step / 2);
            angle += law.Turning(halfway, RateAt(i + 0.5)) * step;
        }
        return 2 * work / (steps * Math.Pow(amplitude * frequency, 2));
    }

    public override TermLanes<T> CreateLanes<T>(TermBlock<T> block) => new FinLanes<T>(block);

    private sealed record Form : LaneShape;
}

/// <summary>The fins' equations, in terms of their angle and the roll rate.</summary>
internal readonly record struct FinLaw<T>(
    T MomentPerIncidence,
    T IncidencePerRate,
    T Gain,
    T PerLag,
    T MaxAngle,
    T MaxRate,
    T Stall
)
    where T : unmanaged, ILanes<T>
{
    public T[] Fields => [MomentPerIncidence, IncidencePerRate, Gain, PerLag, MaxAngle, MaxRate, Stall];

    [MethodImpl(AggressiveInlining)]
    public T Moment(T angle, T rate) => MomentPerIncidence * Clamp(Incidence(angle, rate), Stall);

    [MethodImpl(AggressiveInlining)]
    public T Turning(T angle, T rate) => Clamp(WantedTurning(angle, rate), MaxRate);

    /// <summary>The most that is asked of the angle, the rate or the lift, as a share of its limit.</summary>
    [MethodImpl(AggressiveInlining)]
    public T LimitUse(T angle, T rate)
    {
        T ofAngle = T.Abs(Gain * rate) / MaxAngle;
        T ofRate = T.Abs(WantedTurning(angle, rate)) / MaxRate;
        return T.Max(T.Max(ofAngle, ofRate), T.Abs(Incidence(angle, rate)) / Stall);
    }

    [MethodImpl(AggressiveInlining)]
    private static T Clamp(T value, T limit) => T.Min(T.Max(value, LaneMath.Negate(limit)), limit);

    [MethodImpl(AggressiveInlining)]
    private T Incidence(T angle, T rate) => T.Fma(IncidencePerRate, rate, angle);

    [MethodImpl(AggressiveInlining)]
    private T WantedTurning(T angle, T rate) => (Clamp(Gain * rate, MaxAngle) - angle) * PerLag;
}

/// <summary>The fins in lanes.</summary>
internal sealed class FinLanes<T>(TermBlock<T> block) : TermLanes<T>(block.Block)
    where T : unmanaged, ILanes<T>
{
    private readonly Buffer<FinLaw<T>> laws = block.Coefficients<FinLaw<T>>();
    private readonly int row = block.First.Lags;

    [MethodImpl(AggressiveOptimization)]
    public override void Evaluate(Stage<T> stage)
    {
        Buffer<T> angle = stage.Lags[row];
        Buffer<T> turning = stage.LagRates[row];
        Buffer<T> rate = stage.Rate;
        Buffer<T> moment = Moment;
        for (nint v = 0; v < Vectors; v++)
        {
            turning[v] = laws[v].Turning(angle[v], rate[v]);
            moment[v] = laws[v].Moment(angle[v], rate[v]);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Report(Stage<T> stage, Rows<T> rows)
    {
        Buffer<T> angle = stage.Lags[row];
        Buffer<T> rate = stage.Rate;
        for (nint v = 0; v < Vectors; v++)
        {
            rows[0][v] = Moment[v];
            rows[StabiliserModel.StateRow][v] = angle[v] * (180 / Math.PI);
            rows[StabiliserModel.LimitUseRow][v] = laws[v].LimitUse(angle[v], rate[v]);
        }
    }
}
