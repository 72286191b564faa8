using System.Security.Cryptography;
using System.Text;
using RollSim.IO.Results;
using RollSim.IO.Scenarios;

namespace RollSim.IO.Campaigns;

/// <summary>A hash of a study's inputs that does not depend on where its files lie.</summary>
internal static class Fingerprint
{
    public static string Of(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..32];

    public static string Of(ResolvedScenario resolved) =>
        Of(resolved.Text, resolved.Files.Select(file => (file.Value, file.Key)));

    public static string Of(string scenario, IEnumerable<(string Name, string Path)> files) =>
        Of(
            string.Join(
                '\n',
                files
                    .Select(file => $"{file.Name} {OutputFolder.Hash(file.Path)}")
                    .Order(StringComparer.Ordinal)
                    .Prepend(scenario)
            )
        );
}
