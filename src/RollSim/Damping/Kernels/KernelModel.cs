namespace RollSim.Damping.Kernels;

/// <summary>
/// An approximation to a kernel. Its own added inertia at ω₀ is taken off the ship's, so the natural period is exact
/// whatever its error.
/// </summary>
internal abstract class KernelModel : TermModel
{
    /// <summary>A larger relative error in the linear roll response draws a warning.</summary>
    private const double NotableError = 0.02;

    private readonly Lazy<KernelErrors> errors;
    private readonly Lazy<double> inertiaShift;

    protected KernelModel(KernelTarget target)
    {
        Target = target;
        errors = new(() => target.Errors(Transform));
        inertiaShift = new(() => -Transform(target.NaturalFrequency).Imaginary / target.NaturalFrequency);
    }

    public KernelTarget Target { get; }

    /// <summary>How far the model is from its target.</summary>
    public KernelErrors Errors => errors.Value;

    /// <summary>The method, in a few words.</summary>
    public abstract string Description { get; }

    public override double InertiaShift => inertiaShift.Value;

    /// <summary>The memory acts on fast motion as a spring of stiffness K(0).</summary>
    public override double FastestRate
    {
        get
        {
            double inertia = Math.Max(Target.Inertia + InertiaShift, 0.01 * Target.Inertia);
            return Math.Sqrt(Math.Abs(Target.Curve.Kernel(0)) / inertia);
        }
    }

    /// <summary>The Fourier transform of the kernel as it is simulated.</summary>
    public abstract Complex Transform(double frequency);

    /// <summary>The kernel as it is simulated.</summary>
    public abstract double Kernel(double time);

    public override double MaxDampingSlope(double rate) => Target.Curve.AtInfinity;

    public override Complex? Impedance(double frequency) =>
        Transform(frequency) + new Complex(Target.Curve.AtInfinity, frequency * InertiaShift);

    public virtual IEnumerable<Warning> Warnings()
    {
        foreach (Warning repair in Target.Curve.Repairs)
            yield return repair;
        if (Errors.Response > NotableError)
            yield return new Warning(
                "kernel_fits_poorly",
                $"The kernel ({Description}) changes the linear roll response by up to "
                    + $"{Rounded(100 * Errors.Response, 1)} % from what its damping curve implies. "
                    + "Smooth the data, or compare with the other method.",
                ("response_error", Errors.Response)
            );
    }
}

/// <summary>A kernel in lanes. Its reported moment includes the added inertia taken off the ship's.</summary>
internal abstract class KernelLanes<T>(TermBlock<T> block) : TermLanes<T>(block.Block)
    where T : unmanaged, ILanes<T>
{
    private readonly Buffer<T> inertiaShift = block.Block.Row(lane => block.Model(lane).InertiaShift);

    [MethodImpl(AggressiveOptimization)]
    public override void Report(Stage<T> stage, Rows<T> rows)
    {
        Buffer<T> reported = rows[0];
        Buffer<T> acceleration = stage.Acceleration;
        for (nint v = 0; v < Vectors; v++)
            reported[v] = T.Fma(inertiaShift[v], acceleration[v], Moment[v]);
    }
}
