namespace RollSim.Solvers;

/// <summary>
/// Chooses its own steps for one lane. Every switch is held on one side through a step, so the step is smooth; the
/// dense output then shows where a switch or the capsize angle was first passed, and the step is cut there.
/// </summary>
internal sealed class AdaptiveStepper : IStepper<Lanes1>
{
    /// <summary>Below this angle, rad, the tolerance is absolute.</summary>
    private const double SmallAngle = 0.01;

    /// <summary>The places in each step at which switches are looked at, so that a brief crossing is seen.</summary>
    private const int Probes = 6;
    private const int HalvingsForSwitch = 40;

    // The standard step-size control (Hairer et al. 1993, §II.4).
    private const double Safety = 0.9;
    private const double MinGrowth = 0.2;
    private const double MaxGrowth = 5;

    // As fractions of the longest step: the shortest step tried, and the step that is forced through chatter.
    private const double MinStep = 1e-10;
    private const double ChatterStride = 1e-5;

    private readonly EquationLanes<Lanes1> equation;
    private readonly DormandPrince method;
    private readonly List<PlacedSwitch> switches = [];
    private readonly RollBounds capsize;
    private readonly double tolerance;
    private readonly double longestStep;
    private readonly double endTime;

    /// <summary>The start of the current step, which fixes the side of each switch.</summary>
    private readonly Stage<Lanes1> sides;
    private readonly Stage<Lanes1> probe;
    private double nextStep;

    /// <summary>The time up to which the current step holds.</summary>
    private double reached;
    private bool hasStepped;
    private bool wasCut;

    public AdaptiveStepper(
        EquationLanes<Lanes1> equation,
        RunSpan span,
        double tolerance,
        double longestStep,
        RollBounds capsize
    )
    {
        this.equation = equation;
        this.tolerance = tolerance;
        this.longestStep = longestStep;
        this.capsize = capsize;
        endTime = span.Duration;
        reached = -span.Warmup;
        nextStep = longestStep / 20;

        RollEquation roll = equation.First;
        foreach (var (place, term) in roll.Terms.Index())
            switches.AddRange(term.Switches.Select(each => new PlacedSwitch(each, roll.RowsBefore(place).Signals)));
        sides = equation.Start(reached);
        probe = new(equation.Block, roll.Rows, sides: sides);
        method = new(equation, sides);
        Copy(sides, method.Start);
    }

    public double? CapsizeTime { get; private set; }

    public void Begin(Samples<Lanes1> samples) => equation.Report(sides, samples[0]);

    public void Advance(Samples<Lanes1> samples)
    {
        for (int sample = 1; sample <= samples.Steps; sample++)
        {
            double time = Math.Min(samples.Time(sample), endTime);
            while (reached < time && CapsizeTime is null)
                Step();

            // After a capsize, only the next sample is used, and only to close the arc that holds the capsize.
            if (CapsizeTime is { } capsized)
                time = Math.Min(time, capsized + samples.Step);
            method.Interpolate(time, probe);
            equation.Evaluate(probe);
            equation.Report(probe, samples[sample]);
        }
    }

    public void Retire(int lane) { }

    private static double Growth(double error) =>
        double.IsNaN(error) ? MinGrowth : Math.Clamp(Safety * Math.Pow(error, -0.2), MinGrowth, MaxGrowth);

    private void Step()
    {
        if (hasStepped)
            MoveStart();
        hasStepped = true;
        reached = StepWithinTolerance();

        double? cut = switches.Count > 0 || IsNearCapsize() ? FirstEvent() : null;
        if (cut is { } time)
            CutAt(time);
        wasCut = cut is not null;
    }

    /// <summary>Starts the next step where the last one ended or was cut.</summary>
    private void MoveStart()
    {
        if (wasCut)
            method.Interpolate(reached, probe);
        Copy(wasCut ? probe : method.End, method.Start);
        Copy(method.Start, sides);
        equation.Accept(method.Start);

        // A whole step leaves its end evaluated; after a cut, a switch has changed sides.
        if (wasCut)
            equation.Evaluate(method.Start);
    }

    /// <summary>Shortens the step until its error is small enough, and gives the time at which it ends.</summary>
    private double StepWithinTolerance()
    {
        double start = method.Start.Time;
        double timeLeft = endTime - start;
        while (true)
        {
            double length = Math.Min(Math.Min(nextStep, longestStep), timeLeft);
            double error = method.Try(length, SmallAngle) / tolerance;
            nextStep = length * Growth(error);
            if (error <= 1)
                return length == timeLeft ? endTime : start + length;
            if (nextStep < MinStep * longestStep)
                throw new SolutionLostException(lane: 0);
        }
    }

    private bool IsNearCapsize()
    {
        double roll = method.End.Roll[0].Value;
        double rates = Math.Abs(method.Start.Rate[0].Value) + Math.Abs(method.End.Rate[0].Value);
        double reach = rates * (reached - method.Start.Time);
        return roll + reach > capsize.Upper || roll - reach < capsize.Lower;
    }

    /// <summary>When in the current step a switch or the capsize angle is first passed; null if none is.</summary>
    private double? FirstEvent()
    {
        double start = method.Start.Time;
        double ProbeTime(int i) => start + (reached - start) * i / Probes;
        for (int i = 1; i <= Probes; i++)
        {
            if (HasPassedEvent(ProbeTime(i)))
                return Numeric.Bisect(HasPassedEvent, ProbeTime(i - 1), ProbeTime(i), HalvingsForSwitch);
        }
        return null;
    }

    private bool HasPassedEvent(double time)
    {
        method.Interpolate(time, probe);
        foreach (PlacedSwitch each in switches)
        {
            if (each.IsInside(probe) != each.IsInside(sides))
                return true;
        }
        return capsize.IsPassedBy(probe.Roll[0].Value);
    }

    private void CutAt(double time)
    {
        // Switches that follow each other at once are chattering; a small forced step gets through them.
        if (wasCut)
            time = Math.Min(Math.Max(time, method.Start.Time + ChatterStride * longestStep), reached);
        reached = time;
        method.Interpolate(time, probe);
        if (capsize.IsPassedBy(probe.Roll[0].Value))
            CapsizeTime = time;
    }

    private void Copy(Stage<Lanes1> from, Stage<Lanes1> to)
    {
        StageRows rows = equation.First.Rows;
        to.Time = from.Time;
        from.State.All.CopyTo(to.State.All, rows.StateRows);
        from.Signals.All.CopyTo(to.Signals.All, rows.Signals);
    }

    /// <summary>A term's switch, with the signal that holds the wave slope if it is relative.</summary>
    private readonly record struct PlacedSwitch(Switch Switch, int SlopeSignal)
    {
        public bool IsInside(Stage<Lanes1> stage)
        {
            double slope = Switch.Relative ? stage.Signals[SlopeSignal][0].Value : 0;
            double angle = stage.Roll[0].Value - slope;
            if (Switch.Angle is { } threshold)
                return Math.Abs(angle) < threshold;
            return angle * stage.Rate[0].Value < 0;
        }
    }
}
