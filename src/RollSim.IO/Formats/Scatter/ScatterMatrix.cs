using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>A scatter table with bins along the top and down the side, and a count where they cross.</summary>
internal sealed partial class ScatterMatrix
{
    private readonly Grid grid;
    private readonly ScatterFrame frame;
    private readonly bool heightsAcross;
    private readonly char decimalMark;
    private readonly ScatterAxis across;
    private readonly ScatterAxis down;
    private readonly List<Warning> guesses = [];

    /// <summary>Whether the counts have a per cent sign; null until one above zero has been read.</summary>
    private bool? isInPerCent;

    public ScatterMatrix(Grid grid, ScatterFrame frame, TableOptions options, bool heightsAcross)
    {
        this.grid = grid;
        this.frame = frame;
        this.heightsAcross = heightsAcross;
        decimalMark = ScatterRows.DecimalMarkOf(grid, [frame.Top, .. frame.Body], options);

        ScatterAxis Heights(string[] labels) =>
            new(ScatterReader.Height, labels, decimalMark, options, HeightUnit(options));
        ScatterAxis Periods(string[] labels) => new(ScatterReader.Period, labels, decimalMark, options, "s");
        string[] side = Array.ConvertAll(frame.Body, row => row.Cell(0));
        across = heightsAcross ? Heights(frame.Top.Cells) : Periods(frame.Top.Cells);
        down = heightsAcross ? Periods(side) : Heights(side);
    }

    /// <summary>The words that may name the unit and the kind of period, nearest first.</summary>
    private string[] Captions => [frame.Corner, .. frame.Above.Select(row => string.Join(' ', row.Cells).Trim())];

    /// <summary>Every cell that has a count other than zero, leaving out totals.</summary>
    public ScatterContents Read()
    {
        ScatterCell[] cells = [.. frame.Body.Where(row => !IsTotal(row.Cell(0))).SelectMany(ReadRow)];
        List<Warning> warnings = [.. grid.Warnings, .. guesses, .. across.Warnings, .. down.Warnings];
        if (frame.Footer is not null)
            warnings.Add(RowReader.FooterLeftOutWarning(grid.FileName, frame.Footer.Line));
        return new(cells, Captions, warnings);
    }

    private static bool IsTotal(string cell) =>
        cell is "Σ" or "∑" || Heading.Words(cell).Split(' ')[0] is "sum" or "total" or "totals" or "all" or "summe";

    [GeneratedRegex(@"\b(hs|hm0|heights?) (in )?(?<unit>m|metres|meters|ft|feet|cm)\b")]
    private static partial Regex HeightAndUnit();

    /// <summary>A unit beside the height's name, or else any unit of length in the corner or the last title.</summary>
    private string HeightUnit(TableOptions options)
    {
        Match named = HeightAndUnit().Match(Heading.Words(string.Join(' ', Captions)));
        if (named.Success)
            return named.Groups["unit"].Value;

        static bool IsLength(string word) => word is "m" or "ft" or "feet" or "cm";
        if (Heading.LooseWords(frame.Corner).FirstOrDefault(IsLength) is { } ofCorner)
            return ofCorner;

        GridRow? title = Array.Find(frame.Above, row => !row.IsComment);
        string? ofTitle = title is { NumericCount: 0 } ? Heading.LooseWords(title.Text).FirstOrDefault(IsLength) : null;
        if (ofTitle is not (null or "m") && !options.Units.ContainsKey(ScatterReader.Height.Name))
            guesses.Add(UnitFromTitleWarning(grid.FileName, ofTitle));
        return ofTitle ?? "m";
    }

    private IEnumerable<ScatterCell> ReadRow(GridRow row)
    {
        string[] counts = [.. row.Cells.Skip(1)];
        RequireCountForEachBin(row, counts.Length);
        var location = new Location(grid.Path, row.Line);
        foreach (var (label, cell) in frame.Top.Cells.Zip(counts))
        {
            if (ScatterRows.IsNone(cell) || IsTotal(label))
                continue;
            double count = Count(cell, location);
            if (count == 0)
                continue;

            double atSide = down.Middle(row.Cells[0], location);
            double atTop = across.Middle(label, new(grid.Path, frame.Top.Line));
            yield return heightsAcross ? new(location, atTop, atSide, count) : new(location, atSide, atTop, count);
        }
    }

    /// <summary>A row may be short, unless blanks separate the cells: then nothing shows which are empty.</summary>
    private void RequireCountForEachBin(GridRow row, int counts)
    {
        int bins = frame.Top.Cells.Length;
        bool isTooShort = grid.Separator == ' ' && counts < bins;
        if (isTooShort || counts > bins)
            throw new InputException(
                new(grid.Path, row.Line),
                Invariant($"The row has {counts} counts under {bins} headings. Give one for each, with 0 for none.")
            );
    }

    private double Count(string cell, Location location)
    {
        if (!Cells.TryNumber(cell.TrimEnd('%', ' '), decimalMark, out double count))
            throw new InputException(
                location,
                $"{Spelling.Quote(cell)} is not a number. Give a count in each cell, with 0 or a dash for none."
            );
        if (count == 0)
            return 0;

        bool hasSign = cell.EndsWith('%');
        isInPerCent ??= hasSign;
        if (hasSign != isInPerCent)
            throw new InputException(location, "Only some of the counts are in per cent. Write them all alike.");
        return count;
    }

    private static Warning UnitFromTitleWarning(string file, string unit) =>
        new Warning(
            "scatter_unit_from_title",
            $"The heights of {file} are taken in {unit}, which its title mentions. "
                + "Give units: {height: m} if they are in metres, or write their unit in the corner."
        ).About(file);
}
