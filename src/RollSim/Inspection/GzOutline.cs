namespace RollSim.Inspection;

/// <summary>The extent, peak and source of a ship's GZ curve. Angles are in radians.</summary>
public sealed class GzOutline
{
    internal GzOutline(Ship ship)
    {
        GzCurve gz = ship.Gz;
        From = gz.ShownRange.From;
        To = gz.ShownRange.To;
        Peak = Math.Min(gz.Landmarks.Peak, To);
        Lolls = gz.Lolls;
        IsAssumed = !ship.HasGzCurve;
        Table = (gz as TableGz)?.Points;
    }

    /// <summary>The least heel worth drawing: zero, unless a table's two sides differ or the ship lolls.</summary>
    public double From { get; }

    /// <summary>The greatest heel worth drawing: a table's end, or else 90° or any later vanishing angle.</summary>
    public double To { get; }

    /// <summary>The heel of the greatest lever; <see cref="To"/> if the curve is still rising there.</summary>
    public double Peak { get; }

    /// <summary>Whether the ship is unstable upright.</summary>
    public bool Lolls { get; }

    /// <summary>Whether no curve was given, so that the lever is taken as GM·φ.</summary>
    public bool IsAssumed { get; }

    /// <summary>The points through which the curve runs, m against rad; null for a formula.</summary>
    public Curve? Table { get; }
}
