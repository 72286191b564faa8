using RollSim.Statistics;

namespace RollSim.Identification;

/// <summary>The records at one frequency, and the line through their damping (Song et al. 2019, eq. 12).</summary>
public sealed class FrequencyGroup
{
    /// <summary>Frequencies within this share are taken as one setting of the rig.</summary>
    internal const double SameFrequency = 0.01;

    private FrequencyGroup(ForcedCycle[] cycles)
    {
        Cycles = cycles;
        Frequency = cycles.Average(cycle => cycle.Frequency);
        Estimate[] parts = ForcedIntervals.OfParts(cycles);
        LinearInterval = parts[0];
        QuadraticInterval = parts.Length > 1 ? parts[1] : null;
    }

    /// <summary>The mean frequency, rad/s.</summary>
    public double Frequency { get; }

    /// <summary>The records at this frequency.</summary>
    public IReadOnlyList<ForcedCycle> Cycles { get; }

    /// <summary>B₁, N·m·s; all of the damping if there is only one amplitude.</summary>
    public double Linear => LinearInterval.Value;

    /// <summary>B₂, N·m·s²; null if there is only one amplitude.</summary>
    public double? Quadratic => QuadraticInterval?.Value;

    /// <summary>
    /// B₁ with its 95 % interval, from those of the records or, if wider, from their scatter about the line.
    /// </summary>
    public Estimate LinearInterval { get; }

    /// <summary>B₂ with its 95 % interval, found likewise; null if there is only one amplitude.</summary>
    public Estimate? QuadraticInterval { get; }

    internal static FrequencyGroup[] From(IEnumerable<ForcedCycle> cycles) =>
        [.. cycles.Alike(cycle => cycle.Frequency, SameFrequency).Select(alike => new FrequencyGroup(alike))];

    /// <summary>Over the frequencies that show a quadratic part; zero if none does.</summary>
    internal static double MeanQuadratic(IEnumerable<FrequencyGroup> groups) =>
        groups.Average(group => group.Quadratic) ?? 0;

    /// <summary>The linear part. With only one amplitude, the other groups' quadratic part is subtracted.</summary>
    internal double LinearBeside(double quadratic) => Quadratic is null ? Cycles.LinearBeside(quadratic) : Linear;
}
