namespace RollSim.Ensembles;

/// <summary>How a failure rate is found.</summary>
public enum RateMethod
{
    /// <summary>By counting the realizations that fail.</summary>
    Count,

    /// <summary>By subset simulation, which reaches rates that no count could.</summary>
    Rare,
}
