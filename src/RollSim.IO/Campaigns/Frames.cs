using System.Runtime.InteropServices;
using System.Security.Cryptography;
using RollSim.Statistics;

namespace RollSim.IO.Campaigns;

/// <summary>
/// The pieces of a progress or shard file. Each is a length, the content, and its SHA-256, so a torn or damaged one is never taken
/// for data. Numbers are little-endian. Saved shards depend on the layout of <see cref="RunRecord"/>.
/// </summary>
internal static class Frames
{
    public static void Write(Stream stream, Action<BinaryWriter> fill)
    {
        using var content = new BinaryWriter(new MemoryStream());
        fill(content);
        byte[] bytes = ((MemoryStream)content.BaseStream).ToArray();
        stream.Write(BitConverter.GetBytes(bytes.Length));
        stream.Write(bytes);
        stream.Write(SHA256.HashData(bytes));
    }

    public static void Write(Stream stream, RunBatch batch) => Write(stream, writer =>
        {
            writer.Write(batch.Case);
            writer.Write(batch.First);
            WriteArray(writer, batch.Records);
            WriteArray(writer, batch.Energy);
            WriteArray(writer, batch.Marks);
            WriteArray(writer, batch.Peaks);
        });

    /// <summary>The next frame's content; null at the end or at damage, where the stream is then left.</summary>
    public static BinaryReader? Read(Stream stream)
    {
        long start = stream.Position;
        byte[] size = new byte[sizeof(int)],
            hash = new byte[SHA256.HashSizeInBytes];
        if (
            stream.ReadAtLeast(size, size.Length, throwOnEndOfStream: false) == size.Length
            && BitConverter.ToInt32(size) is > 0 and var length
            && length <= stream.Length - stream.Position - hash.Length
        )
        {
            var bytes = new byte[length];
            stream.ReadExactly(bytes);
            stream.ReadExactly(hash);
            if (SHA256.HashData(bytes).AsSpan().SequenceEqual(hash))
                return new(new MemoryStream(bytes));
        }
        stream.Position = start;
        return null;
    }

    public static IEnumerable<RunBatch> ReadBatches(Stream stream)
    {
        while (Read(stream) is { } frame)
        {
            using (frame)
                yield return new(
                    frame.ReadInt32(),
                    frame.ReadInt32(),
                    ReadArray<RunRecord>(frame),
                    ReadArray<double>(frame),
                    ReadArray<RollSums>(frame),
                    ReadArray<int>(frame)
                );
        }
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
