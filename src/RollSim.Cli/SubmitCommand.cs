using System.CommandLine;
using RollSim.Ensembles;
using RollSim.IO.Campaigns;
using RollSim.IO.Results;
using RollSim.IO.Scenarios;
using RollSim.IO.Text;
using RollSim.Reports.Ships;

namespace RollSim.Cli;

/// <summary><c>rollsim submit</c>: sends Slurm the shards that are still missing, and a job to merge them.</summary>
internal sealed class SubmitCommand : ScenarioCommand
{
    private readonly Option<string> shards;
    private readonly Option<string> cpus;
    private readonly Option<bool> dryRun;
    private readonly SiteOption[] siteOptions;

    public SubmitCommand()
        : base(
            "submit",
            "Run a scenario as shards on Slurm, and merge them",
            "rollsim submit scenario.yaml --shards 50 --partition short --time 2:00:00",
            hasSummary: false
        )
    {
        shards = Text("--shards", "N", "How many jobs share the work");
        shards.Required = true;
        cpus = Text("--cpus", "N", "Cores for each job [default: 1]");
        siteOptions =
        [
            new(Text("--partition", "NAME", "Slurm's partition"), "partition"),
            new(Text("--time", "LIMIT", "The time limit of each job, as Slurm writes it"), "time"),
            new(Text("--account", "NAME", "The account to charge"), "account"),
            new(Text("--memory", "SIZE", "Memory for each job, such as 2G"), "mem"),
        ];
        dryRun = Flag("--dry-run", "Print the scripts, and submit nothing");
    }

    protected override int Execute()
    {
        int count = Counting(shards, Shard.MostShards)!.Value;
        int cores = Counting(cpus, RunCommand.MostThreads) ?? 1;
        string[] directives = SiteDirectives();
        Scenario scenario = Load(new(), needsDuration: true);
        string results = Path.GetFullPath(Folder(scenario.Name));
        IReadOnlyList<Shard> missing = Shards.Missing(scenario, results, count);
        Warn(scenario.Check());

        var scripts = new SlurmScripts(ResultFolder.SafeName(scenario.Name), results, count, cores, directives);
        string? array = missing.Count > 0 ? scripts.ForShards(missing, ScenarioArguments()) : null;
        string merge = scripts.ForMerge();
        if (Parsed.GetValue(dryRun))
            Print(array, merge);
        else
            Send(array, merge, results, Invariant($"{missing.Count} of {count} shards"));
        return Application.Done;
    }

    /// <summary>A directive has no quoting that holds for all text, so it takes only what Slurm's names hold.</summary>
    private static bool NeedsNoQuoting(string value) =>
        value != "" && value.All(c => char.IsLetterOrDigit(c) || "_.,:@+-/".Contains(c, StringComparison.Ordinal));

    private static void RefuseWhileJobsAreActive(string jobList, string results)
    {
        if (!File.Exists(jobList))
            return;
        string active = string.Join(' ', File.ReadAllLines(jobList).Where(Slurm.IsActive));
        if (active != "")
            throw new InputException(
                new(results),
                "Jobs for this folder are still waiting or running. "
                    + $"Wait for them, or stop them with 'scancel {active}'."
            );
    }

    private string[] SiteDirectives()
    {
        List<string> directives = [];
        foreach (SiteOption site in siteOptions)
        {
            if (Parsed.GetValue(site.Option) is not { } value)
                continue;
            if (!NeedsNoQuoting(value))
                throw new InputException(
                    new(site.Option.Name),
                    "Slurm takes only letters, digits and _ . , : @ + - / here. "
                        + "Write a time as 90 for minutes, 1:30:00, or 2-0 for days."
                );
            directives.Add($"--{site.Directive}={value}");
        }
        return [.. directives];
    }

    private void Print(string? array, string merge)
    {
        if (array is not null)
            Terminal.Output.Write($"{array}\n# The merge is sent with --dependency=afterok on the array.\n");
        Terminal.Output.Write(merge);
    }

    private void Send(string? array, string merge, string results, string shardsToRun)
    {
        string jobList = Path.Combine(ResultFolder.PrepareForRun(results), "jobs");
        RefuseWhileJobsAreActive(jobList, results);
        string logs = Path.Combine(results, "logs");
        Directory.CreateDirectory(logs);

        if (array is null)
        {
            string mergeJob = Slurm.Submit(merge, logs);
            File.WriteAllLines(jobList, [mergeJob]);
            Terminal.Tell($"All shards are done; job {mergeJob} merges them.");
        }
        else
        {
            // The array is listed at once, so that it is known even if the merge is refused.
            string arrayJob = Slurm.Submit(array, logs);
            File.WriteAllLines(jobList, [arrayJob]);
            string[] afterArray = [$"--dependency=afterok:{arrayJob}", "--kill-on-invalid-dep=yes"];
            string mergeJob = Slurm.Submit(merge, logs, afterArray);
            File.AppendAllLines(jobList, [mergeJob]);
            Terminal.Tell($"Job {arrayJob} runs {shardsToRun}, and job {mergeJob} then merges them all.");
        }
        string report = Path.Combine(results, "report.html");
        Terminal.Tell($"Logs: {logs}\nReport, when it ends: {report}");
    }

    /// <summary>An option that is passed on to sbatch, and its name there.</summary>
    private sealed record SiteOption(Option<string> Option, string Directive);
}
