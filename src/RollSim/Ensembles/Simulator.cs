using RollSim.Damping;
using RollSim.Numerics;

namespace RollSim.Ensembles;

/// <summary>Runs cases. Inputs that cannot be simulated throw a <see cref="ModelException"/>; a capsize is a result.</summary>
public static class Simulator
{
    /// <summary>Runs every realization of one case.</summary>
    public static CaseResult Run(RollCase rollCase, RunOptions? options = null) => RunAll([rollCase], options)[0];

    /// <summary>Runs several cases together, which lets small ones share lanes and threads.</summary>
    public static IReadOnlyList<CaseResult> RunAll(IReadOnlyList<RollCase> cases, RunOptions? options = null)
    {
        options ??= new();
        var campaign = Campaign.Prepare(cases, options);
        campaign.Complete(options);
        return campaign.Results(options);
    }

    /// <summary>The time series of one realization, numbered from 1. It is exactly the motion that the realization has in an ensemble.</summary>
    public static TimeSeries Replay(RollCase rollCase, int realization = 1) =>
        Recorder.Replay(new(rollCase, new()), (int)ModelException.Positive(realization, "realization"));

    /// <summary>
    /// For each amplitude, rad, the linear damping ratio that takes as much energy as the case's terms do from a calm-water
    /// cycle at the natural frequency.
    /// </summary>
    public static IReadOnlyList<double> EquivalentDamping(RollCase rollCase, IReadOnlyList<double> amplitudes) =>
        EquivalentDamping(new PreparedCase(rollCase, new()), amplitudes);

    internal static double[] EquivalentDamping(PreparedCase prepared, IReadOnlyList<double> amplitudes)
    {
        var ratios = new double[amplitudes.Count];
        foreach (DampingModel term in prepared.Equation.Terms)
        {
            using var probe = new CycleProbe(term, 2048);
            for (int i = 0; i < ratios.Length; i++)
                ratios[i] +=
                    probe.Equivalent(Math.Max(amplitudes[i], 1e-9), prepared.Case.Ship.NaturalFrequency)
                    / prepared.Case.Ship.CriticalDamping;
        }
        return ratios;
    }
}
