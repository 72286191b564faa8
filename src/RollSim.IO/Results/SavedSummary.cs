using System.Text.Json;

namespace RollSim.IO.Results;

/// <summary>Looks into the summary that an earlier command left in a folder.</summary>
internal static class SavedSummary
{
    /// <summary>A summary may be very long, but it names its command in its first lines.</summary>
    private const int OpeningBytes = 256;

    /// <summary>The command whose results a folder holds; null if it holds none.</summary>
    public static string? CommandIn(string folder)
    {
        try
        {
            using FileStream file = File.OpenRead(Path.Combine(folder, OutputFolder.Summary));
            var opening = new byte[OpeningBytes];
            int length = file.ReadAtLeast(opening, opening.Length, throwOnEndOfStream: false);
            return FindCommand(opening.AsSpan(0, length));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or JsonException)
        {
            return null;
        }
    }

    private static string? FindCommand(ReadOnlySpan<byte> opening)
    {
        var json = new Utf8JsonReader(opening, isFinalBlock: false, state: default);
        while (json.Read())
        {
            bool isCommandKey = json.TokenType == JsonTokenType.PropertyName && json.ValueTextEquals("command");
            if (isCommandKey && json.Read() && json.TokenType == JsonTokenType.String)
                return json.GetString();
        }
        return null;
    }
}
