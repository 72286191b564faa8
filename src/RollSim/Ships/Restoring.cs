using RollSim.Numerics;

namespace RollSim.Ships;

/// <summary>A GZ curve in lanes.</summary>
internal interface ILevers<T>
    where T : unmanaged, ILanes<T>
{
    T At(nint vector, T heel);
}

/// <summary>Takes the righting moment from the other moments and divides by inertia, in one pass.</summary>
internal abstract unsafe class Restoring<T>
    where T : unmanaged, ILanes<T>
{
    public abstract void Accelerate(T* roll, T* driving, T* damping, T* inverseInertia, T* acceleration);
}

internal sealed unsafe class Restoring<T, TLevers>(LaneBlock<T> block, Func<int, Ship> shipOfLane, TLevers levers)
    : Restoring<T>
    where T : unmanaged, ILanes<T>
    where TLevers : struct, ILevers<T>
{
    private readonly T* weights = block.Row(lane => shipOfLane(lane).Weight);
    private readonly nint vectors = block.Vectors;

    [MethodImpl(AggressiveOptimization)]
    public override void Accelerate(T* roll, T* driving, T* damping, T* inverseInertia, T* acceleration)
    {
        TLevers gz = levers;
        T* weight = weights;
        for (nint v = 0, count = vectors; v < count; v++)
            acceleration[v] = T.Fnma(weight[v], gz.At(v, roll[v]), driving[v] - damping[v]) * inverseInertia[v];
    }
}
