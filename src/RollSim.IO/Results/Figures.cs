using static RollSim.IO.Results.FigureUnit;

namespace RollSim.IO.Results;

/// <summary>Every figure of a case, listed once. Those that a report refers to by name have a property.</summary>
internal static class Figures
{
    public static Figure RollStd { get; } =
        Estimated("roll_std_deg", "Standard deviation of roll", Degrees, result => result.RollStd) with
        {
            Meaning = "About the ensemble's mean",
            Coverage = Coverage.Survivors,
            Limit = result => result.Case.Limits.RollStd,
            Plot = "std",
            ShortTitle = "Roll std",
        };

    public static Figure RollMax { get; } =
        Listed("roll_max_deg", "Largest roll", Degrees, result => result.RollMax) with
        {
            Meaning = "To either side of upright, in any realization",
            Coverage = Coverage.UntilCapsize,
            Plot = "max",
            ShortTitle = "Max",
        };

    public static Figure MostProbableMax { get; } =
        Estimated("roll_most_probable_max_deg", "Most probable maximum in that duration", Degrees, result =>
            result.MostProbableMax
        ) with
        {
            Meaning = "The 1/e point of the realizations' maxima; needs 5 of them",
            Coverage = Coverage.Maxima,
            ShortTitle = "Most probable maximum",
        };

    public static Figure SteadyAmplitude { get; } =
        Listed("steady_amplitude_deg", "Steady amplitude", Degrees, result => result.SteadyAmplitude) with
        {
            Meaning = "Half the range over the last two periods or so, under forcing of one frequency",
            Coverage = Coverage.UntilCapsize,
            Plot = "amplitude",
            ShortTitle = "Steady",
        };

    public static Figure RollOverSlope { get; } =
        Listed("roll_over_slope", "Roll over wave slope", None, result => result.RollOverSlope) with
        {
            Meaning = "The RAO under one regular wave: the steady amplitude over k·a, with k = ω²/g",
            Coverage = Coverage.UntilCapsize,
            Plot = "slope",
            CallsForPlot = IsHeeledByWaves,
        };

    public static Figure SteadyPhase { get; } =
        Listed("steady_phase_deg", "Lead of roll over the wave", Degrees, result => result.SteadyPhase) with
        {
            Meaning =
                "θ in roll = amplitude·cos(ωe·t + θ), where the elevation is a·cos ωe·t; "
                + "none if roll is mostly at another period",
            Coverage = Coverage.UntilCapsize,
            Plot = "phase",
            CallsForPlot = IsHeeledByWaves,
        };

    public static Figure FailureRate { get; } =
        Estimated("failure_rate_per_h", "Failure rate", PerHour, result => result.FailureRate) with
        {
            Coverage = Coverage.Failures,
            IsShown = IsRandom,
            Limit = result => result.Case.Limits.Rate,
            Plot = "rate",
            ShortTitle = "Rate",
            CallsForPlot = result =>
                Risk.Of(result) is { Rate.Value: > 0 } or { Verdict: not null } or { Outcome: RateOutcome.AlwaysFails },
        };

    public static Figure CapsizeRate { get; } =
        Estimated("capsize_rate_per_h", "Capsize rate, by counting", PerHour, result => result.CapsizeRate) with
        {
            Meaning = "Capsizes over the time afloat",
            Coverage = Coverage.Capsizes,
            IsShown = IsRandom,
            Plot = "capsize-rate",
            CallsForPlot = result => result.CapsizeRate?.Value > 0,
        };

    public static Figure RollStdChange { get; } =
        Compared("roll_std_change_deg", "Change in standard deviation", Degrees, (result, first) =>
            result.RollStdChangeFrom(first)
        ) with
        {
            ShortTitle = "Change in std",
        };

