using RollSim.IO.Text;
using RollSim.Ships;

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

    /// <summary>The wave number in deep water, rad/m.</summary>
    Wavenumber,

    /// <summary>The wavelength in deep water, m.</summary>
    Wavelength,
}

/// <summary>What a panel code's files do not say for themselves. Each format uses only its own options.</summary>
public sealed record PanelOptions
{
    /// <summary>Whether to read the wave loads, where the files have them. True by default.</summary>
    public bool WithExcitation { get; init; } = true;

    /// <summary>Capytaine: the density of the ship's water, kg/m³, 1025 by default. Another draws a warning.</summary>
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

    /// <summary>WAMIT: the length ULEN of the run, m. 1 by default.</summary>
    public double LengthScale
    {
        get;
        init => field = Positive(value, nameof(LengthScale));
    } = 1;

    /// <summary>WAMIT and HAMS: what the first column holds. The period by default.</summary>
    public WamitColumn FirstColumn { get; init; }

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

    private static double? PositiveOrNull(double? value, string name) =>
        value is { } given ? Positive(given, name) : null;
}
