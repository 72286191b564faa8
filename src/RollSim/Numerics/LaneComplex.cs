namespace RollSim.Numerics;

/// <summary>A complex number in each lane, or a pair of real ones that are transformed together.</summary>
internal struct LaneComplex<T>
    where T : unmanaged
{
    public T Real;
    public T Imaginary;
}
