using RollSim.Numerics;
using RollSim.Waves;

namespace RollSim.Ensembles;

/// <summary>One independent estimate of a failure rate.</summary>
/// <param name="Rate">
/// Per second; 0 if it is below <see cref="SubsetSimulation.LeastRate"/>, and NaN if it stalled.
/// </param>
/// <param name="SeaTime">The sea time that it took.</param>
internal readonly record struct Repeat(double Rate, double SeaTime);

/// <summary>
/// Subset simulation (Au and Beck 2001). Of a population of trials, the fifth that come nearest to failing are kept,
/// and small random moves that stay as near refill it. The chance of failure is the product of the shares kept.
/// </summary>
internal sealed class SubsetSimulation(Trial trial, int repeat, LaneMemory memory, RunOptions options)
{
    /// <summary>Per second. Anything rarer is only bounded.</summary>
    public const double LeastRate = 1e-15;

    /// <summary>One block of lanes.</summary>
    private const int Chains = 128;
    private const int ChainLength = 5;
    private const int Population = Chains * ChainLength;

    /// <summary>The share of moves that are accepted when chains mix fastest.</summary>
    private const double BestAcceptance = 0.35;
    private const double FirstStride = 0.7;

    private readonly long seed = SeedOf(trial, repeat);
    private long runs;

    public Repeat Run()
    {
        List<TrialSea> population = [];
        for (int block = 0; block < ChainLength; block++)
            population.AddRange(Score(parents: [], stride: 1));

        double chance = 1;
        double stride = FirstStride;
        while (chance >= LeastRate * trial.Span.Duration)
        {
            // With the level at the first score left out, the share kept is an unbiased estimate.
            double level = population.Select(sea => sea.Score).OrderDescending().ElementAt(Chains);
            if (level >= 1)
                return Result(chance * population.Count(sea => sea.Score >= 1) / Population);
            TrialSea[] kept = [.. population.Where(sea => sea.Score > level)];
            if (kept.Length == 0)
                return Result(level == 0 ? 0 : double.NaN);
            chance *= (double)kept.Length / Population;

            population.Clear();
            double acceptance = Refill(population, kept, level, stride);
            stride = Math.Min(1, stride * (0.5 + 0.5 * acceptance / BestAcceptance));
        }
        return Result(0);
    }

    /// <summary>
    /// Cases that differ get unrelated numbers, so that their errors are independent when rates are summed.
    /// </summary>
    private static long SeedOf(Trial trial, int repeat)
    {
        double forcing = trial.Equation.Excitation.Waves?.SignalVariance.Sum() ?? 0;
        return (long)RandomKey.Of(trial.Case.Case.Seed, repeat, BitConverter.SingleToInt32Bits((float)forcing));
    }

    private Repeat Result(double chance) => new(chance / trial.Span.Duration, runs * trial.Length);

    /// <summary>Grows a chain from each sea kept, and gives the share of moves that stayed above the level.</summary>
    private double Refill(List<TrialSea> population, TrialSea[] kept, double level, double stride)
    {
        TrialSea[] chains = [.. Enumerable.Range(0, Chains).Select(chain => kept[chain % kept.Length])];
        population.AddRange(chains);
        int accepted = 0;
        for (int link = 1; link < ChainLength; link++)
        {
            TrialSea[] moved = Score(chains, stride);
            for (int chain = 0; chain < Chains; chain++)
            {
                if (moved[chain].Score <= level)
                    continue;
                chains[chain] = moved[chain];
                accepted++;
            }
            population.AddRange(chains);
        }
        return (double)accepted / (Population - Chains);
    }

    private TrialSea[] Score(TrialSea[] parents, double stride)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        TrialSea[] seas = [.. Enumerable.Range(0, Chains).Select(_ => new TrialSea())];
        var fresh = new SeededNoise([
            .. Enumerable.Range(0, Chains).Select(lane => new RealizationKey(seed, runs + lane)),
        ]);
        var noise = new MovedNoise(fresh, parents, stride, seas);
        runs += Chains;
        memory.Reset();
        switch (options.LaneWidth ?? BlockRunner.WidestLanes)
        {
            case 8:
                new TrialLanes<Lanes8>(trial, memory, Chains, noise).Score(seas);
                break;
            case 4:
                new TrialLanes<Lanes4>(trial, memory, Chains, noise).Score(seas);
                break;
            case 2:
                new TrialLanes<Lanes2>(trial, memory, Chains, noise).Score(seas);
                break;
            default:
                new TrialLanes<Lanes1>(trial, memory, Chains, noise).Score(seas);
                break;
        }
        return seas;
    }
}
