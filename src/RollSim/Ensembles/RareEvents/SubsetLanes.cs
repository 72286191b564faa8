using RollSim.Solvers;
using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>Simulates a block of samples, and scores each by how near it comes to a limit.</summary>
internal sealed class SubsetLanes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly SubsetWindow window;
    private readonly LaneBlock<T> block;
    private readonly RungeKuttaStepper<T> stepper;
    private readonly Samples<T> samples;
    private readonly SwingLanes<T> swings;
    private readonly LateralLanes<T>[] laterals;

    /// <summary>A score is 0 at the static heel and 1 at a limit, on either side.</summary>
    private readonly T centre;
    private readonly T perRadianUp;
    private readonly T perRadianDown;
    private readonly T[] perAcceleration;

    public SubsetLanes(SubsetWindow window, LaneMemory memory, int lanes, ISeaNoise noise)
    {
        this.window = window;
        block = new(memory, lanes);
        Thresholds thresholds = window.Case.Thresholds;
        Thresholds[] laneThresholds = [.. Enumerable.Repeat(thresholds, lanes)];
        stepper = new(new(block, [.. Enumerable.Repeat(window.Start, lanes)], noise, window.Span), -window.Span.Warmup);
        samples = new(block, window.Equation.Fields);
        swings = new(block, laneThresholds);
        var limited = thresholds.Gauges.Index().Where(gauge => gauge.Item.Limit is not null).ToArray();
        laterals = [.. limited.Select(gauge => new LateralLanes<T>(block, laneThresholds, gauge.Index))];

        centre = thresholds.Centre;
        perRadianUp = 1 / (thresholds.Failure.Upper - thresholds.Centre);
        perRadianDown = 1 / (thresholds.Failure.Lower - thresholds.Centre);
        perAcceleration = [.. limited.Select(gauge => (T)(1 / gauge.Item.Limit!.Value))];
    }

    public void Score(SubsetSample[] seas)
    {
        stepper.Begin(samples);
        samples.StartGrid(-window.Span.Warmup, window.Step);
        Buffer<T> inWarmup = March(window.WarmupChunks);
        Buffer<T> inWindow = March(window.WindowChunks);
        for (int lane = 0; lane < seas.Length; lane++)
            seas[lane].Score = inWarmup.Lane(lane) < 1 ? inWindow.Lane(lane) : SubsetSample.FailedInWarmup;
    }

    private Buffer<T> March(int chunks)
    {
        Buffer<T> scores = block.NewRow();
        for (int chunk = 0; chunk < chunks; chunk++)
        {
            samples.Steps = Samples<T>.MaxSteps;
            stepper.Advance(samples);
            swings.Scan(samples);
            foreach (LateralLanes<T> lateral in laterals)
                lateral.Scan(samples);
            Raise(scores);
            samples.Carry();
        }
        return scores;
    }

    /// <summary>
    /// A score is capped at 1. A lane that gets there may be capsizing, so it is put at rest before it overflows.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private void Raise(Buffer<T> scores)
    {
        for (int v = 0; v < block.Vectors; v++)
        {
            T up = Capped((swings.Highest[v] - centre) * perRadianUp);
            T down = Capped((swings.Lowest[v] - centre) * perRadianDown);
            T reached = T.Max(up, down);
            for (int i = 0; i < laterals.Length; i++)
                reached = T.Max(reached, Capped(laterals[i].Largest[v] * perAcceleration[i]));
            scores[v] = T.Max(scores[v], reached);

            uint safe = T.LessBits(reached, 1.0);
            for (int i = 0; i < T.Count; i++)
            {
                if ((safe >> i & 1) == 0)
                    stepper.Retire(v * T.Count + i);
            }
        }
    }

    /// <summary>NaN counts as past the limit.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T Capped(T score) => T.IfLess(score, 1.0, score, 1.0);
}
