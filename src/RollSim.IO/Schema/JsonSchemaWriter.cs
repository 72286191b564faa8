using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using RollSim.IO.Text;

namespace RollSim.IO.Schema;

/// <summary>
/// The scenario's description as a JSON Schema, for editors. No key is required in it, because any key may come from an included
/// file or from the file under a variant.
/// </summary>
internal static class JsonSchemaWriter
{
    public const string FileName = "rollsim.schema.json";

    public static string Write()
    {
        JsonObject root = Of(ScenarioKeys.Root);
        root.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        root.Insert(1, "title", "RollSim scenario");
        root["properties"]!["compare"]!["additionalProperties"] = new JsonObject { ["$ref"] = "#" };
        return root.ToJsonString(
                new()
                {
                    WriteIndented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            ) + "\n";
    }

    private static JsonArray List(IEnumerable<JsonNode?> items) => [.. items];

    private static JsonArray Words(params IEnumerable<string> words) =>
        List(words.Select(word => JsonValue.Create(word)));

    private static JsonObject AnyOf(params IEnumerable<JsonObject?> forms) =>
        new() { ["anyOf"] = List(forms.OfType<JsonObject>()) };

    private static JsonObject Of(Shape shape) =>
        shape switch
        {
            NumberShape number => Of(number),
            ChoiceShape choice when choice == ChoiceShape.YesOrNo => AnyOf(
                new JsonObject { ["type"] = "boolean" },
                new JsonObject { ["enum"] = Words("yes", "no") }
            ),
            ChoiceShape choice => new() { ["enum"] = Words(choice.Words) },
            ListShape list => AnyOf(
                new JsonObject { ["type"] = "array", ["items"] = Of(list.Item) },
                list.Item is TupleShape ? null : Of(list.Item)
            ),
            TupleShape tuple => new()
            {
                ["type"] = "array",
                ["items"] = List(tuple.Places.Select(place => Of(place.Shape))),
                ["minItems"] = tuple.Least,
                ["maxItems"] = tuple.Places.Length,
            },
            MapShape map => Of(map.Keys),
            TypedShape typed => Of(typed),
            EitherShape either => AnyOf(new[] { either.Scalar, either.List, either.Map }.OfType<Shape>().Select(Of)),
            OpenShape => new() { ["type"] = "object" },
            _ => new() { ["type"] = Words("string", "number") },
        };

    private static JsonObject Of(NumberShape shape) =>
        AnyOf(
            shape.Dimension.NeedsUnit
                ? new() { ["const"] = 0 }
                : new JsonObject
                {
                    ["type"] = "number",
                    ["minimum"] = shape.Least,
                    ["maximum"] = shape.Most,
                },
            new() { ["type"] = "string", ["pattern"] = @"^\s*[-+]?\.?[0-9]" },
            shape.Words.Length == 0 ? null : new() { ["enum"] = Words(shape.Words) }
        );

    private static JsonObject Of(IEnumerable<Key> keys) =>
        new()
        {
            ["type"] = Words("object", "null"),
            ["additionalProperties"] = false,
            ["properties"] = new JsonObject(keys.Select(key => KeyValuePair.Create(key.Name, (JsonNode?)Of(key)))),
        };

    private static JsonObject Of(Key key)
    {
        // Null removes a key when files are merged.
        JsonObject schema =
            key.Shape is OpenShape
                ? new() { ["type"] = Words("object", "null") }
                : AnyOf(
                    Of(key.Shape),
                    new() { ["type"] = "null" },
                    key.Default == Key.Auto ? new() { ["const"] = Key.Auto } : null
                );
        string unit = key.Shape is NumberShape { Dimension: { BareUnit: not "" } dimension }
            ? dimension.NeedsUnit
                ? $" Units: {Spelling.List(dimension.Examples)}."
                : $" A bare number is in {dimension.BareUnit}."
            : "";
        schema["description"] = key.Help + unit + (key.Default is null or "{}" ? "" : $" Default: {key.Default}.");
        return schema;
    }

    private static JsonObject Of(TypedShape shape)
    {
        string[] names = [.. shape.Kinds.SelectMany(kind => kind.Names)];
        var selector = new Key(
            shape.Selector,
            new ChoiceShape(names),
            string.Join('\n', shape.Kinds.Select(kind => $"{kind.Names[0]}: {kind.Help}"))
        );
        JsonObject When(Kind kind) =>
            new()
            {
                ["if"] = new JsonObject
                {
                    ["required"] = Words(shape.Selector),
                    ["properties"] = new JsonObject
                    {
                        [shape.Selector] = new JsonObject { ["enum"] = Words(kind.Names) },
                    },
                },
                ["then"] = Of(kind.Keys.Keys.Prepend(selector)),
            };
        return AnyOf(
            new JsonObject
            {
                ["type"] = "object",
                ["properties"] = new JsonObject { [shape.Selector] = Of(selector) },
                ["allOf"] = List(shape.Kinds.Select(When)),
            },
            new JsonObject { ["enum"] = Words(names) }
        );
    }
}
