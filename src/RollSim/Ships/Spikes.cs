using RollSim.Numerics;

namespace RollSim.Ships;

internal static class Spikes
{
    /// <summary>With fewer points than this, a spike cannot be told from the curve's own peak.</summary>
    private const int FewestPoints = 12;
    private const double Height = 0.06;

    /// <summary>Points that stand well off both the median of five and the cubic through their neighbours, worst first. A resolved peak fits the cubic.</summary>
    public static IEnumerable<double> Find(Curve curve)
    {
        List<(double X, double Y)> points = [.. curve.Xs.Zip(curve.Ys)];
        IEnumerable<(double X, double Y)> Around(int i) => points.Skip(Math.Clamp(i - 2, 0, points.Count - 5)).Take(5);
        double Median(int i) => Around(i).Select(point => point.Y).Order().ElementAt(2);
        double Misfit(int i)
        {
            var (x, y) = points[i];
            if (i < 2)
                return 0;

            // At the last points there is nothing beyond to fit, so only a break from the trend counts.
            if (i >= points.Count - 2)
                return
                    Math.Max(
                        0,
                        Math.Abs(y - points[i - 1].Y)
                            - 3
                                * Math.Abs(points[i - 1].Y - points[i - 2].Y)
                                * (x - points[i - 1].X)
                                / (points[i - 1].X - points[i - 2].X)
                    )
                        is var jump
                    && (
                        i == points.Count - 1
                        || Math.Abs(points[i + 1].Y - points[i - 1].Y) < Math.Abs(y - points[i - 1].Y)
                    )
                    ? jump * (i == points.Count - 1 ? 0.5 : 1)
                    : 0;
            var others = Around(i).Where(point => point.X != x).ToArray();
            double cubic = others.Sum(a =>
                a.Y * others.Where(b => b != a).Aggregate(1.0, (product, b) => product * (x - b.X) / (a.X - b.X))
            );
            return Math.Min(Math.Abs(y - Median(i)), Math.Abs(y - cubic));
        }
        if (points.Count < FewestPoints)
            yield break;
        double threshold = Height * Enumerable.Range(0, points.Count).Max(Median);
        List<double> misfits = [.. Enumerable.Range(0, points.Count).Select(Misfit)];
        for (int removed = 0; removed < curve.Xs.Length / 5 && threshold > 0 && misfits.Max() > threshold; removed++)
        {
            int worst = misfits.IndexOf(misfits.Max());
            yield return points[worst].X;
            points.RemoveAt(worst);
            misfits.RemoveAt(worst);
            for (int i = Math.Max(worst - 3, 0); i < Math.Min(worst + 3, points.Count); i++)
                misfits[i] = Misfit(i);
        }
    }
}
