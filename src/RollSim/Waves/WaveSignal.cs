namespace RollSim.Waves;

/// <summary>
/// Something that follows the waves linearly. A wave a·cos(ωe·t + ε) gives Re(a·H·e^i(ωe·t + ε)), with H its transfer.
/// </summary>
internal abstract record WaveSignal
{
    /// <summary>H for a wave of this heading, and of this frequency as seen from a fixed point.</summary>
    public abstract Complex Transfer(double frequency, double heading, EffectiveSlope slope, double gravity);

    /// <summary>The part of a wave's travel that is to port. Unlike Math.Sin, it is exactly 0 in head seas.</summary>
    public static double Across(double heading) => double.SinPi(heading / Math.PI);

    /// <summary>The part of a wave's travel that is forwards; exactly zero in beam seas.</summary>
    public static double Along(double heading) => double.CosPi(heading / Math.PI);
}

/// <summary>The elevation of the surface at the ship.</summary>
internal sealed record ElevationSignal : WaveSignal
{
    public override Complex Transfer(double frequency, double heading, EffectiveSlope slope, double gravity) => 1;
}

/// <summary>The effective wave slope times a factor; with W·GM as the factor it is the wave moment.</summary>
internal sealed record SlopeSignal(double Factor = 1) : WaveSignal
{
    public override Complex Transfer(double frequency, double heading, EffectiveSlope slope, double gravity)
    {
        // A unit wave's slope is its wavenumber ω²/g, and is greatest a quarter period after the crest.
        double alongWave = Factor * slope.At(frequency, heading) * frequency * frequency / gravity;
        return new(0, -alongWave * Across(heading));
    }
}

/// <summary>The wave moment from hydrodynamic data.</summary>
internal sealed record DataMomentSignal(WaveTable Moments) : WaveSignal
{
    public override Complex Transfer(double frequency, double heading, EffectiveSlope slope, double gravity) =>
        Moments.At(frequency, heading);
}

/// <summary>The wave moment of strip theory at speed.</summary>
internal sealed record MomentUnderWaySignal(UnderWay Loads) : WaveSignal
{
    public override Complex Transfer(double frequency, double heading, EffectiveSlope slope, double gravity) =>
        Loads.At(frequency, heading, effects => effects.Moment);
}

/// <summary>The undisturbed wave's velocity normal to a keel (Bassler 2013, eqs. A.71 to A.73).</summary>
/// <param name="ToPort">The keel's distance to port of the centreline.</param>
/// <param name="Depth">Its depth below the surface.</param>
/// <param name="NormalToPort">The part of its unit normal that points to port.</param>
/// <param name="NormalUp">The part that points upwards.</param>
internal sealed record KeelFlowSignal(double ToPort, double Depth, double NormalToPort, double NormalUp) : WaveSignal
{
    public override Complex Transfer(double frequency, double heading, EffectiveSlope slope, double gravity)
    {
        double wavenumber = frequency * frequency / gravity;
        double across = Across(heading);

        // The orbit shrinks with depth, and lags by the time that the wave takes to reach the keel.
        Complex decayAndLag = Complex.Exp(new(-wavenumber * Depth, -wavenumber * ToPort * across));

        // Under a crest the water moves with the wave, and a quarter period earlier it moves up.
        var alongNormal = new Complex(across * NormalToPort, NormalUp);
        return frequency * decayAndLag * alongNormal;
    }
}
