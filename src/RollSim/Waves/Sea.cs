namespace RollSim.Waves;

/// <summary>One system of linear deep-water waves. A case may add several, each with its own heading.</summary>
public abstract record Sea
{
    private protected Sea() { }

    /// <summary>Radians: 0 following, π/2 (the default) on the beam and travelling to port, π head.</summary>
    public double Heading { get; init; } = Math.PI / 2;

    /// <summary>
    /// The share of the surface slope that heels the ship. Null takes the Froude–Krylov value, or 1 with a warning.
    /// </summary>
    public EffectiveSlope? EffectiveSlope { get; init; }

    /// <summary>A regular wave of a height from crest to trough, m, and a period, s.</summary>
    public static Sea Regular(double height, double period)
    {
        ModelException.NotNegative(height, "sea.height");
        ModelException.Positive(period, "sea.period");
        return Components(new WaveComponent(Amplitude: height / 2, Frequency: Math.Tau / period));
    }

    /// <summary>A sum of regular waves.</summary>
    public static Sea Components(params IEnumerable<WaveComponent> components) => new HarmonicSea([.. components]);

    /// <summary>
    /// A Gaussian sea, long-crested or with a cosⁿ spread of power <paramref name="spreading"/> over ±90°.
    /// </summary>
    public static Sea Irregular(Spectrum spectrum, double? spreading = null)
    {
        if (spreading is { } power)
            ModelException.Positive(power, "sea.spreading");
        return new SpectralSea(spectrum, spreading);
    }

    /// <summary>
    /// A measured elevation at the ship, m, against time, s. Frequencies above <paramref name="maxFrequency"/>, by
    /// default six times the record's median, are left out as noise. False samples are dropped and short gaps
    /// bridged, with a warning; a gap over a third of the median period is refused.
    /// </summary>
    public static Sea Record(Curve elevation, double? maxFrequency = null)
    {
        if (maxFrequency is { } cutOff)
            ModelException.Positive(cutOff, "sea.max_frequency");
        var mended = MendedRecord.OfSea(elevation);
        mended.RequireWhole("sea");
        return new RecordedSea(mended.Curve, maxFrequency) { Repairs = new(mended.Warnings) };
    }

    /// <summary>The frequency at which a ship meets a wave; negative when it overtakes the wave.</summary>
    internal static double Encounter(double frequency, double heading, double speed, double gravity)
    {
        double wavenumber = frequency * frequency / gravity;
        return frequency - wavenumber * speed * WaveSignal.Along(heading);
    }
}

/// <summary>A wave whose elevation at the ship is amplitude·cos(ωe·t + phase).</summary>
/// <param name="Amplitude">Half the height, m.</param>
/// <param name="Frequency">Frequency seen from a fixed point, rad/s.</param>
/// <param name="Phase">Phase, rad.</param>
public readonly record struct WaveComponent(double Amplitude, double Frequency, double Phase = 0);

/// <summary>A sum of regular waves.</summary>
internal sealed record HarmonicSea(WaveComponent[] Waves) : Sea;

/// <summary>A sea given by its measured elevation at the ship.</summary>
internal sealed record RecordedSea(Curve Elevation, double? MaxFrequency) : Sea
{
    /// <summary>What was mended in the elevation, unless its reader has said so already.</summary>
    public ValueList<Warning> Repairs { get; init; } = new([]);

    /// <summary>The part of the ship's speed that is against the waves, over g.</summary>
    public double Doppler { get; init; }

    /// <summary>The frequency ω, seen from a fixed point, of the wave that is met at ω + Doppler·ω².</summary>
    public double WaveFrequency(double encounter) => 2 * encounter / (1 + Math.Sqrt(1 + 4 * Doppler * encounter));
}
