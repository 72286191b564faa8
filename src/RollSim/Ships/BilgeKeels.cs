namespace RollSim.Ships;

/// <summary>
/// One keel of a symmetric pair. What is null is worked out from the ship's particulars, where a model needs it.
/// </summary>
public sealed record BilgeKeels
{
    /// <summary>Width from hull to tip, m.</summary>
    public double? Span { get; init; }

    /// <summary>Length along the hull, m.</summary>
    public double? Length { get; init; }

    /// <summary>Distance from the roll axis, m.</summary>
    public double? Radius { get; init; }

    /// <summary>The heel at which it leaves the water, rad.</summary>
    public double? EmergesAt { get; init; }

    /// <summary>The efficiency σ₀ from Watanabe and Inoue's chart, which only their method uses.</summary>
    public double? Efficiency { get; init; }
}
