namespace RollSim.Tests.IO;

/// <summary><c>--set</c> where a part of the path has dots of its own.</summary>
public class OverrideTests : InScratch
{
    private const string Swell = "\nsea: {type: regular, height: 2, period: 11}\ntime: {duration: 9}\n";

    [Theory]
    [InlineData("sea.period: {from: 8, to: 12, step: 1}", "sweep.sea.period.step=2", 3)]
    [InlineData("sea.period: {from: 8, to: 12, count: 2}", "sweep.sea.period.step=0.5", 9)]
    [InlineData("sea.period: {from: 8, to: 12, step: 1}", "sweep.sea.period.count=2", 2)]
    [InlineData("sea.period: [8, 9]", "sweep.solver.step=[0.05, 0.1]", 4)]
    [InlineData("solver.step: {from: 0.05, to: 0.1, step: 0.05}", "sweep.solver.step.step=0.01", 6)]
    public void A_step_or_count_replaces_the_spacing(string axis, string change, int cases)
    {
        string file = Here.Write("swept.yaml", ShipYaml + Swell + $"sweep:\n  {axis}\n");
        Assert.Equal(cases, Scenario.Load(file, [change]).Cases.Count);
    }

    [Fact]
    public void A_variant_with_a_dot_in_its_name_can_be_changed()
    {
        const string variants = "compare: {keels 0: {speed: 1 kn}, keels 0.4 m: {speed: 2 kn}}";
        Scenario scenario = Scenario.Load(Here.Write("dots.yaml", ShipYaml + Swell + variants));
        NumericKey key = NumericKey.AllOf(scenario).Single(each => each.Variant == "keels 0.4 m");

        Scenario changed = scenario.With($"{key.Path}=5 m/s", "compare.keels 0.speed=3 m/s");

        Assert.Equal([3, 5], changed.Cases.Select(each => each.Case.Speed));
    }

    [Fact]
    public void A_point_with_a_dot_in_its_name_can_be_set_and_swept()
    {
        const string more = """
            points: {No. 1 crane: {above_keel: 20}}
            sweep: {points.No. 1 crane.above_keel: [15, 25]}
            """;
        string file = Here.Write("dots.yaml", ShipYaml + Swell + more);
        Scenario scenario = Scenario.Load(file, ["ship.kg=7", "points.No. 1 crane.forward=30"]);

        Assert.Equal([15, 25], scenario.Cases.Select(each => each.Parameters[0].Number));
        Assert.All(scenario.Cases, each => Assert.Equal(30, Assert.Single(each.Case.Points).Forward));
    }

    [Fact]
    public void Each_extinction_coefficient_is_a_key_of_its_own()
    {
        Scenario scenario = Scenario.Parse(ShipYaml + Swell + "damping: [{type: polynomial, extinction: [0.1, 0.01]}]");
        NumericKey key = NumericKey
            .AllOf(scenario)
            .Single(each => each.Label.EndsWith("extinction b", StringComparison.Ordinal));
        double QuadraticOf(Scenario given) => ((PolynomialDamping)given.Cases[0].Case.Damping[0]).Quadratic;

        Within(1e-9, 2 * QuadraticOf(scenario), QuadraticOf(scenario.With(key.Setting(0.02))));
    }
}
