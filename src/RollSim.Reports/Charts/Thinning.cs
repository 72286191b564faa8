using OxyPlot;

namespace RollSim.Reports.Charts;

internal static class Thinning
{
    /// <summary>At most about <paramref name="most"/> points: the ends, and the highest and lowest of each stretch in their own order, so that no peak is lost.</summary>
    public static List<DataPoint> KeepPeaks(IReadOnlyList<double> x, IReadOnlyList<double> y, int most)
    {
        if (x.Count <= most)
            return [.. x.Select((each, i) => new DataPoint(each, y[i]))];
        List<DataPoint> points = [new(x[0], y[0])];
        int stretches = most / 2;
        for (long stretch = 0; stretch < stretches; stretch++)
        {
            int from = (int)(stretch * x.Count / stretches),
                to = (int)((stretch + 1) * x.Count / stretches),
                low = from,
                high = from;
            for (int i = from; i < to; i++)
                (low, high) = (y[i] < y[low] ? i : low, y[i] > y[high] ? i : high);
            points.Add(new(x[Math.Min(low, high)], y[Math.Min(low, high)]));
            points.Add(new(x[Math.Max(low, high)], y[Math.Max(low, high)]));
        }
        points.Add(new(x[^1], y[^1]));
        return points;
    }
}
