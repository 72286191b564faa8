namespace RollSim.Identification;

/// <summary>Decides when the options of a forced-roll analysis are wrong, and when its result is in doubt.</summary>
internal static class ForcedChecks
{
    public const string CheckInputs = "Check --moment, the moment's sign and unit, --scale and --ship.";

    /// <summary>Up to this roll, rad, GM·φ is close to most ships' GZ.</summary>
    private const double SmallRoll = 0.2;

    public static void RequireValid(ForcedOptions options)
    {
        if (!Enum.IsDefined(options.Moment))
            throw new ModelException(nameof(options.Moment), "The moment must be Driving, Fluid or Dynamic.");
        RequireValid(options.Scale, options.Speed, options.ShipSpeed);
        if (options.DryInertia is { } dryInertia)
            ModelException.Positive(dryInertia, nameof(options.DryInertia));
        foreach (double threshold in options.Thresholds)
            ModelException.Positive(threshold, nameof(options.Thresholds));
    }

    public static void RequireValid(double scale, double? speed, double shipSpeed)
    {
        ModelException.Positive(scale, nameof(ForcedOptions.Scale));
        ModelException.NotNegative(speed ?? 0, nameof(ForcedOptions.Speed));
        ModelException.NotNegative(shipSpeed, nameof(ForcedOptions.ShipSpeed));
    }

    /// <summary>Doubts about what single records show.</summary>
    public static IEnumerable<Warning> OfCycles(ForcedCycle[] cycles, ForcedOptions options)
    {
        if (cycles.Any(cycle => cycle.AddedInertia is < 0))
            yield return new Warning("forced_added_inertia_negative", "The added inertia is negative. " + CheckInputs);
        foreach (ForcedCycle cycle in cycles.Where(cycle => !cycle.Steady.IsSteady))
            yield return NeverSteadyWarning(cycle.Record.Label);
        foreach (ForcedCycle cycle in cycles)
        {
            if (cycle.Steady.Drift is { } drift)
                yield return DampingDriftsWarning(cycle.Record.Label, drift);
        }
        if (cycles.Any(cycle => cycle.AddedInertia is null))
            yield return new Warning(
                "forced_added_inertia_unknown",
                "The added inertia is left out. It needs a --ship that has a GZ curve as far as the amplitude "
                    + "and, for a driving moment, also the dry gyradius."
            );

        bool usesLinearGz = options.Ship is { HasGzCurve: false } && options.Moment != MomentKind.Dynamic;
        if (usesLinearGz && cycles.Any(cycle => cycle.Amplitude > SmallRoll && cycle.AddedInertia is not null))
            yield return new Warning(
                "forced_added_inertia_from_gm",
                "The ship has no GZ curve, so the added inertia at large roll takes GZ as GM times the heel."
            );
        if (options.Scale != 1)
            yield return FrictionNotScaledWarning(options.Scale);
    }

    /// <summary>Doubts about the fits, which allow no negative part.</summary>
    public static IEnumerable<Warning> OfFits(ForcedAnalysis analysis)
    {
        IReadOnlyList<FrequencyGroup> groups = analysis.ByFrequency;
        double quadratic = FrequencyGroup.MeanQuadratic(groups);

        // Damping that falls beyond a threshold has a negative part, and the regions do not rest on that line.
        if (groups.Any(group => group.Cycles.HasNegativePart() || group.LinearBeside(quadratic) < 0))
            yield return new Warning(
                "forced_part_set_to_zero",
                "At some frequency the linear or quadratic part came out negative, and is set to zero."
            ).AsNoteIf(analysis.Outer is not null);
        if (analysis.Restoring.Any(point => point.Moment <= 0))
            yield return new Warning(
                "forced_restoring_negative",
                "A pair of records implies a negative restoring moment. Check --moment, and the moment's sign."
            );

        if (analysis.Outer is { } outer && outer.ByFrequency.Any(fit => fit.Outer.Any(linear => linear.Value == 0)))
            yield return new Warning(
                "forced_region_set_to_zero",
                "An outer region's damping came out negative, and is set to zero. "
                    + "The inner damping is probably too large."
            );
    }

    public static Warning FrictionNotScaledWarning(double scale) =>
        new Warning("forced_friction_not_scaled", DecayChecks.AboutFriction, ("scale", scale));

    private static Warning NeverSteadyWarning(string file)
    {
        string text = $"{file} never settles to a steady cycle, so its result is rough. Record for longer.";
        return new Warning("forced_never_steady", text).About(file);
    }

    private static Warning DampingDriftsWarning(string file, DampingDrift drift)
    {
        double change = (drift.Last.Damping - drift.First.Damping) / Math.Abs(drift.First.Damping);
        string text =
            Invariant($"The damping in {file} has not settled: it changes by {100 * change:+0;-0} % from ")
            + Invariant($"{drift.First.From:0.##} to {drift.Last.To:0.##} s, and still drifts. The last two periods ")
            + "are used. Record for longer or, if reflected waves are the cause, cut them off with --to.";
        return new Warning("forced_damping_drifts", text, ("change", change)).About(file);
    }
}
