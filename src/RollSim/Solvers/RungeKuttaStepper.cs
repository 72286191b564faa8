namespace RollSim.Solvers;

/// <summary>Classical fourth-order Runge–Kutta, with one step per sample.</summary>
internal sealed class RungeKuttaStepper<T> : IStepper<T>
    where T : unmanaged, ILanes<T>
{
    private readonly EquationLanes<T> equation;

    // The vectors in all of a stage's positions, and in all of its lags.
    private readonly nint positionCount;
    private readonly nint lagCount;

    /// <summary>The solution, which is also the first stage of the next step.</summary>
    private readonly Stage<T> now;
    private readonly Stage<T> second;
    private readonly Stage<T> third;
    private readonly Stage<T> fourth;

    public RungeKuttaStepper(EquationLanes<T> equation, double start)
    {
        this.equation = equation;
        LaneBlock<T> block = equation.Block;
        StageRows rows = equation.First.Rows;
        positionCount = rows.Oscillators * block.Vectors;
        lagCount = rows.Lags * block.Vectors;
        now = equation.Start(start);
        second = new(block, rows);
        third = new(block, rows, sameTimeAs: second);
        fourth = new(block, rows, sameTimeAs: now);
    }

    public double? CapsizeTime => null;

    public void Begin(Samples<T> samples) => equation.Report(now, samples[0]);

    [MethodImpl(AggressiveOptimization)]
    public void Advance(Samples<T> samples)
    {
        double step = samples.Step;
        for (int sample = 1; sample <= samples.Steps; sample++)
        {
            SetTimes(samples.Time(sample), step);
            Project(slopes: now, step / 2, second);
            equation.Evaluate(second);
            Project(slopes: second, step / 2, third);
            equation.Evaluate(third);
            Project(slopes: third, step, fourth);
            equation.Evaluate(fourth);
            Combine(step);
            equation.Accept(now);
            equation.Evaluate(now);
            equation.Report(now, samples[sample]);
        }
    }

    public void Retire(int lane)
    {
        for (int row = 0; row < equation.First.Rows.StateRows; row++)
            now.State[row].SetLane(lane, 0);
    }

    /// <summary>Moves the stages' times and signals to the step that ends at <paramref name="end"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    private void SetTimes(double end, double step)
    {
        double middle = end - step / 2;
        second.Time = middle;
        third.Time = middle;
        fourth.Time = end;
        now.Time = end;
        equation.Excitation.Evaluate(middle, second.Signals, end, now.Signals);
    }

    /// <summary>Goes a time from the solution along the derivatives of one stage.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void Project(Stage<T> slopes, double time, Stage<T> result)
    {
        T length = time;
        Buffer<T> position = now.Positions.All;
        Buffer<T> velocity = now.Velocities.All;
        Buffer<T> positionSlope = slopes.Velocities.All;
        Buffer<T> velocitySlope = slopes.Accelerations.All;
        Buffer<T> newPosition = result.Positions.All;
        Buffer<T> newVelocity = result.Velocities.All;
        nint count = positionCount;
        for (nint i = 0; i < count; i++)
        {
            newPosition[i] = T.Fma(positionSlope[i], length, position[i]);
            newVelocity[i] = T.Fma(velocitySlope[i], length, velocity[i]);
        }
        for (nint i = 0; i < lagCount; i++)
            result.Lags.All[i] = T.Fma(slopes.LagRates.All[i], length, now.Lags.All[i]);
    }

    /// <summary>
    /// The weighted sum of the stages. Each stage's velocity is itself a step from the first, so a position needs only
    /// the accelerations.
    /// </summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void Combine(double step)
    {
        Buffer<T> position = now.Positions.All;
        Buffer<T> velocity = now.Velocities.All;
        Buffer<T> a1 = now.Accelerations.All;
        Buffer<T> a2 = second.Accelerations.All;
        Buffer<T> a3 = third.Accelerations.All;
        Buffer<T> a4 = fourth.Accelerations.All;
        T whole = step;
        T sixth = step / 6;
        nint count = positionCount;
        for (nint i = 0; i < count; i++)
        {
            T middleTwo = a2[i] + a3[i];
            T firstThree = a1[i] + middleTwo;
            T before = velocity[i];
            position[i] = T.Fma(T.Fma(firstThree, sixth, before), whole, position[i]);
            velocity[i] = T.Fma(firstThree + middleTwo + a4[i], sixth, before);
        }
        for (nint i = 0; i < lagCount; i++)
        {
            T middleTwo = second.LagRates.All[i] + third.LagRates.All[i];
            T weighted = now.LagRates.All[i] + middleTwo + middleTwo + fourth.LagRates.All[i];
            now.Lags.All[i] = T.Fma(weighted, sixth, now.Lags.All[i]);
        }
    }
}
