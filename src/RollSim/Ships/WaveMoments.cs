using System.Numerics;
using RollSim.Numerics;

namespace RollSim.Ships;

/// <summary>The wave moment against frequency and heading, straight between the data. Headings that the data lack are mirrored from the other side.</summary>
internal sealed class WaveMoments
{
    /// <summary>The widest gap between headings that is bridged.</summary>
    private const double WidestGap = Math.PI / 4 + 1e-3,
        Same = 1e-3;
    private readonly double[] headings;
    private readonly (Curve Real, Curve Imaginary)[] curves;

    public WaveMoments(IEnumerable<WaveLoad> loads)
    {
        (Curve, Curve) Line(IEnumerable<WaveLoad> given, int sign) =>
            given.DistinctBy(load => load.Frequency).OrderBy(load => load.Frequency).ToArray() is var sorted
                ? (
                    new(sorted.Select(load => load.Frequency), sorted.Select(load => sign * load.Moment.Real)),
                    new(sorted.Select(load => load.Frequency), sorted.Select(load => sign * load.Moment.Imaginary))
                )
                : default;
        var own = loads
            .GroupBy(load => Math.Round(Wrapped(load.Heading), 6))
            .Where(group => group.DistinctBy(load => load.Frequency).Count() > 1)
            .ToArray();
        if (own.Length == 0)
            throw new ModelException(
                "ship.hydrodynamics",
                "The excitation shares fewer than two frequencies with the added mass and damping. Check that the files belong together, or set excitation: none."
            );
        Given = [.. own.Select(group => group.Key).Order()];
        var all = own.Select(group => (Heading: group.Key, Curves: Line(group, 1)))
            .Concat(
                own.Where(group =>
                        Given.All(heading => Math.Abs(Math.IEEERemainder(heading + group.Key, Math.Tau)) > Same)
                    )
                    .Select(group => (Heading: Wrapped(-group.Key), Curves: Line(group, -1)))
            )
            .OrderBy(each => each.Heading)
            .ToArray();
        headings = [all[^1].Heading - Math.Tau, .. all.Select(each => each.Heading), all[0].Heading + Math.Tau];
        curves = [all[^1].Curves, .. all.Select(each => each.Curves), all[0].Curves];
        (Lowest, Highest) = (curves.Max(curve => curve.Real.Xs[0]), curves.Min(curve => curve.Real.Xs[^1]));
    }

    /// <summary>The headings in the data themselves.</summary>
    public double[] Given { get; }

    public double Lowest { get; }

    public double Highest { get; }

    public bool Covers(double heading) =>
        Curve.Locate(headings, Wrapped(heading)) is var (i, share)
        && headings[i + 1] - headings[i] is var gap
        && (gap <= WidestGap || gap * Math.Min(share, 1 - share) < Same);

    /// <summary>Per metre of amplitude. Below the data it falls with the wave slope, and above them it is zero.</summary>
    public Complex At(double frequency, double heading)
    {
        if (frequency > Highest * (1 + 1e-6))
            return 0;
        var (i, share) = Curve.Locate(headings, Wrapped(heading));
        Complex Of(int k) => new(curves[k].Real.At(frequency), curves[k].Imaginary.At(frequency));
        return (Of(i) * (1 - share) + Of(i + 1) * share) * Math.Min(1, frequency * frequency / (Lowest * Lowest));
    }

    private static double Wrapped(double heading) => heading - Math.Tau * Math.Floor(heading / Math.Tau + 1e-7);
}
