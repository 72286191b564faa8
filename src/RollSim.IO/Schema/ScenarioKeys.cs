using static RollSim.IO.Schema.CommonKeys;
using static RollSim.IO.Schema.NumberShape;

namespace RollSim.IO.Schema;

/// <summary>The description of a scenario file.</summary>
internal static class ScenarioKeys
{
    /// <summary>The newest format of scenarios and results; every earlier one stays readable.</summary>
    public const int Format = 1;

    /// <summary>Numbers are read as doubles, which hold every whole number up to a little over this.</summary>
    public const long MaxSeed = 9_000_000_000_000_000;

    private static readonly NumberShape Count = Whole(1, PreparedCase.MaxRealizations).Unchecked("It is a count.");
    private static readonly NumberShape Share = Positive(Dimension.Plain, 1)
        .Unchecked("Any precision may be asked for.");

    private static readonly NumberShape ForwardOfG = Signed(Dimension.Length, 1e4).Usually(0, 0.8, Scale.Length);
    private static readonly NumberShape AccelerationLimit = Positive(Dimension.Acceleration, 1e3)
        .Usually(0.04, 3, Scale.Gravity);

    private static readonly MapShape Water = new(
        new Key("density", Between(Dimension.Density, 100, 2e4).Usually(950, 1300), "Water density.").Or("1025"),
        new Key("viscosity", Positive(Dimension.Viscosity, 1e-2).Usually(0, 5e-6), "Kinematic viscosity.").Or("1.19e-6")
    );

    private static readonly MapShape Wind = new MapShape(
        new Key(
            "speed",
            NotNegative(Dimension.Speed, 200).OrWord("from_waves").Usually(0, 15, Scale.FroudeSpeed),
            "Mean wind speed with its unit, or from_waves for (Hs/0.06717)^(2/3) in m and m/s."
        ).Required(),
        new(
            "heading",
            Signed(Dimension.Angle, 360).OrWord("waves").Usually(UsualRange.Heading),
            "Where it blows, as for waves; or waves for the first sea's heading. It heels the ship to leeward. "
                + "Left out, it is from port."
        ),
        new(
            "direction",
            CompassAngle.OrWord("waves"),
            "In place of heading: the compass direction from which it comes. Needs course."
        ),
        new Key("area", Positive(Dimension.Area, 1e7).Usually(0.02, 5, Scale.Deck), "Lateral windage area.").Required(),
        new Key(
            "lever",
            Offset.Usually(0.03, 3, Scale.Beam),
            "Heeling lever. A negative one heels the ship to the other side."
        ).Required(),
        new Key("drag", Positive(Dimension.Plain, 10).Usually(0.3, 3), "Drag coefficient.").Or("1.22"),
        new Key("air_density", Positive(Dimension.Density, 100).Usually(0.9, 1.5), "Air density.").Or("1.222"),
        new Key("gusts", new ChoiceShape("none", "davenport"), "Whether the speed fluctuates.").Or("none")
    ).AtMostOneOf("heading", "direction");

    private static readonly MapShape Moment = new MapShape([
        new Key("mean", Signed(Dimension.Moment).Usually(5e-5, 2, Scale.Stiffness), "The constant part.").Or("0"),
        new("amplitude", Signed(Dimension.Moment).Usually(5e-5, 3, Scale.Stiffness), "The amplitude of a sine."),
        new("frequency", Frequency.Usually(0.02, 30, Scale.RollFrequency), "The sine's frequency."),
        new("period", Period.Usually(0.03, 50, Scale.RollPeriod), "The sine's period."),
        .. TableFile("time and moment"),
        .. RecordPart,
    ]).AtMostOneOf("frequency", "period");

    private static readonly MapShape Initial = new(
        new Key(
            "roll",
            Signed(Dimension.Angle, 180).Unchecked("Any start may be meant."),
            "Roll at the start. Left out, it is upright, or the list or loll."
        ),
        new Key(
            "rate",
            Signed(Dimension.AngularRate, 1e4).Unchecked("Any start may be meant."),
            "Roll rate at the start."
        ).Or("0")
    );

    private static readonly MapShape Time = new(
        new(
            "duration",
            TimeFrom(1e-3).Usually(1, double.PositiveInfinity, Scale.ShortestRun),
            "The length of each realization. Needed to run, unless a record gives it."
        ),
        new Key(
            "warmup",
            TimeFrom(0).Usually(0.5, double.PositiveInfinity, Scale.RollPeriod),
            "Time run before t = 0 and left out of all results. auto is 0, or follows the damping under random forcing."
        ).Or(Key.Auto),
        new Key(
            "ramp",
            TimeFrom(0).Usually(0.1, double.PositiveInfinity, Scale.RollPeriod),
            "The time over which all forcing builds up, from the start of the warm-up."
        ).Or("0"),
        new Key(
            "output_step",
            TimeFrom(1e-6).Unchecked("It changes no result."),
            "The time between rows of timeseries.csv. auto gives about 20 to the period."
        ).Or(Key.Auto)
    );

