namespace RollSim.Ships;

/// <summary>
/// A ship's dimensions, in metres and radians, and the water it floats in. Each model asks only for those it needs.
/// </summary>
public sealed record Particulars
{
    /// <summary>Water density, kg/m³.</summary>
    public double WaterDensity { get; init; } = 1025;

    /// <summary>Kinematic viscosity of the water, m²/s.</summary>
    public double WaterViscosity { get; init; } = 1.19e-6;

    /// <summary>Length between perpendiculars.</summary>
    public double? Length { get; init; }

    /// <summary>Waterline beam.</summary>
    public double? Beam { get; init; }

    /// <summary>Mean draft.</summary>
    public double? Draft { get; init; }

    /// <summary>Height of the centre of gravity above the keel.</summary>
    public double? Kg { get; init; }

    /// <summary>
    /// The virtual rise of G through free surfaces. The ship's GM and GZ must allow for it already; here it moves the
    /// point about which hydrodynamic data are taken, since the liquid feels the waves as it feels heel.
    /// </summary>
    public double FreeSurface { get; init; }

    /// <summary>The radius of gyration in yaw about G; null for a quarter of the length.</summary>
    public double? YawGyradius { get; init; }

    /// <summary>Block coefficient.</summary>
    public double? BlockCoefficient { get; init; }

    /// <summary>Midship section coefficient.</summary>
    public double? MidshipCoefficient { get; init; }

    /// <summary>Waterplane area coefficient.</summary>
    public double? WaterplaneCoefficient { get; init; }

    /// <summary>At least two cross-sections, for Ikeda's original method.</summary>
    public IReadOnlyList<HullSection>? Sections { get; init; }

    /// <summary>The kind of ship, for Tasai and Takaki's method.</summary>
    public ShipKind? Kind { get; init; }

    /// <summary>Distance from the centre of the waterline to the turn of the bilge.</summary>
    public double? BilgeDistance { get; init; }

    /// <summary>The heel at which the deck edge goes under.</summary>
    public double? DeckImmersesAt { get; init; }

    /// <summary>The pair of bilge keels; null if there are none.</summary>
    public BilgeKeels? BilgeKeels { get; init; }

    /// <summary>The height of the centre of buoyancy, when a hull gives it.</summary>
    public double? Kb { get; internal init; }

    /// <summary>The hull, for drawing; null if none is known.</summary>
    internal IHullShape? Shape { get; init; }

    /// <summary>Refuses, naming every missing key, unless all the values are known.</summary>
    internal static void Require(string user, params (string Key, double? Value)[] needs)
    {
        string[] missing = [.. needs.Where(need => need.Value is null).Select(need => "ship." + need.Key)];
        if (missing.Length == 0)
            return;

        string keys = string.Join(", ", missing);
        string pronoun = missing.Length > 1 ? "them" : "it";
        throw new ModelException("ship", $"{user} needs {keys}. Add {pronoun} to the scenario.");
    }
}
