using System.Text;

namespace RollSim.IO.Text;

/// <summary>
/// The text that <see cref="InputFile.Decode"/> gives, but a line at a time. As one string, a long table would take
/// twice its size again, and more for each repair.
/// </summary>
internal sealed class EncodedText(byte[] bytes, string path, Encoding? codePage = null)
{
    private const int BlockCharacters = 1 << 16;

    private readonly Encoding encoding = codePage ?? PlainText.FindUnicodeEncoding(bytes) ?? PlainText.Windows1252;

    /// <summary>The leading characters, as many as there are up to a count.</summary>
    public string Start(int characters)
    {
        var start = new StringBuilder();
        foreach (string piece in Pieces())
        {
            start.Append(piece);
            if (start.Length >= characters)
                return start.ToString(0, characters);
        }
        return start.ToString();
    }

    /// <summary>A reader that gives whole lines only.</summary>
    public TextReader Open() => new LineReader(Pieces().GetEnumerator());

    /// <summary>
    /// The plain text in pieces that end with a line. Of a line far too long, only the start is held.
    /// </summary>
    private IEnumerable<string> Pieces()
    {
        using var reader = new StreamReader(new MemoryStream(bytes), encoding, detectEncodingFromByteOrderMarks: false);
        var block = new char[BlockCharacters];
        string rest = "";
        for (int read = reader.ReadBlock(block); read > 0; read = reader.ReadBlock(block))
        {
            rest = string.Concat(rest, block.AsSpan(0, read));

            // A carriage return at the very end may be the first half of a line end.
            int end = rest.AsSpan().TrimEnd('\r').LastIndexOfAny('\r', '\n') + 1;
            if (end > 0)
                yield return Plain(rest[..end]);
            rest = rest[end..];
            if (rest.Length <= 2 * InputLimits.LineCharacters)
                continue;
            string filled = WithoutPadding(rest);
            if (filled.Length > InputLimits.LineCharacters)
            {
                yield return Plain(filled);
                throw new InputException(new(path), InputLimits.LineTooLong);
            }
            rest = filled + rest[^1];
        }
        yield return Plain(WithoutPadding(rest));
    }

    private static string WithoutPadding(string text) => text.TrimEnd('\0', '\u001A');

    private string Plain(string piece) => InputFile.Plain(piece, path);

    private sealed class LineReader(IEnumerator<string> pieces) : TextReader
    {
        private StringReader piece = new("");

        public override string? ReadLine()
        {
            string? line = piece.ReadLine();
            while (line is null && pieces.MoveNext())
            {
                piece = new(pieces.Current);
                line = piece.ReadLine();
            }
            return line;
        }

        protected override void Dispose(bool disposing)
        {
            piece.Dispose();
            pieces.Dispose();
            base.Dispose(disposing);
        }
    }
}
