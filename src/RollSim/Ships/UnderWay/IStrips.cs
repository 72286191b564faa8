namespace RollSim.Ships;

/// <summary>A quantity's parts in sway, roll and yaw.</summary>
internal readonly record struct Modes(Complex Sway, Complex Roll, Complex Yaw)
{
    public static Modes operator +(Modes one, Modes other) =>
        new(one.Sway + other.Sway, one.Roll + other.Roll, one.Yaw + other.Yaw);

    public static Modes operator *(Complex factor, Modes modes) =>
        new(factor * modes.Sway, factor * modes.Roll, factor * modes.Yaw);
}

/// <summary>The load of a unit wave on a hull under way, about the waterline above G.</summary>
/// <param name="FroudeKrylov">F, from the undisturbed wave.</param>
/// <param name="Diffraction">H, with the sections' potentials at the encounter frequency.</param>
/// <param name="AtStern">h of the stern's section alone, per metre.</param>
internal readonly record struct StripLoad(Modes FroudeKrylov, Modes Diffraction, Modes AtStern);

/// <summary>The solved sections of a hull, from which its loads at any speed follow with no more solving.</summary>
internal interface IStrips
{
    /// <summary>Wave frequencies, rising.</summary>
    double[] Frequencies { get; }

    /// <summary>In even steps from following to head seas.</summary>
    double[] Headings { get; }

    /// <summary>How far forward of G the aftmost section of full depth ends, which is negative.</summary>
    double SternX { get; }

    /// <summary>That section's added mass and damping per metre, at each frequency.</summary>
    IReadOnlyList<Radiation> Stern { get; }

    /// <summary>The load at each frequency, on the heading with this number.</summary>
    StripLoad[] Loads(int heading, double[] encounters, SetupCache cache);
}
