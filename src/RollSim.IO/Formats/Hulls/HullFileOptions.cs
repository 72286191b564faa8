namespace RollSim.IO.Formats;

/// <summary>How a hull file is to be read, as the keys of <c>ship.hull</c> say it in a scenario.</summary>
public sealed record HullFileOptions
{
    /// <summary>Metres per unit of the file. The default is 1.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>The height once scaled and turned, m, from which draft and KG count; by default the least.</summary>
    public double? Baseline { get; init; }

    /// <summary>The file's axis that points up: z, -z, y or -y. By default z, with a warning if in doubt.</summary>
    public string? Up { get; init; }

    /// <summary>The file's axis that points forward: x or -x. By default x, with a warning if in doubt.</summary>
    public string? Forward { get; init; }

    /// <summary>For offsets by station or frame number, the distance from number 0 to 1, m. It is not scaled.</summary>
    public double? StationSpacing { get; init; }

    /// <summary>For offsets by waterline number, the height from number 0 to 1, m. It is not scaled.</summary>
    public double? WaterlineSpacing { get; init; }

    /// <summary>For a table, the heading or number from 1 of any of <c>x</c>, <c>y</c> and <c>z</c>.</summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    /// <summary>For a table, the unit of any of those columns.</summary>
    public IReadOnlyDictionary<string, string> Units { get; init; } = new Dictionary<string, string>();

    /// <summary>For a workbook, the name of the sheet.</summary>
    public string? Sheet { get; init; }

    /// <summary>For a table, the decimal point or comma. By default it is recognised.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>The stated axes, once checked.</summary>
    internal HullAxes Axes()
    {
        if (Up is not (null or "z" or "-z" or "y" or "-y"))
            throw new ModelException("ship.hull.up", "ship.hull.up must be z, -z, y or -y.");
        if (Forward is not (null or "x" or "-x"))
            throw new ModelException("ship.hull.forward", "ship.hull.forward must be x or -x.");
        return new(Up, Forward);
    }
}

/// <summary>The waterline that a hull file's format implies.</summary>
/// <param name="Z">Its height, in the file's own axes and unit.</param>
/// <param name="IsTop">Whether the file holds only the hull below it.</param>
internal sealed record FileWaterline(double Z, bool IsTop);
