using RollSim.IO.Text;
using static RollSim.IO.Schema.CommonKeys;
using static RollSim.IO.Schema.NumberShape;

namespace RollSim.IO.Schema;

internal static class ShipKeys
{
    public static Key[] Keels { get; } =
    [
        new("span", Distance, "Width of one keel, from hull to tip."),
        new("length", Distance, "Length of one keel."),
        new("radius", Distance, "Distance of the keel from the roll axis."),
        new("emerges_at", HeelAngle, "The heel at which a keel leaves the water."),
    ];

    private static MapShape Gz { get; } =
        new MapShape([
            new(
                "points",
                Points("heel", new(Dimension.Angle, -180, 180), "gz", new(Dimension.Length, -1e3, 1e3)),
                "The curve as [heel, GZ] pairs. A one-sided table is mirrored."
            ),
            new(
                "polynomial",
                new ListShape(new NumberShape(Dimension.Length, -1e6, 1e6), 1, 12),
                "Coefficients of φ, φ³, φ⁵ …, with φ in radians."
            ),
            .. TableFile("heel and gz"),
        ]).OneOf("points", "file", "polynomial");

    private static MapShape Hull { get; } =
        new([
            new Key(
                "file",
                new FileShape(),
                "STL, OBJ, SEAWAY or PDstrip offsets, or a table of x, y and z."
            ).Required(),
            new Key("scale", new NumberShape(Dimension.Plain, 1e-6, 1e4), "Metres per unit of the file.").Or("1"),
            new(
                "baseline",
                new NumberShape(Dimension.Length, -1e4, 1e4),
                "The height, after scaling, from which draft and KG count. Left out, it is the lowest point."
            ),
            .. Reading,
        ]);

    private static MapShape Sections { get; } =
        new MapShape([
            new(
                "points",
                new ListShape(
                    new TupleShape(
                        4,
                        ("x", new(Dimension.Length, -1e4, 1e4)),
                        ("beam", Distance with { Least = 0 }),
                        ("draft", Distance with { Least = 0 }),
                        ("area", NotNegative(Dimension.Area, 1e6))
                    ),
                    2
                ),
                "One row for each section."
            ),
            .. TableFile("x, beam, draft and area"),
        ]).OneOf("points", "file");

    private static MapShape Hydrodynamics { get; } =
        new MapShape([
            new(
                "file",
                new FileShape(),
                "WAMIT's .1, Nemoh's RadiationCoefficients.tec, Capytaine's NetCDF, or a table."
            ),
            new("method", new ChoiceShape("strip"), "In place of a file: strip theory on the hull."),
            new Key(
                "origin_above_waterline",
                new NumberShape(Dimension.Length, -1e3, 1e3),
                "The height of the point that the data refer to."
            ).Or("0"),
            new Key("sway", new ChoiceShape("free", "fixed"), "Whether the ship sways as it rolls.").Or("free"),
            new Key(
                "excitation",
                new ChoiceShape("data", "none"),
                "Whether the wave moment comes from the data, where they have it."
            ).Or("data"),
            new(
                "density",
                new NumberShape(Dimension.Density, 0.1, 2e4),
                "WAMIT: the water density of the run. Required."
            ),
            new Key("length_scale", Distance, "WAMIT: the length ULEN of the run.").Or("1"),
            new Key(
                "first_column",
                new ChoiceShape("period", "frequency", "hertz", "wavenumber", "wavelength"),
                "WAMIT and HAMS: what the first column holds."
            ).Or("period"),
            new("roll_mode", Whole(1, 1000), "Nemoh, without the usual six modes: the place of roll."),
            new("sway_mode", Whole(1, 1000), "Nemoh, likewise: the place of sway."),
            .. Reading,
        ]).OneOf("file", "method");

    public static MapShape Ship { get; } =
        new MapShape(
            new("displacement", Positive(Dimension.Mass, 1e11), "Mass, with its unit."),
            new(
                "gm",
                new NumberShape(Dimension.Length, -1e3, 1e3),
                "Metacentric height. Left out, it is the initial slope of the GZ curve."
            ),
            new("roll_period", Period, "Undamped natural period at small amplitude."),
            new("inertia", Positive(Dimension.Inertia), "Roll inertia, with all added inertia."),
            new("gyradius", Distance, "Dry radius of gyration about G."),
            new(
                "added_inertia",
                NotNegative(Dimension.Plain, 10),
                "With gyradius: added inertia as a fraction of the dry inertia."
            ),
            new("gz", Gz, "The righting lever. Left out, it is GM·φ, with a warning."),
            new("length", Distance, "Length between perpendiculars."),
            new("beam", Distance, "Waterline beam."),
            new("draft", Distance, "Mean draft."),
            new("kg", new NumberShape(Dimension.Length, -1e3, 1e3), "Height of G above the keel."),
            new("block_coefficient", Positive(Dimension.Plain, 1), "Block coefficient."),
            new("midship_coefficient", Positive(Dimension.Plain, 1), "Midship section coefficient."),
            new("bilge_distance", Distance, "From the centre of the waterline to the turn of the bilge."),
            new("deck_immerses_at", HeelAngle, "The heel at which the deck edge goes under."),
            new(
                "bilge_keels",
                new MapShape([
                    .. Keels,
                    new(
                        "efficiency",
                        NotNegative(Dimension.Plain, 1e3),
                        "For watanabe: the efficiency σ₀, from that method's chart."
                    ),
                ]),
                "One keel of the pair."
            ),
            new("waterplane_coefficient", Positive(Dimension.Plain, 1), "Waterplane area coefficient, for watanabe."),
            new(
                "kind",
                new ChoiceShape("container", "cargo", "ore_carrier", "tanker"),
                "For tasai_takaki. Left out, it is the nearest in block coefficient."
            ),
            new("sections", Sections, "Immersed cross-sections, for ikeda."),
            new(
                "hull",
                Hull,
                "The hull's surface. With kg and one of draft and displacement, it supplies whichever keys above are left out, but for inertia and keels."
            ),
            new(
                "hydrodynamics",
                Hydrodynamics,
                "Added mass, damping and wave moment against frequency. Needs draft and kg."
            )
        ).OneOf("roll_period", "inertia", "gyradius");
}