    /// <summary>
    /// In the order of the files. A new figure goes last, so that the columns of cases.csv keep their places.
    /// </summary>
    public static IReadOnlyList<Figure> All { get; } =
    [
        Listed("realizations", "Realizations run", None, result => result.RealizationCount),
        Shown("duration_s", "Duration of a realization", Si("s"), result => result.Case.Duration),
        Listed("natural_period_s", "Natural roll period", Si("s"), result => result.Case.Ship.NaturalPeriod),
        Shown("roll_mean_deg", "Mean roll", Degrees, result => result.RollMean),
        RollStd,
        Estimated("roll_significant_deg", "Significant single amplitude", Degrees, result =>
            result.RollStd?.Map(std => 2 * std)
        ) with
        {
            Meaning =
                "Twice the standard deviation. The report leaves it out where waves change GZ, "
                + "since roll is then far from Gaussian.",
            Coverage = Coverage.Survivors,
            IsShown = result => IsRandom(result) && !result.Setup.StabilityVaries,
        },
        RollMax,
        MostProbableMax,
        Estimated("roll_max_95_deg", "Maximum exceeded 1 time in 20", Degrees, result => result.ExtremeMax) with
        {
            Meaning = "Their 95 % point; needs 20",
            Coverage = Coverage.Maxima,
        },
        SteadyAmplitude,
        Shown("zero_crossing_period_s", "Zero-crossing period", Si("s"), result => result.ZeroCrossingPeriod) with
        {
            Meaning = "Between crossings of the static heel",
        },
        Shown("roll_rate_rms_deg_s", "Roll rate, rms", DegreesPerSecond, result => result.RateRms),
        Shown("roll_rate_max_deg_s", "Roll rate, largest in the whole run", DegreesPerSecond, result => result.RateMax),
        Shown("roll_acceleration_rms_deg_s2", "Roll acceleration, rms", DegreesPerSecond2, result =>
            result.AccelerationRms
        ),
        Shown(
            "roll_acceleration_max_deg_s2",
            "Roll acceleration, largest in the whole run",
            DegreesPerSecond2,
            result => result.AccelerationMax
        ),
        Shown("lateral_acceleration_rms_m_s2", "Lateral acceleration, rms", Si("m/s²"), result =>
            result.LateralAccelerationRms
        ) with
        {
            Meaning = "At `limits.height` and `limits.forward`, from gravity, roll, sway and yaw",
            Coverage = Coverage.Survivors,
            Plot = "acceleration-rms",
            CallsForPlot = IsRandom,
        },
        Shown("lateral_acceleration_max_m_s2", "Lateral acceleration, largest in the whole run", Si("m/s²"), result =>
            result.LateralAccelerationMax
        ) with
        {
            Coverage = Coverage.UntilCapsize,
            Plot = "acceleration-max",
            Limit = result => result.Case.Limits.Acceleration,
        },
        Shown("keel_out_share", "Time with a keel out", Share, result => result.KeelOutShare) with
        {
            Meaning = "With roll itself past that angle",
        },
        Shown("deck_under_share", "Time with the deck edge under", Share, result => result.DeckUnderShare),
        Listed("wave_height_m", "Significant wave height as realized", Si("m"), result => result.WaveHeight) with
        {
            IsShown = HasSpectrum,
        },
        Listed("failures", "Realizations that fail after the warm-up", None, result => result.Failures),
        Listed("exposure_h", "Time at sea over which failures were counted", Hours, result => result.Exposure) with
        {
            Coverage = Coverage.Exposure,
            IsShown = IsRandom,
        },
        FailureRate,
        Estimated("failure_probability", "Chance of failure", Share, result => result.FailureProbability) with
        {
            Meaning = "1 − exp(−rate·time)",
            Coverage = Coverage.Failures,
            IsShown = IsRandom,
        },
        Listed("failure_probability_within_h", "Time at sea for that chance", Hours, result =>
            result.Case.Limits.Exposure ?? result.Case.Duration
        ) with
        {
            Meaning = "`limits.exposure`, or else the duration",
            Coverage = Coverage.Exposure,
            IsShown = IsRandom,
        },
        Listed("capsizes", "Realizations that capsize", None, result => result.Capsizes),
        Listed("capsize_time_s", "Earliest capsize", Si("s"), result => result.CapsizeTime),
        RollStdChange,
        Compared("failure_rate_change_per_h", "Change in a counted failure rate", PerHour, (result, first) =>
            result.FailureRateChangeFrom(first)
        ),
        Listed("work_j", "Work done on the ship in a mean realization", Si("J"), result => result.Work),
        Setting("seed", "Random seed", None, setup => setup.Case.Seed),
        Setting("warmup_s", "Warm-up", Si("s"), setup => setup.Warmup),
        Setting("step_s", "Fixed time step", Si("s"), setup => setup.Case.Solver.IsAdaptive ? null : setup.Step),
        Setting("capsize_limit_deg", "Roll that counts as a capsize to starboard", Degrees, setup =>
            setup.CapsizeToStarboard
        ),
        Setting("wave_height_requested_m", "Significant wave height asked for", Si("m"), setup =>
            setup.RequestedWaveHeight
        ) with
        {
            IsShown = HasSpectrum,
        },
        Setting("linear_roll_std_deg", "Standard deviation by linear theory", Degrees, setup =>
            setup.Linear?.RollStd
        ) with
        {
            Meaning = "With equivalent damping and GM·φ. Where it parts from the simulation, nonlinearity matters.",
            IsShown = _ => true,
        },
        Setting("linear_damping_ratio", "Damping ratio of linear theory", None, setup => setup.Linear?.DampingRatio),
        Listed("lost_in_warmup", "Lost to a capsize in the warm-up", None, result => result.LostInWarmup) with
        {
            IsShown = result => Risk.Of(result).IsUnderstated,
        },
        CapsizeRate,
        Listed("static_heel_deg", "Static heel", Degrees, result => result.Setup.StaticHeel) with
        {
            Meaning =
                "Where the ship rests under its list, loll and mean moment. Amplitudes and peaks count from here.",
        },
        RollOverSlope,
        SteadyPhase,
        Listed("failure_rate_method", "How the rate was found", None, result => result.FailureRateMethod) with
        {
            Meaning = "`count` or `rare`",
        },
        Listed("simulated_h", "All the sea time spent on the case", Hours, result => result.SimulatedTime),
        Compared("failure_rate_ratio", "Ratio of rare failure rates", None, (result, first) =>
            result.FailureRateRatioTo(first)
        ),
        Listed("failure_rate_verdict", "Verdict on the rate", None, result => Risk.Of(result).Verdict) with
        {
            Meaning = "See [Guidance](#guidance)",
        },
        .. StabiliserFigures.Kinds.SelectMany(kind => kind.Figures(result => result.Stabilisers)),
        Listed("precision", "Precision of the solver", None, result =>
            result.Setup.IsSinglePrecision ? "single" : "double"
        ) with
        {
            Meaning = "[`single` or `double`](models.md#precision)",
        },
        Listed("failure_rate_outcome", "What is known of the rate", None, result => Risk.Of(result).Outcome) with
        {
            Meaning = "See [Failures](#failures)",
        },
        Setting("yaw_std_deg", "Yaw, standard deviation by linear theory", Degrees, setup => setup.Steering?.Yaw) with
        {
            Meaning = "Of a [steered](under-way.md) ship at speed",
            IsShown = _ => true,
        },
        Setting("rudder_std_deg", "Rudder angle, standard deviation by linear theory", Degrees, setup =>
            setup.Steering?.Rudder
        ) with
        {
            IsShown = _ => true,
        },
        Listed("verdict", "Verdict on all criteria", None, result => Criteria.Of(result).Verdict) with
        {
            Meaning = "The worst over those [given](limits.md)",
        },
        Listed("governed_by", "The criterion that decides it", None, result => Criteria.Of(result).Governing?.Key),
        Setting("capsize_limit_to_port_deg", "Roll that counts as a capsize to port", Degrees, setup =>
            setup.CapsizeToPort
        ),
    ];

