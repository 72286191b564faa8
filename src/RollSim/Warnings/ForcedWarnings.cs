namespace RollSim.Warnings;

/// <summary>Doubts about damping and inertia found from forced roll, or from a response curve.</summary>
internal static class ForcedWarnings
{
    public static Warning AboveCritical() =>
        new(
            "forced_damping_above_critical",
            "The damping is above critical for this ship, which is not credible. "
                + "Check the moment's unit, and that --ship is at the scale of the records."
        );

    public static Warning NegativeAddedInertia() =>
        new(
            "forced_added_inertia_negative",
            "The added inertia is negative. "
                + "Check --moment, the moment's unit, and that --ship is at the scale of the records."
        );

    public static Warning NeverSteady(string path)
    {
        string file = Path.GetFileName(path);
        string text = $"{file} never settles to a steady cycle, so its result is rough. Record for longer.";
        return new("forced_never_steady", text) { Subject = file };
    }

    public static Warning AddedInertiaUnknown() =>
        new(
            "forced_added_inertia_unknown",
            "The added inertia needs --ship, with a GZ curve that covers the amplitude "
                + "and, for a driving moment, the dry gyradius."
        );

    public static Warning AddedInertiaFromGm() =>
        new(
            "forced_added_inertia_from_gm",
            "The ship has no GZ curve, so the added inertia of large records rests on GM·φ."
        );

    public static Warning PartSetToZero() =>
        new(
            "forced_part_set_to_zero",
            "At some frequency the linear or quadratic part came out negative, and is set to zero."
        );

    public static Warning RegionSetToZero() =>
        new(
            "forced_region_set_to_zero",
            "An outer region's damping came out negative, and is set to zero. The inner damping is probably too large."
        );

    public static Warning PeakOnly() =>
        new(
            "response_peak_only",
            "Damping from a peak holds only at that peak's roll amplitude, "
                + "and only if the wave moment is that of long waves."
        );

    public static Warning SlopeTaken(double slope) =>
        new("response_slope_taken", InProportionTo(slope), ("effective_slope", slope));

    public static Warning SlopeAssumed() =>
        new(
            "response_slope_assumed",
            InProportionTo(1)
                + " Give --effective-slope, or --ship with a gyradius to take it as dry over total inertia.",
            ("effective_slope", 1)
        );

    private static string InProportionTo(double slope) =>
        $"The ratio is in proportion to the effective wave slope, taken as {Figures.Significant(slope)}.";
}
