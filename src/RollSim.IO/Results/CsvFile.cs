using System.Buffers;
using CsvHelper;
using CsvHelper.Configuration;

namespace RollSim.IO.Results;

/// <summary>Writes a table that is the same in every locale, and safe to open in a spreadsheet.</summary>
internal static class CsvFile
{
    private const int BufferSize = 1 << 16;

    // Semicolons are quoted too, since some locales split at them.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\n\r\t");

    /// <summary>Writes rows of text, numbers and nulls. Nulls and numbers that are not finite are blank.</summary>
    public static void Write(Stream stream, IEnumerable<string> header, IEnumerable<IEnumerable<object?>> rows)
    {
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        using var text = new StreamWriter(stream, encoding, BufferSize, leaveOpen: true);
        using var csv = new CsvWriter(text, new CsvConfiguration(InvariantCulture) { NewLine = "\n" });
        foreach (IEnumerable<object?> row in rows.Prepend(header))
        {
            foreach (object? cell in row)
                WriteCell(csv, cell);
            csv.NextRecord();
        }
    }

    private static void WriteCell(CsvWriter csv, object? cell)
    {
        if (cell is string words)
            csv.WriteField(NotAFormula(words), shouldQuote: words.AsSpan().ContainsAny(NeedQuotes));
        else
            csv.WriteField(Format(cell), shouldQuote: false);
    }

    /// <summary>Puts an apostrophe in front of text that a spreadsheet would run as a formula.</summary>
    private static string NotAFormula(string words) =>
        words.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + words : words;

    private static string? Format(object? cell) =>
        cell switch
        {
            double number when !double.IsFinite(number) => "",
            // Adding zero turns −0 into 0.
            double number => (number + 0.0).ToString("G10", InvariantCulture),
            _ => Convert.ToString(cell, InvariantCulture),
        };
}
