using System.Runtime.InteropServices;
using RollSim.Statistics;

namespace RollSim.IO.Campaigns;

/// <summary>
/// Finished realizations as frames, one batch to each. Saved shards depend on the layout of <see cref="RunRecord"/>.
/// </summary>
internal static class BatchFrames
{
    public static void Write(Stream stream, RunBatch batch)
    {
        Frames.Write(stream, writer =>
        {
            writer.Write(batch.Case);
            writer.Write(batch.First);
            WriteArray(writer, batch.Records);
            WriteArray(writer, batch.Energy);
            WriteArray(writer, batch.Marks);
            WriteArray(writer, batch.Peaks);
        });
    }

    /// <summary>The batches up to the end or to damage, where the stream is then left.</summary>
    public static List<RunBatch> ReadAll(Stream stream)
    {
        List<RunBatch> batches = [];
        while (Frames.Read(stream) is { } frame)
        {
            using (frame)
                batches.Add(Read(frame));
        }
        return batches;
    }

    private static RunBatch Read(BinaryReader frame)
    {
        int caseIndex = frame.ReadInt32();
        int first = frame.ReadInt32();
        RunRecord[] records = ReadArray<RunRecord>(frame);
        double[] energy = ReadArray<double>(frame);
        RollSums[] marks = ReadArray<RollSums>(frame);
        int[] peaks = ReadArray<int>(frame);
        return new RunBatch(caseIndex, first, records, energy, marks, peaks);
    }

    private static void WriteArray<TItem>(BinaryWriter writer, TItem[] items)
        where TItem : unmanaged
    {
        writer.Write(items.Length);
        writer.Write(MemoryMarshal.AsBytes(items.AsSpan()));
    }

    private static TItem[] ReadArray<TItem>(BinaryReader reader)
        where TItem : unmanaged
    {
        var items = new TItem[reader.ReadInt32()];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(items.AsSpan()));
        return items;
    }
}
