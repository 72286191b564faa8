namespace RollSim.Waves;

/// <summary>
/// Makes independent periodic stretches of Gaussian sea, one vector of lanes and two channels at a time. In each bin
/// of frequency the channels are the plan's factors times the noise.
/// </summary>
internal sealed class SeaSegments<T>
    where T : unmanaged, ILanes<T>
{
    private readonly SeaPlan[] plans;
    private readonly ISeaNoise source;
    private readonly RandomProcess process;
    private readonly LaneFft fft;
    private readonly int size;
    private readonly int bins;
    private readonly int channels;
    private readonly int streams;

    /// <summary>The real numbers that one bin's factors take.</summary>
    private readonly int factorsPerBin;

    /// <summary>A row for each stream, with a number for each bin.</summary>
    private readonly Rows<LaneComplex<T>> noise;
    private readonly Buffer<LaneComplex<T>> signal;

    /// <summary>Room for the factors of a vector whose lanes have different plans.</summary>
    private readonly Buffer<T> gatheredFactors;

    /// <summary>The lanes' <paramref name="plans"/> share one grid and have the same channels.</summary>
    public SeaSegments(LaneMemory memory, SeaPlan[] plans, ISeaNoise source, RandomProcess process)
    {
        this.plans = plans;
        this.source = source;
        this.process = process;
        SeaPlan first = plans[0];
        size = first.Grid.Size;
        channels = first.Channels;
        factorsPerBin = 2 * first.Pairs;
        bins = plans.Max(plan => plan.Bins);
        int lastStreamUsed = plans.Max(plan => Array.LastIndexOf(plan.StreamUsed, true));
        streams = 1 + Math.Max(0, lastStreamUsed);
        fft = LaneFft.OfSize(size);
        noise = new(memory.AllocateUncleared<LaneComplex<T>>((long)bins * streams), bins);
        signal = memory.AllocateUncleared<LaneComplex<T>>(size);
        if (plans.Any(plan => plan != first))
            gatheredFactors = memory.Allocate<T>((long)bins * factorsPerBin);
    }

    /// <summary>Draws the random numbers of one vector's segment.</summary>
    public void Draw(int vector, long segment)
    {
        for (int stream = 0; stream < streams; stream++)
            source.Draw(new(process, segment, stream), vector, noise[stream], bins);
    }

    /// <summary>
    /// Channel <paramref name="even"/> and the next, interleaved in time order, from the numbers last drawn.
    /// </summary>
    public Buffer<T> Transform(int vector, int even)
    {
        if (SharedPlan(vector) is { } plan)
        {
            PlaceSpectrum(new Broadcast<T>(plan.Factors), plan.Bins, even);
        }
        else
        {
            GatherFactors(vector);
            PlaceSpectrum(new Stored<T>(gatheredFactors), bins, even);
        }
        fft.Inverse(signal);
        return signal.As<T>();
    }

    private SeaPlan PlanOf(int vector, int i) => plans[Math.Min(vector * T.Count + i, plans.Length - 1)];

    /// <summary>The plan of all the lanes of a vector; null if they differ.</summary>
    private SeaPlan? SharedPlan(int vector)
    {
        SeaPlan first = PlanOf(vector, 0);
        for (int i = 1; i < T.Count; i++)
        {
            if (PlanOf(vector, i) != first)
                return null;
        }
        return first;
    }

    [MethodImpl(AggressiveOptimization)]
    private void GatherFactors(int vector)
    {
        var factorsOfLane = new double[T.Count][];
        for (int i = 0; i < T.Count; i++)
            factorsOfLane[i] = PlanOf(vector, i).Factors;

        nint next = 0;
        for (int k = 0; k < bins * factorsPerBin; k++)
        {
            foreach (double[] factors in factorsOfLane)
                gatheredFactors.SetLane(next++, k < factors.Length ? factors[k] : 0);
        }
    }

    /// <summary>
    /// Packs two real signals A and B into one spectrum: A + iB at each frequency, and their conjugates at its
    /// negative.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private void PlaceSpectrum<TFactors>(TFactors factors, int binCount, int even)
        where TFactors : struct, ILaneSource<T>
    {
        int odd = even + 1;
        int evenStreams = Math.Min(even + 1, streams);
        int oddStreams = odd < channels ? Math.Min(odd + 1, streams) : 0;
        nint evenRow = 2 * SeaPlan.Pair(even, 0);
        nint oddRow = 2 * SeaPlan.Pair(odd, 0);
        int[] position = fft.Position;

        // Clearing in order also brings the buffer into the cache, for the scattered writes that follow.
        for (nint i = 0; i < size; i++)
            signal[i] = default;
        for (int bin = 0; bin < binCount; bin++)
        {
            nint firstFactor = bin * factorsPerBin;
            LaneComplex<T> a = Mix(factors, firstFactor + evenRow, bin, evenStreams);
            LaneComplex<T> b = Mix(factors, firstFactor + oddRow, bin, oddStreams);

            ref LaneComplex<T> positive = ref signal[position[bin]];
            positive.Real = a.Real - b.Imaginary;
            positive.Imaginary = a.Imaginary + b.Real;

            // Zero frequency is its own negative, so it takes both halves.
            ref LaneComplex<T> negative = ref signal[position[-bin & (size - 1)]];
            negative.Real = bin == 0 ? a.Real + a.Real : a.Real + b.Imaginary;
            negative.Imaginary = bin == 0 ? b.Real + b.Real : b.Real - a.Imaginary;
        }
    }

    /// <summary>One channel's amplitude in a bin: its row of factors times the streams' noise.</summary>
    [MethodImpl(AggressiveInlining)]
    private LaneComplex<T> Mix<TFactors>(TFactors factors, nint row, nint bin, nint streamCount)
        where TFactors : struct, ILaneSource<T>
    {
        T real = 0.0;
        T imaginary = 0.0;
        for (nint stream = 0; stream < streamCount; stream++)
        {
            T factorReal = factors.At(row + 2 * stream);
            T factorImaginary = factors.At(row + 2 * stream + 1);
            ref LaneComplex<T> z = ref noise[stream][bin];
            real = T.Fnma(factorImaginary, z.Imaginary, T.Fma(factorReal, z.Real, real));
            imaginary = T.Fma(factorImaginary, z.Real, T.Fma(factorReal, z.Imaginary, imaginary));
        }
        return new() { Real = real, Imaginary = imaginary };
    }
}
