using static RollSim.IO.Schema.CommonKeys;
using static RollSim.IO.Schema.NumberShape;

namespace RollSim.IO.Schema;

/// <summary>The keys of a sea.</summary>
internal static class SeaKeys
{
    private static readonly NumberShape Height = NotNegative(Dimension.Length, 100).Usually(0, 6, Scale.Size);
    private static readonly NumberShape Period = CommonKeys.Period.Usually(0.3, 100, Scale.FroudeTime);
    private static readonly NumberShape Frequency = CommonKeys.Frequency.Usually(0.06, 20, Scale.FroudeFrequency);
    private static readonly NumberShape Slope = NotNegative(Dimension.Plain, 100).Usually(0.02, 2.5);
    private static readonly ListShape SlopePoints = Points("frequency", CurveFrequency, "slope", Slope);

    private static readonly MapShape SlopeTable = new MapShape([
        new("points", SlopePoints, "[frequency, slope] pairs."),
        .. TableFile("frequency and slope"),
    ]).OneOf("points", "file");

    private static readonly Key[] OfEverySea =
    [
        new Key(
            "heading",
            Signed(Dimension.Angle, 360).Usually(UsualRange.Heading),
            "0 following, 90 on the beam and travelling to port, 180 head."
        ).Or("90 deg"),
        new("direction", CompassAngle, "In place of heading: the compass direction from which it comes. Needs course."),
        new Key(
            "effective_slope",
            new EitherShape(Slope, SlopePoints, SlopeTable),
            "The effective wave slope coefficient, as a number or against frequency. "
                + "auto is the Froude–Krylov value for the ship's beam, draft and KG, or else 1 with a warning."
        ).Or(Key.Auto),
    ];

    private static readonly Key Spreading = new(
        "spreading",
        Positive(Dimension.Plain, 1000).Usually(0.5, 200),
        "The power n of a cosⁿ spread over ±90°. Left out, the sea is long-crested."
    );

    private static readonly Key MaxFrequency = new Key(
        "max_frequency",
        CommonKeys.Frequency.Usually(0.3, 500, Scale.FroudeFrequency),
        "Where the spectrum is cut; auto is six times the peak frequency."
    ).Or(Key.Auto);

    private static readonly Key SignificantHeight = new Key(
        "significant_height",
        Height,
        "Four standard deviations of elevation."
    ).Required();

    private static readonly Key PeakPeriod = new("peak_period", Period, "The period of greatest density.");

    private static readonly MapShape Regular = new MapShape([
        new("height", Height, "From crest to trough."),
        new(
            "steepness",
            NotNegative(Dimension.Plain, 0.5).Unchecked("Waves that would break are warned of."),
            "Height over wavelength."
        ),
        new("period", Period, "Wave period."),
        new("frequency", Frequency, "Wave frequency."),
        .. OfEverySea,
    ])
        .OneOf("height", "steepness")
        .OneOf("period", "frequency");

    private static readonly MapShape Component = new MapShape(
        new Key("amplitude", Height, "Half the height.").Required(),
        new("frequency", Frequency, "Wave frequency."),
        new("period", Period, "Wave period."),
        new Key(
            "phase",
            Signed(Dimension.Angle).Unchecked("Any phase may be meant."),
            "The elevation is amplitude·cos(ωe·t + phase)."
        ).Or("0")
    ).OneOf("frequency", "period");

    private static readonly MapShape Components = new([
        new Key("components", new ListShape(Component, MinCount: 1), "The waves.").Required(),
        .. OfEverySea,
    ]);

    private static readonly MapShape Jonswap = Parametric(
        new Key("gamma", Between(Dimension.Plain, 1, 20).Usually(1, 10), "Peak enhancement.").Or("3.3")
    );

    private static readonly MapShape Bretschneider = Parametric(
        new Key("gamma", Between(Dimension.Plain, 1, 1).Unchecked("It has one value."), "Always 1 for this spectrum.")
    );

    private static readonly MapShape OchiHubblePart = new(
        SignificantHeight,
        PeakPeriod.Required(),
        new Key(
            "shape",
            Between(Dimension.Plain, 0.3, 20).Unchecked("Its bounds are those that are usual."),
            "The shape λ; 1 is Bretschneider's."
        ).Required()
    );

    private static readonly MapShape OchiHubble = new([
        new Key("parts", new ListShape(OchiHubblePart, MinCount: 1, MaxCount: 4), "The parts, usually two.").Required(),
        MaxFrequency,
        Spreading,
        .. OfEverySea,
    ]);

    private static readonly MapShape Tabulated = new MapShape([
        new(
            "points",
            Points("frequency", CurveFrequency, "density", NotNegative(Dimension.SpectralDensity)),
            "[frequency, density] pairs. A bare density is per Hz if the frequencies are in Hz."
        ),
        .. TableFile("frequency and density"),
        Spreading,
        .. OfEverySea,
    ]).OneOf("points", "file");

    private static readonly MapShape Buoy = new([
        new Key("file", new FileShape(), "A historic or realtime spectral density file, gzipped or not.").Required(),
        new Key("record", new TextShape(), "A time in UTC, such as 2019-02-06 00:40, or highest.").Required(),
        Spreading,
        .. OfEverySea,
    ]);

    private static readonly Key NoiseFrequency = MaxFrequency with
    {
        Help = "Above this the record is taken as noise; auto is six times its median frequency.",
    };

    private static readonly MapShape Recorded = new MapShape([
        .. TableFile("time and elevation"),
        .. RecordPart,
        NoiseFrequency,
        .. OfEverySea,
    ]).OneOf("file");

    public static TypedShape Sea { get; } =
        EachFromOneSide(
            new Kind(["calm"], "No waves.", new MapShape(OfEverySea)),
            new Kind(["regular"], "One regular wave.", Regular),
            new Kind(["components"], "A sum of regular waves.", Components),
            new Kind(["jonswap"], "A fetch-limited sea.", Jonswap),
            new Kind(["bretschneider", "pierson_moskowitz", "ittc"], "An open-ocean sea.", Bretschneider),
            new Kind(["ochi_hubble"], "Swell and wind sea from one direction.", OchiHubble),
            new Kind(["table"], "A tabulated spectrum.", Tabulated),
            new Kind(["ndbc"], "A spectrum measured by a buoy of the US National Data Buoy Center.", Buoy),
            new Kind(["record"], "A measured elevation at the ship.", Recorded)
        );

    /// <summary>A spectrum of the JONSWAP family, given by its height and any one of four periods.</summary>
    private static MapShape Parametric(Key gamma) =>
        new MapShape([
            SignificantHeight,
            PeakPeriod,
            new("zero_crossing_period", Period, "2π·√(m₀/m₂) of the uncut spectrum."),
            new("mean_period", Period, "2π·m₀/m₁ of the uncut spectrum."),
            new("energy_period", Period, "2π·m₋₁/m₀ of the uncut spectrum."),
            gamma,
            MaxFrequency,
            Spreading,
            .. OfEverySea,
        ]).OneOf("peak_period", "zero_crossing_period", "mean_period", "energy_period");

    private static TypedShape EachFromOneSide(params Kind[] kinds) =>
        new("type", [.. kinds.Select(kind => kind with { Keys = kind.Keys.AtMostOneOf("heading", "direction") })]);
}
