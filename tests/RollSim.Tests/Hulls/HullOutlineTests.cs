using RollSim.Inspection;
using static RollSim.Tests.Hulls.HullSamples;

namespace RollSim.Tests.Hulls;

/// <summary>The hull as it is drawn.</summary>
public class HullOutlineTests : InScratch
{
    private const string Yaml = "ship: {hull: {file: box.stl}, draft: 5, kg: 7, roll_period: 10}";

    [Fact]
    public void A_heeled_box_is_drawn_with_its_deck_edge_and_far_bilge_on_the_water()
    {
        Here.Write("box.stl", BoxFiles["box.stl"]);
        Ship ship = Scenario.Parse(Yaml + "\ntime: {duration: 9}", Here.Folder).Cases[0].Case.Ship;
        double heel = Math.Atan(0.5);
        HeeledSection section = ship.InspectHull().MidshipAt(heel);

        var points = section.Lines.SelectMany(line => line.X.Zip(line.Y)).OrderBy(point => point.First).ToArray();
        Near(0, points[0].Second, 1e-3);
        Near(0, points[^1].Second, 1e-3);
        Near(10 * Math.Cos(heel) + 3 * Math.Sin(heel), points[^1].First, 1e-6);
        Near(2 * Math.Cos(heel), section.HeightOfG, 1e-3);
    }

    [Fact]
    public void Check_draws_the_hull()
    {
        Here.Write("box.stl", BoxFiles["box.stl"]);
        Outcome check = Here.Check(Yaml).Succeeds();
        Assert.Contains("waterline 5.00 m", check.Read("plots/hull-body-plan.svg"), StringComparison.Ordinal);
        Assert.Contains("Midship section at 26.6", check.Read("report.html"), StringComparison.Ordinal);
    }
}
