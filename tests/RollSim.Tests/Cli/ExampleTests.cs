using System.Text.RegularExpressions;
using Microsoft.Playwright;
using RollSim.Cli;
using RollSim.Tests.Reports;

namespace RollSim.Tests.Cli;

/// <summary>The examples, and every kind of report that they give.</summary>
public class ExampleTests(ExampleTests.Runs runs) : InScratch, IClassFixture<ExampleTests.Runs>
{
    public static TheoryData<string> Names => [.. Examples.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_example_draws_the_warnings_that_its_comments_explain_and_no_others(string name)
    {
        Outcome run = runs.Of(name).Run;
        IEnumerable<string> comments = Examples
            .Files(name)[Examples.Main]
            .Split('\n')
            .Where(line => line.StartsWith('#'));
        IEnumerable<string> explained = WarningKinds
            .Catalogue()
            .Select(line => line.Split(" | ")[0])
            .Where(kind => kind.Contains('_', StringComparison.Ordinal) && !kind.StartsWith('#'))
            .Where(kind => comments.Any(line => Regex.IsMatch(line, $@"\b{kind}\b")));
        IEnumerable<string> drawn = run.Severities.Where(kind => kind.Contains("warning")).Select(kind => kind.Key);

        Assert.Equal(explained.Order(), drawn.Order());
        Assert.InRange(run.Read("report.html").Length, 10_000, 2_000_000);
        Assert.Empty(Wording.FaultsIn(run.Read("report.html")));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_scenario_saved_with_its_results_is_read_as_the_example_is(string name)
    {
        var (check, run) = runs.Of(name);
        Outcome again = Here.Tool("check", Path.Combine(run.Folder, "scenario.yaml")).Succeeds();

        Assert.Equal(check.Cases, again.Cases);
        Assert.Equal(check.Number("case_count"), again.Number("case_count"));
        Assert.Equal(check.Summary["ship"].ToJsonString(), again.Summary["ship"].ToJsonString());
    }

    [Theory]
    [InlineData(Examples.Default)]
    [InlineData("from-hull")]
    [InlineData("flume")]
    [InlineData("kg-limit")]
    [InlineData("long-term")]
    public void It_runs_again_from_its_results_to_the_same_bits(string name)
    {
        Outcome first = runs.Of(name).Run;
        Assert.Equal(first.Cases, Here.Tool("run", Path.Combine(first.Folder, "scenario.yaml")).Succeeds().Cases);
    }

    [FactWith("chromium")]
    public async Task Every_kind_of_report_renders_with_no_error_request_overlap_or_clipping()
    {
        string InExamples(string name) => Path.Combine(Repository, "scenarios", name);

        // Six seas show the dead ship's rare rates as well as its 197 do, and far sooner.
        string few = Here.Write("few.csv", "Hs/Tz,8.5,10.5\n3,20,10\n7,3,2\n9,1,1");
        string fewSeas = $"scatter={{file: '{few}', period: zero_crossing}}";
        Outcome[] reports =
        [
            .. Examples.Names.Select(name => runs.Of(name).Run),
            Here.Tool("run", InExamples("dead-ship.yaml"), "--set", "scatter.table=null", "--set", fewSeas),
            runs.Of("from-hull").Check,
            runs.Of("parametric-storm").Check,
            Here.Tool("predict", InExamples("from-hull.yaml")),
            Here.Tool(
                "decay",
                Path.Combine(Here.Run(DecayYaml, "--set", "time.duration=200").Folder, "timeseries.csv")
            ),
        ];

        await using Chromium chromium = await Chromium.Start();
        IPage page = await chromium.Browser.NewPageAsync();
        List<string> faults = [];
        foreach (Outcome report in reports)
        {
            List<string> found = await PageInspector.FaultsIn(
                page,
                Path.Combine(report.Succeeds().Folder, "report.html")
            );
            faults.AddRange(found.Select(fault => $"{report.Summary["name"]}, {fault}"));
        }
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [FactWith("chromium")]
    public async Task The_inspection_does_find_faults()
    {
        const string bad = """
            <img src=other.png>
            <p style="width: 900px">wide</p>
            <svg width=99 height=99>
              <text x=90 y=20>far</text>
              <text x=5 y=50>a</text>
              <text x=5 y=50>b</text>
            </svg>
            """;
        await using Chromium chromium = await Chromium.Start();
        List<string> faults = await PageInspector.FaultsIn(
            await chromium.Browser.NewPageAsync(),
            Here.Write("bad.html", bad)
        );

        string[] expected =
        [
            "request",
            "logged",
            "desk: clipped far",
            "desk: overlap b / a",
            "phone: overflow",
            "print: overflow",
        ];
        Assert.All(expected, fault => Mentions(faults, fault));
    }

    /// <summary>
    /// Each example is written, checked and run once for all these tests, and its input then removed.
    /// </summary>
    public sealed class Runs : InScratch
    {
        private readonly Dictionary<string, (Outcome, Outcome)> done = [];

        internal (Outcome Check, Outcome Run) Of(string name)
        {
            if (done.TryGetValue(name, out var earlier))
                return earlier;
            string scenario = Here["new/scenario.yaml"];
            try
            {
                Here.Tool("new", name, "-o", Here["new"]).Succeeds();
                Outcome check = Here.Tool("check", scenario).Succeeds();

                // The rare-event method in all the dead ship's seas would take a tenth of the time of all the tests.
                string[] quicker = name == "dead-ship" ? ["--set", "ensemble.method=count"] : [];
                return done[name] = (check, Here.Tool(["run", scenario, .. quicker]).Succeeds());
            }
            finally
            {
                Directory.Delete(Here["new"], recursive: true);
            }
        }
    }
}
