using System.Buffers;
using CsvHelper;
using CsvHelper.Configuration;

namespace RollSim.IO.Tables;

/// <summary>Splits text into rows of cells at one separator. A space stands for any blanks and brackets.</summary>
internal sealed class RowSplitter(string path, char separator)
{
    /// <summary>A quoted heading may hold a few line breaks, but a stray quote must not swallow the file.</summary>
    private const int MaxBreaksInQuotes = 4;

    private static readonly SearchValues<char> Ruling = SearchValues.Create("-=_+|:;,` \t");
    private static readonly SearchValues<char> SideInitials = SearchValues.Create("PSBpsb");

    /// <summary>Whether to pass over a line that is too long, as a trial of a separator does, or refuse it.</summary>
    public bool SkipsLongLines { get; init; }

    public IEnumerable<GridRow> Split(IEnumerable<string> lines)
    {
        using IEnumerator<string> unread = lines.GetEnumerator();
        for (int line = 1; unread.MoveNext(); line++)
        {
            int firstLine = line;
            string content = unread.Current.Trim(' ');
            if (StarredRow(line, content) is { } starred)
            {
                yield return starred;
                continue;
            }

            bool isComment = IsComment(content);
            if (isComment)
            {
                content = content.TrimStart('\t', ' ').TrimStart('#', '%', '!', '*', '/', ' ');
            }
            else
            {
                while (EndsInQuotes(content) && line < firstLine + MaxBreaksInQuotes && unread.MoveNext())
                {
                    content = $"{content} {unread.Current}";
                    line++;
                }
                content = WithoutRemark(content);
            }
            if (ToRow(firstLine, content, isComment) is { } row)
                yield return row;
        }
    }

    private static bool IsComment(string content)
    {
        bool isIndentedNote = content.AsSpan().TrimStart() is ['#', ' ', ..];
        bool isMarked = isIndentedNote || content is ['#' or '%' or '!' or '*', ..] or ['/', '/', ..];
        return isMarked && !Cells.SpreadsheetError().IsMatch(content);
    }

    /// <summary>A # after a number starts a remark. After a word it may be part of a heading.</summary>
    private static string WithoutRemark(string content)
    {
        int remark = content.IndexOf(" #", StringComparison.Ordinal);
        if (remark <= 0)
            return content;
        string before = content[..remark];
        return before.TrimEnd() is [.., >= '0' and <= '9'] ? before : content;
    }

    /// <summary>Rules under a header, and Excel's note of its separator, are not rows.</summary>
    private static bool IsDecoration(string content) =>
        !content.AsSpan().ContainsAnyExcept(Ruling) || content.StartsWith("sep=", StringComparison.OrdinalIgnoreCase);

    private static string[] SplitAtBlanks(string content)
    {
        string[] cells = content.Split([' ', '\t', '(', ')', '"'], StringSplitOptions.RemoveEmptyEntries);
        if (cells is [var date, var time, ..] && Cells.IsDate(date))
            return [$"{date} {time}", .. cells[2..]];
        return content.AsSpan().ContainsAny(SideInitials) ? Cells.Rejoin(cells, JoinSide) : cells;
    }

    /// <summary>Makes one cell of <c>30 P</c>, since the upright row has no side to fill a column with.</summary>
    private static string? JoinSide(string number, string side) =>
        side != "s" && SidedNumber.IsSide(side) && Cells.IsNumber(number) ? $"{number} {side}" : null;

    /// <summary>A row of numbers that starts with stars, which is no comment; null for any other line.</summary>
    private GridRow? StarredRow(int line, string content)
    {
        if (!content.StartsWith('*') || ToRow(line, content.TrimStart('*', ' '), isComment: false) is not { } row)
            return null;

        // Fortran fills a field with stars when its number does not fit.
        if (content.StartsWith("***", StringComparison.Ordinal))
            return row.NumericCount == row.FilledCount ? ToRow(line, content, isComment: false) : null;
        bool isData = row.NumericCount >= 2 && row.Cells.Where(cell => cell != "").Take(2).All(Cells.LooksNumeric);
        return isData ? row with { IsStarred = true } : null;
    }

    /// <summary>Whether the last cell opens a quote and does not close it.</summary>
    private bool EndsInQuotes(string content)
    {
        if (separator == ' ' || int.IsEvenInteger(content.AsSpan().Count('"')))
            return false;
        int lastQuote = content.LastIndexOf('"');
        return lastQuote == 0 || content[lastQuote - 1] == separator;
    }

    /// <summary>Null if the line holds nothing to read.</summary>
    private GridRow? ToRow(int line, string content, bool isComment)
    {
        if (content.Length > InputLimits.LineCharacters)
            return SkipsLongLines ? null : throw new InputException(new(path, line), InputLimits.LineTooLong);

        string[] cells = separator == ' ' ? SplitAtBlanks(content) : SplitAtSeparator(content);
        int width = Array.FindLastIndex(cells, cell => cell != "") + 1;
        if (width == 0 || IsDecoration(content))
            return null;
        Array.Resize(ref cells, width);
        return new GridRow(line, cells, content, isComment).WithoutStars();
    }

    private string[] SplitAtSeparator(string content)
    {
        // A quote that is never closed is part of its cell.
        int quotes = content.AsSpan().Count('"');
        if (quotes == 0 || int.IsOddInteger(quotes))
            return content.Split(separator, StringSplitOptions.TrimEntries);

        // A parser is made for each line, so its buffers are kept small.
        var settings = new CsvConfiguration(InvariantCulture)
        {
            Delimiter = separator.ToString(),
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
            BufferSize = content.Length + 2,
            ProcessFieldBufferSize = 64,
        };
        using var parser = new CsvParser(new StringReader(content), settings);
        return parser.Read() ? Array.ConvertAll(parser.Record!, cell => cell.Trim()) : [];
    }
}
