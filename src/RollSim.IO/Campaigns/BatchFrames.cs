using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RollSim.IO.Campaigns;

/// <summary>
/// Finished realizations as frames, one batch to each. The fields that <see cref="RunRecord"/> had in the first release
/// come first, and later ones at the end of the frame, so that an older frame simply lacks them.
/// </summary>
internal static class BatchFrames
{
    private const int FirstReleaseFields = 19;

    private static readonly int AllFields = Unsafe.SizeOf<RunRecord>() / sizeof(double);

    public static void Write(Stream stream, RunBatch batch)
    {
        Frames.Write(stream, writer =>
        {
            writer.Write(batch.Case);
            writer.Write(batch.First);
            writer.Write(batch.Records.Length);
            WriteFields(writer, batch.Records, ..FirstReleaseFields);
            WriteArray(writer, batch.Energy);
            WriteArray(writer, batch.Marks);
            WriteArray(writer, batch.Peaks);
            writer.Write(AllFields);
            WriteFields(writer, batch.Records, FirstReleaseFields..);
            WriteArray(writer, batch.Stabilisers);
            WriteArray(writer, batch.Gauges);
        });
    }

    /// <summary>Reads the rest of a frame that opened with this case.</summary>
    public static RunBatch Read(BinaryReader frame, int caseIndex)
    {
        int first = frame.ReadInt32();
        var records = new RunRecord[frame.ReadInt32()];
        MemoryMarshal.Cast<RunRecord, double>(records.AsSpan()).Fill(double.NaN);
        ReadFields(frame, records, ..FirstReleaseFields);
        double[] energy = ReadArray<double>(frame);
        RollSums[] marks = ReadArray<RollSums>(frame);
        int[] peaks = ReadArray<int>(frame);
        bool HasMore() => frame.BaseStream.Position < frame.BaseStream.Length;
        if (HasMore())
            ReadFields(frame, records, FirstReleaseFields..frame.ReadInt32());
        return new RunBatch(caseIndex, first, records, energy, marks, peaks)
        {
            Stabilisers = HasMore() ? ReadArray<StabiliserSums>(frame) : [],
            Gauges = HasMore() ? ReadArray<GaugeSums>(frame) : [],
        };
    }

    private static void WriteFields(BinaryWriter writer, RunRecord[] records, Range fields)
    {
        foreach (ref RunRecord record in records.AsSpan())
            writer.Write(BytesOf(ref record, fields));
    }

    private static void ReadFields(BinaryReader reader, RunRecord[] records, Range fields)
    {
        foreach (ref RunRecord record in records.AsSpan())
            reader.BaseStream.ReadExactly(BytesOf(ref record, fields));
    }

    private static Span<byte> BytesOf(ref RunRecord record, Range fields)
    {
        Span<double> all = MemoryMarshal.Cast<RunRecord, double>(new Span<RunRecord>(ref record));
        return MemoryMarshal.AsBytes(all[fields]);
    }

    public static void WriteArray<TItem>(BinaryWriter writer, TItem[] items)
        where TItem : unmanaged
    {
        writer.Write(items.Length);
        writer.Write(MemoryMarshal.AsBytes(items.AsSpan()));
    }

    public static TItem[] ReadArray<TItem>(BinaryReader reader)
        where TItem : unmanaged
    {
        var items = new TItem[reader.ReadInt32()];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(items.AsSpan()));
        return items;
    }
}
