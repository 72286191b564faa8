namespace RollSim.Hulls;

/// <summary>Turns station offsets into a closed surface: straight between the offsets, with a flat deck.</summary>
internal static class Loft
{
    /// <summary>Offsets correspond mostly by height, so breadth counts just enough to order a flat bottom's.</summary>
    private const double WeightOfBreadth = 0.05;

    /// <summary>Keeps an outline whose points all coincide from having no length to divide by.</summary>
    private const double MinAdvance = 1e-12;

    /// <summary>The corners of triangles, from each station's port side in order along its girth.</summary>
    public static List<Point> Corners(IEnumerable<Point[]> portSides)
    {
        Point[][] stations = [.. portSides.Select(KeelFirst).OrderBy(side => side[0].X)];
        RequireUsable(stations);

        List<Point> corners = [];
        for (int i = 1; i < stations.Length; i++)
        {
            Point[] aft = stations[i - 1];
            Point[] fore = stations[i];
            Join(corners, Shell(aft), Shell(fore));
            Join(corners, Deck(aft), Deck(fore));
        }
        CloseEnd(corners, stations[0], facesForward: false);
        CloseEnd(corners, stations[^1], facesForward: true);
        return Surface.BothSides(corners);
    }

    private static Point[] KeelFirst(Point[] side) => side[0].Z > side[^1].Z ? [.. side.Reverse()] : side;

    private static Point OnCentrePlane(Point point) => point with { Y = 0 };

    private static Point[] Shell(Point[] side) => [OnCentrePlane(side[0]), .. side];

    private static Point[] Deck(Point[] side) => [side[^1], OnCentrePlane(side[^1])];

    private static void RequireUsable(Point[][] stations)
    {
        bool hasNegativeBreadth = stations.Any(side => side.Any(point => point.Y < 0));
        bool repeatsStation = stations.DistinctBy(side => side[0].X).Count() < stations.Length;
        if (stations.Length < 2 || hasNegativeBreadth || repeatsStation)
            throw new ModelException(
                "ship.hull",
                "Offsets need at least two stations, each in one run of rows, with half-breadths that are not negative."
            );
    }

    /// <summary>Fills an end station with a fan of triangles from its keel.</summary>
    private static void CloseEnd(List<Point> corners, Point[] side, bool facesForward)
    {
        Point keel = OnCentrePlane(side[0]);
        Point[] rim = [.. side, OnCentrePlane(side[^1])];
        for (int i = 1; i < rim.Length; i++)
        {
            if (facesForward)
                corners.AddRange(keel, rim[i - 1], rim[i]);
            else
                corners.AddRange(keel, rim[i], rim[i - 1]);
        }
    }

    /// <summary>Joins two outlines with triangles, always stepping along the one that lags behind.</summary>
    private static void Join(List<Point> corners, Point[] aft, Point[] fore)
    {
        double[] aftProgress = Progress(aft);
        double[] foreProgress = Progress(fore);
        int a = 0;
        int f = 0;
        bool AftLags()
        {
            if (f == fore.Length - 1)
                return true;
            if (a == aft.Length - 1)
                return false;
            return aftProgress[a] + aftProgress[a + 1] <= foreProgress[f] + foreProgress[f + 1];
        }

        while (a < aft.Length - 1 || f < fore.Length - 1)
        {
            if (AftLags())
            {
                corners.AddRange(aft[a], aft[a + 1], fore[f]);
                a++;
            }
            else
            {
                corners.AddRange(aft[a], fore[f + 1], fore[f]);
                f++;
            }
        }
    }

    /// <summary>How far along an outline each of its points lies, from 0 to 1.</summary>
    private static double[] Progress(Point[] outline)
    {
        var along = new double[outline.Length];
        for (int i = 1; i < outline.Length; i++)
        {
            Point step = outline[i] - outline[i - 1];
            along[i] = along[i - 1] + Math.Abs(step.Z) + WeightOfBreadth * Math.Abs(step.Y) + MinAdvance;
        }
        return Array.ConvertAll(along, distance => distance / along[^1]);
    }
}
