using RollSim.Damping;
using RollSim.Numerics;

namespace RollSim.Solvers;

/// <summary>Classical fourth-order Runge–Kutta, with one step per sample.</summary>
internal sealed unsafe class RungeKuttaStepper<T> : IStepper<T>
    where T : unmanaged, ILanes<T>
{
    private readonly EquationLanes<T> equation;

    /// <summary>The vectors in each of a stage's angles, rates and accelerations. Rates and accelerations together are the derivative of angles and rates.</summary>
    private readonly nint size;
    private Stage<T> now,
        second,
        third,
        fourth;

    public RungeKuttaStepper(EquationLanes<T> equation, double start)
    {
        this.equation = equation;
        size = equation.First.Oscillators * equation.Block.Vectors;
        (now, second, third, fourth) = (
            equation.Start(start),
            equation.NewStage(),
            equation.NewStage(),
            equation.NewStage()
        );

        // Stages at the same time share their signals.
        third.Signals = third.SideSignals = second.Signals;
        fourth.Signals = fourth.SideSignals = now.Signals;
    }

    public double? CapsizeTime => null;

    public void Begin(Samples<T> samples) => equation.Report(now, samples.First);

    [MethodImpl(AggressiveOptimization)]
    public void Advance(Samples<T> samples)
    {
        double step = samples.Step;
        for (int k = 1; k <= samples.Steps; k++)
        {
            now.Time = fourth.Time = samples.Time(k);
            second.Time = third.Time = now.Time - step / 2;
            equation.Excitation.Evaluate(second.Time, second.Signals);
            equation.Excitation.Evaluate(now.Time, now.Signals);
            Project(now.Roll, now.Rate, step / 2, second.Roll, size);
            equation.Evaluate(second);
            Project(now.Roll, second.Rate, step / 2, third.Roll, size);
            equation.Evaluate(third);
            Project(now.Roll, third.Rate, step, fourth.Roll, size);
            equation.Evaluate(fourth);
            Combine(step);
            equation.Accept(now);
            equation.Evaluate(now);
            equation.Report(now, samples.Row(k));
        }
    }

    public void Retire(int lane)
    {
        for (int row = 0; row < 3 * equation.First.Oscillators; row++)
            ((double*)(now.Roll + row * equation.Block.Vectors))[lane] = 0;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Project(T* state, T* derivative, T step, T* result, nint size)
    {
        T* rate = state + size,
            acceleration = derivative + size,
            resultRate = result + size;
        for (nint i = 0; i < size; i++)
        {
            result[i] = T.Fma(derivative[i], step, state[i]);
            resultRate[i] = T.Fma(acceleration[i], step, rate[i]);
        }
    }

    /// <summary>The weighted sum of the stages. Each stage's rate is itself a step from the first, so the angle needs only the accelerations.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void Combine(double step)
    {
        T* roll = now.Roll,
            rate = now.Rate,
            a1 = now.Acceleration,
            a2 = second.Acceleration,
            a3 = third.Acceleration,
            a4 = fourth.Acceleration;
        T whole = step,
            sixth = step / 6;
        for (nint i = 0, count = size; i < count; i++)
        {
            T middle = a2[i] + a3[i],
                early = a1[i] + middle,
                before = rate[i];
            roll[i] = T.Fma(T.Fma(early, sixth, before), whole, roll[i]);
            rate[i] = T.Fma(early + middle + a4[i], sixth, before);
        }
    }
}
