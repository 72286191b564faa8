using MathNet.Numerics.IntegralTransforms;

namespace RollSim.Statistics;

/// <summary>Estimates the spectrum of evenly spaced samples, such as a column of a time series.</summary>
public static class Periodogram
{
    private const int ShortestWindow = 64;

    /// <summary>More windows than this cost time and no longer smooth the curve visibly.</summary>
    private const int MaxWindows = 400;

    /// <summary>About √2: rounding down to a power of two after this factor gives the nearest one.</summary>
    private const double ToNearestPower = 1.4;

    /// <summary>The mean square of the Hann window, by which tapering lowers the variance.</summary>
    private const double HannMeanSquare = 0.375;

    /// <summary>Welch's (1967) estimate, from at most the first 400 half-overlapping Hann windows.</summary>
    /// <param name="values">The samples. Their mean is taken off.</param>
    /// <param name="step">The time between samples, s.</param>
    /// <param name="window">
    /// The length of a window, s. It is rounded to a power of two samples, from 64 to half of the series.
    /// </param>
    /// <param name="highestFrequency">Where the curve ends, rad/s, unless the Nyquist frequency is lower.</param>
    /// <returns>The one-sided density, in the samples' unit squared per rad/s; null for under 128 samples.</returns>
    public static Curve? Welch(IReadOnlyList<double> values, double step, double window, double highestFrequency)
    {
        ModelException.Positive(step, nameof(step));
        ModelException.Positive(window, nameof(window));
        ModelException.Positive(highestFrequency, nameof(highestFrequency));
        if (values.Count < 2 * ShortestWindow)
            return null;

        double wantedSize = Math.Clamp(ToNearestPower * window / step, ShortestWindow, values.Count / 2);
        int size = 1 << BitOperations.Log2((uint)wantedSize);
        int windows = Math.Min(2 * values.Count / size - 1, MaxWindows);
        double binWidth = Math.Tau / (size * step);
        int bins = (int)Math.Clamp(Math.Floor(highestFrequency / binWidth) + 1, 2, size / 2);
        double mean = values.Average();

        var density = new double[bins];
        var signal = new Complex[size];
        for (int number = 0; number < windows; number++)
        {
            Taper(values, number * (size / 2), mean, signal);
            Fourier.Forward(signal, FourierOptions.NoScaling);
            for (int bin = 0; bin < bins; bin++)
            {
                double variance = 2 * Math.Pow(signal[bin].Magnitude / size, 2);
                density[bin] += variance / (HannMeanSquare * binWidth * windows);
            }
        }
        return new(Enumerable.Range(0, bins).Select(bin => bin * binWidth), density);
    }

    /// <summary>Fills one window with the samples less their mean, under Hann's raised cosine.</summary>
    private static void Taper(IReadOnlyList<double> values, int start, double mean, Complex[] window)
    {
        for (int i = 0; i < window.Length; i++)
            window[i] = (values[start + i] - mean) * (1 - Math.Cos(Math.Tau * i / window.Length)) / 2;
    }
}
