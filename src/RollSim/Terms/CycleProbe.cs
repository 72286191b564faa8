namespace RollSim.Terms;

/// <summary>
/// Forces a term with no state of its own through one harmonic cycle about the static heel in calm water, using the
/// same code as
/// the solvers. Each phase of the cycle is a lane.
/// </summary>
internal sealed class CycleProbe(TermModel model, int phases, double staticHeel) : IDisposable
{
    /// <summary>A term reports its moment first, and then its outputs.</summary>
    private const int MomentRow = 0;

    private readonly LaneMemory memory = new();
    private Rig? rig;

    /// <summary>
    /// The linear coefficient that takes the same energy from the roll a·sin θ: 2·mean(M·cos θ)/(a·ω).
    /// </summary>
    public double Equivalent(double amplitude, double frequency)
    {
        if (model.Equivalent(amplitude, frequency) is { } exact)
            return exact;

        Rig forced = Force(amplitude, frequency);
        Buffer<Lanes1> moment = forced.Report[MomentRow];
        double inPhaseSum = 0;
        for (int i = 0; i < phases; i++)
            inPhaseSum += moment[i].Value * forced.Cosines[i].Value;
        return 2 * inPhaseSum / (phases * amplitude * frequency);
    }

    /// <summary>Roll through the cycle, and beside it the moment (row 0) or one of the term's outputs.</summary>
    public LoopPoint[] Loop(double amplitude, double frequency, int row)
    {
        Rig forced = Force(amplitude, frequency);
        var loop = new LoopPoint[phases];
        for (int i = 0; i < phases; i++)
            loop[i] = new(forced.Stage.Roll[i].Value, forced.Report[row][i].Value);
        return loop;
    }

    public void Dispose() => memory.Dispose();

    private Rig Force(double amplitude, double frequency)
    {
        rig ??= BuildRig();
        Stage<Lanes1> stage = rig.Stage;

        // A term that remembers the swing is taken through upright, and out to the end of each phase's side.
        for (int i = 0; i < phases; i++)
            stage.Roll[i] = 0.0;
        rig.Term.Accept(stage);
        for (int i = 0; i < phases; i++)
            stage.Roll[i] = staticHeel + Math.CopySign(amplitude, staticHeel + rig.Sines[i].Value * amplitude);
        rig.Term.Accept(stage);

        for (int i = 0; i < phases; i++)
        {
            stage.Roll[i] = staticHeel + rig.Sines[i] * amplitude;
            stage.Rate[i] = rig.Cosines[i] * (amplitude * frequency);
            stage.Acceleration[i] = rig.Sines[i] * (-amplitude * frequency * frequency);
        }
        rig.Term.Evaluate(stage);
        rig.Term.Report(stage, rig.Report);
        return rig;
    }

    private Rig BuildRig()
    {
        var block = new LaneBlock<Lanes1>(memory, phases);
        double Phase(int i) => Math.Tau * (i + 0.5) / phases;
        return new(
            model.CreateLanes(new TermBlock<Lanes1>(block, _ => model, StageRows.RollAlone)),
            new Stage<Lanes1>(block, StageRows.RollAlone.With(model)),
            block.NewRows(1 + model.Outputs.Count),
            block.Row(i => Math.Sin(Phase(i))),
            block.Row(i => Math.Cos(Phase(i)))
        );
    }

    /// <summary>The lanes that force the term. Built on first use, since many terms have a closed form.</summary>
    private sealed record Rig(
        TermLanes<Lanes1> Term,
        Stage<Lanes1> Stage,
        Rows<Lanes1> Report,
        Buffer<Lanes1> Sines,
        Buffer<Lanes1> Cosines
    );
}

/// <summary>One point of a term's loop against roll.</summary>
internal readonly record struct LoopPoint(double Roll, double Value);
