using System.Numerics;
using RollSim.Damping;
using RollSim.Solvers;
using RollSim.Waves;

namespace RollSim.Statistics;

/// <summary>What linear theory gives, with restoring W·GM·φ and each damping term replaced by its equivalent (Bassler 2013, §2.6.3).</summary>
/// <param name="RollStd">The standard deviation of roll, rad.</param>
/// <param name="DampingRatio">The equivalent damping ratio at the natural frequency.</param>
public sealed record LinearResponse(double RollStd, double DampingRatio)
{
    private const int Phases = 32;

    /// <summary>Amplitudes over σ, with the share of a Gaussian process's energy loss that Rayleigh's law gives each.</summary>
    private static readonly (double Amplitude, double Weight)[] Rayleigh =
    [
        .. Enumerable
            .Range(0, 11)
            .Select(i => 0.25 + 0.5 * i)
            .Select(x => (x, 0.25 * x * x * x * Math.Exp(-x * x / 2))),
    ];

    /// <summary>Null without forcing, with several regular waves, or if the iteration does not settle.</summary>
    internal static LinearResponse? Solve(RollEquation equation)
    {
        Excitation excitation = equation.Excitation;
        if (!excitation.IsRandom && excitation.SoleFrequency is null)
            return null;
        double natural = equation.Ship.NaturalFrequency,
            critical = equation.Ship.CriticalDamping;
        DampingModel[] linear = [.. equation.Terms.Where(term => term.Impedance(natural) is not null)];
        List<Line> lines = Lines(equation, linear);
        CycleProbe[] probes = [.. equation.Terms.Except(linear).Select(term => new CycleProbe(term, Phases))];
        try
        {
            double damping = probes.Length == 0 ? 0 : 0.05 * critical;
            for (int round = 0; round < 60; round++)
            {
                var (roll, rate) = Deviations(lines, damping);
                if (!double.IsFinite(roll))
                    return null;
                double frequency = roll > 0 ? rate / roll : natural,
                    size = Math.Max(roll, 1e-9);
                double implied = probes.Sum(probe =>
                    excitation.IsRandom
                        ? Rayleigh.Sum(at => at.Weight * probe.Equivalent(at.Amplitude * size, frequency))
                            / Rayleigh.Sum(at => at.Weight)
                        : probe.Equivalent(Math.Sqrt(2) * size, frequency)
                );
                if (Math.Abs(implied - damping) <= 1e-4 * damping)
                    return new(roll, (damping + linear.Sum(term => term.Impedance(natural)!.Value.Real)) / critical);
                if (!(implied >= 0))
                    return null;

                // More damping means less roll and so less damping; the geometric mean stops that see-saw.
                damping = round == 0 ? implied : Math.Sqrt(damping * implied);
            }
            return null;
        }
        finally
        {
            foreach (CycleProbe probe in probes)
                probe.Dispose();
        }
    }

    private static List<Line> Lines(RollEquation equation, DampingModel[] linear)
    {
        Excitation excitation = equation.Excitation;
        List<Line> lines = new(excitation.Waves?.Bins ?? 0);
        void Add(double frequency, double variance)
        {
            if (variance == 0)
                return;
            Complex impedance = 0;
            foreach (DampingModel term in linear)
                impedance += term.Impedance(frequency)!.Value;
            lines.Add(
                new(
                    frequency,
                    variance,
                    equation.Ship.Stiffness - frequency * (frequency * equation.Ship.Inertia + impedance.Imaginary),
                    impedance.Real
                )
            );
        }
        void AddBins(SeaPlan plan, double gain)
        {
            for (int bin = 0; bin < plan.Bins; bin++)
                Add(bin * plan.Grid.FrequencyStep, gain * gain * plan.SignalVariance[bin]);
        }
        if (excitation.Waves is { } waves)
            AddBins(waves, 1);
        if (excitation.Gusts is { } gusts)
            AddBins(gusts, 2 * excitation.Wind!.MomentPerSpeedSquared * excitation.Wind.Speed);
        foreach (var together in excitation.Harmonics.Where(h => h.Frequency != 0).GroupBy(h => Math.Abs(h.Frequency)))
            Add(
                together.Key,
                Math.Pow(
                    together
                        .Aggregate(Complex.Zero, (sum, h) =>
                            sum + (h.Frequency < 0 ? Complex.Conjugate(h.Amplitudes[0]) : h.Amplitudes[0])
                        )
                        .Magnitude,
                    2
                ) / 2
            );
        return lines;
    }

    private static (double Roll, double Rate) Deviations(List<Line> lines, double damping)
    {
        double roll = 0,
            rate = 0;
        foreach (Line line in lines)
        {
            double loss = line.Frequency * (line.Damping + damping),
                variance = line.Variance / (line.Stiffness * line.Stiffness + loss * loss);
            roll += variance;
            rate += variance * line.Frequency * line.Frequency;
        }
        return (Math.Sqrt(roll), Math.Sqrt(rate));
    }

    /// <summary>The moment's variance at one frequency, with the dynamic stiffness and the linear terms' damping there.</summary>
    private readonly record struct Line(double Frequency, double Variance, double Stiffness, double Damping);
}
