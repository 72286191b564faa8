using RollSim.IO.Text;
using static RollSim.IO.Schema.CommonKeys;
using static RollSim.IO.Schema.NumberShape;

namespace RollSim.IO.Schema;

internal static class DampingKeys
{
    private static readonly NumberShape Signed = new(Dimension.Plain, -1e3, 1e3);

    private static readonly NumberShape Threshold = HeelAngle with { Words = ["bilge_keel", "deck_edge"] };

    private static readonly Key[] Coefficients =
    [
        new("ratio", NotNegative(Dimension.Plain, 2), "Linear damping as a fraction of critical: 0.05 or 5 %."),
        new("linear", NotNegative(Dimension.LinearDamping), "B₁, the coefficient of φ′."),
        new("quadratic", new NumberShape(Dimension.QuadraticDamping), "B₂, the coefficient of φ′·abs(φ′)."),
        new("cubic", new NumberShape(Dimension.CubicDamping), "B₃, the coefficient of φ′³."),
        new(
            "extinction",
            new TupleShape(1, ("a", NotNegative(Dimension.Plain, 10)), ("b", Signed), ("c", Signed)),
            "The loss per half cycle, a·φ + b·φ² + c·φ³ with φ in degrees."
        ),
        new(
            "nondimensional",
            new TupleShape(1, ("B1", NotNegative(Dimension.Plain, 10)), ("B2", Signed), ("B3", Signed)),
            "Coefficients in the ITTC form; needs the beam."
        ),
    ];

    private static readonly Key[] Validity =
    [
        new(
            "valid_from",
            HeelAngle,
            "The least amplitude for which the term is known; a run that stays below it is warned of."
        ),
        new(
            "valid_to",
            HeelAngle,
            "The greatest amplitude for which the term is known; a run that passes it is warned of."
        ),
    ];

    private static readonly Key[] Transition =
    [
        new Key(
            "shape",
            new ChoiceShape("step", "sigmoid", "gompertz", "richards"),
            "The curve by which the weight rises."
        ).Or("step"),
        new("width", HeelAngle, "The angle over which a smooth shape rises from 0.1 to 0.9."),
        new("nu", new NumberShape(Dimension.Plain, 0.001, 100), "For richards: near 0 is gompertz, and 1 is sigmoid."),
    ];

    private static readonly Key[] Thresholds =
    [
        new Key("transition", new MapShape(Transition), "How the change at a threshold is spread.").Or("{}"),
        new(
            "reentry",
            new MapShape([
                .. Transition,
                new Key(
                    "lag",
                    new NumberShape(Dimension.Angle, -90, 90),
                    "How far inside the threshold it is centred."
                ).Or("0"),
            ]),
            "The transition on the way back towards upright."
        ),
        new Key(
            "angle",
            new ChoiceShape("absolute", "relative"),
            "Whether thresholds apply to roll, or to roll less the wave slope."
        ).Or("absolute"),
    ];

    private static readonly MapShape Table = new MapShape([
        new(
            "points",
            Points("amplitude", NotNegative(Dimension.Angle, 180), "ratio", NotNegative(Dimension.Plain, 2)),
            "[amplitude, ratio] pairs."
        ),
        .. TableFile("amplitude, ratio or damping, and perhaps speed and frequency"),
    ]).OneOf("points", "file");

    private static readonly MapShape Region = Polynomial(
        new("from", Threshold, "The threshold; every region but the first has one."),
        new("table", Table, "Damping against amplitude, in place of coefficients.")
    );

    private static readonly NumberShape Morison = NotNegative(Dimension.Plain, 1e3) with { Words = ["ikeda"] };

    public static TypedShape Term { get; } =
        new(
            "type",
            new(["polynomial", "constant"], "Linear, quadratic and cubic damping.", Polynomial(Validity)),
            new(
                ["kernel"],
                "Frequency-dependent damping with memory. With neither points nor file, it uses the ship's hydrodynamic data.",
                new MapShape([
                    new(
                        "points",
                        Points(
                            "frequency",
                            NotNegative(Dimension.Frequency, 1e4),
                            "damping",
                            new(Dimension.LinearDamping)
                        ),
                        "B(ω) as [frequency, damping] pairs."
                    ),
                    .. TableFile("frequency and damping"),
                    new Key(
                        "at_infinity",
                        NotNegative(Dimension.LinearDamping),
                        "B∞, the damping at infinite frequency."
                    ).Or("0"),
                    new Key(
                        "method",
                        new ChoiceShape("state_space", "convolution"),
                        "A fitted linear system, or the integral itself."
                    ).Or("state_space"),
                    new(
                        "memory",
                        Positive(Dimension.Time, 1e6),
                        "For convolution: the length of the memory. Left out, it follows the kernel's decay."
                    ),
                    .. Validity,
                ]).AtMostOneOf("points", "file")
            ),
            new(
                ["piecewise"],
                "Separate damping for ranges of angle.",
                Polynomial([
                        new("regions", new ListShape(Region, 1, 50), "The regions from upright outwards."),
                        new(
                            "keel_share",
                            NotNegative(Dimension.Plain, 1),
                            "In place of regions: the keels' share of the coefficients given here, half of which goes when one emerges."
                        ),
                        new("from", Threshold, "With keel_share: the threshold. Left out, it is bilge_keel."),
                        .. Thresholds,
                        .. Validity,
                    ])
                    .OneOf("regions", "keel_share")
            ),
            new(
                ["bilge_keels"],
                "Morison force on a pair of keels, or on one segment of them. Geometry defaults to the ship's.",
                new([
                    .. ShipKeys.Keels,
                    new Key("drag", Morison, "Drag coefficient, or ikeda for 22.5/KC + 2.4.").Or("ikeda"),
                    new Key("added_mass", Morison, "Added mass coefficient, or ikeda for 0.14·KC + 1.27.").Or("ikeda"),
                    new Key("lift", ChoiceShape.YesOrNo, "Whether the keels give lift at speed.").Or("true"),
                    new Key(
                        "orbital_velocity",
                        ChoiceShape.YesOrNo,
                        "Whether the keels feel the wave's own velocity."
                    ).Or("false"),
                    new Key(
                        "wave_making",
                        NotNegative(Dimension.Plain, 1),
                        "The pair's non-dimensional wave damping at the surface, which falls with depth."
                    ).Or("0"),
                    .. Thresholds,
                    .. Validity,
                ])
            ),
            new(
                ["predicted"],
                "Damping predicted from the ship's particulars.",
                new([
                    new Key(
                        "method",
                        new ChoiceShape([
                            .. Enum.GetValues<Prediction.PredictionMethod>().Select(Prediction.Predictor.Name),
                        ]),
                        "The method, as for rollsim predict."
                    ).Required(),
                    new Key(
                        "keels_emerge",
                        ChoiceShape.YesOrNo,
                        "Whether half of the keels' part goes while one is out. The transition applies only then."
                    ).Or("false"),
                    .. Thresholds,
                    .. Validity,
                ])
            ),
            new(
                ["table"],
                "Equivalent linear damping against amplitude.",
                Table with
                {
                    Keys = [.. Table.Keys, .. Validity],
                }
            )
        );

    /// <summary>The three ways of giving polynomial coefficients exclude each other.</summary>
    private static MapShape Polynomial(params Key[] others) =>
        new MapShape([.. Coefficients, .. others])
            .AtMostOneOf("ratio", "linear", "extinction", "nondimensional")
            .AtMostOneOf("quadratic", "extinction", "nondimensional")
            .AtMostOneOf("cubic", "extinction", "nondimensional");
}
