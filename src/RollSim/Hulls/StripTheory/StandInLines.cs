namespace RollSim.Hulls;

/// <summary>
/// An underwater body, alike fore and aft, of equal strips on a level keel. Its waterline is b = (B/2)·(1 − |2x/L|^p),
/// and its sections are the superellipses |y/b|^n + |z/T|^n = 1. Volume and KM are those of the strips as solved.
/// </summary>
internal sealed class StandInLines
{
    /// <summary>As many as a lines plan has. It is odd, so that one lies amidships.</summary>
    private const int StripCount = 21;

    /// <summary>Straight sides from keel to waterline, which follow a circle within 0.2 % of its radius.</summary>
    private const int SideCount = 16;

    /// <summary>The waterplane coefficient of a rhombus, p = 1.</summary>
    private const double FinestWaterline = 0.5;

    /// <summary>The greatest 1/n: a hollow V that fills a quarter of its rectangle, as over a deep keel.</summary>
    private const double HollowestSection = 1.65;

    /// <summary>This many bisections leave a relative error of 10⁻⁹.</summary>
    private const int Halvings = 30;

    /// <summary>Each strip's share of the beam, from aft.</summary>
    private readonly double[] breadths;

    /// <summary>The port half of a section of unit half-breadth and draft, with z from the waterline.</summary>
    private readonly Point[] unitSection;

    /// <param name="size">The main dimensions and the volume.</param>
    /// <param name="fullness">p/(p + 1), which is the waterplane coefficient of the smooth waterline.</param>
    private StandInLines(Dimensions size, double fullness)
    {
        Size = size;
        breadths = Breadths(fullness);
        WaterplaneCoefficient = breadths.Average();
        unitSection = SectionFilling(size.BlockCoefficient / WaterplaneCoefficient);
        MidshipCoefficient = Area(unitSection);

        double kb = size.Draft * (1 + MomentOfArea(unitSection) / MidshipCoefficient);
        double inertia = StripWidth * breadths.Sum(share => Math.Pow(share * size.Beam, 3)) / 12;
        double volume = WaterplaneCoefficient * MidshipCoefficient * size.Length * size.Beam * size.Draft;
        Km = kb + inertia / volume;
    }

    /// <summary>The block coefficient of the hollowest sections under the finest waterline.</summary>
    public static double MinBlockCoefficient => FinestWaterline * Area(Superellipse(HollowestSection));

    public Dimensions Size { get; }

    public double WaterplaneCoefficient { get; }

    public double MidshipCoefficient { get; }

    public double Km { get; }

    public double StripWidth => Size.Length / StripCount;

    /// <summary>The middle of each strip, forward of amidships.</summary>
    public double[] Stations => [.. Enumerable.Range(0, StripCount).Select(i => Along(i) * Size.Length / 2)];

    /// <summary>
    /// The lines with the volume whose KM is nearest to that wanted. At one volume a fuller waterline has finer
    /// sections, and both raise the metacentre.
    /// </summary>
    public static StandInLines Nearest(Dimensions size, double km)
    {
        double block = size.BlockCoefficient;
        double minArea = Area(Superellipse(HollowestSection));
        double FullnessFor(double waterplane) =>
            Numeric.Bisect(fullness => Breadths(fullness).Average() >= waterplane, FinestWaterline, 1, Halvings);

        double finest = FullnessFor(block);
        double fullest = FullnessFor(block / minArea);
        bool IsHighEnough(double fullness) => new StandInLines(size, fullness).Km >= km;
        return new(size, Numeric.Bisect(IsHighEnough, finest, fullest, Halvings));
    }

    /// <summary>The port half of the strip at a place, from the keel up, with z from the waterline.</summary>
    public Point[] HalfSection(double x)
    {
        int strip = (int)Math.Round(x / StripWidth) + StripCount / 2;
        double halfBreadth = breadths[strip] * Size.Beam / 2;
        return Array.ConvertAll(unitSection, point => new Point(0, point.Y * halfBreadth, point.Z * Size.Draft));
    }

    /// <summary>The port half of a superellipse with a section's beam, draft and area, from the keel up.</summary>
    public static Point[] HalfSection(HullSection section)
    {
        Point[] unit = SectionFilling(section.Area / (section.Beam * section.Draft));
        return Array.ConvertAll(unit, point => new Point(0, point.Y * section.Beam / 2, point.Z * section.Draft));
    }

    /// <summary>From −1 at the stern to 1 at the bow.</summary>
    private static double Along(int strip) => (2.0 * strip + 1 - StripCount) / StripCount;

    private static double[] Breadths(double fullness)
    {
        double exponent = fullness / (1 - fullness);
        return [.. Enumerable.Range(0, StripCount).Select(i => 1 - Math.Pow(Math.Abs(Along(i)), exponent))];
    }

    private static Point[] SectionFilling(double area)
    {
        bool IsFineEnough(double hollowness) => Area(Superellipse(hollowness)) <= area;
        return Superellipse(Numeric.Bisect(IsFineEnough, 0, HollowestSection, Halvings));
    }

    /// <summary>The hollowness is 1/n: 0 for a rectangle, ½ for an ellipse and 1 for a V.</summary>
    private static Point[] Superellipse(double hollowness)
    {
        var points = new Point[SideCount + 1];
        points[0] = new(0, 0, -1);
        for (int i = 1; i < SideCount; i++)
        {
            var (sin, cos) = Math.SinCos(Math.PI / 2 * i / SideCount);
            points[i] = new(0, Math.Pow(sin, 2 * hollowness), -Math.Pow(cos, 2 * hollowness));
        }
        points[^1] = new(0, 1, 0);
        return points;
    }

    /// <summary>∫y·dz.</summary>
    private static double Area(Point[] outline)
    {
        double area = 0;
        for (int i = 1; i < outline.Length; i++)
            area += (outline[i - 1].Y + outline[i].Y) / 2 * (outline[i].Z - outline[i - 1].Z);
        return area;
    }

    /// <summary>∫y·z·dz, by Simpson's rule, which is exact on a straight side.</summary>
    private static double MomentOfArea(Point[] outline)
    {
        double moment = 0;
        for (int i = 1; i < outline.Length; i++)
        {
            Point from = outline[i - 1];
            Point to = outline[i];
            Point middle = (from + to) * 0.5;
            moment += (from.Y * from.Z + 4 * middle.Y * middle.Z + to.Y * to.Z) / 6 * (to.Z - from.Z);
        }
        return moment;
    }

    /// <summary>The main dimensions, m, and the displaced volume, m³.</summary>
    public sealed record Dimensions(double Length, double Beam, double Draft, double Volume)
    {
        public double BlockCoefficient => Volume / (Length * Beam * Draft);
    }
}
