namespace RollSim.Solvers;

/// <summary>A lane's solution stopped being a number. Whoever knows its case turns this into a refusal.</summary>
internal sealed class SolutionLostException(int lane) : Exception
{
    public int Lane { get; } = lane;
}
