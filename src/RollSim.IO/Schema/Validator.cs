using System.Collections.Concurrent;
using RollSim.IO.Text;
using RollSim.IO.Yaml;

namespace RollSim.IO.Schema;

/// <summary>Checks nodes against their shapes and lists every problem. Nodes that cases share are checked once, and give the same entry.</summary>
internal sealed class Validator(Action<InputProblem> report)
{
    private readonly ConcurrentDictionary<(Node, string Path), Entry> checkedNodes = new();

    /// <summary>The values that were read as paths, and the files that they lead to.</summary>
    public ConcurrentDictionary<Node, string> Files { get; } = new();

    public Entry Read(Node node, Shape shape, string path = "", bool isDefault = false) =>
        (shape, node) switch
        {
            (EitherShape either, _) => (
                node is ScalarNode ? either.Scalar
                : node is ListNode ? either.List
                : either.Map
            )
                is { } form
                ? Read(node, form, path, isDefault)
                : Read(node, either.Map ?? either.Scalar!, path, isDefault),
            (NumberShape number, ScalarNode scalar) => ReadNumber(scalar, number, path, isDefault),
            (ChoiceShape choice, ScalarNode scalar) => ReadChoice(scalar, choice, path, isDefault),
            (TextShape, ScalarNode scalar) => new(path, node) { Text = scalar.Text },
            (FileShape, ScalarNode scalar) => ReadFile(scalar, path),
            (ListShape list, _) => ReadList(node, list, path),
            (TupleShape tuple, ListNode items)
                when items.Items.Count >= tuple.Least && items.Items.Count <= tuple.Places.Length => new(path, node)
            {
                Items =
                [
                    .. items.Items.Select(
                        (item, i) => Read(item, tuple.Places[i].Shape, $"{path}.{tuple.Places[i].Name}")
                    ),
                ],
            },
            (TupleShape tuple, _) => Refuse(
                path,
                node,
                $"{path} must be written [{string.Join(", ", tuple.Places.Select(place => place.Name))}]. Use decimal points, since a comma separates values."
            ),
            (MapShape keys, MapNode map) => ReadMap(map, keys, path, isDefault, null),
            (TypedShape typed, MapNode map) => ReadTyped(map, typed, path, isDefault),
            (TypedShape typed, ScalarNode word) when typed.Find(word.Text) is not null => ReadTyped(
                new(node.Location, [new(typed.Selector, node.Location, word)]),
                typed,
                path,
                isDefault
            ),
            (OpenShape open, MapNode map) => new(path, node)
            {
                Fields = open.Item is null
                    ? []
                    : map.Pairs.ToDictionary(
                        pair => pair.Name,
                        pair => Read(pair.Value, open.Item, $"{path}.{pair.Name}")
                    ),
            },
            (MapShape or TypedShape or OpenShape, _) => Refuse(
                path,
                node,
                $"{path} must hold keys with their values, not {(node is ScalarNode text ? Spelling.Quote(text.Text) : "a list")}. Write each as 'key: value', indented under it."
            ),
            _ => Refuse(
                path,
                node,
                $"{path} must be a single value, not a list or keys. To try several values, use sweep."
            ),
        };

    private static string Join(string path, string key) => path == "" ? key : $"{path}.{key}";

    private Entry Refuse(string path, Node node, string message)
    {
        report(new(node.Location, message));
        return new(path, node) { IsValid = false };
    }

