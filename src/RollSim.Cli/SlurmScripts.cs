using RollSim.Ensembles;
using RollSim.IO.Campaigns;
using RollSim.IO.Text;

namespace RollSim.Cli;

/// <summary>Writes the batch scripts that run a study's shards and merge them.</summary>
/// <param name="jobName">A name that needs no quoting.</param>
/// <param name="results">The full path of the study's folder.</param>
/// <param name="shardCount">How many shards the study has.</param>
/// <param name="cores">The cores of each job.</param>
/// <param name="siteDirectives">Options of sbatch for every job, such as the partition.</param>
internal sealed class SlurmScripts(string jobName, string results, int shardCount, int cores, string[] siteDirectives)
{
    private const string TaskIndex = "\"$SLURM_ARRAY_TASK_ID\"";

    /// <summary>A job array with one task for each of the shards.</summary>
    public string ForShards(IEnumerable<Shard> shards, IEnumerable<string> scenarioArguments)
    {
        string tasks = NumberRuns.Of([.. shards.Select(shard => shard.Index)]);
        string scenario = QuoteEach(scenarioArguments);
        string folder = ShardFolder(TaskIndex);
        return Script(
            [$"--job-name={jobName}", $"--array={tasks}", "--output=shard-%A-%a.log"],
            Invariant($"run {scenario} --shard {TaskIndex}/{shardCount} --threads {cores} -o {folder}")
        );
    }

    /// <summary>Names each shard, so that only this study's are merged even if others lie beside them.</summary>
    public string ForMerge()
    {
        string everyIndex = Invariant($"{{1..{shardCount}}}");
        return Script(
            [$"--job-name={jobName}-merge", "--output=merge-%j.log"],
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
        return runsUnderDotnet ? [host, typeof(Application).Assembly.Location] : [host];
    }

    /// <summary>A shard's folder, with a shell expression in place of the index that begins its name.</summary>
    private string ShardFolder(string indexExpression)
    {
        string first = Shards.FolderOf(results, new Shard(1, shardCount));
        string parent = Path.GetDirectoryName(first)!;
        string afterIndex = Path.GetFileName(first)[1..];
        return $"{Quote(parent)}/{indexExpression}{afterIndex}";
    }

    private string Script(string[] ownDirectives, string arguments)
    {
        string[] directives = [.. ownDirectives, Invariant($"--cpus-per-task={cores}"), .. siteDirectives];
        string[] lines =
        [
            "#!/bin/bash",
            .. directives.Select(directive => $"#SBATCH {directive}"),
            "set -eu",
            $"cd {Quote(Environment.CurrentDirectory)}",
            $"exec {QuoteEach(ThisTool())} {arguments}",
        ];
        return string.Join('\n', lines) + "\n";
    }
}
