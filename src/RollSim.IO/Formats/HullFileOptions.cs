namespace RollSim.IO.Formats;

/// <summary>How a hull file is to be read, as the keys of <c>ship.hull</c> say it in a scenario.</summary>
public sealed record HullFileOptions
{
    /// <summary>Metres per unit of the file. The default is 1.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>The height after scaling, m, from which draft and KG count. By default, the lowest point's.</summary>
    public double? Baseline { get; init; }

    /// <summary>For a table, the heading or number from 1 of any of <c>x</c>, <c>y</c> and <c>z</c>.</summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    /// <summary>For a table, the unit of any of those columns.</summary>
    public IReadOnlyDictionary<string, string> Units { get; init; } = new Dictionary<string, string>();

    /// <summary>For a workbook, the name of the sheet.</summary>
    public string? Sheet { get; init; }

    /// <summary>For a table, the decimal point or comma. By default it is recognised.</summary>
    public char? DecimalMark { get; init; }
}
