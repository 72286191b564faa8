using RollSim.Hulls;
using RollSim.IO.Formats;
using static RollSim.Tests.Hulls.HullSamples;

namespace RollSim.Tests.Hulls;

/// <summary>Hulls as a C# program uses them, with no scenario.</summary>
public class HullLibraryTests : InScratch
{
    [Fact]
    public void A_box_in_fresh_water_has_its_closed_form_hydrostatics_and_particulars()
    {
        Hull hull = Read("feet.stl", Stl(Box().Select(point => point * (1 / 0.3048))), new() { Scale = 0.3048 });
        FloatingHull box = hull.AtDisplacement(1e7, kg: 7, waterDensity: 1000);
        Near(5, box.Draft, 1e-8);
        Near(10_000, box.Volume, 1e-4);
        Near(2000, box.WaterplaneArea, 1e-6);
        Near(0, box.Lcb, 1e-8);
        Near(2.5, box.Kb, 1e-8);
        Near(BoxGm, box.Gm, 1e-8);
        Near(BoxLever(Deg(20)), box.Gz.Lever(Deg(20)), 1e-5);

        Particulars known = box.Particulars(
            new()
            {
                BilgeKeels = new() { Span = Math.Sqrt(8), Length = 30 },
            }
        );
        Assert.Equal(1000, known.WaterDensity);
        Assert.Equal(7, known.Kg);
        Near(1, known.BlockCoefficient, 1e-8);
        Near(Math.Atan(0.5), known.DeckImmersesAt, 1e-4);
        Near(double.Hypot(10 + 1, 7 + 1), known.BilgeKeels.Radius, 1e-8);
    }

    [Fact]
    public void Strip_theory_gives_a_box_the_sway_force_that_Haskind_ties_to_its_damping()
    {
        FloatingHull box = Read("box.obj", BoxFiles["box.obj"]).AtDraft(5, kg: 7);
        Hydrodynamics strip = box.SolveStripTheory();
        Radiation row = strip.Radiation[47];
        WaveLoad beamSea = strip.WaveLoads.Single(load =>
            load.Frequency == row.Frequency && Math.Abs(load.Heading - Deg(90)) < 1e-9
        );
        double forceSquared = Math.Pow(beamSea.Force.Magnitude, 2);
        Within(0.03, row.Frequency * forceSquared / (1025 * 9.81 * 9.81 * 100), row.B22);
    }

    [Fact]
    public void Repairs_and_missing_topsides_come_as_warnings()
    {
        List<Point> offCentre = Box(depth: 5).ConvertAll(point => point + new Point(0, 3, 0));
        FloatingHull box = Read("low.stl", Stl(offCentre)).AtDraft(5, kg: 7);
        Near(3, Warns(box.Warnings, "hull_centred").Numbers["centreline_y_m"], 1e-9);
        Warns(box.Warnings, "hull_no_topsides");
        Assert.Null(box.Gz);
    }

    [Fact]
    public void A_table_is_read_by_the_columns_units_and_baseline_given()
    {
        var options = new HullFileOptions
        {
            Columns = new Dictionary<string, string>
            {
                ["x"] = "along",
                ["y"] = "out",
                ["z"] = "up",
            },
            Units = new Dictionary<string, string> { ["y"] = "mm" },
            Baseline = 1,
        };
        Hull hull = Read("box.csv", "up,out,along\n0,10000,0\n10,10000,0\n0,10000,100\n10,10000,100\n", options);
        Near(BoxTonnes * 1000, hull.AtDraft(4, kg: 6).Displacement, 1e-3);
    }

    [Fact]
    public void A_bad_hull_is_blamed_on_its_file_and_a_bad_loading_on_its_key()
    {
        string athwart = Stl(Box().Select(point => new Point(point.Y, -point.X, point.Z)));
        Refused(() => Read("athwart.stl", athwart), "athwart.stl", "x forward");

        Hull hull = Read("box.stl", BoxFiles["box.stl"]);
        Assert.Equal("ship.draft", Assert.Throws<ModelException>(() => hull.AtDraft(11, kg: 7)).Key);
        Assert.Equal("ship.kg", Assert.Throws<ModelException>(() => hull.AtDraft(5, kg: double.NaN)).Key);
        Assert.Equal("ship.displacement", Assert.Throws<ModelException>(() => hull.AtDisplacement(3e7, kg: 7)).Key);
    }

    private Hull Read(string name, string text, HullFileOptions options = null)
    {
        Here.Write(name, text);
        return HullFile.Read(Path.Combine(Here.Folder, name), options);
    }
}
