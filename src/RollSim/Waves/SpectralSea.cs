namespace RollSim.Waves;

/// <summary>A heading, with the share of a sea's variance that travels along it.</summary>
internal readonly record struct WaveDirection(double Heading, double Share);

/// <summary>A Gaussian sea with a given spectrum.</summary>
/// <param name="Spectrum">The spectrum of all its directions together.</param>
/// <param name="Spreading">The power n of a cosⁿ spread; null for a long-crested sea.</param>
internal sealed record SpectralSea(Spectrum Spectrum, double? Spreading) : Sea
{
    /// <summary>Puts the directions of a spread sea at most 3.75° apart.</summary>
    private const int DirectionCount = 48;

    /// <summary>A narrow spread is nearly normal, and is sampled only to this many standard deviations.</summary>
    private const double ReachInDeviations = 6;

    /// <summary>The directions that stand for the sea's spread.</summary>
    public WaveDirection[] Directions()
    {
        if (Spreading is not { } power)
            return [new(Heading, 1)];

        double reach = Math.Min(Math.PI / 2, ReachInDeviations / Math.Sqrt(power));
        double MiddleOfSector(int sector) => reach * (2 * sector + 1 - DirectionCount) / DirectionCount;
        double Weight(double offset) => Math.Pow(Math.Cos(offset), power);

        double[] offsets = [.. Enumerable.Range(0, DirectionCount).Select(MiddleOfSector)];
        double total = offsets.Sum(Weight);
        return [.. offsets.Select(offset => new WaveDirection(Heading + offset, Weight(offset) / total))];
    }
}
