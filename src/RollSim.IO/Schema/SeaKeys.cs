using RollSim.IO.Text;
using static RollSim.IO.Schema.CommonKeys;
using static RollSim.IO.Schema.NumberShape;

namespace RollSim.IO.Schema;

internal static class SeaKeys
{
    private static readonly NumberShape Height = NotNegative(Dimension.Length, 100);

    private static readonly ListShape SlopePoints = Points(
        "frequency",
        NotNegative(Dimension.Frequency, 1e4),
        "slope",
        NotNegative(Dimension.Plain, 100)
    );

    private static readonly Key[] Every =
    [
        new Key(
            "heading",
            new NumberShape(Dimension.Angle, -360, 360),
            "0 following, 90 on the beam and travelling to port, 180 head."
        ).Or("90 deg"),
        new Key(
            "effective_slope",
            new EitherShape(
                NotNegative(Dimension.Plain, 100),
                SlopePoints,
                new MapShape([
                    new("points", SlopePoints, "[frequency, slope] pairs."),
                    .. TableFile("frequency and slope"),
                ]).OneOf("points", "file")
            ),
            "The effective wave slope coefficient, as a number or against frequency. auto is the Froude–Krylov value for the ship's beam, draft and KG, or else 1 with a warning."
        ).Or(Key.Auto),
    ];

    private static readonly Key Spreading = new(
        "spreading",
        Positive(Dimension.Plain, 1000),
        "The power n of a cosⁿ spread over ±90°. Left out, the sea is long-crested."
    );

    private static readonly Key Cut = new Key(
        "max_frequency",
        Frequency,
        "Where the spectrum is cut; auto is six times the peak frequency."
    ).Or(Key.Auto);

    private static readonly Key SignificantHeight = new Key(
        "significant_height",
        Height,
        "Four standard deviations of elevation."
    ).Required();

    private static readonly Key PeakPeriod = new("peak_period", Period, "The period of greatest density.");

    private static readonly MapShape Component = new MapShape(
        new Key("amplitude", Height, "Half the height.").Required(),
        new("frequency", Frequency, "Wave frequency."),
        new("period", Period, "Wave period."),
        new Key("phase", new NumberShape(Dimension.Angle), "The elevation is amplitude·cos(ωe·t + phase).").Or("0")
    ).OneOf("frequency", "period");

    public static TypedShape Sea { get; } =
        new(
            "type",
            new(["calm"], "No waves.", new(Every)),
            new(
                ["regular"],
                "One regular wave.",
                new MapShape([
                    new("height", Height, "From crest to trough."),
                    new("steepness", NotNegative(Dimension.Plain, 0.5), "Height over wavelength."),
                    new("period", Period, "Wave period."),
                    new("frequency", Frequency, "Wave frequency."),
                    .. Every,
                ])
                    .OneOf("height", "steepness")
                    .OneOf("period", "frequency")
            ),
            new(
                ["components"],
                "A sum of regular waves.",
                new([new Key("components", new ListShape(Component, 1), "The waves.").Required(), .. Every])
            ),
            new(
                ["jonswap"],
                "A fetch-limited sea.",
                Parametric(new Key("gamma", new NumberShape(Dimension.Plain, 1, 20), "Peak enhancement.").Or("3.3"))
            ),
            new(
                ["bretschneider", "pierson_moskowitz", "ittc"],
                "An open-ocean sea.",
                Parametric(new Key("gamma", new NumberShape(Dimension.Plain, 1, 1), "Always 1 for this spectrum."))
            ),
            new(
                ["ochi_hubble"],
                "Swell and wind sea from one direction.",
                new([
                    new Key(
                        "parts",
                        new ListShape(
                            new MapShape(
                                SignificantHeight,
                                PeakPeriod.Required(),
                                new Key(
                                    "shape",
                                    new NumberShape(Dimension.Plain, 0.3, 20),
                                    "The shape λ; 1 is Bretschneider's."
                                ).Required()
                            ),
                            1,
                            4
                        ),
                        "The parts, usually two."
                    ).Required(),
                    Cut,
                    Spreading,
                    .. Every,
                ])
            ),
            new(
                ["table"],
                "A tabulated spectrum.",
                new MapShape([
                    new(
                        "points",
                        Points(
                            "frequency",
                            NotNegative(Dimension.Frequency, 1e4),
                            "density",
                            NotNegative(Dimension.SpectralDensity)
                        ),
                        "[frequency, density] pairs. A bare density is per Hz if the frequencies are in Hz."
                    ),
                    .. TableFile("frequency and density"),
                    Spreading,
                    .. Every,
                ]).OneOf("points", "file")
            ),
            new(
                ["ndbc"],
                "A spectrum measured by a buoy of the US National Data Buoy Center.",
                new([
                    new Key(
                        "file",
                        new FileShape(),
                        "A historic or realtime spectral density file, gzipped or not."
                    ).Required(),
                    new Key(
                        "record",
                        new TextShape(),
                        "A time in UTC, such as 2019-02-06 00:40, or highest."
                    ).Required(),
                    Spreading,
                    .. Every,
                ])
            ),
            new(
                ["record"],
                "A measured elevation at the ship.",
                new MapShape([
                    .. TableFile("time and elevation"),
                    Cut with
                    {
                        Help = "Above this the record is taken as noise; auto is six times its median frequency.",
                    },
                    .. Every,
                ]).OneOf("file")
            )
        );

    private static MapShape Parametric(Key gamma) =>
        new MapShape([
            SignificantHeight,
            PeakPeriod,
            new("zero_crossing_period", Period, "2π·√(m₀/m₂) of the uncut spectrum."),
            new("mean_period", Period, "2π·m₀/m₁ of the uncut spectrum."),
            gamma,
            Cut,
            Spreading,
            .. Every,
        ]).OneOf("peak_period", "zero_crossing_period", "mean_period");
}
