namespace RollSim.Identification;

/// <summary>A measured curve of roll in regular waves.</summary>
/// <param name="name">What messages and reports call it.</param>
/// <param name="curve">Roll over wave slope, against frequency in rad/s.</param>
public sealed class ResponseRecord(string name, Curve curve)
{
    /// <summary>The file's path, or the name given.</summary>
    public string Name { get; } = name;

    /// <summary>Roll over wave slope, against frequency in rad/s.</summary>
    public Curve Curve { get; } = curve;

    /// <summary>For the file read, the columns and units that were used.</summary>
    public IReadOnlyList<string> Sources { get; internal init; } = [];

    /// <summary>What was assumed or left out in reading. An analysis repeats these among its own.</summary>
    public IReadOnlyList<Warning> Warnings { get; internal init; } = [];
}
