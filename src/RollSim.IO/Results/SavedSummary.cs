using System.Text.Json;

namespace RollSim.IO.Results;

internal static class SavedSummary
{
    /// <summary>The command whose results a folder holds; null if it holds none.</summary>
    public static string? CommandIn(string folder)
    {
        try
        {
            using FileStream file = File.OpenRead(Path.Combine(folder, OutputFolder.Summary));
            var start = new byte[256];
            var json = new Utf8JsonReader(
                start.AsSpan(0, file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)),
                isFinalBlock: false,
                default
            );
            while (json.Read())
            {
                if (
                    json.TokenType == JsonTokenType.PropertyName
                    && json.ValueTextEquals("command")
                    && json.Read()
                    && json.TokenType == JsonTokenType.String
                )
                    return json.GetString();
            }
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or JsonException)
        {
            return null;
        }
    }
}