    private static readonly MapShape RungeKutta = new(
        new Key(
            "step",
            TimeFrom(1e-9).Unchecked("One that is too long is refused."),
            "The longest step. auto follows the ship and the sea."
        ).Or(Key.Auto),
        new(
            "precision",
            new ChoiceShape("auto", "double"),
            "Left out or auto, most random forcing runs in single precision."
        )
    );

    private static readonly MapShape Adaptive = new(
        new Key(
            "tolerance",
            Between(Dimension.Plain, 1e-13, 1e-3).Unchecked("Its bounds are those that are usual."),
            "Relative error per step."
        ).Or("1e-7")
    );

    private static readonly TypedShape Solver = new(
        "method",
        new Kind(["rk4"], "Classical Runge–Kutta; the fast one for ensembles.", RungeKutta),
        new Kind(["adaptive"], "Dormand–Prince 5(4), which locates thresholds.", Adaptive)
    )
    {
        FirstIsDefault = true,
    };

    private static readonly MapShape Until = new(
        new("roll_std", Share, "The goal for the standard deviation of roll, such as 1 %."),
        new("failure_rate", Share, "The goal for the failure rate, such as 10 %."),
        new Key("max_realizations", Count, "Where to stop anyway.").Or("100000")
    );

    private static readonly MapShape Ensemble = new(
        new Key("realizations", Count, "How many realizations of the sea to run.").Or("1"),
        new Key("seed", Whole(0, MaxSeed).Unchecked("It is a label."), "Chooses the waves.").Or("1"),
        new("method", new ChoiceShape("count", "rare"), "How the failure rate is found. Left out, it is counted."),
        new("until", Until, "Adds realizations until each 95 % interval's half-width is this share of its value.")
    );

    private static readonly MapShape Limits = new(
        new Key("roll", HeelAngle, "The roll that counts as a failure.").Or("40 deg"),
        new("acceleration", AccelerationLimit, "The lateral acceleration at height that counts as a failure."),
        new(
            "height",
            Offset.Usually(0, 4, Scale.Beam),
            "The height above G at which lateral acceleration is reported."
        ),
        new("forward", ForwardOfG, "How far that point lies forward of G. Left out, it is 0."),
        new Key(
            "capsize",
            HeelAngle,
            "The roll that ends a run. auto is the vanishing angle, else the end of the GZ table, else 90°."
        ).Or(Key.Auto),
        new Key(
            "exposure",
            TimeFrom(1e-3).Usually(5, double.PositiveInfinity, Scale.RollPeriod),
            "The time for which the probability of failure is stated. auto is the duration."
        ).Or(Key.Auto),
        new(
            "rate",
            Between(Dimension.FailureRate, 1e-15, 1e4).Unchecked("It always has a unit, and any risk may be accepted."),
            "The acceptable failure rate, such as 1e-4 /h, by which each case is judged."
        ),
        new(
            "roll_std",
            Positive(Dimension.Angle, 90).Usually(0.4, 30),
            "The acceptable standard deviation of roll, by which each case is judged too."
        )
    );

    private static readonly MapShape Point = new(
        new Key(
            "above_keel",
            Offset.Usually(0.02, 5, Scale.Beam),
            "Its height above the keel. Needs ship.kg."
        ).Required(),
        new("forward", ForwardOfG, "How far it lies forward of G. Left out, it is 0."),
        new("acceleration", AccelerationLimit, "The lateral acceleration there that counts as a failure."),
        new(
            "acceleration_rms",
            Positive(Dimension.Acceleration, 1e3).Usually(0.015, 0.6, Scale.Gravity),
            "The acceptable root mean square of it, by which each case is judged."
        )
    );

    private static readonly MapShape Find = new(
        new Key("key", new TextShape(), "The path of a numeric key, such as sea.significant_height.").Required(),
        new Key("from", new TextShape(), "Its value at the safe end, where the search starts.").Required(),
        new Key("to", new TextShape(), "Its value at the other end, which may be the lower.").Required()
    );

    private static readonly MapShape Output = new(
        new Key(
            "timeseries",
            ChoiceShape.YesOrNo,
            "Whether to write timeseries.csv. auto writes it unless there is a sweep."
        ).Or(Key.Auto)
    );

