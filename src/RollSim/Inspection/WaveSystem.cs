using RollSim.Waves;

namespace RollSim.Inspection;

/// <summary>What one sea of a case is made of. One with neither spectrum nor components is a measured record.</summary>
public sealed class WaveSystem
{
    internal WaveSystem(Sea sea, bool slopeGivesMoment)
    {
        Heading = sea.Heading;
        if (sea is SpectralSea irregular)
        {
            Spectrum = irregular.Spectrum;
            Spreading = irregular.Spreading;
        }
        if (sea is HarmonicSea regular)
            Components = [.. regular.Waves];
        if (slopeGivesMoment)
            EffectiveSlope = sea.EffectiveSlope;
    }

    /// <inheritdoc cref="Sea.Heading"/>
    public double Heading { get; }

    /// <summary>The spectrum of an irregular sea; otherwise null.</summary>
    public Spectrum? Spectrum { get; }

    /// <summary>The power of a short-crested sea's cosⁿ spread; otherwise null.</summary>
    public double? Spreading { get; }

    /// <summary>The waves of a regular sea, or of a sum of regular waves; otherwise null.</summary>
    public IReadOnlyList<WaveComponent>? Components { get; }

    /// <summary>The effective slope, given or by default; null if hydrodynamic data give the wave moment.</summary>
    public EffectiveSlope? EffectiveSlope { get; }

    /// <summary>Whether <see cref="EffectiveSlope"/> is the Froude–Krylov value of an equivalent rectangle.</summary>
    public bool SlopeIsFroudeKrylov => EffectiveSlope is RectangleSlope;
}
