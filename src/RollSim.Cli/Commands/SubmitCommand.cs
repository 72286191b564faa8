using RollSim.IO.Campaigns;
using RollSim.IO.Results;
using RollSim.Reports.Ships;

namespace RollSim.Cli;

/// <summary><c>rollsim submit</c>: sends Slurm the shards that are still missing, and a job to merge them.</summary>
internal sealed class SubmitCommand : ScenarioCommand
{
    private readonly Option<string> shards;
    private readonly Option<string> cpus;
    private readonly Option<bool> dryRun;

    /// <summary>The options that are passed on to sbatch, with their names there.</summary>
    private readonly (Option<string> Option, string Directive)[] siteOptions;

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
            (Text("--partition", "NAME", "Slurm's partition"), "partition"),
            (Text("--time", "LIMIT", "The time limit of each job, as Slurm writes it"), "time"),
            (Text("--account", "NAME", "The account to charge"), "account"),
            (Text("--memory", "SIZE", "Memory for each job, such as 2G"), "mem"),
        ];
        dryRun = Flag("--dry-run", "Print the scripts, and submit nothing");
    }

    protected override int Execute()
    {
        if (OperatingSystem.IsWindows())
            throw new InputException(new(Name), "Slurm does not run on Windows. Submit from the cluster's login node.");
        int count = Counting(shards, Shard.MostShards)!.Value;
        int cores = Counting(cpus, RunCommand.MaxThreads) ?? 1;
        string[] directives = SiteDirectives();
        Scenario scenario = Load(new(), needsDuration: true);
        string results = Path.GetFullPath(Folder(scenario.Name));
        IReadOnlyList<Shard> missing = Shards.Missing(scenario, results, count);
        Warn(scenario.Check());
        Warn(Shards.CheckCount(scenario, Shards.FolderOf(results, new Shard(1, count)), count));

        var scripts = new SlurmScripts(ResultFolder.SafeName(scenario.Name), results, count, cores, directives);
        SlurmScript[] arrays = scripts.ForShards(missing, ScenarioArguments());
        SlurmScript merge = scripts.ForMerge();
        if (Parsed.GetValue(dryRun))
            Print(arrays, merge);
        else
            Send(arrays, merge, results, Invariant($"{missing.Count} of {count} shards"));
        return Application.Done;
    }

    /// <summary>A directive has no quoting that holds for all text, so it takes only what Slurm's names hold.</summary>
    private static bool NeedsNoQuoting(string value) =>
        value != "" && value.All(c => char.IsLetterOrDigit(c) || "_.,:@+-/".Contains(c, StringComparison.Ordinal));

    private static void RefuseWhileJobsAreActive(string jobList, string results)
    {
        if (!File.Exists(jobList))
            return;
        IEnumerable<SlurmJob> listed = File.ReadAllLines(jobList).Select(SlurmJob.Parse).OfType<SlurmJob>();
        SlurmJob[] active = [.. listed.Where(job => Slurm.IsActive(job, jobList))];
        if (active.Length == 0)
            return;
        string toCancel = string.Join(' ', [.. active[0].OnItsCluster, .. active.Select(job => job.Id)]);
        throw new InputException(
            new(results),
            $"Jobs for this folder are still waiting or running. Wait for them, or stop them with 'scancel {toCancel}'."
        );
    }

    /// <summary>The options that hold a job until the arrays have succeeded.</summary>
    private static string[] After(List<SlurmJob> arrays)
    {
        if (arrays.Count == 0)
            return [];
        string ids = string.Join(':', arrays.Select(job => job.Id));
        return [$"--dependency=afterok:{ids}", "--kill-on-invalid-dep=yes", .. arrays[0].OnItsCluster];
    }

    private string[] SiteDirectives()
    {
        List<string> directives = [];
        foreach (var site in siteOptions)
        {
            if (Parsed.GetValue(site.Option) is not { } value)
                continue;
            if (!NeedsNoQuoting(value))
                throw Refusal(
                    site.Option,
                    "Slurm takes only letters, digits and _ . , : @ + - / here. "
                        + "Write a time as 90 for minutes, 1:30:00, or 2-0 for days."
                );
            directives.Add($"--{site.Directive}={value}");
        }
        return [.. directives];
    }

    private void Print(SlurmScript[] arrays, SlurmScript merge)
    {
        foreach (SlurmScript array in arrays)
            Terminal.Output.Write($"{array.Text}\n");
        if (arrays.Length > 0)
            Terminal.Output.Write("# The merge is sent with --dependency=afterok on each array.\n");
        Terminal.Output.Write(merge.Text);
    }

    private void Send(SlurmScript[] arrays, SlurmScript merge, string results, string shardsToRun)
    {
        string jobList = Path.Combine(ResultFolder.PrepareForRun(results), "jobs");
        RefuseWhileJobsAreActive(jobList, results);
        string logs = Path.Combine(results, "logs");
        Directory.CreateDirectory(logs);

        // Each job is listed at once, so that it is known even if the next is refused. A dependency cannot cross
        // clusters, so all follow the first.
        List<SlurmJob> sent = [];
        foreach (SlurmScript array in arrays)
        {
            sent.Add(Slurm.Submit(array, logs, sent.FirstOrDefault()?.OnItsCluster ?? []));
            File.WriteAllLines(jobList, sent.Select(job => job.ToString()));
        }
        SlurmJob mergeJob = Slurm.Submit(merge, logs, After(sent));
        File.WriteAllLines(jobList, sent.Append(mergeJob).Select(job => job.ToString()));

        string ids = string.Join(", ", sent.Select(job => job.Id));
        string running = sent.Count == 1 ? $"Job {ids} runs" : $"Jobs {ids} run";
        if (sent.Count == 0)
            Terminal.Tell($"All shards are done; job {mergeJob.Id} merges them.");
        else
            Terminal.Tell($"{running} {shardsToRun}, and job {mergeJob.Id} then merges them all.");
        if (mergeJob.Cluster is { } cluster)
            Terminal.Tell($"Cluster: {cluster}");
        string report = Path.Combine(results, "report.html");
        Terminal.Tell($"Logs: {logs}\nReport, when it ends: {report}");
    }
}
