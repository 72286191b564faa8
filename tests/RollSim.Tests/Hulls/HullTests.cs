using System.Numerics;
using RollSim.Hulls;

namespace RollSim.Tests.Hulls;

public class HullTests : InScratch
{
    /// <summary>100 m by 20 m by 10 m.</summary>
    internal static List<Point> Box() => Prism((10, 0), (10, 10));

    internal static string Stl(IEnumerable<Point> corners) =>
        "solid hull\n"
        + string.Concat(
            corners
                .Chunk(3)
                .Select(triangle =>
                    "facet normal 0 0 0\n outer loop\n"
                    + string.Concat(triangle.Select(p => Invariant($"  vertex {p.X} {p.Y} {p.Z}\n")))
                    + " endloop\nendfacet\n"
                )
        )
        + "endsolid hull\n";

    internal static byte[] BinaryStl(List<Point> corners) =>
        [
            .. "solid"u8,
            .. new byte[75],
            .. BitConverter.GetBytes(corners.Count / 3),
            .. corners
                .Chunk(3)
                .SelectMany(triangle =>
                    new byte[12]
                        .Concat(
                            triangle
                                .SelectMany(p => new[] { p.X, p.Y, p.Z })
                                .SelectMany(value => BitConverter.GetBytes((float)value))
                        )
                        .Concat(new byte[2])
                ),
        ];

    internal static readonly Dictionary<string, string> BoxFiles = new()
    {
        ["box.stl"] = Stl(Box()),
        ["box.obj"] =
            "v -50 -10 0\nv 50 -10 0\nv 50 10 0\nv -50 10 0\nv -50 -10 10\nv 50 -10 10\nv 50 10 10\nv -50 10 10\nf 4/1/1 3/1/1 2/1/1 1/1/1\nf -4 -3 -2 -1\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\n",
        ["offsets.csv"] = "x,z,half breadth\n0,0,10\n0,10,10\n40,0,10\n40,4,10\n40,10,10\n100,0,10\n100,10,10\n",
        ["box.hul"] =
            "4.19\nA box\n5.0 0.0 100.0 0.0\n2\n25 25\n2\n0 2 0\n0 0 0 10 10 10\n1 2 0\n0 0 0 10\n10 10\n2 2 0\n0 0 0 10 10 10\n2.0 1.0 1.0\n*** End of file ***\n",
        ["geomet.out"] = "2 T 5.0\n-50 3 0\n0 10 10\n0 0 10\n50 3 0\n0 10\n10 0 0 10\n",
    };

    private static List<Point> Prism(params (double Y, double Z)[] side) =>
        Loft.Corners(new[] { -50.0, 50 }.Select(x => side.Select(point => new Point(x, point.Y, point.Z)).ToArray()));

    private Outcome Check(string hull, string loading = "draft: 5, kg: 7") =>
        Here.Check($"ship: {{hull: {{{hull}}}, {loading}, roll_period: 10}}");

    private static void IsTheBox(Outcome check)
    {
        Near(10_250, check.Succeeds().Number("ship.displacement_t"), 0.01);
        Near(2.5 + 20.0 / 3 - 7, check.Number("ship.gm_m"), 1e-5);
        Near(
            Math.Sin(Deg(20)) * (13.0 / 6 + 10.0 / 3 * Math.Pow(Math.Tan(Deg(20)), 2)),
            check.Number("ship.gz.20.gz_m"),
            1e-5
        );
        Near(-2, check.Number("ship.gz.90.gz_m"), 1e-5);
        Near(Angle.ToDegrees(Math.Atan(0.5)), check.Number("ship.deck_edge_deg"), 0.01);
    }

    [Fact]
    public void A_box_in_every_format_has_the_wall_sided_formulas_stability()
    {
        foreach (var (name, text) in BoxFiles)
            IsTheBox(Check($"file: {Here.Write(name, text)}"));
        IsTheBox(
            Check(
                $"file: {Here.Write("mm.stl", BinaryStl(Box().ConvertAll(p => p * 1000 - new Point(0, 0, 5000))))}, scale: 0.001",
                "displacement: 10250 t, kg: 7"
            )
        );
        Assert.Empty(Check("file: offsets.csv").Warnings);
    }

