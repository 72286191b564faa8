namespace RollSim.Ships;

/// <summary>Checks how well hydrodynamic data fix the wave damping where it counts: at the natural frequency.</summary>
internal static class ResonanceData
{
    /// <summary>A doubt matters above this share of the wave damping.</summary>
    private const double NoticeableShare = 0.05;

    /// <summary>Any real ship has twenty times this damping ratio, so a smaller doubt does not matter.</summary>
    private const double NegligibleRatio = 5e-4;

    /// <summary>A step above this share of the natural frequency could hide a whole hump.</summary>
    private const double LongestStep = 0.5;

    /// <summary>Multiples of the natural frequency that span the resonant peak.</summary>
    private static readonly double[] AcrossPeak = [1, 0.95, 1.05];

    public static IEnumerable<Warning> Warnings(Ship ship)
    {
        if (ship.Hydrodynamics is not { } data)
            yield break;
        double[] known = data.Damping.Xs;
        double[] peak = [.. AcrossPeak.Select(multiple => multiple * ship.NaturalFrequency)];
        double[] covered = Array.FindAll(peak, frequency => frequency >= known[0] && frequency <= known[^1]);
        if (covered.Length == 0)
            yield break;

        if (SpikeAtResonance(data, covered, ship.CriticalDamping) is { } spike)
            yield return spike;
        if (CoarseAtResonance(data.Damping, covered, ship.CriticalDamping) is { } coarse)
            yield return coarse;
    }

    private static Warning? SpikeAtResonance(RollHydrodynamics data, double[] frequencies, double critical)
    {
        double[] trusted = [.. data.Damping.Xs.Except(data.Spikes.Doubtful)];
        var without = new Curve(trusted, trusted.Select(data.Damping.At));
        double With(double frequency) => Math.Max(data.RawDamping.At(frequency), 0);
        double Doubt(double frequency) => Math.Abs(With(frequency) - without.At(frequency));

        double worst = frequencies.MaxBy(Doubt);
        double used = data.Damping.At(worst);
        if (!Matters(Doubt(worst), used, critical))
            return null;

        double withRatio = With(worst) / critical;
        double withoutRatio = without.At(worst) / critical;
        double usedRatio = used / critical;
        return new Warning(
            "radiation_spike_at_resonance",
            Invariant($"Odd points of the roll damping lie at resonance. At {worst:0.###} rad/s it is ")
                + $"{Plain(100 * withRatio)} % of critical with them and {Plain(100 * withoutRatio)} % without; "
                + $"{Plain(100 * usedRatio)} % is used. Resonant roll varies inversely with the total damping, "
                + "so compute more frequencies there.",
            ("frequency_rad_s", worst),
            ("with_ratio", withRatio),
            ("without_ratio", withoutRatio),
            ("used_ratio", usedRatio)
        );
    }

    private static Warning? CoarseAtResonance(Curve damping, double[] frequencies, double critical)
    {
        double worst = frequencies.MaxBy(frequency => InterpolationError(damping, frequency));
        double error = InterpolationError(damping, worst);
        int below = Curve.Locate(damping.Xs, worst).Index;
        double step = damping.Xs[below + 1] - damping.Xs[below];
        double used = damping.At(worst);
        if (step <= LongestStep * worst && !Matters(error, used, critical))
            return null;

        double usedRatio = used / critical;
        double errorRatio = error / critical;
        return new Warning(
            "radiation_coarse_at_resonance",
            Invariant($"The hydrodynamic data are {Plain(step)} rad/s apart at resonance. At {worst:0.###} rad/s ")
                + $"the wave damping is interpolated as {Plain(100 * usedRatio)} % of critical, and may be out by "
                + $"{Plain(100 * errorRatio, 2)} % of critical or more. Compute more frequencies there.",
            ("frequency_rad_s", worst),
            ("step_rad_s", step),
            ("used_ratio", usedRatio),
            ("error_ratio", errorRatio)
        );
    }

    private static bool Matters(double doubt, double damping, double critical) =>
        doubt > NoticeableShare * damping && doubt > NegligibleRatio * critical;

    /// <summary>How far the straight line lies from the parabolas through its ends and the next point.</summary>
    private static double InterpolationError(Curve curve, double x)
    {
        double[] xs = curve.Xs;
        double[] bends = curve.Bends();
        int below = Curve.Locate(xs, x).Index;
        double sharpest = 0;
        for (int i = Math.Max(below, 1); i <= Math.Min(below + 1, xs.Length - 2); i++)
            sharpest = Math.Max(sharpest, Math.Abs(bends[i]) / (xs[i + 1] - xs[i - 1]));
        return sharpest * (x - xs[below]) * (xs[below + 1] - x);
    }
}
