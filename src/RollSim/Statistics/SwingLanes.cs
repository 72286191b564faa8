using RollSim.Solvers;

namespace RollSim.Statistics;

/// <summary>
/// Follows the swings of a block: their extremes between the samples, the crossings of the centre, and each half
/// cycle's peak.
/// </summary>
internal sealed class SwingLanes<T>
    where T : unmanaged, ILanes<T>
{
    private const int Steps = Samples<T>.MaxSteps;

    /// <summary>A step's crossings take 16 bits, so a word holds those of four steps.</summary>
    private const int StepsPerWord = sizeof(ulong) / sizeof(ushort);
    private const int WordsPerVector = Steps / StepsPerWord;
    private const ulong EveryStep = 0x0001000100010001UL;

    private readonly nint vectors;
    private readonly Buffer<T> centres;

    /// <summary>Each lane's largest excursion from the centre since it last crossed it.</summary>
    private readonly Buffer<T> reach;

    /// <summary>For each vector and step, the reach before that step, which is a peak if the step crosses.</summary>
    private readonly Rows<T> reachBefore;

    /// <summary>For each vector and step, a bit for each lane that crossed the centre.</summary>
    private readonly Rows<ushort> crossed;

    public SwingLanes(LaneBlock<T> block, IReadOnlyList<Thresholds> laneThresholds)
    {
        vectors = block.Vectors;
        centres = block.Row(lane => laneThresholds[lane].Centre);
        reach = block.NewRow();
        reachBefore = new(block.NewRows(Steps).All, Steps);
        crossed = new(block.Memory.Allocate<ushort>(Steps * vectors), Steps);
        Highest = block.NewRow();
        Lowest = block.NewRow();
        Crossings = block.Memory.Allocate<long>(block.Lanes);
    }

    /// <summary>The greatest roll in the chunk last scanned.</summary>
    public Buffer<T> Highest { get; }

    /// <summary>The least roll in the chunk last scanned.</summary>
    public Buffer<T> Lowest { get; }

    /// <summary>How many crossings of each lane have been counted.</summary>
    public Buffer<long> Crossings { get; }

    /// <summary>Marks the half cycles under way as incomplete, which leaves them out of the peaks.</summary>
    public void Begin()
    {
        for (nint v = 0; v < vectors; v++)
            reach[v] = double.PositiveInfinity;
    }

    [MethodImpl(AggressiveOptimization)]
    public void Scan(Samples<T> samples)
    {
        nint stride = samples.Stride;
        nint steps = samples.Steps;
        T step = samples.Step;
        for (nint v = 0; v < vectors; v++)
        {
            Buffer<T> rolls = samples.Column(SampleField.Roll, v);
            Buffer<T> rates = samples.Column(SampleField.Rate, v);
            Buffer<T> peaks = reachBefore[v];
            Buffer<ushort> crossings = crossed[v];
            for (nint word = 0; word < WordsPerVector; word++)
                crossings.As<ulong>()[word] = 0;

            T centre = centres[v];
            T furthest = reach[v];
            T roll = rolls[0];
            T slope = rates[0] * step;
            T side = roll - centre;
            T highest = roll;
            T lowest = roll;
            nint next = stride;
            for (nint k = 0; k < steps; k++, next += stride)
            {
                T nextRoll = rolls[next];
                T nextSlope = rates[next] * step;
                T nextSide = nextRoll - centre;
                T extreme = Extreme(roll, slope, nextRoll, nextSlope);
                highest = T.Max(highest, extreme);
                lowest = T.Min(lowest, extreme);

                T negativeIfCrossed = side * nextSide;
                peaks[k] = furthest;
                crossings[k] = (ushort)T.LessBits(negativeIfCrossed, 0.0);
                furthest = T.Max(T.Abs(extreme - centre), T.IfLess(negativeIfCrossed, 0.0, 0.0, furthest));

                roll = nextRoll;
                slope = nextSlope;
                side = nextSide;
            }
            reach[v] = furthest;
            Highest[v] = T.Max(highest, roll);
            Lowest[v] = T.Min(lowest, roll);
        }
    }

    /// <summary>Forgets a lane's crossings from a step of this chunk onwards.</summary>
    public void Drop(int lane, int fromStep)
    {
        for (int k = fromStep; k < Steps; k++)
            crossed[lane / T.Count][k] &= (ushort)~LiveLanes<T>.Bit(lane);
    }

    /// <summary>Counts the crossings of the live lanes, and adds their finished peaks to any bins they have.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Count(LiveLanes<T> live, int[][] binsOfLane)
    {
        Buffer<ulong> words = crossed.All.As<ulong>();
        for (nint word = 0; word < WordsPerVector * vectors; word++)
        {
            nint v = word / WordsPerVector;
            Buffer<T> peaks = reachBefore.All.Slice(word * StepsPerWord, StepsPerWord);

            // Crossings are few, so only the set bits are visited.
            for (ulong bits = words[word] & (live.MaskOf(v) * EveryStep); bits != 0; bits &= bits - 1)
            {
                int bit = BitOperations.TrailingZeroCount(bits);
                int step = bit >> 4;
                int laneInVector = bit & 15;
                nint lane = v * T.Count + laneInVector;
                Crossings[lane]++;

                int[] bins = binsOfLane[lane];
                long bin = PeakBins.Of(peaks.Lane(step * T.Count + laneInVector));
                if (bin < bins.Length)
                    bins[bin]++;
            }
        }
    }

    /// <summary>Roll where it turns within a step, from a cubic; else at the step's end.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T Extreme(T roll, T slope, T nextRoll, T nextSlope)
    {
        T turn = slope / (slope - nextSlope);
        return T.IfLess(slope * nextSlope, 0.0, LaneMath.Hermite(roll, slope, nextRoll, nextSlope, turn), nextRoll);
    }
}
