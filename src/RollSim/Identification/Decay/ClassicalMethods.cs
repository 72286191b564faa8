namespace RollSim.Identification;

/// <summary>The classical analyses of a decay, each giving a point per swing (Handschel et al. 2015, §3.1).</summary>
/// <remarks>The energy methods take the potential energy per unit inertia, against the roll from rest.</remarks>
internal sealed class ClassicalMethods(FreeDecay decay, double naturalFrequency)
{
    /// <summary>Enough to average the ripple out of the energy over one swing.</summary>
    private const int EnergySamplesPerSwing = 24;

    /// <summary>The logarithmic decrement, on double amplitudes a cycle apart (Handschel et al. 2015, eq. 9).</summary>
    public IEnumerable<DampingPoint> LogDecrement()
    {
        double Ratio(Cycle cycle)
        {
            double decrement = Math.Log(cycle.Before / cycle.After);
            return cycle.Frequency * decrement / (Math.Tau * naturalFrequency);
        }
        return Points(Ratio);
    }

    /// <summary>Froude's method, from the potential energy lost (Handschel et al. 2015, eqs. 11 and 12).</summary>
    public IEnumerable<DampingPoint> Froude(Func<double, double> potential)
    {
        double Ratio(Cycle cycle)
        {
            double energyBefore = EnergyOfSwing(cycle.Before, potential);
            double energyAfter = EnergyOfSwing(cycle.After, potential);
            double workPerDamping = Math.PI * cycle.Frequency * MeanSquareAmplitude(cycle);
            double dampingPerInertia = (energyBefore - energyAfter) / workPerDamping;
            return dampingPerInertia / (2 * naturalFrequency);
        }
        return Points(Ratio);
    }

    /// <summary>Roberts' method: damping from the decay rate of total energy (Handschel et al. 2015, eq. 14).</summary>
    public IEnumerable<DampingPoint> Roberts(Func<double, double> potential, double offset)
    {
        double LogEnergy(double time)
        {
            double kinetic = Math.Pow(decay.Smooth.Rate(time), 2) / 2;
            return Math.Log(kinetic + potential(decay.Smooth.At(time) - offset));
        }
        double Ratio(Cycle cycle)
        {
            double before = TimesInSwing(cycle.FirstSwing).Average(LogEnergy);
            double after = TimesInSwing(cycle.FirstSwing + 2).Average(LogEnergy);
            return (before - after) * cycle.Frequency / (2 * Math.Tau * naturalFrequency);
        }
        return Points(Ratio);
    }

    /// <summary>The energy at both ends of a swing, which about a list or loll lie unequally far from rest.</summary>
    private static double EnergyOfSwing(double amplitude, Func<double, double> potential)
    {
        bool IsHigherAhead(double middle) => potential(middle + amplitude) > potential(middle - amplitude);
        double middle = Numeric.Bisect(IsHigherAhead, -amplitude / 2, amplitude / 2);
        return potential(middle + amplitude);
    }

    /// <summary>The mean square of an exponential decay, which makes Froude's method exact for a linear ship.</summary>
    private static double MeanSquareAmplitude(Cycle cycle)
    {
        double before = cycle.Before;
        double after = cycle.After;
        if (before == after)
            return before * before;
        return (before * before - after * after) / (2 * Math.Log(before / after));
    }

    private IEnumerable<double> TimesInSwing(int swing)
    {
        double start = decay.Peaks[swing].Time;
        double end = decay.Peaks[swing + 1].Time;
        for (int k = 0; k < EnergySamplesPerSwing; k++)
            yield return double.Lerp(start, end, (k + 0.5) / EnergySamplesPerSwing);
    }

    /// <summary>A point for each three swings in a row, unless the method finds no number there.</summary>
    private IEnumerable<DampingPoint> Points(Func<Cycle, double> ratioOf)
    {
        for (int swing = 0; swing + 3 < decay.Peaks.Count; swing++)
        {
            double before = decay.Amplitude(swing);
            double between = decay.Amplitude(swing + 1);
            double after = decay.Amplitude(swing + 2);
            double frequency = (decay.Frequency(swing) + decay.Frequency(swing + 1)) / 2;
            double ratio = ratioOf(new(swing, before, after, frequency));
            if (double.IsFinite(ratio))
                yield return new((before + 2 * between + after) / 4, ratio);
        }
    }

    /// <summary>The amplitudes of two swings a cycle apart, and the frequency between them.</summary>
    private readonly record struct Cycle(int FirstSwing, double Before, double After, double Frequency);
}