    private static readonly MapShape Measured = new([
        new Key(
            "file",
            new FileShape(),
            "A table of period or frequency, and amplitude or roll_over_slope. "
                + "It may add phase or phase_lag, wave_amplitude, variant, series, from and to."
        ).Required(),
        .. Reading,
    ]);

    /// <summary>The keys that belong to the study as a whole, which a variant or a sweep cannot change.</summary>
    public static string[] StudyKeys { get; } =
    ["format", "name", "include", "compare", "sweep", "scatter", "output", "measured", "assumed", "find"];

    public static MapShape Scatter { get; } =
        new MapShape([
            new(
                "file",
                new FileShape(),
                "A matrix of counts by height and period, or a table with the columns height, period and count."
            ),
            new(
                "table",
                new ChoiceShape("north_atlantic"),
                "A built-in table: that of IACS Recommendation 34, revision 1, by zero-crossing period."
            ),
            new(
                "period",
                new ChoiceShape("peak", "zero_crossing", "mean", "energy"),
                "Which period the file gives. A file needs it."
            ),
            new(
                "average_over",
                new ListShape(new TextShape()),
                "Keys of the sweep, such as sea.heading, whose values get equal weight in one long-term rate."
            ),
            new Key("heights", new ChoiceShape("down", "across"), "Which way the heights run in a matrix.").Or("down"),
            .. Reading,
        ]).OneOf("file", "table");

    public static MapShape Root { get; } =
        new(
            new Key("format", Whole(1, 1e6).Unchecked("It is a label."), "The version of the scenario format.").Or("1"),
            new(
                "name",
                new TextShape(),
                "Titles the report and names the output folder. Left out, it is the file's name."
            ),
            new(
                "assumed",
                new OpenShape(new TextShape()),
                "Which inputs are made up or guessed, as topic: text. The answer repeats it. Included files add theirs."
            ),
            new("include", new ListShape(new FileShape()), "Scenario files merged first, in order."),
            new Key(
                "gravity",
                Between(Dimension.Acceleration, 0.1, 100).Usually(0.95, 1.05, Scale.Gravity),
                "Acceleration of gravity."
            ).Or("9.81"),
            new Key("water", Water, "The water.").Or(Key.EmptyMap),
            new Key(
                "speed",
                NotNegative(Dimension.Speed, 100).Usually(0, 1.6, Scale.FroudeSpeed),
                "Forward speed, with its unit."
            ).Or("0"),
            new("course", CompassAngle, "The compass course, against which seas and wind have a direction."),
            new Key("ship", ShipKeys.Ship, "The ship and its loading condition.").Required(),
            new("damping", new ListShape(DampingKeys.Term, MaxCount: 50), "Damping terms, which add."),
            new Key("sea", new ListShape(SeaKeys.Sea, MaxCount: 50), "One sea, or a list that adds.").Or("calm"),
            new("wind", Wind, "A wind, whose moment is −½·air_density·drag·area·lever·u²·sin χ·abs(sin χ)."),
            new("moment", Moment, "An applied moment."),
            new Key("initial", Initial, "The state at the start of the warm-up.").Or(Key.EmptyMap),
            new Key("time", Time, "The span of a run.").Or(Key.EmptyMap),
            new Key("solver", Solver, "The method that advances the equation.").Or(Key.EmptyMap),
            new Key("ensemble", Ensemble, "The Monte Carlo sample.").Or(Key.EmptyMap),
            new Key("limits", Limits, "What counts as a failure and as a capsize.").Or(Key.EmptyMap),
            new(
                "points",
                new OpenShape(Point),
                "Named places on the centreline, at which lateral acceleration is reported."
            ),
            new("find", Find, "Searches a key for where the criteria stop being met, in each case."),
            new Key("output", Output, "What to write.").Or(Key.EmptyMap),
            new("measured", Measured, "Measured points to lay over the response curves."),
            new(
                "scatter",
                Scatter,
                "A wave scatter table, whose cells are each run and weighted into a long-term failure rate."
            ),
            new(
                "compare",
                new OpenShape(),
                "Named variants, each merged over the rest of the file and run in the same waves."
            ),
            new(
                "sweep",
                new OpenShape(),
                "Keys by path, such as damping.0.ratio, each with a list or {from, to, step} or {from, to, count}. "
                    + "The first varies slowest."
            )
        );

    /// <summary>A span of time, from a minimum in seconds up to some three thousand years.</summary>
    private static NumberShape TimeFrom(double min) => Between(Dimension.Time, min, 1e11);
}
