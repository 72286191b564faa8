namespace RollSim.Numerics;

/// <summary>A number kept in both precisions, so that a hot loop need not convert it.</summary>
internal readonly struct LaneConstant(double value)
{
    public readonly double Exact = value;
    public readonly float Rounded = (float)value;
}
