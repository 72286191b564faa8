using MathNet.Numerics.Interpolation;
using RollSim.Numerics;

namespace RollSim.Ships;

internal sealed class TableGz : GzCurve
{
    /// <summary>Unevenly spaced points are resampled to this many even cells, so that a lane finds its cell by one multiplication.</summary>
    private const int ResampledCells = 1024;
    private readonly CubicSpline spline;
    private readonly bool symmetric;
    private readonly double[] cells;

    public TableGz(Curve points)
    {
        Points = points;
        double[] x = points.Xs,
            y = points.Ys;
        if (x[^1] <= 0)
            throw new ModelException(
                "ship.gz",
                "The GZ table has no positive heel angle. Give heel to starboard as positive, with positive GZ."
            );
        if (Math.Max(x[^1], -x[0]) > Math.PI * (1 + 1e-6))
            throw new ModelException(
                "ship.gz",
                "The GZ table goes beyond 180°. Check that its angles are in the unit stated."
            );
        if (x[0] >= 0)
        {
            if (x[0] > 0)
                (x, y) = ([0, .. x], [0, .. y]);
            symmetric = y[0] == 0;

            // A lever when upright means G is off the centreline, which adds the same GZ(0)·cos φ on both sides.
            double[] mirrored =
            [
                .. Enumerable.Range(1, x.Length - 1).Reverse().Select(i => 2 * y[0] * Math.Cos(x[i]) - y[i]),
            ];
            (x, y) = ([.. x.Skip(1).Reverse().Select(heel => -heel), .. x], [.. mirrored, .. y]);
        }
        spline = Numeric.Spline(x, y);
        (MinHeel, MaxHeel) = (x[0], x[^1]);
        cells = Tabulate(symmetric ? x[(x.Length / 2)..] : x);
    }

    public Curve Points { get; }

    /// <summary>A one-sided table whose lever is not zero when upright.</summary>
    public bool AssumesOffCentreWeight => Points.Xs[0] == 0 && !symmetric;

    public override double MinHeel { get; }

    public override double MaxHeel { get; }

    internal override object Shape => Points;

    public override double Lever(double heel) =>
        symmetric ? Math.Sign(heel) * spline.Interpolate(Math.Abs(Known(heel))) : spline.Interpolate(Known(heel));

    public override double Slope(double heel) => spline.Differentiate(Known(heel));

    public override double Area(double heel) => spline.Integrate(0, Known(heel));

    internal override Restoring<T> CreateLanes<T>(LaneBlock<T> block, Func<int, Ship> shipOfLane)
    {
        int count = cells.Length / 4;
        double start = symmetric ? 0 : MinHeel,
            scale = count / (MaxHeel - start);
        return new Restoring<T, Levers<T>>(
            block,
            shipOfLane,
            new(new CubicCells(block.Memory, cells), symmetric ? -0.0 : 0.0, scale, -start * scale - 0.5, count - 1)
        );
    }

    private double Known(double heel) =>
        heel >= MinHeel - 1e-9 && heel <= MaxHeel + 1e-9
            ? heel
            : throw new ModelException(
                "ship.gz",
                Invariant(
                    $"GZ is needed at {Angle.ToDegrees(heel):0.#}°, but the table covers {Angle.ToDegrees(MinHeel):0.#}° to {Angle.ToDegrees(MaxHeel):0.#}°. Extend the table."
                )
            );

    /// <summary>Taylor coefficients about the middle of each even cell.</summary>
    private double[] Tabulate(double[] knots)
    {
        double span = knots[^1] - knots[0];
        bool even = knots.Select((knot, i) => Math.Abs(knot - knots[0] - span * i / (knots.Length - 1))).Max() < 1e-7;
        int count = even ? knots.Length - 1 : ResampledCells;
        double width = span / count;
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => knots[0] + (i + 0.5) * width)
                .SelectMany(middle =>
                    new[]
                    {
                        spline.Interpolate(middle),
                        spline.Differentiate(middle) * width,
                        spline.Differentiate2(middle) * width * width / 2,
                        (spline.Differentiate2(middle + width / 4) - spline.Differentiate2(middle - width / 4))
                            * width
                            * width
                            / 3,
                    }
                ),
        ];
    }

    private readonly struct Levers<T>(CubicCells cells, T signMask, T scale, T offset, T lastCell) : ILevers<T>
        where T : unmanaged, ILanes<T>
    {
        // The end cells serve beyond the table only inside the step in which a run ends by capsize.
        [MethodImpl(AggressiveInlining)]
        public T At(nint vector, T heel)
        {
            T sign = heel & signMask,
                place = T.Fma(heel ^ sign, scale, offset);
            T cell = T.Max(T.Min(place, lastCell), 0.0) + LaneMath.Rounder;
            return T.Cubic(cells, cell, place - (cell - LaneMath.Rounder)) ^ sign;
        }
    }
}
