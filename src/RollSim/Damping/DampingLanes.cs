using RollSim.Numerics;

namespace RollSim.Damping;

/// <summary>
/// The state of a block at one instant. Roll, rate and acceleration are each followed by one row for every oscillator
/// that a term adds.
/// </summary>
internal unsafe struct Stage<T>
    where T : unmanaged, ILanes<T>
{
    public double Time;
    public T* Roll,
        Rate,
        Acceleration,
        Signals;

    /// <summary>The state that decides which side of each <see cref="Switch"/> applies. The adaptive solver holds it still through a step.</summary>
    public T* SideRoll,
        SideRate,
        SideSignals;

    public static Stage<T> Allocate(LaneBlock<T> block, int oscillators, int signals)
    {
        T* state = block.Rows(3 * oscillators),
            driving = block.Rows(signals),
            rate = state + oscillators * block.Vectors;
        return new()
        {
            Roll = state,
            Rate = rate,
            Acceleration = rate + oscillators * block.Vectors,
            Signals = driving,
            SideRoll = state,
            SideRate = rate,
            SideSignals = driving,
        };
    }
}

/// <summary>One term's place in a block: each lane's model, and the first rows of state and signal that are the term's own.</summary>
internal sealed unsafe record TermBlock<T>(
    LaneBlock<T> Block,
    Func<int, DampingModel> Model,
    int FirstOscillator,
    int FirstSignal
)
    where T : unmanaged, ILanes<T>
{
    /// <summary>Every lane's <see cref="DampingModel.Coefficients"/>, to be read as a struct of lanes for each vector.</summary>
    public T* Coefficients() => Block.Gather(Model(0).Coefficients.Length, (lane, i) => Model(lane).Coefficients[i]);
}

/// <summary>A damping term at work on a block of lanes.</summary>
internal abstract unsafe class DampingLanes<T>(LaneBlock<T> block)
    where T : unmanaged, ILanes<T>
{
    /// <summary>The moment at the stage last evaluated; positive against positive rate.</summary>
    public readonly T* Moment = block.Rows();

    protected readonly nint Vectors = block.Vectors;

    /// <summary>The inertia that the term takes away at the stage last evaluated; null if it takes none.</summary>
    public T* InertiaLoss { get; protected init; }

    /// <summary>Sets the moment, and the acceleration of the term's own oscillators.</summary>
    public abstract void Evaluate(in Stage<T> stage);

    /// <summary>Tells a term with a history that the solution has reached this state. The first call is the start.</summary>
    public virtual void Accept(in Stage<T> stage) { }

    /// <summary>Writes a row for the whole moment at the stage last evaluated, inertial part included, then one for each output.</summary>
    [MethodImpl(AggressiveOptimization)]
    public virtual void Report(in Stage<T> stage, T* rows) => LaneBlock<T>.Copy(Moment, rows, Vectors);
}