    [Fact]
    public void Flipped_open_half_and_off_centre_meshes_are_mended_and_named()
    {
        Point[][] facets = [.. Box().Chunk(3)];
        (string Word, IEnumerable<Point[]> Facets)[] spoilt =
        [
            ("faced inwards", facets.Select(facet => facet.Reverse().ToArray())),
            ("faced inwards", facets.Select((facet, i) => i % 3 == 0 ? [.. facet.Reverse()] : facet)),
            ("opening", facets.Where(facet => facet.Any(p => p.Z < 10))),
            ("mirrored", facets.Where(facet => facet.All(p => p.Y <= 0))),
            ("mirrored", facets.Where(facet => facet.All(p => p.Y >= 0) && facet.Any(p => p.Z < 10))),
            ("its middle", facets.Select(facet => Array.ConvertAll(facet, p => p + new Point(9, 10, 0)))),
            (
                "opening",
                facets.Select((facet, i) => i == 1 ? Array.ConvertAll(facet, p => p + new Point(1e-3, 0, 0)) : facet)
            ),
        ];
        foreach (var (word, mesh) in spoilt)
        {
            Outcome check = Check($"file: {Here.Write("spoilt.stl", Stl(mesh.SelectMany(facet => facet)))}").Succeeds();
            Near(10_250, check.Number("ship.displacement_t"), 1);
            Near(63.81, check.Number("ship.vanishing_angle_deg"), 0.05);
            Mentions(check.Warnings, word);
        }
        Check(
                $"file: {Here.Write("open.stl", Stl(facets.Where(facet => facet.Any(p => p.X > -50)).SelectMany(facet => facet)))}"
            )
            .IsRefused("open or folded below the waterline");
        Check($"file: {Here.Write("turned.stl", Stl(Box().Select(p => new Point(p.Y, -p.X, p.Z))))}")
            .IsRefused("x forward");
    }

    [Fact]
    public void A_loading_that_capsizes_the_hull_is_blamed_on_KG()
    {
        Here.Write("box.stl", BoxFiles["box.stl"]);
        Check("file: box.stl", "draft: 5, kg: 14").IsRefused("GM is -4.833 m", "ship.kg");
    }

    [Fact]
    public void A_hull_that_stops_at_the_waterline_gives_GM_but_no_curve()
    {
        Outcome check = Check($"file: {Here.Write("low.stl", Stl(Prism((10, 0), (10, 5))))}").Succeeds();
        Near(13.0 / 6, check.Number("ship.gm_m"), 1e-5);
        Assert.Null(check.Summary["ship"]["vanishing_angle_deg"]);
        Mentions(check.Warnings, "stops at the waterline");
    }

    [Fact]
    public void A_cone_has_the_lever_of_any_body_of_revolution()
    {
        Point[] Ring(double x, double radius) =>
            [
                .. Numeric
                    .Spaced(0, Math.PI, 91)
                    .Select(angle => new Point(x, radius * Math.Abs(Math.Sin(angle)), 8 - radius * Math.Cos(angle))),
            ];
        var cone = new Stability(new(new(Loft.Corners([Ring(0, 8), Ring(60, 4)]), 0), 6), 6.5);
        Assert.All(new[] { 30.0, 90, 150 }, degrees =>
            Near(1.5 * Math.Sin(Deg(degrees)), cone.Gz.Lever(Deg(degrees)), 2e-3)
        );
    }

    [Fact]
    public void On_its_side_a_wedge_trims_until_buoyancy_is_under_G()
    {
        // At 90° the deck's slope is the plan of a wall-sided body, whose sinkage and trim follow from two linear equations.
        static double Depth(double x) => 10 - x / 12;
        double Moment(int power) => Integrate(x => Depth(x) * Math.Pow(x - 30, power), 0, 60);
        double determinant = Moment(0) * Moment(2) - Moment(1) * Moment(1),
            volume = 60 * 12 * 3,
            level = volume * Moment(2) / determinant,
            slope = -volume * Moment(1) / determinant;
        double centre = Integrate(x => (level + slope * (x - 30)) * Depth(x) * Depth(x) / 2, 0, 60) / volume;
        var wedge = new Flotation(
            new(
                Loft.Corners([
                    [new(0, 6, 0), new(0, 6, 10)],
                    [new(60, 6, 0), new(60, 6, 5)],
                ]),
                0
            ),
            3
        );
        Near(centre - 3, new Stability(wedge, 3).Gz.Lever(Math.PI / 2), 0.01);
        Assert.True(Math.Abs(Integrate(x => Depth(x) * Depth(x) / 2, 0, 60) / Moment(0) - centre) > 0.1);
    }

