using System.Buffers;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using RollSim.IO.Text;

namespace RollSim.IO.Tables;

/// <summary>One line of a table that is not empty. A comment keeps its cells, since it may be the header.</summary>
internal sealed record GridRow(int Line, string[] Cells, string Text, bool IsComment)
{
    public int NumericCount => IsComment ? 0 : Cells.Count(Tables.Cells.LooksNumeric);

    public bool IsData => NumericCount is >= 2 and var count && 2 * count >= Cells.Count(cell => cell != "");
}

/// <summary>A file's cells, with its separator found by trying each.</summary>
internal sealed partial class Grid(string path, char separator, Func<IEnumerable<GridRow>> rows)
{
    /// <summary>How many leading rows decide the layout.</summary>
    public const int SampleRows = 400;
    private const int SampleCharacters = 200_000;
    private static readonly SearchValues<char> Ruling = SearchValues.Create("-=_+|:;,` \t");

    public string Path => path;

    /// <summary>A space stands for any run of blanks and brackets.</summary>
    public char Separator => separator;

    public IEnumerable<GridRow> Rows => rows();

    public static Grid Open(string path, TableOptions options)
    {
        byte[] bytes = InputFile.ReadBytes(path);
        if (Workbook.IsOne(bytes))
            return Workbook.Open(path, bytes, options);
        return FromText(path, InputFile.Decode(bytes, path));
    }

    public static Grid FromText(string path, string text)
    {
        string sample = text.Length > SampleCharacters ? text[..SampleCharacters] : text;

        // The right separator leaves the most rows that are wholly numbers; a comma comes last because it may be a decimal mark.
        char best = "\t;| ,"
            .Where(candidate => candidate == ' ' || sample.Contains(candidate, StringComparison.Ordinal))
            .MaxBy(candidate =>
                Split(path, sample, candidate, false)
                    .Take(SampleRows)
                    .Where(row => row.IsData)
                    .Sum(row => Math.Pow((double)row.NumericCount / row.Cells.Count(cell => cell != ""), 2))
            );
        return new(path, best, () => Split(path, text, best, true));
    }

    /// <summary>The same cells with rows and columns exchanged, for a table that runs across the page.</summary>
    public Grid Turn(GridRow[] across) =>
        new(path, '\t', () =>
            Enumerable
                .Range(0, across.Max(row => row.Cells.Length))
                .Select(i => across.Select(row => row.Cells.ElementAtOrDefault(i) ?? "").ToArray())
                .Where(cells => cells.Any(cell => cell != ""))
                .Select(cells => new GridRow(across[0].Line, cells, string.Join('\t', cells), false))
        );

    private static IEnumerable<GridRow> Split(string path, string text, char separator, bool strict)
    {
        using var reader = new StringReader(text);
        for (int line = 1; reader.ReadLine() is { } raw; line++)
        {
            int first = line;
            string content = raw.Trim(' ');
            bool comment =
                content is ['#' or '%' or '!' or '*', ..] or ['/', '/', ..] && !SpreadsheetError().IsMatch(content);
            if (comment)
                content = content.TrimStart('#', '%', '!', '*', '/', ' ');

            // A quoted heading may hold a line break.
            while (
                !comment
                && separator != ' '
                && OpensQuote(content, separator)
                && line < first + 4
                && reader.ReadLine() is { } more
            )
                (content, line) = ($"{content} {more}", line + 1);
            if (
                !comment
                && content.IndexOf(" #", StringComparison.Ordinal) is > 0 and var remark
                && char.IsAsciiDigit(content[..remark].TrimEnd()[^1])
            )
                content = content[..remark];
            if (content.Length > 40 * InputLimits.Columns)
            {
                if (strict)
                    throw new InputException(
                        new(path, first),
                        Invariant(
                            $"The line is longer than {40 * InputLimits.Columns:N0} characters. Check that this is a table with one row to a line."
                        )
                    );
                continue;
            }
            string[] cells = separator == ' ' ? AtBlanks(content) : AtSeparator(content, separator);
            int length = Array.FindLastIndex(cells, cell => cell != "") + 1;

            // Rules under a header, and Excel's note of its separator, are not rows.
            if (
                length > 0
                && content.AsSpan().ContainsAnyExcept(Ruling)
                && !content.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            )
                yield return new(first, length == cells.Length ? cells : cells[..length], content, comment);
        }
    }

    /// <summary>A cell such as #DIV/0! or #N/A, in any of Excel's languages, which must not pass for a comment.</summary>
    [GeneratedRegex(@"^#([\p{Lu}¡¿][\p{Lu}/0]+[!?]|N/[AD]|NV|N/B)($|[,;|\t ])")]
    private static partial Regex SpreadsheetError();

    private static bool OpensQuote(string line, char separator) =>
        line.AsSpan().Count('"') % 2 == 1 && line.LastIndexOf('"') is var at && (at == 0 || line[at - 1] == separator);

    private static string[] AtSeparator(string line, char separator)
    {
        // A quote that is never closed is part of its cell.
        if (line.AsSpan().Count('"') is var quotes && (quotes == 0 || quotes % 2 == 1))
            return line.Split(separator, StringSplitOptions.TrimEntries);
        var settings = new CsvConfiguration(InvariantCulture)
        {
            Delimiter = separator.ToString(),
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
            BufferSize = line.Length + 2,
            ProcessFieldBufferSize = 64,
        };
        using var parser = new CsvParser(new StringReader(line), settings);
        return parser.Read() ? Array.ConvertAll(parser.Record!, cell => cell.Trim()) : [];
    }

    private static string[] AtBlanks(string line)
    {
        string[] cells = line.Split([' ', '\t', '(', ')', '"'], StringSplitOptions.RemoveEmptyEntries);
        return cells is [var date, var time, .. var rest] && Cells.IsDate(date) ? [$"{date} {time}", .. rest] : cells;
    }
}
