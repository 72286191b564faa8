using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using RollSim.Numerics;
using RollSim.Solvers;
using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>Consecutive realizations of one case, numbered from 1.</summary>
internal readonly record struct Share(int Case, int First, int Count);

/// <summary>Runs one block of lanes from the start of the warm-up to the end.</summary>
/// <param name="cases">The study's cases.</param>
/// <param name="memory">The calling thread's scratch memory.</param>
/// <param name="advanced">Is told of work done, in units of <see cref="PreparedCase.Cost"/>, and may throw to cancel.</param>
internal sealed class BlockRunner(IReadOnlyList<PreparedCase> cases, LaneMemory memory, Action<long> advanced)
{
    private const int ChunksPerReport = 256;

    /// <summary>The most lanes that this machine works on at once. Some processors prefer 256 bits for short bursts, but long runs gain from 512.</summary>
    public static int WidestLanes =>
        Avx512F.IsSupported ? 8
        : Avx2.IsSupported && Fma.IsSupported ? 4
        : Vector128.IsHardwareAccelerated ? 2
        : 1;

    public RunBatch[] Run(IReadOnlyList<Share> shares, int width) =>
        width switch
        {
            8 => Run<Lanes8>(shares, null),
            4 => Run<Lanes4>(shares, null),
            2 => Run<Lanes2>(shares, null),
            _ => Run<Lanes1>(shares, null),
        };

    /// <summary>Runs one realization, showing each chunk and the time at which the run ends to <paramref name="record"/>, which says whether to go on.</summary>
    public RunBatch Replay(Share share, Func<Samples<Lanes1>, double, bool> record) => Run([share], record)[0];

    private RunBatch[] Run<T>(IReadOnlyList<Share> shares, Func<Samples<T>, double, bool>? record)
        where T : unmanaged, ILanes<T>
    {
        memory.Reset();
        RunBatch[] batches = [.. shares.Select(NewBatch)];
        LaneTarget[] targets =
        [
            .. batches.SelectMany(batch =>
                Enumerable.Range(0, batch.Records.Length).Select(i => new LaneTarget(batch, i))
            ),
        ];
        PreparedCase first = cases[shares[0].Case];
        var equation = new EquationLanes<T>(
            new(memory, targets.Length),
            Array.ConvertAll(targets, Problem),
            first.Span
        );
        IStepper<T> stepper = NewStepper(equation, first);
        double step = first.Span.Duration / first.Steps;
        var observer = new BlockObserver<T>(
            equation,
            stepper,
            Array.ConvertAll(targets, target => cases[target.Batch.Case].Watch),
            targets,
            first.Steps,
            step
        );
        var samples = new Samples<T>(equation.Block, first.Equation.Field(first.Equation.Terms.Count));
        long costPerStep = targets.Length * first.Cost / (first.Steps + first.WarmupSteps),
            reported = 0;

        void March(long steps, Func<Samples<T>, double, bool>? watcher)
        {
            for (long chunk = 1; ; chunk++)
            {
                samples.Steps = (int)Math.Min(Samples<T>.MostSteps, steps - samples.Index);
                stepper.Advance(samples);
                observer.FindEvents(samples);
                bool wanted = watcher?.Invoke(samples, observer.Record(0).CapsizeTime) ?? true;
                observer.Accumulate(samples);
                if (samples.Index + samples.Steps == steps || observer.Running == 0 || !wanted)
                    return;
                samples.Carry();
                if (chunk % ChunksPerReport != 0)
                    continue;
                advanced(ChunksPerReport * Samples<T>.MostSteps * costPerStep);
                reported += ChunksPerReport * Samples<T>.MostSteps * costPerStep;
            }
        }

        stepper.Begin(samples);
        if (first.WarmupSteps > 0)
        {
            (samples.Origin, samples.Step) = (-first.Span.Warmup, first.Span.Warmup / first.WarmupSteps);
            March(first.WarmupSteps, null);
            samples.Carry();
        }
        (samples.Origin, samples.Step, samples.Index) = (0, step, 0);
        observer.StartCounting(samples);
        if (observer.Running > 0)
            March(first.Steps, record);
        observer.Finish(samples);
        advanced(targets.Length * first.Cost - reported);
        return batches;
    }

    private static IStepper<T> NewStepper<T>(EquationLanes<T> equation, PreparedCase prepared)
        where T : unmanaged, ILanes<T>
    {
        if (prepared.Case.Solver.Tolerance is not { } tolerance)
            return new RungeKuttaStepper<T>(equation, -prepared.Span.Warmup);

        // A convolution guesses its history inside a step, so it needs steps no longer than Runge–Kutta's.
        bool guessesHistory = prepared.Equation.Terms.Any(term => term is Damping.Kernels.ConvolutionModel);
        double longest = guessesHistory ? prepared.StepLimits.Default : prepared.StepLimits.Longest;
        return (IStepper<T>)
            (object)
                new AdaptiveStepper(
                    (EquationLanes<Lanes1>)(object)equation,
                    -prepared.Span.Warmup,
                    prepared.Span.Duration,
                    tolerance,
                    longest,
                    prepared.Watch.Capsize
                );
    }

    private LaneProblem Problem(LaneTarget target)
    {
        PreparedCase prepared = cases[target.Batch.Case];
        return new(
            prepared.Equation,
            prepared.Case.Seed,
            target.Batch.First + target.Index,
            prepared.Case.InitialRoll,
            prepared.Case.InitialRate
        );
    }

    private RunBatch NewBatch(Share share)
    {
        PreparedCase prepared = cases[share.Case];
        bool marked = prepared.IsRandom && (prepared.Realizations < RunBatch.SmallEnsemble);
        return new(
            share.Case,
            share.First,
            new RunRecord[share.Count],
            new double[share.Count * prepared.Equation.Terms.Count],
            new RollSums[marked ? share.Count * RunBatch.MarkCount : 0],
            new int[prepared.IsRandom ? PeakBins.Count : 0]
        );
    }
}
