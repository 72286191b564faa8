namespace RollSim.Ensembles;

/// <summary>
/// One realization against time, in SI units and radians. After a capsize the last row is the capsize itself.
/// </summary>
public sealed class TimeSeries
{
    /// <summary>A longer series is cut here, and says so in <see cref="IsCut"/>.</summary>
    public const int MostRows = 2_000_000;

    internal TimeSeries(string[] otherNames) => OtherColumns = [.. otherNames.Select(name => new Column(name, []))];

    /// <summary>The realization's number, from 1.</summary>
    public int Realization { get; internal init; }

    /// <summary>Time, s.</summary>
    public IReadOnlyList<double> Time => Times;

    /// <summary>Wave elevation at the ship, m.</summary>
    public IReadOnlyList<double> Wave => Waves;

    /// <summary>Roll, rad.</summary>
    public IReadOnlyList<double> Roll => Rolls;

    /// <summary>Roll rate, rad/s.</summary>
    public IReadOnlyList<double> Rate => Rates;

    /// <summary>Roll acceleration, rad/s².</summary>
    public IReadOnlyList<double> Acceleration => Accelerations;

    /// <summary>The heeling moment, each term's moment and any other outputs, by names that end in units.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<double>> Others =>
        OtherColumns.ToDictionary(column => column.Name, IReadOnlyList<double> (column) => column.Values);

    /// <summary>When the ship capsized, s; negative in the warm-up, and then the series is empty.</summary>
    public double? CapsizeTime { get; internal set; }

    /// <summary>Whether the series stops at <see cref="MostRows"/> before the run does.</summary>
    public bool IsCut { get; internal set; }

    internal List<double> Times { get; } = [];

    internal List<double> Waves { get; } = [];

    internal List<double> Rolls { get; } = [];

    internal List<double> Rates { get; } = [];

    internal List<double> Accelerations { get; } = [];

    internal Column[] OtherColumns { get; }

    /// <summary>One of the <see cref="Others"/>, while it is being filled.</summary>
    internal sealed record Column(string Name, List<double> Values);
}
