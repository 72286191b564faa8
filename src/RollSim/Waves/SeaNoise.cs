namespace RollSim.Waves;

/// <summary>The independent random processes of a case. Their numbers are part of what a seed means.</summary>
internal enum RandomProcess
{
    Waves = 0,
    Gusts = 1,
}

/// <summary>Which of a realization's random numbers are wanted.</summary>
/// <param name="Process">Waves or gusts.</param>
/// <param name="Segment">The stretch of time; segment 0 holds time zero.</param>
/// <param name="Stream">The column of the plan's factors that they multiply.</param>
internal readonly record struct NoiseAddress(RandomProcess Process, long Segment, int Stream);

/// <summary>
/// Supplies the standard normal numbers from which a block's random seas are made. The sea is linear in them, so a
/// sampler that chooses them chooses the waves.
/// </summary>
internal interface ISeaNoise
{
    /// <summary>Writes one complex number for each bin of frequency, for the lanes of one vector.</summary>
    void Draw<T>(NoiseAddress address, int vector, Buffer<LaneComplex<T>> values, int bins)
        where T : unmanaged, ILanes<T>;
}

/// <summary>The key that selects one realization's random numbers.</summary>
internal readonly record struct RealizationKey(long Seed, long Realization);

/// <summary>The noise of plain Monte Carlo, which follows from each lane's seed and realization number.</summary>
internal sealed class SeededNoise(IReadOnlyList<RealizationKey> lanes) : ISeaNoise
{
    public void Draw<T>(NoiseAddress address, int vector, Buffer<LaneComplex<T>> values, int bins)
        where T : unmanaged, ILanes<T>
    {
        Span<ulong> keys = stackalloc ulong[T.Count];
        for (int i = 0; i < T.Count; i++)
        {
            RealizationKey lane = lanes[Math.Min(vector * T.Count + i, lanes.Count - 1)];
            keys[i] = RandomKey.Of(lane.Seed, lane.Realization, (long)address.Process, address.Segment, address.Stream);
        }
        LaneRandom.FillGaussian(keys, values, bins);
    }
}
