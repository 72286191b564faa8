using RollSim.Numerics;

namespace RollSim.Ships;

/// <summary>Where a GZ curve rests, peaks and vanishes.</summary>
internal sealed class GzLandmarks
{
    private readonly GzCurve curve;
    private readonly double step;

    public GzLandmarks(GzCurve curve, double step)
    {
        (this.curve, this.step) = (curve, step);
        bool upright = Math.Abs(curve.Lever(0)) < 1e-12;
        Equilibrium =
            upright && !curve.Lolls
                ? 0
                : Rest(!upright && curve.Lever(0) > 0 ? -1 : 1)
                    ?? throw new ModelException(
                        "ship.gz",
                        "The GZ curve has no stable equilibrium, so the ship cannot float at rest. Check the sign of GZ: it is positive when it rights a positive heel."
                    );
        Upper = Crossing(Equilibrium, 1, heel => curve.Lever(heel) < 0);

        // A lolling ship may flop to its other side, so its lower limit lies beyond that side's resting angle.
        double lowerRest = curve.Lolls
            ? Crossing(0, -1, heel => curve.Lever(heel) < 0 && curve.Slope(heel) > 0) ?? Equilibrium
            : Equilibrium;
        Lower = Crossing(Math.Min(lowerRest, Equilibrium), -1, heel => curve.Lever(heel) > 0);
        if (curve.Lolls && Equilibrium < 0 && Rest(1) is { } otherRest)
            Upper = Crossing(otherRest, 1, heel => curve.Lever(heel) < 0);
    }

    public double Equilibrium { get; }

    public double? Upper { get; }

    public double? Lower { get; }

    /// <summary>The heel of greatest GZ before stability vanishes or the curve ends.</summary>
    public double Peak => Numeric.Spaced(Equilibrium, Upper ?? curve.MaxHeel, 1441).MaxBy(curve.Lever);

    /// <summary>The heel at which GZ equals a steady heeling lever; null if it never does.</summary>
    public double? Balance(double lever) =>
        lever == 0
            ? Equilibrium
            : Crossing(Equilibrium, Math.Sign(lever), heel => Math.Sign(lever) * (curve.Lever(heel) - lever) > 0);

    private double? Rest(int direction) =>
        Crossing(0, direction, heel =>
            direction * curve.Lever(heel) > 0 && direction * heel > 0 && curve.Slope(heel) > 0
        );

    private double? Crossing(double start, int direction, Func<double, bool> passed)
    {
        double end = direction > 0 ? curve.MaxHeel : curve.MinHeel;
        for (double before = start; direction * (end - before) > 1e-12; before += direction * step)
        {
            double after = direction > 0 ? Math.Min(before + step, end) : Math.Max(before - step, end);
            if (passed(after))
                return Numeric.Boundary(passed, before, after);
        }

        // A table may end exactly where it vanishes.
        return curve is TableGz && end != start && Math.Abs(curve.Lever(end)) < 1e-9 ? end : null;
    }
}
