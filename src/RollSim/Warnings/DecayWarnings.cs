using RollSim.Numerics;

namespace RollSim.Warnings;

/// <summary>Doubts about damping found from free decay.</summary>
internal static class DecayWarnings
{
    public static Warning PoorFit(double residual)
    {
        double degrees = Angle.ToDegrees(residual);
        return new(
            "decay_poor_fit",
            Invariant($"The fitted equation misses the record by {degrees:G2}° (root mean square). ")
                + "Look at the residual: waves, coupling or a hand on the model may be in it.",
            ("residual_deg", degrees)
        );
    }

    public static Warning FewCycles() =>
        new(
            "decay_few_cycles",
            "Fewer than four free cycles were found, so how damping changes with amplitude is poorly known."
        );

    public static Warning SparseSamples(string path, double samplesPerCycle)
    {
        string file = Path.GetFileName(path);
        string text =
            $"{file} has fewer than eight samples to a cycle, so only the fit of the equation can be trusted.";
        return new("decay_sparse_samples", text, ("samples_per_cycle", samplesPerCycle)) { Subject = file };
    }

    public static Warning KeelMayEmerge(double largestRoll) =>
        new(
            "decay_keel_may_emerge",
            "The record passes 25°, where a keel may leave the water. A polynomial smooths over that.",
            ("largest_roll_deg", Angle.ToDegrees(largestRoll))
        );

    public static Warning Extrapolated(double validFrom, double validTo)
    {
        double fromDegrees = Angle.ToDegrees(validFrom);
        double toDegrees = Angle.ToDegrees(validTo);
        string from = Figures.Significant(fromDegrees, 2);
        string to = Figures.Significant(toDegrees);
        return new(
            "decay_extrapolated",
            $"Values asked for outside {from}° to {to}° are extrapolated from the fit.",
            ("valid_from_deg", fromDegrees),
            ("valid_to_deg", toDegrees)
        );
    }

    public static Warning FrictionNotScaled(double scale) =>
        new(
            "decay_friction_not_scaled",
            "Froude scaling keeps the damping ratio. A model's friction is relatively larger than the ship's, "
                + "so the ship's damping is somewhat overstated.",
            ("scale", scale)
        );

    public static Warning PeriodMismatch(double scenarioPeriod, double recordPeriod)
    {
        string given = Figures.Significant(scenarioPeriod);
        string measured = Figures.Significant(recordPeriod);
        return new(
            "decay_period_mismatch",
            $"The scenario's natural period, {given} s, does not match the record's {measured} s. "
                + "Dimensional coefficients use the record's; check --scale and the scenario.",
            ("scenario_period_s", scenarioPeriod),
            ("record_period_s", recordPeriod)
        );
    }
}
