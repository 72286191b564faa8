using System.Globalization;

namespace RollSim.IO.Yaml;

/// <summary>Maps merge, lists replace, and a map whose type changes is replaced.</summary>
internal static class Merge
{
    /// <summary>Lays one node over another. The name is the key under which both stand.</summary>
    public static Node Over(Node? under, Node over, string name = "")
    {
        if (under is not MapNode below || over is not MapNode above || ChangesKind(below, above, name))
            return over;

        // Keys keep their first order, and new ones follow.
        var unused = above.Pairs.ToDictionary(pair => pair.Name);
        List<Pair> merged = [];
        foreach (Pair older in below.Pairs)
        {
            if (unused.Remove(older.Name, out Pair? newer))
                merged.Add(newer with { Value = Over(older.Value, newer.Value, older.Name) });
            else
                merged.Add(older);
        }
        merged.AddRange(above.Pairs.Where(pair => unused.ContainsKey(pair.Name)));
        return new MapNode(below.Location, merged);
    }

    /// <summary>Merges a value in at a path such as <c>damping.0.ratio</c>.</summary>
    public static Node At(Node? root, string[] path, Node value) => Descend(root, path, 0, value);

    /// <summary>
    /// A path's steps, joined where a name that is there has dots of its own, as in <c>points.frame 2.5.forward</c>.
    /// </summary>
    public static string[] Resolve(Node? node, string[] steps)
    {
        for (int end = steps.Length; end > 0 && node is MapNode map; end--)
        {
            string name = string.Join('.', steps[..end]);
            if (map[Pair.Normal(name)] is { } inner)
                return [name, .. Resolve(inner, steps[end..])];
        }
        return steps;
    }

    /// <summary>Whether setting this path may replace its map, so that it must come before its neighbours.</summary>
    public static bool SetsKind(string[] path) => Pair.Normal(path[^1]) is "type" or "method";

    /// <summary>Whether the upper map is of another type than the lower. The solver's method is its type.</summary>
    public static bool ChangesKind(MapNode below, MapNode above, string name)
    {
        bool isSolver = name == "solver";
        string key = isSolver ? "method" : "type";
        if (above[key] is not ScalarNode after)
            return false;
        if (below[key] is ScalarNode before)
            return Pair.Normal(before.Text) != Pair.Normal(after.Text);

        bool isRk4ByDefault = isSolver && below["tolerance"] is null;
        return isRk4ByDefault && Pair.Normal(after.Text) != "rk4";
    }

    /// <summary>Merges the value into the node that the first <paramref name="depth"/> steps lead to.</summary>
    private static Node Descend(Node? node, string[] path, int depth, Node value)
    {
        string name = depth > 0 ? Pair.Normal(path[depth - 1]) : "";
        if (depth == path.Length)
            return Over(node, value, name);

        string step = path[depth];
        int? index = AsIndex(step, name);
        if (node is ListNode list)
            return DescendList(list, index, path, depth, value);

        // A lone term or sea stands for a list of one.
        if (index == 0 && node is MapNode)
            return Descend(node, path, depth + 1, value);
        if (index is not null)
            throw LeadsNowhere(path, depth, value.Location, list: null);

        MapNode map = node as MapNode ?? new(value.Location, []);
        if (depth < path.Length - 1)
            return map.With(step, Descend(map[Pair.Normal(step)], path, depth + 1, value));

        // The last step is merged as a map, since it may change the type of the one that holds it.
        var change = new MapNode(value.Location, [new Pair(step, value.Location, value)]);
        return Over(map, change, name);
    }

    private static ListNode DescendList(ListNode list, int? index, string[] path, int depth, Node value)
    {
        if (index is not { } place || place >= list.Items.Count)
            throw LeadsNowhere(path, depth, value.Location, list);
        Node[] items = [.. list.Items];
        items[place] = Descend(items[place], path, depth + 1, value);
        return new(list.Location, items);
    }

    /// <summary>A step as a place in a list; null if it is a key. A variant may have a number for its name.</summary>
    private static int? AsIndex(string step, string parent)
    {
        if (parent == "compare")
            return null;
        return int.TryParse(step, NumberStyles.None, InvariantCulture, out int index) ? index : null;
    }

    /// <summary>Refuses a step that is no place in the list reached, or a place where there is no list.</summary>
    private static InputException LeadsNowhere(string[] path, int depth, Location location, ListNode? list)
    {
        string whole = Spelling.Quote(string.Join('.', path));
        string reached = string.Join('.', path[..depth]);
        string cause = list is null
            ? "is not a list here. Check the path against every variant."
            : Invariant($"is a list of {list.Items.Count}. ")
                + $"Follow it with a number, counting from 0, as in {reached}.0.";
        return new(location, $"{whole} leads nowhere: {reached} {cause}");
    }
}
