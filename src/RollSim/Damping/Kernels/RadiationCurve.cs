using System.Numerics;
using RollSim.Numerics;

namespace RollSim.Damping.Kernels;

/// <summary>B(ω) with straight lines between its points, and the kernel and added inertia that follow from it in closed form.</summary>
internal sealed class RadiationCurve
{
    private readonly double[] frequencies,
        bends;
    private readonly Curve excess;

    public RadiationCurve(Curve damping, double atInfinity)
    {
        AtInfinity = ModelException.NotNegative(atInfinity, "damping.at_infinity");
        if (damping.Xs[0] < 0)
            throw new ModelException("damping", "The kernel has a negative frequency. Give B(ω) from zero upwards.");
        if (damping.Ys.Max() <= 0)
            throw new ModelException(
                "damping",
                "The kernel's B(ω) is nowhere positive. Check its sign, or leave the term out."
            );
        List<double> x = [.. damping.Xs],
            y = [.. damping.Ys.Select(value => Math.Max(value, 0) - atInfinity)];
        if (damping.Ys.Min() < 0)
            Repairs.Add(
                "The kernel's B(ω) has negative values, which would feed energy to the ship; they are set to zero."
            );
        if (x[0] > 0)
        {
            x.Insert(0, 0);
            y.Insert(0, -atInfinity);
        }
        Peak = Math.Max(y.Max(Math.Abs), 1e-9 * damping.Ys.Max());
        AddTail(x, y);
        excess = new(x, y);
        (frequencies, bends) = (excess.Xs, excess.Bends());
        BandEdge = frequencies[
            Math.Clamp(
                Array.FindLastIndex(excess.Ys, value => Math.Abs(value) > 0.01 * Peak) + 1,
                1,
                frequencies.Length - 1
            )
        ];
    }

    public double AtInfinity { get; }

    /// <summary>The largest |B − B∞|.</summary>
    public double Peak { get; }

    /// <summary>The frequency above which B − B∞ is under 1 % of its peak.</summary>
    public double BandEdge { get; }

    public List<Warning> Repairs { get; } = [];

    public double Damping(double frequency) => AtInfinity + excess.At(frequency);

    /// <summary>K(t) = (2/π)∫(B − B∞)·cos ωt dω.</summary>
    public double Kernel(double time)
    {
        double sum = 0;
        for (int i = 0; i < bends.Length; i++)
        {
            double half = time == 0 ? frequencies[i] / 2 : Math.Sin(frequencies[i] * time / 2) / time;
            sum += bends[i] * half * half;
        }
        return 4 / Math.PI * sum;
    }

    /// <summary>A(ω) − A∞ by the Kramers–Kronig relation.</summary>
    public double AddedInertia(double frequency)
    {
        static double TimesLog(double x) => x == 0 ? 0 : x * Math.Log(Math.Abs(x));
        double sum = 0;
        for (int i = 0; i < bends.Length; i++)
            sum += bends[i] * (TimesLog(frequencies[i] - frequency) - TimesLog(frequencies[i] + frequency));
        return sum / (Math.PI * frequency);
    }

    /// <summary>The kernel's Fourier transform, B − B∞ + iω(A − A∞).</summary>
    public Complex Transform(double frequency) => new(excess.At(frequency), frequency * AddedInertia(frequency));

    /// <summary>Brings the curve smoothly to B∞; cut off sharply, it would give a kernel that rings without end.</summary>
    private void AddTail(List<double> x, List<double> y)
    {
        double end = x[^1],
            left = y[^1];
        if (left == 0)
            return;
        if (Math.Abs(left) > 0.02 * Peak)
            Repairs.Add(
                Invariant(
                    $"The kernel's B(ω) has not decayed at its last frequency, {end:0.###} rad/s: it is still {100 * Math.Abs(left) / Peak:0} % of its peak from the value at infinity. A tail falling as ω⁻⁴ is added; data to higher frequency would be better."
                )
            );
        for (double ratio = 1.06; y[^1] != 0; ratio *= 1.06)
        {
            double value = left / Math.Pow(ratio, 4);
            x.Add(end * ratio);
            y.Add(Math.Abs(value) > 0.002 * Peak ? value : 0);
        }
    }
}
