using RollSim.IO.Text;

namespace RollSim.IO.Warnings;

/// <summary>Warnings about a scenario's keys, its sea and its scatter table.</summary>
internal static class ScenarioWarnings
{
    public static Warning OverrideIsSwept(string key) =>
        new("override_is_swept", $"--set {key} has no effect, because the sweep sets that key.") { Subject = key };

    public static Warning KernelMemoryUnused() =>
        new(
            "kernel_memory_unused",
            "A kernel's memory applies to method: convolution; the state-space fit has no cut-off and does not use it."
        );

    public static Warning SpectrumLooksLikeHertz(double peakPeriod) =>
        new(
            "spectrum_looks_like_hertz",
            Invariant($"The tabulated spectrum peaks at {peakPeriod:0} s, which looks like Hz read as rad/s. ")
                + "If so, state the unit: Hz.",
            ("peak_period_s", peakPeriod)
        );

    public static Warning SpectrumNotDecayed() =>
        new(
            "spectrum_not_decayed",
            "The tabulated spectrum has not decayed at its last frequency, and is zero beyond it."
        );

    public static Warning ScatterPeriodDoubted(string file, string heading, string suggested, string used) =>
        new(
            "scatter_period_doubted",
            $"{file} is headed {Spelling.Quote(heading)}, which suggests scatter.period: {suggested}, "
                + $"but it is read as {used}."
        )
        {
            Subject = file,
        };

    public static Warning ScatterTotalNotRound(string file, double total) =>
        new(
            "scatter_total_not_round",
            Invariant($"The counts of {file} add up to {total:G6}, which is taken as all the time at sea."),
            ("total", total)
        )
        {
            Subject = file,
        };

    public static Warning ScatterReplacesSea() =>
        new("scatter_replaces_sea", "The scatter table replaces the height and period given for the sea.");

    public static Warning NoLongTermRate() =>
        new(
            "no_long_term_rate",
            "A long-term rate is absent, because a sea state has no time before failure. "
                + "If the ship fails at once there, take that cell out of the table and count it apart."
        );
}
