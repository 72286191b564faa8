using RollSim.Ensembles;
using RollSim.IO.Results;
using RollSim.IO.Scenarios;
using RollSim.IO.Schema;
using RollSim.IO.Text;
using RollSim.Statistics;

namespace RollSim.IO.Campaigns;

/// <summary>A finished shard in its folder: the scenario, its data, and a file of one heading frame and then the realizations.</summary>
/// <param name="Folder">Where it lies.</param>
/// <param name="Shard">Which share it is.</param>
/// <param name="Version">The RollSim that ran it.</param>
/// <param name="Inputs">The fingerprint of the scenario and its data.</param>
/// <param name="Warnings">Those of the scenario as first read; some do not arise once its defaults are written out.</param>
/// <param name="Batches">The realizations.</param>
internal sealed record SavedShard(
    string Folder,
    Shard Shard,
    string Version,
    string Inputs,
    Warning[] Warnings,
    RunBatch[] Batches
)
{
    public const string FileName = "shard.bin";

    public string ScenarioPath => Path.Combine(Folder, ResolvedScenario.FileName);

    public static string FolderIn(string results, Shard shard) =>
        Path.Combine(ParentIn(results), FolderName(Invariant($"{shard.Index}"), shard.Count));

    public static string ParentIn(string results) => Path.Combine(results, "shards");

    /// <summary>The index is text, so that a script can put a variable there.</summary>
    public static string FolderName(string index, int count) => Invariant($"{index}-of-{count}");

    public static bool IsIn(string folder) => File.Exists(Path.Combine(folder, FileName));

    /// <summary>Refuses a scenario whose size is not known beforehand.</summary>
    public static void RequireFixedSize(Scenario scenario)
    {
        if (scenario.Cases.Any(each => each.Case.Until is not null))
            throw scenario
                .Settings.Nearest("ensemble.until")
                .Error(
                    "ensemble.until must see all realizations to decide when to stop, so it cannot be sharded. Give ensemble.realizations alone."
                );
    }

    public static SavedShard Read(string folder)
    {
        InputException Damaged(string how) =>
            new(
                new(folder),
                $"This shard is damaged: {how}. Copy it again, or remove the folder and run the shard again."
            );
        if (!IsIn(folder))
            throw new InputException(
                new(folder),
                Directory.Exists(folder)
                    ? $"There is no finished shard here: {FileName} is missing. Run the shard, with --shard, until it ends."
                    : "There is no such folder. Check its name."
            );
        using FileStream file = File.OpenRead(Path.Combine(folder, FileName));
        using BinaryReader heading = Frames.Read(file) ?? throw Damaged($"{FileName} cannot be read");
        if (heading.ReadInt32() > ScenarioKeys.Format)
            throw new InputException(new(folder), "This shard was written by a newer RollSim. Install that one.");
        string[] Texts() => [.. Enumerable.Range(0, heading.ReadInt32()).Select(_ => heading.ReadString())];
        var saved = new SavedShard(
            folder,
            new(heading.ReadInt32(), heading.ReadInt32()),
            heading.ReadString(),
            heading.ReadString(),
            [.. Texts()],
            [.. Frames.ReadBatches(file)]
        );
        (string Name, string Path)[] files = [.. Texts().Select(name => (name, Path.Combine(folder, name)))];
        if (saved.Batches.Length != heading.ReadInt32() || file.Position != file.Length)
            throw Damaged($"{FileName} is cut short or changed");
        if (
            !files.Select(each => each.Path).Append(saved.ScenarioPath).All(File.Exists)
            || Fingerprint.Of(File.ReadAllText(saved.ScenarioPath), files) != saved.Inputs
        )
            throw Damaged($"{ResolvedScenario.FileName} or its data is missing or changed");
        return saved;
    }

    public void Write(OutputFolder folder, ResolvedScenario resolved)
    {
        RunFiles.WriteScenario(folder, resolved);
        folder.Write(FileName, stream =>
        {
            Frames.Write(stream, heading =>
            {
                void Texts(string[] texts)
                {
                    heading.Write(texts.Length);
                    Array.ForEach(texts, heading.Write);
                }
                Array.ForEach([ScenarioKeys.Format, Shard.Index, Shard.Count], heading.Write);
                Array.ForEach([Version, Inputs], heading.Write);
                Texts([.. Warnings]);
                Texts([.. resolved.Files.Values]);
                heading.Write(Batches.Length);
            });
            foreach (RunBatch batch in Batches)
                Frames.Write(stream, batch);
        });
    }
}
