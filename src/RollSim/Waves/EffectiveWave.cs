using static RollSim.Waves.EquivalentBox;

namespace RollSim.Waves;

/// <summary>
/// The effective wave (after Grim 1961) is the least-squares fit of level + slope·x + c·cos(2πx/L) + s·sin(2πx/L) to
/// the surface along the ship. This is one of c and s, which are linear in the sea. With u = 2x/L, a wave is e^(−iQu).
/// </summary>
/// <param name="Length">L.</param>
/// <param name="IsSine">Whether it is s.</param>
internal sealed record EffectiveWave(double Length, bool IsSine) : WaveSignal
{
    /// <summary>The mean square of sin πu once the slope is taken out of it.</summary>
    private const double SineLeft = 0.5 - 3 / (Math.PI * Math.PI);

    public override Complex Transfer(double frequency, double heading, EffectiveSlope slope, double gravity) =>
        Transfer(frequency, heading, gravity);

    public Complex Transfer(double frequency, double heading, double gravity)
    {
        double q = frequency * frequency / gravity * Length * Along(heading) / 2;
        if (q == 0)
            return 0;

        // 2Q·sin Q/(π² − Q²) (Grim 1961), in a form that holds at Q = π.
        if (!IsSine)
            return MeanCosine(q - Math.PI) + MeanCosine(q + Math.PI);
        double withSine = (MeanCosine(q - Math.PI) - MeanCosine(q + Math.PI)) / 2;
        double throughSlope = 3 / Math.PI * MomentOfSine(q);
        return new(0, -(withSine - throughSlope) / SineLeft);
    }

    /// <summary>The variance that one wave gives it.</summary>
    public double Variance(WaveLine line, double gravity) =>
        line.Variance * Math.Pow(Transfer(line.Frequency, line.Heading, gravity).Magnitude, 2);

    public WaveSize SizeIn(IEnumerable<Sea> seas, double gravity)
    {
        double bound = 0;
        double regularVariance = 0;
        double randomVariance = 0;
        foreach (Sea sea in seas)
        {
            double[] variances = [.. WaveLine.Of(sea).Select(line => Variance(line, gravity))];
            if (sea is not HarmonicSea)
            {
                randomVariance += variances.Sum();
                continue;
            }
            bound += variances.Sum(variance => Math.Sqrt(2 * variance));
            regularVariance += variances.Sum();
        }
        bool isOneWave = seas.ToArray() is [HarmonicSea { Waves.Length: 1 }];
        double typical = isOneWave ? bound : 2 * Math.Sqrt(regularVariance + randomVariance);
        return new(typical, bound, Math.Sqrt(randomVariance));
    }
}

/// <summary>How large a part of the effective wave is in a case's seas, m.</summary>
/// <param name="Typical">Its amplitude in one regular wave, and otherwise twice its standard deviation.</param>
/// <param name="RegularBound">The most that the regular waves give together.</param>
/// <param name="RandomDeviation">The standard deviation from all other seas.</param>
internal readonly record struct WaveSize(double Typical, double RegularBound, double RandomDeviation)
{
    /// <summary>A level that is seldom passed.</summary>
    public double Large => RegularBound + 4 * RandomDeviation;

    /// <summary>At most the share of the time for which it is larger than a level, either way.</summary>
    public double ShareBeyond(double level)
    {
        if (RegularBound > level)
            return 1;
        if (RandomDeviation == 0)
            return 0;
        return MathNet.Numerics.SpecialFunctions.Erfc((level - RegularBound) / (Math.Sqrt(2) * RandomDeviation));
    }
}
