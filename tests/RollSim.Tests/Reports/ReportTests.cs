using System.Xml.Linq;
using RollSim.Reports;
using RollSim.Reports.Charts;

namespace RollSim.Tests.Reports;

public class ReportTests : InScratch
{
    [Fact]
    public void Thinning_keeps_the_peaks_and_the_order()
    {
        var random = new Random(1);
        double[] x = Numeric.Spaced(0, 1, 100_000),
            y = [.. x.Select(_ => random.NextDouble())];
        (y[31_415], y[92_653]) = (7, -7);
        var points = Thinning.KeepPeaks(x, y, 500);
        Assert.InRange(points.Count, 400, 510);
        Assert.Equal((7, -7), (points.Max(point => point.Y), points.Min(point => point.Y)));
        Assert.Equal(points.OrderBy(point => point.X), points);
    }

    [Theory]
    [InlineData(11.53921, 11.50512, 11.57333, "11.539 (11.505 to 11.573)")]
    [InlineData(8.27, 5.1, 13.4, "8.3 (5.1 to 13.4)")]
    [InlineData(8.27123, 8.27123, 8.27123, "8.27")]
    public void Digits_follow_the_interval(double value, double low, double high, string shown) =>
        Assert.Equal(shown, Show.Interval(new(value, low, high)));

    [Theory]
    [InlineData("sea.peak_period: [9, 11, 13]", "sweep-std.svg")]
    [InlineData("sea.peak_period: [9, 11], sea.significant_height: [2, 4, 6]", "sweep-std-map.svg")]
    [InlineData("speed: [0, 10 kn], sea.heading: [0, 90, 180]", "sweep-std-polar.svg")]
    [InlineData("damping.0.transition.shape: [step, gompertz]", "sweep-std.svg")]
    public void Each_kind_of_sweep_gets_its_plot_as_well_formed_SVG(string axes, string plot)
    {
        Outcome run = Here.Run(StormYaml + $"sweep: {{{axes}}}").Succeeds();
        Assert.Contains("(deg)", XDocument.Parse(run.Read("plots/" + plot)).Root.Value, StringComparison.Ordinal);
    }

    [Fact]
    public void Json_and_quiet_keep_standard_output_clean_but_not_the_warnings()
    {
        string yaml = "ship: {displacement: 1 t, gm: 1, roll_period: 5}\ntime: {duration: 9}";
        Outcome json = Here.Run(yaml, "--json"),
            quiet = Here.Run(yaml, "--quiet");
        Assert.Equal(json.Read("summary.json"), json.Output);
        Assert.Equal("", quiet.Output);
        Mentions([quiet.Errors], "warning: No GZ curve");
        Assert.DoesNotContain('\e', quiet.Errors);
    }

    [Fact]
    public void Help_has_an_example_and_the_version_is_plain()
    {
        Assert.Matches(@"^\d+\.\d+\.\d+\s*$", Here.Spawn("dotnet", [Scratch.ToolDll, "--version"]).Succeeds().Output);
        Mentions([Here.Tool("run", "--help").Succeeds().Output], "--replay", "Example:\n  rollsim run");
    }
}
