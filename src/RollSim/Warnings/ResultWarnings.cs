using RollSim.Numerics;

namespace RollSim.Warnings;

/// <summary>
/// Doubts that show only once a case has run. They leave out counts, so that a sweep says each thing once.
/// </summary>
internal static class ResultWarnings
{
    public static Warning CutByCapsize() =>
        new(
            "cut_by_capsize",
            "Capsizes cut realizations short. Roll statistics cover only the time before them, "
                + "and maxima stop at the capsize angle."
        );

    public static Warning CapsizeWithLeverLeft(double angle, bool isEndOfTable)
    {
        double degrees = Angle.ToDegrees(angle);
        string limit = isEndOfTable ? "the end of the GZ table" : "the default limit";
        return new(
            "capsize_with_lever_left",
            Invariant($"A capsize here means reaching {degrees:0.#}°, {limit}, where the ship still has a righting ")
                + "lever. It might have recovered; give GZ up to the vanishing angle to find out.",
            ("capsize_deg", degrees)
        )
        {
            Subject = limit,
        };
    }

    public static Warning CapsizeInWarmup() =>
        new(
            "capsize_in_warmup",
            "A capsize in the warm-up counts as a failure and a capsize at t = 0 with no exposure, "
                + "which overstates the failure rate."
        );

    public static Warning TooShortForInterval() =>
        new(
            "too_short_for_interval",
            "The record is too short beside the ship's memory to give the standard deviation an interval. "
                + "Run it longer, or add realizations."
        );

    public static Warning FailuresNotRare() =>
        new(
            "failures_not_rare",
            "Failures come within a few roll cycles of the start, so they are not the rare, independent events "
                + "that the rate and its bounds assume."
        );

    public static Warning NotSettled() =>
        new(
            "amplitude_not_settled",
            "The amplitude is still changing by more than 1 % at the end, so the steady amplitude is not settled. "
                + "Lengthen time.duration."
        );

    public static Warning PrecisionNotReached() =>
        new("precision_not_reached", "The precision asked for was not reached within ensemble.until.max_realizations.");
}
