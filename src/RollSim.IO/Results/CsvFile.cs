using System.Buffers;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace RollSim.IO.Results;

internal static class CsvFile
{
    // Semicolons are quoted too, since some locales split at them.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\n\r\t");

    /// <summary>Writes rows of text, numbers and nulls. Text that a spreadsheet would run as a formula gets an apostrophe in front.</summary>
    public static void Write(Stream stream, IEnumerable<string> header, IEnumerable<IEnumerable<object?>> rows)
    {
        using var text = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        using var csv = new CsvWriter(text, new CsvConfiguration(InvariantCulture) { NewLine = "\n" });
        foreach (IEnumerable<object?> row in rows.Prepend(header))
        {
            foreach (object? cell in row)
            {
                if (cell is string words)
                    csv.WriteField(
                        words.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + words : words,
                        words.AsSpan().ContainsAny(NeedQuotes)
                    );
                else
                    csv.WriteField(
                        cell is double number
                            ? double.IsFinite(number)
                                ? (number + 0.0).ToString("G10", InvariantCulture)
                                : ""
                            : Convert.ToString(cell, InvariantCulture),
                        false
                    );
            }
            csv.NextRecord();
        }
    }
}