    /// <summary>The figures of a point, under their keys within <c>points</c>.</summary>
    public static Figure[] OfPoint(ShipPoint point)
    {
        PointResult? At(CaseResult result) => result.Points.FirstOrDefault(each => each.Point.Key == point.Key);
        string title = $"Lateral acceleration at {Spelling.Quote(point.Name)}";
        return
        [
            Shown("lateral_acceleration_rms_m_s2", $"{title}, rms", Si("m/s²"), result => At(result)?.Rms?.Value) with
            {
                Coverage = Coverage.Survivors,
                Limit = result => At(result)?.Point.AccelerationRms,
                Plot = "point-rms",
                CallsForPlot = IsRandom,
            },
            Estimated(
                "lateral_acceleration_most_probable_max_m_s2",
                $"{title}, most probable maximum",
                Si("m/s²"),
                result => At(result)?.MostProbableMax
            ) with
            {
                Coverage = Coverage.Survivors,
            },
            Estimated(
                "lateral_acceleration_max_95_m_s2",
                $"{title}, maximum exceeded 1 time in 20",
                Si("m/s²"),
                result => At(result)?.ExtremeMax
            ) with
            {
                Coverage = Coverage.Survivors,
            },
            Shown("lateral_acceleration_max_m_s2", $"{title}, largest in the whole run", Si("m/s²"), result =>
                At(result)?.Max
            ) with
            {
                Coverage = Coverage.UntilCapsize,
                Limit = result => At(result)?.Point.Acceleration,
                Plot = "point-max",
            },
            Listed("failures", $"Failures first at {Spelling.Quote(point.Name)}", None, result => At(result)?.Failures),
        ];
    }

