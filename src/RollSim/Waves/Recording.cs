using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.Interpolation;
using RollSim.Numerics;

namespace RollSim.Waves;

/// <summary>A sea given by its measured elevation at the ship.</summary>
internal sealed record RecordedSea(Curve Elevation, double? MaxFrequency) : Sea;

/// <summary>A measured record as smooth signals of time.</summary>
internal sealed class Recording
{
    private const int MostSamples = 1 << 23;
    private readonly CubicSpline[] signals;

    private Recording(Curve record, CubicSpline[] signals, double bandEdge) =>
        (First, Last, this.signals, BandEdge) = (record.Xs[0], record.Xs[^1], signals, bandEdge);

    public double First { get; }

    public double Last { get; }

    /// <summary>The frequency below which nearly all of the record's variance lies.</summary>
    public double BandEdge { get; }

    public List<Warning> Notes { get; private init; } = [];

    /// <summary>For a sea, its elevation as simulated.</summary>
    private CubicSpline? Elevation { get; init; }

    /// <summary>A measured moment, which drives the first signal only.</summary>
    public static Recording OfMoment(Curve moment)
    {
        var sampled = new Sampled(moment);
        return new(moment, [sampled.Spline], sampled.FrequencyHolding(0.999));
    }

    /// <summary>Each signal is the elevation passed through its transfer, frequency by frequency.</summary>
    public static Recording OfSea(RecordedSea sea, IReadOnlyList<WaveSignal> signals, double gravity)
    {
        var sampled = new Sampled(sea.Elevation);

        // Slope grows as ω², so noise above the waves would swamp it.
        double cut = Math.Min(sea.MaxFrequency ?? 6 * sampled.FrequencyHolding(0.5), Math.PI / sampled.Step);
        CubicSpline Pass(WaveSignal signal) =>
            sampled.Filter(w => signal.Transfer(w, sea.Heading, sea.EffectiveSlope!, gravity), cut);
        List<Warning> notes = [];
        if (sampled.FrequencyHolding(0.98) > cut)
            notes.Add(
                Invariant(
                    $"More than 2 % of the wave record's variance lies above {cut:0.##} rad/s and is left out. If it is not noise, raise sea.max_frequency."
                )
            );
        if (Math.Abs(sampled.Mean) > 0.05 * (sea.Elevation.Ys.Max() - sea.Elevation.Ys.Min()))
            notes.Add(Invariant($"The wave record's mean level, {sampled.Mean:0.###} m, is taken away."));
        return new(sea.Elevation, [.. signals.Select(Pass)], cut)
        {
            Elevation = Pass(new ElevationSignal()),
            Notes = notes,
        };
    }

    /// <summary>What to add to a run's time: nothing if the record covers the run as it stands, else enough to start both together.</summary>
    public double Offset(RunSpan span) =>
        First <= -span.Warmup + 1e-9 && Last >= span.Duration - 1e-9 ? 0 : First + span.Warmup;

    public double ElevationVariance(RunSpan span) =>
        Elevation is null
            ? 0
            : Numeric
                .Spaced(0, span.Duration, (int)Math.Clamp(span.Duration * BandEdge, 100, MostSamples))
                .Average(time => Math.Pow(Elevation.Interpolate(time + Offset(span)), 2));

    public double At(int signal, double time) => signal < signals.Length ? signals[signal].Interpolate(time) : 0;

    /// <summary>A record on an even grid, with its spectrum.</summary>
    private sealed class Sampled
    {
        private readonly Complex[] spectrum;
        private readonly double start,
            span;

        public Sampled(Curve record)
        {
            Spline = Numeric.Spline(record.Xs, record.Ys);
            int count = Math.Min(record.Xs.Length, MostSamples / 4),
                pad = count / 4;
            (start, span) = (record.Xs[0], record.Xs[^1] - record.Xs[0]);
            Step = span / (count - 1);
            double[] values = [.. Enumerable.Range(0, count).Select(i => Spline.Interpolate(start + i * Step))];
            Mean = values.Average();
            spectrum = new Complex[BitOperations.RoundUpToPowerOf2((uint)(count + 2 * pad))];
            for (int i = 0; i < count; i++)
                spectrum[i] = values[i] - Mean;

            // Each end is continued by a fading point reflection, so that the transform meets no jump or corner.
            int crossings = Math.Max(
                1,
                Enumerable.Range(1, count - 1).Count(i => (values[i] - Mean) * (values[i - 1] - Mean) < 0)
            );
            pad = Math.Min(pad, Math.Max(8, 3 * count / crossings));
            for (int i = 1; i < pad; i++)
            {
                double fade = Math.Pow(Math.Cos(Math.PI / 2 * i / pad), 2);
                spectrum[count - 1 + i] = fade * (2 * spectrum[count - 1] - spectrum[count - 1 - i]);
                spectrum[^i] = fade * (2 * spectrum[0] - spectrum[i]);
            }
            Fourier.Forward(spectrum, FourierOptions.NoScaling);
        }

        public CubicSpline Spline { get; }

        public double Step { get; }

        public double Mean { get; }

        private double FrequencyStep => Math.Tau / (spectrum.Length * Step);

        public double FrequencyHolding(double share)
        {
            double[] power =
            [
                .. spectrum.Take(spectrum.Length / 2).Select(z => z.Real * z.Real + z.Imaginary * z.Imaginary),
            ];
            double left = share * power.Sum();
            return Math.Max(1, power.TakeWhile(each => (left -= each) > 0).Count()) * FrequencyStep;
        }

        /// <summary>The filtered signal, on a grid with at least eight points to its shortest period.</summary>
        public CubicSpline Filter(Func<double, Complex> transfer, double cut)
        {
            int top = Math.Min((int)(cut / FrequencyStep), spectrum.Length / 2 - 1);
            var signal = new Complex[BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(8L * top, 64, MostSamples))];
            for (int k = 1; k <= top; k++)
                signal[k] = 2 * spectrum[k] * transfer(k * FrequencyStep) / spectrum.Length;
            signal[0] = spectrum[0] * transfer(0) / spectrum.Length;
            Fourier.Inverse(signal, FourierOptions.NoScaling);
            double step = Step * spectrum.Length / signal.Length;
            int[] places = [.. Enumerable.Range(-3, (int)(span / step) + 8)];
            return Numeric.Spline(
                [.. places.Select(i => start + i * step)],
                [.. places.Select(i => signal[i & (signal.Length - 1)].Real)]
            );
        }
    }
}
