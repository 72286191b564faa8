using RollSim.IO.Schema;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>Writes a scenario's defaults into its text, and puts its keys in the order of the key reference.</summary>
internal sealed class ScenarioDefaults(HashSet<string> namedKeys)
{
    public static MapNode WriteOut(MapNode given) => new ScenarioDefaults([.. KeysNamedIn(given)]).FillRoot(given);

    /// <summary>The names of all keys at any depth, and the last part of each path in a sweep.</summary>
    private static IEnumerable<string> KeysNamedIn(Node node) =>
        node switch
        {
            MapNode map => map.Pairs.SelectMany(pair => KeysNamedIn(pair.Value).Append(pair.Name.Split('.')[^1])),
            ListNode list => list.Items.SelectMany(KeysNamedIn),
            _ => [],
        };

    private MapNode FillRoot(MapNode given)
    {
        var root = (MapNode)Fill(given, ScenarioKeys.Root, inherited: null, name: "");
        if (given["compare"] is not MapNode compare)
            return root;

        List<Pair> variants = [];
        foreach (Pair variant in compare.Pairs)
            variants.Add(variant with { Value = Fill(variant.Value, ScenarioKeys.Root, inherited: given, name: "") });
        return root.With("compare", new MapNode(default, variants));
    }

    /// <summary>Adds the defaults of one node and of all below it.</summary>
    /// <param name="node">What the user wrote.</param>
    /// <param name="shape">What may stand there.</param>
    /// <param name="inherited">What it is merged over, if it is part of a variant.</param>
    /// <param name="name">The key under which it stands.</param>
    private Node Fill(Node node, Shape shape, Node? inherited, string name) =>
        (shape, node) switch
        {
            (EitherShape either, MapNode) => Fill(node, either.Map, inherited, name),
            (ListShape list, ListNode given) => FillItems(given, list.Item),
            (ListShape list, _) => Fill(node, list.Item, inherited, name),
            (_, MapNode map) => FillMap(map, shape, inherited, name),
            _ => node,
        };

    /// <summary>A list replaces what it is merged over, so its items inherit nothing; a lone item does.</summary>
    private ListNode FillItems(ListNode list, Shape itemShape) =>
        new(default, [.. list.Items.Select(item => Fill(item, itemShape, inherited: null, name: ""))]);

    private MapNode FillMap(MapNode map, Shape shape, Node? inherited, string name)
    {
        // A map that changes its type starts afresh.
        MapNode? parent = inherited is MapNode other && !Merge.ChangesKind(other, map, name) ? other : null;
        if (KeysOf(map, shape, parent) is not { } keys)
            return map;

        List<Pair> pairs = [];
        foreach (Key key in keys.Keys)
        {
            Node? value = parent is null ? GivenOrDefault(map, key, keys) : ChangeTo(parent, map, key);
            if (value is not null)
                pairs.Add(new(key.Name, default, value));
        }
        return new(default, pairs);
    }

    /// <summary>The keys that a map may hold, which may depend on its type; null if they are not known.</summary>
    private static MapShape? KeysOf(MapNode map, Shape shape, MapNode? parent)
    {
        if (shape is not TypedShape typed)
            return shape as MapShape;

        var type = (map[typed.Selector] ?? parent?[typed.Selector]) as ScalarNode;
        if (typed.Find(type?.Text) is not { } kind)
            return null;
        Key selector = new Key(typed.Selector, new TextShape(), "").Or(kind.Names[0]);
        return kind.Keys with { Keys = [selector, .. kind.Keys.Keys] };
    }

    private Node? GivenOrDefault(MapNode map, Key key, MapShape keys)
    {
        // Written out, a default would contradict its alternative, which a variant or the sweep may bring.
        var alternatives = keys
            .Alternatives.Where(group => group.Keys.Contains(key.Name))
            .SelectMany(group => group.Keys);
        bool mayBeReplaced = alternatives.Any(other => other != key.Name && namedKeys.Contains(other));
        Node? value = map[key.Name] ?? (mayBeReplaced ? null : key.DefaultAt(default));
        return value is null ? null : Fill(value, key.Shape, inherited: null, key.Name);
    }

    /// <summary>A variant's own value of a key. It gets no default, which would override what it inherits.</summary>
    private Node? ChangeTo(MapNode parent, MapNode variant, Key key)
    {
        // The map's indexer would hide an empty value, which must stay because it removes the parent's.
        Node? value = variant.Pairs.FirstOrDefault(pair => pair.Name == key.Name)?.Value;
        if (value is null)
            return null;
        Node? inherited = parent[key.Name] ?? key.DefaultAt(default) as MapNode;
        return Fill(value, key.Shape, inherited, key.Name);
    }
}
