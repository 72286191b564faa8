using static RollSim.IO.Schema.CommonKeys;
using static RollSim.IO.Schema.NumberShape;

namespace RollSim.IO.Schema;

/// <summary>The keys of a damping term.</summary>
internal static class DampingKeys
{
    private const string ComparedWithRun = "It is compared with the run.";
    private const string ComparedWithShip = "It is compared with the ship.";

    private static readonly NumberShape Ratio = NotNegative(Dimension.Plain, 2).Usually(2e-4, 0.6);
    private static readonly NumberShape Share = NotNegative(Dimension.Plain, 1);
    private static readonly NumberShape Threshold = HeelAngle.OrWord("bilge_keel", "deck_edge");
    private static readonly NumberShape Morison = NotNegative(Dimension.Plain, 1e3).Usually(0.1, 60).OrWord("ikeda");
    private static readonly NumberShape Linear = NotNegative(Dimension.LinearDamping)
        .Usually(2e-4, 0.6, Scale.CriticalDamping);

    /// <summary>The keys that give polynomial damping, in its several forms.</summary>
    public static readonly Key[] Coefficients =
    [
        new("ratio", Ratio, "Linear damping as a fraction of critical: 0.05 or 5 %."),
        new("linear", Linear, "B₁, the coefficient of φ′."),
        new(
            "quadratic",
            Signed(Dimension.QuadraticDamping).Usually(0.002, 6, Scale.RollInertia),
            "B₂, the coefficient of φ′·abs(φ′)."
        ),
        new(
            "cubic",
            Signed(Dimension.CubicDamping).Usually(0.002, 40, Scale.CubicDamping),
            "B₃, the coefficient of φ′³."
        ),
        new(
            "extinction",
            UpToThree(["a", "b", "c"], [new(5e-4, 1.8), new(3e-5, 0.15), new(0, 0.02)]),
            "The loss per half cycle, a·φ + b·φ² + c·φ³ with φ in degrees."
        ),
        new(
            "nondimensional",
            UpToThree(["B1", "B2", "B3"], [new(2e-5, 0.4), new(2e-5, 3), new(0, 30)]),
            "Coefficients in the ITTC form; needs the beam."
        ),
    ];

    private static readonly Key[] Validity =
    [
        new(
            "valid_from",
            HeelAngle.Unchecked(ComparedWithRun),
            "The least amplitude for which the term is known; a run that stays below it is warned of."
        ),
        new(
            "valid_to",
            HeelAngle.Unchecked(ComparedWithRun),
            "The greatest amplitude for which the term is known; a run that exceeds it is warned of."
        ),
        new(
            "valid_speed",
            NotNegative(Dimension.Speed, 200).Unchecked(ComparedWithRun),
            "The speed for which it holds; a run at another is warned of."
        ),
        new("valid_period", Period.Unchecked(ComparedWithShip), "The natural period for which it holds; likewise."),
        new(
            "valid_displacement",
            Positive(Dimension.Mass, 1e11).Unchecked(ComparedWithShip),
            "The displacement for which it holds; likewise."
        ),
        new(
            "valid_stiffness",
            Positive(Dimension.Moment, 1e30).Unchecked(ComparedWithShip),
            "The moment per radian in the test that gave it; a ship at another scale is warned of."
        ),
    ];

    private static readonly Key[] Transition =
    [
        new Key(
            "shape",
            new ChoiceShape("step", "sigmoid", "gompertz", "richards"),
            "The curve by which the weight rises."
        ).Or("step"),
        new("width", HeelAngle.Usually(0.4, 90), "The angle over which a smooth shape rises from 0.1 to 0.9."),
        new(
            "nu",
            Between(Dimension.Plain, 0.001, 100).Unchecked("Every value gives a sound curve."),
            "For richards: near 0 is gompertz, and 1 is sigmoid."
        ),
    ];

    private static readonly MapShape Reentry = new([
        .. Transition,
        new Key("lag", Signed(Dimension.Angle, 90).Usually(0.3, 45), "How far inside the threshold it is centred.").Or(
            "0"
        ),
    ]);

    /// <summary>The keys of every term that changes at some heel.</summary>
    private static readonly Key[] Thresholds =
    [
        new Key("transition", new MapShape(Transition), "How the change at a threshold is spread.").Or(Key.EmptyMap),
        new(
            "reentry",
            Reentry,
            "The transition on the way back towards upright, from the weight that the swing reached."
        ),
        new Key(
            "angle",
            new ChoiceShape("absolute", "relative"),
            "Whether thresholds apply to roll, or to roll less the wave slope."
        ).Or("absolute"),
    ];

