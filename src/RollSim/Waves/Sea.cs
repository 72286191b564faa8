using RollSim.Numerics;

namespace RollSim.Waves;

/// <summary>One system of linear deep-water waves. A case may add several, each with its own heading.</summary>
public abstract record Sea
{
    private protected Sea() { }

    /// <summary>Radians: 0 following, π/2 (the default) on the beam and travelling to port, π head.</summary>
    public double Heading { get; init; } = Math.PI / 2;

    /// <summary>The share of the surface slope that heels the ship. Null takes the Froude–Krylov value, or 1 with a warning.</summary>
    public EffectiveSlope? EffectiveSlope { get; init; }

    /// <summary>A regular wave of a height from crest to trough, m, and a period, s.</summary>
    public static Sea Regular(double height, double period) =>
        new HarmonicSea([
            new(
                ModelException.NotNegative(height, "sea.height") / 2,
                Math.Tau / ModelException.Positive(period, "sea.period")
            ),
        ]);

    /// <summary>A sum of regular waves.</summary>
    public static Sea Components(params IEnumerable<WaveComponent> components) => new HarmonicSea([.. components]);

    /// <summary>A Gaussian sea, long-crested or with a cosⁿ spread of power <paramref name="spreading"/> over ±90°.</summary>
    public static Sea Irregular(Spectrum spectrum, double? spreading = null) =>
        new SpectralSea(spectrum, spreading is { } power ? ModelException.Positive(power, "sea.spreading") : null);

    /// <summary>
    /// A measured elevation at the ship, m, against time, s. Frequencies above <paramref name="maxFrequency"/>, by default six times
    /// the record's median, are left out as noise.
    /// </summary>
    public static Sea Record(Curve elevation, double? maxFrequency = null) =>
        new RecordedSea(elevation, maxFrequency is { } cut ? ModelException.Positive(cut, "sea.max_frequency") : null);

    /// <summary>The frequency at which a ship meets a wave; negative when it overtakes the wave.</summary>
    internal static double Encounter(double frequency, double heading, double speed, double gravity) =>
        frequency - frequency * frequency / gravity * speed * double.CosPi(heading / Math.PI);
}

/// <summary>A wave whose elevation at the ship is amplitude·cos(ωe·t + phase).</summary>
/// <param name="Amplitude">Half the height, m.</param>
/// <param name="Frequency">Frequency seen from a fixed point, rad/s.</param>
/// <param name="Phase">Phase, rad.</param>
public readonly record struct WaveComponent(double Amplitude, double Frequency, double Phase = 0);

internal sealed record HarmonicSea(WaveComponent[] Waves) : Sea;

internal sealed record SpectralSea(Spectrum Spectrum, double? Spreading) : Sea
{
    /// <summary>Headings and their shares of the variance.</summary>
    public (double Heading, double Share)[] Directions()
    {
        if (Spreading is not { } power)
            return [(Heading, 1)];

        // A narrow spread is sampled only as far as it reaches.
        const int count = 48;
        double reach = Math.Min(Math.PI / 2, 6 / Math.Sqrt(power));
        double[] offsets = [.. Enumerable.Range(0, count).Select(i => reach * (2 * i + 1 - count) / count)];
        double total = offsets.Sum(offset => Math.Pow(Math.Cos(offset), power));
        return [.. offsets.Select(offset => (Heading + offset, Math.Pow(Math.Cos(offset), power) / total))];
    }
}
