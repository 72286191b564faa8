using System.Collections;
using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using RollSim.IO.Schema;
using RollSim.Numerics;
using RollSim.Statistics;

namespace RollSim.IO.Results;

/// <summary>Named results in order, from which both JSON and CSV are written. A value is a number, text, an estimate, fields, a list or null.</summary>
internal sealed class Fields : List<(string Key, object? Value)>
{
    public static string Version { get; } =
        typeof(Fields)
            .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
            .InformationalVersion.Split('+')[0];

    public static double? Degrees(double? radians) => radians is { } value ? Angle.ToDegrees(value) : null;

    public static Estimate? Degrees(Estimate? radians) => radians?.Map(Angle.ToDegrees);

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

    public void WriteJson(Stream stream)
    {
        using (
            var json = new Utf8JsonWriter(
                stream,
                new()
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
                }
            )
        )
            Write(json, this);
        stream.WriteByte((byte)'\n');
    }

    private static Fields Details(Warning warning)
    {
        Fields numbers = [];
        foreach (var (name, value) in warning.Numbers)
            numbers.Add(name, value);
        return new()
        {
            { "kind", warning.Kind },
            { "subject", warning.Subject },
            { "numbers", numbers },
        };
    }

    private static void Write(Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case string text:
                json.WriteStringValue(text);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case int or long:
                json.WriteNumberValue(Convert.ToInt64(value, InvariantCulture));
                break;
            case double number when double.IsFinite(number):
                json.WriteNumberValue(number + 0.0);
                break;
            case null or double:
                json.WriteNullValue();
                break;
            case Estimate estimate:
                Write(
                    json,
                    new Fields
                    {
                        { "value", estimate.Value },
                        { "low", estimate.Low },
                        { "high", estimate.High },
                    }
                );
                break;
            case Fields fields:
                json.WriteStartObject();
                foreach (var (key, item) in fields)
                {
                    json.WritePropertyName(key);
                    Write(json, item);
                }
                json.WriteEndObject();
                break;
            default:
                json.WriteStartArray();
                foreach (object? item in (IEnumerable)value)
                    Write(json, item);
                json.WriteEndArray();
                break;
        }
        if (json.BytesPending > 1 << 16)
            json.Flush();
    }
}
