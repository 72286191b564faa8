namespace RollSim.Ships;

/// <summary>
/// Added mass and damping at one frequency, in SI. Index 2 is sway and 4 roll; the first index is the force and the
/// second the motion.
/// </summary>
/// <param name="Frequency">rad/s.</param>
/// <param name="A44">kg·m².</param>
/// <param name="B44">N·m·s.</param>
/// <param name="A22">kg.</param>
/// <param name="B22">N·s/m.</param>
/// <param name="A24">kg·m.</param>
/// <param name="B24">N·s.</param>
/// <param name="A42">kg·m.</param>
/// <param name="B42">N·s.</param>
public readonly record struct Radiation(
    double Frequency,
    double A44,
    double B44,
    double A22 = 0,
    double B22 = 0,
    double A24 = 0,
    double B24 = 0,
    double A42 = 0,
    double B42 = 0
)
{
    /// <summary>The coefficients of yaw; all zero if the data have none.</summary>
    public YawRadiation Yaw { get; init; }
}

/// <summary>Added mass and damping in yaw, index 6, which turns the bow to port. See <see cref="Radiation"/>.</summary>
/// <param name="A66">kg·m².</param>
/// <param name="B66">N·m·s.</param>
/// <param name="A26">kg·m.</param>
/// <param name="B26">N·s.</param>
/// <param name="A62">kg·m.</param>
/// <param name="B62">N·s.</param>
/// <param name="A46">kg·m².</param>
/// <param name="B46">N·m·s.</param>
/// <param name="A64">kg·m².</param>
/// <param name="B64">N·m·s.</param>
public readonly record struct YawRadiation(
    double A66,
    double B66,
    double A26,
    double B26,
    double A62,
    double B62,
    double A46,
    double B46,
    double A64,
    double B64
)
{
    internal bool IsFinite => double.IsFinite(A66 + B66 + A26 + B26 + A62 + B62 + A46 + B46 + A64 + B64);
}

/// <summary>The load of a wave of unit amplitude: an elevation cos ωt at the origin gives Re(load·e^iωt).</summary>
/// <param name="Frequency">rad/s.</param>
/// <param name="Heading">rad.</param>
/// <param name="Moment">Roll moment, N·m/m.</param>
/// <param name="Force">Sway force, N/m.</param>
public readonly record struct WaveLoad(double Frequency, double Heading, Complex Moment, Complex Force = default)
{
    /// <summary>Yaw moment, N·m/m.</summary>
    public Complex YawMoment { get; init; }
}

/// <summary>Zero-speed coefficients from a panel code or strip theory, about an origin on the centreline.</summary>
/// <param name="Radiation">Added mass and damping, by rising frequency.</param>
/// <param name="WaveLoads">Wave excitation; with none, the wave moment comes from the effective slope.</param>
public sealed record Hydrodynamics(IReadOnlyList<Radiation> Radiation, IReadOnlyList<WaveLoad> WaveLoads)
{
    /// <summary>The height of the origin above the waterline, m.</summary>
    public double OriginAboveWaterline { get; init; }

    /// <summary>How far the origin lies aft of G, m.</summary>
    public double OriginAftOfG { get; init; }

    /// <summary>Whether the ship is held in sway and yaw, like a model on an axle through G.</summary>
    public bool SwayIsFixed { get; init; }

    /// <summary>A44 at infinite frequency, if the data state it. It is used only to check them.</summary>
    public double? InfiniteA44 { get; init; }

    /// <summary>A44 at zero frequency, if the data state it. It shows when the two limits are swapped.</summary>
    internal double? ZeroA44 { get; init; }

    /// <summary>How far aft of the origin lies the point to which the waves' phase refers, m.</summary>
    internal double CrestAftOfOrigin { get; init; }

    /// <summary>Whether the data were read from a file.</summary>
    internal bool IsImported { get; init; }

    /// <summary>Whether strip theory made the data, whose range of frequencies the user cannot change.</summary>
    internal bool IsFromStripTheory => Strips is not null;

    /// <summary>The sections that strip theory solved, which give the loads at speed; null for other data.</summary>
    internal IStrips? Strips { get; init; }

    /// <summary>Whether strip theory solved a stand-in hull, and not the ship's own lines.</summary>
    internal bool IsFromStandIn { get; init; }

    /// <summary>The shape of the hull's ends, which a stand-in only guesses, matters in oblique seas alone.</summary>
    internal static Warning StandInWarning(bool isOblique)
    {
        string text = "Strip theory uses a stand-in hull with the ship's dimensions, displacement and metacentre. ";
        if (isOblique)
            text += "In bow and quartering seas its wave moment may be out by a factor of two or more. ";
        return new Warning("hull_stand_in", text + "Give ship.hull to use the real lines.").AsNoteIf(!isOblique);
    }

    /// <summary>Whether that file's format cannot state <see cref="InfiniteA44"/>, so that nobody misses it.</summary>
    internal bool HasNoPlaceForLimits { get; init; }

    /// <summary>Whether wave loads were looked for in the files and not found.</summary>
    internal bool LacksWantedLoads { get; init; }

    internal bool HasSway => Radiation.Any(row => row.A22 != 0);

    /// <summary>Whether yaw is there at every frequency, and in any wave loads too.</summary>
    internal bool HasYaw
    {
        get
        {
            bool inRadiation = Radiation.Any(row => row.Yaw.A66 != 0) && Radiation.All(row => row.Yaw.IsFinite);
            bool inLoads = WaveLoads.Count == 0 || WaveLoads.Any(load => load.YawMoment != 0);
            return inRadiation && inLoads && WaveLoads.All(load => Complex.IsFinite(load.YawMoment));
        }
    }
}
