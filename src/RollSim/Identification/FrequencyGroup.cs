using RollSim.Damping;

namespace RollSim.Identification;

/// <summary>The records at one frequency, and the line through their damping (Song et al. 2019 §2).</summary>
public sealed class FrequencyGroup
{
    /// <summary>Frequencies within this share are taken as one setting of the rig.</summary>
    private const double SameFrequency = 0.01;

    private FrequencyGroup(ForcedCycle[] cycles)
    {
        Cycles = cycles;
        Frequency = cycles.Average(cycle => cycle.Frequency);
        PolynomialDamping line = cycles.FitPolynomial();
        Linear = line.Linear;
        Quadratic = cycles.CanShowQuadratic() ? line.Quadratic : null;
    }

    /// <summary>The mean frequency, rad/s.</summary>
    public double Frequency { get; }

    /// <summary>The records at this frequency.</summary>
    public IReadOnlyList<ForcedCycle> Cycles { get; }

    /// <summary>B₁, N·m·s; all of the damping if there is only one amplitude.</summary>
    public double Linear { get; }

    /// <summary>B₂, N·m·s²; null if there is only one amplitude.</summary>
    public double? Quadratic { get; }

    internal static FrequencyGroup[] From(IEnumerable<ForcedCycle> cycles) =>
        [.. cycles.Alike(cycle => cycle.Frequency, SameFrequency).Select(alike => new FrequencyGroup(alike))];
}
