using System.Runtime.InteropServices;
using ExcelDataReader;

namespace RollSim.IO.Tables;

/// <summary>Reads Excel's binary workbooks, .xls and .xlsb.</summary>
internal static class XlsFile
{
    public static List<Sheet> Sheets(string path, byte[] bytes)
    {
        if (WorkbookCipher.IsUsedIn(bytes) && !WorkbookCipher.CanBeUndone)
            throw new NotSupportedException("it is encrypted, and libssl is not installed");
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        List<Sheet> sheets = [];
        do
        {
            sheets.Add(new(reader.Name ?? "", new(ReadRows(path, reader))));
        } while (reader.NextResult());
        return sheets;
    }

    /// <summary>The library gives error cells as empty, so an empty line amid the data may be a row of them.</summary>
    public static int? FirstEmptyLineInData(List<GridRow> rows)
    {
        for (int i = 1; i < rows.Count; i++)
        {
            int next = rows[i - 1].Line + 1;
            if (rows[i].Line > next && rows[i - 1].IsData && rows[i].IsData)
                return next;
        }
        return null;
    }

    private static List<GridRow> ReadRows(string path, IExcelDataReader reader)
    {
        var cells = new SheetCells(path);
        Dictionary<string, CellFormat> formats = [];
        for (int line = 1; reader.Read(); line++)
        {
            for (int place = 0; place < reader.FieldCount; place++)
                cells.Set(new(line, place), CellText(reader, place, formats));
        }
        foreach (CellRange range in reader.MergeCells ?? [])
            cells.Merge(new(range.FromRow + 1, range.FromColumn), new(range.ToRow + 1, range.ToColumn));
        return cells.ToRows();
    }

    private static string CellText(IExcelDataReader reader, int place, Dictionary<string, CellFormat> formats)
    {
        object? value = reader.GetValue(place);
        if (value is null)
            return "";

        string code = reader.GetNumberFormatString(place) ?? "";
        if (!formats.ContainsKey(code))
            formats[code] = new(code);
        return value switch
        {
            double number => formats[code].Text(number),
            int whole => formats[code].Text(whole),
            DateTime stamp => CellFormat.Stamp(stamp),
            TimeSpan span => $"{CellFormat.General.Text(span.TotalSeconds)} s",
            _ => PlainText.SimplifyCell(Convert.ToString(value, InvariantCulture) ?? ""),
        };
    }
}

/// <summary>
/// Excel encrypts a protected workbook with a fixed password, which ExcelDataReader tries. On Linux that takes libssl,
/// without which .NET aborts the process.
/// </summary>
internal static class WorkbookCipher
{
    /// <summary>The versions of the library that .NET can use.</summary>
    private static readonly string[] LibSslNames = ["libssl.so.3", "libssl.so.1.1"];

    public static bool CanBeUndone =>
        !OperatingSystem.IsLinux() || LibSslNames.Any(name => NativeLibrary.TryLoad(name, out _));

    // Records of an .xls file (MS-XLS, section 2.4), each a type and a length of two bytes, and then its content.
    private static ReadOnlySpan<byte> WorkbookStart => [0x09, 0x08, 16, 0, 0x00, 0x06, 0x05, 0x00];
    private static ReadOnlySpan<byte> WriteProtect => [0x86, 0x00, 0, 0];
    private static ReadOnlySpan<byte> FilePass => [0x2F, 0x00];

    /// <summary>An encrypted .xlsx is a stream of a fixed name; an .xls says so in its first records.</summary>
    public static bool IsUsedIn(ReadOnlySpan<byte> workbook)
    {
        const int StartRecordBytes = 20;
        if (workbook.IndexOf(Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0)
            return true;
        int start = workbook.IndexOf(WorkbookStart);
        if (start < 0 || start + StartRecordBytes > workbook.Length)
            return false;
        ReadOnlySpan<byte> records = workbook[(start + StartRecordBytes)..];
        if (records.StartsWith(WriteProtect))
            records = records[WriteProtect.Length..];
        return records.StartsWith(FilePass);
    }
}
