namespace RollSim.Reports.Charts;

/// <summary>Shortens a long list for drawing.</summary>
internal static class Thinning
{
    /// <summary>Items at a regular stride from the first, leaving no more than <paramref name="most"/>.</summary>
    public static IEnumerable<TItem> AtMost<TItem>(int most, IReadOnlyList<TItem> items)
    {
        int stride = 1 + items.Count / most;
        return items.Where((_, i) => i % stride == 0);
    }

    /// <summary>About <paramref name="most"/> points: the ends, and each stretch's highest and lowest.</summary>
    public static List<DataPoint> KeepPeaks(IReadOnlyList<double> x, IReadOnlyList<double> y, int most)
    {
        DataPoint Point(int i) => new(x[i], y[i]);
        if (x.Count <= most)
            return [.. Enumerable.Range(0, x.Count).Select(Point)];

        List<DataPoint> points = [Point(0)];
        int stretches = most / 2;
        for (long stretch = 0; stretch < stretches; stretch++)
        {
            int from = (int)(stretch * x.Count / stretches);
            int to = (int)((stretch + 1) * x.Count / stretches);
            int lowest = from;
            int highest = from;
            for (int i = from; i < to; i++)
            {
                if (y[i] < y[lowest])
                    lowest = i;
                if (y[i] > y[highest])
                    highest = i;
            }
            points.Add(Point(Math.Min(lowest, highest)));
            points.Add(Point(Math.Max(lowest, highest)));
        }
        points.Add(Point(x.Count - 1));
        return points;
    }
}
