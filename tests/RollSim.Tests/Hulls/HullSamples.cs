using System.Text;
using RollSim.Hulls;

namespace RollSim.Tests.Hulls;

/// <summary>A box barge 100 m by 20 m by 10 m, as triangles and in each file format.</summary>
internal static class HullSamples
{
    /// <summary>Tonnes of sea water, at the draft of 5 m that the tests use.</summary>
    public const double BoxTonnes = 100 * 20 * 5 * 1.025;

    /// <summary>B²/12d at that draft.</summary>
    public const double BoxBm = 20.0 * 20 / (12 * 5);

    /// <summary>KB + BM − KG at that draft, with a KG of 7 m.</summary>
    public const double BoxGm = 2.5 + BoxBm - 7;

    public static readonly Dictionary<string, string> BoxFiles = new()
    {
        ["box.stl"] = Stl(Box()),
        ["box.obj"] = """
            v -50 -10 0
            v 50 -10 0
            v 50 10 0
            v -50 10 0
            v -50 -10 10
            v 50 -10 10
            v 50 10 10
            v -50 10 10
            f 4/1/1 3/1/1 2/1/1 1/1/1
            f -4 -3 -2 -1
            f 1 2 6 5
            f 2 3 7 6
            f 3 4 8 7
            f 4 1 5 8

            """,
        ["offsets.csv"] = """
            x,z,half breadth
            0,0,10
            0,10,10
            40,0,10
            40,4,10
            40,10,10
            100,0,10
            100,10,10

            """,
        ["box.hul"] = """
            4.19
            A box
            5.0 0.0 100.0 0.0
            2
            25 25
            2
            0 2 0
            0 0 0 10 10 10
            1 2 0
            0 0 0 10
            10 10
            2 2 0
            0 0 0 10 10 10
            2.0 1.0 1.0
            *** End of file ***

            """,
        ["geomet.out"] = """
            2 T 5.0
            -50 3 0
            0 10 10
            0 0 10
            50 3 0
            0 10
            10 0 0 10

            """,
    };

    public static List<Point> Box(double depth = 10)
    {
        Point[] Side(double x) => [new(x, 10, 0), new(x, 10, depth)];
        return Loft.Corners([Side(-50), Side(50)]);
    }

    /// <summary>The wall-sided formula, which is exact for the box until its deck edge goes under.</summary>
    public static double BoxLever(double heel) => Math.Sin(heel) * (BoxGm + BoxBm / 2 * Math.Pow(Math.Tan(heel), 2));

    public static Flotation Afloat(List<Point> corners, double draft) => new(new HullMesh(corners, baseline: 0), draft);

    public static string Stl(IEnumerable<Point> corners)
    {
        var text = new StringBuilder("solid hull\n");
        foreach (Point[] triangle in corners.Chunk(3))
        {
            text.Append("facet normal 0 0 0\n outer loop\n");
            foreach (Point corner in triangle)
                text.Append(Invariant($"  vertex {corner.X} {corner.Y} {corner.Z}\n"));
            text.Append(" endloop\nendfacet\n");
        }
        return text.Append("endsolid hull\n").ToString();
    }

    /// <summary>Its title starts as a text file does, as some programs write it.</summary>
    public static byte[] BinaryStl(List<Point> corners)
    {
        List<byte> bytes = [.. "solid"u8, .. new byte[75], .. BitConverter.GetBytes(corners.Count / 3)];
        Point noNormal = default;
        foreach (Point[] triangle in corners.Chunk(3))
        {
            foreach (Point point in triangle.Prepend(noNormal))
            {
                bytes.AddRange(BitConverter.GetBytes((float)point.X));
                bytes.AddRange(BitConverter.GetBytes((float)point.Y));
                bytes.AddRange(BitConverter.GetBytes((float)point.Z));
            }
            bytes.AddRange(new byte[2]);
        }
        return [.. bytes];
    }
}