    private static readonly MapShape Kernel = new MapShape([
        new(
            "points",
            Points("frequency", CurveFrequency, "damping", Signed(Dimension.LinearDamping)),
            "B(ω) as [frequency, damping] pairs."
        ),
        .. TableFile("frequency and damping"),
        new Key("at_infinity", Linear, "B∞, the damping at infinite frequency.").Or("0"),
        new Key(
            "method",
            new ChoiceShape("state_space", "convolution"),
            "A fitted linear system, or the integral itself."
        ).Or("state_space"),
        new(
            "memory",
            Positive(Dimension.Time, 1e6).Usually(0.1, 200, Scale.RollPeriod),
            "For convolution: the length of the memory. Left out, it follows the kernel's decay."
        ),
        .. Validity,
    ]).AtMostOneOf("points", "file");

    private static readonly MapShape Region = Polynomial(
        new("from", Threshold, "The threshold; every region but the first has one."),
        new("table", Table(), "Damping against amplitude, in place of coefficients.")
    );

    private static readonly Key[] Regions =
    [
        new(
            "regions",
            new ListShape(Region, MinCount: 1, MaxCount: 50),
            "The regions from upright outwards. Where two are passed, the later one holds."
        ),
        new(
            "keel_share",
            Share.Usually(0.02, 1),
            "In place of regions: the keels' share of the coefficients given here, half of which goes when one emerges."
        ),
        new("from", Threshold, "With keel_share: the threshold. Left out, it is bilge_keel."),
    ];

    private static readonly MapShape Piecewise = Polynomial([.. Regions, .. Thresholds, .. Validity])
        .OneOf("regions", "keel_share");

    private static readonly MapShape BilgeKeels = new([
        .. ShipKeys.Keels,
        new Key("drag", Morison, "Drag coefficient, or ikeda for 22.5/KC + 2.4.").Or("ikeda"),
        new Key(
            "added_mass",
            Morison,
            "Coefficient of ρ·(π/4)·span² a metre, or ikeda for 0.14·KC + 1.27 of twice that."
        ).Or("ikeda"),
        new Key("lift", ChoiceShape.YesOrNo, "Whether the keels give lift at speed.").Or("true"),
        new Key("orbital_velocity", ChoiceShape.YesOrNo, "Whether the keels feel the wave's own velocity.").Or("false"),
        new Key(
            "wave_making",
            Share.Usually(0, 0.2),
            "The pair's non-dimensional wave damping at the surface, which falls with depth."
        ).Or("0"),
        .. Thresholds,
        .. Validity,
    ]);

    private static readonly ChoiceShape PredictionMethods = new([
        .. Enum.GetValues<PredictionMethod>().Select(method => method.Name()),
    ]);

    private static readonly MapShape Predicted = new([
        new Key("method", PredictionMethods, "The method, as for rollsim predict.").Required(),
        new Key(
            "keels_emerge",
            ChoiceShape.YesOrNo,
            "Whether half of the keels' part goes while one is out. The transition applies only then."
        ).Or("false"),
        .. Thresholds,
        .. Validity,
    ]);

    public static TypedShape Term { get; } =
        new(
            "type",
            new Kind(["polynomial", "constant"], "Linear, quadratic and cubic damping.", Polynomial(Validity)),
            new Kind(
                ["kernel"],
                "Frequency-dependent damping with memory. "
                    + "With neither points nor file, it uses the ship's hydrodynamic data.",
                Kernel
            ),
            new Kind(["piecewise"], "Separate damping for ranges of angle.", Piecewise),
            new Kind(
                ["bilge_keels"],
                "Morison force on a pair of keels, or on one segment of them. Geometry defaults to the ship's.",
                BilgeKeels
            ),
            new Kind(["predicted"], "Damping predicted from the ship's particulars.", Predicted),
            new Kind(["table"], "Equivalent linear damping against amplitude.", Table(Validity)),
            new Kind(["u_tank"], "A passive anti-roll tank.", StabiliserKeys.Tank),
            new Kind(["fins"], "Active fins.", StabiliserKeys.Fins)
        );

    /// <summary>A non-dimensional linear coefficient, and perhaps a quadratic and a cubic one.</summary>
    private static TupleShape UpToThree(string[] names, UsualRange[] usual)
    {
        NumberShape first = NotNegative(Dimension.Plain, 10);
        NumberShape higher = Signed(Dimension.Plain, 1e3);
        return new(
            MinCount: 1,
            [
                .. names.Select(
                    (name, power) => new TuplePlace(name, (power == 0 ? first : higher).Usually(usual[power]))
                ),
            ]
        );
    }

