namespace RollSim.Damping.Kernels;

/// <summary>
/// B(ω) with straight lines between its points, and the kernel and added inertia that follow from it. Such a curve is
/// a sum of ramps, one for each bend, so both are sums in closed form.
/// </summary>
internal sealed class RadiationCurve
{
    // Shares of the peak: where the band ends, where an unfinished curve is worth a word, and where its tail stops.
    private const double BandEdgeShare = 0.01;
    private const double UndecayedShare = 0.02;
    private const double TailEndShare = 0.002;

    /// <summary>The ratio of each frequency of an added tail to the one before.</summary>
    private const double TailSpacing = 1.06;

    /// <summary>The least peak, as a share of the greatest B, so that a flat curve can be divided by it.</summary>
    private const double MinPeak = 1e-9;

    /// <summary>B − B∞, from zero frequency to where it has died away.</summary>
    private readonly Curve excess;
    private readonly double[] frequencies;
    private readonly double[] bends;

    public RadiationCurve(Curve damping, double atInfinity)
    {
        AtInfinity = ModelException.NotNegative(atInfinity, "damping.at_infinity");
        Validate(damping);
        if (damping.Ys.Min() < 0)
            Repairs.Add(
                new Warning(
                    "kernel_damping_negative",
                    "The kernel's damping has negative values, which would feed energy to the ship; "
                        + "they are set to zero."
                )
            );

        List<double> knownFrequencies = [.. damping.Xs];
        List<double> excesses = [.. damping.Ys.Select(value => Math.Max(value, 0) - atInfinity)];
        if (knownFrequencies[0] > 0)
        {
            // Infinitely slow roll makes no waves, so B(0) is zero.
            knownFrequencies.Insert(0, 0);
            excesses.Insert(0, -atInfinity);
        }
        Peak = Math.Max(excesses.Max(Math.Abs), MinPeak * damping.Ys.Max());
        AddTail(knownFrequencies, excesses);

        excess = new(knownFrequencies, excesses);
        frequencies = excess.Xs;
        bends = excess.Bends();
        int lastInBand = excesses.FindLastIndex(value => Math.Abs(value) > BandEdgeShare * Peak);
        BandEdge = frequencies[Math.Clamp(lastInBand + 1, 1, frequencies.Length - 1)];
    }

    /// <summary>B∞, which acts at once and has no part in the kernel.</summary>
    public double AtInfinity { get; }

    /// <summary>The largest |B − B∞|.</summary>
    public double Peak { get; }

    /// <summary>The frequency above which B − B∞ is under 1 % of its peak.</summary>
    public double BandEdge { get; }

    /// <summary>What was changed in the curve as given.</summary>
    public List<Warning> Repairs { get; } = [];

    /// <summary>B(ω), as repaired.</summary>
    public double Damping(double frequency) => AtInfinity + excess.At(frequency);

    /// <summary>K(t) = (2/π)∫(B − B∞)·cos ωt dω, which is (4/π)·Σ bend·(sin(ωt/2)/t)².</summary>
    public double Kernel(double time)
    {
        double sum = 0;
        for (int i = 0; i < bends.Length; i++)
        {
            double sineOverTime = time == 0 ? frequencies[i] / 2 : Math.Sin(frequencies[i] * time / 2) / time;
            sum += bends[i] * sineOverTime * sineOverTime;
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

    private static void Validate(Curve damping)
    {
        if (damping.Xs[0] < 0)
            throw new ModelException("damping", "The kernel has a negative frequency. Give B(ω) from zero upwards.");
        if (damping.Ys.Max() <= 0)
            throw new ModelException(
                "damping",
                "The kernel's B(ω) is nowhere positive. Check its sign, or leave the term out."
            );
    }

    /// <summary>Brings the curve to B∞ as ω⁻⁴; cut off sharply, it would give a kernel that rings for ever.</summary>
    private void AddTail(List<double> knownFrequencies, List<double> excesses)
    {
        double lastFrequency = knownFrequencies[^1];
        double lastExcess = excesses[^1];
        if (Math.Abs(lastExcess) > UndecayedShare * Peak)
            Repairs.Add(TailAddedWarning(lastFrequency, Math.Abs(lastExcess), Peak));

        double ratio = 1;
        while (excesses[^1] != 0)
        {
            ratio *= TailSpacing;
            double value = lastExcess / Math.Pow(ratio, 4);
            knownFrequencies.Add(lastFrequency * ratio);
            excesses.Add(Math.Abs(value) > TailEndShare * Peak ? value : 0);
        }
    }

    private static Warning TailAddedWarning(double lastFrequency, double remaining, double peak)
    {
        double percent = 100 * remaining / peak;
        return new Warning(
            "kernel_tail_added",
            Invariant($"The kernel's damping has not decayed at its last frequency, {lastFrequency:0.###} rad/s: ")
                + Invariant($"it is still {percent:0} % of its peak from the value at infinity. ")
                + "A tail falling as ω⁻⁴ is added; data to higher frequency would be better.",
            ("last_frequency_rad_s", lastFrequency),
            ("remaining_percent", percent)
        );
    }
}
