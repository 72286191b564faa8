namespace RollSim.Warnings;

/// <summary>Warnings about waves, gusts and measured records.</summary>
internal static class SeaWarnings
{
    public static Warning SlopeTakenAsOne() =>
        new(
            "effective_slope_assumed",
            "The effective wave slope is taken as 1, which overstates the wave moment of most ships. "
                + "Give sea.effective_slope, or the ship's beam, draft and kg."
        );

    public static Warning OutsideSlopeTable(double lowest, double highest) =>
        new(
            "waves_outside_slope_table",
            "The sea has waves outside the effective slope table "
                + Invariant($"({lowest:0.###} to {highest:0.###} rad/s); they take its end values. Extend the table."),
            ("lowest_rad_s", lowest),
            ("highest_rad_s", highest)
        );

    public static Warning BreakingWave() =>
        new(
            "wave_too_steep",
            "A wave is steeper than 1/7 and would break. Check its height and period; a bare frequency is in rad/s."
        );

    public static Warning SteepSpectrum() =>
        new(
            "spectrum_too_steep",
            "The spectrum is steeper than any real sea (Hs over the peak wavelength is above 1/10). "
                + "Check its height and periods, and that Hz is not taken for rad/s."
        );

    public static Warning WavesMissResonance() =>
        new(
            "waves_miss_resonance",
            "The ship meets no waves much above its natural frequency, so resonance is partly or wholly missed. "
                + "Unless speed and heading are the cause, raise sea.max_frequency."
        );

    public static Warning GustsMissResonance(double highest) =>
        new(
            "gusts_miss_resonance",
            Invariant($"Gusts stop at {highest} rad/s, so they do not excite this ship's resonance."),
            ("highest_rad_s", highest)
        );

    public static Warning OutsideMomentData(double lowest, double highest) =>
        new(
            "waves_outside_moment_data",
            Invariant($"The wave moment is known from {lowest:0.###} to {highest:0.###} rad/s. ")
                + "Shorter waves are given none, and longer ones a moment that falls with their slope.",
            ("lowest_rad_s", lowest),
            ("highest_rad_s", highest)
        );

    public static Warning SlopeNotUsedForMoment() =>
        new(
            "effective_slope_not_used_for_moment",
            "The wave moment comes from the hydrodynamic data, so sea.effective_slope affects only relative "
                + "thresholds. Set ship.hydrodynamics.excitation: none to use it for the moment."
        );

    public static Warning RecordShifted(double offset) =>
        new(
            "record_shifted_to_start",
            Invariant($"A record is shifted to start with the run: t = 0 here is {offset:0.###} s in its file."),
            ("offset_s", offset)
        );

    public static Warning RecordFiltered(double cutOff) =>
        new(
            "wave_record_filtered",
            Invariant($"More than 2 % of the wave record's variance lies above {cutOff:0.##} rad/s and is left out. ")
                + "If it is not noise, raise sea.max_frequency.",
            ("cut_off_rad_s", cutOff)
        );

    public static Warning RecordMeanRemoved(double mean) =>
        new(
            "wave_record_mean_removed",
            Invariant($"The wave record's mean level, {mean:0.###} m, is taken away."),
            ("mean_m", mean)
        );

    public static Warning RecordTakenAsMet() =>
        new(
            "record_taken_as_met",
            "The wave record is taken as the moving ship meets it. If it was measured at a fixed point, "
                + "give its spectrum as a table instead."
        );
}