    /// <summary>Each point that any of these cases has.</summary>
    public static IEnumerable<ShipPoint> PointsOf(IEnumerable<CaseResult> results) =>
        results.SelectMany(result => result.Case.Points).DistinctBy(point => point.Key);

    /// <summary>A figure that the files give, and the table of statistics does not.</summary>
    public static Figure Listed(string key, string title, FigureUnit unit, Func<CaseResult, object?> read) =>
        new(key, title, unit, (result, _) => read(result));

    /// <summary>A figure that the table of statistics shows too, wherever it has a value.</summary>
    public static Figure Shown(string key, string title, FigureUnit unit, Func<CaseResult, object?> read) =>
        Listed(key, title, unit, read) with
        {
            IsShown = _ => true,
        };

    private static Figure Setting(string key, string title, FigureUnit unit, Func<CaseSetup, object?> read) =>
        Listed(key, title, unit, result => read(result.Setup)) with
        {
            BeforeRun = read,
        };

    private static Figure Estimated(string key, string title, FigureUnit unit, Func<CaseResult, Estimate?> read) =>
        Shown(key, title, unit, result => read(result)) with
        {
            IsEstimate = true,
        };

    private static Figure Compared(
        string key,
        string title,
        FigureUnit unit,
        Func<CaseResult, CaseResult, Estimate?> read
    ) =>
        new(key, title, unit, (result, first) => first is null ? null : read(result, first))
        {
            IsEstimate = true,
            Meaning = "From the first variant",
        };

    private static bool IsRandom(CaseResult result) => result.Setup.IsRandom;

    private static bool HasSpectrum(CaseResult result) => result.Case.Seas.Any(sea => sea is Waves.SpectralSea);

    /// <summary>Head and following waves have no slope across the ship, so roll is no response to one.</summary>
    private static bool IsHeeledByWaves(CaseResult result) =>
        result.Case.Seas.Any(sea => Waves.WaveSignal.Across(sea.Heading) != 0);
}
