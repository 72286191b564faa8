namespace RollSim.Terms;

/// <summary>One term's place in a block.</summary>
/// <param name="Block">The lanes.</param>
/// <param name="Model">Each lane's model of the term.</param>
/// <param name="First">The first row of each kind that is the term's own.</param>
internal sealed record TermBlock<T>(LaneBlock<T> Block, Func<int, TermModel> Model, StageRows First)
    where T : unmanaged, ILanes<T>
{
    /// <summary>
    /// Every lane's <see cref="TermModel.Coefficients"/>, as a row for each vector. If the lanes are all of one case,
    /// it is the same row, which spares the cache.
    /// </summary>
    public RowPerVector<T> Coefficients()
    {
        TermModel first = Model(0);
        bool isOneCase = Enumerable.Range(1, Block.Lanes - 1).All(lane => Model(lane) == first);
        LaneBlock<T> source = isOneCase ? new(Block.Memory, lanes: 1) : Block;
        return new(source.Gather(lane => Model(lane).Coefficients), stride: isOneCase ? 0 : first.Coefficients.Length);
    }

    /// <summary>Every lane's <see cref="TermModel.Coefficients"/>, as a struct for each vector.</summary>
    public Buffer<TFields> Coefficients<TFields>()
        where TFields : unmanaged => Block.Gather<TFields>(lane => Model(lane).Coefficients);
}

/// <summary>A term of the roll equation at work on a block of lanes.</summary>
internal abstract class TermLanes<T>(LaneBlock<T> block)
    where T : unmanaged, ILanes<T>
{
    /// <summary>The moment at the stage last evaluated; positive against positive roll.</summary>
    public Buffer<T> Moment { get; } = block.NewRow();

    /// <summary>The inertia that the term takes away at the stage last evaluated; empty if it takes none.</summary>
    public Buffer<T> InertiaLoss { get; protected init; }

    /// <summary>Whether the term's own states depend on φ″, so that it needs <see cref="FollowRoll"/>.</summary>
    public bool FollowsRoll { get; protected init; }

    protected nint Vectors { get; } = block.Vectors;

    /// <summary>Sets the moment, and the derivatives of the term's own states.</summary>
    public abstract void Evaluate(Stage<T> stage);

    /// <summary>
    /// Completes the derivatives of the term's own states once φ″ is known. A mass coupled to roll first eliminates its
    /// own acceleration, which leaves a moment and an <see cref="InertiaLoss"/>, and finds that acceleration here.
    /// </summary>
    public virtual void FollowRoll(Stage<T> stage) { }

    /// <summary>
    /// Tells a term with a history that the solution has reached this state. The first call is the start.
    /// </summary>
    public virtual void Accept(Stage<T> stage) { }

    /// <summary>
    /// Writes a row for the whole moment at the stage last evaluated, inertial part included, then one for each output.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public virtual void Report(Stage<T> stage, Rows<T> rows) => Moment.CopyTo(rows[0], Vectors);
}
