using System.Xml.Linq;
using OxyPlot;
using RollSim.Reports;
using RollSim.Reports.Charts;
using RollSim.Reports.Pages;
using RollSim.Reports.Ships;

namespace RollSim.Tests.Reports;

/// <summary>What the reports and the terminal show.</summary>
public class ReportTests : InScratch
{
    private const string ShipWithoutGz = "ship: {displacement: 1 t, gm: 1, roll_period: 5}\n";

    [Fact]
    public void Thinning_keeps_the_peaks_and_the_order()
    {
        var random = new Random(1);
        double[] x = Numeric.Linspace(0, 1, 100_000);
        double[] y = [.. x.Select(_ => random.NextDouble())];
        y[31_415] = 7;
        y[92_653] = -7;

        List<DataPoint> points = Thinning.KeepPeaks(x, y, 500);

        Assert.InRange(points.Count, 400, 510);
        Assert.Equal(7, points.Max(point => point.Y));
        Assert.Equal(-7, points.Min(point => point.Y));
        Assert.Equal(points.OrderBy(point => point.X), points);
    }

    [Fact]
    public void A_line_with_nothing_to_draw_leaves_its_label_for_the_legend()
    {
        var chart = new Chart("rates", "Rates", "Speed", "Rate", logarithmic: true);
        chart.Line("fails", Pen.Of(0), [1, 2], [0.1, 1]);
        chart.Line("never seen", Pen.Of(1), [1, 2], [0, 0]);
        chart.KeyToLine("never seen", Pen.Of(1));
        Assert.Contains("never seen", chart.Svg, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(11.53921, 11.50512, 11.57333, "11.54 (11.51 to 11.57)")]
    [InlineData(8.27, 5.1, 13.4, "8.3 (5.1 to 13.4)")]
    [InlineData(8.27123, 8.27123, 8.27123, "8.27")]
    public void Digits_follow_the_interval(double value, double low, double high, string shown) =>
        Assert.Equal(shown, Show.Interval(new Estimate(value, low, high)));

    [Theory]
    [InlineData("sea.peak_period: [9, 11, 13]", "sweep-std.svg")]
    [InlineData("sea.peak_period: [9, 11], sea.significant_height: [2, 4, 6]", "sweep-std-map.svg")]
    [InlineData("speed: [0, 10 kn], sea.heading: [0, 90, 180]", "sweep-std-polar.svg")]
    [InlineData("damping.0.transition.shape: [step, gompertz]", "sweep-std.svg")]
    public void Each_kind_of_sweep_gets_its_plot_as_well_formed_SVG(string axes, string plot)
    {
        Outcome run = Here.Run(StormYaml + "sweep: {" + axes + "}").Succeeds();
        XDocument svg = XDocument.Parse(run.Read("plots/" + plot));
        Assert.Contains("(deg)", svg.Root.Value, StringComparison.Ordinal);
    }

    [Fact]
    public void A_program_checks_a_scenario_as_the_command_does()
    {
        string path = Here.Write("ship.yaml", ShipWithoutGz);
        Outcome command = Here.Tool("check", path).Succeeds();
        Scenario scenario = Scenario.LoadWithoutDuration(path);

        IReadOnlyList<Warning> warnings = scenario.Check();
        SavedReport saved = scenario.SaveCheck(Here["saved"]);

        Mentions(warnings, "No GZ curve");
        Assert.Equal(command.Warnings, warnings.Select(warning => warning.Text));
        Assert.Equal(warnings, saved.Warnings);
        Assert.Equal("The scenario is valid, and has 1 case.", saved.Answer[0]);
        Assert.Equal(command.Read("summary.json"), File.ReadAllText(saved.SummaryPath));
        Assert.Contains("Righting lever", File.ReadAllText(saved.ReportPath), StringComparison.Ordinal);
    }

    [Fact]
    public void Json_and_quiet_keep_standard_output_clean_but_not_the_warnings()
    {
        const string yaml = ShipWithoutGz + "time: {duration: 9}";
        Outcome json = Here.Run(yaml, "--json");
        Assert.Equal(json.Read("summary.json"), json.Output);

        Outcome quiet = Here.Run(yaml, "--quiet");
        Assert.Equal("", quiet.Output);
        Mentions([quiet.Errors], "warning: No GZ curve");
        Assert.DoesNotContain('\e', quiet.Errors);
    }

    [Fact]
    public void Help_has_an_example_and_the_version_is_plain()
    {
        Outcome version = Here.Spawn("dotnet", [Scratch.ToolDll, "--version"]).Succeeds();
        Assert.Matches(@"^\d+\.\d+\.\d+\s*$", version.Output);

        Outcome help = Here.Tool("run", "--help").Succeeds();
        Mentions([help.Output], "--replay", "Example:\n  rollsim run");
    }

    [Fact]
    public void What_is_made_up_is_said_in_the_answer_with_that_of_included_files()
    {
        Here.Write("ship.yaml", ShipYaml + "assumed: {hull: a guess}");
        string scenario = "include: ship.yaml\nassumed: {damping: <b>invented.}\n" + DecayYaml;
        Outcome run = Here.Run(scenario).Succeeds();
        Mentions(
            [run.Output, Here.Check(scenario).Succeeds().Output],
            "made up or assumed: hull (a guess); damping (<b>invented)."
        );
        Assert.Contains("damping (&lt;b&gt;invented)", run.Read("report.html"));
        Assert.Equal(2, run.Summary["assumed"].AsArray().Count);
    }

    [Fact]
    public void Variants_along_the_size_of_the_forcing_get_their_difference_against_amplitude()
    {
        string study =
            "\ncompare: {a: {}, b: {damping: [{type: polynomial, ratio: 0.1}]}}\nsweep: {initial.roll: [5, 10, 20]}";
        Assert.Contains("Amplitude with", Here.Run(DecayYaml + study).Succeeds().Read("plots/sweep-difference.svg"));
    }
}
