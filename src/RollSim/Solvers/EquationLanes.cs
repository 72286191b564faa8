namespace RollSim.Solvers;

/// <summary>One lane's equation, and the state in which it starts.</summary>
internal readonly record struct LaneProblem(RollEquation Equation, double InitialRoll, double InitialRate);

/// <summary>The right-hand side of the roll equation for a block of lanes.</summary>
internal sealed class EquationLanes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly IReadOnlyList<LaneProblem> lanes;
    private readonly nint vectors;
    private readonly Restoring<T> restoring;
    private readonly TermLanes<T>[] terms;
    private readonly TermLanes<T>[] inertiaTakers;
    private readonly TermLanes<T>[] rollFollowers;

    /// <summary>Each term's first field in a sample.</summary>
    private readonly int[] fields;
    private readonly int firstSwayField;
    private readonly int sways;
    private readonly Buffer<T> inertia;
    private readonly Buffer<T> inverseInertia;
    private readonly Buffer<T> sumOfTerms;

    public EquationLanes(LaneBlock<T> block, IReadOnlyList<LaneProblem> lanes, ISeaNoise noise, RunSpan span)
    {
        Block = block;
        First = lanes[0].Equation;
        this.lanes = lanes;
        vectors = block.Vectors;
        Excitation = new(block, [.. lanes.Select(lane => lane.Equation.Excitation)], noise, span);
        restoring = First.Ship.Gz.CreateLanes(block, lane => lanes[lane].Equation.Ship);

        IEnumerable<int> places = Enumerable.Range(0, First.Terms.Count);
        terms = [.. places.Select(CreateTerm)];
        fields = [.. places.Select(First.Field)];
        firstSwayField = First.FirstSwayField;
        sways = First.FeltSways.Count;
        inertiaTakers = Array.FindAll(terms, term => !term.InertiaLoss.IsEmpty);
        rollFollowers = Array.FindAll(terms, term => term.FollowsRoll);

        inertia = block.Row(lane => lanes[lane].Equation.Inertia);
        inverseInertia = block.Row(lane => 1 / lanes[lane].Equation.Inertia);
        sumOfTerms = terms.Length == 1 ? terms[0].Moment : block.NewRow();
    }

    public LaneBlock<T> Block { get; }

    /// <summary>The first lane's equation, which has the shape of all.</summary>
    public RollEquation First { get; }

    public ExcitationLanes<T> Excitation { get; }

    /// <summary>The evaluated state at the start of the run.</summary>
    public Stage<T> Start(double time)
    {
        var stage = new Stage<T>(Block, First.Rows) { Time = time };
        Block.Row(lane => lanes[lane].InitialRoll).CopyTo(stage.Roll, vectors);
        Block.Row(lane => lanes[lane].InitialRate).CopyTo(stage.Rate, vectors);
        Excitation.Evaluate(time, stage.Signals);
        Accept(stage);
        Evaluate(stage);
        return stage;
    }

    /// <summary>Sets a stage's derivatives from its states and signals.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Evaluate(Stage<T> stage)
    {
        foreach (TermLanes<T> term in terms)
            term.Evaluate(stage);
        if (terms.Length > 1)
            AddTerms();
        if (inertiaTakers.Length > 0)
            TakeInertia();
        restoring.Accelerate(stage.Roll, stage.HeelingMoment, sumOfTerms, inverseInertia, stage.Acceleration);
        foreach (TermLanes<T> term in rollFollowers)
            term.FollowRoll(stage);
    }

    /// <summary>Tells the terms that the solution has reached this stage.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Accept(Stage<T> stage)
    {
        foreach (TermLanes<T> term in terms)
            term.Accept(stage);
    }

    /// <summary>Writes the sample of the stage last evaluated, with a row for each <see cref="SampleField"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Report(Stage<T> stage, Rows<T> sample)
    {
        Buffer<T> roll = stage.Roll;
        Buffer<T> rate = stage.Rate;
        Buffer<T> acceleration = stage.Acceleration;
        Buffer<T> heelingMoment = stage.HeelingMoment;
        for (nint v = 0; v < sample.Width; v++)
        {
            sample[SampleField.Roll][v] = roll[v];
            sample[SampleField.Rate][v] = rate[v];
            sample[SampleField.Acceleration][v] = acceleration[v];
            sample[SampleField.Driving][v] = heelingMoment[v];
        }
        for (int i = 0; i < terms.Length; i++)
            terms[i].Report(stage, sample.From(fields[i]));
        for (int i = 0; i < sways; i++)
            stage.Signals[First.Rows.Signals - sways + i].CopyTo(sample[firstSwayField + i], vectors);
    }

    private TermLanes<T> CreateTerm(int place)
    {
        var block = new TermBlock<T>(Block, lane => lanes[lane].Equation.Terms[place], First.RowsBefore(place));
        return First.Terms[place].CreateLanes(block);
    }

    [MethodImpl(AggressiveOptimization)]
    private void AddTerms()
    {
        Buffer<T> total = sumOfTerms;
        Buffer<T> soFar = terms[0].Moment;
        nint count = vectors;
        for (int i = 1; i < terms.Length; i++)
        {
            Buffer<T> moment = terms[i].Moment;
            for (nint v = 0; v < count; v++)
                total[v] = soFar[v] + moment[v];
            soFar = total;
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void TakeInertia()
    {
        for (nint v = 0; v < vectors; v++)
        {
            T left = inertia[v];
            foreach (TermLanes<T> term in inertiaTakers)
                left -= term.InertiaLoss[v];
            inverseInertia[v] = 1.0 / left;
        }
    }
}
