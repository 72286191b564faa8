namespace RollSim.Ensembles;

/// <summary>How a run uses the machine. None of it changes a result.</summary>
public sealed record RunOptions
{
    /// <summary>How many threads to use; null for one per core.</summary>
    public int? Threads { get; init; }

    /// <summary>
    /// Is told the share of the work done, from the working threads. It starts again when a precision goal adds
    /// realizations.
    /// </summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the run with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    internal int ThreadCount => Math.Max(1, Threads ?? Environment.ProcessorCount);

    /// <summary>Forces a block size, for tests.</summary>
    internal int? BlockLanes { get; init; }

    /// <summary>Forces a vector width, for tests and benchmarks.</summary>
    internal int? LaneWidth { get; init; }
}
