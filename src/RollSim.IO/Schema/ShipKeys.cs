using static RollSim.IO.Schema.CommonKeys;
using static RollSim.IO.Schema.NumberShape;

namespace RollSim.IO.Schema;

/// <summary>The keys of the ship.</summary>
internal static class ShipKeys
{
    private static readonly NumberShape Coordinate = Signed(Dimension.Length, 1e4);
    private static readonly NumberShape Extent = Distance with { Min = 0 };
    private static readonly NumberShape FormCoefficient = Positive(Dimension.Plain, 1).Usually(0.1, 1);
    private static readonly NumberShape Mode = Whole(1, 1000).Unchecked("It is a count.");

    /// <summary>The geometry of a bilge keel, which a damping term may also give.</summary>
    public static Key[] Keels { get; } =
    [
        new("span", Distance.Usually(0.001, 0.2, Scale.Beam), "Width of one keel, from hull to tip."),
        new("length", Distance.Usually(0.01, 1.2, Scale.Length), "Length of one keel."),
        new("radius", Distance.Usually(0.15, 1.5, Scale.Beam), "Distance of the keel from the roll axis."),
        new("emerges_at", HeelAngle, "The heel at which a keel leaves the water."),
    ];

    private static readonly MapShape BilgeKeels = new([
        .. Keels,
        new(
            "efficiency",
            NotNegative(Dimension.Plain, 1e3).Usually(0.5, 100),
            "For watanabe: the efficiency σ₀, from that method's chart."
        ),
    ]);

    private static readonly MapShape Gz = new MapShape([
        new(
            "points",
            Points("heel", Signed(Dimension.Angle, 180), "gz", Offset),
            "The curve as [heel, GZ] pairs. A one-sided table is mirrored."
        ),
        new(
            "polynomial",
            new ListShape(Signed(Dimension.Length, 1e6).Usually(0, 10, Scale.Beam), MinCount: 1, MaxCount: 12),
            "Coefficients of φ, φ³, φ⁵ …, with φ in radians."
        ),
        .. TableFile("heel and gz, or cross curves by displacement and heel"),
        new(
            "kg",
            Offset.Usually(0.03, 1, Scale.Beam),
            "The KG for which the curve holds; it is moved to ship.kg. 0 makes it a KN curve."
        ),
    ]).OneOf("points", "file", "polynomial");

    private static readonly TupleShape GzOnWave = new(
        MinCount: 3,
        TuplePlace.OfColumn("heel", Signed(Dimension.Angle, 180)),
        TuplePlace.OfColumn("crest", Offset),
        TuplePlace.OfColumn("gz", Offset)
    );

    private static readonly MapShape GzInWaves = new MapShape([
        new("method", new ChoiceShape("hull"), "Balance ship.hull on the effective wave."),
        new(
            "gm_change",
            Signed(Dimension.Plain, 10).Usually(0, 1.5),
            "Metres of GM lost per metre of crest amidships."
        ),
        new("points", new ListShape(GzOnWave, MinCount: 9), "GZ by heel and crest, which is negative in a trough."),
        .. TableFile("heel, crest and gz, or heel and one for each wave"),
    ]).OneOf("method", "gm_change", "points", "file");

    private static readonly MapShape Hull = new([
        new Key(
            "file",
            new FileShape(),
            "STL, OBJ, a WAMIT, Nemoh or HAMS mesh, SEAWAY or PDstrip offsets, or a table."
        ).Required(),
        new Key(
            "scale",
            Between(Dimension.Plain, 1e-6, 1e4).Unchecked("The hull that it gives is checked."),
            "Metres per unit of the file."
        ).Or("1"),
        new(
            "baseline",
            Coordinate.Unchecked("It is in the file's own axes."),
            "The height, after scaling and turning, from which draft and KG count. Left out, it is the lowest point."
        ),
        new("up", new ChoiceShape("z", "-z", "y", "-y"), "The file's axis that points up. Left out, it is z."),
        new("forward", new ChoiceShape("x", "-x"), "The file's axis that points to the bow. Left out, it is x."),
        new(
            "station_spacing",
            Distance.Usually(0.001, 0.6, Scale.Length),
            "For offsets by station or frame number: the distance from number 0 to 1."
        ),
        new(
            "waterline_spacing",
            Distance.Usually(0.002, 0.6, Scale.Beam),
            "For offsets by waterline number: the height from number 0 to 1."
        ),
        .. Reading,
    ]);

