using System.Collections.Concurrent;
using RollSim.IO.Yaml;

namespace RollSim.IO.Schema;

/// <summary>Checks nodes against their shapes, reports every problem, and fills in defaults.</summary>
/// <param name="report">Is told of each problem.</param>
/// <param name="share">Checks a top-level section once for each key. Cases that share the section then get the same
/// entry, so that what is built from it can be shared too.</param>
internal sealed class Validator(Action<InputProblem> report, Func<object, Func<Validator, Entry>, Entry>? share = null)
{
    private const string Root = "";

    /// <summary>Products of smaller values would soon underflow.</summary>
    private const double MinMagnitude = 1e-100;

    /// <summary>The values that were read as paths, and the files that they lead to.</summary>
    public ConcurrentDictionary<Node, string> Files { get; } = new();

    public Entry Read(Node node, Shape shape, string path = Root) =>
        (shape, node) switch
        {
            (EitherShape either, _) => Read(node, either.For(node), path),
            (NumberShape number, ScalarNode scalar) => ReadNumber(scalar, number, path),
            (ChoiceShape choice, ScalarNode scalar) => ReadChoice(scalar, choice, path),
            (TextShape, ScalarNode scalar) => new(path, node) { Text = scalar.Text },
            (FileShape, ScalarNode scalar) => ReadFile(scalar, path),
            (ListShape list, _) => ReadList(node, list, path),
            (TupleShape tuple, _) => ReadTuple(node, tuple, path),
            (MapShape keys, MapNode map) => ReadMap(map, keys, path, selection: null),
            (TypedShape typed, MapNode map) => ReadTyped(map, typed, path),
            (TypedShape typed, ScalarNode word) => ReadKindAlone(word, typed, path),
            (OpenShape open, MapNode map) => ReadOpen(map, open, path),
            (MapShape or TypedShape or OpenShape, _) => Refuse(path, node, ValidationMessages.NotMap(path, node)),
            _ => Refuse(path, node, ValidationMessages.NotSingle(path)),
        };

    private static string Join(string path, string key) => path == Root ? key : $"{path}.{key}";

    private Entry Refuse(string path, Node node, string message)
    {
        report(new(node.Location, message));
        return new(path, node) { IsValid = false };
    }

    private Entry ReadNumber(ScalarNode node, NumberShape shape, string path)
    {
        string word = Pair.Normal(node.Text);
        if (shape.Words.Contains(word))
            return new(path, node) { Text = word };

        if (shape.Dimension.FaultIn(node.Text, out double value) is { } fault)
            return Refuse(path, node, ValidationMessages.NotNumber(path, node.Text, fault, shape));
        if (!shape.Allows(value))
            return Refuse(path, node, ValidationMessages.OutOfRange(path, node.Text, shape));
        if (Math.Abs(value) is > 0 and < MinMagnitude)
            return Refuse(path, node, ValidationMessages.TooSmall(path, node.Text));
        return new(path, node)
        {
            MaybeNumber = value,
            Dimension = shape.Dimension,
            Usual = shape.Usual,
        };
    }

    private Entry ReadChoice(ScalarNode node, ChoiceShape shape, string path)
    {
        string word = shape.Words.Contains(node.Text) ? node.Text : Pair.Normal(node.Text);
        if (shape == ChoiceShape.YesOrNo)
            word = AsTrueOrFalse(word);
        if (!shape.Words.Contains(word))
            return Refuse(path, node, ValidationMessages.UnknownWord(path, node.Text, shape.Words));
        return new(path, node) { Text = word };
    }

    private static string AsTrueOrFalse(string word) =>
        word switch
        {
            "yes" or "on" => "true",
            "no" or "off" => "false",
            _ => word,
        };

    private Entry ReadFile(ScalarNode node, string path)
    {
        if (node.Text.Any(char.IsControl))
            return Refuse(path, node, ValidationMessages.ControlCharacter(path));
        string file = InputFile.Resolve(node.Text, node.Folder);
        if (!File.Exists(file))
            return Refuse(path, node, ValidationMessages.NoSuchFile(path, node.Text, file));
        Files[node] = file;
        return new(path, node) { Text = file };
    }

    private Entry ReadList(Node node, ListShape shape, string path)
    {
        IReadOnlyList<Node> items = ListShape.ItemsOf(node);
        if (items.Count < shape.MinCount || items.Count > shape.MaxCount)
            return Refuse(path, node, ValidationMessages.WrongLength(path, items.Count, shape));

        var entries = new Entry[items.Count];
        for (int i = 0; i < entries.Length; i++)
        {
            string itemPath = node is ListNode ? Invariant($"{path}.{i}") : path;
            entries[i] = Read(items[i], shape.Item, itemPath);
        }
        return new(path, node) { Items = entries };
    }

    private Entry ReadTuple(Node node, TupleShape shape, string path)
    {
        if (node is not ListNode list || list.Items.Count < shape.MinCount || list.Items.Count > shape.Places.Length)
            return Refuse(path, node, ValidationMessages.NotTuple(path, shape));

        Entry ReadPlace(Node item, TuplePlace place) => Read(item, place.Shape, $"{path}.{place.Name}");
        return new(path, node) { Items = [.. list.Items.Zip(shape.Places, ReadPlace)] };
    }

    private Entry ReadOpen(MapNode map, OpenShape shape, string path)
    {
        if (shape.Item is null)
            return new(path, map);

        Dictionary<string, Entry> fields = [];
        foreach (Pair pair in map.Pairs.Where(pair => !pair.Value.IsNull || shape.Item is not MapShape))
            fields.Add(pair.Name, Read(pair.Value, shape.Item, $"{path}.{pair.Name}"));
        return new(path, map) { Fields = fields };
    }

