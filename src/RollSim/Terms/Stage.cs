namespace RollSim.Terms;

/// <summary>How many rows of each kind an equation has, or how many of them come before a term's own.</summary>
/// <param name="Oscillators">Second-order states. Roll is the first.</param>
/// <param name="Lags">First-order states.</param>
/// <param name="Signals">Functions of time. The heeling moment is the first.</param>
internal readonly record struct StageRows(int Oscillators, int Lags, int Signals)
{
    /// <summary>The rows of an equation with no terms.</summary>
    public static StageRows RollAlone => new(1, 0, 1);

    /// <summary>The rows that states and their derivatives take together.</summary>
    public int StateRows => 3 * Oscillators + 2 * Lags;

    public StageRows With(TermModel term) =>
        new(Oscillators + term.Oscillators, Lags + term.Lags, Signals + term.Signals.Count);
}

/// <summary>The state of a block at one instant, with its derivatives and the signals that drive it.</summary>
internal sealed class Stage<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Makes a stage at rest.</summary>
    /// <param name="block">Its lanes.</param>
    /// <param name="rows">Its size.</param>
    /// <param name="sameTimeAs">A stage that is always at the same time, and so can share its signals.</param>
    /// <param name="sides">See <see cref="Sides"/>; by default the stage itself.</param>
    public Stage(LaneBlock<T> block, StageRows rows, Stage<T>? sameTimeAs = null, Stage<T>? sides = null)
    {
        State = block.NewRows(rows.StateRows);
        Positions = State;
        Velocities = Positions.From(rows.Oscillators);
        Accelerations = Velocities.From(rows.Oscillators);
        Lags = Accelerations.From(rows.Oscillators);
        LagRates = Lags.From(rows.Lags);
        Signals = sameTimeAs?.Signals ?? block.NewRows(rows.Signals);
        Sides = sides ?? this;
    }

    public double Time { get; set; }

    /// <summary>Positions, velocities, accelerations, lags and their rates, in that order.</summary>
    public Rows<T> State { get; }

    /// <summary>A row for each oscillator.</summary>
    public Rows<T> Positions { get; }

    public Rows<T> Velocities { get; }

    public Rows<T> Accelerations { get; }

    /// <summary>A row for each first-order state.</summary>
    public Rows<T> Lags { get; }

    public Rows<T> LagRates { get; }

    public Rows<T> Signals { get; }

    /// <summary>
    /// The stage that decides which side of each <see cref="Switch"/> applies. The adaptive solver holds it still
    /// through a step, so that the step is smooth.
    /// </summary>
    public Stage<T> Sides { get; }

    public Buffer<T> Roll
    {
        [MethodImpl(AggressiveInlining)]
        get => Positions[0];
    }

    public Buffer<T> Rate
    {
        [MethodImpl(AggressiveInlining)]
        get => Velocities[0];
    }

    public Buffer<T> Acceleration
    {
        [MethodImpl(AggressiveInlining)]
        get => Accelerations[0];
    }

    /// <summary>The moment of waves, wind and whatever else is applied.</summary>
    public Buffer<T> HeelingMoment
    {
        [MethodImpl(AggressiveInlining)]
        get => Signals[0];
    }
}
