using RollSim.Damping;
using RollSim.Damping.Kernels;
using RollSim.Numerics;
using RollSim.Solvers;

namespace RollSim.Ensembles;

/// <summary>Settings that can be run but are probably not what the user wants.</summary>
internal static class SettingChecks
{
    public const string NoDamping = "The case has no damping, so roll never dies away and resonance has no bound.";

    public static IEnumerable<Warning> Warnings(PreparedCase prepared, Memo memo)
    {
        RollCase given = prepared.Case;
        StepLimits steps = prepared.StepLimits;
        double capsize = Math.Min(prepared.Watch.Capsize.Upper, -prepared.Watch.Capsize.Lower);
        if (given.Damping.Count == 0)
            yield return NoDamping;
        if (given.Ramp > prepared.Span.Warmup && prepared.IsRandom)
            yield return "The ramp lasts into the counted time, which lowers the statistics. Make time.warmup longer than time.ramp.";
        if (
            prepared.Span.Warmup < 2 * prepared.Memory
            && prepared.IsRandom
            && given.Duration < 100 * prepared.Memory
            && (given.Warmup is not null || prepared.Span.Warmup == 0)
        )
            yield return "The warm-up is too short for the ship to forget its start, which biases the statistics. Lengthen time.warmup.";
        if (prepared.LongestStep > 0.6 * steps.Longest)
            yield return Invariant(
                $"A step of {prepared.LongestStep} s is coarse beside {steps.Reason}, and may cost a per cent or so. The default would be {steps.Default} s."
            );
        if (
            (prepared.IsRandom || given.Seas.Count > 0 || given.Moment is not null)
            && given.Limits.Roll > capsize + 1e-9
        )
            yield return Invariant(
                $"Runs end at the capsize limit of {Angle.ToDegrees(capsize):0.#}°, before the roll limit of {Angle.ToDegrees(given.Limits.Roll):0.#}°, so every failure by roll is a capsize."
            );
        if (given.Ship.Hydrodynamics is not { } data)
            yield break;
        if (
            memo.Get((data.Data.Radiation, nameof(InfiniteFrequencyCheck)), () =>
                InfiniteFrequencyCheck.Warning(data.Data)
            ) is
            { } doubt
        )
            yield return doubt;
        if (given.Speed > 0)
            yield return "The hydrodynamic coefficients are for zero speed. Speed changes only the encounter frequency.";
        if (given.Damping.Count > 0 && !given.Damping.Any(term => term is KernelDamping or Prediction.PredictedDamping))
            yield return "No term uses the wave damping of the hydrodynamic data. Add {type: kernel} to the damping, unless the other terms already hold it.";
    }
}
