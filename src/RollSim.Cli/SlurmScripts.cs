using RollSim.IO.Campaigns;

namespace RollSim.Cli;

/// <summary>A batch script.</summary>
/// <param name="Text">The whole script, directives included.</param>
/// <param name="Directives">Its options for sbatch, but for the log.</param>
/// <param name="LogName">The name of its log, with Slurm's patterns.</param>
internal sealed record SlurmScript(string Text, string[] Directives, string LogName);

/// <summary>Writes the batch scripts that run a study's shards and merge them.</summary>
/// <param name="jobName">A name that needs no quoting.</param>
/// <param name="results">The full path of the study's folder.</param>
/// <param name="shardCount">How many shards the study has.</param>
/// <param name="cores">The cores of each job.</param>
/// <param name="siteDirectives">Options of sbatch for every job, such as the partition.</param>
internal sealed class SlurmScripts(string jobName, string results, int shardCount, int cores, string[] siteDirectives)
{
    /// <summary>The highest index that Slurm's default MaxArraySize allows.</summary>
    private const int MaxTasks = 1000;

    /// <summary>Job arrays with one task for each of the shards; one array for every thousand.</summary>
    public SlurmScript[] ForShards(IEnumerable<Shard> shards, IEnumerable<string> scenarioArguments)
    {
        string scenario = QuoteEach(scenarioArguments);
        var byOffset = shards.GroupBy(shard => (shard.Index - 1) / MaxTasks * MaxTasks);
        return [.. byOffset.Select(array => ForArray(array, array.Key, scenario))];
    }

    /// <summary>Names each shard, so that only this study's are merged even if others lie beside them.</summary>
    public SlurmScript ForMerge()
    {
        string everyIndex = Invariant($"{{1..{shardCount}}}");
        return Script(
            [$"--job-name={jobName}-merge"],
            "merge-%j.log",
            $"merge {ShardFolder(everyIndex)} -o {Quote(results)}"
        );
    }

    /// <summary>One word of a shell script, whatever it holds.</summary>
    private static string Quote(string text) => "'" + text.Replace("'", @"'\''", StringComparison.Ordinal) + "'";

    private static string QuoteEach(IEnumerable<string> words) => string.Join(' ', words.Select(Quote));

    /// <summary>The words that start this very installation of the tool.</summary>
    private static string[] ThisTool()
    {
        string host = Environment.ProcessPath!;
        bool runsUnderDotnet = Path.GetFileNameWithoutExtension(host) == "dotnet";
        string assembly = Path.Combine(AppContext.BaseDirectory, typeof(Application).Module.ScopeName);
        return runsUnderDotnet ? [host, assembly] : [host];
    }

    private SlurmScript ForArray(IEnumerable<Shard> shards, int offset, string scenario)
    {
        string tasks = NumberRuns.Of([.. shards.Select(shard => shard.Index - offset)]);
        string index = offset == 0 ? "\"$SLURM_ARRAY_TASK_ID\"" : Invariant($"$((SLURM_ARRAY_TASK_ID + {offset}))");
        return Script(
            [$"--job-name={jobName}", $"--array={tasks}"],
            "shard-%A-%a.log",
            Invariant($"run {scenario} --shard {index}/{shardCount} --threads {cores} -o {ShardFolder(index)}")
        );
    }

    /// <summary>A shard's folder, with a shell expression in place of the index that begins its name.</summary>
    private string ShardFolder(string indexExpression)
    {
        string first = Shards.FolderOf(results, new Shard(1, shardCount));
        string parent = Path.GetDirectoryName(first)!;
        string afterIndex = Path.GetFileName(first)[1..];
        return $"{Quote(parent)}/{indexExpression}{afterIndex}";
    }

    private SlurmScript Script(string[] ownDirectives, string logName, string arguments)
    {
        string[] directives = [.. ownDirectives, Invariant($"--cpus-per-task={cores}"), .. siteDirectives];
        string[] lines =
        [
            "#!/bin/bash",
            .. directives.Select(directive => $"#SBATCH {directive}"),
            $"#SBATCH --output={logName}",
            "set -eu",
            $"cd {Quote(Environment.CurrentDirectory)}",
            $"exec {QuoteEach(ThisTool())} {arguments}",
        ];
        return new(string.Join('\n', lines) + "\n", directives, logName);
    }
}
