using System.Runtime.InteropServices;
using System.Text;

namespace RollSim.IO.Tables;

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
