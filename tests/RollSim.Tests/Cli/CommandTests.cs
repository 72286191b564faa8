using RollSim.Cli;

namespace RollSim.Tests.Cli;

public class CommandTests : InScratch
{
    public static TheoryData<string> ExampleNames => [.. Examples.Names];

    [Theory]
    [MemberData(nameof(ExampleNames))]
    public void Every_example_is_written_runs_and_runs_again_from_its_results(string name)
    {
        Here.Tool("new", name, "-o", Here["new"]).Succeeds();
        Here.Tool("check", Here["new/scenario.yaml"]).Succeeds();
        Outcome first = Here.Tool("run", Here["new/scenario.yaml"]).Succeeds();
        Assert.True(first.Number("cases.0.roll_max_deg") >= 0);
        Assert.InRange(new FileInfo(Path.Combine(first.Folder, "report.html")).Length, 10_000, 2_000_000);
        Directory.Delete(Here["new"], recursive: true);
        Assert.Equal(first.Cases, Here.Tool("run", Path.Combine(first.Folder, "scenario.yaml")).Succeeds().Cases);
    }

    [Fact]
    public void The_headline_variants_agree_at_small_amplitude_and_the_natural_frequency()
    {
        double[] ratios =
        [
            .. Scenario
                .Load(Path.Combine(Repository, "scenarios/dtmb5415-storm.yaml"))
                .Cases.Select(each => Simulator.EquivalentDamping(each.Case, [Deg(2)])[0]),
        ];
        Assert.Equal(3, ratios.Length);
        Assert.All(ratios, ratio => Within(0.002, ratios[0], ratio));
    }

    [Fact]
    public void New_overwrites_nothing()
    {
        Here.Write("new/ships/dtmb5415.yaml", "mine");
        Here.Tool("new", "-o", Here["new"]).IsRefused("dtmb5415.yaml", "nothing was written");
        Assert.Equal(
            [Here["new/ships/dtmb5415.yaml"]],
            Directory.GetFiles(Here["new"], "*", SearchOption.AllDirectories)
        );
        Here.Tool("new", "free-decai").IsRefused("Did you mean 'free-decay'");
    }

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
        Assert.All(keys, key => Assert.True(outcome.Summary["cases"][1].AsObject().ContainsKey(key), key));
        Assert.Equal(1, outcome.Number("format"));
        Assert.StartsWith(
            "case,time_s,wave_m,roll_deg,roll_rate_deg_s,",
            outcome.Read("timeseries.csv"),
            StringComparison.Ordinal
        );
        Assert.Single(
            outcome.Read("cases.csv").TrimEnd().Split('\n').Select(row => row.Count(c => c == ',')).Distinct()
        );
        Assert.Equal(81, outcome.Read("realizations.csv").Count(c => c == '\n'));
        Assert.StartsWith("<svg", outcome.Read("plots/gz.svg"), StringComparison.Ordinal);
        Mentions([outcome.Output], "'b' rolls", "less than 'a'");
    }

    [Fact]
    public void A_sweep_writes_its_time_series_only_on_request_and_says_each_warning_once()
    {
        string yaml =
            "ship: {displacement: 1 t, gm: 1, roll_period: 5}\ndamping: {type: constant, ratio: 0.1}\ntime: {duration: 9}\nsweep: {initial.roll: [1, 2, 3]}";
        Outcome outcome = Here.Run(yaml).Succeeds();
        Assert.False(File.Exists(Path.Combine(outcome.Folder, "timeseries.csv")));
        Assert.Single(outcome.Warnings);
        Assert.Contains(
            "initial.roll=3,",
            Here.Run(yaml, "--timeseries").Read("timeseries.csv"),
            StringComparison.Ordinal
        );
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
    [InlineData("run nowhere.yaml", "no such file")]
    public void A_wrong_command_line_is_explained(string line, string words) =>
        Here.Tool(line.Split(' ')).IsRefused(words);

    [Fact]
    public void Progress_waits_a_second_shows_the_time_left_and_stays_off_pipes()
    {
        string Shown(bool interactive, long seconds)
        {
            using StringWriter errors = new();
            var clock = new Clock();
            using var progress = new ProgressLine(new(TextWriter.Null, errors, interactive), clock);
            clock.Seconds = seconds;
            progress.Report(0.25);
            return errors.ToString();
        }
        Assert.Contains("25 %, 30 s left", Shown(true, 10), StringComparison.Ordinal);
        Assert.Equal("", Shown(true, 0) + Shown(false, 10));
    }

    private sealed class Clock : TimeProvider
    {
        public long Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
