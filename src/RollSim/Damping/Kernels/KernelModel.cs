using System.Numerics;
using RollSim.Numerics;

namespace RollSim.Damping.Kernels;

/// <summary>An approximation to a kernel. Its own added inertia at ω₀ is taken off the ship's, so the natural period is exact whatever its error.</summary>
internal abstract class KernelModel : DampingModel
{
    private readonly Lazy<(double Response, double Curve)> errors;
    private readonly Lazy<double> shift;

    protected KernelModel(KernelTarget target)
    {
        Target = target;
        errors = new(() => target.Errors(Transform));
        shift = new(() => -Transform(target.NaturalFrequency).Imaginary / target.NaturalFrequency);
    }

    public KernelTarget Target { get; }

    public (double Response, double Curve) Errors => errors.Value;

    public abstract string Description { get; }

    public override double InertiaShift => shift.Value;

    // The memory acts on fast motion as a spring of stiffness K(0).
    public override double FastestRate =>
        Math.Sqrt(Math.Abs(Target.Curve.Kernel(0)) / Math.Max(Target.Inertia + InertiaShift, 0.01 * Target.Inertia));

    /// <summary>The Fourier transform of the kernel as it is simulated.</summary>
    public abstract Complex Transform(double frequency);

    /// <summary>The kernel as it is simulated.</summary>
    public abstract double Kernel(double time);

    public override double Stiffness(double rate) => Target.Curve.AtInfinity;

    public override Complex? Impedance(double frequency) =>
        Transform(frequency) + new Complex(Target.Curve.AtInfinity, frequency * InertiaShift);

    public virtual IEnumerable<Warning> Warnings()
    {
        foreach (string repair in Target.Curve.Repairs)
            yield return repair;
        if (Errors.Response > 0.02)
            yield return Invariant(
                $"The kernel ({Description}) changes the linear roll response by up to {100 * Errors.Response:0.#} % from what B(ω) implies. Smooth the data, or compare with the other method."
            );
    }
}

/// <summary>A kernel in lanes, whose reported moment includes the inertia that it gives back.</summary>
internal abstract unsafe class KernelLanes<T>(TermBlock<T> block) : DampingLanes<T>(block.Block)
    where T : unmanaged, ILanes<T>
{
    private readonly T* shift = block.Block.Row(lane => block.Model(lane).InertiaShift);

    [MethodImpl(AggressiveOptimization)]
    public override void Report(in Stage<T> stage, T* rows)
    {
        for (nint v = 0; v < Vectors; v++)
            rows[v] = T.Fma(shift[v], stage.Acceleration[v], Moment[v]);
    }
}
