using RollSim.Numerics;

namespace RollSim.Warnings;

/// <summary>Doubts about whether a case's damping holds where it is used.</summary>
internal static class DampingWarnings
{
    /// <summary>The kind of <see cref="None"/>.</summary>
    public const string NoDamping = "no_damping";

    public static Warning None() =>
        new(NoDamping, "The case has no damping, so roll never dies away and resonance has no bound.");

    /// <summary>
    /// The <paramref name="axis"/> is speed or frequency, and the numbers are in its <paramref name="unit"/>.
    /// </summary>
    public static Warning OutsideTable(string axis, string unit, double wanted, double from, double to)
    {
        string suffix = unit.Replace('/', '_');
        return new(
            "outside_damping_table",
            Invariant($"The {axis}, {wanted:0.###} {unit}, is outside the damping table ")
                + Invariant($"({from:0.###} to {to:0.###} {unit}); its nearest entries are used."),
            ($"{axis}_{suffix}", wanted),
            ($"from_{suffix}", from),
            ($"to_{suffix}", to)
        )
        {
            Subject = axis,
        };
    }

    public static Warning KeelCoefficientsAtSpeed() =>
        new(
            "keel_coefficients_at_speed",
            "Ikeda's keel coefficients come from tests at rest; at speed they are used unchanged."
        );

    public static Warning KeelEmergesUnmodelled() =>
        new(
            "keel_emergence_ignored",
            "A keel leaves the water, but the predicted damping assumes that both stay in. "
                + "Set keels_emerge: true to allow for it."
        );

    public static Warning WaveDampingUnused() =>
        new(
            "wave_damping_unused",
            "No term uses the wave damping of the hydrodynamic data. "
                + "Add {type: kernel} to the damping, unless the other terms already hold it."
        );

    public static Warning RollAboveRange(string term, double largest)
    {
        double degrees = Angle.ToDegrees(largest);
        return new(
            "roll_above_damping_range",
            Invariant($"Roll goes beyond {degrees:0.#}°, the largest amplitude for which the {term} damping ")
                + "is known to hold. Results beyond it rest on extrapolation.",
            ("valid_to_deg", degrees)
        )
        {
            Subject = term,
        };
    }

    public static Warning RollBelowRange(string term, double least)
    {
        double degrees = Angle.ToDegrees(least);
        return new(
            "roll_below_damping_range",
            Invariant($"Roll stays mostly below {degrees:0.#}°, the least amplitude for which the {term} damping ")
                + "is known to hold.",
            ("valid_from_deg", degrees)
        )
        {
            Subject = term,
        };
    }
}
