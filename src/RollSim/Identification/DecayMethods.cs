using RollSim.Numerics;

namespace RollSim.Identification;

/// <summary>An equivalent linear damping ratio at one amplitude.</summary>
internal readonly record struct DampingPoint(double Amplitude, double Ratio);

/// <summary>The classical readings of a decay, each a point per swing (Handschel et al. 2015 §3.1; Saad 2014 §2.2.2).</summary>
internal static class DecayMethods
{
    /// <summary>On double amplitudes a cycle apart.</summary>
    public static Func<FreeDecay, IEnumerable<DampingPoint>> LogDecrement(double naturalFrequency) =>
        decay =>
            Cycles(decay, (i, before, after, frequency) =>
                frequency * Math.Log(before / after) / (Math.Tau * naturalFrequency)
            );

    /// <summary>The potential energy lost between peaks. The mean square amplitude is that of an exponential, so the method is exact for a linear ship.</summary>
    public static Func<FreeDecay, IEnumerable<DampingPoint>> Froude(
        double naturalFrequency,
        Func<double, double> energy
    ) => decay => Cycles(decay, (i, before, after, frequency) =>
            {
                double meanSquare =
                    before == after
                        ? before * before
                        : (before * before - after * after) / (2 * Math.Log(before / after));
                return (energy(before) - energy(after)) / (Math.PI * frequency * meanSquare) / (2 * naturalFrequency);
            });

    /// <summary>The rate at which the logarithm of kinetic plus potential energy falls, averaged over swings to remove its ripple.</summary>
    public static Func<FreeDecay, IEnumerable<DampingPoint>> Roberts(
        double naturalFrequency,
        Func<double, double> energy,
        Func<FreeDecay, double> offset
    ) =>
        decay =>
        {
            double MeanLog(int swing) =>
                Enumerable
                    .Range(0, 24)
                    .Select(k => double.Lerp(decay.Peaks[swing].Time, decay.Peaks[swing + 1].Time, (k + 0.5) / 24))
                    .Average(time =>
                        Math.Log(
                            Math.Pow(decay.Smooth.Rate(time), 2) / 2 + energy(decay.Smooth.At(time) - offset(decay))
                        )
                    );
            return Cycles(decay, (i, _, _, frequency) =>
                (MeanLog(i) - MeanLog(i + 2)) * frequency / (2 * Math.Tau * naturalFrequency)
            );
        };

    /// <summary>The loss from one swing to the next against their mean, in degrees.</summary>
    public static IEnumerable<(double Mean, double Loss)> Extinction(FreeDecay decay) =>
        Enumerable
            .Range(0, decay.Peaks.Count - 2)
            .Select(i =>
                (
                    Angle.ToDegrees(decay.Amplitude(i) + decay.Amplitude(i + 1)) / 2,
                    Angle.ToDegrees(decay.Amplitude(i) - decay.Amplitude(i + 1))
                )
            );

    private static IEnumerable<DampingPoint> Cycles(FreeDecay decay, Func<int, double, double, double, double> ratio) =>
        Enumerable
            .Range(0, decay.Peaks.Count - 3)
            .Select(i => new DampingPoint(
                (decay.Amplitude(i) + 2 * decay.Amplitude(i + 1) + decay.Amplitude(i + 2)) / 4,
                ratio(i, decay.Amplitude(i), decay.Amplitude(i + 2), (decay.Frequency(i) + decay.Frequency(i + 1)) / 2)
            ))
            .Where(point => double.IsFinite(point.Ratio));
}
