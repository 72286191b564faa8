namespace RollSim.Damping.Kernels;

/// <summary>
/// The memory integral (Cummins 1962; Bassler 2013, eq. 6.2), integrated by parts to ∫K′(τ)·(φ(t − τ) − φ(t))dτ. The
/// history has its own even grid, so the result does not depend on the solver's step, and the integrand starts so
/// flatly that the sum is of fourth order.
/// </summary>
internal sealed class ConvolutionModel : KernelModel
{
    /// <summary>The kernel has decayed once it stays below this share of its peak.</summary>
    private const double Decayed = 0.001;

    /// <summary>The share of the memory, at its end, over which the kernel is faded out.</summary>
    private const double TaperShare = 0.2;

    /// <summary>A kernel that lasts more roll periods than this comes from bad data.</summary>
    private const double LongestPeriods = 40;
    private const int MinTaps = 10;
    private const int MaxTaps = 50_000;

    // The grid's step in radians of the kernel's highest frequency, and of the natural one.
    private const double StepAtBandEdge = 0.3;
    private const double StepAtResonance = 0.12;

    private readonly double memory;
    private readonly double decayTime;
    private readonly double[] samples;

    public ConvolutionModel(KernelTarget target, double? memory)
        : base(target)
    {
        Step = Math.Min(StepAtBandEdge / target.Curve.BandEdge, StepAtResonance / target.NaturalFrequency);
        decayTime = DecayTime();
        this.memory = memory is { } given
            ? ModelException.Positive(given, "damping.memory")
            : decayTime / (1 - TaperShare);
        RequireUsableMemory();

        Taps = (int)(this.memory / Step) + 1;
        double[] times = [.. Enumerable.Range(0, Taps + 1).Select(tap => tap * Step)];
        samples = [.. times.Select(Kernel)];
        Derivatives[] derivatives = [.. times.Select(Differentiate)];
        Curvature = derivatives[0].Second;
        SlopeCubics = [.. derivatives.Zip(derivatives.Skip(1), SlopeCubic).SelectMany(cubic => cubic)];
    }

    /// <summary>The time between points of the history.</summary>
    public double Step { get; }

    /// <summary>How many points of the history are summed.</summary>
    public int Taps { get; }

    /// <summary>K″(0).</summary>
    public double Curvature { get; }

    /// <summary>For each interval of the grid, the four coefficients of the cubic that gives step·K′.</summary>
    public double[] SlopeCubics { get; }

    /// <summary>It takes differences of roll over very short times.</summary>
    public override bool NeedsDoubles => true;

    public override LaneShape Shape => new Form(this);

    public override double FastestRate => Math.Max(base.FastestRate, Target.Curve.BandEdge / 2);

    public override bool NeedsShortSteps => true;

    public override string Description => Invariant($"convolution over {memory:0.#} s");

    private double LongestDecay => LongestPeriods * Math.Tau / Target.NaturalFrequency;

    /// <summary>The kernel, faded out at the end of the memory so that the cut does not ring.</summary>
    public override double Kernel(double time)
    {
        double taperLeft = Math.Clamp((1 - Math.Abs(time) / memory) / TaperShare, 0, 1);
        if (taperLeft == 0)
            return 0;
        double fade = taperLeft - Math.Sin(Math.Tau * taperLeft) / Math.Tau;
        return Target.Curve.Kernel(time) * fade;
    }

    /// <summary>By the trapezoid rule with its first end correction.</summary>
    public override Complex Transform(double frequency)
    {
        // Above the grid's reach the kernel is a pure spring.
        if (frequency * Step > 1.5)
            return new(0, -samples[0] / frequency);

        Complex turnPerTap = Complex.FromPolarCoordinates(1, -frequency * Step);
        Complex sum = 0;
        for (int tap = Taps; tap > 0; tap--)
            sum = (sum + samples[tap]) * turnPerTap;
        return Step * (sum + samples[0] * new Complex(0.5, -frequency * Step / 12));
    }

    public override IEnumerable<Warning> Warnings()
    {
        foreach (Warning warning in base.Warnings())
            yield return warning;
        if (memory < decayTime)
            yield return new Warning(
                "kernel_memory_cut",
                $"The kernel's memory is cut at {Rounded(memory, 1)} s, "
                    + $"before it has decayed ({Rounded(decayTime, 1)} s). Leave memory out to use all of it.",
                ("memory_s", memory),
                ("decay_s", decayTime)
            );
        else if (decayTime > 0.95 * LongestDecay)
            yield return new Warning(
                "kernel_rings",
                Invariant($"The kernel still rings after {decayTime:0} s and is cut there. ")
                    + "Its damping curve probably has a spike; smooth the data.",
                ("memory_s", decayTime)
            );
    }

    public override TermLanes<T> CreateLanes<T>(TermBlock<T> block) => new ConvolutionLanes<T>(block, this);

    private void RequireUsableMemory()
    {
        double shortest = MinTaps * Step;
        if (memory >= shortest && memory / Step <= MaxTaps)
            return;
        double longest = MaxTaps * Step;
        throw new ModelException(
            "damping",
            Invariant($"A memory of {memory:0.##} s is outside the {shortest:0.##} to {longest:0} s that this kernel ")
                + "can take. Leave memory out to use the kernel's own decay."
        );
    }

    /// <summary>When the kernel is last above <see cref="Decayed"/>, looking at every second grid point.</summary>
    private double DecayTime()
    {
        double stride = 2 * Step;
        double longest = Math.Min(LongestDecay, (1 - TaperShare) * (MaxTaps - 1) * Step);
        var sizes = new double[(int)(longest / stride)];
        for (int i = 0; i < sizes.Length; i++)
            sizes[i] = Math.Abs(Target.Curve.Kernel(i * stride));
        double threshold = Decayed * sizes.Max();
        int strides = Array.FindLastIndex(sizes, size => size > threshold) + 1;
        return stride * Math.Max(strides, MinTaps);
    }

    /// <summary>K′ and K″ by central differences of fourth order.</summary>
    private Derivatives Differentiate(double time)
    {
        double gap = Step / 8;
        double centre = Kernel(time);
        double ahead = Kernel(time + gap);
        double behind = Kernel(time - gap);
        double farAhead = Kernel(time + 2 * gap);
        double farBehind = Kernel(time - 2 * gap);
        return new(
            First: (8 * (ahead - behind) - (farAhead - farBehind)) / (12 * gap),
            Second: (16 * (ahead + behind) - (farAhead + farBehind) - 30 * centre) / (12 * gap * gap)
        );
    }

    private double[] SlopeCubic(Derivatives from, Derivatives to) =>
        Numeric.HermiteCubic(Step * from.First, Step * Step * from.Second, Step * to.First, Step * Step * to.Second);

    private readonly record struct Derivatives(double First, double Second);

    /// <summary>Lanes share one set of weights, so they need the very same model.</summary>
    private sealed record Form(ConvolutionModel Model) : LaneShape;
}
