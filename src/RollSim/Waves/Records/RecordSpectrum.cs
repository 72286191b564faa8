using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.Interpolation;

namespace RollSim.Waves;

/// <summary>The Fourier transform of a measured record about its mean, from which filtered signals are made.</summary>
internal sealed class RecordSpectrum
{
    /// <summary>The longest transform, which takes 128 MB.</summary>
    public const int MaxSamples = 1 << 23;

    private const int MinSamples = 64;

    /// <summary>An uneven record is resampled at no more than this many times its own number of samples.</summary>
    private const double MaxRefinement = 8;

    /// <summary>A period of 40 s, in rad/s. Anything slower is tide, surge or a drifting sensor.</summary>
    private const double SlowestWave = Math.Tau / 40;

    /// <summary>Less of the variance than this, above <see cref="SlowestWave"/>, is only noise.</summary>
    private const double MinWaveShare = 1e-3;

    /// <summary>Keeps the spline through a filtered signal close to even its fastest wave.</summary>
    private const long SamplesPerPeriod = 8;

    // Each end of the record fades out over this many of its mean half periods, but not too few samples.
    private const int FadeHalfPeriods = 3;
    private const int ShortestFade = 8;

    // A filtered signal's spline reaches beyond the record, so that its less accurate ends are not used.
    private const int SamplesBeforeStart = 3;
    private const int ExtraSamples = 8;

    private readonly Complex[] transform;
    private readonly double start;
    private readonly double duration;
    private readonly double step;
    private readonly double variance;

    public RecordSpectrum(Curve record)
    {
        CubicSpline unfiltered = Numeric.Spline(record.Xs, record.Ys);
        start = record.Xs[0];
        duration = record.Xs[^1] - record.Xs[0];

        // The record may be unevenly spaced, and the transform needs even steps, as short as its usual ones.
        double atUsualStep = Math.Round(duration / RecordGaps.UsualStep(record.Xs)) + 1;
        double wanted = Math.Clamp(atUsualStep, record.Xs.Length, MaxRefinement * record.Xs.Length);
        int count = (int)Math.Min(wanted, MaxSamples / 4);
        step = duration / (count - 1);
        double[] values = [.. Enumerable.Range(0, count).Select(i => unfiltered.Interpolate(start + i * step))];

        Mean = values.Average();
        for (int i = 0; i < count; i++)
            values[i] -= Mean;
        variance = values.Average(value => value * value);
        transform = Padded(values);
        Fourier.Forward(transform, FourierOptions.NoScaling);
    }

    public double Mean { get; }

    /// <summary>The highest frequency that the record's step can show.</summary>
    public double NyquistFrequency => Math.PI / step;

    private double FrequencyStep => Math.Tau / (transform.Length * step);

    /// <summary>The frequency below which a share of the variance lies.</summary>
    public double FrequencyHolding(double share) => FrequencyHolding(share, Power());

    /// <summary>The frequency that halves the variance, leaving out tide and drift unless they are all.</summary>
    public double MedianWaveFrequency()
    {
        double[] power = Power();
        double[] ofWaves = [.. power.Select((value, bin) => bin * FrequencyStep < SlowestWave ? 0 : value)];
        bool hasWaves = ofWaves.Sum() > MinWaveShare * power.Sum();
        return FrequencyHolding(0.5, hasWaves ? ofWaves : power);
    }

    /// <summary>The record as waves of one heading, one for each bin of frequency above zero.</summary>
    public IEnumerable<WaveLine> Lines(double heading)
    {
        double[] power = Power();
        double total = power.Sum();
        for (int bin = 1; bin < power.Length && total > 0; bin++)
            yield return new(bin * FrequencyStep, heading, variance * power[bin] / total);
    }

    /// <summary>The record passed through a transfer function, without the frequencies above a cut-off.</summary>
    public CubicSpline Filter(Func<double, Complex> transfer, double cutOff)
    {
        int lastBin = Math.Min((int)(cutOff / FrequencyStep), transform.Length / 2 - 1);
        long wantedSamples = Math.Clamp(SamplesPerPeriod * lastBin, MinSamples, MaxSamples);
        var signal = new Complex[BitOperations.RoundUpToPowerOf2((uint)wantedSamples)];

        // Doubling the positive frequencies stands in for the negative ones; the signal is then the real part.
        signal[0] = transform[0] * transfer(0) / transform.Length;
        for (int bin = 1; bin <= lastBin; bin++)
            signal[bin] = 2 * transform[bin] * transfer(bin * FrequencyStep) / transform.Length;
        Fourier.Inverse(signal, FourierOptions.NoScaling);
        return SplineOverRecord(signal);
    }

    /// <summary>
    /// The values in an array whose length suits the transform. Each end is continued by a fading point reflection, so
    /// that the transform meets no jump or corner.
    /// </summary>
    private static Complex[] Padded(double[] values)
    {
        int count = values.Length;
        int roomAtEachEnd = count / 4;
        var padded = new Complex[BitOperations.RoundUpToPowerOf2((uint)(count + 2 * roomAtEachEnd))];
        for (int i = 0; i < count; i++)
            padded[i] = values[i];

        int halfPeriods = Math.Max(1, ZeroCrossings(values));
        int wantedFade = Math.Max(ShortestFade, FadeHalfPeriods * count / halfPeriods);
        int fadeLength = Math.Min(roomAtEachEnd, wantedFade);
        int last = count - 1;
        for (int i = 1; i < fadeLength; i++)
        {
            double fade = Math.Pow(Math.Cos(Math.PI / 2 * i / fadeLength), 2);
            padded[last + i] = fade * (2 * padded[last] - padded[last - i]);

            // The transform is periodic, so what comes before the start goes at the end of the array.
            padded[^i] = fade * (2 * padded[0] - padded[i]);
        }
        return padded;
    }

    private static int ZeroCrossings(double[] values) =>
        Enumerable.Range(1, values.Length - 1).Count(i => values[i] * values[i - 1] < 0);

    private double[] Power() =>
        [.. transform.Take(transform.Length / 2).Select(z => z.Real * z.Real + z.Imaginary * z.Imaginary)];

    private double FrequencyHolding(double share, double[] power)
    {
        double remaining = share * power.Sum();
        int bin = 0;
        while (bin < power.Length && remaining > power[bin])
        {
            remaining -= power[bin];
            bin++;
        }
        return Math.Max(1, bin) * FrequencyStep;
    }

    private CubicSpline SplineOverRecord(Complex[] periodicSignal)
    {
        double signalStep = step * transform.Length / periodicSignal.Length;
        int count = (int)(duration / signalStep) + ExtraSamples;
        var times = new double[count];
        var values = new double[count];
        for (int i = 0; i < count; i++)
        {
            int sample = i - SamplesBeforeStart;
            int wrapped = (sample + periodicSignal.Length) % periodicSignal.Length;
            times[i] = start + sample * signalStep;
            values[i] = periodicSignal[wrapped].Real;
        }
        return Numeric.Spline(times, values);
    }
}
