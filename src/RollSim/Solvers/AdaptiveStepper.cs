using RollSim.Damping;
using RollSim.Numerics;

namespace RollSim.Solvers;

/// <summary>
/// Chooses its own steps for one lane. Every switch is held on one side through a step, so the step is smooth; the dense output
/// then shows where a switch or the capsize angle was first passed, and the step is cut there.
/// </summary>
internal sealed unsafe class AdaptiveStepper : IStepper<Lanes1>
{
    /// <summary>Below this angle, rad, the tolerance is absolute.</summary>
    private const double SmallAngle = 0.01;
    private const int Probes = 6;
    private readonly EquationLanes<Lanes1> equation;
    private readonly DormandPrince method;
    private readonly (Switch Switch, int Signal)[] switches;
    private readonly (double Lower, double Upper) capsize;
    private readonly double tolerance,
        longest,
        end;
    private readonly int stateSize,
        signalCount;
    private Stage<Lanes1> sides,
        probe;
    private double next,
        reached;
    private bool stepped,
        cut,
        cutBefore;

    public AdaptiveStepper(
        EquationLanes<Lanes1> equation,
        double start,
        double end,
        double tolerance,
        double longest,
        (double Lower, double Upper) capsize
    )
    {
        (this.equation, this.end, this.tolerance, this.longest, this.capsize) = (
            equation,
            end,
            tolerance,
            longest,
            capsize
        );
        RollEquation roll = equation.First;
        (stateSize, signalCount) = (3 * roll.Oscillators, roll.Excitation.Signals.Count);
        switches = [.. roll.Terms.SelectMany((term, i) => term.Switches.Select(each => (each, roll.FirstSignal(i))))];
        sides = equation.Start(start);
        probe = NewStage();
        method = new(equation, NewStage);
        Copy(sides, ref method.Start);
        (next, reached) = (longest / 20, start);
    }

    public double? CapsizeTime { get; private set; }

    public void Begin(Samples<Lanes1> samples) => equation.Report(sides, samples.First);

    public void Advance(Samples<Lanes1> samples)
    {
        for (int k = 1; k <= samples.Steps; k++)
        {
            double time = Math.Min(samples.Time(k), end);
            while (reached < time && CapsizeTime is null)
                Step();

            // After a capsize, only the next sample is used, and only to close the arc that holds the capsize.
            method.Interpolate(CapsizeTime is { } capsized ? Math.Min(time, capsized + samples.Step) : time, ref probe);
            equation.Evaluate(probe);
            equation.Report(probe, samples.Row(k));
        }
    }

    public void Retire(int lane) { }

    private Stage<Lanes1> NewStage() =>
        equation.NewStage() with
        {
            SideRoll = sides.Roll,
            SideRate = sides.Rate,
            SideSignals = sides.Signals,
        };

    private void Step()
    {
        if (stepped)
            MoveStart();
        stepped = true;
        double start = method.Start.Time,
            length;
        for (bool accepted = false; !accepted; )
        {
            length = Math.Min(Math.Min(next, longest), end - start);
            double error = method.Try(length, SmallAngle) / tolerance;
            accepted = error <= 1;
            next = length * (double.IsNaN(error) ? 0.2 : Math.Clamp(0.9 * Math.Pow(error, -0.2), 0.2, 5));
            if (!accepted && next < 1e-10 * longest)
                throw new ModelException(
                    "solver",
                    Invariant(
                        $"The adaptive solver cannot pass t = {start:0.###} s: the moments there jump or are not numbers. Check the damping, or use a looser tolerance."
                    )
                );
            reached = length == end - start ? end : start + length;
        }
        (cutBefore, cut) = (cut, false);
        for (int i = 1; i <= Probes && !cut && (switches.Length > 0 || NearCapsize()); i++)
        {
            double from = start + (reached - start) * (i - 1) / Probes,
                to = start + (reached - start) * i / Probes;
            if (!Passed(to))
                continue;

            // Switches that follow each other at once are chattering; a small forced stride gets through them.
            double located = Numeric.Boundary(Passed, from, to, 40);
            (reached, cut) = (cutBefore ? Math.Min(Math.Max(located, start + 1e-5 * longest), reached) : located, true);
            method.Interpolate(reached, ref probe);
            if (Capsized(probe))
                CapsizeTime = reached;
        }
    }

    /// <summary>Starts the next step where the last one ended or was cut.</summary>
    private void MoveStart()
    {
        if (cut)
            method.Interpolate(reached, ref probe);
        Copy(cut ? probe : method.End, ref method.Start);
        Copy(method.Start, ref sides);
        equation.Accept(method.Start);
        if (cut)
            equation.Evaluate(method.Start);
    }

    private bool NearCapsize()
    {
        double roll = method.End.Roll->Value,
            reach =
                (Math.Abs(method.Start.Rate->Value) + Math.Abs(method.End.Rate->Value)) * (reached - method.Start.Time);
        return roll + reach > capsize.Upper || roll - reach < capsize.Lower;
    }

    private bool Capsized(in Stage<Lanes1> stage) =>
        stage.Roll->Value > capsize.Upper || stage.Roll->Value < capsize.Lower;

    private bool Passed(double time)
    {
        method.Interpolate(time, ref probe);
        foreach (var (each, signal) in switches)
        {
            if (IsInside(each, signal, probe) != IsInside(each, signal, sides))
                return true;
        }
        return Capsized(probe);
    }

    private static bool IsInside(Switch each, int signal, in Stage<Lanes1> stage)
    {
        double angle = stage.Roll->Value - (each.Relative ? stage.Signals[signal].Value : 0);
        return each.Angle is { } threshold ? Math.Abs(angle) < threshold : angle * stage.Rate->Value < 0;
    }

    private void Copy(in Stage<Lanes1> from, ref Stage<Lanes1> to)
    {
        to.Time = from.Time;
        LaneBlock<Lanes1>.Copy(from.Roll, to.Roll, stateSize);
        LaneBlock<Lanes1>.Copy(from.Signals, to.Signals, signalCount);
    }
}
