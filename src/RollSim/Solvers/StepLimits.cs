using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.Solvers;

/// <summary>The step that is safe for an equation, and the longest that can be trusted at all.</summary>
internal readonly record struct StepLimits(double Default, double Longest, string Reason)
{
    public static StepLimits For(RollEquation equation, (double Lower, double Upper) capsize, double initialRate)
    {
        Ship ship = equation.Ship;

        // Where GZ falls, motion grows without oscillating and needs fewer steps.
        double slope = Numeric
            .Spaced(Math.Max(capsize.Lower, -Math.PI / 2), Math.Min(capsize.Upper, Math.PI / 2), 37)
            .Select(ship.Gz.Slope)
            .Max(s => s > 0 ? s : -s / 16);
        double frequency = ship.NaturalFrequency * Math.Sqrt(Math.Max(1, slope / ship.Gm)),
            period = Math.Tau / frequency;
        double rate = Math.Max(ship.NaturalFrequency * Math.Min(capsize.Upper, Math.PI / 4), Math.Abs(initialRate));
        double decay = equation.Terms.Sum(term => term.Stiffness(rate)) / equation.LeastInertia;
        double memory = equation.Terms.Select(term => term.FastestRate).DefaultIfEmpty().Max();
        double finest = equation.Terms.Select(term => term.FinestAngle).DefaultIfEmpty(double.PositiveInfinity).Min();
        (double Default, double Longest, string Reason)[] limits =
        [
            (period / 40, period / 12, Invariant($"the roll period of {period:0.##} s")),
            (
                Math.Tau / equation.Excitation.FastestHarmonic / 32,
                Math.Tau / equation.Excitation.FastestHarmonic / 8,
                "the period of the forcing"
            ),
            (
                1.5 / equation.Excitation.BandEdge,
                4 / equation.Excitation.BandEdge,
                "the shortest waves that the ship meets"
            ),
            (0.5 / decay, 2 / decay, "the heavy damping"),
            (0.8 / memory, 2 / memory, "the kernel's fastest part"),
            // A fixed step cannot land on a sharp transition, so it is kept short enough to blur one only slightly.
            // In a random sea those errors average out.
            (
                Math.Max(period / (equation.Excitation.IsRandom ? 160 : 800), 2 * finest / rate),
                double.PositiveInfinity,
                ""
            ),
        ];
        var tightest = limits.MinBy(limit => limit.Longest);
        return new(Numeric.RoundDown(limits.Min(limit => limit.Default)), tightest.Longest, tightest.Reason);
    }

    /// <summary>The step to use for one asked for, or for none.</summary>
    public double Choose(double? step) =>
        step switch
        {
            null => Default,
            { } given when given <= Longest => given,
            _ => throw new ModelException(
                "solver.step",
                Invariant(
                    $"A step of {step:0.####} s is too long to trust beside {Reason}; the limit is {Longest:G3} s. Use step: {Default}, or leave it out."
                )
            ),
        };
}
