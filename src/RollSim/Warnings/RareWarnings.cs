namespace RollSim.Warnings;

/// <summary>Warnings about the rare-event method.</summary>
internal static class RareWarnings
{
    public static Warning CountedInstead(string reason) =>
        new(
            "rare_method_not_used",
            $"The rare-event method cannot be trusted here, since {reason}. The rate is counted directly."
        )
        {
            Subject = reason,
        };

    public static Warning FixedStep() =>
        new(
            "rare_method_fixed_step",
            "The rare-event method uses Runge–Kutta at the default step, not the adaptive solver."
        );

    public static Warning CalmWaterGz() =>
        new(
            "rare_rate_with_calm_water_gz",
            "Off the beam, a rare failure rate with the calm-water GZ may be too low by orders of magnitude, "
                + "since the largest waves also change the ship's stability. Give ship.gz_in_waves."
        );

    public static Warning GoalMissed() =>
        new(
            "rate_precision_not_reached",
            "The failure rate did not reach the precision asked for within the limits on effort."
        );

    public static Warning Unfinished() =>
        new(
            "rare_method_unfinished",
            "The rare-event method was stopped, so the failure rate is only counted, or less precise than was asked."
        );
}
