namespace RollSim.IO.Scenarios;

/// <summary>How a failure rate stands against the acceptable one, from best to worst.</summary>
internal enum RateVerdict
{
    /// <summary>The whole interval lies below.</summary>
    Acceptable,

    /// <summary>The interval straddles it, or there is no upper bound to trust.</summary>
    Undecided,

    /// <summary>The whole interval lies above.</summary>
    NotAcceptable,
}
