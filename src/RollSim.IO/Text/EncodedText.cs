namespace RollSim.IO.Text;

/// <summary>
/// The text that <see cref="InputFile.Decode"/> gives, but a line at a time. As one string, a long table would take
/// twice its size again, and more for each repair.
/// </summary>
internal sealed class EncodedText(byte[] bytes, string path, Encoding encoding)
{
    private const int BlockCharacters = 1 << 16;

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

    public IEnumerable<string> Lines() => Pieces().SelectMany(PlainText.Lines);

    /// <summary>The plain text in pieces that end with a line. Of an overlong line, only the start is held.</summary>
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
            string filled = PlainText.WithoutPadding(rest);
            if (filled.Length > InputLimits.LineCharacters)
            {
                yield return Plain(filled);
                throw new InputException(new(path), InputLimits.LineTooLong);
            }
            rest = filled + rest[^1];
        }
        yield return Plain(PlainText.WithoutPadding(rest));
    }

    private string Plain(string piece) => PlainText.Simplify(piece, path);
}
