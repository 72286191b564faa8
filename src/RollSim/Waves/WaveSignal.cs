using System.Numerics;
using RollSim.Ships;

namespace RollSim.Waves;

/// <summary>Something that follows the waves linearly. A wave a·cos(ωe·t + ε) gives Re(a·H·e^i(ωe·t + ε)), with H its transfer.</summary>
internal abstract record WaveSignal
{
    public abstract Complex Transfer(double frequency, double heading, EffectiveSlope slope, double gravity);
}

internal sealed record ElevationSignal : WaveSignal
{
    public override Complex Transfer(double frequency, double heading, EffectiveSlope slope, double gravity) => 1;
}

/// <summary>The effective wave slope times a factor; with W·GM as the factor it is the wave moment.</summary>
internal sealed record SlopeSignal(double Factor = 1) : WaveSignal
{
    public override Complex Transfer(double frequency, double heading, EffectiveSlope slope, double gravity) =>
        new(0, -Factor * slope.At(frequency) * frequency * frequency / gravity * double.SinPi(heading / Math.PI));
}

/// <summary>The wave moment from hydrodynamic data.</summary>
internal sealed record DataMomentSignal(WaveMoments Moments) : WaveSignal
{
    public override Complex Transfer(double frequency, double heading, EffectiveSlope slope, double gravity) =>
        Moments.At(frequency, heading);
}

/// <summary>The undisturbed wave's velocity at a point to port and below the surface, along a normal with these parts to port and upwards.</summary>
internal sealed record KeelFlowSignal(double ToPort, double Depth, double NormalToPort, double NormalUp) : WaveSignal
{
    public override Complex Transfer(double frequency, double heading, EffectiveSlope slope, double gravity)
    {
        double k = frequency * frequency / gravity,
            across = double.SinPi(heading / Math.PI);
        return frequency
            * Complex.Exp(new(-k * Depth, -k * ToPort * across))
            * new Complex(across * NormalToPort, NormalUp);
    }
}
