using RollSim.IO.Text;

namespace RollSim.IO.Yaml;

/// <summary>Maps merge, lists replace, and a map whose type changes is replaced.</summary>
internal static class Merge
{
    public static Node Over(Node? under, Node over, string name = "")
    {
        if (under is not MapNode below || over is not MapNode above || ChangesKind(below, above, name))
            return over;
        var overlay = above.Pairs.ToDictionary(pair => pair.Name);
        List<Pair> merged =
        [
            .. below.Pairs.Select(pair =>
                overlay.Remove(pair.Name, out Pair? newer)
                    ? newer with
                    {
                        Value = Over(pair.Value, newer.Value, pair.Name),
                    }
                    : pair
            ),
        ];
        return new MapNode(below.Location, [.. merged, .. above.Pairs.Where(pair => overlay.ContainsKey(pair.Name))]);
    }

    /// <summary>Merges a value in at a path such as <c>damping.0.ratio</c>.</summary>
    public static Node At(Node? root, string[] path, Node value, int depth = 0)
    {
        string name = depth > 0 ? Pair.Normal(path[depth - 1]) : "",
            prefix = string.Join('.', path[..depth]);
        if (depth == path.Length)
            return Over(root, value, name);
        bool isIndex =
            int.TryParse(path[depth], System.Globalization.NumberStyles.None, InvariantCulture, out int index)
            && name != "compare";
        if (root is ListNode list)
        {
            if (!isIndex || index >= list.Items.Count)
                throw new InputException(
                    value.Location,
                    Invariant(
                        $"{Spelling.Quote(string.Join('.', path))} leads nowhere: {prefix} is a list of {list.Items.Count}. Follow it with a number, counting from 0, as in {prefix}.0."
                    )
                );
            return new ListNode(
                list.Location,
                [.. list.Items.Select((item, i) => i == index ? At(item, path, value, depth + 1) : item)]
            );
        }

        // A lone term or sea stands for a list of one.
        if (isIndex && index == 0 && root is MapNode)
            return At(root, path, value, depth + 1);
        if (isIndex)
            throw new InputException(
                value.Location,
                $"{Spelling.Quote(string.Join('.', path))} leads nowhere: {prefix} is not a list here. Check the path against every variant."
            );
        MapNode map = root as MapNode ?? new(value.Location, []);
        if (depth == path.Length - 1)
            return Over(map, new MapNode(value.Location, [new(path[depth], value.Location, value)]), name);
        return map.With(path[depth], At(map[Pair.Normal(path[depth])], path, value, depth + 1));
    }

    /// <summary>Whether setting this path may replace its map, so that it must come before its neighbours.</summary>
    public static bool SetsKind(string[] path) => Pair.Normal(path[^1]) is "type" or "method";

    /// <summary>The solver's method is its type.</summary>
    public static bool ChangesKind(MapNode below, MapNode above, string name)
    {
        string key = name == "solver" ? "method" : "type";
        string? before = (below[key] as ScalarNode)?.Text
            ?? (name == "solver" && below["tolerance"] is null ? "rk4" : null);
        return before is not null && above[key] is ScalarNode after && Pair.Normal(before) != Pair.Normal(after.Text);
    }
}
