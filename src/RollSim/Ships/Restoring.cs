namespace RollSim.Ships;

/// <summary>A GZ curve in lanes.</summary>
internal interface ILevers<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>The righting lever of one vector's ships.</summary>
    T At(nint vector, T heel);
}

/// <summary>Takes the righting moment from the other moments and divides by inertia, in one pass.</summary>
internal abstract class Restoring<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Sets φ″ = (driving − resisting − W·GZ(φ))/I.</summary>
    public abstract void Accelerate(
        Buffer<T> roll,
        Buffer<T> driving,
        Buffer<T> resisting,
        Buffer<T> inverseInertia,
        Buffer<T> acceleration
    );
}

/// <summary>The loop for one kind of curve, which is a struct so that it is compiled into the loop.</summary>
internal sealed class Restoring<T, TLevers>(LaneBlock<T> block, Func<int, Ship> shipOfLane, TLevers levers)
    : Restoring<T>
    where T : unmanaged, ILanes<T>
    where TLevers : struct, ILevers<T>
{
    private readonly Buffer<T> weights = block.Row(lane => shipOfLane(lane).Weight);
    private readonly nint vectors = block.Vectors;

    [MethodImpl(AggressiveOptimization)]
    public override void Accelerate(
        Buffer<T> roll,
        Buffer<T> driving,
        Buffer<T> resisting,
        Buffer<T> inverseInertia,
        Buffer<T> acceleration
    )
    {
        TLevers gz = levers;
        Buffer<T> weight = weights;
        nint count = vectors;
        for (nint v = 0; v < count; v++)
        {
            T moment = T.Fnma(weight[v], gz.At(v, roll[v]), driving[v] - resisting[v]);
            acceleration[v] = moment * inverseInertia[v];
        }
    }
}