    [Fact]
    public void A_keel_emerges_where_the_geometry_says_and_a_sweep_shares_the_hulls_work()
    {
        Here.Write("box.stl", BoxFiles["box.stl"]);
        var sweep = Scenario.Parse(
            "ship: {hull: {file: box.stl}, draft: 5, kg: 7, gyradius: 7, bilge_keels: {span: 1, length: 30}, hydrodynamics: {method: strip}}\ntime: {duration: 9}\nsweep: {ship.gyradius: [7, 8]}",
            Here.Folder
        );
        Ship first = sweep.Cases[0].Case.Ship,
            second = sweep.Cases[1].Case.Ship;
        Near(Math.Atan((5 + Math.Sqrt(0.125)) / (10 + Math.Sqrt(0.125))), first.Particulars.BilgeKeels.EmergesAt, 1e-4);
        Assert.Same(first.Gz, second.Gz);
        Assert.Same(first.Hydrodynamics.Data.Radiation, second.Hydrodynamics.Data.Radiation);
    }

    [Fact]
    public void Strip_theory_obeys_symmetry_and_Haskind_through_the_irregular_frequencies()
    {
        var flow = new SectionFlow(SectionPanels.Of(new Flotation(new(Box(), null), 5).Wetted(10)));
        double previous = double.PositiveInfinity;
        foreach (double w in Numeric.Spaced(0.3, 2.6, 116))
        {
            var (radiation, loads) = flow.Solve(w, 9.81, [Math.PI / 2, 0]);
            Near(
                0,
                (radiation[0, 1] - radiation[1, 0]).Magnitude,
                0.01 * Math.Sqrt(radiation[0, 0].Magnitude * radiation[1, 1].Magnitude)
            );
            Within(0.03, w * radiation[0, 0].Imaginary, w * Math.Pow(loads[0, 0].Magnitude / 9.81, 2));
            Near(
                w * radiation[1, 1].Imaginary,
                w * Math.Pow(loads[1, 0].Magnitude / 9.81, 2),
                0.002 * w * radiation[1, 1].Magnitude
            );
            Assert.Equal(Complex.Zero, loads[1, 1]);

            // The first odd irregular frequency of this box is 1.83 rad/s, where the damping must go on falling smoothly.
            if (w > 1.5)
                Assert.InRange(radiation[0, 0].Imaginary / previous, 0.93, 1);
            previous = radiation[0, 0].Imaginary;
        }
    }

    [Fact]
    public void A_half_circle_has_its_known_added_mass_and_no_roll_moment()
    {
        Point[] arc =
        [
            .. Numeric.Spaced(0, Math.PI / 2, 61).Select(angle => new Point(0, Math.Sin(angle), -Math.Cos(angle))),
        ];
        var flow = new SectionFlow(SectionPanels.Of(arc.Zip(arc.Skip(1))));
        Within(0.01, Math.PI / 2, -flow.Solve(0.02, 9.81, []).Radiation[0, 0].Real);
        Near(0, flow.Solve(2, 9.81, []).Radiation[1, 1].Magnitude, 1e-4);
    }

    [Fact]
    public void In_long_waves_strip_theory_gives_the_moment_of_the_wave_slope()
    {
        Ship ship = (
            Ship.FromPeriod(1.025e7, 13.0 / 6, 10) with
            {
                Particulars = new() { Draft = 5, Kg = 7 },
            }
        ).WithHydrodynamics(StripTheory.Solve(new(new(Box(), null), 5), 1025, 9.81));
        double w = ship.Hydrodynamics.Moments.Lowest;
        Near(
            0,
            (
                ship.Hydrodynamics.Moments.At(w, Math.PI / 2) / new Complex(0, -ship.Stiffness * w * w / 9.81) - 1
            ).Magnitude,
            0.02
        );
    }
}
