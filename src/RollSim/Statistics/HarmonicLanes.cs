using RollSim.Solvers;

namespace RollSim.Statistics;

/// <summary>
/// The part of a block's final roll that has the period of the forcing. It is weighted by sin² over the last two
/// periods, which takes no part of the mean or of any higher harmonic, and needs no sample at the window's ends.
/// </summary>
internal sealed class HarmonicLanes<T>(LaneBlock<T> block, IReadOnlyList<Thresholds> laneThresholds)
    where T : unmanaged, ILanes<T>
{
    private const double Periods = 2;

    private readonly double longestWindow = Periods * laneThresholds.Max(thresholds => thresholds.ForcingPeriod!.Value);
    private readonly Buffer<T> cyclesPerSecond = block.Row(lane => 1 / laneThresholds[lane].ForcingPeriod!.Value);
    private readonly Buffer<T> weights = block.NewRow();
    private readonly Buffer<T> cosines = block.NewRow();
    private readonly Buffer<T> sines = block.NewRow();

    /// <summary>Adds a chunk of a run that ends at <paramref name="end"/>.</summary>
    public void Add(Samples<T> samples, double end)
    {
        for (int sample = 1; sample <= samples.Steps; sample++)
        {
            double time = samples.Time(sample);
            if (end - time < longestWindow)
                Add(samples[sample][SampleField.Roll], time, end - time);
        }
    }

    public void Write(int lane, ref RunRecord record)
    {
        record.FinalCosine = 2 * cosines.Lane(lane) / weights.Lane(lane);
        record.FinalSine = 2 * sines.Lane(lane) / weights.Lane(lane);
    }

    private void Add(Buffer<T> roll, double time, double timeLeft)
    {
        for (nint v = 0; v < block.Vectors; v++)
        {
            T cyclesLeft = cyclesPerSecond[v] * timeLeft;
            LaneMath.SinCosTurns(cyclesLeft * (0.5 / Periods), out T taper, out _);
            LaneMath.SinCosTurns(cyclesPerSecond[v] * time, out T sin, out T cos);
            T weight = T.IfLess(cyclesLeft, Periods, taper * taper, 0.0);
            weights[v] += weight;
            cosines[v] = T.Fma(weight * roll[v], cos, cosines[v]);
            sines[v] = T.Fma(weight * roll[v], sin, sines[v]);
        }
    }
}
