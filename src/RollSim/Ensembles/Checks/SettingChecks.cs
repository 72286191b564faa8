using RollSim.Damping.Kernels;
using RollSim.Prediction;
using RollSim.Solvers;

namespace RollSim.Ensembles;

/// <summary>Finds settings that can be run but are probably not what the user wants.</summary>
internal static class SettingChecks
{
    /// <summary>The kind of the warning that a case has no damping.</summary>
    public const string NoDamping = "no_damping";

    /// <summary>A step over this share of the longest allowed costs about a per cent.</summary>
    private const double CoarseShare = 0.6;

    /// <summary>A warm-up of fewer memories than this leaves a trace of the start.</summary>
    private const double MinWarmupMemories = 2;

    /// <summary>In a run of this many memories, that trace no longer matters.</summary>
    private const double LongRunMemories = 100;

    /// <summary>Half a degree: a smaller overshoot of the static heel is not worth a word.</summary>
    private const double NotableDrop = Math.PI / 360;

    /// <summary>A moment's mean over this many roll periods is a heel, and not a cause of rolling.</summary>
    private const double DriftPeriods = 5;

    /// <summary>Three degrees: a heel that changes by less hardly changes an amplitude.</summary>
    private const double NotableDrift = Math.PI / 60;

    /// <summary>A heel that changes the slope of GZ by this share moves the period by about a tenth.</summary>
    private const double NotableStiffening = 0.25;

    public static IEnumerable<Warning> Warnings(PreparedCase prepared, SetupCache cache)
    {
        RollCase given = prepared.Case;
        if (given.Damping.Count == 0)
            yield return new Warning(
                NoDamping,
                "The case has no damping, so roll never dies away and resonance has no bound."
            );
        if (prepared.IsRandom && given.Ramp > prepared.Span.Warmup)
            yield return new Warning(
                "ramp_outlasts_warmup",
                "The ramp lasts into the counted time, so the statistics understate the roll. "
                    + "Make time.warmup longer than time.ramp."
            );
        if (prepared.IsRandom && StartBiasesStatistics(prepared))
            yield return new Warning(
                "short_warmup",
                "The warm-up is too short for the ship to forget its start, which biases the statistics. "
                    + "Lengthen time.warmup."
            );

        StepLimits steps = prepared.StepLimits;
        if (prepared.LongestStep > CoarseShare * steps.Longest)
            yield return new Warning(
                "coarse_step",
                Invariant($"A step of {prepared.LongestStep} s is coarse beside {steps.Reason}, ")
                    + Invariant($"and may put results out by 1 % or so. The default would be {steps.Default} s."),
                ("step_s", prepared.LongestStep),
                ("default_step_s", steps.Default)
            );

        bool isForced = prepared.IsRandom || given.Seas.Count > 0 || given.Moment is not null;
        double capsize = prepared.Thresholds.Capsize.Nearest;
        if (isForced && given.Limits.Roll > capsize + 1e-9)
            yield return new Warning(
                "capsize_before_roll_limit",
                $"Runs end at the capsize limit of {AngleText(capsize)}, before the roll limit of "
                    + $"{AngleText(given.Limits.Roll)}, so every failure by roll is a capsize.",
                ("capsize_deg", Angle.ToDegrees(capsize)),
                ("roll_limit_deg", Angle.ToDegrees(given.Limits.Roll))
            );

        if (isForced && StartWarning(prepared) is { } aboutStart)
            yield return aboutStart;
        foreach (Warning warning in WindChecks.Warnings(prepared))
            yield return warning;
        if (StiffnessAtHeel(prepared) is { } aboutStiffness)
            yield return aboutStiffness;
        if (DriftOfHeel(prepared) is { } drift)
            yield return drift;

        foreach (Warning warning in AgainstHydrodynamics(prepared, cache))
            yield return warning;
    }

    /// <summary>A steady heel of any cause changes the slope of GZ, but the rest of the model keeps to GM.</summary>
    private static Warning? StiffnessAtHeel(PreparedCase prepared)
    {
        Ship ship = prepared.Case.Ship;
        double heel = prepared.Case.Seas.Count > 0 ? prepared.Thresholds.Centre : ship.Gz.Equilibrium;
        double slope = ship.Gz.Slope(heel);
        // A heel with no slope left is a capsize, which has its own message.
        if (slope <= 0 || Math.Abs(slope / ship.Gz.Gm - 1) <= NotableStiffening)
            return null;

        double period = ship.NaturalPeriod * Math.Sqrt(ship.Gm / slope);
        return new Warning(
            "list_changes_stiffness",
            $"About its static heel of {AngleText(heel)} the ship has a GZ slope of {Rounded(slope, 3)} m, "
                + $"and rolls with a period of {Rounded(period, 1)} s. The natural period, damping ratios, wave moment "
                + $"and linear theory refer to a GM of {Rounded(ship.Gm, 3)} m, so roll in waves is doubtful.",
            ("slope_m", slope),
            ("period_s", period),
            ("heel_deg", Angle.ToDegrees(heel))
        );
    }

