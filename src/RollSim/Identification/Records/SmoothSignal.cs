using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.Interpolation;

namespace RollSim.Identification;

/// <summary>A turning point of a signal.</summary>
internal readonly record struct Peak(double Time, double Value);

/// <summary>
/// A signal passed forwards and backwards through an eighth-order Butterworth filter at five times its frequency, as
/// Handschel et al. (2015) do.
/// </summary>
internal sealed class SmoothSignal
{
    private const int FilterOrder = 8;
    private const int CutOffHarmonic = 5;

    /// <summary>Fine enough that the spline adds no error to that of the record.</summary>
    private const int GridPointsPerCycle = 100;

    private const int MinGridPoints = 16;
    private const int MaxGridPoints = 1 << 19;

    /// <summary>Two cycles, in which the filter's ringing dies away.</summary>
    private const int ReflectedPoints = 2 * GridPointsPerCycle;

    /// <summary>Enough to find a median to a few per cent.</summary>
    private const int NoiseSamples = 4000;

    /// <summary>The standard deviation of normal noise over the median of its size.</summary>
    private const double DeviationPerMedian = 1.48;

    /// <summary>Places a peak to a millionth of a grid step.</summary>
    private const int PeakHalvings = 20;

    private readonly double[] times;
    private readonly double[] values;
    private readonly CubicSpline spline;

    public SmoothSignal(SampledSignal raw, double frequency)
    {
        double cycles = raw.Span * frequency / Math.Tau;
        int count = (int)Math.Clamp(cycles * GridPointsPerCycle, MinGridPoints, MaxGridPoints);
        times = Numeric.Linspace(raw.Start, raw.End, count);
        values = Filter(raw.OnEvenGrid(count), times[1] - times[0], frequency);
        spline = Numeric.Spline(times, values);
        SamplesPerCycle = raw.Times.Length / cycles;
        Noise = RemainingNoise(raw);
    }

    /// <summary>Of the raw signal.</summary>
    public double SamplesPerCycle { get; }

    /// <summary>The standard deviation of the noise that the filter lets through.</summary>
    public double Noise { get; }

    public double Start => times[0];

    public double Range => values.Max() - values.Min();

    public double At(double time) => spline.Interpolate(time);

    public double Rate(double time) => spline.Differentiate(time);

    /// <summary>Alternate highs and lows, each followed by a large enough swing. The start may be one.</summary>
    public List<Peak> Peaks(double minSwing)
    {
        List<Peak> peaks = [];
        int high = 0;
        int low = 0;

        // 1 after a low, -1 after a high, and 0 until either is found.
        int direction = 0;
        for (int i = 1; i < values.Length; i++)
        {
            if (values[i] > values[high])
                high = i;
            if (values[i] < values[low])
                low = i;
            bool hasLeftHigh = direction >= 0 && values[high] - values[i] > minSwing;
            bool hasLeftLow = direction <= 0 && values[i] - values[low] > minSwing;
            if (!hasLeftHigh && !hasLeftLow)
                continue;
            direction = hasLeftHigh ? -1 : 1;
            peaks.Add(PeakNear(hasLeftHigh ? high : low, direction));
            high = i;
            low = i;
        }
        return peaks;
    }

    /// <summary>Filters by multiplying the spectrum by the squared gain, which shifts no phase.</summary>
    private static double[] Filter(double[] even, double step, double frequency)
    {
        Complex[] signal = WithReflectedEnds(even);
        Fourier.Forward(signal, FourierOptions.Matlab);
        double cutOffLine = CutOffHarmonic * frequency * signal.Length * step / Math.Tau;
        for (int k = 0; k < signal.Length; k++)
        {
            int line = Math.Min(k, signal.Length - k);
            signal[k] /= 1 + Math.Pow(line / cutOffLine, 2 * FilterOrder);
        }
        Fourier.Inverse(signal, FourierOptions.Matlab);
        return [.. signal.Take(even.Length).Select(z => z.Real)];
    }

    /// <summary>
    /// Continues both ends by point reflection, so that the filter does not ring there. The transform wraps round,
    /// so what comes before the start lies at the far end of the array.
    /// </summary>
    private static Complex[] WithReflectedEnds(double[] even)
    {
        int reflected = Math.Min(ReflectedPoints, even.Length - 1);
        var signal = new Complex[BitOperations.RoundUpToPowerOf2((uint)(even.Length + 2 * reflected))];
        for (int i = 0; i < signal.Length; i++)
        {
            int afterEnd = i - even.Length + 1;
            int beforeStart = signal.Length - i;
            if (afterEnd <= 0)
                signal[i] = even[i];
            else if (afterEnd < beforeStart)
                signal[i] = 2 * even[^1] - even[^(1 + Math.Min(afterEnd, reflected))];
            else
                signal[i] = 2 * even[0] - even[Math.Min(beforeStart, reflected)];
        }
        return signal;
    }

    /// <summary>Judged by what the filter takes out, supposing that the noise is white.</summary>
    private double RemainingNoise(SampledSignal raw)
    {
        int stride = 1 + raw.Times.Length / NoiseSamples;
        List<double> removed = [];
        for (int i = 0; i < raw.Times.Length; i += stride)
            removed.Add(Math.Abs(raw.Values[i] - At(raw.Times[i])));
        removed.Sort();
        double rawNoise = DeviationPerMedian * removed[removed.Count / 2];
        double shareOfBandPassed = Math.Min(1, 2 * CutOffHarmonic / SamplesPerCycle);
        return rawNoise * Math.Sqrt(shareOfBandPassed);
    }

    /// <summary>The turning point beside a grid point, after which the rate has the sign given.</summary>
    private Peak PeakNear(int point, int direction)
    {
        if (point == 0)
            return new(times[0], At(times[0]));
        double time = Numeric.Bisect(t => Rate(t) * direction > 0, times[point - 1], times[point + 1], PeakHalvings);
        return new(time, At(time));
    }
}
