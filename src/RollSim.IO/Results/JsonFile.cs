using System.Collections;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace RollSim.IO.Results;

/// <summary>Writes <see cref="Fields"/> as indented JSON, with null for a number that is not finite.</summary>
internal static class JsonFile
{
    /// <summary>The writer holds all that it has not flushed, and a large sweep makes many megabytes.</summary>
    private const int MaxPendingBytes = 1 << 16;

    private static readonly JsonWriterOptions Options = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static void Write(Stream stream, Fields fields)
    {
        using (var json = new Utf8JsonWriter(stream, Options))
            WriteObject(json, fields);
        stream.WriteByte((byte)'\n');
    }

    private static void WriteValue(Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case null:
            case double number when !double.IsFinite(number):
                json.WriteNullValue();
                break;
            case string text:
                json.WriteStringValue(text);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case int or long:
                json.WriteNumberValue(Convert.ToInt64(value, InvariantCulture));
                break;
            case double number:
                // Adding zero turns −0 into 0.
                json.WriteNumberValue(number + 0.0);
                break;
            case Estimate estimate:
                WriteObject(json, [("value", estimate.Value), ("low", estimate.Low), ("high", estimate.High)]);
                break;
            case Fields fields:
                WriteObject(json, fields);
                break;
            default:
                WriteArray(json, (IEnumerable)value);
                break;
        }
        if (json.BytesPending > MaxPendingBytes)
            json.Flush();
    }

    private static void WriteObject(Utf8JsonWriter json, Fields fields)
    {
        json.WriteStartObject();
        foreach (var (key, value) in fields)
        {
            json.WritePropertyName(key);
            WriteValue(json, value);
        }
        json.WriteEndObject();
    }

    private static void WriteArray(Utf8JsonWriter json, IEnumerable items)
    {
        json.WriteStartArray();
        foreach (object? item in items)
            WriteValue(json, item);
        json.WriteEndArray();
    }
}