    private static readonly MapShape Steering = new(
        new Key(
            "rudder_area",
            Positive(Dimension.Area, 1e4).Usually(3e-4, 0.04, Scale.Deck),
            "Of all rudders together."
        ).Required(),
        new Key(
            "rudder_height",
            Offset.Usually(0, 0.6, Scale.Beam),
            "The height of its centre above the keel."
        ).Required(),
        new(
            "rudder_aft_of_g",
            Distance.Usually(0.2, 0.8, Scale.Length),
            "Left out, it is at the aftmost section of full depth."
        ),
        new Key(
            "lift_slope",
            Positive(Dimension.Plain, 15).Usually(0.5, 8),
            "The rudder's lift coefficient per radian."
        ).Or("3"),
        new Key("gain", Signed(Dimension.Plain, 1e3).Usually(0.1, 10), "Rudder angle per yaw angle.").Or("1"),
        new(
            "rate_gain",
            Signed(Dimension.Time, 1e4).Usually(0.1, 60, Scale.FroudeTime),
            "Rudder angle per yaw rate. Left out, it is 10 s for a ship of 200 m, by Froude's law."
        )
    );

    private static readonly TupleShape Section = new(
        MinCount: 4,
        TuplePlace.OfColumn("x", Coordinate),
        TuplePlace.OfColumn("beam", Extent),
        TuplePlace.OfColumn("draft", Extent),
        TuplePlace.OfColumn("area", NotNegative(Dimension.Area, 1e6))
    );

    private static readonly MapShape Sections = new MapShape([
        new("points", new ListShape(Section, MinCount: 2), "One row for each section."),
        .. TableFile("x, beam, draft and area"),
    ]).OneOf("points", "file");

    private static readonly MapShape Hydrodynamics = new MapShape([
        new("file", new FileShape(), "WAMIT's .1, Nemoh's RadiationCoefficients.tec, Capytaine's NetCDF, or a table."),
        new("method", new ChoiceShape("strip"), "In place of a file: strip theory on the hull, or on a stand-in."),
        new(
            "origin_above_waterline",
            Offset.Usually(0, 3, Scale.Size),
            "The height of the point that the data refer to. Left out, it is the files', or 0 with a warning."
        ),
        new(
            "origin_aft_of_g",
            Coordinate.Usually(0, 0.7, Scale.Length),
            "With a file: how far that point lies aft of G. Left out, it is as in WAMIT's .out, or 0."
        ),
        new Key("sway", new ChoiceShape("free", "fixed"), "Whether the ship sways and yaws as it rolls.").Or("free"),
        new Key(
            "excitation",
            new ChoiceShape("data", "none"),
            "Whether the wave moment comes from the data, where they have it."
        ).Or("data"),
        new(
            "density",
            Between(Dimension.Density, 0.1, 2e4).Usually(950, 1300),
            "WAMIT: the water density of the run. Required."
        ),
        new(
            "length_scale",
            Distance.Unchecked("The added mass that it gives is checked."),
            "WAMIT, not HAMS: the length ULEN, in metres. Left out, it is the .out file's, or 1."
        ),
        new(
            "first_column",
            new ChoiceShape("period", "frequency", "hertz", "wavenumber", "wavelength"),
            "WAMIT and HAMS: what the first column holds. Left out, it is as in ControlFile.in, or the period."
        ),
        new(
            "depth",
            Distance.OrWord("deep").Usually(0.1, double.PositiveInfinity, Scale.Size),
            "WAMIT and HAMS: the depth for which a wavenumber or wavelength holds."
        ),
        new("roll_mode", Mode, "Nemoh, with no Nemoh.cal and not the usual six modes: the place of roll."),
        new("sway_mode", Mode, "Nemoh, likewise: the place of sway."),
        .. Reading,
    ]).OneOf("file", "method");

