using System.Numerics;
using RollSim.Numerics;
using RollSim.Solvers;

namespace RollSim.Statistics;

/// <summary>Follows the swings of a block: their extremes between the samples, the crossings of the centre, and each half cycle's peak.</summary>
internal sealed unsafe class SwingLanes<T>(LaneBlock<T> block, IReadOnlyList<Watch> watches)
    where T : unmanaged, ILanes<T>
{
    private const int Steps = Samples<T>.MostSteps;
    private readonly T* centres = block.Row(lane => watches[lane].Centre),
        swings = block.Rows(),
        finished = block.Rows(Steps);

    /// <summary>For each vector and step, a bit for each lane that crossed the centre.</summary>
    private readonly byte* crossed = block.Memory.Allocate<byte>(Steps * block.Vectors);

    /// <summary>The greatest and least roll in the chunk last scanned.</summary>
    public T* Highest { get; } = block.Rows();

    public T* Lowest { get; } = block.Rows();

    public long* Crossings { get; } = block.Memory.Allocate<long>(block.Vectors * T.Count);

    /// <summary>Marks the half cycles under way as incomplete, which leaves them out of the peaks.</summary>
    public void Begin()
    {
        for (int v = 0; v < block.Vectors; v++)
            swings[v] = double.PositiveInfinity;
    }

    [MethodImpl(AggressiveOptimization)]
    public void Scan(Samples<T> samples)
    {
        nint stride = samples.Stride,
            vectors = samples.Vectors,
            steps = samples.Steps;
        T step = samples.Step;
        for (nint v = 0; v < vectors; v++)
        {
            T* sample = samples.First + v,
                peaks = finished + v * Steps;
            byte* flags = crossed + v * Steps;
            ((ulong*)flags)[0] = ((ulong*)flags)[1] = 0;
            T centre = centres[v],
                swing = swings[v],
                roll = *sample,
                slope = sample[vectors] * step,
                side = roll - centre,
                high = roll,
                low = roll;
            for (nint k = 0; k < steps; k++)
            {
                sample += stride;
                T nextRoll = *sample,
                    nextSlope = sample[vectors] * step,
                    nextSide = nextRoll - centre,
                    sides = side * nextSide;
                T extreme = T.IfLess(
                    slope * nextSlope,
                    0.0,
                    LaneMath.Hermite(roll, slope, nextRoll, nextSlope, slope / (slope - nextSlope)),
                    nextRoll
                );
                high = T.Max(high, extreme);
                low = T.Min(low, extreme);
                peaks[k] = swing;
                flags[k] = (byte)T.LessBits(sides, 0.0);
                swing = T.Max(T.Abs(extreme - centre), T.IfLess(sides, 0.0, 0.0, swing));
                roll = nextRoll;
                slope = nextSlope;
                side = nextSide;
            }
            swings[v] = swing;
            Highest[v] = T.Max(high, roll);
            Lowest[v] = T.Min(low, roll);
        }
    }

    /// <summary>Forgets a lane's crossings from a step of this chunk onwards.</summary>
    public void Drop(int lane, int fromStep)
    {
        for (int k = fromStep; k < Steps; k++)
            crossed[lane / T.Count * Steps + k] &= (byte)~(1 << (lane % T.Count));
    }

    /// <summary>Counts the crossings of the live lanes, and adds their finished peaks to each lane's bins if there are any.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Count(byte* live, int** bins)
    {
        for (nint word = 0, words = Steps / 8 * block.Vectors; word < words; word++)
        {
            nint v = word / (Steps / 8);
            double* peaks = (double*)(finished + word * 8);
            for (ulong bits = ((ulong*)crossed)[word] & (live[v] * 0x0101010101010101UL); bits != 0; bits &= bits - 1)
            {
                int bit = BitOperations.TrailingZeroCount(bits);
                nint lane = v * T.Count + (bit & 7);
                Crossings[lane]++;
                long bin = PeakBins.Of(peaks[(bit >> 3) * T.Count + (bit & 7)]);
                if (bin < PeakBins.Count)
                    bins[lane][bin]++;
            }
        }
    }
}