    private Entry ReadNumber(ScalarNode node, NumberShape shape, string path, bool isDefault)
    {
        if (shape.Words.Contains(Pair.Normal(node.Text)))
            return new(path, node) { Text = Pair.Normal(node.Text), IsDefault = isDefault };
        string stated = $"{path} is {Spelling.Quote(node.Text)}";
        if (shape.Dimension.TryRead(node.Text, out double value) is { } fault)
            return Refuse(
                path,
                node,
                $"{stated}, {fault}" + (shape.Words.Length > 0 ? $" It may also be {Spelling.List(shape.Words)}." : "")
            );
        double bare = value / shape.Dimension.BareFactor;
        if (
            bare < shape.Least - 1e-12 * Math.Abs(shape.Least)
            || bare > shape.Most + 1e-12 * Math.Abs(shape.Most)
            || (shape.IsWhole && value != Math.Floor(value))
        )
            return Refuse(
                path,
                node,
                $"{stated}, but must be {(shape.IsWhole ? "a whole number " : "")}{shape.Range}. Correct the value or its unit."
            );
        if (Math.Abs(value) is > 0 and < 1e-100)
            return Refuse(path, node, $"{stated}, which is too small to compute with. Write 0, or check its exponent.");
        return new(path, node)
        {
            MaybeNumber = value,
            Dimension = shape.Dimension,
            IsDefault = isDefault,
        };
    }

    private Entry ReadChoice(ScalarNode node, ChoiceShape shape, string path, bool isDefault)
    {
        string word = Pair.Normal(node.Text);
        if (shape == ChoiceShape.YesOrNo)
            word = word switch
            {
                "yes" or "on" => "true",
                "no" or "off" => "false",
                _ => word,
            };
        return shape.Words.Contains(word)
            ? new(path, node) { Text = word, IsDefault = isDefault }
            : Unknown(path, node, shape.Words);
    }

    private Entry Unknown(string path, ScalarNode node, string[] words) =>
        Refuse(
            path,
            node,
            $"{path} is {Spelling.Quote(node.Text)}, which is not known. "
                + (Spelling.Nearest(node.Text, words) is { } near ? $"Did you mean '{near}'? " : "")
                + $"Choose {Spelling.List(words)}."
        );

    private Entry ReadFile(ScalarNode node, string path)
    {
        if (node.Text.Any(char.IsControl))
            return Refuse(
                path,
                node,
                $"{path} has a control character in it: inside double quotes a backslash is special. Put a Windows path in single quotes."
            );
        string file = InputFile.Resolve(node.Text, node.Folder);
        if (!File.Exists(file))
            return Refuse(
                path,
                node,
                $"{path} names '{node.Text}', but there is no file {file}. Paths lead from the folder of the file that names them."
            );
        Files[node] = file;
        return new(path, node) { Text = file };
    }

    private Entry ReadList(Node node, ListShape shape, string path)
    {
        IReadOnlyList<Node> items = node is ListNode list ? list.Items : [node];
        if (items.Count < shape.Least || items.Count > shape.Most)
            return Refuse(
                path,
                node,
                Invariant(
                    $"{path} has {items.Count} items, but takes from {shape.Least} to {shape.Most}. Check the list."
                )
            );
        return new(path, node)
        {
            Items =
            [
                .. items.Select(
                    (item, i) => Read(item, shape.Item, node is ListNode ? Invariant($"{path}.{i}") : path)
                ),
            ],
        };
    }

    private Entry ReadTyped(MapNode map, TypedShape shape, string path, bool isDefault)
    {
        var selector = map[shape.Selector] as ScalarNode;
        string[] names = [.. shape.Kinds.Select(kind => kind.Names[0])];
        if (shape.Find(selector?.Text) is { } kind)
            return ReadMap(map.Without(shape.Selector), kind.Keys, path, isDefault, (shape, kind));
        return selector is null
            ? Refuse(path, map, $"{path} needs a {shape.Selector}. Choose {Spelling.List(names)}.")
            : Unknown(Join(path, shape.Selector), selector, names);
    }

