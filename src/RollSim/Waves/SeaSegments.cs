using System.Runtime.InteropServices;
using RollSim.Numerics;

namespace RollSim.Waves;

/// <summary>What makes one lane's random process its own.</summary>
internal readonly record struct SeaIdentity(SeaPlan Plan, long Seed, long Realization, int Process);

/// <summary>Makes independent periodic stretches of Gaussian sea, one vector of lanes and two channels at a time.</summary>
internal sealed unsafe class SeaSegments<T>
    where T : unmanaged, ILanes<T>
{
    private readonly SeaIdentity[] lanes;
    private readonly LaneFft fft;
    private readonly int size,
        bins,
        channels,
        pairs,
        streams;
    private readonly LaneRandom<T>* random;
    private readonly T* noise,
        signal,
        gathered;

    public SeaSegments(LaneBlock<T> block, SeaIdentity[] lanes)
    {
        this.lanes = lanes;
        SeaPlan first = lanes[0].Plan;
        (size, channels, pairs) = (first.Grid.Size, first.Channels, first.Pairs);
        bins = lanes.Max(lane => lane.Plan.Bins);
        streams = 1 + lanes.Max(lane => Math.Max(0, Array.LastIndexOf(lane.Plan.StreamUsed, true)));
        fft = LaneFft.OfSize(size);
        random = block.Memory.Allocate<LaneRandom<T>>(1);
        noise = block.Memory.Allocate<T>(2L * bins * streams);
        signal = block.Memory.Allocate<T>(2L * size);
        gathered = lanes.All(lane => lane.Plan == first) ? null : block.Memory.Allocate<T>(2L * bins * pairs);
    }

    /// <summary>Draws the random numbers of one vector's segment.</summary>
    public void Draw(int vector, long segment)
    {
        for (int stream = 0; stream < streams; stream++)
        {
            for (int i = 0; i < T.Count; i++)
            {
                SeaIdentity lane = Lane(vector, i);
                LaneRandom<T>.Seed(random, i, lane.Seed, lane.Realization, lane.Process, segment, stream);
            }
            DrawStream(noise + 2L * bins * stream);
        }
    }

    /// <summary>Channels <paramref name="even"/> and the next, interleaved in time order, from the numbers last drawn.</summary>
    public T* Transform(int vector, int even)
    {
        NativeMemory.Clear(signal, (nuint)(2L * size * sizeof(T)));
        SeaPlan plan = Lane(vector, 0).Plan;
        bool shared = true;
        for (int i = 1; i < T.Count; i++)
            shared &= Lane(vector, i).Plan == plan;
        if (shared)
        {
            fixed (double* factors = plan.Factors)
                Place(new Broadcast<T>(factors), plan.Bins, even);
        }
        else
        {
            GatherFactors(vector);
            Place(new Stored<T>(gathered), bins, even);
        }
        fft.Inverse(signal);
        return signal;
    }

    private SeaIdentity Lane(int vector, int i) => lanes[Math.Min(vector * T.Count + i, lanes.Length - 1)];

    [MethodImpl(AggressiveOptimization)]
    private void GatherFactors(int vector)
    {
        var factors = new double[T.Count][];
        for (int i = 0; i < T.Count; i++)
            factors[i] = Lane(vector, i).Plan.Factors;
        double* target = (double*)gathered;
        for (int k = 0; k < 2 * bins * pairs; k++)
        {
            foreach (double[] lane in factors)
                *target++ = k < lane.Length ? lane[k] : 0;
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void DrawStream(T* values)
    {
        LaneRandom<T> state = *random;
        for (T* end = values + 2 * bins; values < end; values += 2)
            state.NextGaussians(out values[0], out values[1]);
    }

    /// <summary>Packs two real signals A and B into one spectrum: A + iB at each frequency, and their conjugates at its negative.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void Place<TFactors>(TFactors factors, int count, int even)
        where TFactors : struct, ILaneSource<T>
    {
        int[] position = fft.Position;
        int evenStreams = Math.Min(even + 1, streams),
            oddStreams = even + 1 < channels ? Math.Min(even + 2, streams) : 0;
        nint evenRow = 2 * SeaPlan.Pair(even, 0),
            oddRow = 2 * SeaPlan.Pair(even + 1, 0);
        for (int bin = 0; bin < count; bin++)
        {
            Mix(factors, 2 * bin * pairs + evenRow, noise + 2 * bin, evenStreams, out T ar, out T ai);
            Mix(factors, 2 * bin * pairs + oddRow, noise + 2 * bin, oddStreams, out T br, out T bi);
            T* positive = signal + 2 * position[bin],
                negative = signal + 2 * position[-bin & (size - 1)];
            positive[0] = ar - bi;
            positive[1] = ai + br;
            negative[0] = bin == 0 ? ar + ar : ar + bi;
            negative[1] = bin == 0 ? br + br : br - ai;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private void Mix<TFactors>(TFactors factors, nint at, T* z, int count, out T real, out T imaginary)
        where TFactors : struct, ILaneSource<T>
    {
        real = imaginary = 0.0;
        for (int stream = 0; stream < count; stream++, at += 2, z += 2 * bins)
        {
            T lr = factors.At(at),
                li = factors.At(at + 1);
            real = T.Fnma(li, z[1], T.Fma(lr, z[0], real));
            imaginary = T.Fma(li, z[0], T.Fma(lr, z[1], imaginary));
        }
    }
}
