using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using RollSim.Numerics;

namespace RollSim.Identification;

/// <summary>Measured roll, and perhaps moment, at rising times that need not be even.</summary>
internal sealed record RollRecord(string Name, double[] Time, double[] Roll, double[]? Moment = null)
{
    public double Span => Time[^1] - Time[0];

    public RollRecord Between(double from, double to)
    {
        int first = Array.FindIndex(Time, time => time >= from),
            end = Array.FindLastIndex(Time, time => time <= to) + 1;
        return first >= 0 && end - first >= 4
            ? new(Name, Time[first..end], Roll[first..end], Moment?[first..end])
            : throw Unusable("has too few samples in the time chosen. Widen --from and --to.");
    }

    /// <summary>A refusal, keyed by the record's name.</summary>
    public ModelException Unusable(string why) => new(Name, $"The record {why}");

    /// <summary>The strongest frequency of the rate of change among those that stand clear of the noise; null if none does.</summary>
    public double? MainFrequency(double[] values)
    {
        int count = Math.Clamp(Time.Length, 16, 1 << 15),
            size = (int)BitOperations.RoundUpToPowerOf2((uint)(4 * count));
        double step = Span / (count - 1),
            mean = values.Average();
        var spectrum = new Complex[size];
        foreach (var (i, value) in Even(values, count).Index())
            spectrum[i] = value - mean;
        Fourier.Forward(spectrum, FourierOptions.NoScaling);
        double[] power = [.. spectrum.Take(size / 2).Select(z => z.Real * z.Real + z.Imaginary * z.Imaginary)];

        // A hold or a drift is strongest at the lowest frequencies, which weighting by ω² sets aside. A cycle needs four samples.
        double floor = 25 * power.Order().ElementAt(power.Length / 2);
        int best = Enumerable
            .Range(0, size / 4)
            .Where(k =>
                k > 1.2 * size / count && power[k] > floor && power[k] >= power[k - 1] && power[k] >= power[k + 1]
            )
            .DefaultIfEmpty()
            .MaxBy(k => power[k] * k * k);
        return best == 0 ? null : Math.Tau * best / (size * step);
    }

    /// <summary>Values on an even grid over the record: averaged where samples are denser than the grid, and by spline where they are not.</summary>
    public double[] Even(double[] values, int count)
    {
        double step = Span / (count - 1);
        if (Time.Length < 3 * count)
            return Numeric.Spline(Time, values) is var spline
                ? Array.ConvertAll(Numeric.Spaced(Time[0], Time[^1], count), spline.Interpolate)
                : [];
        var area = new double[Time.Length];
        for (int i = 1; i < area.Length; i++)
            area[i] = area[i - 1] + (Time[i] - Time[i - 1]) * (values[i] + values[i - 1]) / 2;
        var integral = new Curve(Time, area);
        return Array.ConvertAll(Numeric.Spaced(Time[0], Time[^1], count), time =>
            (integral.At(time + step / 2) - integral.At(time - step / 2))
            / (Math.Min(time + step / 2, Time[^1]) - Math.Max(time - step / 2, Time[0]))
        );
    }
}
