using RollSim.Solvers;
using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>What one lane runs, and where its outcome goes.</summary>
internal readonly record struct LaneJob(PreparedCase Case, LaneTarget Target)
{
    public LaneProblem Problem => new(Case.Equation, Case.InitialRoll, Case.Case.InitialRate);

    /// <summary>The noise that gives each lane the waves of its case's seed and its realization's number.</summary>
    public static SeededNoise SeededNoise(IEnumerable<LaneJob> lanes) =>
        new([
            .. lanes.Select(lane => new RealizationKey(
                lane.Case.Case.Seed,
                lane.Target.Batch.First + lane.Target.Index
            )),
        ]);
}

/// <summary>One block of lanes on its way from the start of the warm-up to the end of the run.</summary>
internal sealed class BlockRun<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Often enough for progress and cancelling to feel prompt, and seldom enough to cost nothing.</summary>
    private const int ChunksPerReport = 256;

    /// <summary>The first lane's case, whose steps and span are those of all.</summary>
    private readonly PreparedCase lead;
    private readonly IReadOnlyList<LaneJob> lanes;
    private readonly IStepper<T> stepper;
    private readonly BlockObserver<T> observer;
    private readonly Samples<T> samples;
    private readonly Action<long> advanced;
    private readonly long costPerReport;
    private long costLeft;

    /// <param name="memory">Scratch memory, which the block uses until it has run.</param>
    /// <param name="lanes">The lanes, whose cases all have the same shape.</param>
    /// <param name="noise">The random numbers of their seas.</param>
    /// <param name="advanced">Is told of work done, in units of <see cref="PreparedCase.Cost"/>.</param>
    public BlockRun(LaneMemory memory, IReadOnlyList<LaneJob> lanes, ISeaNoise noise, Action<long> advanced)
    {
        this.advanced = advanced;
        lead = lanes[0].Case;
        this.lanes = lanes;
        costLeft = lanes.Count * lead.Cost;
        long costPerStep = costLeft / (lead.Steps + lead.WarmupSteps);
        costPerReport = ChunksPerReport * Samples<T>.MaxSteps * costPerStep;

        var block = new LaneBlock<T>(memory, lanes.Count);
        var equation = new EquationLanes<T>(block, [.. lanes.Select(lane => lane.Problem)], noise, lead.Span);
        Thresholds[] laneThresholds = [.. lanes.Select(lane => lane.Case.Thresholds)];
        LaneTarget[] targets = [.. lanes.Select(lane => lane.Target)];
        stepper = NewStepper(equation);
        observer = new(equation, stepper, laneThresholds, targets, lead.Steps, lead.Step);
        samples = new(block, lead.Equation.Fields);
    }

    /// <summary>Fills in each lane's target.</summary>
    /// <exception cref="ModelException">A lane's solution stopped being a number.</exception>
    public void Run(ChunkViewer<T>? viewer = null)
    {
        try
        {
            WarmUpAndCount(viewer);
        }
        catch (SolutionLostException lost)
        {
            throw Divergence.Refusal(lanes[lost.Lane]);
        }
    }

    private void WarmUpAndCount(ChunkViewer<T>? viewer)
    {
        stepper.Begin(samples);
        if (lead.WarmupSteps > 0)
        {
            samples.StartGrid(-lead.Span.Warmup, lead.Span.Warmup / lead.WarmupSteps);
            March(lead.WarmupSteps, viewer: null);
            samples.Carry();
        }

        samples.StartGrid(0, lead.Step);
        observer.StartCounting(samples);
        if (observer.IsRunning)
            March(lead.Steps, viewer);
        observer.Finish(samples);
        advanced(costLeft);
    }

    private IStepper<T> NewStepper(EquationLanes<T> equation)
    {
        if (lead.Case.Solver.Tolerance is not { } tolerance)
            return new RungeKuttaStepper<T>(equation, -lead.Span.Warmup);
        if (equation is not EquationLanes<Lanes1> oneLane)
            throw new InvalidOperationException("The adaptive solver runs one lane at a time.");

        bool needsShortSteps = lead.Equation.Terms.Any(term => term.NeedsShortSteps);
        double longestStep = needsShortSteps ? lead.StepLimits.Default : lead.StepLimits.Longest;
        IStepper<Lanes1> adaptive = new AdaptiveStepper(
            oneLane,
            lead.Span,
            tolerance,
            longestStep,
            lead.Thresholds.Capsize
        );
        return (IStepper<T>)adaptive;
    }

    /// <summary>
    /// Goes chunk by chunk to the end of the grid, or until every lane has capsized or the viewer has enough.
    /// </summary>
    private void March(long steps, ChunkViewer<T>? viewer)
    {
        for (long chunk = 1; ; chunk++)
        {
            samples.Steps = (int)Math.Min(Samples<T>.MaxSteps, steps - samples.Index);
            stepper.Advance(samples);
            observer.FindEvents(samples);
            bool isWanted = viewer is null || viewer(samples, lanes[0].Target.Record);
            observer.Accumulate(samples);
            if (samples.LastIndex == steps || !observer.IsRunning || !isWanted)
                return;

            samples.Carry();
            if (chunk % ChunksPerReport == 0)
            {
                advanced(costPerReport);
                costLeft -= costPerReport;
            }
        }
    }
}

/// <summary>Explains a run whose solution became NaN or infinite.</summary>
internal static class Divergence
{
    public static ModelException Refusal(LaneJob lane)
    {
        PreparedCase prepared = lane.Case;
        int realization = lane.Target.Batch.First + lane.Target.Index;
        string where = prepared.IsRandom ? Invariant($" in realization {realization}") : "";
        Cause cause = LikelyCause(prepared);
        return new(cause.Key, $"The solution stopped being a number{where}. {cause.Text}")
        {
            CaseIndex = lane.Target.Batch.Case,
        };
    }

    private static Cause LikelyCause(PreparedCase prepared)
    {
        foreach (var (term, name) in prepared.Equation.Terms.Zip(prepared.TermNames))
        {
            if (DampingChecks.NegativeFrom(term, prepared) is not { } amplitude)
                continue;
            double degrees = Angle.ToDegrees(amplitude);
            return new(
                "damping",
                Invariant(
                    $"The likely cause is the {name} damping, which is negative in swings beyond {degrees:0.#}°. "
                ) + "Use coefficients that stay positive."
            );
        }
        if (prepared.Case.Damping.Any(term => term is CustomDamping))
            return new(
                "damping",
                "The likely cause is the custom damping. Check that it gives a finite moment at every state."
            );
        if (prepared.Case.Solver.IsAdaptive)
            return new(
                "solver",
                "The moments jump there or are not numbers. Check the damping, or use a looser tolerance."
            );
        return new(
            "solver.step",
            Invariant($"The likely cause is forcing so violent that a step of {prepared.Step:G3} s cannot follow it. ")
                + "Check the units of the sea, wind and moment, or give a shorter solver.step."
        );
    }

    /// <summary>The scenario key to blame, and the cause with its remedy.</summary>
    private readonly record struct Cause(string Key, string Text);
}
