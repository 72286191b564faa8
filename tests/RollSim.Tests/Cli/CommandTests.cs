using System.Text.Json.Nodes;

namespace RollSim.Tests.Cli;

/// <summary>The command as a user meets it: examples, files written, and refusals.</summary>
public class CommandTests : InScratch
{
    [Theory]
    [InlineData("dtmb5415-storm.yaml")]
    [InlineData("parametric-storm.yaml")]
    public void The_headline_variants_agree_at_small_amplitude_and_the_natural_frequency(string example)
    {
        Scenario storm = Scenario.Load(Path.Combine(Repository, "scenarios", example));
        double[] ratios = [.. storm.Cases.Select(each => Simulator.EquivalentDamping(each.Case, [Deg(2)])[0])];
        Assert.Equal(3, ratios.Length);
        Assert.All(ratios, ratio => Within(0.002, ratios[0], ratio));
    }

    [Fact]
    public void New_overwrites_nothing()
    {
        Here.Write("new/ships/dtmb5415.yaml", "mine");
        Here.Tool("new", "-o", Here["new"]).IsRefused("dtmb5415.yaml", "nothing was written");
        string[] present = Directory.GetFiles(Here["new"], "*", SearchOption.AllDirectories);
        Assert.Equal([Here["new/ships/dtmb5415.yaml"]], present);
    }

    [Fact]
    public void New_suggests_the_example_that_was_meant() =>
        Here.Tool("new", "free-decai").IsRefused("Did you mean 'free-decay'");

    [Fact]
    public void A_run_writes_the_promised_files_and_keys()
    {
        Outcome outcome = Here.Run(StormYaml + "compare: {a: {}, b: {sea: {heading: 60}}}").Succeeds();
        string[] keys =
        [
            "name",
            "parameters",
            "natural_period_s",
            "roll_mean_deg",
            "roll_std_deg",
            "roll_max_deg",
            "steady_amplitude_deg",
            "wave_height_m",
            "failures",
            "exposure_h",
            "failure_rate_per_h",
            "capsizes",
            "capsize_time_s",
            "roll_std_change_deg",
        ];
        JsonObject second = outcome.Summary["cases"][1].AsObject();
        Assert.All(keys, key => Assert.True(second.ContainsKey(key), key));
        Assert.Equal(1, outcome.Number("format"));

        string series = outcome.Read("timeseries.csv");
        Assert.StartsWith("case,time_s,wave_m,roll_deg,roll_rate_deg_s,", series, StringComparison.Ordinal);
        string[] caseRows = Rows(outcome, "cases.csv");
        Assert.All(caseRows, row => Assert.Equal(caseRows[0].Split(',').Length, row.Split(',').Length));
        Assert.Equal(1 + 2 * 40, Rows(outcome, "realizations.csv").Length);
        Assert.StartsWith("<svg", outcome.Read("plots/gz.svg"), StringComparison.Ordinal);
        Mentions([outcome.Output], "'b' rolls", "less than 'a'");
    }

    [Fact]
    public void A_sweep_writes_its_time_series_only_on_request_and_says_each_warning_once()
    {
        const string yaml = """
            ship: {displacement: 500 t, gm: 1, roll_period: 5}
            damping: {type: constant, ratio: 0.1}
            time: {duration: 9}
            sweep: {initial.roll: [1, 2, 3]}
            """;
        Outcome outcome = Here.Run(yaml).Succeeds();
        Assert.False(File.Exists(Path.Combine(outcome.Folder, "timeseries.csv")));
        Assert.Single(outcome.Warnings);

        Outcome requested = Here.Run(yaml, "--timeseries");
        Assert.Contains("initial.roll=3,", requested.Read("timeseries.csv"), StringComparison.Ordinal);
    }

    [Fact]
    public void Bad_input_leaves_earlier_results_as_they_were()
    {
        string before = Here.Run(DecayYaml, "-o", Here["out"]).Succeeds().Read("summary.json");
        Outcome refused = Here.Run(DecayYaml, "--set", "ship.gm=soft", "-o", Here["out"])
            .IsRefused("--set 'ship.gm=soft'");
        Assert.Equal(before, refused.Read("summary.json"));
        Assert.DoesNotContain(" at RollSim", refused.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("rnu x.yaml", "Did you mean 'run'")]
    [InlineData("run x.yaml --thread 2", "Did you mean '--threads'")]
    [InlineData("run x.yaml --threads none", "whole number")]
    [InlineData("decay x.csv --at 5,91", "'91', but must be from 0.001 to 90")]
    [InlineData("decay x.csv --at 5m", "not a unit of an angle")]
    [InlineData("run nowhere.yaml", "no such file")]
    public void A_wrong_command_line_is_explained(string line, string words) =>
        Here.Tool(line.Split(' ')).IsRefused(words);

    private static string[] Rows(Outcome outcome, string table) => outcome.Read(table).TrimEnd().Split('\n');
}
