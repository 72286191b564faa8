using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using RollSim.Numerics;

namespace RollSim.Statistics;

internal static class Periodogram
{
    private const int MostWindows = 400;

    /// <summary>The one-sided density per rad/s up to <paramref name="top"/>, from half-overlapping Hann windows of about <paramref name="window"/> seconds; null for a very short series.</summary>
    public static Curve? Welch(IReadOnlyList<double> values, double step, double window, double top)
    {
        if (values.Count < 128)
            return null;
        int size = 1 << BitOperations.Log2((uint)Math.Clamp(1.4 * window / step, 64, values.Count / 2)),
            windows = Math.Min(2 * values.Count / size - 1, MostWindows);
        double width = Math.Tau / (size * step),
            mean = values.Average();
        var density = new double[Math.Clamp((int)(top / width) + 1, 2, size / 2)];
        var signal = new Complex[size];
        for (int start = 0; start < windows * (size / 2); start += size / 2)
        {
            for (int i = 0; i < size; i++)
                signal[i] = (values[start + i] - mean) * (1 - Math.Cos(Math.Tau * i / size)) / 2;
            Fourier.Forward(signal, FourierOptions.NoScaling);
            for (int k = 0; k < density.Length; k++)
                density[k] += 2 * Math.Pow(signal[k].Magnitude / size, 2) / (0.375 * width * windows);
        }
        return new(density.Select((_, k) => k * width), density);
    }
}
