namespace RollSim.Cli;

/// <summary>A job that Slurm has taken.</summary>
/// <param name="Id">Its number, which is unique only within a cluster.</param>
/// <param name="Cluster">The cluster, if Slurm named one.</param>
internal sealed record SlurmJob(string Id, string? Cluster)
{
    /// <summary>The options that send another of Slurm's commands to this job's cluster.</summary>
    public string[] OnItsCluster => Cluster is null ? [] : [$"--clusters={Cluster}"];

    /// <summary>Reads <c>id</c> or <c>id;cluster</c>, as sbatch prints it; null for any other text.</summary>
    public static SlurmJob? Parse(string line)
    {
        string[] parts = line.Split(';', 2, StringSplitOptions.TrimEntries);
        if (parts[0] == "" || !parts[0].All(char.IsAsciiDigit))
            return null;
        return new(parts[0], parts is [_, { Length: > 0 } cluster] ? cluster : null);
    }

    public override string ToString() => Cluster is null ? Id : $"{Id};{Cluster}";
}