    /// <summary>Reads <c>sea: calm</c> as <c>sea: {type: calm}</c>.</summary>
    private Entry ReadKindAlone(ScalarNode word, TypedShape shape, string path)
    {
        if (shape.Find(word.Text) is null)
            return Refuse(path, word, ValidationMessages.NotMap(path, word));
        var map = new MapNode(word.Location, [new Pair(shape.Selector, word.Location, word)]);
        return ReadTyped(map, shape, path);
    }

    private Entry ReadTyped(MapNode map, TypedShape shape, string path)
    {
        var selector = map[shape.Selector] as ScalarNode;
        if (shape.Find(selector?.Text) is { } chosen)
            return ReadMap(map.Without(shape.Selector), chosen.Keys, path, new(shape, chosen));

        string[] names = [.. shape.Kinds.Select(kind => kind.Name)];
        if (selector is null)
            return Refuse(path, map, ValidationMessages.NoSelector(path, shape.Selector, names));
        string selectorPath = Join(path, shape.Selector);
        return Refuse(selectorPath, selector, ValidationMessages.UnknownWord(selectorPath, selector.Text, names));
    }

    private Entry ReadMap(MapNode map, MapShape shape, string path, Selection? selection)
    {
        Dictionary<string, Entry> fields = ReadGivenKeys(map, shape, path, selection);
        List<InputProblem> problems = CheckPresence(map, shape, path, fields);
        problems.ForEach(report);
        foreach (Key key in shape.Keys)
        {
            if (key.Default is not (null or Key.Auto) && !fields.ContainsKey(key.Name))
                fields[key.Name] = ReadDefault(key, map.Location, path);
        }
        return new(path, map)
        {
            Fields = fields,
            IsValid = problems.Count == 0,
            Text = selection?.Kind.Name ?? "",
        };
    }

    private Dictionary<string, Entry> ReadGivenKeys(MapNode map, MapShape shape, string path, Selection? selection)
    {
        Dictionary<string, Entry> fields = [];
        foreach (Pair pair in map.Pairs)
        {
            if (shape.Find(pair.Name) is { } key)
            {
                if (!CountsAsLeftOut(pair.Value, key))
                    fields[key.Name] = ReadValue(pair.Value, key, path);
                continue;
            }

            // The key that was probably meant counts as given, so that one slip makes one message.
            if (ReportUnknownKey(pair, shape, path, selection) is { } meant)
                fields.TryAdd(meant, new(Join(path, meant), pair.Value) { IsValid = false });
        }
        return fields;
    }

    /// <summary>An empty value counts as left out, and so does <c>auto</c> where that is the default.</summary>
    private static bool CountsAsLeftOut(Node value, Key key)
    {
        if (value.IsNull)
            return true;
        return key.Default == Key.Auto && value is ScalarNode word && Pair.Normal(word.Text) == Key.Auto;
    }

    private Entry ReadValue(Node value, Key key, string mapPath)
    {
        Entry Check(Validator by) => by.Read(value, key.Shape, Join(mapPath, key.Name));
        return mapPath == Root && share is not null ? share((value, key.Name), Check) : Check(this);
    }

    private Entry ReadDefault(Key key, Location location, string mapPath)
    {
        Entry Check(Validator by)
        {
            Entry entry = by.Read(key.DefaultAt(location)!, key.Shape, Join(mapPath, key.Name));
            entry.IsDefault = true;
            return entry;
        }

        return mapPath == Root && share is not null ? share(key.Name, Check) : Check(this);
    }

    /// <summary>Reports a key that the map does not take, and gives the key that it may be a misspelling of.</summary>
    private string? ReportUnknownKey(Pair pair, MapShape shape, string path, Selection? selection)
    {
        Kind? owner = selection?.Shape.Kinds.FirstOrDefault(kind => kind.Keys.Find(pair.Name) is not null);
        string[] names = [.. shape.Keys.Select(key => key.Name)];
        string? near = owner is null ? Spelling.Nearest(pair.Name, names) : null;

        string message;
        if (pair.Value.IsNull && char.IsAsciiDigit(pair.Key.FirstOrDefault()))
            message = ValidationMessages.DecimalComma(path, pair.Key);
        else if (selection is var (typed, chosen) && owner is not null)
            message = ValidationMessages.KeyOfOtherKind(path, pair.Key, typed.Selector, owner, chosen);
        else
            message = ValidationMessages.UnknownKey(path, pair.Key, near, shape);
        report(new(pair.Location, message));
        return near;
    }

    /// <summary>The problems of keys that are missing, or that exclude each other.</summary>
    private static List<InputProblem> CheckPresence(
        MapNode map,
        MapShape shape,
        string path,
        Dictionary<string, Entry> fields
    )
    {
        List<InputProblem> problems = [];
        foreach (Key key in shape.Keys)
        {
            if (key.IsRequired && !fields.ContainsKey(key.Name))
                problems.Add(new(map.Location, ValidationMessages.MissingKey(Join(path, key.Name), key)));
        }
        foreach (KeyGroup group in shape.Alternatives)
        {
            // A misspelt key is among the fields but not in the map: it counts as present, but conflicts with no other.
            string[] given = [.. group.Keys.Where(key => map[key] is not null && fields.ContainsKey(key))];
            if (given.Length > 1)
                problems.Add(new(fields[given[^1]].Location, ValidationMessages.Contradiction(path, given)));
            else if (group.IsRequired && !group.Keys.Any(fields.ContainsKey))
                problems.Add(new(map.Location, ValidationMessages.NoneOf(path, group.Keys)));
        }
        return problems;
    }

    /// <summary>The kind that a typed map's selector chose.</summary>
    private sealed record Selection(TypedShape Shape, Kind Kind);
}
