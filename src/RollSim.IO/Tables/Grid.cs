namespace RollSim.IO.Tables;

/// <summary>A file's cells, with its separator found by trying each.</summary>
internal sealed class Grid(string path, char separator, Func<IEnumerable<GridRow>> rows)
{
    /// <summary>How many leading rows decide the layout.</summary>
    private const int SampleRows = 400;

    /// <summary>How much of the text is split by each separator on trial.</summary>
    private const int SampleCharacters = 200_000;

    /// <summary>The earlier wins a tie. A comma comes last because it may be a decimal mark.</summary>
    private const string Separators = "\t;| ,";

    public string Path => path;

    public string FileName => System.IO.Path.GetFileName(path);

    /// <summary>A space stands for any run of blanks and brackets.</summary>
    public char Separator => separator;

    /// <summary>Text is split anew each time, so that a long record's cells are never all in memory.</summary>
    public IEnumerable<GridRow> Rows => rows();

    /// <summary>What was assumed in decoding the file.</summary>
    public List<Warning> Warnings { get; private init; } = [];

    /// <summary>Whether the file is in a code page, so that its headings may have been misread.</summary>
    public bool IsEncodingGuessed { get; private init; }

    /// <summary>Opens a text file, or a sheet of a workbook.</summary>
    public static Grid Open(string path, TableOptions options)
    {
        byte[] bytes = InputFile.ReadBytes(path);
        if (Workbook.IsOne(bytes))
            return Workbook.Open(path, bytes, options);

        Encoding? unicode = PlainText.FindUnicodeEncoding(bytes);
        Encoding encoding = unicode ?? NationalText.LikeliestCodePage(bytes);
        var text = new EncodedText(bytes, path, encoding);
        char best = FindSeparator(path, text.Start(SampleCharacters));
        var splitter = new RowSplitter(path, best);
        var grid = new Grid(path, best, () => splitter.Split(text.Lines())) { IsEncodingGuessed = unicode is null };
        if (grid.IsEncodingGuessed && encoding.CodePage != PlainText.Windows1252.CodePage)
            grid.Warnings.Add(CodePageAssumedWarning(grid.FileName, encoding.WebName));
        return grid;
    }

    /// <summary>The same file with its rows rewritten. It keeps what was assumed in decoding it.</summary>
    public Grid WithRows(char newSeparator, Func<IEnumerable<GridRow>> newRows) =>
        new(path, newSeparator, newRows) { Warnings = Warnings, IsEncodingGuessed = IsEncodingGuessed };

    /// <summary>The leading rows, which decide the layout.</summary>
    public GridRow[] Sample() => [.. Rows.Take(SampleRows)];

    /// <summary>
    /// A lone column of numbers with its lines as a second column, since a layout needs two. Null for any other grid.
    /// </summary>
    public Grid? AsLoneColumn(Column wanted, char? decimalMark)
    {
        static string WholeRow(GridRow row) =>
            (row.FilledCount == 1 ? row.FirstFilledCell : row.Text).TrimEnd(',', ';');
        GridRow[] sample = Sample();
        GridRow[] numeric = [.. sample.Where(row => !row.IsComment && Cells.LooksNumeric(WholeRow(row)))];

        // "7,5" is one number only beside others that have no comma, or if the user says so.
        bool hasLoneNumber = numeric.Any(row => row.FilledCount == 1) || decimalMark == ',';
        bool hasSecondColumn = sample.Any(row =>
            row.IsData && !row.IsWords && (separator != ',' || !numeric.Contains(row))
        );
        if (!hasLoneNumber || numeric.Length == 0 || hasSecondColumn)
            return null;

        // Below the heading, a cell that is no unit is data, so that a bad one is refused and not taken for a title.
        GridRow? heading = sample.LastOrDefault(row =>
            row.Line < numeric[0].Line && ColumnChoice.NamesAny(WholeRow(row), [wanted])
        );
        GridRow Widened(GridRow row)
        {
            string cell = WholeRow(row);
            bool isUnit = Dimension.IsUnit(Heading.Words(cell));
            bool isData =
                row.Line >= numeric[0].Line || Cells.IsFailedNumber(cell) || (row.Line > heading?.Line && !isUnit);
            return row with { Cells = [cell, isData ? Invariant($"{row.Line}") : "line"] };
        }
        return WithRows('\t', () => Rows.Select(Widened));
    }

    /// <summary>The right separator leaves the most rows that are wholly numbers. Mixed rows count for less.</summary>
    private static char FindSeparator(string path, string sample)
    {
        double Score(char candidate)
        {
            var splitter = new RowSplitter(path, candidate) { SkipsLongLines = true };
            var data = splitter.Split(PlainText.Lines(sample)).Take(SampleRows).Where(row => row.IsData);
            return data.Select(row => (double)row.NumericCount / row.FilledCount).Sum(share => Math.Pow(share, 2));
        }
        return Separators.Where(each => each == ' ' || sample.Contains(each, StringComparison.Ordinal)).MaxBy(Score);
    }

    private static Warning CodePageAssumedWarning(string file, string codePage) =>
        new Warning(
            "code_page_assumed",
            $"{file} is read as {codePage}, going by its units. To be sure, save it as UTF-8."
        ).About(file);
}
