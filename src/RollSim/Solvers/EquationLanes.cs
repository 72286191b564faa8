using RollSim.Damping;
using RollSim.Numerics;
using RollSim.Ships;
using RollSim.Waves;

namespace RollSim.Solvers;

/// <summary>One realization of one equation.</summary>
internal readonly record struct LaneProblem(
    RollEquation Equation,
    long Seed,
    long Realization,
    double InitialRoll,
    double InitialRate
);

/// <summary>The right-hand side of the roll equation for a block of lanes.</summary>
internal sealed unsafe class EquationLanes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly IReadOnlyList<LaneProblem> lanes;
    private readonly DampingLanes<T>[] terms,
        inertiaTakers;
    private readonly nint[] fields;
    private readonly Restoring<T> restoring;
    private readonly T* inertia,
        inverseInertia,
        damping;
    private readonly nint vectors;

    public EquationLanes(LaneBlock<T> block, IReadOnlyList<LaneProblem> lanes, RunSpan span)
    {
        (Block, this.lanes, vectors, First) = (block, lanes, block.Vectors, lanes[0].Equation);
        Excitation = new(
            block,
            [.. lanes.Select(lane => (lane.Equation.Excitation, lane.Seed, lane.Realization))],
            span
        );
        restoring = First.Ship.Gz.CreateLanes(block, lane => lanes[lane].Equation.Ship);
        terms =
        [
            .. First.Terms.Select(
                (term, i) =>
                    term.CreateLanes(
                        new TermBlock<T>(
                            block,
                            lane => lanes[lane].Equation.Terms[i],
                            1 + First.Terms.Take(i).Sum(earlier => earlier.Oscillators),
                            First.FirstSignal(i)
                        )
                    )
            ),
        ];
        inertiaTakers = Array.FindAll(terms, term => term.InertiaLoss is not null);
        fields = [.. Enumerable.Range(0, terms.Length).Select(i => First.Field(i) * vectors)];
        inertia = block.Row(lane => lanes[lane].Equation.Inertia);
        inverseInertia = block.Row(lane => 1 / lanes[lane].Equation.Inertia);
        damping = terms.Length == 1 ? terms[0].Moment : block.Rows();
    }

    public LaneBlock<T> Block { get; }

    /// <summary>The first lane's equation, which has the shape of all.</summary>
    public RollEquation First { get; }

    public ExcitationLanes<T> Excitation { get; }

    public Stage<T> NewStage() => Stage<T>.Allocate(Block, First.Oscillators, First.Excitation.Signals.Count);

    /// <summary>The evaluated state at the start of the run.</summary>
    public Stage<T> Start(double time)
    {
        Stage<T> stage = NewStage();
        stage.Time = time;
        LaneBlock<T>.Copy(Block.Row(lane => lanes[lane].InitialRoll), stage.Roll, vectors);
        LaneBlock<T>.Copy(Block.Row(lane => lanes[lane].InitialRate), stage.Rate, vectors);
        Excitation.Evaluate(time, stage.Signals);
        Accept(stage);
        Evaluate(stage);
        return stage;
    }

    /// <summary>Sets the accelerations from a stage's angles, rates and signals.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Evaluate(in Stage<T> stage)
    {
        foreach (DampingLanes<T> term in terms)
            term.Evaluate(stage);
        if (terms.Length > 1)
            AddTerms();
        if (inertiaTakers.Length > 0)
            TakeInertia();
        restoring.Accelerate(stage.Roll, stage.Signals, damping, inverseInertia, stage.Acceleration);
    }

    [MethodImpl(AggressiveInlining)]
    public void Accept(in Stage<T> stage)
    {
        foreach (DampingLanes<T> term in terms)
            term.Accept(stage);
    }

    /// <summary>Writes the sample of the stage last evaluated.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Report(in Stage<T> stage, T* sample)
    {
        nint count = vectors;
        T* roll = stage.Roll,
            rate = stage.Rate,
            acceleration = stage.Acceleration,
            driving = stage.Signals;
        for (nint v = 0; v < count; v++)
        {
            sample[SampleField.Roll * count + v] = roll[v];
            sample[SampleField.Rate * count + v] = rate[v];
            sample[SampleField.Acceleration * count + v] = acceleration[v];
            sample[SampleField.Driving * count + v] = driving[v];
        }
        for (int i = 0; i < terms.Length; i++)
            terms[i].Report(stage, sample + fields[i]);
    }

    [MethodImpl(AggressiveOptimization)]
    private void AddTerms()
    {
        T* sum = terms[0].Moment,
            total = damping;
        for (int i = 1; i < terms.Length; i++, sum = total)
        {
            T* moment = terms[i].Moment;
            for (nint v = 0, count = vectors; v < count; v++)
                total[v] = sum[v] + moment[v];
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void TakeInertia()
    {
        for (nint v = 0; v < vectors; v++)
        {
            T left = inertia[v];
            foreach (DampingLanes<T> term in inertiaTakers)
                left -= term.InertiaLoss[v];
            inverseInertia[v] = 1.0 / left;
        }
    }
}
