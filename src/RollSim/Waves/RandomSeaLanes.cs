using System.Runtime.Intrinsics;

namespace RollSim.Waves;

/// <summary>
/// An endless Gaussian sea in fixed memory. Independent segments are joined by a sine and cosine cross-fade, which
/// keeps the variance, and read through a quintic B-spline. Segments are tied to absolute time, so the waves at a given
/// time do not depend on the solver, the warm-up or the length of the run.
/// </summary>
internal sealed class RandomSeaLanes<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Samples kept from the segment before, for a solver that steps back.</summary>
    private const int History = 64;

    /// <summary>Rows whose length is a multiple of 64 would all compete for the same places in the cache.</summary>
    private const int Stagger = 7;

    /// <summary>The spline reads this many samples on each side of a time.</summary>
    private const int SplineReach = 3;

    /// <summary>A transform gives two channels interleaved, so one channel's samples are this far apart.</summary>
    private const int Interleaved = 2;

    private readonly SeaSegments<T> segments;
    private readonly int vectors;
    private readonly int signals;
    private readonly double samplesPerSecond;

    /// <summary>The samples over which one segment fades into the next.</summary>
    private readonly int fadeLength;

    /// <summary>The samples from the start of one segment to the start of the next.</summary>
    private readonly int hop;

    /// <summary>The sample of segment 0 at which time is zero.</summary>
    private readonly int origin;

    // The first and last samples of the run, counted from time zero.
    private readonly long firstSample;
    private readonly long lastSample;
    private readonly long firstSegment;

    /// <summary>A row for each signal of each vector, with the history and then the current segment.</summary>
    private readonly Rows<T> samples;

    /// <summary>For each vector and channel, the end of the last segment, which is still to be faded out.</summary>
    private readonly Rows<T> tails;
    private readonly Buffer<double> fadeIn;

    /// <summary>A row for each channel, with each lane's <see cref="SeaPlan.Scales"/>.</summary>
    private readonly Rows<T> scales;

    /// <summary>Of the elevation over its scale.</summary>
    private readonly Buffer<RunningSum<T>> elevationSquares;
    private long segment;
    private long samplesMeasured;

    public RandomSeaLanes(LaneBlock<T> block, SeaPlan[] plans, ISeaNoise noise, RandomProcess process, RunSpan span)
    {
        SeaGrid grid = plans[0].Grid;
        segments = new(block.Memory, plans, noise, process);
        vectors = block.Vectors;
        signals = plans[0].Channels - 1;
        samplesPerSecond = 1 / grid.Step;
        fadeLength = grid.Size / 8;
        hop = grid.Size - fadeLength;

        // Time zero lies far enough into a segment that a usual warm-up needs no other.
        origin = grid.Size * 5 / 16;
        lastSample = (long)(span.Duration * samplesPerSecond);

        int rowLength = History + hop + Stagger;
        samples = new(block.Memory.AllocateUncleared<T>((long)rowLength * signals * vectors), rowLength);
        tails = new(block.Memory.AllocateUncleared<T>((long)fadeLength * (signals + 1) * vectors), fadeLength);
        elevationSquares = block.NewSums(1).All;
        scales = block.NewRows(signals + 1);
        for (int channel = 0; channel <= signals; channel++)
            block.Row(lane => plans[lane].Scales[channel]).CopyTo(scales[channel], vectors);
        fadeIn = QuarterSine(block.Memory, fadeLength);

        // A start inside a cross-fade needs the segment that is fading out, too.
        firstSample = (long)Math.Floor(-span.Warmup * samplesPerSecond) - SplineReach;
        firstSegment = (long)Math.Floor((double)(firstSample + origin - fadeLength) / hop);
        segment = firstSegment - 1;
    }

    /// <summary>
    /// The mean square elevation from time zero to the end of the run, or of the segment in which the run stopped.
    /// </summary>
    public double ElevationMeanSquare(int lane)
    {
        double scale = scales[0].Lane(lane);
        return samplesMeasured == 0 ? double.NaN : scale * scale * elevationSquares.Lane(lane) / samplesMeasured;
    }

    /// <summary>
    /// Writes every signal at a time, which may be at most <see cref="History"/> − 6 samples before the latest asked
    /// for.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public void Evaluate(double time, Buffer<T> values)
    {
        double place = time * samplesPerSecond;
        double floor = Math.Floor(place);
        Buffer<T> near = SamplesAround(floor);
        var spline = new Spline(place - floor);
        nint rowLength = samples.Width;
        for (nint row = 0, rows = signals * vectors; row < rows; row++)
            values[row] = spline.Of(near.From(row * rowLength));
    }

    /// <summary>The same at two rising times, which mostly lie between the same samples and share one pass.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Evaluate(double time, Buffer<T> values, double laterTime, Buffer<T> laterValues)
    {
        double place = time * samplesPerSecond;
        double laterPlace = laterTime * samplesPerSecond;
        double floor = Math.Floor(place);
        if (laterPlace >= floor + 1)
        {
            Evaluate(time, values);
            Evaluate(laterTime, laterValues);
            return;
        }

        Buffer<T> near = SamplesAround(floor);
        var spline = new Spline(place - floor);
        var laterSpline = new Spline(laterPlace - floor);
        nint rowLength = samples.Width;
        for (nint row = 0, rows = signals * vectors; row < rows; row++)
        {
            Buffer<T> six = near.From(row * rowLength);
            six.Prefetch(2 * SplineReach + 1);
            (values[row], laterValues[row]) = (spline.Of(six), laterSpline.Of(six));
        }
    }

    private static Buffer<double> QuarterSine(LaneMemory memory, int length)
    {
        Buffer<double> values = memory.Allocate<double>(length);
        for (int i = 0; i < length; i++)
        {
            LaneMath.SinCosTurns<Lanes1>((i + 0.5) / (4 * length), out Lanes1 sin, out _);
            values[i] = sin.Value;
        }
        return values;
    }

    [MethodImpl(AggressiveOptimization)]
    private static T SumOfSquares(Buffer<T> channel, Stretch stretch)
    {
        T sum = 0.0;
        for (nint i = stretch.From; i < stretch.To; i++)
            sum = T.Fma(channel[Interleaved * i], channel[Interleaved * i], sum);
        return sum;
    }

    /// <summary>The first row from the first of the six samples that a spline reads after this one.</summary>
    [MethodImpl(AggressiveInlining)]
    private Buffer<T> SamplesAround(double sample)
    {
        long sampleBefore = double.ConvertToIntegerNative<long>(sample) + origin;
        while (sampleBefore + SplineReach >= (segment + 1) * hop)
            MakeNextSegment();
        return samples.All.From((nint)(sampleBefore - (SplineReach - 1) - segment * hop + History));
    }

    /// <summary>The part of the current segment that lies between two samples, counted from time zero.</summary>
    private Stretch Between(long from, long to)
    {
        long start = segment * hop - origin;
        int first = (int)Math.Clamp(from - start, 0, hop);
        return new(first, (int)Math.Clamp(to + 1 - start, first, hop));
    }

    private void MakeNextSegment()
    {
        segment++;
        for (int row = 0; segment > firstSegment && row < signals * vectors; row++)
            samples[row].From(hop).CopyTo(samples[row], History);
        Stretch needed = Between(firstSample, lastSample + History);
        Stretch measured = Between(0, lastSample);
        samplesMeasured += measured.To - measured.From;

        for (int v = 0; v < vectors; v++)
        {
            segments.Draw(v, segment);
            Buffer<T> pair = default;
            for (int channel = 0; channel <= signals; channel++)
            {
                if (channel % Interleaved == 0)
                    pair = segments.Transform(v, channel);
                Buffer<T> fresh = pair.From(channel % Interleaved);
                Buffer<T> tail = tails[v * (signals + 1) + channel];
                if (segment > firstSegment)
                    FadeIn(fresh, tail);
                if (needed.To == hop)
                    KeepTail(fresh, tail);

                // Channel 0 is the elevation, which is only measured; the signals follow it.
                if (channel == 0)
                    elevationSquares[v].Add(SumOfSquares(fresh, measured));
                else
                    Store(fresh, (channel - 1) * vectors + v, needed, scales[channel][v]);
            }
        }
    }

    /// <summary>Fades the last segment's tail into the start of a new one.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void FadeIn(Buffer<T> channel, Buffer<T> tail)
    {
        for (nint i = 0; i < fadeLength; i++)
        {
            T fadingOut = tail[i] * fadeIn[fadeLength - 1 - i];
            channel[Interleaved * i] = T.Fma(channel[Interleaved * i], fadeIn[i], fadingOut);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void KeepTail(Buffer<T> channel, Buffer<T> tail)
    {
        for (nint i = 0; i < fadeLength; i++)
            tail[i] = channel[Interleaved * (hop + i)];
    }

    [MethodImpl(AggressiveOptimization)]
    private void Store(Buffer<T> channel, nint row, Stretch stretch, T scale)
    {
        Buffer<T> current = samples[row].From(History);
        for (nint i = stretch.From; i < stretch.To; i++)
            current[i] = channel[Interleaved * i] * scale;
    }

    /// <summary>Samples of a segment, up to but without the last.</summary>
    private readonly record struct Stretch(int From, int To);

    /// <summary>The weights of six samples, at a share of the way from the third to the fourth.</summary>
    private readonly struct Spline
    {
        private readonly T weight0;
        private readonly T weight1;
        private readonly T weight2;
        private readonly T weight3;
        private readonly T weight4;
        private readonly T weight5;

        [MethodImpl(AggressiveInlining)]
        public Spline(double past)
        {
            // The two sides are worked out together.
            var nearness = new Lanes2(Vector128.Create(1 - past, past));
            Vector128<double> outer = OuterWeight(nearness).Value;
            Vector128<double> middle = MiddleWeight(nearness).Value;
            Vector128<double> inner = InnerWeight(nearness).Value;
            (weight0, weight1, weight2) = (outer[0], middle[0], inner[0]);
            (weight3, weight4, weight5) = (inner[1], middle[1], outer[1]);
        }

        [MethodImpl(AggressiveInlining)]
        public T Of(Buffer<T> six)
        {
            T earlier = T.Fma(weight2, six[2], T.Fma(weight1, six[1], weight0 * six[0]));
            T later = T.Fma(weight3, six[3], T.Fma(weight4, six[4], weight5 * six[5]));
            return earlier + later;
        }

        // The three pieces of the quintic B-spline, each rising as its sample comes nearer.
        [MethodImpl(AggressiveInlining)]
        private static Lanes2 OuterWeight(Lanes2 f) => f * f * (f * f) * (f * (1.0 / 120));

        [MethodImpl(AggressiveInlining)]
        private static Lanes2 MiddleWeight(Lanes2 f) =>
            (1 + 5 * f + f * f * (10 + 10 * f + f * f * (5 - 5 * f))) * (1.0 / 120);

        [MethodImpl(AggressiveInlining)]
        private static Lanes2 InnerWeight(Lanes2 f) =>
            (26 + 50 * f + f * f * (20 - 20 * f + f * f * (10 * f - 20))) * (1.0 / 120);
    }
}
