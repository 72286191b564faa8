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
        new("extinction", new TupleShape(1, ("a", NotNegative(Dimension.Plain, 10)), ("b", Signed), ("c", Signed)), "The loss per half cycle, a·φ + b·φ² + c·φ³ with φ in degrees."),
        new("nondimensional", new TupleShape(1, ("B1", NotNegative(Dimension.Plain, 10)), ("B2", Signed), ("B3", Signed)), "Coefficients in the ITTC form; needs the beam."),
    ];

    private static readonly Key[] Validity =
    [
        new("valid_from", HeelAngle, "The least amplitude for which the term is known; a run that stays below it is warned of."),
        new("valid_to", HeelAngle, "The greatest amplitude for which the term is known; a run that passes it is warned of."),
    ];

    private static readonly Key[] Transition =
    [
        new Key("shape", new ChoiceShape("step", "sigmoid", "gompertz", "richards"), "The curve by which the weight rises.").Or("step"),
        new("width", HeelAngle, "The angle over which a smooth shape rises from 0.1 to 0.9."),
        new("nu", new NumberShape(Dimension.Plain, 0.001, 100), "For richards: near 0 is gompertz, and 1 is sigmoid."),
    ];

    private static readonly Key[] Thresholds =
    [
        new Key("transition", new MapShape(Transition), "How the change at a threshold is spread.").Or("{}"),
        new("reentry", new MapShape([.. Transition, new Key("lag", new NumberShape(Dimension.Angle, -90, 90), "How far inside the threshold it is centred.").Or("0")]), "The transition on the way back towards upright."),
        new Key("angle", new ChoiceShape("absolute", "relative"), "Whether thresholds apply to roll, or to roll less the wave slope.").Or("absolute"),
    ];

    private static readonly MapShape Region = Polynomial(new Key("from", Threshold, "The threshold; every region but the first has one."));

    public static TypedShape Term { get; } = new("type",
        new(["polynomial", "constant"], "Linear, quadratic and cubic damping.", Polynomial(Validity)),
        new(["kernel"], "Frequency-dependent damping with memory.", new MapShape(
        [
            new("points", Points("frequency", NotNegative(Dimension.Frequency, 1e4), "damping", new(Dimension.LinearDamping)), "B(ω) as [frequency, damping] pairs."),
            .. TableFile("frequency and damping"),
            new Key("at_infinity", NotNegative(Dimension.LinearDamping), "B∞, the damping at infinite frequency.").Or("0"),
            new Key("method", new ChoiceShape("state_space", "convolution"), "A fitted linear system, or the integral itself.").Or("state_space"),
            new("memory", Positive(Dimension.Time, 1e6), "For convolution: the length of the memory. Left out, it follows the kernel's decay."),
            .. Validity,
        ]).AtMostOneOf("points", "file")),
        new(["piecewise"], "Separate damping for ranges of angle.", new MapShape(
        [
            new Key("regions", new ListShape(Region, 1, 50), "The regions from upright outwards.").Required(),
            .. Thresholds,
            .. Validity,
        ])));

    /// <summary>The three ways of giving polynomial coefficients exclude each other.</summary>
    private static MapShape Polynomial(params Key[] others) => new MapShape([.. Coefficients, .. others])
        .AtMostOneOf("ratio", "linear", "extinction", "nondimensional").AtMostOneOf("quadratic", "extinction", "nondimensional").AtMostOneOf("cubic", "extinction", "nondimensional");
}
