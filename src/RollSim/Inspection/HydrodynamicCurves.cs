using RollSim.Damping.Kernels;

namespace RollSim.Inspection;

/// <summary>Panel-code or strip data moved to G and reduced to roll. Every curve is against frequency, rad/s.</summary>
public sealed class HydrodynamicCurves
{
    private const int Points = 250;

    /// <summary>The repaired curves run this far past the data, to show the tail that is added.</summary>
    private const double ReachPastData = 1.25;

    private readonly WaveTable? moments;

    internal HydrodynamicCurves(RollHydrodynamics reduced, double naturalFrequency)
    {
        IsImported = reduced.Data.IsImported;
        SwayIsEliminated = reduced.Data.HasSway && !reduced.Data.SwayIsFixed;
        Damping = reduced.RawDamping;
        AddedInertia = reduced.RawInertia;
        moments = reduced.Moments;
        if (reduced.Damping.Y.Max() <= 0)
            return;

        var repaired = new RadiationCurve(reduced.Damping, atInfinity: 0);
        double lowest = reduced.Damping.X[0];
        double highest = reduced.Damping.X[^1];
        double[] frequencies = Numeric.Linspace(lowest, ReachPastData * highest, Points);
        RepairedDamping = new(frequencies, frequencies.Select(repaired.Damping));

        // The damping fixes the added inertia only up to a constant, which the data supply at resonance.
        double anchor = Math.Clamp(naturalFrequency, lowest, highest);
        double givenAtAnchor = reduced.AddedInertia.At(anchor);
        double impliedAtAnchor = repaired.AddedInertia(anchor);
        ImpliedAddedInertia = new(
            frequencies,
            frequencies.Select(frequency => givenAtAnchor + repaired.AddedInertia(frequency) - impliedAtAnchor)
        );
    }

    /// <summary>Whether the data were read from a panel code's files.</summary>
    public bool IsImported { get; }

    /// <summary>Whether the curves are those of a ship free to sway; if not, they are for pure roll.</summary>
    public bool SwayIsEliminated { get; }

    /// <summary>The wave damping before any repair, N·m·s.</summary>
    public Curve Damping { get; }

    /// <summary>The added inertia before any repair, kg·m².</summary>
    public Curve AddedInertia { get; }

    /// <summary>The damping less spikes and negative values, with a tail, N·m·s; null if nowhere positive.</summary>
    public Curve? RepairedDamping { get; }

    /// <summary>
    /// The added inertia that follows from <see cref="RepairedDamping"/> by the Kramers–Kronig relation, kg·m². It is
    /// made to meet the data at the natural frequency, or at their nearest end.
    /// </summary>
    public Curve? ImpliedAddedInertia { get; }

    /// <summary>The headings at which the data give a wave moment, rad, rising; empty if they give none.</summary>
    public IReadOnlyList<double> Headings => [.. moments?.Given ?? []];

    /// <summary>
    /// The size of the wave moment per metre of amplitude, N·m/m, at a <paramref name="heading"/> in radians; null if
    /// the data do not cover that heading.
    /// </summary>
    public Curve? WaveMoment(double heading)
    {
        if (moments is null || !moments.Covers(heading) || moments.Lowest >= moments.Highest)
            return null;
        double[] frequencies = Numeric.Linspace(moments.Lowest, moments.Highest, Points);
        return new(frequencies, frequencies.Select(frequency => moments.At(frequency, heading).Magnitude));
    }
}
