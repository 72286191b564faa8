using MathNet.Numerics.Interpolation;

namespace RollSim.Ships;

/// <summary>Puts a stability program's GZ in waves on an even grid, by splines in heel and in crest.</summary>
internal static class WaveGzTable
{
    /// <summary>About 2.5° for a table that reaches 90° to each side.</summary>
    private const int HeelCells = 72;

    /// <summary>From calm water to the largest crest or trough.</summary>
    private const int CrestCells = 32;

    private const int MinHeels = 3;

    public static TabulatedGzInWaves Resample(GzOnWave[] points)
    {
        if (!points.All(point => double.IsFinite(point.Heel + point.Crest + point.Gz)))
            throw Refusal("Every heel, crest and GZ must be a finite number.");
        double[] crests = [.. points.Select(point => point.Crest).Distinct().Order()];
        if (!crests.Contains(0) || crests[0] >= 0 || crests[^1] <= 0)
            throw Refusal(
                "The table needs a curve for a crest of 0, and others in a trough (a negative crest) and on a crest."
            );

        // A list shows in every curve alike, so a one-sided one is mirrored as a calm-water table is.
        Curve[] curves = Array.ConvertAll(crests, crest => TableGz.BothSides(CurveAt(points, crest)));
        double least = curves.Max(curve => curve.Xs[0]);
        double most = curves.Min(curve => curve.Xs[^1]);
        var heels = new EvenAxis(least, (most - least) / HeelCells, HeelCells + 1);
        CubicSpline[] byCrest = Array.ConvertAll(curves, curve => Numeric.Spline(curve.Xs, curve.Ys));
        CubicSpline calm = byCrest[Array.IndexOf(crests, 0)];

        EvenAxis evenCrests = ThroughZero(crests[0], crests[^1]);
        var values = new double[evenCrests.Count * heels.Count];
        for (int heel = 0; heel < heels.Count; heel++)
        {
            double inCalm = calm.Interpolate(heels[heel]);
            double[] changes = Array.ConvertAll(byCrest, spline => spline.Interpolate(heels[heel]) - inCalm);
            CubicSpline acrossCrests = Numeric.Spline(crests, changes);
            for (int crest = 0; crest < evenCrests.Count; crest++)
                values[crest * heels.Count + heel] = acrossCrests.Interpolate(evenCrests[crest]);
        }
        return new(heels, evenCrests, Sines: new(0, 1, 1), values) { KnownCrest = Math.Min(-crests[0], crests[^1]) };
    }

    private static EvenAxis ThroughZero(double lowest, double highest)
    {
        double step = Math.Max(-lowest, highest) / CrestCells;
        int below = (int)Math.Ceiling(-lowest / step);
        int above = (int)Math.Ceiling(highest / step);
        return new(-below * step, step, below + 1 + above);
    }

    private static Curve CurveAt(GzOnWave[] points, double crest)
    {
        GzOnWave[] curve = [.. points.Where(point => point.Crest == crest).OrderBy(point => point.Heel)];
        bool repeatsHeel = curve.DistinctBy(point => point.Heel).Count() < curve.Length;
        if (curve.Length < MinHeels || repeatsHeel || curve[^1].Heel <= 0)
            throw Refusal(
                Invariant($"The curve for a crest of {crest} m needs {MinHeels} or more heels, each given once.")
            );
        return new(curve.Select(point => point.Heel), curve.Select(point => point.Gz));
    }

    private static ModelException Refusal(string message) => new(GzInWaves.Key, message);
}
