using System.Reflection;
using System.Text.Json;
using RollSim.IO.Schema;

namespace RollSim.IO.Results;

/// <summary>Named results in order, from which both JSON and CSV are written.</summary>
/// <remarks>A value is a number, a flag, text, an estimate, fields, a list of these, or null.</remarks>
internal sealed class Fields : List<(string Key, object? Value)>
{
    /// <summary>The version of RollSim, such as <c>0.1.0</c>.</summary>
    public static string Version { get; } = ReadVersion();

    public static double? Degrees(double? radians) => radians is { } value ? Angle.ToDegrees(value) : null;

    /// <summary>Rounded so that an angle given in whole degrees comes back whole from radians.</summary>
    public static double GivenDegrees(double radians) => Math.Round(Angle.ToDegrees(radians), 9);

    public static Fields Of<TItem>(IEnumerable<TItem> items, Func<TItem, string> key, Func<TItem, object?> value) =>
        [.. items.Select(item => (key(item), value(item)))];

    /// <summary>An enumeration's value in snake case, as scripts read it.</summary>
    public static string? NameOf(Enum? value) =>
        value is null ? null : JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString());

    /// <summary>The keys with which every summary opens.</summary>
    public static Fields Summary(
        string command,
        string name,
        IEnumerable<Warning> warnings,
        IEnumerable<string> sources
    ) =>
        new()
        {
            { "format", ScenarioKeys.Format },
            { "command", command },
            { "version", Version },
            { "name", name },
            { "warnings", warnings.Select(warning => warning.Text) },
            { "warning_details", warnings.Select(Details) },
            { "sources", sources },
        };

    public void Add(string key, object? value) => Add((key, value));

    public void WriteJson(Stream stream) => JsonFile.Write(stream, this);

    private static string ReadVersion()
    {
        var attribute = typeof(Fields).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!;

        // The build puts the commit after a plus sign.
        return attribute.InformationalVersion.Split('+')[0];
    }

    private static Fields Details(Warning warning) =>
        new()
        {
            { "kind", warning.Kind },
            { "subject", warning.Subject },
            { "numbers", Of(warning.Numbers, number => number.Key, number => number.Value) },
            { "severity", NameOf(warning.Severity) },
        };
}
