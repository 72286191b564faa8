namespace RollSim.Solvers;

/// <summary>Carries a block's solution forward and samples it on an even grid.</summary>
internal interface IStepper<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>When the solver itself found that its one lane capsized.</summary>
    double? CapsizeTime { get; }

    /// <summary>Writes sample 0 from the initial state.</summary>
    void Begin(Samples<T> samples);

    /// <summary>Writes the samples after sample 0.</summary>
    void Advance(Samples<T> samples);

    /// <summary>Puts a lane whose run is over back at rest, so that it cannot overflow.</summary>
    void Retire(int lane);
}

/// <summary>A lane's solution became NaN or infinite. The caller, which knows the case, reports it.</summary>
internal sealed class SolutionLostException(int lane) : Exception
{
    public int Lane { get; } = lane;
}
