using RollSim.IO.Results;
using RollSim.IO.Scenarios;
using RollSim.IO.Schema;

namespace RollSim.IO.Campaigns;

/// <summary>
/// A finished shard in its folder: the scenario, its data, and a file of one heading frame and then the work.
/// </summary>
internal sealed record SavedShard(string Folder, ShardHeading Heading, SavedWork Work)
{
    public const string FileName = OutputFolder.ShardFile;

    public string ScenarioPath => Path.Combine(Folder, ResolvedScenario.FileName);

    public static bool IsIn(string folder) => File.Exists(Path.Combine(folder, FileName));

    public static SavedShard Read(string folder)
    {
        if (!IsIn(folder))
        {
            string problem = Directory.Exists(folder)
                ? $"There is no finished shard here: {FileName} is missing. Run the shard, with --shard, until it ends."
                : "There is no such folder. Check its name.";
            throw new InputException(new(folder), problem);
        }

        using FileStream file = File.OpenRead(Path.Combine(folder, FileName));
        ShardHeading heading = ReadFirstFrame(file, folder);
        var work = SavedWork.Read(file);
        RequireIntact(folder, heading, file, work.FrameCount);
        return new SavedShard(folder, heading, work);
    }

    /// <summary>Null if the folder has no shard. It is checked as by <see cref="Read"/>, but not kept.</summary>
    public static ShardHeading? ReadHeading(string folder)
    {
        if (!IsIn(folder))
            return null;
        using FileStream file = File.OpenRead(Path.Combine(folder, FileName));
        ShardHeading heading = ReadFirstFrame(file, folder);
        int frameCount = Frames.SkipAll(file);
        RequireIntact(folder, heading, file, frameCount);
        return heading;
    }

    public void Write(OutputFolder folder, ResolvedScenario resolved)
    {
        RunFiles.WriteScenario(folder, resolved);
        folder.Write(FileName, stream =>
        {
            Frames.Write(stream, WriteFirstFrame);
            Work.Write(stream);
        });
    }

    private static ShardHeading ReadFirstFrame(Stream file, string folder)
    {
        using BinaryReader frame = Frames.Read(file) ?? throw Damaged(folder, $"{FileName} cannot be read");
        int format = frame.ReadInt32();
        if (format > ScenarioKeys.Format)
            throw new InputException(new(folder), "This shard was written by a newer RollSim. Install that one.");
        return ShardHeading.Read(frame);
    }

    /// <summary>For when <paramref name="file"/> has been read as far as its frames are intact.</summary>
    private static void RequireIntact(string folder, ShardHeading heading, Stream file, int framesFound)
    {
        if (framesFound != heading.FrameCount || file.Position != file.Length)
            throw Damaged(folder, $"{FileName} is cut short or changed");
        if (!HasItsInputs(folder, heading))
            throw Damaged(folder, $"{ResolvedScenario.FileName} or its data is missing or changed");
    }

    private static bool HasItsInputs(string folder, ShardHeading heading)
    {
        IEnumerable<string> names = heading.DataFiles.Append(ResolvedScenario.FileName);
        if (!names.All(name => File.Exists(Path.Combine(folder, name))))
            return false;
        string scenarioText = File.ReadAllText(Path.Combine(folder, ResolvedScenario.FileName));
        IEnumerable<HashedFile> data = heading.DataFiles.Select(name => HashedFile.In(folder, name));
        return Fingerprint.Of(scenarioText, data) == heading.Inputs;
    }

    private static InputException Damaged(string folder, string how) =>
        new(new(folder), $"This shard is damaged: {how}. Copy it again, or remove the folder and run the shard again.");

    private void WriteFirstFrame(BinaryWriter frame)
    {
        frame.Write(ScenarioKeys.Format);
        Heading.Write(frame);
    }
}
