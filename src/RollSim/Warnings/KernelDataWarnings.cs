namespace RollSim.Warnings;

/// <summary>Repairs made to the B(ω) from which a memory kernel is built.</summary>
internal static class KernelDataWarnings
{
    public static Warning NegativeDamping() =>
        new(
            "kernel_damping_negative",
            "The kernel's damping has negative values, which would feed energy to the ship; they are set to zero."
        );

    public static Warning TailAdded(double lastFrequency, double remaining, double peak)
    {
        double percent = 100 * remaining / peak;
        return new(
            "kernel_tail_added",
            Invariant($"The kernel's damping has not decayed at its last frequency, {lastFrequency:0.###} rad/s: ")
                + Invariant($"it is still {percent:0} % of its peak from the value at infinity. ")
                + "A tail falling as ω⁻⁴ is added; data to higher frequency would be better.",
            ("last_frequency_rad_s", lastFrequency),
            ("remaining_percent", percent)
        );
    }
}
