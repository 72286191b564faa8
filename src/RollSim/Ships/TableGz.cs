using MathNet.Numerics.Interpolation;

namespace RollSim.Ships;

/// <summary>A GZ table as a cubic spline, which is never extrapolated.</summary>
internal sealed class TableGz : GzCurve
{
    /// <summary>How far past an end of the table a heel may lie through rounding, rad.</summary>
    private const double EndTolerance = 1e-9;

    /// <summary>The two sides of a hull's curve differ by this share of the largest lever by meshing alone.</summary>
    private const double SideTolerance = 1e-4;

    private readonly CubicSpline spline;
    private readonly Curve whole;
    private readonly bool isSymmetric;
    private readonly SplineCells cells;

    public TableGz(Curve points)
    {
        RequireSensibleAngles(points.Xs);
        Points = points;
        whole = BothSides(points);
        isSymmetric = points.Xs[0] > 0 || (points.Xs[0] == 0 && points.Ys[0] == 0);
        spline = Numeric.Spline(whole.Xs, whole.Ys);
        MinHeel = whole.Xs[0];
        MaxHeel = whole.Xs[^1];

        // Lanes read a symmetric curve on its positive side only.
        double[] knots = isSymmetric ? whole.Xs[(whole.Xs.Length / 2)..] : whole.Xs;
        cells = new(spline, knots, isOdd: isSymmetric);
    }

    /// <summary>The table as it was given.</summary>
    public Curve Points { get; }

    /// <summary>A one-sided table whose lever is not zero when upright.</summary>
    public bool AssumesOffCentreWeight => Points.Xs[0] == 0 && !isSymmetric;

    public override double MinHeel { get; }

    public override double MaxHeel { get; }

    internal override LaneShape Shape => new Form(Points);

    internal override bool IsOdd
    {
        get
        {
            if (Math.Abs(MinHeel + MaxHeel) > EndTolerance)
                return false;

            double tolerance = SideTolerance * whole.Ys.Max(Math.Abs);
            return whole.Xs.All(heel => Math.Abs(Lever(heel) + Lever(-heel)) <= tolerance);
        }
    }

    public override double Lever(double heel) =>
        isSymmetric ? Math.Sign(heel) * spline.Interpolate(Math.Abs(Known(heel))) : spline.Interpolate(Known(heel));

    public override double Slope(double heel) => spline.Differentiate(Known(heel));

    public override double Area(double heel) => spline.Integrate(0, Known(heel));

    public override GzCurve WithGRaised(double rise) =>
        new TableGz(new(Points.Xs, Points.Xs.Zip(Points.Ys, (heel, lever) => lever - rise * Math.Sin(heel))));

    internal override GzCurve WithGToPort(double tcg) =>
        new TableGz(new(whole.Xs, whole.Xs.Zip(whole.Ys, (heel, lever) => lever + tcg * Math.Cos(heel))));

    internal override Restoring<T> CreateLanes<T>(LaneBlock<T> block, Func<int, Ship> shipOfLane) =>
        new Restoring<T, SplineCells.Levers<T>>(block, shipOfLane, new(cells, block.Memory));

    /// <summary>
    /// The table itself if it has both sides, and otherwise with its mirror image. A lever when upright means that G is
    /// off the centreline, which adds the same GZ(0)·cos φ on both sides.
    /// </summary>
    public static Curve BothSides(Curve table)
    {
        if (table.Xs[0] < 0)
            return table;
        Curve side = table.Xs[0] == 0 ? table : new([0, .. table.Xs], [0, .. table.Ys]);
        double uprightLever = side.Ys[0];
        IEnumerable<int> inwards = Enumerable.Range(1, side.Xs.Length - 1).Reverse();
        IEnumerable<double> heels = inwards.Select(i => -side.Xs[i]);
        IEnumerable<double> levers = inwards.Select(i => 2 * uprightLever * Math.Cos(side.Xs[i]) - side.Ys[i]);
        return new([.. heels, .. side.Xs], [.. levers, .. side.Ys]);
    }

    private static void RequireSensibleAngles(double[] heels)
    {
        if (heels[^1] <= 0)
            throw new ModelException(
                "ship.gz",
                "The GZ table has no positive heel angle. Give heel to starboard as positive, with positive GZ."
            );
        if (Math.Max(heels[^1], -heels[0]) > Math.PI * (1 + 1e-6))
            throw new ModelException(
                "ship.gz",
                "The GZ table goes beyond 180°. Check that its angles are in the unit stated."
            );
    }

    /// <summary>The heel itself, if the table covers it.</summary>
    private double Known(double heel)
    {
        if (heel >= MinHeel - EndTolerance && heel <= MaxHeel + EndTolerance)
            return heel;

        double wanted = Angle.ToDegrees(heel);
        double from = Angle.ToDegrees(MinHeel);
        double to = Angle.ToDegrees(MaxHeel);
        throw new ModelException(
            "ship.gz",
            Invariant($"GZ is needed at {wanted:0.#}°, but the table covers {from:0.#}° to {to:0.#}°. ")
                + "Extend the table."
        );
    }

    private sealed record Form(Curve Points) : LaneShape;
}
