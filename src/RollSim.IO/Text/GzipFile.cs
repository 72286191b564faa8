using System.Buffers.Binary;
using System.IO.Compression;

namespace RollSim.IO.Text;

/// <summary>Unzips the gzip format of RFC 1952, refusing data that are cut short.</summary>
internal static class GzipFile
{
    private const int HeaderBytes = 10;
    private const int TrailerBytes = 8;
    private const int BlockBytes = 1 << 16;

    /// <summary>How each member of a file starts: the signature, and the code for deflate.</summary>
    private static ReadOnlySpan<byte> MemberStart => [0x1F, 0x8B, 8];

    public static bool IsOne(byte[] bytes) => bytes is [0x1F, 0x8B, ..];

    /// <summary>The unzipped bytes; null if there are more than the limit.</summary>
    public static byte[]? UnzipWithin(byte[] zipped, int limit)
    {
        // Count first, so that a file that unzips to too much is refused in little memory.
        long length = CountUpTo(zipped, limit);
        if (length > limit)
            return null;
        if (IsCutShort(zipped, length))
            throw new InvalidDataException("the gzip data are cut short");

        var unzipped = new byte[length];
        using GZipStream stream = Open(zipped);
        stream.ReadExactly(unzipped);
        return unzipped;
    }

    private static GZipStream Open(byte[] zipped) => new(new MemoryStream(zipped), CompressionMode.Decompress);

    /// <summary>The unzipped length, counted only until it passes the limit.</summary>
    private static long CountUpTo(byte[] zipped, int limit)
    {
        using GZipStream stream = Open(zipped);
        var block = new byte[BlockBytes];
        long length = 0;
        while (length <= limit)
        {
            int read = stream.Read(block);
            if (read == 0)
                break;
            length += read;
        }
        return length;
    }

    /// <summary>The stream ends quietly on a cut-off file, so the length in the trailer must vouch for it.</summary>
    private static bool IsCutShort(byte[] zipped, long length)
    {
        bool hasTrailer = zipped.Length >= HeaderBytes + TrailerBytes;
        uint stated = hasTrailer ? BinaryPrimitives.ReadUInt32LittleEndian(zipped.AsSpan(^4)) : 0;

        // Where gzip files were joined, the trailer counts only the last.
        bool isJoined = zipped.AsSpan(HeaderBytes).IndexOf(MemberStart) >= 0 && stated < length;
        return stated != length && !isJoined;
    }
}
