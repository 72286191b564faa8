using RollSim.Numerics;

namespace RollSim.Damping;

/// <summary>Forces a term without memory through one harmonic cycle in calm water, using the same code as the solvers.</summary>
internal sealed unsafe class CycleProbe : IDisposable
{
    private readonly LaneMemory memory = new();
    private readonly DampingModel model;
    private readonly int phases;
    private DampingLanes<Lanes1>? lanes;
    private Stage<Lanes1> stage;
    private Lanes1* report,
        sines,
        cosines;

    public CycleProbe(DampingModel model, int phases) => (this.model, this.phases) = (model, phases);

    /// <summary>The linear coefficient that takes the same energy from the cycle.</summary>
    public double Equivalent(double amplitude, double frequency)
    {
        if (model.Equivalent(amplitude, frequency) is { } exact)
            return exact;
        Force(amplitude, frequency);
        double work = 0;
        for (int i = 0; i < phases; i++)
            work += report[i].Value * cosines[i].Value;
        return 2 * work / (phases * amplitude * frequency);
    }

    /// <summary>Roll through the cycle, and beside it the moment (row 0) or one of the term's outputs.</summary>
    public (double Roll, double Value)[] Loop(double amplitude, double frequency, int row)
    {
        Force(amplitude, frequency);
        return [.. Enumerable.Range(0, phases).Select(i => (stage.Roll[i].Value, report[row * phases + i].Value))];
    }

    public void Dispose() => memory.Dispose();

    private void Force(double amplitude, double frequency)
    {
        if (lanes is null)
        {
            var block = new LaneBlock<Lanes1>(memory, phases);
            lanes = model.CreateLanes(new TermBlock<Lanes1>(block, _ => model, 1, 0));
            stage = Stage<Lanes1>.Allocate(block, 1, model.Signals.Count);
            report = block.Rows(1 + model.Outputs.Count);
            sines = block.Row(i => Math.Sin(Math.Tau * (i + 0.5) / phases));
            cosines = block.Row(i => Math.Cos(Math.Tau * (i + 0.5) / phases));
        }
        for (int i = 0; i < phases; i++)
        {
            stage.Roll[i] = sines[i] * amplitude;
            stage.Rate[i] = cosines[i] * (amplitude * frequency);
            stage.Acceleration[i] = sines[i] * (-amplitude * frequency * frequency);
        }
        lanes.Evaluate(stage);
        lanes.Report(stage, report);
    }
}
