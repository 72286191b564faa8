namespace RollSim.Tests.Campaigns;

public sealed class SlurmFactAttribute : FactAttribute
{
    public SlurmFactAttribute()
    {
        if (Environment.GetEnvironmentVariable("ROLLSIM_TEST_SLURM") != "1")
            Skip = "No Slurm for tests is running. '.ci/slurm dotnet test' starts one.";
    }
}

public class SlurmTests : InScratch
{
    private const string Awkward = "it's a \"$(touch made)\" `x` study";

    [SlurmFact]
    public void An_array_and_its_merge_give_the_single_run_and_only_missing_shards_are_sent_again()
    {
        string scenario = Here.Write(Awkward + ".yaml", StormYaml),
            results = Here[Awkward];
        string[] submit =
        [
            Scratch.ToolDll,
            "submit",
            scenario,
            "--set",
            "ensemble.seed=7",
            "--shards",
            "3",
            "--partition",
            "main",
            "--time",
            "5",
            "-o",
            Awkward,
        ];
        string whole = Here.Tool("run", scenario, "--set", "ensemble.seed=7").Succeeds().Cases;
        void Finishes(Outcome sent, string share)
        {
            Mentions([sent.Succeeds().Output], share);
            for (int i = 0; i < 900 && Here.Spawn("squeue", ["--noheader"]).Output != ""; i++)
                Thread.Sleep(200);
            Assert.True(
                File.Exists(Path.Combine(results, "summary.json")),
                string.Concat(Directory.GetFiles(Path.Combine(results, "logs")).Select(File.ReadAllText))
            );
            Assert.Equal(whole, sent.Cases);
        }
        Here.Spawn("scontrol", ["update", "partition=main", "state=down"]).Succeeds();
        Outcome first = Here.Spawn("dotnet", submit);
        Here.Spawn("dotnet", submit).IsRefused("still waiting", "scancel");
        Here.Spawn("scontrol", ["update", "partition=main", "state=up"]).Succeeds();
        Finishes(first, "3 of 3 shards");

        Directory.Delete(Path.Combine(results, "shards/2-of-3"), recursive: true);
        File.Delete(Path.Combine(results, "summary.json"));
        Finishes(Here.Spawn("dotnet", submit), "1 of 3 shards");
        Here.Spawn("dotnet", [.. submit.Select(word => word == "main" ? "absent" : word)])
            .IsRefused("Slurm refused", "partition");
    }

    [FactWith("bash")]
    public void The_scripts_keep_names_as_text()
    {
        string scenario = Here.Write(Awkward + ".yaml", StormYaml),
            name = Awkward + "\ttoo";
        string[] scripts = Here.Spawn(
                "dotnet",
                [
                    Scratch.ToolDll,
                    "submit",
                    scenario,
                    "--set",
                    "name=" + name,
                    "--shards",
                    "1",
                    "--account",
                    "ships",
                    "--dry-run",
                    "-o",
                    Awkward,
                ]
            )
            .Succeeds()
            .Output.Split("#!/bin/bash")[1..];
        Assert.False(Directory.Exists(Here[Awkward]));
        Assert.All(scripts, script => Mentions([script], "#SBATCH --account=ships"));
        Assert.All(scripts, script => Here.Spawn("bash", ["-c", script], ("SLURM_ARRAY_TASK_ID", "1")).Succeeds());
        Mentions([(string)new Outcome(0, "", "", Here[Awkward]).Summary["name"]], Awkward);
        Assert.False(File.Exists(Here["made"]));
        Here.Tool("submit", scenario, "--shards", "2", "--partition", "a\ntouch made", "--dry-run")
            .IsRefused("--partition");
    }
}
