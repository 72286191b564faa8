using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using RollSim.IO.Text;

namespace RollSim.IO.Tables;

/// <summary>One sheet of an Excel workbook as a grid.</summary>
internal static class Workbook
{
    /// <summary>Numbers go in exponent form, which no decimal convention can misread, with every digit.</summary>
    private const string NumberFormat = "E16";

    public static bool IsOne(byte[] bytes) => IsXlsx(bytes) || IsXls(bytes);

    /// <summary>The sheet that the user names, or else the only one that holds a table.</summary>
    public static Grid Open(string path, byte[] bytes, TableOptions options)
    {
        List<Sheet> sheets;
        try
        {
            sheets = ReadSheets(path, bytes);
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // The library throws many kinds of exception for a damaged workbook.
            string cause = error.Message.TrimEnd('.');
            throw new InputException(
                new(path),
                $"The workbook cannot be read ({cause}). Save it again as .xlsx or CSV, without a password."
            );
        }
        Sheet sheet = options.Sheet is { } stated ? Stated(path, sheets, stated) : OnlyTable(path, sheets, options);
        return new(path, '\t', () => sheet.Rows);
    }

    /// <summary>Whether the bytes start as a zip archive does.</summary>
    private static bool IsXlsx(byte[] bytes) => bytes is [0x50, 0x4B, 3, 4, ..];

    /// <summary>Whether the bytes start as an OLE compound file does.</summary>
    private static bool IsXls(byte[] bytes) => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>A sheet by its name, or else by its number from 1.</summary>
    private static Sheet Stated(string path, List<Sheet> sheets, string stated)
    {
        var named = sheets.FindAll(sheet => sheet.Name.Trim().Equals(stated, StringComparison.OrdinalIgnoreCase));
        if (named.Count == 1)
            return named[0];
        for (int number = 1; number <= sheets.Count; number++)
        {
            if (number.ToString(InvariantCulture) == stated)
                return sheets[number - 1];
        }
        throw new InputException(new(path), $"There is no sheet {Spelling.Quote(stated)}. Choose {Names(sheets)}.");
    }

    private static Sheet OnlyTable(string path, List<Sheet> sheets, TableOptions options)
    {
        List<Sheet> tables = sheets.FindAll(sheet => sheet.HoldsTable);
        if (tables.Count == 1)
            return tables[0];
        if (tables.Count == 0)
            throw new InputException(
                new(path),
                "No sheet holds a table of numbers. Check that this is the right file."
            );
        string remedy = options.Remedy("sheet", "NAME");
        throw new InputException(new(path), $"Several sheets hold tables. Choose {Names(sheets)} with {remedy}.");
    }

    private static string Names(List<Sheet> sheets) =>
        Spelling.List(sheets.Select(sheet => Spelling.Quote(sheet.Name)));

    private static List<Sheet> ReadSheets(string path, byte[] bytes)
    {
        if (IsXlsx(bytes) && UnzippedSize(bytes) > InputLimits.DataBytes)
            throw InputFile.TooLarge(path, InputLimits.DataBytes);

        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        List<Sheet> sheets = [];
        do
        {
            sheets.Add(ReadSheet(reader));
        } while (reader.NextResult());
        return sheets;
    }

    private static double UnzippedSize(byte[] bytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        return archive.Entries.Sum(entry => (double)entry.Length);
    }

    private static Sheet ReadSheet(IExcelDataReader reader)
    {
        List<GridRow> rows = [];
        for (int line = 1; reader.Read(); line++)
        {
            string[] cells = ReadCells(reader);
            if (cells.Length == 0)
                continue;
            bool isComment = cells[0].StartsWith("# ", StringComparison.Ordinal);
            rows.Add(new(line, cells, string.Join('\t', cells), isComment));
        }
        return new(reader.Name ?? "", rows);
    }

    private static string[] ReadCells(IExcelDataReader reader)
    {
        var cells = new string[Math.Min(reader.FieldCount, InputLimits.Columns)];
        for (int i = 0; i < cells.Length; i++)
            cells[i] = CellText(reader.GetValue(i));
        return Cells.TrimEnd(cells);
    }

    private static string CellText(object? value) =>
        value switch
        {
            null => "",
            double number => number.ToString(NumberFormat, InvariantCulture),
            DateTime stamp => stamp.ToString("yyyy-MM-dd HH:mm:ss.fff", InvariantCulture),
            TimeSpan span => span.TotalSeconds.ToString(NumberFormat, InvariantCulture),
            _ => PlainText.SimplifyCell(Convert.ToString(value, InvariantCulture) ?? ""),
        };

    /// <summary>A sheet's name, and its rows that are not empty.</summary>
    private sealed record Sheet(string Name, List<GridRow> Rows)
    {
        public bool HoldsTable => Rows.Count(row => row.IsData) >= 2;
    }
}
