using System.Text.Json;

namespace RollSim.IO.Results;

/// <summary>What the summary that an earlier command left in a folder says of itself.</summary>
internal sealed record SavedSummary(string? Command, string? Name, bool IsReplay, int? ShardCount)
{
    /// <summary>A summary may be very long, but only its warnings and sources come before these keys.</summary>
    private const int OpeningBytes = 1 << 20;

    /// <summary>Null if the folder has no summary that can be read.</summary>
    public static SavedSummary? In(string folder)
    {
        string path = Path.Combine(folder, OutputFolder.Summary);
        if (!File.Exists(path))
            return null;
        try
        {
            using FileStream file = InputFile.OpenShared(path);
            var opening = new byte[Math.Min(file.Length, OpeningBytes)];
            file.ReadExactly(opening);
            return Parse(opening);
        }
        catch (Exception error) when (DiskFault.Is(error) || error is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    private static SavedSummary Parse(byte[] opening)
    {
        var summary = new SavedSummary(Command: null, Name: null, IsReplay: false, ShardCount: null);
        var json = new Utf8JsonReader(opening, isFinalBlock: false, state: default);
        string? topKey = null;
        while (json.Read() && topKey != "cases")
        {
            if (json.TokenType != JsonTokenType.PropertyName)
                continue;
            bool isAtTop = json.CurrentDepth == 1;
            if (isAtTop)
                topKey = json.GetString();
            bool isShardCount = topKey == "shard" && json.ValueTextEquals("count");
            if (!json.Read())
                break;

            if (isAtTop && topKey == "command")
                summary = summary with { Command = json.GetString() };
            else if (isAtTop && topKey == "name")
                summary = summary with { Name = json.GetString() };
            else if (isAtTop && topKey == "replay")
                summary = summary with { IsReplay = json.TokenType == JsonTokenType.Number };
            else if (isShardCount && json.TryGetInt32(out int count))
                summary = summary with { ShardCount = count };
        }
        return summary;
    }
}
