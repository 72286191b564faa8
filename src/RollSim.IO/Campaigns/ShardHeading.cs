namespace RollSim.IO.Campaigns;

/// <summary>What a shard's file says of itself, in its first frame.</summary>
/// <param name="Shard">Which share it is.</param>
/// <param name="Version">The RollSim that ran it.</param>
/// <param name="Inputs">The fingerprint of the scenario and its data.</param>
/// <param name="Warnings">Those of the scenario as first read; some do not arise with its defaults written out.</param>
/// <param name="DataFiles">The scenario's data, by their names in the shard's folder.</param>
/// <param name="FrameCount">How many frames of work follow.</param>
internal sealed record ShardHeading(
    Shard Shard,
    string Version,
    string Inputs,
    IReadOnlyList<Warning> Warnings,
    IReadOnlyList<string> DataFiles,
    int FrameCount
)
{
    public static ShardHeading Read(BinaryReader reader)
    {
        var shard = new Shard(index: reader.ReadInt32(), count: reader.ReadInt32());
        string version = reader.ReadString();
        string inputs = reader.ReadString();
        string[] warningTexts = ReadTexts(reader);
        string[] dataFiles = ReadTexts(reader);
        int frameCount = reader.ReadInt32();

        // The first release ended its heading here, with only the text of each warning.
        bool hasDetails = reader.BaseStream.Position < reader.BaseStream.Length;
        List<Warning> warnings = [];
        foreach (string text in warningTexts)
            warnings.Add(hasDetails ? ReadDetails(reader, text) : new Warning("saved_with_shard", text));
        // Version 0.2 ended its heading here.
        if (reader.BaseStream.Position < reader.BaseStream.Length)
            warnings = warnings.ConvertAll(warning => warning.AsNoteIf(reader.ReadBoolean()));
        return new ShardHeading(shard, version, inputs, warnings, dataFiles, frameCount);
    }

    /// <summary>Anything new goes at the end, so that earlier shards still open.</summary>
    public void Write(BinaryWriter writer)
    {
        writer.Write(Shard.Index);
        writer.Write(Shard.Count);
        writer.Write(Version);
        writer.Write(Inputs);
        WriteTexts(writer, [.. Warnings.Select(warning => warning.Text)]);
        WriteTexts(writer, DataFiles);
        writer.Write(FrameCount);
        foreach (Warning warning in Warnings)
            WriteDetails(writer, warning);
        foreach (Warning warning in Warnings)
            writer.Write(warning.Severity == Severity.Note);
    }

    private static string[] ReadTexts(BinaryReader reader)
    {
        var texts = new string[reader.ReadInt32()];
        for (int i = 0; i < texts.Length; i++)
            texts[i] = reader.ReadString();
        return texts;
    }

    private static void WriteTexts(BinaryWriter writer, IReadOnlyList<string> texts)
    {
        writer.Write(texts.Count);
        foreach (string text in texts)
            writer.Write(text);
    }

    private static Warning ReadDetails(BinaryReader reader, string text)
    {
        string kind = reader.ReadString();
        bool hasSubject = reader.ReadBoolean();
        string? subject = hasSubject ? reader.ReadString() : null;
        var numbers = new (string Name, double Value)[reader.ReadInt32()];
        for (int i = 0; i < numbers.Length; i++)
            numbers[i] = (reader.ReadString(), reader.ReadDouble());
        return new Warning(kind, text, numbers).About(subject);
    }

    private static void WriteDetails(BinaryWriter writer, Warning warning)
    {
        writer.Write(warning.Kind);
        writer.Write(warning.Subject is not null);
        if (warning.Subject is not null)
            writer.Write(warning.Subject);
        writer.Write(warning.Numbers.Count);
        foreach (var (name, value) in warning.Numbers)
        {
            writer.Write(name);
            writer.Write(value);
        }
    }
}
