using System.CommandLine;
using RollSim.Ensembles;
using RollSim.IO.Campaigns;
using RollSim.IO.Results;
using RollSim.IO.Scenarios;
using RollSim.IO.Text;

namespace RollSim.Cli;

internal sealed class SubmitCommand : ScenarioCommand
{
    private readonly Option<string> shards,
        cpus;
    private readonly Option<bool> dryRun;
    private readonly (Option<string> Option, string Directive)[] passedOn;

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
        passedOn =
        [
            (Text("--partition", "NAME", "Slurm's partition"), "partition"),
            (Text("--time", "LIMIT", "The time limit of each job, as Slurm writes it"), "time"),
            (Text("--account", "NAME", "The account to charge"), "account"),
            (Text("--memory", "SIZE", "Memory for each job, such as 2G"), "mem"),
        ];
        dryRun = Added(new Option<bool>("--dry-run") { Description = "Print the scripts, and submit nothing" });
    }

    protected override string ResultKind => "run";

    protected override int Execute()
    {
        int count = Counting(shards, Shard.Most)!.Value,
            cores = Counting(cpus, 4096) ?? 1;
        string[] directives = [Invariant($"--cpus-per-task={cores}"), .. Directives()];
        Scenario scenario = Load(new(), needsDuration: true);
        SavedShard.RequireFixedSize(scenario);
        string results = Path.GetFullPath(Folder(scenario.Name)),
            inputs = Fingerprint.Of(new ResolvedScenario(scenario)),
            name = OutputFolder.Slug(scenario.Name);
        int[] missing =
        [
            .. Enumerable
                .Range(1, count)
                .Where(index => !IsDone(SavedShard.FolderIn(results, new(index, count)), new(index, count), inputs)),
        ];

        // Only this study's shards are merged, even if others lie beside them.
        string Folders(string index) =>
            $"{Slurm.Quote(SavedShard.ParentIn(results))}/{SavedShard.FolderName(index, count)}";
        const string task = "\"$SLURM_ARRAY_TASK_ID\"";
        string? array =
            missing.Length == 0
                ? null
                : Script(
                    [
                        $"--job-name={name}",
                        $"--array={ShardSet.Ranges(missing)}",
                        "--output=shard-%A-%a.log",
                        .. directives,
                    ],
                    Invariant(
                        $"run {string.Join(' ', ScenarioArguments.Select(Slurm.Quote))} --shard {task}/{count} --threads {cores} -o {Folders(task)}"
                    )
                );
        string merge = Script(
            [$"--job-name={name}-merge", "--output=merge-%j.log", .. directives],
            $"merge {Folders(Invariant($"{{1..{count}}}"))} -o {Slurm.Quote(results)}"
        );
        if (Parsed.GetValue(dryRun))
            Terminal.Output.Write(
                array is null ? merge : $"{array}\n# The merge is sent with --dependency=afterok on the array.\n{merge}"
            );
        else
            Send(results, array, merge, Invariant($"{missing.Length} of {count} shards"));
        return Application.Done;
    }

    private static bool IsDone(string folder, Shard shard, string inputs) =>
        SavedShard.IsIn(folder)
        && SavedShard.Read(folder) is var saved
        && (saved.Shard, saved.Inputs, saved.Version) == (shard, inputs, Fields.Version);

    private static string Script(string[] directives, string arguments)
    {
        string host = Environment.ProcessPath!;
        string[] tool =
            Path.GetFileNameWithoutExtension(host) == "dotnet" ? [host, typeof(Application).Assembly.Location] : [host];
        return $"#!/bin/bash\n{string.Concat(directives.Select(each => $"#SBATCH {each}\n"))}set -eu\ncd {Slurm.Quote(Environment.CurrentDirectory)}\nexec {string.Join(' ', tool.Select(Slurm.Quote))} {arguments}\n";
    }

    /// <summary>A directive has no quoting that holds for all text, so it takes only what Slurm's names are made of.</summary>
    private IEnumerable<string> Directives() =>
        passedOn
            .Where(each => Parsed.GetValue(each.Option) is not null)
            .Select(each =>
                Parsed.GetValue(each.Option) is { Length: > 0 } value
                && value.All(c => char.IsLetterOrDigit(c) || "_.,:@+-/".Contains(c, StringComparison.Ordinal))
                    ? $"--{each.Directive}={value}"
                    : throw new InputException(
                        new(each.Option.Name),
                        "Slurm takes only letters, digits and _ . , : @ + - / here. Write a time as 90 for minutes, 1:30:00, or 2-0 for days."
                    )
            );

    private void Send(string results, string? array, string merge, string share)
    {
        string logs = Path.Combine(results, "logs"),
            record = Path.Combine(OutputFolder.PrivateFolderOf(results), "jobs");

        // A merge may start at once, so it must not find the folder still held.
        new OutputFolder(results, RunFiles.Names).Dispose();
        if (File.Exists(record) && File.ReadAllLines(record).Where(Slurm.IsActive).ToArray() is { Length: > 0 } active)
            throw new InputException(
                new(results),
                $"Jobs for this folder are still waiting or running. Wait for them, or stop them with 'scancel {string.Join(' ', active)}'."
            );
        Directory.CreateDirectory(logs);
        string[] first = array is null ? [] : [Slurm.Submit(array, logs)];
        File.WriteAllLines(record, first);
        string last = Slurm.Submit(
            merge,
            logs,
            first is [var job] ? [$"--dependency=afterok:{job}", "--kill-on-invalid-dep=yes"] : []
        );
        File.AppendAllLines(record, [last]);
        if (Terminal.IsQuiet)
            return;
        Terminal.Output.WriteLine(
            first is [var sent]
                ? $"Job {sent} runs {share}, and job {last} then merges them all."
                : $"All shards are done; job {last} merges them."
        );
        Terminal.Output.WriteLine($"Logs: {logs}\nReport, when it ends: {Path.Combine(results, "report.html")}");
    }
}
