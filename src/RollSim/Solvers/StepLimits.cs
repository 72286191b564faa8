namespace RollSim.Solvers;

/// <summary>The step that is safe for an equation, and the longest that can be trusted at all.</summary>
/// <param name="Default">The safe step, s.</param>
/// <param name="Longest">The longest that is allowed, s.</param>
/// <param name="Reason">What sets <paramref name="Longest"/>, as a message would name it.</param>
internal readonly record struct StepLimits(double Default, double Longest, string Reason)
{
    /// <summary>The roll for which damping is judged, unless the ship capsizes sooner.</summary>
    private const double LargeRoll = Math.PI / 4;

    /// <summary>Every 5° from −90° to 90°.</summary>
    private const int SlopeSamples = 37;

    /// <summary>Where GZ falls, motion grows without oscillating, and a step this many times as long will do.</summary>
    private const double SlackWhereGzFalls = 4;

    // The shortest steps worth taking for a sharp transition. In a random sea its errors average out.
    private const int MaxStepsPerPeriod = 800;
    private const int MaxStepsPerRandomPeriod = 160;

    /// <summary>A smooth transition may be crossed in half a step at the largest rate, which is seldom met.</summary>
    private const double WidthsPerStep = 2;

    public static StepLimits For(RollEquation equation, RollBounds capsize, double initialRate)
    {
        Ship ship = equation.Ship;
        double period = Math.Tau / FastestFrequency(ship, capsize, equation.Terms.Sum(term => term.AddedGm));
        double largeRoll = Math.Min(capsize.Upper, LargeRoll);
        double largestRollRate = Math.Max(ship.NaturalFrequency * largeRoll, Math.Abs(initialRate));
        double steepestDamping = equation.Terms.Sum(term => term.MaxDampingSlope(largestRollRate));

        // What an equation lacks has a frequency of zero, and so sets an infinite limit.
        StepLimits[] limits =
        [
            ToFollowRoll(period),
            ToFollowForcing(Math.Tau / equation.Excitation.FastestHarmonic),
            ToSampleWaves(equation.Excitation.BandEdge),
            ToKeepDampingStable(steepestDamping / equation.MinInertia),
            ToKeepTermsStable(equation.Terms.Select(term => term.FastestRate).DefaultIfEmpty().Max()),
            .. StabiliserModes(equation, largeRoll).Select(ToFollowMode),
        ];
        double safe = Math.Min(
            limits.Min(limit => limit.Default),
            ToResolveTransitions(equation, period, largestRollRate)
        );
        return limits.MinBy(limit => limit.Longest) with { Default = Numeric.RoundDown(safe) };
    }

    /// <summary>The step to use for one asked for, or for none.</summary>
    public double Choose(double? asked)
    {
        if (asked is not { } step)
            return Default;
        if (step <= Longest)
            return step;
        throw new ModelException(
            "solver.step",
            Invariant($"A step of {step:0.####} s is too long to trust beside {Reason}; the limit is {Longest:G3} s. ")
                + Invariant($"Use step: {Default}, or leave it out.")
        );
    }

    /// <summary>Runge–Kutta's own damping takes 4e-6 of the amplitude a cycle at 40 steps, and 2e-3 at 12.</summary>
    private static StepLimits ToFollowRoll(double period) =>
        new(period / 40, period / 12, Invariant($"the roll period of {period:0.##} s"));

    /// <summary>A forced response does not pile up errors as a resonant one does, so it needs fewer steps.</summary>
    private static StepLimits ToFollowForcing(double period) =>
        new(period / 32, period / 8, "the period of the forcing");

    /// <summary>
    /// The forcing is read every half step, so even the longest step sees the shortest wave three times.
    /// </summary>
    private static StepLimits ToSampleWaves(double frequency) =>
        new(1.5 / frequency, 4 / frequency, "the shortest waves that the ship meets");

    /// <summary>Runge–Kutta turns unstable where the step times a rate of decay, 1/s, passes 2.8.</summary>
    private static StepLimits ToKeepDampingStable(double decayRate) =>
        new(0.5 / decayRate, 2 / decayRate, "the heavy damping");

    /// <summary>
    /// The same bound holds for the frequency of a term's own states, which need less accuracy than roll.
    /// </summary>
    private static StepLimits ToKeepTermsStable(double frequency) =>
        new(0.8 / frequency, 2 / frequency, "the kernel's fastest part");

    /// <summary>The modes with the stabilisers at work, and their own, which are left when they saturate.</summary>
    private static IEnumerable<Complex> StabiliserModes(RollEquation equation, double largeRoll)
    {
        if (!equation.Stabilisers.Any())
            return [];
        Ship ship = equation.Ship;
        LinearForm[] inSmallRoll = [.. equation.Stabilisers.Select(each => each.Linearise(stateRate: 0))];
        IEnumerable<LinearForm> inLargeRoll = equation.Stabilisers.Select(each =>
            each.Linearise(each.StateRateIn(largeRoll, ship.NaturalFrequency))
        );
        Complex[] coupled = new CoupledModes(ship, ship.Gm, damping: 0, inSmallRoll).Roots;
        return coupled.Concat(inLargeRoll.SelectMany(form => form.Own.Roots()));
    }

    /// <summary>A mode that rings needs some 30 steps a cycle, and one that dies at once only a stable step.</summary>
    private static StepLimits ToFollowMode(Complex root)
    {
        double ratio = root == 0 ? 0 : Math.Abs(root.Real) / root.Magnitude;
        double safe = Math.Min(0.2 + ratio, 0.9);
        return new(safe / root.Magnitude, 2.5 * safe / root.Magnitude, "the motion of the tank or fins");
    }

    /// <summary>
    /// A fixed step cannot land on a sharp transition, so it is kept short enough to blur one only slightly.
    /// </summary>
    private static double ToResolveTransitions(RollEquation equation, double period, double largestRollRate)
    {
        double width = equation.Terms.Select(term => term.FinestAngle).DefaultIfEmpty(double.PositiveInfinity).Min();
        double resolving = WidthsPerStep * width / largestRollRate;
        double shortestWorthTaking =
            period / (equation.Excitation.IsRandom ? MaxStepsPerRandomPeriod : MaxStepsPerPeriod);
        return Math.Max(shortestWorthTaking, resolving);
    }

    /// <summary>The natural frequency, or that of small motion where the GZ curve is steepest.</summary>
    private static double FastestFrequency(Ship ship, RollBounds capsize, double addedGm)
    {
        static double Demand(double slope) => slope > 0 ? slope : -slope / (SlackWhereGzFalls * SlackWhereGzFalls);
        double from = Math.Max(capsize.Lower, -Math.PI / 2);
        double to = Math.Min(capsize.Upper, Math.PI / 2);
        double steepest = Numeric.Linspace(from, to, SlopeSamples).Select(ship.Gz.Slope).Max(Demand);
        return ship.NaturalFrequency * Math.Sqrt(Math.Max(ship.Gm + addedGm, steepest) / ship.Gm);
    }
}
