using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>Measured damping ratios against amplitude, to compare with a prediction.</summary>
public sealed class MeasuredDamping
{
    internal static readonly Column Amplitude = new("amplitude", Dimension.Angle, "roll phi angle heel");
    internal static readonly Column Ratio = new("ratio", Dimension.Plain, "damping_ratio zeta ζ");

    private MeasuredDamping(Table table)
    {
        Amplitudes = [.. table[Amplitude]];
        Ratios = [.. table[Ratio]];
        Warnings = [.. table.Warnings];
        Source = table.Description;
    }

    /// <summary>The amplitude of each point, rad.</summary>
    public IReadOnlyList<double> Amplitudes { get; }

    /// <summary>The damping at each point, as a fraction of critical.</summary>
    public IReadOnlyList<double> Ratios { get; }

    /// <summary>What was assumed in reading the table.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>Says which columns and units were used.</summary>
    internal string Source { get; }

    /// <summary>Reads a table of <c>amplitude</c>, in degrees unless it states a unit, and <c>ratio</c>.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">How to read it, where the file does not make that plain.</param>
    /// <exception cref="InputException">The file cannot be read as such a table.</exception>
    public static MeasuredDamping Read(string path, RecordOptions? options = null)
    {
        options ??= new();
        if (options.From is not null || options.To is not null)
            throw new InputException(new(path), "A table of damping has no times. Leave out From and To.");
        return new(TableReader.Read(path, [Amplitude, Ratio], RecordReader.ForTable(path, options)));
    }
}
