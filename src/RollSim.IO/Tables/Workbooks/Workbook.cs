using System.IO.Compression;

namespace RollSim.IO.Tables;

/// <summary>One sheet of an Excel workbook as a grid.</summary>
internal static class Workbook
{
    public static bool IsOne(byte[] bytes) => IsXlsx(bytes) || IsXls(bytes);

    /// <summary>The sheet that the user names, or else the only one that holds a table.</summary>
    public static Grid Open(string path, byte[] bytes, TableOptions options)
    {
        try
        {
            using ZipArchive? archive = IsXlsx(bytes) ? new(new MemoryStream(bytes)) : null;
            List<Sheet> sheets = ReadSheets(path, bytes, archive);
            Sheet sheet = options.Sheet is { } stated ? Stated(path, sheets, stated) : OnlyTable(path, sheets, options);
            List<GridRow> rows = sheet.Rows.Value;
            var grid = new Grid(path, '\t', () => rows);
            bool isBinary = archive is null || !XlsxFile.IsOne(archive);
            if (isBinary && XlsFile.FirstEmptyLineInData(rows) is { } line)
                grid.Warnings.Add(EmptyOrErrorRowWarning(grid.FileName, line));
            return grid;
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // A damaged workbook throws many kinds of exception.
            string cause = error.Message.TrimEnd('.');
            throw new InputException(
                new(path),
                $"The workbook cannot be read ({cause}). Save it again as .xlsx or CSV, without a password."
            );
        }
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
        List<Sheet> tables = sheets.FindAll(HoldsTable);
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

    private static bool HoldsTable(Sheet sheet) => sheet.Rows.Value.Where(row => row.IsData).Skip(1).Any();

    private static List<Sheet> ReadSheets(string path, byte[] bytes, ZipArchive? archive)
    {
        if (archive is null)
            return XlsFile.Sheets(path, bytes);
        if (archive.Entries.Sum(entry => (double)entry.Length) > InputLimits.DataBytes)
            throw InputFile.TooLarge(path, InputLimits.DataBytes);
        return XlsxFile.IsOne(archive) ? new XlsxFile(path, archive).Sheets() : XlsFile.Sheets(path, bytes);
    }

    private static Warning EmptyOrErrorRowWarning(string file, int line)
    {
        string text =
            Invariant($"{file}: row {line} is empty or holds only errors, and is left out. ")
            + "Save the workbook as .xlsx, where the two can be told apart.";
        return new Warning("empty_or_error_row", text, ("line", line)).About(file);
    }
}
