namespace RollSim.IO.Yaml;

/// <summary>Part of a YAML document, which remembers where it was written.</summary>
/// <remarks>Nodes never change, so the cases of a study share them.</remarks>
internal abstract class Node(Location location)
{
    public Location Location { get; } = location;

    /// <summary>How many nodes this one expands to, with aliases followed.</summary>
    public virtual long Size => 1;

    /// <summary>How many levels it has, itself included.</summary>
    public virtual int Depth => 1;

    /// <summary>An empty value, which removes a key when merged.</summary>
    public bool IsNull => this is ScalarNode { IsQuoted: false, Text: "" or "~" or "null" or "Null" or "NULL" };
}

/// <summary>A single value, still as text.</summary>
/// <param name="location">Where it was written.</param>
/// <param name="text">The value.</param>
/// <param name="folder">The folder from which it leads, if it is a path.</param>
internal sealed class ScalarNode(Location location, string text, string folder = "") : Node(location)
{
    public string Text { get; } = text;

    public string Folder { get; } = folder;

    public bool IsQuoted { get; init; }
}

/// <summary>A YAML sequence.</summary>
internal sealed class ListNode(Location location, IReadOnlyList<Node> items) : Node(location)
{
    public IReadOnlyList<Node> Items { get; } = items;

    public override long Size { get; } = 1 + items.Sum(item => item.Size);

    public override int Depth { get; } = 1 + items.Select(item => item.Depth).DefaultIfEmpty().Max();
}

/// <summary>A key as written, where it was written, and its value.</summary>
internal sealed record Pair(string Key, Location Location, Node Value)
{
    /// <summary>The key as it is matched: in any letter case, and with a space or hyphen for an underscore.</summary>
    public string Name { get; } = Normal(Key);

    public static string Normal(string key) => key.Trim().ToLowerInvariant().Replace(' ', '_').Replace('-', '_');
}

/// <summary>A YAML mapping, in the order written.</summary>
internal sealed class MapNode(Location location, IReadOnlyList<Pair> pairs) : Node(location)
{
    public IReadOnlyList<Pair> Pairs { get; } = pairs;

    public override long Size { get; } = 1 + pairs.Sum(pair => pair.Value.Size);

    public override int Depth { get; } = 1 + pairs.Select(pair => pair.Value.Depth).DefaultIfEmpty().Max();

    /// <summary>The value of a key in its normal spelling; null if it is absent or empty.</summary>
    public Node? this[string name] =>
        Pairs.FirstOrDefault(pair => pair.Name == name)?.Value is { IsNull: false } value ? value : null;

    public MapNode Without(params string[] names) =>
        new(Location, [.. Pairs.Where(pair => !names.Contains(pair.Name))]);

    /// <summary>The map with a key's value replaced where it stands, or else with the key added last.</summary>
    public MapNode With(string key, Node value)
    {
        string name = Pair.Normal(key);
        if (Pairs.All(pair => pair.Name != name))
            return new(Location, [.. Pairs, new Pair(key, value.Location, value)]);

        Pair Replace(Pair pair) => pair.Name == name ? pair with { Value = value } : pair;
        return new(Location, [.. Pairs.Select(Replace)]);
    }
}
