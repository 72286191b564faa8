using RollSim.IO.Results;
using RollSim.IO.Scenarios;

namespace RollSim.IO.Campaigns;

/// <summary>A hash of a study's inputs that does not depend on where its files lie. Saved shards hold one.</summary>
internal static class Fingerprint
{
    /// <summary>128 bits: too many to match by chance, and few enough for a file's name.</summary>
    private const int HexDigits = 32;

    public static string Of(string text) => HashedFile.HashOfText(text)[..HexDigits];

    public static string Of(ResolvedScenario resolved) =>
        Of(resolved.Text, resolved.Files.Select(file => new HashedFile(file.Value, HashedFile.HashOf(file.Key))));

    public static string Of(string scenarioText, IEnumerable<HashedFile> data)
    {
        IEnumerable<string> lines = data.Select(file => $"{file.Name} {file.Hash}").Order(StringComparer.Ordinal);
        return Of(string.Join('\n', lines.Prepend(scenarioText)));
    }
}
