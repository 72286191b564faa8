using System.Buffers.Binary;
using System.IO.Compression;

namespace RollSim.IO.Text;

/// <summary>The one place where users' files are found, opened, unzipped and decoded.</summary>
internal static class InputFile
{
    private const int BlockBytes = 1 << 16;

    /// <summary>The contents of a file, unzipped if it is a gzip file. The limit holds before and after.</summary>
    public static byte[] ReadBytes(string path, int limit = InputLimits.DataBytes)
    {
        if (Directory.Exists(path))
            throw new InputException(new(path), "This is a folder. Name a file.");
        try
        {
            byte[] bytes = ReadWithin(path, limit);
            return GzipFile.IsOne(bytes) ? GzipFile.Unzip(path, bytes, limit) : bytes;
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException(new(path), "There is no such file. Check its name and folder.");
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or InvalidDataException or ArgumentException)
        {
            string cause = error.Message.TrimEnd('.');
            throw new InputException(
                new(path),
                $"The file cannot be read ({cause}). Check that it is whole and that you may open it."
            );
        }
    }

    /// <summary>Opens a file for reading even if a program such as Excel holds it open for writing.</summary>
    public static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    public static string ReadText(string path, int limit = InputLimits.DataBytes, Action<Warning>? warn = null) =>
        Decode(ReadBytes(path, limit), path, warn);

    /// <summary>Null if the file cannot be read as text.</summary>
    public static string? TryReadText(string path)
    {
        try
        {
            return ReadText(path);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>Text with plain line ends, spaces and minus signs, whatever its encoding.</summary>
    public static string Decode(byte[] bytes, string path, Action<Warning>? warn = null)
    {
        var encoding = PlainText.FindUnicodeEncoding(bytes);
        if (encoding is null)
        {
            warn?.Invoke(NotUtf8Warning(Path.GetFileName(path)));
            encoding = PlainText.Windows1252;
        }
        return PlainText.Simplify(PlainText.WithoutPadding(encoding.GetString(bytes)), path);
    }

    /// <summary>A file's name without any <c>.gz</c>.</summary>
    public static string UnzippedName(string path) =>
        path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase)
            ? Path.GetFileNameWithoutExtension(path)
            : Path.GetFileName(path);

    /// <summary>The extension of the <see cref="UnzippedName"/>, in lower case.</summary>
    public static string Extension(string path) => Path.GetExtension(UnzippedName(path)).ToLowerInvariant();

    /// <summary>The file that a scenario names, allowing backslashes and, as Windows does, any letter case.</summary>
    public static string Resolve(string name, string folder)
    {
        string native = name.Trim().Replace('\\', '/').Replace('/', Path.DirectorySeparatorChar);
        string path = Path.Combine(folder, native);
        if (File.Exists(path) || path.Contains('\0', StringComparison.Ordinal))
            return path;

        string root = Path.IsPathRooted(path) ? Path.GetPathRoot(path)! : "";
        string found = root;
        foreach (string part in path[root.Length..].Split('/', Path.DirectorySeparatorChar))
            found = Path.Combine(found, NameOnDisk(found, part));
        return File.Exists(found) ? found : path;
    }

    public static InputException TooLarge(string path, int limit)
    {
        int megabytes = limit >> 20;
        return new(
            new(path),
            Invariant($"The file holds more than the limit of {megabytes} MB. ")
                + "Check that it is the right file, or cut it down."
        );
    }

    /// <summary>The folder's only entry that differs from a name just in letter case, or else the name.</summary>
    private static string NameOnDisk(string folder, string name)
    {
        string searched = folder == "" ? "." : folder;
        if (Path.Exists(Path.Combine(folder, name)) || !Directory.Exists(searched))
            return name;

        string[] alike = Directory
            .EnumerateFileSystemEntries(searched, "*", new EnumerationOptions())
            .Select(entry => Path.GetFileName(entry))
            .Where(entry => entry.Equals(name, StringComparison.OrdinalIgnoreCase))
            .ToArray();
        return alike.Length == 1 ? alike[0] : name;
    }

    private static byte[] ReadWithin(string path, int limit)
    {
        using FileStream file = OpenShared(path);
        FilesRead.Add(path);

        // A pipe has no length, so the limit is checked again as the bytes come.
        long expected = file.CanSeek ? file.Length : 0;
        if (expected > limit)
            throw TooLarge(path, limit);

        using var all = new MemoryStream((int)expected);
        var block = new byte[BlockBytes];
        for (int read = file.Read(block); read > 0; read = file.Read(block))
        {
            if (all.Length + read > limit)
                throw TooLarge(path, limit);
            all.Write(block, 0, read);
        }
        bool fillsBuffer = all.Length == all.Capacity;
        return fillsBuffer ? all.GetBuffer() : all.ToArray();
    }

    private static Warning NotUtf8Warning(string file) =>
        new Warning(
            "not_utf8",
            $"{file} is not UTF-8, so it is read as Windows-1252. If names look wrong, save it as UTF-8."
        ).About(file);
}

/// <summary>Unzips the gzip format of RFC 1952, refusing data that are cut short.</summary>
internal static class GzipFile
{
    private const int HeaderBytes = 10;
    private const int TrailerBytes = 8;
    private const int BlockBytes = 1 << 16;

    /// <summary>How each member of a file starts: the signature, and the code for deflate.</summary>
    private static ReadOnlySpan<byte> MemberStart => [0x1F, 0x8B, 8];

    public static bool IsOne(byte[] bytes) => bytes is [0x1F, 0x8B, ..];

    public static byte[] Unzip(string path, byte[] zipped, int limit)
    {
        // Count first, so that a file that unzips to too much is refused in little memory.
        long length = CountUpTo(zipped, limit);
        if (length > limit)
            throw InputFile.TooLarge(path, limit);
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
        while (length <= limit && stream.Read(block) is > 0 and int read)
            length += read;
        return length;
    }

    /// <summary>GZipStream does not report a truncated file, so the length in the trailer is checked.</summary>
    private static bool IsCutShort(byte[] zipped, long length)
    {
        if (zipped.Length < HeaderBytes + TrailerBytes)
            return true;
        uint stated = BinaryPrimitives.ReadUInt32LittleEndian(zipped.AsSpan(^4));

        // Where gzip files were joined, the trailer counts only the last.
        bool isJoined = zipped.AsSpan(HeaderBytes).IndexOf(MemberStart) >= 0 && stated < length;
        return stated != length && !isJoined;
    }
}
