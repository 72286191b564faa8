namespace RollSim.Ensembles;

/// <summary>A state of a Markov chain: the standard normal numbers that make one sea, and its score.</summary>
internal sealed class SubsetSample
{
    /// <summary>The score of a sample that fails in the warm-up, which is below all other scores.</summary>
    public const double FailedInWarmup = -1;

    /// <summary>For each stream, the real and imaginary part in each bin.</summary>
    public Dictionary<NoiseAddress, double[]> Numbers { get; } = [];

    /// <summary>The largest share of a limit that is reached in the window, up to 1.</summary>
    public double Score { get; set; }

    public double[] RoomFor(NoiseAddress address, int count)
    {
        if (Numbers.TryGetValue(address, out double[]? room))
            return room;
        Numbers[address] = GC.AllocateUninitializedArray<double>(count);
        return Numbers[address];
    }
}

/// <summary>
/// The Markov chains' proposal z ← √(1 − β²)·z + β·(new draw), which preserves the normal distribution. Numbers that a
/// parent lacks are drawn afresh, as are all numbers if there are no parents.
/// </summary>
/// <param name="fresh">The new draws.</param>
/// <param name="parents">One for each lane, or none.</param>
/// <param name="proposalSpread">β.</param>
/// <param name="children">One for each lane, whose numbers are filled in as the sea asks for them.</param>
internal sealed class ProposalNoise(
    SeededNoise fresh,
    SubsetSample[] parents,
    double proposalSpread,
    SubsetSample[] children
) : ISeaNoise
{
    [MethodImpl(AggressiveOptimization)]
    public void Draw<T>(NoiseAddress address, int vector, Buffer<LaneComplex<T>> values, int bins)
        where T : unmanaged, ILanes<T>
    {
        fresh.Draw(address, vector, values, bins);
        Buffer<T> vectors = values.As<T>();
        for (int i = 0; i < T.Count && vector * T.Count + i < children.Length; i++)
        {
            int lane = vector * T.Count + i;
            Span<double> after = children[lane].RoomFor(address, 2 * bins);
            double[]? before = parents.Length == 0 ? null : parents[lane].Numbers.GetValueOrDefault(address);
            if (before is not null)
                Move(before, vectors, i, after);
            else
                Keep(vectors, i, after);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static void Keep<T>(Buffer<T> vectors, int lane, Span<double> after)
        where T : unmanaged, ILanes<T>
    {
        for (int k = 0; k < after.Length; k++)
            after[k] = vectors.Lane(k * T.Count + lane);
    }

    [MethodImpl(AggressiveOptimization)]
    private void Move<T>(ReadOnlySpan<double> before, Buffer<T> vectors, int lane, Span<double> after)
        where T : unmanaged, ILanes<T>
    {
        double ofDraw = proposalSpread;
        double ofParent = Math.Sqrt(1 - ofDraw * ofDraw);
        for (int k = 0; k < after.Length; k++)
        {
            after[k] = ofParent * before[k] + ofDraw * vectors.Lane(k * T.Count + lane);
            vectors.SetLane(k * T.Count + lane, after[k]);
        }
    }
}
