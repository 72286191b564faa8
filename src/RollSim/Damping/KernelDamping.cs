using RollSim.Damping.Kernels;
using RollSim.Numerics;

namespace RollSim.Damping;

/// <summary>How a kernel's memory is computed.</summary>
public enum KernelMethod
{
    /// <summary>A fitted stable, passive linear system; fast.</summary>
    StateSpace,

    /// <summary>The convolution integral itself; slower, and the reference for the fit.</summary>
    Convolution,
}

/// <summary>Frequency-dependent damping: B∞·φ′ + ∫K(t − τ)·φ′(τ)dτ. The ship's natural period does not move.</summary>
/// <param name="Damping">B(ω) in N·m·s against rad/s, straight between the points and from B(0) = 0; null for the ship's hydrodynamic data.</param>
public sealed record KernelDamping(Curve? Damping = null) : DampingTerm
{
    /// <summary>B∞, the damping at infinite frequency, N·m·s.</summary>
    public double AtInfinity { get; init; }

    /// <summary>How the memory is computed.</summary>
    public KernelMethod Method { get; init; }

    /// <summary>For convolution, the length of the memory, s; null takes it from the kernel's decay.</summary>
    public double? Memory { get; init; }

    internal override string Kind => "kernel";

    internal override DampingModel Prepare(DampingContext context)
    {
        double inertia = context.Ship.Inertia,
            frequency = context.Ship.NaturalFrequency;
        Curve damping = Damping
            ?? context.Ship.Hydrodynamics?.Damping
            ?? throw new ModelException(
                "damping",
                "The kernel needs B(ω). Add points or file to it, or hydrodynamics to the ship."
            );
        if (frequency > damping.Xs[^1] || (frequency < damping.Xs[0] && Damping is null))
            context.Warnings.Add(
                Invariant(
                    $"The natural frequency, {frequency:0.###} rad/s, is outside the kernel's data ({damping.Xs[0]:0.###} to {damping.Xs[^1]:0.###} rad/s), so its damping at resonance is a guess. Check the frequencies' unit."
                )
            );
        KernelModel model = context.Memo.Get<KernelModel>(
            (damping, AtInfinity, Method, Memory, inertia, frequency),
            () =>
            {
                var target = new KernelTarget(new RadiationCurve(damping, AtInfinity), inertia, frequency);
                return Method == KernelMethod.StateSpace
                    ? StateSpaceFit.Best(target)
                    : new ConvolutionModel(target, Memory);
            }
        );
        foreach (Warning warning in model.Warnings())
            context.Warnings.Add(warning);
        return model;
    }
}
