using System.Text.Unicode;

namespace RollSim.IO.Text;

/// <summary>Undoes the differences between the ways in which programs save the same text.</summary>
internal static class PlainText
{
    /// <summary>Enough of a file's start to tell UTF-16 by.</summary>
    private const int SampleBytes = 512;

    private const int HeadBytes = 8192;

    private const string ByteOrderMark = "\uFEFF";
    private const string ZeroWidthSpace = "\u200B";
    private const char NoBreakSpace = '\u00A0';
    private const char NarrowNoBreakSpace = '\u202F';
    private const char ThinSpace = '\u2009';
    private const char MinusSign = '\u2212';

    public static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>UTF-8, UTF-16 or UTF-32, by the byte order mark or the bytes themselves; null if none fits.</summary>
    public static Encoding? FindUnicodeEncoding(byte[] bytes)
    {
        if (MarkedEncoding(bytes) is { } marked)
            return marked;

        // In UTF-16 every other byte of Latin text is zero.
        ReadOnlySpan<byte> start = bytes.AsSpan(0, Math.Min(bytes.Length, SampleBytes));
        if (start.Count((byte)0) > start.Length / 3)
            return bytes[0] == 0 ? Encoding.BigEndianUnicode : Encoding.Unicode;
        return Utf8.IsValid(bytes) ? Encoding.UTF8 : null;
    }

    /// <summary>The start of a file, which holds any program's banner, opening comments or headings.</summary>
    public static string Head(byte[] bytes, Encoding encoding) =>
        encoding.GetString(bytes, 0, Math.Min(bytes.Length, HeadBytes));

    /// <summary>Old programs pad a file with zeros, or end it with Ctrl-Z.</summary>
    public static string WithoutPadding(string text) => text.TrimEnd('\0', '\u001A');

    public static IEnumerable<string> Lines(string text)
    {
        using var reader = new StringReader(text);
        while (reader.ReadLine() is { } line)
            yield return line;
    }

    /// <summary>A file's text with plain line ends, spaces and minus signs. Binary data are refused.</summary>
    public static string Simplify(string text, string path)
    {
        if (text.Contains('\0', StringComparison.Ordinal))
            throw new InputException(new(path), "This is not a text file. Save it as plain text or CSV.");
        text = text.Replace("\r\r\n", "\n", StringComparison.Ordinal)
            .Replace("\r\n", "\n", StringComparison.Ordinal)
            .Replace('\r', '\n');
        if (Ascii.IsValid(text))
            return text;
        return text.Replace(ByteOrderMark, "", StringComparison.Ordinal)
            .Replace(ZeroWidthSpace, "", StringComparison.Ordinal)
            .Replace(NoBreakSpace, ' ')
            .Replace(NarrowNoBreakSpace, ' ')
            .Replace(ThinSpace, ' ')
            .Replace(MinusSign, '-');
    }

    /// <summary>A spreadsheet's cell as one trimmed line, with plain spaces and minus signs.</summary>
    public static string SimplifyCell(string text) =>
        Spelling.Printable(text).Replace(NoBreakSpace, ' ').Replace(MinusSign, '-').Trim();

    private static Encoding? MarkedEncoding(byte[] bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
}
