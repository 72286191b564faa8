using MathNet.Numerics;

namespace RollSim.Ensembles;

/// <summary>
/// Subset simulation (Au and Beck 2001). At each level, the fifth of the samples that come nearest to failure seed
/// Markov chains, which accept a proposed sea only if its score stays above the level. Their states are the next
/// population, so its samples are correlated. The failure probability is the product of the fractions kept.
/// </summary>
internal sealed class SubsetSimulation(SubsetWindow window, int repeat, LaneMemory memory, RunOptions options)
{
    /// <summary>Per second. Anything rarer is only bounded.</summary>
    public const double MinRate = 1e-15;

    /// <summary>The number of Markov chains, which fill one block of lanes.</summary>
    private const int Chains = 128;
    private const int ChainLength = 5;
    private const int Population = Chains * ChainLength;

    /// <summary>The acceptance rate at which the chains mix fastest; the proposal spread is tuned towards it.</summary>
    private const double BestAcceptance = 0.35;
    private const double InitialProposalSpread = 0.7;

    private readonly long seed = SeedOf(window, repeat);
    private readonly List<SubsetSample> population = [];
    private readonly List<double> bounds = [];

    /// <summary>The samples that are not spare. Their arrays are large, so discarded samples are reused.</summary>
    private readonly HashSet<SubsetSample> inUse = [];
    private readonly Stack<SubsetSample> spare = new();
    private long runs;

    /// <summary>The seas of the last population that end in a failure.</summary>
    public IEnumerable<SubsetSample> FailingSeas => population.Where(sea => sea.Score >= 1);

    /// <summary>How many samples are simulated in a run that refills the population this many times.</summary>
    public static int SamplesIn(int levels) => Population + levels * (Population - Chains);

    /// <summary>Adds levels until failures are common, or the rate is known to lie below the floor.</summary>
    public SubsetRun Run(int caseIndex, double floor)
    {
        double? rate = RunLevels(floor);
        return new(caseIndex, repeat, [.. bounds], rate, window.Length);
    }

    private double? RunLevels(double floor)
    {
        for (int block = 0; block < ChainLength; block++)
            population.AddRange(Score(parents: [], proposalSpread: 1));

        // A failure rate applies to ships that have not yet failed, so condition on surviving the warm-up.
        int survivors = population.Count(sea => sea.Score != SubsetSample.FailedInWarmup);
        double chance = (double)Population / survivors;
        double proposalSpread = InitialProposalSpread;
        while (true)
        {
            // Setting the level at the highest score that is not kept makes the fraction kept an unbiased estimate.
            double level = population.Select(sea => sea.Score).OrderDescending().ElementAt(Chains);
            if (level >= 1)
                return RateOf(chance * FailingSeas.Count() / Population);
            SubsetSample[] kept = [.. population.Where(sea => sea.Score > level)];
            if (kept.Length == 0 || level == SubsetSample.FailedInWarmup)
                return level == 0 ? 0 : double.NaN;

            chance *= (double)kept.Length / Population;
            bounds.Add(RateOf(chance));
            if (bounds[^1] < floor)
                return null;
            double acceptance = Refill(kept, level, proposalSpread);
            proposalSpread = Math.Min(1, proposalSpread * (0.5 + 0.5 * acceptance / BestAcceptance));
        }
    }

    /// <summary>
    /// Cases that differ get unrelated numbers, so that their errors are independent when rates are summed.
    /// </summary>
    private static long SeedOf(SubsetWindow window, int repeat)
    {
        double forcing = window.Equation.Excitation.Waves?.SignalVariance.Sum() ?? 0;
        return (long)RandomKey.Of(window.Case.Case.Seed, repeat, BitConverter.SingleToInt32Bits((float)forcing));
    }

    /// <summary>The constant rate that gives this chance of a failure within the window; NaN if certain.</summary>
    private double RateOf(double chance) =>
        chance < 1 ? -SpecialFunctions.Log1p(-chance) / window.Span.Duration : double.NaN;

    /// <summary>Grows Markov chains from the samples kept, and returns their acceptance rate.</summary>
    private double Refill(SubsetSample[] kept, double level, double proposalSpread)
    {
        SubsetSample[] chains = [.. Enumerable.Range(0, Chains).Select(chain => kept[chain % kept.Length])];
        population.Clear();
        foreach (SubsetSample left in inUse.Except(chains))
            spare.Push(left);
        inUse.IntersectWith(chains);
        population.AddRange(chains);
        int accepted = 0;
        for (int link = 1; link < ChainLength; link++)
        {
            SubsetSample[] moved = Score(chains, proposalSpread);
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

    private SubsetSample UnusedSea()
    {
        SubsetSample sea = spare.Count > 0 ? spare.Pop() : new();
        inUse.Add(sea);
        return sea;
    }

    private SubsetSample[] Score(SubsetSample[] parents, double proposalSpread)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        SubsetSample[] seas = [.. Enumerable.Range(0, Chains).Select(_ => UnusedSea())];
        RealizationKey[] keys = [.. Enumerable.Range(0, Chains).Select(lane => new RealizationKey(seed, runs + lane))];
        var noise = new ProposalNoise(new SeededNoise(keys), parents, proposalSpread, seas);
        runs += Chains;
        memory.Reset();
        var lanes = new LaneKind(options.LaneWidth ?? LaneKind.Widest, window.Case.IsSingle);
        lanes.Run(new Scoring(window, memory, noise, seas));
        return seas;
    }

    private sealed class Scoring(SubsetWindow window, LaneMemory memory, ISeaNoise noise, SubsetSample[] seas)
        : ILaneWork
    {
        public void Run<T>()
            where T : unmanaged, ILanes<T> => new SubsetLanes<T>(window, memory, seas.Length, noise).Score(seas);
    }
}
