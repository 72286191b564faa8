namespace RollSim.Damping;

/// <summary>Each shape of transition as a source of weights, so that each gets a loop of its own.</summary>
internal static class TransitionLanes<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Writes the weights. A step reads <paramref name="sides"/>, as it is a <see cref="Switch"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Fill(
        TransitionShape shape,
        Buffer<TransitionCurve<T>> curves,
        Buffer<T> angles,
        Buffer<T> sides,
        Buffer<T> weights,
        nint count
    )
    {
        if (shape == TransitionShape.Step)
            LaneSource.Fill(new Step(curves, sides), weights, count);
        else if (shape == TransitionShape.Sigmoid)
            LaneSource.Fill(new Sigmoid(curves, angles), weights, count);
        else if (shape == TransitionShape.Gompertz)
            LaneSource.Fill(new Gompertz(curves, angles), weights, count);
        else
            LaneSource.Fill(new Richards(curves, angles), weights, count);
    }

    public readonly struct Step(Buffer<TransitionCurve<T>> curves, Buffer<T> sides) : ILaneSource<T>
    {
        [MethodImpl(AggressiveInlining)]
        public T At(nint index) => curves[index].Step(sides[index]);
    }

    public readonly struct Sigmoid(Buffer<TransitionCurve<T>> curves, Buffer<T> angles) : ILaneSource<T>
    {
        [MethodImpl(AggressiveInlining)]
        public T At(nint index) => curves[index].Sigmoid(angles[index]);
    }

    private readonly struct Gompertz(Buffer<TransitionCurve<T>> curves, Buffer<T> angles) : ILaneSource<T>
    {
        [MethodImpl(AggressiveInlining)]
        public T At(nint index) => curves[index].Gompertz(angles[index]);
    }

    private readonly struct Richards(Buffer<TransitionCurve<T>> curves, Buffer<T> angles) : ILaneSource<T>
    {
        [MethodImpl(AggressiveInlining)]
        public T At(nint index) => curves[index].Richards(angles[index]);
    }
}
