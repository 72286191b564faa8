using System.Collections.ObjectModel;

namespace RollSim.IO.Formats;

/// <summary>What the first column of the files of WAMIT or HAMS holds.</summary>
public enum WamitColumn
{
    /// <summary>The wave period, s.</summary>
    Period,

    /// <summary>The frequency, rad/s.</summary>
    Frequency,

    /// <summary>The frequency, Hz.</summary>
    Hertz,

    /// <summary>The wave number, rad/m, times the length scale. See <see cref="PanelOptions.Depth"/>.</summary>
    Wavenumber,

    /// <summary>The wavelength, m. See <see cref="PanelOptions.Depth"/>.</summary>
    Wavelength,
}

/// <summary>What a panel code's files do not say for themselves. Each format uses only its own options.</summary>
public sealed record PanelOptions
{
    /// <summary>Whether to read the wave loads, where the files have them. True by default.</summary>
    public bool WithExcitation { get; init; } = true;

    /// <summary>The height of the point that the data refer to, m. It wins over one that the files state.</summary>
    public double? OriginAboveWaterline
    {
        get;
        init => field = FiniteOrNull(value, nameof(OriginAboveWaterline));
    }

    /// <summary>The density of the ship's water, kg/m³, 1025 by default. Data for another draw a warning.</summary>
    public double WaterDensity
    {
        get;
        init => field = Positive(value, nameof(WaterDensity));
    } = new Particulars().WaterDensity;

    /// <summary>WAMIT: the water density of the run, kg/m³. It must be given.</summary>
    public double? WamitDensity
    {
        get;
        init => field = PositiveOrNull(value, nameof(WamitDensity));
    }

    /// <summary>WAMIT: the acceleration of gravity of the run, m/s². 9.81 by default.</summary>
    public double Gravity
    {
        get;
        init => field = Positive(value, nameof(Gravity));
    } = Ship.StandardGravity;

    /// <summary>WAMIT: the length ULEN of the run, m. Unless it is set, that of the .out file is used, or 1.</summary>
    public double LengthScale
    {
        get => StatedLengthScale ?? 1;
        init => StatedLengthScale = Positive(value, nameof(LengthScale));
    }

    /// <summary>WAMIT and HAMS: what the first column holds. Unless set, as in ControlFile.in, or the period.</summary>
    public WamitColumn FirstColumn
    {
        get => StatedFirstColumn ?? WamitColumn.Period;
        init => StatedFirstColumn = value;
    }

    /// <summary>
    /// WAMIT and HAMS: the depth, m, for which a first column of wave numbers or wavelengths holds. It may be infinite.
    /// </summary>
    public double? Depth
    {
        get;
        init => field = value is double.PositiveInfinity ? value : PositiveOrNull(value, nameof(Depth));
    }

    /// <summary>Nemoh, without the usual six modes: the place of roll, counted from 1.</summary>
    public int? RollMode
    {
        get;
        init => field = (int?)PositiveOrNull(value, nameof(RollMode));
    }

    /// <summary>Nemoh, without the usual six modes: the place of sway, counted from 1.</summary>
    public int? SwayMode
    {
        get;
        init => field = (int?)PositiveOrNull(value, nameof(SwayMode));
    }

    /// <summary>A table: a quantity's column, by heading or number from 1, as in <c>["a44"] = "Ixx"</c>.</summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>A table: a quantity's unit, as in <c>["a44"] = "t m2"</c>.</summary>
    public IReadOnlyDictionary<string, string> Units { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>A table: the sheet of a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>A table: the decimal mark, a point or a comma. By default it is told from the file.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>How far the origin lies aft of G, m. It wins over what the files state.</summary>
    internal double? OriginAftOfG { get; init; }

    internal double? StatedLengthScale { get; init; }

    internal WamitColumn? StatedFirstColumn { get; init; }

    /// <summary>Where a scenario gives these options, so that a refusal can point there.</summary>
    internal Location? GivenAt { get; init; }

    /// <summary>Where a scenario names the file.</summary>
    internal Location? FileNamedAt { get; init; }

    private static double Positive(double value, string name)
    {
        if (value > 0 && double.IsFinite(value))
            return value;
        throw new ArgumentOutOfRangeException(name, value, "It must be a finite number above zero.");
    }

    private static double? FiniteOrNull(double? value, string name)
    {
        if (value is not { } given || double.IsFinite(given))
            return value;
        throw new ArgumentOutOfRangeException(name, value, "It must be a finite number.");
    }

    private static double? PositiveOrNull(double? value, string name) =>
        value is { } given ? Positive(given, name) : null;
}
