namespace RollSim.Ships;

/// <summary>The kinds of ship whose models Tasai and Takaki tested.</summary>
public enum ShipKind
{
    /// <summary>A container ship.</summary>
    Container,

    /// <summary>A general cargo ship.</summary>
    Cargo,

    /// <summary>An ore carrier.</summary>
    OreCarrier,

    /// <summary>A tanker.</summary>
    Tanker,
}
