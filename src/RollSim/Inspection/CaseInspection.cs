using RollSim.Damping.Kernels;
using RollSim.Ensembles;

namespace RollSim.Inspection;

/// <summary>Shows the seas and damping of a case as they will be simulated, without running it.</summary>
public static class CaseInspection
{
    /// <summary>One for each of <see cref="RollCase.Seas"/>, in order.</summary>
    public static IReadOnlyList<WaveSystem> InspectSeas(this CaseSetup setup)
    {
        Excitation excitation = ExcitationOf(setup);
        double gravity = setup.Case.Ship.Gravity;
        return [.. excitation.Seas.Select(sea => new WaveSystem(sea, excitation.Signals[0], gravity))];
    }

    /// <summary>
    /// The elevation spectrum of all the irregular seas together as the moving ship meets them: m²·s/rad against
    /// encounter frequency, rad/s, evenly spaced from zero. Null if there is no irregular sea.
    /// </summary>
    public static Curve? EncounterSpectrum(this CaseSetup setup)
    {
        if (ExcitationOf(setup).Waves is not { } plan)
            return null;
        double binWidth = plan.Grid.FrequencyStep;
        IEnumerable<double> frequencies = Enumerable.Range(0, plan.Bins).Select(bin => bin * binWidth);
        return new(frequencies, plan.ElevationVariance.Select(variance => variance / binWidth));
    }

    /// <summary>What the waves do to the ship's stability; null if it has no GZ in waves.</summary>
    public static StabilityInWaves? InspectStability(this CaseSetup setup) =>
        setup.Prepared.Equation.WaveStability is { } model ? new(setup, model) : null;

    /// <summary>What the case's tanks and fins do to its response; null if it has none.</summary>
    public static StabiliserEffect? InspectStabilisers(this CaseSetup setup) =>
        setup.Prepared.Equation.Stabilisers.Any() ? new(setup.Prepared) : null;

    /// <summary>Every angle at which a damping term changes, term by term and rising within each.</summary>
    public static IReadOnlyList<DampingThreshold> InspectThresholds(this CaseSetup setup)
    {
        List<DampingThreshold> thresholds = [];
        foreach (var (term, model) in setup.Case.Damping.Zip(ModelsOf(setup)))
        {
            if (term is ThresholdDamping rule && model is ThresholdModel fitted)
                thresholds.AddRange(fitted.Thresholds.Select(angle => new DampingThreshold(rule, angle)));
        }
        return thresholds;
    }

    /// <summary>One for each <see cref="KernelDamping"/> term, in order.</summary>
    public static IReadOnlyList<KernelFit> InspectKernels(this CaseSetup setup) =>
        [.. ModelsOf(setup).OfType<KernelModel>().Select(model => new KernelFit(model))];

    /// <summary>
    /// Forces each <see cref="BilgeKeelDamping"/> term through one calm-water cycle at the natural frequency, with an
    /// <paramref name="amplitude"/> in radians.
    /// </summary>
    public static IReadOnlyList<KeelCycle> InspectKeels(this CaseSetup setup, double amplitude)
    {
        ModelException.Positive(amplitude, nameof(amplitude));
        double frequency = setup.Case.Ship.NaturalFrequency;
        return
        [
            .. ModelsOf(setup)
                .OfType<BilgeKeelModel>()
                .Select(keel => new KeelCycle(keel, setup.StaticHeel, amplitude, frequency)),
        ];
    }

    private static Excitation ExcitationOf(CaseSetup setup) => setup.Prepared.Equation.Excitation;

    /// <summary>One for each of the case's damping terms, in order, and then any other.</summary>
    private static IEnumerable<TermModel> ModelsOf(CaseSetup setup) => setup.Prepared.Equation.Terms;
}
