namespace RollSim.Inspection;

/// <summary>What one sea of a case is made of. One with neither spectrum nor components is a measured record.</summary>
public sealed class WaveSystem
{
    private readonly Sea sea;
    private readonly WaveSignal moment;
    private readonly double gravity;

    internal WaveSystem(Sea sea, WaveSignal moment, double gravity)
    {
        this.sea = sea;
        this.moment = moment;
        this.gravity = gravity;
        Heading = sea.Heading;
        if (sea is SpectralSea irregular)
        {
            Spectrum = irregular.Spectrum;
            Spreading = irregular.Spreading;
        }
        if (sea is HarmonicSea regular)
            Components = [.. regular.Waves];
        if (moment is SlopeSignal)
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

    /// <summary>
    /// The size of the wave moment, N·m per metre of amplitude, at a wave frequency in rad/s. For a short-crested sea
    /// it is the root mean square over the directions.
    /// </summary>
    public double Moment(double frequency)
    {
        double Squared(WaveDirection direction) =>
            direction.Share
            * Math.Pow(moment.Transfer(frequency, direction.Heading, sea.EffectiveSlope!, gravity).Magnitude, 2);

        WaveDirection[] directions = sea is SpectralSea irregular ? irregular.Directions() : [new(Heading, 1)];
        return Math.Sqrt(directions.Sum(Squared));
    }
}
