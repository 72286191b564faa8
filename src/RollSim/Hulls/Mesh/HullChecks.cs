namespace RollSim.Hulls;

/// <summary>Tells from a hull's sections that its file may not lie as was assumed.</summary>
internal static class HullChecks
{
    /// <summary>Metres. No ship is as long, so the file is probably in another unit.</summary>
    private const double LongestShip = 600;

    /// <summary>Enough for a few to fall on each end, and on a dome or fin.</summary>
    private const int StationCount = 20;

    /// <summary>Fraction of a section's height: above most bilges, and under most cambers.</summary>
    private const double NearEnd = 0.15;

    /// <summary>A ratio of breadths that uneven meshing does not reach.</summary>
    private const double ClearlyWider = 1.03;

    /// <summary>As many stations as a bulb takes up, whose sections are widest low down.</summary>
    private const int BulbStations = 2;

    /// <summary>Fraction of the height. Anything that hangs less far below the keel changes little.</summary>
    private const double MinAppendage = 0.015;

    /// <summary>Fraction of the height. Stations whose lowest points differ by less lie on a level keel.</summary>
    private const double LevelKeel = 0.003;

    /// <summary>Fraction of the length: how far from each end its breadth is taken.</summary>
    private const double AtTip = 0.005;

    /// <summary>A round end is half as broad at the tip as four times as far in; a transom more than this.</summary>
    private const double Squareness = 0.75;

    /// <summary>Fraction of the breadth. A narrower flat end may be a stem.</summary>
    private const double NarrowestTransom = 0.25;

    /// <summary>An axis that was stated is not doubted, nor is a stated baseline, for which pass null.</summary>
    public static IEnumerable<Warning> Of(HullMesh mesh, HullAxes axes, double? assumedBaseline)
    {
        double length = mesh.Bounds.Length;
        if (length > LongestShip)
            yield return new Warning(
                "hull_very_long",
                Invariant($"The hull is {length:0} m long. ")
                    + "If the file is in millimetres, give ship.hull.scale: 0.001.",
                ("length_m", length)
            );
        if (axes.Forward is null && LooksReversed(mesh))
            yield return new Warning(
                "hull_may_be_reversed",
                "The hull is square forward and pointed aft, so it may be going stern first. "
                    + "Give ship.hull.forward: -x if the bow is at the least x, or x if it is right as it is."
            );

        List<Segment>[] sections = [.. mesh.Bounds.Stations(StationCount).Select(mesh.Cut).Where(cut => cut.Count > 0)];
        if (axes.Up is null && LooksUpsideDown(sections))
            yield return new Warning(
                "hull_may_be_upside_down",
                "The hull's sections narrow upwards, so it may be floating on its deck. "
                    + "Give ship.hull.up: -z if the file's z points down, or z if it is right as it is."
            );
        else if (assumedBaseline is { } level && KeelAboveLowest(sections, mesh.Bounds) is { } keel)
            yield return BelowKeelWarning(keel, level + keel);
    }

    /// <summary>A ship's sections widen upwards, at least near its ends. Those under a deckhouse do not.</summary>
    private static bool LooksUpsideDown(List<Segment>[] sections)
    {
        int quarter = sections.Length / 4;
        bool[] widerBelow = Array.ConvertAll(sections, section => IsWider(section, NearEnd, 1 - NearEnd));
        int widerAbove = sections.Count(section => IsWider(section, 1 - NearEnd, NearEnd));
        bool atBothEnds = widerBelow.Take(quarter).Contains(true) && widerBelow.TakeLast(quarter).Contains(true);
        return atBothEnds && widerBelow.Count(isWider => isWider) >= quarter && widerAbove <= BulbStations;
    }

    /// <summary>Whether the hull has a transom forward and a point aft.</summary>
    private static bool LooksReversed(HullMesh mesh)
    {
        Bounds bounds = mesh.Bounds;
        double Breadth(double x) => 2 * mesh.Cut(x).Select(piece => piece.From.Y).DefaultIfEmpty().Max();
        double step = AtTip * bounds.Length;
        double forward = Breadth(bounds.High.X - step);
        bool isSquare = forward > Squareness * Breadth(bounds.High.X - 4 * step);
        bool isTransom = isSquare && forward > NarrowestTransom * bounds.Breadth;
        return isTransom && Breadth(bounds.Low.X + step) < forward / 2;
    }

    /// <summary>The height of the keel over the hull's lowest point; null unless something hangs below it.</summary>
    private static double? KeelAboveLowest(List<Segment>[] sections, Bounds hull)
    {
        if (sections.Length == 0)
            return null;
        double[] bottoms = Array.ConvertAll(sections, section => Extent(section).Low.Z - hull.Low.Z);
        int StationsAt(double level) => bottoms.Count(bottom => Math.Abs(bottom - level) < LevelKeel * hull.Height);

        // The keel is the lowest level that a good part of the length shares, or else the bottom amidships.
        double amidships = bottoms[bottoms.Length / 2];
        IEnumerable<double> levels = bottoms.Where(bottom => StationsAt(bottom) >= bottoms.Length / 3);
        double keel = levels.DefaultIfEmpty(amidships).Min();
        return keel > MinAppendage * hull.Height ? keel : null;
    }

    private static Bounds Extent(List<Segment> section) => Bounds.Of([.. section.SelectMany(piece => piece.Ends)]);

    /// <summary>Compares the breadths at two shares of the section's height.</summary>
    private static bool IsWider(List<Segment> section, double share, double otherShare)
    {
        Bounds extent = Extent(section);
        double breadth = HalfBreadth(section, extent.Low.Z + share * extent.Height);
        return breadth > ClearlyWider * HalfBreadth(section, extent.Low.Z + otherShare * extent.Height);
    }

    private static double HalfBreadth(List<Segment> section, double level)
    {
        double widest = 0;
        foreach (var (from, to) in section)
        {
            if ((from.Z < level) != (to.Z < level))
                widest = Math.Max(widest, Point.OnPlane(from, to, from.Z - level, to.Z - level).Y);
        }
        return widest;
    }

    private static Warning BelowKeelWarning(double depth, double keelLevel)
    {
        // Adding zero turns a negative zero into a plain one.
        double baseline = Math.Round(keelLevel, 3) + 0.0;
        return new Warning(
            "hull_below_keel",
            $"Draft and KG count from the hull's lowest point, which is {Plain(depth)} m below its keel, "
                + "as on a dome, fin or skeg. "
                + Invariant($"If yours count from the keel, give ship.hull.baseline: {baseline}."),
            ("depth_m", depth),
            ("keel_level_m", keelLevel)
        );
    }
}
