using RollSim.Numerics;

namespace RollSim.Hulls;

/// <summary>Turns station offsets into a closed surface, with straight lines between the offsets and a flat deck over the highest.</summary>
internal static class Loft
{
    /// <summary>The corners of triangles, from each station's port side in order from keel to deck.</summary>
    public static List<Point> Corners(IEnumerable<Point[]> given)
    {
        Point[][] stations =
        [
            .. given.Select(side => side[0].Z > side[^1].Z ? [.. side.Reverse()] : side).OrderBy(side => side[0].X),
        ];
        if (
            stations.Length < 2
            || stations.Any(side => side.Any(point => point.Y < 0))
            || stations.DistinctBy(side => side[0].X).Count() < stations.Length
        )
            throw new ModelException(
                "ship.hull",
                "Offsets need at least two stations, each in one run of rows, with half-breadths that are not negative."
            );
        List<Point> port = [];
        static Point Centre(Point point) => point with { Y = 0 };
        static Point[] Outline(Point[] side) => [Centre(side[0]), .. side];
        foreach (var (aft, fore) in stations.Zip(stations.Skip(1)))
        {
            Zip(port, Outline(aft), Outline(fore));
            Zip(port, [aft[^1], Centre(aft[^1])], [fore[^1], Centre(fore[^1])]);
        }
        foreach (var (side, isBow) in new[] { (stations[0], false), (stations[^1], true) })
        {
            Point[] ring = [.. side, Centre(side[^1])];
            foreach (var (a, b) in ring.Zip(ring.Skip(1)))
                port.AddRange(isBow ? [Centre(side[0]), a, b] : [Centre(side[0]), b, a]);
        }
        Point[][] solid = [.. port.Chunk(3).Where(triangle => triangle.Any(point => point.Y != 0))];
        return
        [
            .. solid.SelectMany(triangle => triangle),
            .. solid.SelectMany(triangle => triangle.Reverse().Select(point => point.Mirrored)),
        ];
    }

    /// <summary>Joins two outlines, matching points mostly by height, since that is how offsets correspond.</summary>
    private static void Zip(List<Point> corners, Point[] aft, Point[] fore)
    {
        static double[] Progress(Point[] line)
        {
            var along = new double[line.Length];
            for (int i = 1; i < line.Length; i++)
                along[i] =
                    along[i - 1]
                    + Math.Abs(line[i].Z - line[i - 1].Z)
                    + 0.05 * Math.Abs(line[i].Y - line[i - 1].Y)
                    + 1e-12;
            return Array.ConvertAll(along, each => each / along[^1]);
        }
        double[] a = Progress(aft),
            f = Progress(fore);
        for (int i = 0, j = 0; i + 1 < aft.Length || j + 1 < fore.Length; )
        {
            if (j + 1 == fore.Length || (i + 1 < aft.Length && a[i] + a[i + 1] <= f[j] + f[j + 1]))
                corners.AddRange(aft[i], aft[++i], fore[j]);
            else
                corners.AddRange(aft[i], fore[j + 1], fore[j++]);
        }
    }
}
