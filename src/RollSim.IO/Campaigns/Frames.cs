using RollSim.IO.Results;

namespace RollSim.IO.Campaigns;

/// <summary>
/// The pieces of a progress or shard file. Each is a length, the content, and its SHA-256, so a torn or damaged one is
/// never taken for data. Numbers are little-endian.
/// </summary>
internal static class Frames
{
    public static void Write(Stream stream, Action<BinaryWriter> fill)
    {
        var buffer = new MemoryStream();
        using var writer = new BinaryWriter(buffer);
        fill(writer);
        byte[] content = buffer.ToArray();
        stream.Write(BitConverter.GetBytes(content.Length));
        stream.Write(content);
        stream.Write(Sha256.Of(content));
    }

    /// <summary>The next frame's content; null at the end or at damage, where the stream is then left.</summary>
    public static BinaryReader? Read(Stream stream)
    {
        long start = stream.Position;
        if (ReadIntactContent(stream) is { } content)
            return new(new MemoryStream(content));
        stream.Position = start;
        return null;
    }

    /// <summary>Checks and counts the frames up to the end or to damage, where the stream is then left.</summary>
    public static int SkipAll(Stream stream)
    {
        int count = 0;
        while (Read(stream) is not null)
            count++;
        return count;
    }

    private static byte[]? ReadIntactContent(Stream stream)
    {
        var prefix = new byte[sizeof(int)];
        if (stream.ReadAtLeast(prefix, prefix.Length, throwOnEndOfStream: false) < prefix.Length)
            return null;
        int length = BitConverter.ToInt32(prefix);
        long room = stream.Length - stream.Position - Sha256.HashBytes;
        if (length <= 0 || length > room)
            return null;

        var content = new byte[length];
        var hash = new byte[Sha256.HashBytes];
        stream.ReadExactly(content);
        stream.ReadExactly(hash);
        return Sha256.Of(content).AsSpan().SequenceEqual(hash) ? content : null;
    }
}