    /// <summary>Polynomial coefficients, given in one of three ways, and other keys.</summary>
    private static MapShape Polynomial(params Key[] others) =>
        new MapShape([.. Coefficients, .. others])
            .AtMostOneOf("ratio", "linear", "extinction", "nondimensional")
            .AtMostOneOf("quadratic", "extinction", "nondimensional")
            .AtMostOneOf("cubic", "extinction", "nondimensional");

    /// <summary>Damping against amplitude, as points or a file, and other keys.</summary>
    private static MapShape Table(params Key[] others)
    {
        ListShape points = Points("amplitude", NotNegative(Dimension.Angle, 180), "ratio", Ratio);
        return new MapShape([
            new("points", points, "[amplitude, ratio] pairs."),
            .. TableFile("amplitude, ratio or damping, and perhaps speed and frequency"),
            new Key(
                "follows",
                new ChoiceShape("envelope", "rate"),
                "Whether the table is read at the envelope of roll, or made a function of the rate. "
                    + "Use rate for capsizes."
            ).Or("envelope"),
            .. others,
        ]).OneOf("points", "file");
    }
}

/// <summary>The keys of the terms that are stabilisers.</summary>
internal static class StabiliserKeys
{
    private static readonly NumberShape FinAngle = HeelAngle.Usually(
        new UsualRange(1.5, 90) { Kind = "fin_limit_tiny" }
    );

    public static MapShape Tank { get; } =
        new(
            new Key("width", Distance.Usually(0.15, 1.3, Scale.Beam), "Between the reservoirs' centres.").Required(),
            new Key(
                "reservoir_width",
                Distance.Usually(0.01, 0.5, Scale.Beam),
                "Of each reservoir, across the ship."
            ).Required(),
            new Key("length", Distance.Usually(0.002, 1.2, Scale.Length), "Along the ship.").Required(),
            new Key("duct_height", Distance.Usually(0.002, 0.25, Scale.Beam), "Inside the duct.").Required(),
            new Key(
                "level",
                Distance.Usually(0.01, 0.7, Scale.Beam),
                "Of the fluid at rest, above the duct's centre."
            ).Required(),
            new Key(
                "duct_below_g",
                Offset.Usually(0, 1.5, Scale.Beam),
                "How far the duct's centre lies below G; negative above."
            ).Required(),
            new(
                "height",
                Distance.Usually(0.02, 1.5, Scale.Beam),
                "The reservoirs' top, above the duct's centre. Left out, it is never reached."
            ),
            new Key("density", Between(Dimension.Density, 100, 2e4).Usually(600, 2500), "Of the fluid.").Or("1000"),
            new Key(
                "ratio",
                NotNegative(Dimension.Plain, 10).Usually(0, 1.5),
                "The fluid's linear damping over its critical."
            ).Or("0"),
            new Key(
                "quadratic",
                NotNegative(Dimension.QuadraticDrag).Usually(5e-5, 20, Scale.MassPerBeam),
                "The coefficient of q′·abs(q′)."
            ).Or("0"),
            new(
                "period",
                Period.Usually(0.3, 3, Scale.RollPeriod),
                "The fluid's measured natural period. Left out, it follows from the geometry."
            )
        );

    public static MapShape Fins { get; } =
        new(
            new Key(
                "area",
                Positive(Dimension.Area, 1e3).Usually(5e-5, 0.04, Scale.Deck),
                "Of one fin of a pair."
            ).Required(),
            new Key(
                "arm",
                Distance.Usually(0.15, 1.5, Scale.Beam),
                "The lever of a fin's lift about the roll axis."
            ).Required(),
            new Key(
                "lift_slope",
                Positive(Dimension.Plain, 15)
                    .Usually(new UsualRange(0.5, 8) { Advice = "It is per radian; multiply one per degree by 57.3." }),
                "The lift coefficient per radian of incidence."
            ).Required(),
            new Key("pairs", Whole(1, 20).Unchecked("It is a count."), "How many pairs there are.").Or("1"),
            new Key(
                "gain",
                Signed(Dimension.Time, 1e3).Usually(0.003, 6, Scale.RollPeriod),
                "Fin angle over roll rate. Positive damps."
            ).Required(),
            new Key(
                "lag",
                Between(Dimension.Time, 1e-3, 1e2).Usually(0, 0.5, Scale.RollPeriod),
                "The time constant of the fins' drive."
            ).Required(),
            new("max_angle", FinAngle, "The largest fin angle. Left out, there is no limit."),
            new(
                "max_rate",
                Positive(Dimension.AngularRate, 1e5)
                    .Usually(new UsualRange(0.03, 1000, Scale.RollFrequency) { Kind = "fin_limit_tiny" }),
                "The fastest that a fin turns; likewise."
            ),
            new("stall", FinAngle, "The incidence beyond which lift grows no more; likewise.")
        );
}
