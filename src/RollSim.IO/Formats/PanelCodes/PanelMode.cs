namespace RollSim.IO.Formats;

/// <summary>A motion of a rigid body, or the force that goes with it.</summary>
/// <param name="Name">As Capytaine labels it.</param>
/// <param name="Number">From 1 to 6, as WAMIT counts it.</param>
/// <param name="Axis">The direction along which it moves, or about which it turns.</param>
internal sealed record PanelMode(string Name, int Number, Point Axis)
{
    public static PanelMode Surge { get; } = new("surge", 1, new(1, 0, 0));

    public static PanelMode Sway { get; } = new("sway", 2, new(0, 1, 0));

    public static PanelMode Heave { get; } = new("heave", 3, new(0, 0, 1));

    public static PanelMode Roll { get; } = new("roll", 4, new(1, 0, 0));

    public static PanelMode Pitch { get; } = new("pitch", 5, new(0, 1, 0));

    public static PanelMode Yaw { get; } = new("yaw", 6, new(0, 0, 1));

    /// <summary>In the usual order. <see cref="PanelData"/> chooses those that are used.</summary>
    public static IReadOnlyList<PanelMode> All { get; } = [Surge, Sway, Heave, Roll, Pitch, Yaw];

    public bool IsRotation => Number >= Roll.Number;
}
