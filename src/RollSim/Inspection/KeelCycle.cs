namespace RollSim.Inspection;

/// <summary>The forces on a pair of keels at even steps through one forced cycle, from just past upright.</summary>
public sealed class KeelCycle
{
    private const int Phases = 360;

    // A keel term reports its moment first, and then these.
    private const int PortRow = 1;
    private const int StarboardRow = 2;

    internal KeelCycle(BilgeKeelModel keels, double staticHeel, double amplitude, double frequency)
    {
        using var probe = new CycleProbe(keels, Phases, staticHeel);
        var port = probe.Loop(amplitude, frequency, PortRow);
        var starboard = probe.Loop(amplitude, frequency, StarboardRow);
        Roll = [.. port.Select(point => point.Roll)];
        PortForce = [.. port.Select(point => point.Value)];
        StarboardForce = [.. starboard.Select(point => point.Value)];
    }

    /// <summary>Roll, rad.</summary>
    public IReadOnlyList<double> Roll { get; }

    /// <summary>The normal force on the port keel, N. That keel is out at large positive roll.</summary>
    public IReadOnlyList<double> PortForce { get; }

    /// <summary>The normal force on the starboard keel, N.</summary>
    public IReadOnlyList<double> StarboardForce { get; }
}
