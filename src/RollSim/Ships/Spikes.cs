using RollSim.Numerics;

namespace RollSim.Ships;

/// <summary>Finds the isolated false values that a panel code gives at its irregular frequencies.</summary>
internal static class Spikes
{
    /// <summary>With fewer points than this, a spike cannot be told from the curve's own peak.</summary>
    private const int FewestPoints = 12;

    /// <summary>A spike stands off its neighbours by more than this share of the curve's smoothed peak.</summary>
    private const double LeastHeight = 0.06;

    /// <summary>At most one point in this many is removed; a curve with more is rough, not spiked.</summary>
    private const int PointsPerSpike = 5;

    /// <summary>A point is judged in a window with this many neighbours on each side.</summary>
    private const int Reach = 2;
    private const int WindowSize = 2 * Reach + 1;

    /// <summary>At its end a curve may steepen by this factor from one interval to the next, and be smooth.</summary>
    private const double MostSteepening = 3;

    /// <summary>No later point can confirm that the last one is a spike, so it must stand off twice as far.</summary>
    private const double LastPointWeight = 0.5;

    /// <summary>The first values of the points that are spikes, worst first.</summary>
    public static IEnumerable<double> Find(Curve curve)
    {
        List<Point> points = [.. curve.Xs.Zip(curve.Ys, (x, y) => new Point(x, y))];
        if (points.Count < FewestPoints)
            yield break;

        double smoothedPeak = Enumerable.Range(0, points.Count).Max(i => Median(Window(points, i)));
        double threshold = LeastHeight * smoothedPeak;
        if (threshold <= 0)
            yield break;

        List<double> misfits = [.. Enumerable.Range(0, points.Count).Select(i => Misfit(points, i))];
        int mostSpikes = points.Count / PointsPerSpike;
        for (int found = 0; found < mostSpikes && misfits.Max() > threshold; found++)
        {
            int worst = misfits.IndexOf(misfits.Max());
            yield return points[worst].X;
            points.RemoveAt(worst);
            misfits.RemoveAt(worst);

            // The spike made its neighbours look wrong too, so they are judged again without it.
            int from = Math.Max(worst - (Reach + 1), 0);
            int to = Math.Min(worst + (Reach + 1), points.Count);
            for (int i = from; i < to; i++)
                misfits[i] = Misfit(points, i);
        }
    }

    /// <summary>
    /// How far a point stands off both the median of its window and the cubic through its neighbours. A peak that the
    /// points resolve stands off the median, but fits the cubic.
    /// </summary>
    private static double Misfit(List<Point> points, int i)
    {
        if (i < Reach)
            return 0;
        if (i >= points.Count - Reach)
            return BreakFromTrend(points, i);

        Point point = points[i];
        List<Point> window = Window(points, i);
        List<Point> neighbours = window.FindAll(other => other.X != point.X);
        double offMedian = Math.Abs(point.Y - Median(window));
        double offCubic = Math.Abs(point.Y - PolynomialThrough(neighbours, point.X));
        return Math.Min(offMedian, offCubic);
    }

    /// <summary>The misfit of one of the last two points, which have too little beyond them to fit a cubic.</summary>
    private static double BreakFromTrend(List<Point> points, int i)
    {
        Point point = points[i];
        Point previous = points[i - 1];
        Point earlier = points[i - 2];
        double change = Math.Abs(point.Y - previous.Y);
        double earlierChange = Math.Abs(previous.Y - earlier.Y);
        double allowed = MostSteepening * earlierChange * (point.X - previous.X) / (previous.X - earlier.X);
        double excess = Math.Max(0, change - allowed);
        if (i == points.Count - 1)
            return excess * LastPointWeight;

        bool curveComesBack = Math.Abs(points[i + 1].Y - previous.Y) < change;
        return curveComesBack ? excess : 0;
    }

    /// <summary>The points centred on one of them, shifted inwards at the ends of the curve.</summary>
    private static List<Point> Window(List<Point> points, int centre) =>
        points.GetRange(Math.Clamp(centre - Reach, 0, points.Count - WindowSize), WindowSize);

    private static double Median(List<Point> window) => window.Select(point => point.Y).Order().ElementAt(Reach);

    /// <summary>Lagrange's interpolation formula.</summary>
    private static double PolynomialThrough(List<Point> points, double x)
    {
        double sum = 0;
        foreach (Point point in points)
        {
            double weight = 1;
            foreach (Point other in points)
            {
                if (other != point)
                    weight = weight * (x - other.X) / (point.X - other.X);
            }
            sum += point.Y * weight;
        }
        return sum;
    }

    /// <summary>One point of the curve.</summary>
    private readonly record struct Point(double X, double Y);
}
