namespace RollSim.Solvers;

/// <summary>
/// One step of the 5(4) pair of Dormand and Prince 1980 for one lane, with its error estimate and dense output (Hairer
/// et al. 1993, §II.5 and §II.6).
/// </summary>
internal sealed class DormandPrince
{
    private static readonly double[] Nodes = [0, 0.2, 0.3, 0.8, 8.0 / 9, 1, 1];
    private static readonly double[][] Weights =
    [
        [],
        [0.2],
        [3.0 / 40, 9.0 / 40],
        [44.0 / 45, -56.0 / 15, 32.0 / 9],
        [19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729],
        [9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656],
        [35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84],
    ];
    private static readonly double[] ErrorWeights =
    [
        71.0 / 57600,
        0,
        -71.0 / 16695,
        71.0 / 1920,
        -17253.0 / 339200,
        22.0 / 525,
        -1.0 / 40,
    ];
    private static readonly double[] DenseWeights =
    [
        -12715105075.0 / 11282082432,
        0,
        87487479700.0 / 32700410799,
        -10690763975.0 / 1880347072,
        701980252875.0 / 199316789632,
        -1453857185.0 / 822651844,
        69997945.0 / 29380423,
    ];

    private readonly EquationLanes<Lanes1> equation;
    private readonly Stage<Lanes1>[] stages;
    private readonly Unknown[] unknowns;
    private double step;

    /// <summary>Every stage takes its side of each switch from <paramref name="sides"/>.</summary>
    public DormandPrince(EquationLanes<Lanes1> equation, Stage<Lanes1> sides)
    {
        this.equation = equation;
        StageRows rows = equation.First.Rows;
        stages = [.. Nodes.Select(_ => new Stage<Lanes1>(equation.Block, rows, sides: sides))];

        int firstLag = 3 * rows.Oscillators;
        IEnumerable<int> positionsAndVelocities = Enumerable.Range(0, 2 * rows.Oscillators);
        IEnumerable<int> lags = Enumerable.Range(firstLag, rows.Lags);
        unknowns =
        [
            .. positionsAndVelocities.Select(row => new Unknown(row, row + rows.Oscillators)),
            .. lags.Select(row => new Unknown(row, row + rows.Lags)),
        ];
    }

    /// <summary>The state from which a step starts; it must be evaluated.</summary>
    public Stage<Lanes1> Start => stages[0];

    public Stage<Lanes1> End => stages[^1];

    /// <summary>
    /// Tries a step, and returns its error relative to the size of the state plus <paramref name="floor"/>.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public double Try(double length, double floor)
    {
        step = length;
        for (int s = 1; s < stages.Length; s++)
        {
            Stage<Lanes1> stage = stages[s];
            stage.Time = Start.Time + Nodes[s] * step;
            foreach (Unknown unknown in unknowns)
                unknown.ValueAt(stage) = unknown.ValueAt(Start) + Increment(Weights[s], unknown);
            equation.Excitation.Evaluate(stage.Time, stage.Signals);
            equation.Evaluate(stage);
        }

        double squares = 0;
        foreach (Unknown unknown in unknowns)
        {
            double size = Math.Max(Math.Abs(unknown.ValueAt(Start)), Math.Abs(unknown.ValueAt(End)));
            double error = Increment(ErrorWeights, unknown) / (floor + size);
            squares += error * error;
        }
        return Math.Sqrt(squares / unknowns.Length);
    }

    /// <summary>Sets a stage's state and signals to those at a time inside the step last tried.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Interpolate(double time, Stage<Lanes1> stage)
    {
        double share = (time - Start.Time) / step;
        double bump = share * share * (1 - share) * (1 - share);
        foreach (Unknown unknown in unknowns)
        {
            Lanes1 cubic = LaneMath.Hermite<Lanes1>(
                unknown.ValueAt(Start),
                unknown.SlopeAt(Start) * step,
                unknown.ValueAt(End),
                unknown.SlopeAt(End) * step,
                share
            );
            unknown.ValueAt(stage) = cubic.Value + bump * Increment(DenseWeights, unknown);
        }
        stage.Time = time;
        equation.Excitation.Evaluate(time, stage.Signals);
    }

    [MethodImpl(AggressiveInlining)]
    private double Increment(double[] weights, Unknown unknown)
    {
        double sum = 0;
        for (int s = 0; s < weights.Length; s++)
            sum += weights[s] * unknown.SlopeAt(stages[s]);
        return step * sum;
    }

    /// <summary>One variable of the first-order system: the rows of a stage that hold it and its derivative.</summary>
    private readonly record struct Unknown(int ValueRow, int SlopeRow)
    {
        [MethodImpl(AggressiveInlining)]
        public ref double ValueAt(Stage<Lanes1> stage) => ref stage.State.All.As<double>()[ValueRow];

        [MethodImpl(AggressiveInlining)]
        public double SlopeAt(Stage<Lanes1> stage) => stage.State.All.Lane(SlopeRow);
    }
}
