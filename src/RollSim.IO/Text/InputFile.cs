using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using System.Text.Unicode;

namespace RollSim.IO.Text;

/// <summary>The one place where users' files are opened, unzipped and decoded.</summary>
internal static class InputFile
{
    public static byte[] ReadBytes(string path, int limit = InputLimits.DataBytes)
    {
        try
        {
            if (Directory.Exists(path))
                throw new InputException(new(path), "This is a folder. Name a file.");
            using FileStream file = File.OpenRead(path);
            if (file.CanSeek && file.Length > limit)
                throw TooLarge(path, limit);
            byte[] bytes = ReadAll(file, file.CanSeek ? (int)file.Length : 0, path, limit);
            return bytes is [0x1F, 0x8B, ..] ? Unzip(bytes, path, limit) : bytes;
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException(new(path), "There is no such file. Check its name and folder.");
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or InvalidDataException or ArgumentException)
        {
            throw new InputException(
                new(path),
                $"The file cannot be read ({error.Message.TrimEnd('.')}). Check that it is whole and that you may open it."
            );
        }
    }

    public static string ReadText(string path, int limit = InputLimits.DataBytes, Action<Warning>? warn = null) =>
        Decode(ReadBytes(path, limit), path, warn);

    /// <summary>Text with plain line ends, spaces and minus signs, whatever its encoding. Bytes that are not UTF-8 are read as Windows-1252.</summary>
    public static string Decode(byte[] bytes, string path, Action<Warning>? warn = null)
    {
        Encoding CodePage()
        {
            warn?.Invoke(
                $"{Path.GetFileName(path)} is not UTF-8, so it is read as Windows-1252. If names look wrong, save it as UTF-8."
            );
            return CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        }
        ReadOnlySpan<byte> start = bytes.AsSpan(0, Math.Min(bytes.Length, 512));
        string text = (
            bytes switch
            {
                [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
                [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
                [0xFF, 0xFE, ..] => Encoding.Unicode,
                [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
                _ when start.Count((byte)0) > start.Length / 3 => bytes[0] == 0
                    ? Encoding.BigEndianUnicode
                    : Encoding.Unicode,
                _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePage(),
            }
        )
            .GetString(bytes)
            .TrimEnd('\0', '\u001A');
        if (text.Contains('\0', StringComparison.Ordinal))
            throw new InputException(new(path), "This is not a text file. Save it as plain text or CSV.");
        text = text.Replace("\r\r\n", "\n", StringComparison.Ordinal)
            .Replace("\r\n", "\n", StringComparison.Ordinal)
            .Replace('\r', '\n');
        return Ascii.IsValid(text)
            ? text
            : text.Replace("\uFEFF", "", StringComparison.Ordinal)
                .Replace("\u200B", "", StringComparison.Ordinal)
                .Replace('\u00A0', ' ')
                .Replace('\u202F', ' ')
                .Replace('\u2009', ' ')
                .Replace('\u2212', '-');
    }

    /// <summary>The file that a scenario names, allowing Windows separators and, as Windows does, another letter case.</summary>
    public static string Resolve(string name, string folder)
    {
        string path = Path.Combine(folder, name.Trim().Replace('\\', '/'));
        if (File.Exists(path) || path.Contains('\0', StringComparison.Ordinal))
            return path;
        string found = Path.IsPathRooted(path) ? Path.GetPathRoot(path)! : "";
        foreach (string part in path[found.Length..].Split('/', Path.DirectorySeparatorChar))
        {
            string next = Path.Combine(found, part),
                parent = found == "" ? "." : found;
            string[] alike =
                Path.Exists(next) || !Directory.Exists(parent)
                    ? []
                    :
                    [
                        .. Directory
                            .EnumerateFileSystemEntries(parent, "*", new EnumerationOptions())
                            .Select(entry => Path.GetFileName(entry))
                            .Where(entry => entry.Equals(part, StringComparison.OrdinalIgnoreCase)),
                    ];
            found = alike.Length == 1 ? Path.Combine(found, alike[0]) : next;
        }
        return File.Exists(found) ? found : path;
    }

    public static InputException TooLarge(string path, int limit) =>
        new(
            new(path),
            Invariant(
                $"The file holds more than the limit of {limit >> 20} MB. Check that it is the right file, or cut it down."
            )
        );

    private static byte[] Unzip(byte[] bytes, string path, int limit)
    {
        uint stated = bytes.Length >= 18 ? BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(^4)) : 0;
        using var zipped = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);

        // Count first, so that a file that unzips to too much is refused in little memory.
        long length = 0;
        var scratch = new byte[1 << 16];
        for (int read; (read = zipped.Read(scratch)) > 0; )
        {
            if ((length += read) > limit)
                throw TooLarge(path, limit);
        }

        // The stream ends quietly on a cut-off file, so the length in the trailer must vouch for it.
        bool severalMembers = bytes.AsSpan(10).IndexOf((ReadOnlySpan<byte>)[0x1F, 0x8B, 8]) >= 0 && stated < length;
        if (stated != length && !severalMembers)
            throw new InvalidDataException("the gzip data are cut short");
        using var again = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
        return ReadAll(again, (int)length, path, limit);
    }

    private static byte[] ReadAll(Stream stream, int expected, string path, int limit)
    {
        using var all = new MemoryStream(expected);
        var block = new byte[1 << 16];
        for (int read; (read = stream.Read(block)) > 0; all.Write(block, 0, read))
        {
            if (all.Length + read > limit)
                throw TooLarge(path, limit);
        }
        return all.Length == all.Capacity ? all.GetBuffer() : all.ToArray();
    }
}
