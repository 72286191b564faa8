using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>One <c>--set key=value</c>.</summary>
internal sealed record KeyOverride(string[] Path, Node Value)
{
    /// <summary>As it was typed.</summary>
    public string Text { get; private init; } = "";

    /// <summary>The path in its normal spelling, as a sweep's axis is named.</summary>
    public string Name { get; } = string.Join('.', Path.Select(Pair.Normal));

    public static KeyOverride Parse(string text, ParseContext context)
    {
        var place = new Location($"--set {Spelling.Quote(text)}");
        string[] sides = text.Split('=', 2, StringSplitOptions.TrimEntries);
        string[] path = sides[0].Split('.');
        bool isWellFormed = sides.Length == 2 && !path.Contains("") && path.Length <= InputLimits.Nesting;
        if (!isWellFormed || Pair.Normal(path[0]) == "include")
            throw new InputException(
                place,
                "Write a key's path, an equals sign and a value, as in --set sea.heading=60. "
                    + "Files cannot be included this way."
            );

        List<InputProblem> duplicates = [];
        Node? value = YamlReader.Read(sides[1], place.File, folder: "", duplicates, hasLines: false, context.Warn);
        duplicates.ForEach(context.Report);
        return new(WithSweptKeyJoined(path), value ?? new ScalarNode(place, "")) { Text = text };
    }

    /// <summary>With the names of a scenario's variants and points as single steps.</summary>
    public KeyOverride Within(MapNode root) => new(Merge.Resolve(root, Path), Value) { Text = Text };

    /// <summary>Merges them in order, but types first, since a new type replaces its map.</summary>
    public static MapNode ApplyAll(IEnumerable<KeyOverride> overrides, MapNode root, SetupCache cache)
    {
        foreach (KeyOverride change in overrides.OrderByDescending(change => Merge.SetsKind(change.Path)))
        {
            // The same change gives the very same section, so that what was built from it is used again.
            string section = Pair.Normal(change.Path[0]);
            Node Apply()
            {
                var changed = (MapNode)Merge.At(WithoutOtherSpacing(root, change.Path), change.Path, change.Value);
                return changed.Pairs.First(pair => pair.Name == section).Value;
            }
            root = root.With(change.Path[0], cache.Get((root[section], change.Text), Apply));
        }
        return root;
    }

    /// <summary>A range has a step or a count, so setting the one takes out the other.</summary>
    private static MapNode WithoutOtherSpacing(MapNode root, string[] path)
    {
        if (path is not ["sweep", var key, var last] || Pair.Normal(last) is not ("step" or "count"))
            return root;
        if (root["sweep"] is not MapNode sweep || sweep[Pair.Normal(key)] is not MapNode range)
            return root;
        return root.With("sweep", sweep.With(key, range.Without("step", "count")));
    }

    /// <summary>A sweep's keys have dots of their own: <c>sweep.sea.heading.to</c> has just three parts.</summary>
    private static string[] WithSweptKeyJoined(string[] path)
    {
        if (Pair.Normal(path[0]) != "sweep" || path.Length < 2)
            return path;
        bool endsInRangeKey = path.Length > 2 && Pair.Normal(path[^1]) is "from" or "to" or "count" or "step";

        // The solver has a key of its own named step.
        bool isSolverStep = Array.ConvertAll(path, Pair.Normal) is [_, "solver", "step"];
        if (endsInRangeKey && !isSolverStep)
            return ["sweep", string.Join('.', path[1..^1]), path[^1]];
        return ["sweep", string.Join('.', path[1..])];
    }
}
