using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.Interpolation;
using RollSim.Numerics;

namespace RollSim.Identification;

/// <summary>A turning point of a signal.</summary>
internal readonly record struct Peak(double Time, double Value);

/// <summary>A record passed forwards and backwards through an eighth-order Butterworth filter at five times its frequency, as Handschel et al. (2015) do.</summary>
internal sealed class SmoothSignal
{
    private const int PerCycle = 100,
        MostSamples = 1 << 19;
    private readonly double[] times,
        values;
    private readonly CubicSpline spline;

    public SmoothSignal(RollRecord record, double[] raw, double frequency)
    {
        double cycles = record.Span * frequency / Math.Tau;
        int count = (int)Math.Clamp(cycles * PerCycle, 16, MostSamples),
            pad = Math.Min(2 * PerCycle, count - 1);
        times = Numeric.Spaced(record.Time[0], record.Time[^1], count);
        double[] even = record.Even(raw, count);
        var signal = new Complex[BitOperations.RoundUpToPowerOf2((uint)(count + 2 * pad))];

        // The ends are continued by point reflection, so that the filter does not ring there.
        for (int i = 0; i < signal.Length; i++)
        {
            int after = i - count + 1,
                before = signal.Length - i;
            signal[i] =
                after <= 0 ? even[i]
                : after < before ? 2 * even[^1] - even[^(1 + Math.Min(after, pad))]
                : 2 * even[0] - even[Math.Min(before, pad)];
        }
        Fourier.Forward(signal, FourierOptions.Matlab);
        double cut = 5 * frequency * signal.Length * (times[1] - times[0]) / Math.Tau;
        for (int k = 0; k < signal.Length; k++)
            signal[k] /= 1 + Math.Pow(Math.Min(k, signal.Length - k) / cut, 16);
        Fourier.Inverse(signal, FourierOptions.Matlab);
        values = [.. signal.Take(count).Select(z => z.Real)];
        spline = Numeric.Spline(times, values);
        SamplesPerCycle = record.Time.Length / cycles;
        double[] scatter =
        [
            .. Enumerable
                .Range(0, raw.Length)
                .Where(i => i % (1 + raw.Length / 4000) == 0)
                .Select(i => Math.Abs(raw[i] - At(record.Time[i])))
                .Order(),
        ];
        Noise = 1.48 * scatter[scatter.Length / 2] * Math.Sqrt(Math.Min(1, 10 / SamplesPerCycle));
    }

    public double SamplesPerCycle { get; }

    /// <summary>The standard deviation of the noise that the filter lets through, judged by what it takes out.</summary>
    public double Noise { get; }

    public double Range => values.Max() - values.Min();

    public double At(double time) => spline.Interpolate(time);

    public double Rate(double time) => spline.Differentiate(time);

    /// <summary>Alternate highs and lows, each followed by a swing of at least <paramref name="least"/>. The record's start may be one.</summary>
    public List<Peak> Peaks(double least)
    {
        List<Peak> peaks = [];
        int high = 0,
            low = 0,
            direction = 0;
        for (int i = 1; i < values.Length; i++)
        {
            (high, low) = (values[i] > values[high] ? i : high, values[i] < values[low] ? i : low);
            int turned =
                direction >= 0 && values[high] - values[i] > least ? high
                : direction <= 0 && values[i] - values[low] > least ? low
                : -1;
            if (turned < 0)
                continue;
            direction = turned == high ? -1 : 1;
            double time =
                turned == 0
                    ? times[0]
                    : Numeric.Boundary(t => Rate(t) * direction > 0, times[turned - 1], times[turned + 1], 20);
            peaks.Add(new(time, At(time)));
            high = low = i;
        }
        return peaks;
    }
}
