using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace RollSim.IO.Schema;

/// <summary>The JSON Schema with which an editor completes and checks a scenario.</summary>
/// <remarks>No key is required in it, since any may come from an included file or from under a variant.</remarks>
public static class ScenarioSchema
{
    /// <summary>Text that starts as a number does, such as "10 kn". Its unit is not checked here.</summary>
    private const string NumberWithUnit = @"^\s*[-+]?\.?[0-9]";

    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>The name under which <c>rollsim new</c> saves it.</summary>
    public static string FileName => "rollsim.schema.json";

    /// <summary>The schema's text, in draft 7.</summary>
    public static string ToJson()
    {
        JsonObject root = OfMap(ScenarioKeys.Root.Keys);
        root.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        root.Insert(1, "title", "RollSim scenario");

        // Each variant is itself a scenario.
        JsonNode variants = root["properties"]!["compare"]!;
        variants["additionalProperties"] = new JsonObject { ["$ref"] = "#" };
        return root.ToJsonString(Layout) + "\n";
    }

    private static JsonObject Of(Shape shape) =>
        shape switch
        {
            NumberShape number => OfNumber(number),
            ChoiceShape choice => OfChoice(choice),
            ListShape list => OfList(list),
            TupleShape tuple => OfTuple(tuple),
            MapShape map => OfMap(map.Keys),
            TypedShape typed => OfTyped(typed),
            EitherShape either => AnyOf(Of(either.Scalar), Of(either.List), Of(either.Map)),
            OpenShape => OfType("object"),
            _ => new() { ["type"] = Words("string", "number") },
        };

    private static JsonObject OfNumber(NumberShape shape)
    {
        var withUnit = new JsonObject { ["type"] = "string", ["pattern"] = NumberWithUnit };
        List<JsonObject> forms = [OfBareNumber(shape), withUnit];
        if (shape.Words.Length > 0)
            forms.Add(OneOfWords(shape.Words));
        return AnyOf(forms);
    }

    private static JsonObject OfBareNumber(NumberShape shape)
    {
        // Zero is the same in every unit.
        if (shape.Dimension.NeedsUnit)
            return new() { ["const"] = 0 };
        return new()
        {
            ["type"] = "number",
            ["minimum"] = shape.Min,
            ["maximum"] = shape.Max,
        };
    }

    private static JsonObject OfChoice(ChoiceShape shape) =>
        shape == ChoiceShape.YesOrNo ? AnyOf(OfType("boolean"), OneOfWords("yes", "no")) : OneOfWords(shape.Words);

    /// <summary>A lone item stands for a list of one, unless it is a list itself.</summary>
    private static JsonObject OfList(ListShape shape)
    {
        var list = new JsonObject { ["type"] = "array", ["items"] = Of(shape.Item) };
        return shape.Item is TupleShape ? AnyOf(list) : AnyOf(list, Of(shape.Item));
    }

    private static JsonObject OfTuple(TupleShape shape) =>
        new()
        {
            ["type"] = "array",
            ["items"] = ArrayOf(shape.Places.Select(place => OfNumber(place.Shape))),
            ["minItems"] = shape.MinCount,
            ["maxItems"] = shape.Places.Length,
        };

    private static JsonObject OfMap(IEnumerable<Key> keys)
    {
        JsonObject properties = [];
        foreach (Key key in keys)
            properties.Add(key.Name, OfKey(key));
        return new()
        {
            ["type"] = Words("object", "null"),
            ["additionalProperties"] = false,
            ["properties"] = properties,
        };
    }

    private static JsonObject OfKey(Key key)
    {
        JsonObject schema = OfValue(key);
        string defaultNote = key.ShownDefault is { } value ? $" Default: {value}." : "";
        schema["description"] = key.Help + UnitNote(key.Shape) + defaultNote;
        return schema;
    }

    /// <summary>Any key may be null, which removes it when files are merged.</summary>
    private static JsonObject OfValue(Key key)
    {
        if (key.Shape is OpenShape { Item: MapShape item })
            return new() { ["type"] = Words("object", "null"), ["additionalProperties"] = Of(item) };
        if (key.Shape is OpenShape)
            return new() { ["type"] = Words("object", "null") };

        List<JsonObject> forms = [Of(key.Shape), OfType("null")];
        if (key.Default == Key.Auto)
            forms.Add(new() { ["const"] = Key.Auto });
        return AnyOf(forms);
    }

    private static string UnitNote(Shape shape)
    {
        if (shape is not NumberShape number || number.Dimension.BareUnit == "")
            return "";
        if (number.Dimension.NeedsUnit)
            return $" Units: {Spelling.List(number.Dimension.Examples)}.";
        return $" A bare number is in {number.Dimension.BareUnit}.";
    }

    /// <summary>A map with the keys of the kind that it selects, or the kind's name alone.</summary>
    private static JsonObject OfTyped(TypedShape shape)
    {
        string[] names = [.. shape.Kinds.SelectMany(kind => kind.Names)];
        string help = string.Join('\n', shape.Kinds.Select(kind => $"{kind.Name}: {kind.Help}"));
        var selector = new Key(shape.Selector, new ChoiceShape(names), help);
        var map = new JsonObject
        {
            ["type"] = "object",
            ["properties"] = new JsonObject { [selector.Name] = OfKey(selector) },
            ["allOf"] = ArrayOf(shape.Kinds.Select(kind => WhenSelected(selector, kind))),
        };
        return AnyOf(map, OneOfWords(names));
    }

    private static JsonObject WhenSelected(Key selector, Kind kind)
    {
        var isSelected = new JsonObject
        {
            ["required"] = Words(selector.Name),
            ["properties"] = new JsonObject { [selector.Name] = OneOfWords(kind.Names) },
        };
        return new() { ["if"] = isSelected, ["then"] = OfMap([selector, .. kind.Keys.Keys]) };
    }

    private static JsonObject OfType(string type) => new() { ["type"] = type };

    private static JsonObject OneOfWords(params string[] words) => new() { ["enum"] = Words(words) };

    private static JsonObject AnyOf(params IEnumerable<JsonObject> forms) => new() { ["anyOf"] = ArrayOf(forms) };

    private static JsonArray Words(params string[] words) => ArrayOf(words.Select(word => JsonValue.Create(word)));

    private static JsonArray ArrayOf(IEnumerable<JsonNode?> items) => [.. items];
}