    public static MapShape Ship { get; } =
        new MapShape(
            new("displacement", Positive(Dimension.Mass, 1e11).Usually(0.03, 30, Scale.Mass), "Mass, with its unit."),
            new(
                "gm",
                Offset.Usually(0.001, 5, Scale.Size),
                "Metacentric height. Left out, it is the initial slope of the GZ curve."
            ),
            new("roll_period", Period.Usually(1, 50, Scale.FroudeTime), "Undamped natural period at small amplitude."),
            new(
                "roll_period_at_gm",
                Distance.Usually(0.001, 5, Scale.Size),
                "The GM at which roll_period was measured. The gyradius is then kept, "
                    + "and the period follows the loading."
            ),
            new(
                "inertia",
                Positive(Dimension.Inertia).Usually(0.005, 4, Scale.MassTimesSizeSquared),
                "Roll inertia, with all added inertia."
            ),
            new("gyradius", Distance.Usually(0.08, 2, Scale.Size), "Dry radius of gyration about G."),
            new(
                "added_inertia",
                NotNegative(Dimension.Plain, 10).Usually(0, 2),
                "With gyradius: added inertia as a fraction of the dry inertia."
            ),
            new(
                "yaw_gyradius",
                Distance.Usually(0.2, 5, Scale.Size),
                "With hydrodynamics: that of yaw. Left out, it is a quarter of the length."
            ),
            new("gz", Gz, "The righting lever. Left out, it is GM·φ, with a warning."),
            new("gz_in_waves", GzInWaves, "How waves change GZ, for parametric roll and loss of stability on a crest."),
            new("length", Distance.Usually(0.3, 16, Scale.Size), "Length between perpendiculars."),
            new("beam", Distance.Usually(0.2, 7, Scale.Size), "Waterline beam."),
            new("draft", Distance.Usually(0.02, 3, Scale.Size), "Mean draft."),
            new("kg", Offset.Usually(0.03, 1, Scale.Beam), "Height of G above the keel."),
            new(
                "tcg",
                Offset.Usually(0, 0.1, Scale.Beam),
                "Distance of G to port of the centreline. The ship lists to that side."
            ),
            new(
                "free_surface",
                NotNegative(Dimension.Length, 1e3).Usually(0, 0.15, Scale.Beam),
                "The virtual rise of G, by which GZ falls. A given gm already holds it."
            ),
            new(
                "free_surface_moment",
                NotNegative(Dimension.MassMoment).Usually(0, 0.15, Scale.MassTimesBeam),
                "In place of free_surface, which is this over the displacement."
            ),
            new("block_coefficient", FormCoefficient, "Block coefficient."),
            new("midship_coefficient", FormCoefficient, "Midship section coefficient."),
            new(
                "bilge_distance",
                Distance.Usually(0.15, 1.5, Scale.Beam),
                "From the centre of the waterline to the turn of the bilge."
            ),
            new("deck_immerses_at", HeelAngle, "The heel at which the deck edge goes under."),
            new("bilge_keels", BilgeKeels, "One keel of the pair."),
            new("waterplane_coefficient", FormCoefficient, "Waterplane area coefficient, for watanabe."),
            new(
                "kind",
                new ChoiceShape("container", "cargo", "ore_carrier", "tanker"),
                "For tasai_takaki. Left out, it is the nearest in block coefficient."
            ),
            new("sections", Sections, "Immersed cross-sections, for ikeda."),
            new(
                "hull",
                Hull,
                "The hull's surface. With kg and one of draft and displacement, "
                    + "it supplies whichever keys above are left out, but for inertia and keels."
            ),
            new(
                "hydrodynamics",
                Hydrodynamics,
                "Added mass, damping and wave moment against frequency. Needs draft and kg."
            ),
            new(
                "steering",
                Steering,
                "A rudder and autopilot, which matter at speed in quartering seas. Needs strip theory."
            )
        )
            .OneOf("roll_period", "inertia", "gyradius")
            .AtMostOneOf("free_surface", "free_surface_moment");
}
