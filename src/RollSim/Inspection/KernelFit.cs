using RollSim.Damping.Kernels;

namespace RollSim.Inspection;

/// <summary>A memory kernel as it is simulated, beside the data that it stands for.</summary>
public sealed class KernelFit
{
    private const int Frequencies = 200;
    private const int Times = 240;

    /// <summary>The kernel is followed for this phase, some ten periods, of its fastest notable frequency.</summary>
    private const double PhaseShown = 60;

    internal KernelFit(KernelModel model)
    {
        RadiationCurve data = model.Target.Curve;
        Description = model.Description;
        ResponseError = model.Errors.Response;
        CurveError = model.Errors.Curve;
        Peak = data.Peak;

        double[] frequencies = Numeric.Linspace(0, model.Target.Top, Frequencies);
        Damping = new(frequencies, frequencies.Select(data.Damping));
        SimulatedDamping = new(frequencies, frequencies.Select(w => data.AtInfinity + model.Transform(w).Real));

        double[] times = Numeric.Linspace(0, PhaseShown / data.BandEdge, Times);
        Kernel = new(times, times.Select(data.Kernel));
        SimulatedKernel = new(times, times.Select(model.Kernel));
    }

    /// <summary>The approximation and its size, in words.</summary>
    public string Description { get; }

    /// <summary>The greatest error that the approximation causes in the linear roll response, as a share.</summary>
    public double ResponseError { get; }

    /// <summary>The root mean square error of the kernel's transform, as a share of <see cref="Peak"/>.</summary>
    public double CurveError { get; }

    /// <summary>The largest |B − B∞| in the data, N·m·s.</summary>
    public double Peak { get; }

    /// <summary>B(ω) from the data after any repair, N·m·s against rad/s.</summary>
    public Curve Damping { get; }

    /// <summary>B(ω) as simulated, at the frequencies of <see cref="Damping"/>.</summary>
    public Curve SimulatedDamping { get; }

    /// <summary>K(t) from the data, N·m against s.</summary>
    public Curve Kernel { get; }

    /// <summary>K(t) as simulated, at the times of <see cref="Kernel"/>.</summary>
    public Curve SimulatedKernel { get; }
}
