using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.Solvers;

/// <summary>The step that is safe for an equation, and the longest that can be trusted at all.</summary>
/// <param name="Default">The safe step, s.</param>
/// <param name="Longest">The longest that is allowed, s.</param>
/// <param name="Reason">What sets <paramref name="Longest"/>, as a message would name it.</param>
internal readonly record struct StepLimits(double Default, double Longest, string Reason)
{
    public static StepLimits For(RollEquation equation, RollBounds capsize, double initialRate)
    {
        Ship ship = equation.Ship;
        double period = Math.Tau / FastestFrequency(ship, capsize);
        double largeRoll = Math.Min(capsize.Upper, Math.PI / 4);
        double rate = Math.Max(ship.NaturalFrequency * largeRoll, Math.Abs(initialRate));
        double forcingPeriod = Math.Tau / equation.Excitation.FastestHarmonic;
        double bandEdge = equation.Excitation.BandEdge;
        double decayRate = equation.Terms.Sum(term => term.Stiffness(rate)) / equation.LeastInertia;
        double termRate = equation.Terms.Select(term => term.FastestRate).DefaultIfEmpty().Max();

        // What an equation lacks has a rate of zero, and so sets an infinite limit.
        StepLimits[] limits =
        [
            new(period / 40, period / 12, Invariant($"the roll period of {period:0.##} s")),
            new(forcingPeriod / 32, forcingPeriod / 8, "the period of the forcing"),
            new(1.5 / bandEdge, 4 / bandEdge, "the shortest waves that the ship meets"),
            new(0.5 / decayRate, 2 / decayRate, "the heavy damping"),
            new(0.8 / termRate, 2 / termRate, "the kernel's fastest part"),
        ];
        double safe = Math.Min(limits.Min(limit => limit.Default), StepForTransitions(equation, period, rate));
        return limits.MinBy(limit => limit.Longest) with { Default = Numeric.RoundDown(safe) };
    }

    /// <summary>The step to use for one asked for, or for none.</summary>
    public double Choose(double? asked)
    {
        if (asked is not { } step)
            return Default;
        if (step <= Longest)
            return step;
        throw new ModelException(
            "solver.step",
            Invariant($"A step of {step:0.####} s is too long to trust beside {Reason}; the limit is {Longest:G3} s. ")
                + Invariant($"Use step: {Default}, or leave it out.")
        );
    }

    /// <summary>The natural frequency, or that of small motion where the GZ curve is steepest.</summary>
    private static double FastestFrequency(Ship ship, RollBounds capsize)
    {
        double[] heels = Numeric.Spaced(
            Math.Max(capsize.Lower, -Math.PI / 2),
            Math.Min(capsize.Upper, Math.PI / 2),
            37
        );

        // Where GZ falls, motion grows without oscillating and needs a quarter as many steps.
        double steepest = heels.Select(ship.Gz.Slope).Max(slope => slope > 0 ? slope : -slope / 16);
        return ship.NaturalFrequency * Math.Sqrt(Math.Max(1, steepest / ship.Gm));
    }

    /// <summary>
    /// A fixed step cannot land on a sharp transition, so it is kept short enough to blur one only slightly. In a
    /// random sea those errors average out.
    /// </summary>
    private static double StepForTransitions(RollEquation equation, double period, double rate)
    {
        double finest = equation.Terms.Select(term => term.FinestAngle).DefaultIfEmpty(double.PositiveInfinity).Min();
        int mostStepsPerPeriod = equation.Excitation.IsRandom ? 160 : 800;
        return Math.Max(period / mostStepsPerPeriod, 2 * finest / rate);
    }
}