    /// <summary>There is one static heel for a run, which a slowly changing moment makes untrue.</summary>
    private static Warning? DriftOfHeel(PreparedCase prepared)
    {
        RollCase given = prepared.Case;
        bool countsAmplitude = given.Damping.Any(term =>
            term is TableDamping { FollowsRate: false } or BilgeKeelDamping
        );
        if (given.Moment?.Record is not { } record || !countsAmplitude)
            return null;
        double drift = SlowPart.Range(record, DriftPeriods * given.Ship.NaturalPeriod) / given.Ship.Stiffness;
        if (drift > NotableDrift)
            return new Warning(
                "static_heel_drifts",
                $"The applied moment slowly changes the heel, by about {AngleText(drift, 0)}, "
                    + $"but the damping counts amplitude from the mean heel, {AngleText(prepared.Thresholds.Centre)}. "
                    + "Use polynomial damping, or a table with follows: rate.",
                ("drift_deg", Angle.ToDegrees(drift)),
                ("static_heel_deg", Angle.ToDegrees(prepared.Thresholds.Centre))
            );
        return null;
    }

    /// <summary>
    /// A ship that is let go away from its static heel overshoots it, which may then pass for the forcing's work.
    /// </summary>
    private static Warning? StartWarning(PreparedCase prepared)
    {
        RollCase given = prepared.Case;
        GzCurve gz = given.Ship.Gz;
        double loll = Math.Abs(gz.Equilibrium);
        if (given.StatedInitialRoll == 0 && gz.Lolls)
            return new Warning(
                "starts_unstable",
                $"The ship starts upright, where it is unstable, and falls to a loll of {AngleText(loll)} on either "
                    + "side. The statistics then measure that fall. Leave initial.roll out to start at the loll.",
                ("loll_deg", Angle.ToDegrees(loll))
            );

        double staticHeel = prepared.Thresholds.Centre;
        bool isMeant = given.StatedInitialRoll is not (null or 0) || given.InitialRate != 0;
        bool isCounted = prepared.Span is { Warmup: 0, Ramp: 0 };
        double undisturbed = given.StatedInitialRoll ?? gz.Equilibrium;
        bool isFarFromRest = Math.Abs(staticHeel - undisturbed) > NotableDrop;
        if (given.Seas.Count > 0 && !isMeant && isCounted && isFarFromRest)
            return new Warning(
                "starts_away_from_rest",
                $"The ship is let go at {AngleText(given.InitialRoll)} but rests at {AngleText(staticHeel)}, and its "
                    + "overshoot counts in the maxima and failures. Give time.warmup, or that heel as initial.roll.",
                ("initial_roll_deg", Angle.ToDegrees(given.InitialRoll)),
                ("static_heel_deg", Angle.ToDegrees(staticHeel))
            );
        return null;
    }

    private static bool StartBiasesStatistics(PreparedCase prepared)
    {
        // A default warm-up that is too short has its own warning.
        bool wasChosenFromDamping = prepared.Case.Warmup is null && prepared.Span.Warmup > 0;
        return !wasChosenFromDamping
            && prepared.Span.Warmup < MinWarmupMemories * prepared.Memory
            && prepared.Span.Duration < LongRunMemories * prepared.Memory;
    }

    private static IEnumerable<Warning> AgainstHydrodynamics(PreparedCase prepared, SetupCache cache)
    {
        RollCase given = prepared.Case;
        if (given.Ship.Hydrodynamics?.Data is not { } data)
            yield break;
        if (cache.Get(data.Radiation, () => InfiniteFrequencyCheck.Warning(data)) is { } doubt)
            yield return doubt;

        bool usesWaveDamping = given.Damping.Any(term => term is KernelDamping or PredictedDamping);
        if (given.Damping.Count > 0 && !usesWaveDamping && !MayHoldWaveDamping(prepared))
            yield return new Warning(
                "wave_damping_unused",
                "No term uses the wave damping of the hydrodynamic data. "
                    + "Add {type: kernel} to the damping, unless the other terms already hold it."
            );
    }

    /// <summary>
    /// Strip theory is often asked for only for its wave moment, beside a measured damping that is larger than its own.
    /// </summary>
    private static bool MayHoldWaveDamping(PreparedCase prepared)
    {
        Ship ship = prepared.Case.Ship;
        if (ship.Hydrodynamics is not { Data.IsFromStripTheory: true } strip)
            return false;
        double ofTerms = Simulator.RatioInSmallRoll(prepared) * ship.CriticalDamping;
        return ofTerms >= strip.Damping.At(ship.NaturalFrequency);
    }
}
