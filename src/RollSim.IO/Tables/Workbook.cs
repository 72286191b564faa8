using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using RollSim.IO.Text;

namespace RollSim.IO.Tables;

/// <summary>One sheet of an Excel workbook as a grid.</summary>
internal static class Workbook
{
    public static bool IsOne(byte[] bytes) => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static Grid Open(string path, byte[] bytes, TableOptions options)
    {
        List<(string Name, List<GridRow> Rows)> sheets;
        try
        {
            sheets = Read(path, bytes);
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // The library throws many kinds of exception for a damaged workbook.
            throw new InputException(
                new(path),
                $"The workbook cannot be read ({error.Message.TrimEnd('.')}). Save it again as .xlsx or CSV, without a password."
            );
        }
        string names = Spelling.List(sheets.Select(sheet => Spelling.Quote(sheet.Name)));
        var chosen = options.Sheet is { } wanted
            ? sheets.FindAll(sheet => sheet.Name.Trim().Equals(wanted, StringComparison.OrdinalIgnoreCase)) is [_] named
                ? named
                : [.. sheets.Where((_, i) => Invariant($"{i + 1}") == wanted)]
            : sheets.FindAll(sheet => sheet.Rows.Count(row => row.IsData) >= 2);
        if (chosen is [var only])
            return new(path, '\t', () => only.Rows);
        throw new InputException(
            new(path),
            options.Sheet is not null ? $"There is no sheet {Spelling.Quote(options.Sheet)}. Choose {names}."
                : chosen.Count == 0 ? "No sheet holds a table of numbers. Check that this is the right file."
                : $"Several sheets hold tables. Choose {names} with {options.Remedy("sheet", "NAME")}."
        );
    }

    private static List<(string, List<GridRow>)> Read(string path, byte[] bytes)
    {
        if (bytes[0] == 0x50)
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            if (archive.Entries.Sum(entry => (double)entry.Length) > InputLimits.DataBytes)
                throw InputFile.TooLarge(path, InputLimits.DataBytes);
        }
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        List<(string, List<GridRow>)> sheets = [];
        do
        {
            List<GridRow> rows = [];
            for (int line = 1; reader.Read(); line++)
            {
                string[] cells =
                [
                    .. Enumerable
                        .Range(0, Math.Min(reader.FieldCount, InputLimits.Columns))
                        .Select(i => Text(reader, i)),
                ];
                cells = cells[..(Array.FindLastIndex(cells, cell => cell != "") + 1)];
                if (cells.Length > 0)
                    rows.Add(
                        new(line, cells, string.Join('\t', cells), cells[0].StartsWith("# ", StringComparison.Ordinal))
                    );
            }
            sheets.Add((reader.Name ?? "", rows));
        } while (reader.NextResult());
        return sheets;
    }

    // Numbers go in exponent form, which no decimal convention can misread.
    private static string Text(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => "",
            double number => number.ToString("E16", InvariantCulture),
            DateTime stamp => stamp.ToString("yyyy-MM-dd HH:mm:ss.fff", InvariantCulture),
            TimeSpan span => span.TotalSeconds.ToString("E16", InvariantCulture),
            var other => Spelling
                .Printable(Convert.ToString(other, InvariantCulture) ?? "")
                .Replace('\u00A0', ' ')
                .Replace('\u2212', '-')
                .Trim(),
        };
}
