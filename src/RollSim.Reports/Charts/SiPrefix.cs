namespace RollSim.Reports.Charts;

/// <summary>A multiple of a unit, in which an axis's numbers stay short.</summary>
internal readonly record struct SiPrefix(double Size, string Symbol)
{
    /// <summary>The largest prefix of which an axis that reaches this value holds at least two.</summary>
    public static SiPrefix For(double largest) =>
        largest switch
        {
            >= 2e9 => new(1e9, "G"),
            >= 2e6 => new(1e6, "M"),
            >= 2e3 => new(1e3, "k"),
            _ => new(1, ""),
        };
}
