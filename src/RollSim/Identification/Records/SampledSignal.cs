using MathNet.Numerics.IntegralTransforms;

namespace RollSim.Identification;

/// <summary>One quantity at rising times that need not be even.</summary>
internal sealed record SampledSignal(double[] Times, double[] Values)
{
    private const int MinSpectrumSamples = 16;

    /// <summary>Enough for a first guess at a frequency, and keeps a long record quick.</summary>
    private const int MaxSpectrumSamples = 1 << 15;

    /// <summary>Padding with zeros to this many times the length places a peak more finely.</summary>
    private const int Padding = 4;

    /// <summary>A peak must have this many times the median power, which is that of the noise.</summary>
    private const double ClearOfNoise = 25;

    /// <summary>Anything that makes fewer cycles in the whole record is drift.</summary>
    private const double MinCycles = 1.2;

    private const int MinSamplesPerCycle = 4;

    /// <summary>With this many samples to a step of a grid, averaging them removes more noise than it blurs.</summary>
    private const int SamplesWorthAveraging = 3;

    public double Start => Times[0];

    public double End => Times[^1];

    public double Span => End - Start;

    /// <summary>The samples that lie in none of these gaps.</summary>
    public SampledSignal Outside(IReadOnlyList<Gap> gaps)
    {
        int[] kept = [.. Enumerable.Range(0, Times.Length).Where(i => !gaps.Any(gap => gap.Contains(Times[i])))];
        return new(Array.ConvertAll(kept, i => Times[i]), Array.ConvertAll(kept, i => Values[i]));
    }

    /// <summary>The strongest frequency of the rate of change, rad/s; null if none stands clear of the noise.</summary>
    public double? MainFrequency()
    {
        int count = Math.Clamp(Times.Length, MinSpectrumSamples, MaxSpectrumSamples);
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)(Padding * count));
        double[] power = PowerSpectrum(count, size);
        double floor = ClearOfNoise * power.Order().ElementAt(power.Length / 2);
        double driftLine = MinCycles * size / count;

        int best = 0;
        double greatestStrength = 0;
        for (int k = (int)driftLine + 1; k < size / MinSamplesPerCycle; k++)
        {
            bool isPeak = power[k] > floor && power[k] >= power[k - 1] && power[k] >= power[k + 1];

            // A hold or a drift is strongest at the lowest frequencies, which weighting by ω² sets aside.
            double strength = power[k] * k * k;
            if (isPeak && strength > greatestStrength)
            {
                best = k;
                greatestStrength = strength;
            }
        }
        if (best == 0)
            return null;
        double step = Span / (count - 1);
        return Math.Tau * best / (size * step);
    }

    /// <summary>Values at even times from start to end: averaged if the samples are dense, else by spline.</summary>
    public double[] OnEvenGrid(int count)
    {
        double[] grid = Numeric.Linspace(Start, End, count);
        if (Times.Length < SamplesWorthAveraging * count)
            return Array.ConvertAll(grid, Numeric.Spline(Times, Values).Interpolate);

        double step = Span / (count - 1);
        Curve integral = RunningIntegral();
        double MeanAround(double time)
        {
            double from = time - step / 2;
            double to = time + step / 2;
            double recordedLength = Math.Min(to, End) - Math.Max(from, Start);
            return (integral.At(to) - integral.At(from)) / recordedLength;
        }
        return Array.ConvertAll(grid, MeanAround);
    }

    /// <summary>The power of <paramref name="count"/> even samples, padded to <paramref name="size"/>.</summary>
    private double[] PowerSpectrum(int count, int size)
    {
        double mean = Values.Average();
        double[] even = OnEvenGrid(count);
        var spectrum = new Complex[size];
        for (int i = 0; i < count; i++)
            spectrum[i] = even[i] - mean;
        Fourier.Forward(spectrum, FourierOptions.NoScaling);
        return [.. spectrum.Take(size / 2).Select(z => z.Real * z.Real + z.Imaginary * z.Imaginary)];
    }

    private Curve RunningIntegral()
    {
        var area = new double[Times.Length];
        for (int i = 1; i < area.Length; i++)
            area[i] = area[i - 1] + (Times[i] - Times[i - 1]) * (Values[i] + Values[i - 1]) / 2;
        return new(Times, area);
    }
}
