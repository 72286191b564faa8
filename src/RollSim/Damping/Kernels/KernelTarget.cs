using System.Numerics;
using RollSim.Numerics;

namespace RollSim.Damping.Kernels;

/// <summary>The response that an approximation to a kernel should have, and how much an error at each frequency matters to this ship.</summary>
internal sealed class KernelTarget
{
    /// <summary>Errors are judged as if other terms added this damping ratio, so that a tiny B(ω₀) does not demand a huge model.</summary>
    private const double OtherDampingRatio = 0.01;

    public KernelTarget(RadiationCurve curve, double inertia, double naturalFrequency)
    {
        (Curve, Inertia, NaturalFrequency) = (curve, inertia, naturalFrequency);
        Top = Math.Max(1.25 * curve.BandEdge, 2 * naturalFrequency);
        Frequencies =
        [
            .. Numeric
                .Spaced(Top / 120, Top, 120)
                .Concat(Numeric.Spaced(0.4, 1.6, 49).Select(ratio => ratio * naturalFrequency))
                .Order(),
        ];
        Values = [.. Frequencies.Select(curve.Transform)];
        double shift = curve.AddedInertia(naturalFrequency),
            otherDamping = curve.AtInfinity + 2 * OtherDampingRatio * inertia * naturalFrequency;
        Sensitivity =
        [
            .. Frequencies.Select(
                (w, i) =>
                    1
                    / (
                        Values[i]
                        + new Complex(
                            otherDamping,
                            w * (inertia - shift) - inertia * naturalFrequency * naturalFrequency / w
                        )
                    ).Magnitude
            ),
        ];
    }

    public RadiationCurve Curve { get; }

    public double Inertia { get; }

    public double NaturalFrequency { get; }

    public double Top { get; }

    public double[] Frequencies { get; }

    public Complex[] Values { get; }

    /// <summary>The relative error in roll response per unit error in the transform; greatest at resonance.</summary>
    public double[] Sensitivity { get; }

    /// <summary>The greatest relative error in the linear roll response, and the root mean square error of the transform over its peak.</summary>
    public (double Response, double Curve) Errors(Func<double, Complex> transform)
    {
        double inertiaError =
            transform(NaturalFrequency).Imaginary / NaturalFrequency - Curve.AddedInertia(NaturalFrequency);
        double worst = 0,
            squares = 0;
        for (int i = 0; i < Frequencies.Length; i++)
        {
            Complex error = transform(Frequencies[i]) - Values[i];
            worst = Math.Max(worst, (error - new Complex(0, Frequencies[i] * inertiaError)).Magnitude * Sensitivity[i]);
            squares += Math.Pow(error.Magnitude / Curve.Peak, 2);
        }
        return (worst, Math.Sqrt(squares / Frequencies.Length));
    }
}
