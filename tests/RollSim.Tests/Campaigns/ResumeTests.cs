using System.Diagnostics;
using RollSim.IO.Campaigns;
using RollSim.IO.Results;

namespace RollSim.Tests.Campaigns;

// Alone, so that other tests do not upset the trial that sizes the long run.
[CollectionDefinition(nameof(ResumeTests), DisableParallelization = true), Collection(nameof(ResumeTests))]
public class ResumeTests : InScratch
{
    private const string Long =
        StormYaml
        + "compare: {a: {}, b: {speed: 5 kn}}\noutput: {timeseries: false}\nsolver: {method: adaptive, tolerance: 1e-9}\n";

    private string[] Progress =>
        Directory.Exists(Here["run/.rollsim"]) ? Directory.GetFiles(Here["run/.rollsim"], "progress-*") : [];

    private long Saved => Progress.Select(file => new FileInfo(file)).Sum(file => file.Exists ? file.Length : 0);

    /// <summary>Leaves the progress of a run that finished the first ten realizations.</summary>
    private void SaveSome(string yaml)
    {
        var scenario = Scenario.Load(Here.Write("scenario.yaml", yaml));
        using var folder = new OutputFolder(Here["run"]);
        Campaign campaign = scenario.NewCampaign();
        using var journal = new Journal(folder, Fingerprint.Of(new ResolvedScenario(scenario)), null, campaign);
        campaign.Run([new(0, 1, 10)], new() { BlockLanes = 2 }, journal.Add);
    }

    [FactWith("kill")]
    public void Killed_at_random_moments_and_then_interrupted_a_run_ends_with_the_unbroken_result()
    {
        // Sized by a trial, so that it outlasts the kills on any machine.
        var trial = Scenario.Parse(Long);
        double seconds = Enumerable
            .Range(0, 3)
            .Min(_ =>
            {
                var clock = Stopwatch.StartNew();
                trial.Run(new() { Threads = 1 });
                return clock.Elapsed.TotalSeconds;
            });
        string[] command =
        [
            "run",
            Here.Write("long.yaml", Long),
            "--set",
            $"ensemble.realizations={(int)(40 * 14 / seconds) + 40}",
        ];
        string[] resumed = [Scratch.ToolDll, .. command, "--threads", "1", "-o", "run"];
        Process Started(int more)
        {
            long before = Saved;
            Process process = Here.Start("dotnet", resumed);
            while (Saved <= before && !process.HasExited)
                Thread.Sleep(10);
            Thread.Sleep(more);
            return process;
        }
        var random = new Random(9);
        for (int i = 0; i < 2; i++)
        {
            using Process process = Started(random.Next(1000));
            if (i == 0)
                Here.Tool([.. command, "-o", Here["run"]]).IsRefused("Another rollsim");
            process.Kill();
            process.WaitForExit();
            Assert.False(File.Exists(Here["run/summary.json"]));
        }
        using (Process process = Started(0))
        {
            // A shell that runs the tests in the background makes them ignore SIGINT; the two signals share a handler.
            Here.Spawn("kill", ["-TERM", $"{process.Id}"]).Succeeds();
            var stopped = new Outcome(0, "", process.StandardError.ReadToEnd(), Here["run"]);
            process.WaitForExit();
            Assert.Equal(1, process.ExitCode);
            Assert.True((bool)stopped.Summary["partial"]);
            Mentions([stopped.Read("report.html")], "PARTIAL");
        }
        Outcome end = Here.Tool([.. command, "-o", Here["run"]]).Succeeds();
        Mentions([end.Errors], "Carrying on");
        Assert.Equal(Here.Tool(command).Succeeds().Cases, end.Cases);
        Assert.Empty(Progress);
    }

    [Theory]
    [InlineData("")]
    [InlineData(", until: {roll_std: 1 %, max_realizations: 300}")]
    public void Progress_torn_at_any_byte_still_gives_the_unbroken_result(string goal)
    {
        string yaml = StormYaml.Replace("realizations: 40", "realizations: 14" + goal),
            unbroken = Here.Run(yaml).Succeeds().Cases;
        Property
            .Between(0, 1)
            .Holds(
                share =>
                {
                    SaveSome(yaml);
                    byte[] saved = File.ReadAllBytes(Progress.Single());
                    File.WriteAllBytes(Progress.Single(), [.. saved[..(int)(share * saved.Length)], .. new byte[100]]);
                    Assert.Equal(unbroken, Here.Run(yaml, "-o", Here["run"]).Succeeds().Cases);
                },
                4
            );
    }

    [Fact]
    public void Progress_from_other_data_is_kept_but_never_mixed_in()
    {
        string yaml = StormYaml.Replace("polynomial: [2, -0.65]", "file: gz.csv"),
            table = "heel,gz\n0,0\n10,0.35\n40,1.1\n70,0.2";
        Here.Write("gz.csv", table);
        SaveSome(yaml);
        Here.Write("gz.csv", table.Replace("1.1", "0.9"));
        Outcome changed = Here.Run(yaml, "-o", Here["run"]).Succeeds();
        Mentions([changed.Errors], "starts afresh");
        Assert.Equal(Here.Run(yaml).Cases, changed.Cases);
        Here.Write("gz.csv", table);
        Mentions([Here.Run(yaml, "-o", Here["run"]).Succeeds().Errors], "Carrying on from 10 ");
    }

    [Theory]
    [InlineData(StormYaml + "compare: {a: {}, b: {}}\n")]
    [InlineData(StormYaml + "sweep: {speed: [0, 5 kn], sea.heading: [60, 90]}\n")]
    [InlineData(DecayYaml + "compare: {a: {}, b: {}}\n")]
    public void A_partial_report_copes_with_cases_that_have_not_started(string yaml)
    {
        var scenario = Scenario.Parse(yaml);
        Campaign campaign = scenario.NewCampaign();
        campaign.Run([new(1, 1, 1)], new());
        RollSim.Reports.Runs.RunReport.Save(
            new StudyResult(scenario, campaign.Results(new())) { IsPartial = true },
            Here["run"]
        );
        var saved = new Outcome(0, "", "", Here["run"]);
        Assert.Null(saved.Summary["cases"][0]["roll_std_deg"]);
        Assert.DoesNotMatch("NaN|Of 4 cases", saved.Read("report.html"));
        Mentions([saved.Read("report.html")], "only a partial answer");
    }
}
