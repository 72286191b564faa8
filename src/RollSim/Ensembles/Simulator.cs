namespace RollSim.Ensembles;

/// <summary>
/// Runs cases. Inputs that cannot be simulated throw a <see cref="ModelException"/>; a capsize is a result.
/// </summary>
public static class Simulator
{
    /// <summary>Enough to place a step in the damping to a thousandth of the cycle's energy.</summary>
    private const int PhasesPerCycle = 2048;

    /// <summary>Keeps a cycle's amplitude off zero, where its work would be 0/0.</summary>
    private const double MinAmplitude = 1e-9;

    /// <summary>Two degrees, at which damping is nearly all linear.</summary>
    private const double SmallRoll = Math.PI / 90;

    /// <summary>An amplitude, rad, at which only the linear part of the damping is left.</summary>
    private const double VanishingRoll = 1e-4;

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

    /// <summary>
    /// The time series of one realization, numbered from 1. It is exactly the motion that the realization has in an
    /// ensemble.
    /// </summary>
    public static TimeSeries Replay(RollCase rollCase, int realization = 1) =>
        CaseSetup.Of(rollCase).Replay(realization);

    /// <summary>
    /// For each amplitude, rad, the linear damping ratio that takes as much energy as the case's terms do from a
    /// calm-water cycle about the static heel at the natural frequency.
    /// </summary>
    public static IReadOnlyList<double> EquivalentDamping(RollCase rollCase, IReadOnlyList<double> amplitudes) =>
        CaseSetup.Of(rollCase).EquivalentDamping(amplitudes);

    internal static double RatioInSmallRoll(PreparedCase prepared) => BareRatio(prepared, SmallRoll);

    internal static double LinearRatio(PreparedCase prepared) => BareRatio(prepared, VanishingRoll);

    /// <summary>The damping ratio without stabilisers, which help at some frequencies and amplitudes only.</summary>
    internal static double BareRatio(PreparedCase prepared, double amplitude) =>
        EquivalentDamping(prepared, prepared.Equation.Terms.Except(prepared.Equation.Stabilisers), [amplitude])[0];

    internal static double[] EquivalentDamping(
        PreparedCase prepared,
        IEnumerable<TermModel> terms,
        IReadOnlyList<double> amplitudes
    )
    {
        Ship ship = prepared.Case.Ship;
        var ratios = new double[amplitudes.Count];
        foreach (TermModel term in terms)
        {
            using var probe = new CycleProbe(term, PhasesPerCycle, prepared.Thresholds.Centre);
            for (int i = 0; i < ratios.Length; i++)
            {
                double amplitude = Math.Max(amplitudes[i], MinAmplitude);
                ratios[i] += probe.Equivalent(amplitude, term.HoldsAt ?? ship.NaturalFrequency) / ship.CriticalDamping;
            }
        }
        return ratios;
    }
}