    private Entry ReadMap(
        MapNode map,
        MapShape shape,
        string path,
        bool isDefault,
        (TypedShape Shape, Kind Kind)? typed
    )
    {
        Dictionary<string, Entry> fields = [];
        foreach (Pair pair in map.Pairs)
        {
            Key? key = Array.Find(shape.Keys, known => known.Name == pair.Name);
            if (key is null)
            {
                // The key that was probably meant counts as given, so that one slip makes one message.
                if (UnknownKey(pair, shape, path, typed) is { } meant)
                    fields.TryAdd(meant, new(Join(path, meant), pair.Value) { IsValid = false });
            }
            else if (
                !pair.Value.IsNull
                && !(key.Default == Key.Auto && pair.Value is ScalarNode word && Pair.Normal(word.Text) == Key.Auto)
            )
            {
                fields[key.Name] =
                    path == ""
                        ? checkedNodes.GetOrAdd((pair.Value, key.Name), _ => Read(pair.Value, key.Shape, key.Name))
                        : Read(pair.Value, key.Shape, Join(path, key.Name));
            }
        }
        bool sound = CheckPresence(map, shape, path, fields);
        foreach (
            Key key in shape.Keys.Where(key => key.Default is not (null or Key.Auto) && !fields.ContainsKey(key.Name))
        )
        {
            Entry Default() =>
                Read(
                    key.Default == "{}" ? new MapNode(map.Location, []) : new ScalarNode(map.Location, key.Default!),
                    key.Shape,
                    Join(path, key.Name),
                    true
                );
            fields[key.Name] = path == "" ? checkedNodes.GetOrAdd((null!, key.Name), _ => Default()) : Default();
        }
        return new(path, map)
        {
            Fields = fields,
            IsValid = sound,
            IsDefault = isDefault,
            Text = typed?.Kind.Names[0] ?? "",
        };
    }

    private string? UnknownKey(Pair pair, MapShape shape, string path, (TypedShape Shape, Kind Kind)? typed)
    {
        string[] names = [.. shape.Keys.Select(key => key.Name)];
        Kind? owner = typed?.Shape.Kinds.FirstOrDefault(kind => kind.Keys.Keys.Any(key => key.Name == pair.Name));
        string? near = owner is null ? Spelling.Nearest(pair.Name, names) : null,
            where = path == "" ? "a scenario" : path;
        string takes = names.Length == 0 ? "It takes no other keys." : $"It takes {Spelling.List(names, "and")}.";
        report(
            new(
                pair.Location,
                pair.Value.IsNull && char.IsAsciiDigit(pair.Key.FirstOrDefault())
                        ? $"{Spelling.Quote(pair.Key)} in {where} looks like the end of a number with a decimal comma. Use a decimal point."
                    : owner is not null
                        ? $"{Spelling.Quote(pair.Key)} goes with {typed!.Value.Shape.Selector}: {owner.Names[0]}, but {where} is {typed.Value.Kind.Names[0]}. {takes}"
                    : $"{Spelling.Quote(pair.Key)} is not a key of {where}. "
                        + (
                            pair.Key.Contains(':', StringComparison.Ordinal) ? "Put a space after the colon."
                            : near is null ? takes
                            : $"Did you mean '{near}'?"
                        )
            )
        );
        return near;
    }

    private bool CheckPresence(MapNode map, MapShape shape, string path, Dictionary<string, Entry> fields)
    {
        List<InputProblem> found =
        [
            .. shape
                .Keys.Where(key => key.IsRequired && !fields.ContainsKey(key.Name))
                .Select(key => new InputProblem(
                    map.Location,
                    $"{Join(path, key.Name)} is missing. Add it: {key.Help}"
                )),
        ];
        foreach (var (keys, required) in shape.Alternatives)
        {
            string[] given = [.. keys.Where(key => map[key] is not null && fields.ContainsKey(key))];
            if (given.Length > 1)
                found.Add(
                    new(
                        fields[given[^1]].Location,
                        $"{path} has {Spelling.List(given, "and")}, which contradict each other. Keep one; a variant or --set removes a key by giving it as null."
                    )
                );
            else if (required && !keys.Any(fields.ContainsKey))
                found.Add(new(map.Location, $"{path} needs {Spelling.List(keys)}. Add one."));
        }
        found.ForEach(report);
        return found.Count == 0;
    }
}
