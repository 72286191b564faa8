using RollSim.Damping.Kernels;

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
/// <param name="Damping">
/// B(ω) in N·m·s against rad/s, straight between the points and from B(0) = 0; null for the ship's hydrodynamic data.
/// </param>
public sealed record KernelDamping(Curve? Damping = null) : DampingTerm
{
    /// <summary>B∞, the damping at infinite frequency, N·m·s.</summary>
    public double AtInfinity { get; init; }

    /// <summary>How the memory is computed.</summary>
    public KernelMethod Method { get; init; }

    /// <summary>For convolution, the length of the memory, s; null takes it from the kernel's decay.</summary>
    public double? Memory { get; init; }

    internal override string Kind => "kernel";

    internal override TermModel Prepare(DampingContext context)
    {
        Curve damping = Damping
            ?? context.Ship.Hydrodynamics?.Damping
            ?? throw new ModelException(
                "damping",
                "The kernel needs B(ω). Add points or file to it, or hydrodynamics to the ship."
            );
        double frequency = context.Ship.NaturalFrequency;

        // A user's own table is meant to run down to B(0) = 0; a panel code's simply stops.
        bool isBelowData = frequency < damping.Xs[0] && Damping is null;
        if (isBelowData || frequency > damping.Xs[^1])
            context.Warnings.Add(ResonanceOutsideDataWarning(frequency, damping.Xs[0], damping.Xs[^1]));

        // The key holds all that decides the model, so that cases can share the costly fit.
        double inertia = context.Ship.Inertia;
        var key = (damping, AtInfinity, Method, Memory, inertia, frequency);
        KernelModel model = context.Cache.Get(key, () => Fit(damping, inertia, frequency));

        // A small tail far above resonance hardly touches the roll.
        bool endsHarmlessly =
            damping.Xs[^1] > 3 * frequency && damping.Ys[^1] - AtInfinity < 0.2 * model.Target.Curve.Peak;
        foreach (Warning warning in model.Warnings())
            context.Warnings.Add(warning.AsNoteIf(endsHarmlessly && warning.Kind == "kernel_tail_added"));
        return model;
    }

    private static Warning ResonanceOutsideDataWarning(double frequency, double from, double to) =>
        new Warning(
            "resonance_outside_kernel",
            Invariant($"The natural frequency, {Rounded(frequency, 3)} rad/s, is outside the kernel's data ")
                + Invariant($"({Rounded(from, 3)} to {Rounded(to, 3)} rad/s), so its damping at resonance is a guess. ")
                + "Check the frequencies' unit.",
            ("frequency_rad_s", frequency),
            ("from_rad_s", from),
            ("to_rad_s", to)
        );

    private KernelModel Fit(Curve damping, double inertia, double naturalFrequency)
    {
        var target = new KernelTarget(new RadiationCurve(damping, AtInfinity), inertia, naturalFrequency);
        return Method == KernelMethod.StateSpace ? StateSpaceFit.Best(target) : new ConvolutionModel(target, Memory);
    }
}
