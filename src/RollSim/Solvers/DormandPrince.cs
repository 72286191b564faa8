using RollSim.Damping;
using RollSim.Numerics;

namespace RollSim.Solvers;

/// <summary>One step of the Dormand–Prince 5(4) pair, with its error and dense output (Hairer, Nørsett and Wanner, Solving ODEs I, §II.5–6).</summary>
internal sealed unsafe class DormandPrince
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
    private readonly int size;
    private double step;

    public DormandPrince(EquationLanes<Lanes1> equation, Func<Stage<Lanes1>> newStage)
    {
        this.equation = equation;
        size = 2 * equation.First.Oscillators;
        stages = [.. Nodes.Select(_ => newStage())];
    }

    /// <summary>The state from which a step starts; it must be evaluated.</summary>
    public ref Stage<Lanes1> Start => ref stages[0];

    public ref Stage<Lanes1> End => ref stages[^1];

    /// <summary>Tries a step, and returns its error relative to the size of the state plus <paramref name="floor"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    public double Try(double length, double floor)
    {
        step = length;
        for (int s = 1; s < stages.Length; s++)
        {
            ref Stage<Lanes1> stage = ref stages[s];
            stage.Time = Start.Time + Nodes[s] * step;
            for (int i = 0; i < size; i++)
                stage.Roll[i] = Start.Roll[i] + Increment(Weights[s], i);
            equation.Excitation.Evaluate(stage.Time, stage.Signals);
            equation.Evaluate(stage);
        }
        double squares = 0;
        for (int i = 0; i < size; i++)
        {
            double error =
                Increment(ErrorWeights, i)
                / (floor + Math.Max(Math.Abs(Start.Roll[i].Value), Math.Abs(End.Roll[i].Value)));
            squares += error * error;
        }
        return Math.Sqrt(squares / size);
    }

    /// <summary>Sets a stage's state and signals to those at a time inside the step last tried.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Interpolate(double time, ref Stage<Lanes1> stage)
    {
        double s = (time - Start.Time) / step;
        for (int i = 0; i < size; i++)
        {
            Lanes1 cubic = LaneMath.Hermite(
                Start.Roll[i],
                Start.Rate[i] * step,
                End.Roll[i],
                End.Rate[i] * step,
                (Lanes1)s
            );
            stage.Roll[i] = cubic + s * s * (1 - s) * (1 - s) * Increment(DenseWeights, i);
        }
        stage.Time = time;
        equation.Excitation.Evaluate(time, stage.Signals);
    }

    // A stage's rates are followed by its accelerations, so Rate[i] is the derivative of Roll[i] for the whole state.
    [MethodImpl(AggressiveInlining)]
    private double Increment(double[] weights, int i)
    {
        double sum = 0;
        for (int j = 0; j < weights.Length; j++)
            sum += weights[j] * stages[j].Rate[i].Value;
        return step * sum;
    }
}
